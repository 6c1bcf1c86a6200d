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
        AsRecently = "as-recently", "as recently", "It keeps the weights that it starts with";
    }

    Convergers for "convergers" {
        RecentPerformance = "recent-performance", "as they perform",
            "Each country's weights repeat its last ten years' TFP growth";
        StrictTest = "strict-test", "by strict test",
            "The appendix's test and the list of fragile states give weights of 0 or 1";
    }

    FragileFuture for "fragile_states_become" {
        NonConverging = "non-converging", "non-converging", "As in the appendix";
        Converging = "converging", "converging", "They catch up too, as fragility ends";
    }

    GenderGaps for "gender_gaps" {
        Held = "held", "held", "Each cohort keeps its gap";
        Closing = "closing", "closing (assumed)", "d is 0.99, so a gap of 30 points halves in 23 years";
    }

    ClassBasis for "classes_from" {
        Surveys = "surveys", "surveys", "The first year meets each country's household survey";
        NationalAccounts = "national-accounts", "national accounts",
            "All household consumption is spread, as in the appendix, which finds few poor";
    }

    CapitalMethod for "capital_method" {
        Caselli = "caselli", "Caselli",
            "Built up from the earliest investment data, as in the study";
        Pwt = "pwt", "Penn World Table", "The Penn World Table's stock";
    }
}
