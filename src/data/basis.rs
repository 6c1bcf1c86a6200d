//! Which of a country's figures to take.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Basis {
    Latest,
    /// Of so many years, ending with the latest.
    Mean(i32),
    IncomeGroup,
    /// The 20-year mean, pulled toward the world's median.
    Blended,
    /// The 20-year mean, pulled most of the way to a moderate rate.
    Anchored,
    /// The latest, at international prices.
    International,
}

impl Basis {
    pub const ALL: [Self; 9] = [
        Self::Latest,
        Self::Mean(5),
        Self::Mean(10),
        Self::Mean(15),
        Self::Mean(20),
        Self::IncomeGroup,
        Self::Blended,
        Self::Anchored,
        Self::International,
    ];

    /// The word for it in a scenario file.
    pub fn key(self) -> String {
        match self {
            Self::Latest => "latest".into(),
            Self::Mean(years) => format!("mean-{years}"),
            Self::IncomeGroup => "income-group".into(),
            Self::Blended => "blended".into(),
            Self::Anchored => "anchored".into(),
            Self::International => "international".into(),
        }
    }

    pub fn label(self) -> String {
        match self {
            Self::Latest => "Latest value".into(),
            Self::Mean(years) => format!("{years}-year mean"),
            Self::IncomeGroup => "Income group".into(),
            Self::Blended => "Blend with world".into(),
            Self::Anchored => "Blend with 1%".into(),
            Self::International => "International prices".into(),
        }
    }
}
