//! The choices among the inputs of the world model.

use crate::inputs::choices;

choices! {
    RegionDetail for "regions" {
        Grouped = "grouped", "ten groups", "The largest economies, and groups of the rest";
        All = "all", "all", "Each of the table's; the built-in one has 20";
    }

    SectorDetail for "sectors" {
        Grouped = "grouped", "six groups",
            "Farms, mines, factories, infrastructure, services, public";
        All = "all", "all", "Each of the table's; the built-in one has 18";
    }
}
