//! Notes and warnings for the user.

/// Something the user should know about a run or a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    /// Whether the results may mislead someone who has not read it.
    pub warning: bool,
    pub text: String,
}

impl Notice {
    pub fn note(text: impl Into<String>) -> Self {
        Self { warning: false, text: text.into() }
    }

    pub fn warning(text: impl Into<String>) -> Self {
        Self { warning: true, text: text.into() }
    }
}
