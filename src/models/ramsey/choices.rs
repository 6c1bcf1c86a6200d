//! The inputs that take one of a few words.

use crate::inputs::choices;

choices! {
    Origin for "origin" {
        Paper = "paper", "as in the paper", "Skill bias is zero where trade equals investment, and both goods pay one tariff.";
        Sam = "sam", "from the SAM", "Skill bias is zero at the SAM's trade over investment, and the tariff is the mean of two that differ as in the SAM.";
    }
    TariffPath for "tariff_path" {
        Given = "given", "as given", "The tariff is an input.";
        Fitted = "fitted", "fitted to trade", "The tariff is fitted to South Africa's actual trade in the Penn World Table";
    }
    SamUnit for "sam_unit" {
        Millions = "millions", "millions", "A cell of 1 is a million of the country's money.";
        Billions = "billions", "billions", "A cell of 1 is a billion.";
        Trillions = "trillions", "trillions", "A cell of 1 is a trillion.";
        Thousands = "thousands", "thousands", "A cell of 1 is a thousand.";
    }
}

impl SamUnit {
    pub fn in_millions(self) -> f64 {
        match self {
            Self::Thousands => 1e-3,
            Self::Millions => 1.0,
            Self::Billions => 1e3,
            Self::Trillions => 1e6,
        }
    }
}
