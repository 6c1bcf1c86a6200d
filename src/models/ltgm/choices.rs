//! The choices among the inputs of the Long Term Growth Model.

use crate::inputs::choices;

choices! {
    Question for "question" {
        GrowthFromInvestment = "growth-from-investment", "growth from investment",
            "Set investment and see the growth it brings (Model 1)";
        InvestmentForGrowth = "investment-for-growth", "investment for a target",
            "Set a target and see the investment it needs (Model 2)";
        GrowthFromSaving = "growth-from-saving", "growth from saving",
            "Set saving and foreign finance, and see growth (Model 3)";
    }

    Target for "target" {
        GrowthPerCapita = "growth-per-capita", "growth per capita", "A rate for each year";
        GdpGrowth = "gdp-growth", "GDP growth", "A rate for each year";
        GdpPerCapita = "gdp-per-capita", "income level", "GDP per capita by a given year";
        Poverty = "poverty", "poverty rate", "A poverty rate by a given year";
    }

    Participation for "participation" {
        Aggregate = "aggregate", "everyone", "One growth rate for men and women";
        BySex = "by-sex", "by sex", "A rate for women and a rate for men";
    }

    Constraint for "external" {
        CurrentAccount = "current-account", "current account",
            "Set the current account; debt follows";
        Debt = "debt", "debt and FDI", "Set debt and FDI; the current account follows";
    }

    CapitalKinds for "capital" {
        Total = "total", "off", "All capital is of one kind";
        PublicPrivate = "public-private", "on", "Public and private capital are apart, each with its own investment";
    }

    MetBy for "target_met_by" {
        Private = "private", "private", "Set public investment; private investment follows";
        Public = "public", "public", "Set private investment; public investment follows";
    }

    Fiscal for "fiscal" {
        Off = "off", "off", "Public debt is not tracked";
        On = "on", "on", "Debt follows interest, growth, the currency and the budget";
    }

    Schools for "schooling" {
        Off = "off", "off", "Human capital grows as given";
        Reform = "reform", "on", "Longer or better schooling reaches the workforce cohort by cohort";
    }

    Damage for "climate" {
        Off = "off", "off", "The climate does no damage";
        Typed = "typed", "typed", "Give the loss of productivity, from a study that you trust";
        Warming = "warming", "from warming", "Give the temperature; the loss follows Kalkuhl and Wenz (2020)";
    }

    InequalityBy for "inequality" {
        Gini = "gini", "by Gini", "Set a path for the Gini coefficient";
        Premium = "premium", "by premium", "Set how much faster the poorest 40% gain";
    }
}
