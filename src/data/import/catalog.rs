//! Which of the publishers' series measure what the models need. A series that only looks
//! similar, such as fixed investment or participation from age 15 up, is not here.

use super::{Options, cells::Name, layout::among};
use crate::{
    data::{Indicator as I, PovertyLine, Publisher},
    text,
};

/// What a series measures: an indicator, or what one is worked out from.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Measure {
    Is(I),
    FdiDollars,
    GdpDollars,
    RealGdp,
    RealCapital,
    TfpIndex,
    HumanCapitalIndex,
    /// The young and the old, for each hundred of working age.
    Dependency,
}
use Measure::Is;

pub struct Known {
    pub measure: Measure,
    /// What turns it into our units. `None` where only its values can tell fraction from percent.
    pub factor: Option<f64>,
    /// Of two series for one country and year, the lower is taken.
    pub rank: u8,
    pub poverty_line: Option<PovertyLine>,
}

fn known(measure: Measure, factor: f64) -> Option<Known> {
    Some(Known { measure, factor: Some(factor), rank: 0, poverty_line: None })
}

/// Each one's code, its title, and its factor.
const WORLD_BANK: [(&str, &str, Measure, f64); 22] = [
    ("NE.GDI.TOTL.ZS", "Gross capital formation (% of GDP)", Is(I::Investment), 1.0),
    ("NY.GNS.ICTR.ZS", "Gross savings (% of GDP)", Is(I::Saving), 1.0),
    ("BN.CAB.XOKA.GD.ZS", "Current account balance (% of GDP)", Is(I::CurrentAccount), 1.0),
    ("BX.KLT.DINV.WD.GD.ZS", "Foreign direct investment, net inflows (% of GDP)", Is(I::Fdi), 1.0),
    (
        "BX.KLT.DINV.CD.WD",
        "Foreign direct investment, net inflows (BoP, current US$)",
        Measure::FdiDollars,
        1.0,
    ),
    ("NY.GDP.MKTP.CD", "GDP (current US$)", Measure::GdpDollars, 1.0),
    ("NY.GNP.PCAP.CD", "GNI per capita, Atlas method (current US$)", Is(I::GniPerCapita), 1.0),
    // Its code stays the same from one base year to the next, so only the title will do.
    ("-", "GDP per capita, PPP (constant 2021 international $)", Is(I::GdpPerCapita), 1.0),
    ("FP.CPI.TOTL.ZG", "Inflation, consumer prices (annual %)", Is(I::Inflation), 1.0),
    ("SP.URB.TOTL.IN.ZS", "Urban population (% of total population)", Is(I::Urbanization), 1.0),
    (
        "SE.ADT.LITR.ZS",
        "Literacy rate, adult total (% of people ages 15 and above)",
        Is(I::Literacy),
        1.0,
    ),
    (
        "SP.DYN.IMRT.IN",
        "Mortality rate, infant (per 1,000 live births)",
        Is(I::InfantMortality),
        1.0,
    ),
    ("SI.POV.GINI", "Gini index", Is(I::Gini), 1.0),
    ("SP.POP.TOTL", "Population, total", Is(I::Population), 1e-6),
    (
        "SP.POP.1564.TO.ZS",
        "Population ages 15-64 (% of total population)",
        Is(I::WorkingAgeShare),
        1.0,
    ),
    ("SP.POP.DPND", "Age dependency ratio (% of working-age population)", Measure::Dependency, 1.0),
    ("SL.TLF.ACTI.FE.ZS", "-", Is(I::FemaleParticipation), 1.0),
    ("SL.TLF.ACTI.MA.ZS", "-", Is(I::MaleParticipation), 1.0),
    ("NE.TRD.GNFS.ZS", "Trade (% of GDP)", Is(I::Openness), 1.0),
    ("NE.EXP.GNFS.ZS", "Exports of goods and services (% of GDP)", Is(I::ExportShare), 1.0),
    ("SE.XPD.TOTL.GB.ZS", "-", Is(I::EducationShare), 1.0),
    ("SH.XPD.GHED.GE.ZS", "-", Is(I::HealthShare), 1.0),
];

/// Each one's code, and its descriptor with its units.
const WEO: [(&str, &str, Measure, f64); 6] = [
    ("NID_NGDP", "Total investment, Percent of GDP", Is(I::Investment), 1.0),
    ("NGSD_NGDP", "Gross national savings, Percent of GDP", Is(I::Saving), 1.0),
    ("BCA_NGDPD", "Current account balance, Percent of GDP", Is(I::CurrentAccount), 1.0),
    ("PCPIPCH", "Inflation, average consumer prices, Percent change", Is(I::Inflation), 1.0),
    (
        "GGX_NGDP",
        "General government total expenditure, Percent of GDP",
        Is(I::GovernmentSpending),
        1.0,
    ),
    ("LP", "Population, Persons", Is(I::Population), 1.0),
];

/// The headings that a user's own sheet may have. Each is an input's key.
pub const OWN_KEYS: [(&str, I); 24] = [
    ("investment", I::Investment),
    ("saving", I::Saving),
    ("current_account", I::CurrentAccount),
    ("debt", I::Debt),
    ("fdi", I::Fdi),
    ("tfp_growth", I::TfpGrowth),
    ("human_capital_growth", I::HumanCapitalGrowth),
    ("population_growth", I::PopulationGrowth),
    ("working_age_growth", I::WorkingAgeGrowth),
    ("female_participation", I::FemaleParticipation),
    ("male_participation", I::MaleParticipation),
    ("poverty_rate", I::Poverty),
    ("gini", I::Gini),
    ("labor_share", I::LaborShare),
    ("depreciation", I::Depreciation),
    ("inflation", I::Inflation),
    ("urbanization", I::Urbanization),
    ("openness", I::Openness),
    ("literacy", I::Literacy),
    ("infant_mortality", I::InfantMortality),
    ("capital_output", I::CapitalOutput),
    ("population", I::Population),
    ("gdp_per_capita", I::GdpPerCapita),
    ("gni_per_capita", I::GniPerCapita),
];

pub fn recognise(name: &Name, options: &Options) -> Option<Known> {
    let (title, label) = (text::slug(&name.title), text::slug(&name.label));
    let qualifiers: Vec<String> = name.qualifiers.iter().map(|words| text::slug(words)).collect();
    match name.publisher {
        Publisher::WorldBank => world_bank(name),
        Publisher::Weo => listed(&WEO, &name.code, &format!("{title}-{}", qualifiers.join("-"))),
        Publisher::Pwt => penn(&title),
        Publisher::Wpp => population(&title, &qualifiers),
        Publisher::Ilo => participation(&format!("-{title}-{label}-"), &qualifiers),
        Publisher::Pip => survey(name, &qualifiers),
        Publisher::Owid => title.starts_with("gini-coefficient").then_some(()).and_then(|()| {
            // Inequality before tax is another matter.
            known(Is(I::Gini), 100.0).filter(|_| !title.contains("before"))
        }),
        Publisher::EconMap => {
            let real = label.starts_with("gdp-million-constant") && label.ends_with("usd");
            known(Is(I::GdpOutlook), 1.0).filter(|_| real)
        }
        // Its figures are built in, and it has no download.
        Publisher::Factbook => None,
        Publisher::User => own(name, options).or_else(|| world_bank(name)),
    }
}

fn listed(list: &[(&str, &str, Measure, f64)], code: &str, title: &str) -> Option<Known> {
    let title = text::slug(title);
    let matches = |(known, words, ..): &&(&str, &str, Measure, f64)| {
        known.eq_ignore_ascii_case(code) || (!title.is_empty() && text::slug(words) == title)
    };
    list.iter().find(matches).and_then(|&(.., measure, factor)| known(measure, factor))
}

fn world_bank(name: &Name) -> Option<Known> {
    let code = if name.code.is_empty() { name.title.to_uppercase() } else { name.code.clone() };
    let dollars = name.title.split('$').nth(1).and_then(|rest| rest.split(' ').next());
    let line = match code.as_str() {
        "SI.POV.NAHC" => PovertyLine::National,
        "SI.POV.DDAY" | "SI.POV.LMIC" | "SI.POV.UMIC" => {
            PovertyLine::parse(dollars.unwrap_or(&code))
        }
        _ => return listed(&WORLD_BANK, &code, &name.title),
    };
    Some(Known { poverty_line: Some(line), ..known(Is(I::Poverty), 1.0)? })
}

fn penn(column: &str) -> Option<Known> {
    match column {
        "labsh" => known(Is(I::LaborShare), 100.0),
        "delta" => known(Is(I::Depreciation), 100.0),
        "pop" => known(Is(I::Population), 1.0),
        "emp" => known(Is(I::Employment), 1.0),
        "hc" => known(Measure::HumanCapitalIndex, 1.0),
        "rtfpna" => known(Measure::TfpIndex, 1.0),
        "rnna" => known(Measure::RealCapital, 1.0),
        "rgdpna" => known(Measure::RealGdp, 1.0),
        _ => None,
    }
}

/// The UN's central variant only. Its files count in thousands, and its portal in people.
fn population(title: &str, qualifiers: &[String]) -> Option<Known> {
    match (title, &qualifiers.iter().map(String::as_str).collect::<Vec<_>>()[..]) {
        ("", ["medium" | "estimates", "poptotal" | "tpopulation1july"]) => {
            known(Is(I::Population), 1e-3)
        }
        ("total-population-by-sex", ["median", "both-sexes", ..]) => known(Is(I::Population), 1e-6),
        (_, ["median", "both-sexes", "15-64"])
            if title.starts_with("percentage-of-total-population") =>
        {
            known(Is(I::WorkingAgeShare), 1.0)
        }
        _ => None,
    }
}

fn participation(words: &str, qualifiers: &[String]) -> Option<Known> {
    let names =
        ["-labour-force-participation-rate-", "-eap-dwap-sex-age-rt-", "-eap-2wap-sex-age-rt-"];
    let [sex, age] = qualifiers else { return None };
    let band = |label: &str, code: &str| {
        age == label || age.ends_with(&format!("-{label}")) || age.ends_with(code)
    };
    let bands = [band("15-64", "y15-64"), band("15-24", "y15-24"), band("25", "yge25")];
    let indicators = match sex.trim_start_matches("sex-") {
        "female" | "f" => [I::FemaleParticipation, I::YoungWomenAtWork, I::OlderWomenAtWork],
        "male" | "m" => [I::MaleParticipation, I::YoungMenAtWork, I::OlderMenAtWork],
        _ => return None,
    };
    let indicator = indicators[bands.iter().position(|&is_it| is_it)?];
    known(Is(indicator), 1.0).filter(|_| names.iter().any(|name| words.contains(name)))
}

/// National figures only, and consumption before income where a year has both.
fn survey(name: &Name, qualifiers: &[String]) -> Option<Known> {
    let has = |word: &str| qualifiers.iter().any(|qualifier| qualifier == word);
    let indicator = match qualifiers.last()?.as_str() {
        _ if has("urban") || has("rural") => return None,
        "headcount" => I::Poverty,
        "gini" => I::Gini,
        _ => return None,
    };
    let line = name
        .qualifiers
        .iter()
        .map(|words| PovertyLine::parse(words))
        .find(|line| matches!(line, PovertyLine::Daily(_)));
    Some(Known {
        rank: has("income").into(),
        poverty_line: line.filter(|_| indicator == I::Poverty),
        ..known(Is(indicator), 100.0)?
    })
}

/// A heading must be an input's key, and whatever follows it must agree with that input's unit.
fn own(name: &Name, options: &Options) -> Option<Known> {
    let heading = format!("{} {}", name.title, name.qualifiers.join(" "));
    let words = format!("{}-", text::slug(&heading))
        .replace("labour", "labor")
        .replace("savings", "saving");
    let headed = |&(key, indicator): &(&str, I)| {
        let rest =
            words.strip_prefix(&format!("{}-", text::slug(key.trim_end_matches("_rate"))))?;
        Some((indicator, unit_factor(indicator, rest)?))
    };
    let named =
        || Some((OWN_KEYS.iter().find(|own| Some(own.0) == options.indicator.as_deref())?.1, 1.0));
    let (indicator, factor) = OWN_KEYS.iter().find_map(headed).or_else(named)?;
    let is_certain =
        heading.contains('%') || words.contains("percent") || !indicator.is_percentage();
    Some(Known { factor: is_certain.then_some(factor), ..known(Is(indicator), 1.0)? })
}

/// What turns the unit that `words` name into ours, if they name one that fits.
fn unit_factor(indicator: I, words: &str) -> Option<f64> {
    let fitting = match indicator {
        I::Population => "total in million millions m thousand thousands persons people",
        I::GdpPerCapita => "real constant 2021 ppp international dollars",
        I::GniPerCapita => "atlas method current us usd dollars",
        I::CapitalOutput => "ratio",
        I::InfantMortality => "rate per 1 000 1000 live births",
        _ => {
            "in percent pct share of to gdp people population rate ratio a per year annual index coefficient net inflows"
        }
    };
    let has = |word: &str| words.split('-').any(|own| own == word);
    let fits = |word: &str| word.is_empty() || among(word, fitting);
    words.split('-').all(fits).then(|| match indicator {
        I::Population if has("thousand") || has("thousands") => 1e-3,
        I::Population if (has("persons") || has("people")) && !words.contains("million") => 1e-6,
        _ => 1.0,
    })
}
