//! The IMF's World Economic Outlook. Its terms forbid bulk download, so only some countries are asked for.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::http::{Client, Fault};
use crate::data::import::{Figure, Received, last_actual_year};
use crate::data::{Country, Publisher};
use crate::error::Result;
use crate::years::YEARS;

/// Each one's code, and words for it.
const SERIES: [(&str, &str); 9] = [
    ("NGDP_RPCH", "GDP growth"),
    ("NID_NGDP", "investment"),
    ("NGSD_NGDP", "saving"),
    ("BCA_NGDPD", "current account"),
    ("GGXWDG_NGDP", "public debt"),
    ("GGXONLB_NGDP", "primary balance"),
    ("GGXCNL_NGDP", "fiscal balance"),
    ("GGX_NGDP", "government spending"),
    ("PCPIPCH", "inflation"),
];

/// Values are in whole units, whatever the column of scales says.
#[derive(Deserialize)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
struct Row {
    country: String,
    indicator: String,
    time_period: String,
    obs_value: String,
    #[serde(default)]
    latest_actual_annual_data: String,
}

fn code_of(country: &Country) -> &str {
    match country.iso3.as_str() {
        "XKX" => "KOS",
        "PSE" => "WBG",
        code => code,
    }
}

type BySeries = BTreeMap<&'static str, Vec<Figure>>;

fn read(body: &[u8], countries: &[&'static Country]) -> Result<BySeries, Fault> {
    let unreadable = || Fault::unreadable(body, "CSV");
    let mut reader = csv::Reader::from_reader(body);
    // A key that matches nothing gives no series, and then perhaps no heading.
    let heading = reader.headers().map_err(|_| unreadable())?;
    if !body.trim_ascii().is_empty() && !heading.iter().any(|name| name == "OBS_VALUE") {
        return Err(unreadable());
    }
    let (mut series, mut others) = (BySeries::new(), 0);
    for row in reader.deserialize() {
        let row: Row = row.map_err(|_| unreadable())?;
        let country = countries.iter().find(|country| code_of(country) == row.country);
        let Some((&country, (code, _))) =
            country.zip(SERIES.iter().find(|(code, _)| *code == row.indicator))
        else {
            others += 1;
            continue;
        };
        let value = row.obs_value.trim().parse().ok().filter(|value: &f64| value.is_finite());
        let year = row.time_period.trim().parse().ok().filter(|year| YEARS.contains(year));
        let last_outturn = last_actual_year(&row.latest_actual_annual_data);
        series.entry(code).or_default().extend(year.zip(value).map(|(year, value)| Figure {
            country,
            year,
            value,
            last_outturn,
        }));
    }
    if series.is_empty() && others > 0 {
        return Err(Fault::passing("it sent another query's reply"));
    }
    Ok(series)
}

/// Returns what came, and what has no figures: series, and countries.
pub fn fetch(
    client: &Client,
    base: &str,
    countries: &[&'static Country],
) -> Result<(Received, Vec<&'static str>)> {
    client.job.announce("IMF: the World Economic Outlook", 0.96)?;
    let places = countries.iter().map(|country| code_of(country)).collect::<Vec<_>>().join("+");
    let codes = SERIES.map(|(code, _)| code).join("+");
    let address = format!(
        "{base}/data/dataflow/IMF.RES/WEO/+/{places}.{codes}.A?attributes=LATEST_ACTUAL_ANNUAL_DATA"
    );
    let series = client.get(&address, "text/csv", |body| read(body, countries))?;

    let (mut received, mut empty) = (Received::new(Publisher::Weo), Vec::new());
    for (code, words) in SERIES {
        match series.get(code).filter(|figures| !figures.is_empty()) {
            Some(figures) => received.add(code, words, None, figures),
            None => empty.push(words),
        }
    }
    let is_missing =
        |country: &&&Country| series.values().flatten().all(|figure| figure.country != **country);
    empty.extend(countries.iter().filter(is_missing).map(|country| country.name.as_str()));
    Ok((received, empty))
}
