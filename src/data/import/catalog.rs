//! Which of the publishers' series measure what the models need. A series that only looks
//! similar, such as fixed investment or participation from age 15 up, is not here.

use super::headings::among;
use super::known::Measure::{self, Is};
use super::known::{Known, known};
use super::name::Name;
use crate::data::{Indicator as I, PovertyLine, Publisher};
use crate::text;

/// Each one's code, its title, and its factor.
const WORLD_BANK: [(&str, &str, Measure, f64); 27] = [
    ("NY.GDP.MKTP.KD.ZG", "GDP growth (annual %)", Is(I::GrowthOutturn), 1.0),
    (
        "NE.GDI.FPRV.ZS",
        "Gross fixed capital formation, private sector (% of GDP)",
        Is(I::PrivateInvestment),
        1.0,
    ),
    ("DT.DOD.DECT.CD", "External debt stocks, total (DOD, current US$)", Measure::DebtDollars, 1.0),
    ("HD.HCI.EYRS", "Expected Years of School", Is(I::SchoolYears), 1.0),
    ("HD.HCI.HLOS", "Harmonized Test Scores", Is(I::TestScore), 1.0),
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
    ("", "GDP per capita, PPP (constant 2021 international $)", Is(I::GdpPerCapita), 1.0),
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
    ("SL.TLF.ACTI.FE.ZS", "", Is(I::FemaleParticipation), 1.0),
    ("SL.TLF.ACTI.MA.ZS", "", Is(I::MaleParticipation), 1.0),
    ("NE.TRD.GNFS.ZS", "Trade (% of GDP)", Is(I::Openness), 1.0),
    ("NE.EXP.GNFS.ZS", "Exports of goods and services (% of GDP)", Is(I::ExportShare), 1.0),
    ("SE.XPD.TOTL.GB.ZS", "", Is(I::EducationShare), 1.0),
    ("SH.XPD.GHED.GE.ZS", "", Is(I::HealthShare), 1.0),
];

/// Each one's code, and its descriptor with its units.
const WEO: [(&str, &str, Measure, f64); 10] = [
    (
        "NGDP_RPCH",
        "Gross domestic product, constant prices, Percent change",
        Is(I::GrowthOutturn),
        1.0,
    ),
    ("GGXWDG_NGDP", "General government gross debt, Percent of GDP", Is(I::PublicDebt), 1.0),
    (
        "GGXONLB_NGDP",
        "General government primary net lending/borrowing, Percent of GDP",
        Is(I::PrimaryBalance),
        1.0,
    ),
    (
        "GGXCNL_NGDP",
        "General government net lending/borrowing, Percent of GDP",
        Is(I::FiscalBalance),
        1.0,
    ),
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

/// The titles of the IMF's DataMapper, whose exports have no codes.
const DATA_MAPPER: [(&str, &str, Measure, f64); 5] = [
    ("", "Real GDP growth (Annual percent change)", Is(I::GrowthOutturn), 1.0),
    ("", "Inflation rate, average consumer prices (Annual percent change)", Is(I::Inflation), 1.0),
    ("", "Current account balance, percent of GDP (Percent of GDP)", Is(I::CurrentAccount), 1.0),
    ("", "Population (Millions of people)", Is(I::Population), 1.0),
    ("", "Government expenditure, percent of GDP (% of GDP)", Is(I::GovernmentSpending), 1.0),
];

/// A user's own headings are in `own`.
pub fn recognise(name: &Name) -> Option<Known> {
    let (title, label) = (text::slug(&name.title), text::slug(&name.label));
    let qualifiers: Vec<String> = name.qualifiers.iter().map(|words| text::slug(words)).collect();
    match name.publisher {
        Publisher::WorldBank => {
            if name.code.contains('_') {
                data360(name)
            } else {
                world_bank(name)
            }
        }
        Publisher::Weo => listed(&WEO, &name.code, &format!("{title}-{}", qualifiers.join("-"))),
        Publisher::Pwt => penn(&title),
        Publisher::Wpp => population(&title, &qualifiers),
        Publisher::Ilo => participation(&format!("-{title}-{label}-"), &qualifiers),
        Publisher::Pip => survey(name, &qualifiers),
        Publisher::Owid => title.starts_with("gini-coefficient").then_some(()).and_then(|()| {
            // Inequality before tax is another matter.
            known(Is(I::Gini), 100.0).filter(|_| !title.contains("before"))
        }),
        Publisher::EconMap => econmap(&label),
        // Its figures are built in, and it has no download.
        Publisher::Factbook => None,
        Publisher::User => {
            let weo =
                || listed(&WEO, &name.title, "").or_else(|| listed(&DATA_MAPPER, "", &name.title));
            let known =
                by(Publisher::WorldBank, world_bank(name)).or_else(|| by(Publisher::Weo, weo()));
            known.filter(|_| qualifiers.is_empty())
        }
    }
}

/// CEPII's baseline, of which the world model uses only the growth.
fn econmap(label: &str) -> Option<Known> {
    let indicator = match label {
        "economically-active-population-thousands" => I::LaborOutlook,
        "population-thousands" => I::PopulationOutlook,
        "saving-rate-percentage-of-gdp" => I::SavingOutlook,
        _ if label.starts_with("total-factor-productivity") => I::TfpOutlook,
        _ if !label.ends_with("usd") => return None,
        _ if label.starts_with("gdp-million-constant") => I::GdpOutlook,
        _ if label.starts_with("capital-stocks-billion-constant") => I::CapitalOutlook,
        _ => return None,
    };
    known(Is(indicator), 1.0)
}

fn by(publisher: Publisher, known: Option<Known>) -> Option<Known> {
    Some(Known { publisher: Some(publisher), ..known? })
}

/// Its codes are the publishers' own, behind the name of their database. A breakdown is not taken.
fn data360(name: &Name) -> Option<Known> {
    if let Some(code) = name.code.strip_prefix("IMF_WEO_") {
        return by(Publisher::Weo, listed(&WEO, code, ""));
    }
    let code = name.code.strip_prefix("WB_WDI_")?.replace('_', ".");
    let is_whole = name.qualifiers.is_empty() || code.starts_with("SL.TLF.ACTI");
    in_wdi(&code, &name.title).filter(|_| is_whole)
}

fn listed(list: &[(&str, &str, Measure, f64)], code: &str, title: &str) -> Option<Known> {
    let title = text::slug(title);
    let matches = |(known, words, ..): &&(&str, &str, Measure, f64)| {
        (!code.is_empty() && known.eq_ignore_ascii_case(code))
            || (!title.is_empty() && text::slug(words) == title)
    };
    list.iter().find(matches).and_then(|&(.., measure, factor)| known(measure, factor))
}

fn world_bank(name: &Name) -> Option<Known> {
    let code = if name.code.is_empty() { name.title.to_uppercase() } else { name.code.clone() };
    in_wdi(&code, &name.title)
}

fn in_wdi(code: &str, title: &str) -> Option<Known> {
    let dollars = title.split('$').nth(1).and_then(|rest| rest.split(' ').next());
    let line = match code {
        "SI.POV.NAHC" => PovertyLine::National,
        "SI.POV.DDAY" | "SI.POV.LMIC" | "SI.POV.UMIC" => {
            PovertyLine::parse(dollars.unwrap_or(code))
        }
        _ => return listed(&WORLD_BANK, code, title),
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
        ("", [variant @ ("medium" | "medium-variant" | "estimates"), column @ ..]) => {
            // A sheet with years across may not say what it holds. Its level will tell.
            let totals = "poptotal tpopulation1july total-population-as-of-1-july-thousands";
            let is_total = column.iter().all(|heading| among(heading, totals));
            let rank = u8::from(*variant != "estimates");
            Some(Known { rank, ..known(Is(I::Population), 1e-3)? }).filter(|_| is_total)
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
    let names = ["-labour-force-participation-rate-", "-eap-dwap-sex-age-", "-eap-2wap-sex-age-"];
    let is_whole =
        |area: &String| ["total", "national", "nat"].iter().any(|word| area.ends_with(word));
    let mut narrowing = qualifiers.iter().filter(|qualifier| !is_whole(qualifier));
    let (Some(sex), Some(age), None) = (narrowing.next(), narrowing.next(), narrowing.next())
    else {
        return None;
    };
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
