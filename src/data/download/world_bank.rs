//! The World Bank's series, one at a time, for every country.

use serde::Deserialize;
use serde_json::Value as Json;

use super::http::{Client, Fault};
use crate::data::import::{Figure, Received};
use crate::data::{Country, Indicator, PovertyLine, Publisher};
use crate::error::{Error, Result};
use crate::years::YEARS;

/// The World Development Indicators, and the Human Capital Index.
const WDI: u8 = 2;
const HCI: u8 = 63;
const MOST_PAGES: u64 = 200;
const MOST_ROWS: u64 = 200_000;
/// The prices of the built-in data, and of the poverty lines.
const PRICES: &str = "2021 PPP";

struct Series {
    code: &'static str,
    words: &'static str,
    source: u8,
    /// For poverty: the line that its title must name, and what it is kept as.
    poverty: Option<(PovertyLine, Indicator)>,
}

const fn series(code: &'static str, words: &'static str) -> Series {
    Series { code, words, source: WDI, poverty: None }
}

const fn poverty(
    code: &'static str,
    words: &'static str,
    line: PovertyLine,
    kept_as: Indicator,
) -> Series {
    Series { code, words, source: WDI, poverty: Some((line, kept_as)) }
}

static SERIES: [Series; 25] = [
    series("NY.GDP.PCAP.PP.KD", "GDP per capita"),
    series("NY.GDP.MKTP.KD.ZG", "GDP growth"),
    series("NY.GNP.PCAP.CD", "GNI per capita"),
    series("NE.GDI.TOTL.ZS", "investment"),
    series("NE.GDI.FPRV.ZS", "private investment"),
    series("NY.GNS.ICTR.ZS", "saving"),
    series("BN.CAB.XOKA.GD.ZS", "current account"),
    series("BX.KLT.DINV.WD.GD.ZS", "FDI"),
    series("DT.DOD.DECT.CD", "external debt"),
    poverty("SI.POV.DDAY", "poverty at $3.00", PovertyLine::Daily(300), Indicator::PovertyLow),
    poverty(
        "SI.POV.LMIC",
        "poverty at $4.20",
        PovertyLine::Daily(420),
        Indicator::PovertyLowerMiddle,
    ),
    poverty(
        "SI.POV.UMIC",
        "poverty at $8.30",
        PovertyLine::Daily(830),
        Indicator::PovertyUpperMiddle,
    ),
    poverty(
        "SI.POV.NAHC",
        "poverty at the national line",
        PovertyLine::National,
        Indicator::PovertyNational,
    ),
    series("SI.POV.GINI", "Gini"),
    series("SL.TLF.ACTI.FE.ZS", "women's participation"),
    series("SL.TLF.ACTI.MA.ZS", "men's participation"),
    series("SE.ADT.LITR.ZS", "literacy"),
    series("SP.DYN.IMRT.IN", "infant mortality"),
    series("SP.URB.TOTL.IN.ZS", "urbanization"),
    series("NE.TRD.GNFS.ZS", "trade"),
    series("NE.EXP.GNFS.ZS", "exports"),
    series("SE.XPD.TOTL.GB.ZS", "spending on education"),
    series("SH.XPD.GHED.GE.ZS", "spending on health"),
    Series { code: "HD.HCI.EYRS", words: "years of school", source: HCI, poverty: None },
    Series { code: "HD.HCI.HLOS", words: "test scores", source: HCI, poverty: None },
];

/// What an update keeps the published rates at this line as.
pub fn poverty_at(line: &PovertyLine) -> Option<Indicator> {
    SERIES
        .iter()
        .filter_map(|series| series.poverty.as_ref())
        .find(|(own, _)| own == line)
        .map(|(_, indicator)| *indicator)
}

#[derive(Deserialize)]
struct Row {
    indicator: Named,
    country: Named,
    #[serde(default)]
    countryiso3code: Option<String>,
    date: String,
    value: Json,
}

#[derive(Deserialize)]
struct Named {
    id: Option<String>,
    value: Option<String>,
}

struct Page {
    pages: u64,
    total: u64,
    rows: Vec<Row>,
}

/// The service writes some numbers as text.
fn number(json: &Json) -> Option<f64> {
    json.as_f64().or_else(|| json.as_str()?.trim().parse().ok()).filter(|number| number.is_finite())
}

impl Row {
    /// `None` for an aggregate, or a year with no value.
    fn figure(&self) -> Option<Figure> {
        let code = self
            .countryiso3code
            .as_deref()
            .filter(|code| !code.is_empty())
            .or(self.country.id.as_deref())?;
        let country = Some(code).filter(|code| code.len() == 3).and_then(Country::named)?;
        let year = self.date.parse().ok().filter(|year| YEARS.contains(year))?;
        Some(Figure { country, year, value: number(&self.value)?, last_outturn: None })
    }
}

/// An error comes with status 200, in place of the page.
fn refusal(body: &[u8]) -> Option<Fault> {
    let [reply]: [Json; 1] = serde_json::from_slice(body).ok()?;
    let message = reply.get("message")?.get(0)?;
    let field = |name| message.get(name).and_then(Json::as_str).unwrap_or("?");
    Some(Fault::lasting(format!(
        "it answered with error {}: {}",
        field("id"),
        field("value").trim_end_matches('.')
    )))
}

/// `total` is what the earlier pages gave.
fn read_page(body: &[u8], code: &str, page: u64, total: Option<u64>) -> Result<Page, Fault> {
    let unreadable = || refusal(body).unwrap_or_else(|| Fault::unreadable(body, "JSON"));
    let (header, rows): (Json, Option<Vec<Row>>) =
        serde_json::from_slice(body).map_err(|_| unreadable())?;
    let count =
        |name| header.get(name).and_then(number).map(|count| count as u64).ok_or_else(unreadable);
    let (own_total, rows) = (count("total")?, rows.unwrap_or_default());
    if own_total == 0 && rows.is_empty() && page == 1 {
        return Ok(Page { pages: 0, total: 0, rows });
    }
    let is_another =
        |row: &&Row| !row.indicator.id.as_deref().is_some_and(|id| id.eq_ignore_ascii_case(code));
    if let Some(other) = rows.iter().find(is_another) {
        return Err(Fault::passing(format!(
            "it sent another query's reply, about {}",
            other.indicator.id.as_deref().unwrap_or("nothing")
        )));
    }
    if count("page")? != page || total.is_some_and(|total| total != own_total) {
        return Err(Fault::passing(format!(
            "it sent another query's reply in place of page {page}"
        )));
    }
    let per_page = count("per_page")?.max(1);
    let (pages, due) = (
        own_total.div_ceil(per_page),
        per_page.min(own_total.saturating_sub(per_page.saturating_mul(page - 1))),
    );
    if pages > MOST_PAGES || own_total > MOST_ROWS {
        return Err(Fault::lasting(format!(
            "the series is larger than the limit of {MOST_PAGES} pages or {MOST_ROWS} rows"
        )));
    }
    if rows.len() as u64 != due {
        return Err(Fault::passing(format!(
            "page {page} is short: it has {} rows of {due}",
            rows.len()
        )));
    }
    Ok(Page { pages, total: own_total, rows })
}

impl Series {
    /// Its title, and its figures.
    fn fetch(&self, client: &Client, base: &str, last_year: i32) -> Result<(String, Vec<Figure>)> {
        let Self { code, source, .. } = self;
        let (mut title, mut figures, mut total) = (String::new(), Vec::new(), None);
        for page in 1.. {
            let address = format!(
                "{base}/country/all/indicator/{code}?source={source}&format=json&date=1990:{last_year}&per_page=20000&page={page}"
            );
            let read = client
                .get(&address, "application/json", |body| read_page(body, code, page, total))?;
            title = read.rows.first().and_then(|row| row.indicator.value.clone()).unwrap_or(title);
            figures.extend(read.rows.iter().filter_map(Row::figure));
            total = Some(read.total);
            if page >= read.pages {
                break;
            }
        }
        Ok((title, figures))
    }

    /// A code outlives its meaning, so the title must still be of our prices and our line.
    fn check(&self, title: &str, received: &Received) -> Result<()> {
        let has_our_line = self.poverty.as_ref().is_none_or(|(line, _)| {
            let has_our_prices = !title.contains("PPP") || title.contains(PRICES);
            received.poverty_line(self.code, title).as_ref() == Some(line) && has_our_prices
        });
        if has_our_line && received.recognises(self.code, title) {
            return Ok(());
        }
        let (what, title) = (
            if self.poverty.is_some() { "poverty line" } else { "price base" },
            crate::text::shorten(title, 120),
        );
        Err(Error::input(format!(
            "its {what} has changed: the title is now \"{title}\", which takes a newer growthpath"
        )))
    }
}

/// Returns what came, and the series that have no figures.
pub fn fetch(client: &Client, base: &str, this_year: i32) -> Result<(Received, Vec<&'static str>)> {
    let (mut received, mut empty) = (Received::new(Publisher::WorldBank), Vec::new());
    for (place, series) in SERIES.iter().enumerate() {
        client.job.announce(
            format!("World Bank: {}", series.words),
            place as f64 / (SERIES.len() + 1) as f64,
        )?;
        let about = |error: Error| error.at(format!("for {} ({})", series.words, series.code));
        let (title, figures) = series.fetch(client, base, this_year.max(2030)).map_err(about)?;
        if figures.is_empty() {
            empty.push(series.words);
            continue;
        }
        series.check(&title, &received).map_err(about)?;
        received.add(
            series.code,
            &title,
            series.poverty.as_ref().map(|(_, kept_as)| *kept_as),
            &figures,
        );
    }
    Ok((received, empty))
}
