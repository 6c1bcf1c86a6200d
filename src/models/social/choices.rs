//! The choices among the inputs of the social module.

use crate::inputs::choices;

choices! {
    PovertyForm for "poverty_form" {
        Exponential = "exponential", "exponential", "1% more income cuts poverty by 2.5% of itself";
        Worksheet = "worksheet", "worksheet", "Income counts 100 times what was estimated";
        Regression = "regression", "regression", "As estimated: income hardly counts";
    }

    Smoothing for "smoothing" {
        None = "none", "none", "Each year's own values, as in the worksheet";
        Estimated = "estimated", "as estimated",
            "Past spending is averaged, and income is its trend";
    }

    PovertyTable for "poverty_table" {
        One = "1", "Table 1", "Income instrumented by three lags";
        OneA = "1a", "Table 1a", "Income instrumented by one lag";
        OneB = "1b", "Table 1b", "Income instrumented by two lags";
    }

    LiteracyTable for "literacy_table" {
        Two = "2", "Table 2", "Spending averaged over four years";
        TwoA = "2a", "Table 2a", "Spending averaged over five years";
    }

    MortalityTable for "mortality_table" {
        Three = "3", "Table 3", "This year's spending";
        ThreeA = "3a", "Table 3a", "Spending averaged over two years";
        ThreeB = "3b", "Table 3b", "Last year's spending";
    }
}
