//! Inputs that take one of a few words, each read into an enum.

#[derive(Debug, PartialEq, Eq)]
pub struct Choice {
    pub key: &'static str,
    pub label: &'static str,
    pub help: &'static str,
}

/// Holds when the choice with this key applies and has this value.
#[derive(Clone, Copy)]
pub struct Condition {
    pub key: &'static str,
    pub value: &'static Choice,
}

/// An enum that [`choices`] has declared.
pub trait Choices: Copy + 'static {
    /// The key of its input.
    const KEY: &'static str;
    const VARIANTS: &'static [Self];
    /// In the order of the variants. The first is the default.
    const CHOICES: &'static [Choice];

    fn declared(self) -> &'static Choice;

    fn from_key(key: &str) -> Option<Self> {
        Self::VARIANTS.iter().copied().find(|variant| variant.declared().key == key)
    }
}

/// `choices! { Name for "input's key" { Variant = "key", "label", "help"; ... } }`
macro_rules! choices {
    ($($name:ident for $input:literal { $($variant:ident = $key:literal, $label:literal, $help:literal;)+ })+) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name { $($variant,)+ }

        impl $crate::inputs::Choices for $name {
            const KEY: &'static str = $input;
            const VARIANTS: &'static [Self] = &[$(Self::$variant,)+];
            const CHOICES: &'static [$crate::inputs::Choice] =
                &[$($crate::inputs::Choice { key: $key, label: $label, help: $help },)+];

            fn declared(self) -> &'static $crate::inputs::Choice {
                &Self::CHOICES[self as usize]
            }
        }

        impl $name {
            /// The condition that this is what is chosen.
            #[allow(dead_code, reason = "not every choice decides which other inputs apply")]
            pub const fn chosen(self) -> $crate::inputs::Condition {
                let value = &<Self as $crate::inputs::Choices>::CHOICES[self as usize];
                $crate::inputs::Condition { key: $input, value }
            }
        }
    )+};
}
pub(crate) use choices;
