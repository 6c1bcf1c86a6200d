//! The scenarios of `scenarios/`, compiled into the program.

macro_rules! examples {
    ($($key:literal),* $(,)?) => {
        &[$(($key, include_str!(concat!("../../scenarios/", $key, ".toml")))),*]
    };
}

/// Each example's key and text.
pub const EXAMPLES: &[(&str, &str)] = examples![
    "bangladesh-saving",
    "brazil-shared-prosperity",
    "convergence-ten-countries",
    "convergence-2012-business-as-usual",
    "convergence-2012-downside",
    "convergence-2012-rising",
    "convergence-latest-business-as-usual",
    "convergence-latest-downside",
    "convergence-latest-rising",
    "ethiopia-study",
    "ghana-debt-limit",
    "ghana-public-debt",
    "india-warming",
    "india-women-at-work",
    "kenya-baseline",
    "kenya-infrastructure",
    "kenya-investment-push",
    "nepal-income-target",
    "pakistan-school-reform",
    "ramsey-no-sanctions",
    "ramsey-sanctions",
    "ramsey-stronger-bias",
    "social-paper-base",
    "social-paper-education",
    "social-uganda-baseline",
    "social-uganda-schools",
    "tanzania-halve-poverty",
    "textbook-economy",
    "tour-convergence",
    "tour-kenya-infrastructure",
    "tour-ltgm",
    "tour-ramsey",
    "tour-social",
    "tour-world",
    "vietnam-growth-target",
    "world-reference",
    "world-tariff-war",
    "world-two-regions",
    "zambia-training",
];

pub fn text(key: &str) -> &'static str {
    EXAMPLES.iter().find(|(known, _)| *known == key).map_or("", |(_, text)| text)
}
