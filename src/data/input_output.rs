//! Inter-country input-output tables: the built-in one, and the OECD's and WIOD's wide layouts.

use crate::data::delimited::Labelled;
use crate::error::{Error, Result};
use crate::text;
use crate::units::grouped;

/// The sections of ISIC Rev. 4, with R, S and T as one: the key, and the last division in it.
pub const SECTIONS: [(&str, u32); 18] = [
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

/// Who buys. The industries come first, in the order of the sections.
pub struct Purchaser;

impl Purchaser {
    /// With the government's consumption too, in a table that does not set that apart.
    pub const HOUSEHOLDS: usize = SIZE;
    pub const GOVERNMENT: usize = SIZE + 1;
    pub const INVESTMENT: usize = SIZE + 2;
    /// Residents' purchases abroad.
    pub const ABROAD: usize = SIZE + 3;
    const COUNT: usize = SIZE + 4;
}

/// One country's part of a table, at basic prices, in millions.
#[derive(Clone)]
pub struct Economy {
    /// An ISO code in capitals, or ROW.
    pub code: String,
    /// By section, then by the country that buys.
    pub sold: [Vec<f64>; SIZE],
    /// By section, from anywhere, then by purchaser.
    pub bought: [[f64; Purchaser::COUNT]; SIZE],
    /// On products, net, by purchaser.
    pub taxes: [f64; Purchaser::COUNT],
    pub value_added: [f64; SIZE],
}

pub struct InputOutput {
    pub economies: Vec<Economy>,
    /// What a reader should know of how it was read.
    pub remarks: Vec<String>,
}

impl Economy {
    pub fn output(&self, section: usize) -> f64 {
        self.sold[section].iter().sum()
    }

    /// Inputs and the taxes on them.
    pub fn purchases(&self, purchaser: usize) -> f64 {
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

fn purchaser(code: &str) -> Option<usize> {
    match code.to_uppercase().as_str() {
        "HFCE" | "NPISH" | "CONS" | "CONS_H" | "CONS_NP" => Some(Purchaser::HOUSEHOLDS),
        "GGFC" | "CONS_G" => Some(Purchaser::GOVERNMENT),
        "GFCF" | "GCF" | "INVNT" | "INVEN" => Some(Purchaser::INVESTMENT),
        "DPABR" | "P33" => Some(Purchaser::ABROAD),
        _ => section(code),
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
    fn empty(codes: &[String]) -> Self {
        let economy = |code: &String| Economy {
            code: code.clone(),
            sold: std::array::from_fn(|_| vec![0.0; codes.len()]),
            bought: Default::default(),
            taxes: Default::default(),
            value_added: Default::default(),
        };
        Self { economies: codes.iter().map(economy).collect(), remarks: Vec::new() }
    }

    /// From the summed form in which a vintage holds its table.
    pub(super) fn from_summed(text: &str) -> Self {
        let rows: Vec<Vec<&str>> =
            text.lines().skip(1).map(|line| line.split(',').collect()).collect();
        let mut codes: Vec<String> = rows.iter().map(|row| row[1].into()).collect();
        codes.dedup();
        let mut table = Self::empty(&codes);
        for (economy, rows) in table.economies.iter_mut().zip(rows.chunk_by(|a, b| a[1] == b[1])) {
            for row in rows {
                economy.add_built_in(row[0], section(row[2]).unwrap_or(0), row[3]);
            }
        }
        table
    }

    /// Reads a table with a row and a column for each country's industry, labelled like `USA_C10`.
    pub fn parse(text: &str) -> Result<Self> {
        let wide = Labelled::parse(text, |label| split(label).is_some())?;
        let mut codes: Vec<String> = Vec::new();
        for (country, _) in wide.rows.iter().filter_map(|label| split(label)) {
            if !codes.contains(&country) {
                codes.push(country);
            }
        }
        let locate = |label: &str, part: fn(&str) -> Option<usize>| {
            let (country, rest) = split(label)?;
            Some((codes.iter().position(|code| *code == country)?, part(rest)?))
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

        let mut table = Self::empty(&codes);
        let mut stated = vec![[0.0; SIZE]; codes.len()];
        for (label, values) in
            wide.rows.iter().zip(&wide.values).filter(|(label, _)| !is_total(label))
        {
            let cells = columns.iter().zip(values);
            let uses = cells
                .clone()
                .filter_map(|(column, &value)| column.map(|(buyer, by)| (buyer, by, value)));
            let name = label.to_uppercase();
            if let Some((seller, good)) = locate(label, section) {
                stated[seller][good] += cells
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
                uses.filter(|use_| use_.1 < SIZE)
                    .for_each(|(buyer, by, value)| table.economies[buyer].value_added[by] += value);
            } else {
                return Err(unknown("row", label));
            }
        }
        table.balance(&stated).map(|()| table)
    }

    /// Lets value added absorb rounding, and refuses gaps that are more than that.
    fn balance(&mut self, stated_output: &[[f64; SIZE]]) -> Result<()> {
        let world: f64 = self.economies.iter().flat_map(|e| (0..SIZE).map(|s| e.output(s))).sum();
        let has_value_added = self
            .economies
            .iter()
            .any(|economy| economy.value_added.iter().any(|&value| value != 0.0));
        let mut largest: f64 = 0.0;
        for (economy, stated) in self.economies.iter_mut().zip(stated_output) {
            for (section, (name, _)) in SECTIONS.iter().enumerate() {
                let (sales, purchases) = (economy.output(section), economy.purchases(section));
                let (other, what) = if has_value_added {
                    (purchases + economy.value_added[section], "its costs are")
                } else if stated[section] == 0.0 {
                    (sales, "")
                } else {
                    (stated[section], "its stated output is")
                };
                // Rounding each cell weighs more on a small sector.
                let tolerated =
                    (1e-5 * world).clamp(0.01 * sales.abs(), 0.1 * sales.abs()).max(1e-6 * world);
                if (sales - other).abs() > tolerated {
                    let (code, sales, other) =
                        (economy.code.to_lowercase(), grouped(sales, 0), grouped(other, 0));
                    return Err(Error::input(format!(
                        "the table does not balance: {name} in {code} sells {sales}, but {what} {other}"
                    )));
                }
                largest = largest.max((sales - other).abs());
                economy.value_added[section] = sales - purchases;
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
        let values = values.split(' ').filter_map(|value| value.parse::<f64>().ok()).enumerate();
        let finals = [Purchaser::HOUSEHOLDS, Purchaser::INVESTMENT, Purchaser::ABROAD];
        let by =
            |index: usize| index.checked_sub(20).map_or(index.min(SIZE - 1), |use_| finals[use_]);
        for (index, value) in values {
            *match kind {
                "sold" => &mut self.sold[section][index],
                "bought" => &mut self.bought[section][by(index)],
                "taxes" => &mut self.taxes[by(index)],
                _ => &mut self.value_added[by(index)],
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
