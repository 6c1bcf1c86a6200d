//! The choices among the inputs of the convergence model.

use crate::inputs::choices;

choices! {
    OutlookKind for "outlook" {
        BusinessAsUsual = "business-as-usual", "business as usual",
            "Every country keeps its status";
        Convergence = "convergence", "convergence",
            "Africa's countries converge or leave fragility";
        Downside = "downside", "downside",
            "None converges, more turn fragile, and export prices swing";
    }

    Status for "status.ISO3" {
        NonConverging = "non-converging", "non-converging", "TFP grows at the common rate";
        Converging = "converging", "converging", "TFP catches up with the US";
        Fragile = "fragile", "fragile", "TFP growth bears a penalty";
    }

    CapitalMethod for "capital_method" {
        Caselli = "caselli", "Caselli",
            "Built up from the earliest investment data, as in the study";
        Pwt = "pwt", "PWT", "The Penn World Table's stock";
    }
}
