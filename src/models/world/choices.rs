//! The choices among the inputs of the world model.

use crate::inputs::choices;

choices! {
    RegionDetail for "regions" {
        Grouped = "grouped", "ten groups", "The largest economies, and groups of the rest";
        All = "all", "all", "Each of the table's; the built-in one has 20";
    }

    Revenue for "revenue" {
        Rebated = "rebated", "rebated", "Lump sums to or from households keep the budget as it was";
        Saved = "saved", "saved", "The paper's closure: it is invested, so any tax can raise GDP";
    }

    Manufacturing for "manufacturing" {
        Merged = "merged", "one sector", "As in the built-in table";
        Apart = "apart", "by industry", "Each of your own table's, such as food or vehicles";
    }

    SectorDetail for "sectors" {
        Grouped = "grouped", "six groups",
            "Farms, mines, factories, infrastructure, services, public";
        All = "all", "all", "Each of the table's; the built-in one has 18";
    }
}
