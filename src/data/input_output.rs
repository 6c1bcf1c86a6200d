//! Inter-country input-output tables: the built-in one, and the OECD's and WIOD's wide layouts.

use rayon::prelude::*;

use crate::data::delimited::Labelled;
use crate::data::packed;
use crate::error::{Error, Result};
use crate::text;
use crate::units::grouped;

/// The sections of ISIC Rev. 4, with R, S and T as one: the key, and the last division in it.
const SECTIONS: [(&str, u32); 18] = [
    ("agriculture", 3),
    ("mining", 9),
    ("manufacturing", 33),
    ("energy", 35),
    ("water", 39),
    ("construction", 43),
    ("trade", 47),
    ("transport", 53),
    ("hospitality", 56),
    ("information", 63),
    ("finance", 66),
    ("real-estate", 68),
    ("professional", 75),
    ("support", 82),
    ("administration", 84),
    ("education", 85),
    ("health", 88),
    ("other-services", 99),
];
const SIZE: usize = SECTIONS.len();

/// The section of each of the 35 industries of WIOD's 2013 release, c1 to c35.
const WIOD_SECTIONS: &[u8; 35] = b"ABCCCCCCCCCCCCCCDFGGGIHHHHJKLMOPQRR";

/// Its manufacturing industries, c3 to c16.
const WIOD_MANUFACTURES: [&str; 14] = [
    "food",
    "textiles",
    "leather",
    "wood",
    "paper",
    "petroleum",
    "chemicals",
    "plastics",
    "minerals",
    "metals",
    "machinery",
    "electronics",
    "vehicles",
    "other-manufacturing",
];

/// Those of ISIC Rev. 4 as the OECD groups them: the key, and the last division in it.
const MANUFACTURES: [(&str, u32); 17] = [
    ("food", 12),
    ("textiles", 15),
    ("wood", 16),
    ("paper", 18),
    ("petroleum", 19),
    ("chemicals", 20),
    ("pharmaceuticals", 21),
    ("plastics", 22),
    ("minerals", 23),
    ("metals", 24),
    ("metal-products", 25),
    ("electronics", 26),
    ("electrical", 27),
    ("machinery", 28),
    ("vehicles", 29),
    ("other-transport", 30),
    ("other-manufacturing", 33),
];
const MANUFACTURING: usize = 2;

/// A section, or one of manufacturing's industries.
#[derive(Clone, Copy, PartialEq)]
pub struct Industry {
    pub key: &'static str,
    /// The key of its section.
    pub section: &'static str,
}

/// Who buys. The industries come after the final uses.
pub struct Purchaser;

impl Purchaser {
    /// With the government's consumption too, in a table that does not set that apart.
    pub const HOUSEHOLDS: usize = 0;
    pub const GOVERNMENT: usize = 1;
    pub const INVESTMENT: usize = 2;
    /// Residents' purchases abroad.
    pub const ABROAD: usize = 3;
    pub const FIRST_INDUSTRY: usize = 4;
}

/// One country's part of a table, at basic prices, in millions.
#[derive(Clone)]
pub struct Economy {
    /// An ISO code in capitals, or ROW.
    pub code: String,
    /// By industry, then by the country that buys.
    pub sold: Vec<Vec<f64>>,
    /// By industry, from anywhere, then by purchaser.
    pub bought: Vec<Vec<f64>>,
    /// On products, net, by purchaser.
    pub taxes: Vec<f64>,
    /// By industry.
    pub value_added: Vec<f64>,
}

pub struct InputOutput {
    pub industries: Vec<Industry>,
    pub economies: Vec<Economy>,
    /// What a reader should know of how it was read.
    pub remarks: Vec<String>,
}

/// What a table says of an industry's output, apart from its sales.
#[derive(Clone, Copy, Default)]
struct Stated {
    output: f64,
    /// The most that rounding its sales to whole numbers can have lost.
    rounding: f64,
}

impl Economy {
    pub fn output(&self, industry: usize) -> f64 {
        self.sold[industry].iter().sum()
    }

    /// Inputs and the taxes on them.
    pub fn purchases(&self, industry: usize) -> f64 {
        let purchaser = Purchaser::FIRST_INDUSTRY + industry;
        self.bought.iter().map(|good| good[purchaser]).sum::<f64>() + self.taxes[purchaser]
    }
}

/// The section of an industry code such as C17_18, 01T03, D35 or WIOD's c14.
fn section(code: &str) -> Option<usize> {
    let by_letter = |letter: u8| {
        matches!(letter, b'A'..=b'T').then(|| usize::from(letter - b'A').min(SIZE - 1))
    };
    let digits = |code: &str| code.get(..2)?.parse::<u32>().ok();
    let by_division = |division| SECTIONS.iter().position(|&(_, last)| division <= last);
    match code.as_bytes() {
        [b'c', ..] => {
            by_letter(*WIOD_SECTIONS.get(code[1..].parse::<usize>().ok()?.checked_sub(1)?)?)
        }
        [letter] => by_letter(*letter),
        [b'0'..=b'9', ..] => by_division(digits(code)?),
        [b'A'..=b'T', ..] => by_division(digits(&code[1..])?),
        _ => None,
    }
}

/// The key of a manufacturing industry with a code of its own, by its first division.
fn manufacture(code: &str) -> Option<&'static str> {
    section(code).filter(|&section| section == MANUFACTURING)?;
    if let Some(number) = code.strip_prefix('c') {
        return WIOD_MANUFACTURES.get(number.parse::<usize>().ok()?.checked_sub(3)?).copied();
    }
    let division: u32 = code.trim_start_matches(char::is_alphabetic).get(..2)?.parse().ok()?;
    MANUFACTURES.iter().find(|&&(_, last)| division <= last).map(|&(key, _)| key)
}

fn sections() -> Vec<Industry> {
    SECTIONS.iter().map(|&(key, _)| Industry { key, section: key }).collect()
}

/// The sections, and then the manufacturing industries among these codes.
fn with_manufactures<'a>(codes: impl Iterator<Item = &'a str>) -> Vec<Industry> {
    let mut industries = sections();
    for key in codes.filter_map(manufacture) {
        let industry = Industry { key, section: SECTIONS[MANUFACTURING].0 };
        if !industries.contains(&industry) {
            industries.push(industry);
        }
    }
    industries
}

fn industry(code: &str, industries: &[Industry]) -> Option<usize> {
    let own = |key| industries.iter().position(|industry| industry.key == key);
    manufacture(code).and_then(own).or_else(|| section(code))
}

fn purchaser(code: &str, industries: &[Industry]) -> Option<usize> {
    match code.to_uppercase().as_str() {
        "HFCE" | "NPISH" | "CONS" | "CONS_H" | "CONS_NP" => Some(Purchaser::HOUSEHOLDS),
        "GGFC" | "CONS_G" => Some(Purchaser::GOVERNMENT),
        "GFCF" | "GCF" | "INVNT" | "INVEN" => Some(Purchaser::INVESTMENT),
        "DPABR" | "P33" => Some(Purchaser::ABROAD),
        _ => Some(Purchaser::FIRST_INDUSTRY + industry(code, industries)?),
    }
}

/// A label's country and the rest. The OECD splits China and Mexico in parts, which we rejoin.
fn split(label: &str) -> Option<(String, &str)> {
    let (country, rest) = label.split_once('_').filter(|(country, _)| country.len() == 3)?;
    let country = match country.to_uppercase().as_str() {
        "CN1" | "CN2" | "CN3" | "CN4" => "CHN".into(),
        "MX1" | "MX2" | "MX3" => "MEX".into(),
        "ROM" => "ROU".into(),
        other => other.into(),
    };
    Some((country, rest))
}

fn is_total(label: &str) -> bool {
    ["out", "output", "total", "go"].contains(&text::slug(label).as_str())
}

impl InputOutput {
    fn empty(codes: &[String], industries: Vec<Industry>) -> Self {
        let (size, purchasers) = (industries.len(), Purchaser::FIRST_INDUSTRY + industries.len());
        let economy = |code: &String| Economy {
            code: code.clone(),
            sold: vec![vec![0.0; codes.len()]; size],
            bought: vec![vec![0.0; purchasers]; size],
            taxes: vec![0.0; purchasers],
            value_added: vec![0.0; size],
        };
        Self { industries, economies: codes.iter().map(economy).collect(), remarks: Vec::new() }
    }

    /// From the summed form in which a vintage holds its table.
    pub(super) fn from_summed(text: &str) -> Self {
        let rows: Vec<Vec<&str>> =
            packed::lines(text).skip(1).map(|line| line.splitn(4, ',').collect()).collect();
        let mut codes: Vec<String> = rows.iter().map(|row| row[1].into()).collect();
        codes.dedup();
        let mut table = Self::empty(&codes, sections());
        let by_economy: Vec<_> = rows.chunk_by(|a, b| a[1] == b[1]).collect();
        table.economies.par_iter_mut().zip(by_economy).for_each(|(economy, rows)| {
            for row in rows {
                economy.add_built_in(row[0], section(row[2]).unwrap_or(0), row[3]);
            }
        });
        table
    }

    /// Reads a table with a row and a column for each country's industry, labelled like `USA_C10`.
    /// Industries are merged into sections, except manufacturing's if they are to be `apart`.
    pub fn parse(text: &str, apart: bool) -> Result<Self> {
        let wide = Labelled::parse(text, |label| split(label).is_some())?;
        let mut codes: Vec<String> = Vec::new();
        for (country, _) in wide.rows.iter().filter_map(|label| split(label)) {
            if !codes.contains(&country) {
                codes.push(country);
            }
        }
        let row_codes = wide.rows.iter().filter_map(|label| Some(split(label)?.1));
        let industries = if apart { with_manufactures(row_codes) } else { sections() };
        let locate = |label: &str, part: fn(&str, &[Industry]) -> Option<usize>| {
            let (country, rest) = split(label)?;
            Some((codes.iter().position(|code| *code == country)?, part(rest, &industries)?))
        };
        let unknown = |side: &str, label: &str| {
            Error::input(format!(
                "the {side} \"{}\" is no industry or use of the OECD's or WIOD's layout",
                text::shorten(label, 40)
            ))
        };
        let column = |label: &String| match locate(label, purchaser) {
            None if !is_total(label) => Err(unknown("column", label)),
            index => Ok(index),
        };
        let columns: Vec<_> = wide.columns.iter().map(column).collect::<Result<_>>()?;

        let mut table = Self::empty(&codes, industries.clone());
        let mut stated = vec![vec![Stated::default(); industries.len()]; codes.len()];
        let is_whole = wide.values.iter().flatten().all(|value| value.fract() == 0.0);
        let rounding = if is_whole { 0.5 * columns.len() as f64 } else { 0.0 };
        for (label, values) in
            wide.rows.iter().zip(&wide.values).filter(|(label, _)| !is_total(label))
        {
            let cells = columns.iter().zip(values);
            let uses = cells
                .clone()
                .filter_map(|(column, &value)| column.map(|(buyer, by)| (buyer, by, value)));
            let name = label.to_uppercase();
            if let Some((seller, good)) = locate(label, industry) {
                stated[seller][good].rounding += rounding;
                stated[seller][good].output += cells
                    .filter(|(column, _)| column.is_none())
                    .map(|(_, value)| value)
                    .sum::<f64>();
                for (buyer, by, value) in uses {
                    table.economies[seller].sold[good][buyer] += value;
                    table.economies[buyer].bought[good][by] += value;
                }
            } else if name.ends_with("TLS") || name.ends_with("TAXSUB") {
                uses.for_each(|(buyer, by, value)| table.economies[buyer].taxes[by] += value);
            } else if ["VA", "VALU"].contains(&name.as_str()) {
                for (buyer, by, value) in uses.filter(|&(_, by, _)| by >= Purchaser::FIRST_INDUSTRY)
                {
                    table.economies[buyer].value_added[by - Purchaser::FIRST_INDUSTRY] += value;
                }
            } else {
                return Err(unknown("row", label));
            }
        }
        table.balance(&stated).map(|()| table)
    }

    /// Lets value added absorb rounding, and refuses gaps that are more than that.
    fn balance(&mut self, stated_output: &[Vec<Stated>]) -> Result<()> {
        let world: f64 = self.economies.iter().flat_map(|economy| &economy.sold).flatten().sum();
        let has_value_added = self
            .economies
            .iter()
            .any(|economy| economy.value_added.iter().any(|&value| value != 0.0));
        let mut largest: f64 = 0.0;
        for (economy, stated) in self.economies.iter_mut().zip(stated_output) {
            for (index, Industry { key: name, .. }) in self.industries.iter().enumerate() {
                let (sales, purchases) = (economy.output(index), economy.purchases(index));
                let (other, what) = if has_value_added {
                    (purchases + economy.value_added[index], "its costs are")
                } else if stated[index].output == 0.0 {
                    (sales, "")
                } else {
                    (stated[index].output, "its stated output is")
                };
                // Rounding each cell weighs more on a small sector.
                let tolerated = (1e-5 * world)
                    .clamp(0.01 * sales.abs(), 0.1 * sales.abs())
                    .max(1e-6 * world)
                    .max(stated[index].rounding);
                if (sales - other).abs() > tolerated {
                    let (code, sales, other) =
                        (economy.code.to_lowercase(), grouped(sales, 0), grouped(other, 0));
                    return Err(Error::input(format!(
                        "the table does not balance: {name} in {code} sells {sales}, but {what} {other}"
                    )));
                }
                largest = largest.max((sales - other).abs());
                economy.value_added[index] = sales - purchases;
            }
        }
        if !has_value_added {
            self.remarks
                .push("The table has no value added, so it is taken as sales less inputs.".into());
        }
        self.remarks.push(format!(
            "Value added absorbs the table's rounding gaps, the largest being {} million.",
            grouped(largest, 2)
        ));
        Ok(())
    }
}

impl Economy {
    /// A row of `data/world-2019.csv`, whose purchasers are 20 sections and three final uses.
    fn add_built_in(&mut self, kind: &str, section: usize, values: &str) {
        let values = packed::numbers(values).flatten().enumerate();
        let finals = [Purchaser::HOUSEHOLDS, Purchaser::INVESTMENT, Purchaser::ABROAD];
        let industry = |index: usize| index.min(SIZE - 1);
        let by = |index: usize| {
            index
                .checked_sub(20)
                .map_or(Purchaser::FIRST_INDUSTRY + industry(index), |use_| finals[use_])
        };
        for (index, value) in values {
            *match kind {
                "sold" => &mut self.sold[section][index],
                "bought" => &mut self.bought[section][by(index)],
                "taxes" => &mut self.taxes[by(index)],
                _ => &mut self.value_added[industry(index)],
            } += value;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn industry_codes_of_each_layout_find_their_section() {
        let codes = [
            ("C17_18", "manufacturing"),
            ("01T03", "agriculture"),
            ("D", "energy"),
            ("D41T43", "construction"),
            ("c22", "hospitality"),
            ("T", "other-services"),
        ];
        for (code, key) in codes {
            assert_eq!(SECTIONS[section(code).unwrap()].0, key);
        }
        assert_eq!(section("TAXSUB"), None);
    }
}
