//! The social accounting matrix. Rows receive and columns pay, in millions.

use super::indexes::CAPITALIST;
use crate::data::delimited;
use crate::error::{Error, Result};
use crate::sheet::{Cell, Sheet};
use crate::{text, units};

/// The first of the three activities, commodities, kinds of labor and households.
pub const ACTIVITY: usize = 0;
pub const COMMODITY: usize = 3;
pub const LABOR: usize = 6;
pub const LAND: usize = 9;
pub const CAPITAL: usize = 10;
pub const HOUSEHOLD: usize = 11;
pub const TARIFFS: usize = 14;
pub const SALES_TAXES: usize = 15;
pub const SAVING: usize = 16;
pub const WORLD: usize = 17;

const ACCOUNTS: [&str; 18] = [
    "act_traditional",
    "act_modern",
    "act_services",
    "com_traditional",
    "com_modern",
    "com_services",
    "unskilled",
    "semi_skilled",
    "skilled",
    "land",
    "capital",
    "hh_poor",
    "hh_rich",
    "hh_capitalist",
    "import_tariffs",
    "sales_taxes",
    "saving_investment",
    "rest_of_world",
];

const ACCOUNT_NAMES: [&str; ACCOUNTS.len()] = [
    "Traditional activity",
    "Modern activity",
    "Service activity",
    "Traditional goods",
    "Modern goods",
    "Services",
    "Unskilled",
    "Semi-skilled",
    "Skilled",
    "Land",
    "Capital",
    "Poor households",
    "Rich households",
    "Capitalists",
    "Import tariffs",
    "Sales taxes",
    "Saving, investment",
    "Rest of the world",
];

pub fn account_name(key: &str) -> Option<&'static str> {
    Some(ACCOUNT_NAMES[ACCOUNTS.iter().position(|account| *account == key)?])
}

/// An account, and what it and the next ones receive.
type Payments = (usize, &'static [f64]);

/// The paper's Appendix Table 1, for 1998: each account, and what it pays to which others.
const SOUTH_AFRICA: &[(usize, &[Payments])] = &[
    (
        ACTIVITY,
        &[
            (COMMODITY, &[182_706., 164_071., 0.]),
            (LABOR, &[56_896., 37_699., 22_276.]),
            (LAND, &[30_000.]),
            (CAPITAL, &[61_193.]),
            (SALES_TAXES, &[2_830.]),
        ],
    ),
    (
        ACTIVITY + 1,
        &[
            (COMMODITY, &[125_330., 294_073., 167.]),
            (LABOR, &[25_291., 77_551., 47_517.]),
            (CAPITAL, &[185_206.]),
            (SALES_TAXES, &[7_479.]),
        ],
    ),
    (
        ACTIVITY + 2,
        &[
            (COMMODITY, &[5_106., 26_404., 10_494.]),
            (LABOR, &[52_590., 42_057., 9_886.]),
            (CAPITAL, &[50_186.]),
            (SALES_TAXES, &[708.]),
        ],
    ),
    (COMMODITY, &[(ACTIVITY, &[446_541.]), (TARIFFS, &[2_234.]), (WORLD, &[41_159.])]),
    (COMMODITY + 1, &[(ACTIVITY + 1, &[683_580.]), (TARIFFS, &[4_408.]), (WORLD, &[140_441.])]),
    (COMMODITY + 2, &[(ACTIVITY + 2, &[197_431.])]),
    (LABOR, &[(HOUSEHOLD, &[134_777.])]),
    (LABOR + 1, &[(HOUSEHOLD + 1, &[157_307.])]),
    (LABOR + 2, &[(HOUSEHOLD + 1, &[79_679.])]),
    (LAND, &[(HOUSEHOLD + 2, &[30_000.])]),
    (CAPITAL, &[(HOUSEHOLD + 2, &[296_585.])]),
    (HOUSEHOLD, &[(COMMODITY, &[71_829., 13_813., 52_490.])]),
    (HOUSEHOLD + 1, &[(COMMODITY, &[21_628., 130_100., 91_262.])]),
    (HOUSEHOLD + 2, &[(COMMODITY, &[53_070., 116_753., 42_450.]), (SAVING, &[114_048.])]),
    (TARIFFS, &[(HOUSEHOLD, &[1_262., 2_258., 3_122.])]),
    (SALES_TAXES, &[(HOUSEHOLD, &[2_093., 3_746., 5_178.])]),
    (SAVING, &[(COMMODITY, &[30_265., 83_215., 568.])]),
    (WORLD, &[(ACTIVITY, &[111_130., 79_034.]), (HOUSEHOLD + 2, &[-8_564.])]),
];

/// A gap this small, relative to the account, is rounding in the file.
const BALANCE_TOLERANCE: f64 = 1e-6;

/// By the account that receives, then the one that pays.
pub type Cells = [[f64; 18]; 18];

#[derive(Clone)]
pub struct Sam {
    cells: Cells,
    /// The largest change to a cell that it took to undo the rounding of a file.
    pub adjustment: f64,
}

/// One cell of a SAM.
struct Flow {
    to: usize,
    by: usize,
    value: f64,
}

/// The flows that the model has an equation for, with South Africa's values.
fn flows() -> impl Iterator<Item = Flow> {
    SOUTH_AFRICA.iter().flat_map(|&(by, payments)| {
        payments.iter().flat_map(move |&(first, values)| {
            (first..).zip(values).map(move |(to, &value)| Flow { to, by, value })
        })
    })
}

impl Sam {
    pub fn south_africa() -> Self {
        let mut cells = [[0.0; 18]; 18];
        for flow in flows() {
            cells[flow.to][flow.by] = flow.value;
        }
        Self { cells, adjustment: 0.0 }
    }

    pub fn from_cells(cells: Cells) -> Result<Self> {
        let sam = Self { cells, adjustment: 0.0 };
        sam.check_shape().and_then(|()| sam.check_balance()).map_err(|e| e.at("once folded"))?;
        Ok(sam)
    }

    pub fn times(&self, factor: f64) -> Self {
        Self { cells: self.cells.map(|row| row.map(|cell| cell * factor)), ..*self }
    }

    /// At factor cost, in billions.
    pub fn gdp(&self) -> f64 {
        (LABOR..=CAPITAL).map(|factor| self.total(factor)).sum()
    }

    /// Tariff revenue over imports.
    pub fn mean_tariff(&self) -> f64 {
        self.total(TARIFFS) / (0..3).map(|good| self.paid(WORLD, COMMODITY + good)).sum::<f64>()
    }

    /// Whether a file names the model's own accounts.
    pub fn is_layout_of(text: &str) -> bool {
        let start = text.lines().take(60).flat_map(|line| line.split([',', ';', '\t', '|']));
        start.map(text::slug).any(|cell| cell.contains("act-traditional"))
    }

    /// In billions.
    pub fn paid(&self, to: usize, by: usize) -> f64 {
        self.cells[to][by] / 1e3
    }

    /// What an account pays in all, in billions.
    pub fn total(&self, account: usize) -> f64 {
        (0..ACCOUNTS.len()).map(|to| self.paid(to, account)).sum()
    }

    /// Reads a square table with the same accounts, in any order. An empty cell is zero.
    pub fn parse(text: &str) -> Result<Self> {
        let table = delimited::Labelled::parse(text, |name| account_index(name).is_ok())?;
        let accounts_of = |names: &[String], side: &str| -> Result<Vec<usize>> {
            let indexes: Vec<usize> =
                names.iter().map(|name| account_index(name)).collect::<Result<_>>()?;
            match (0..ACCOUNTS.len())
                .find(|account| indexes.iter().filter(|index| *index == account).count() != 1)
            {
                Some(account) => Err(Error::input(format!(
                    "the SAM needs exactly one {side} named {}",
                    ACCOUNTS[account]
                ))),
                None => Ok(indexes),
            }
        };
        let table = table.without(|name| text::slug(name).starts_with("total"));
        let rows = accounts_of(&table.rows, "row")?;
        let columns = accounts_of(&table.columns, "column")?;
        let mut sam = Self { cells: [[0.0; 18]; 18], adjustment: 0.0 };
        for (&row, values) in rows.iter().zip(&table.values) {
            columns.iter().zip(values).for_each(|(&column, &value)| sam.cells[row][column] = value);
        }
        if sam.check_balance().is_err() && sam.is_off_by_rounding() {
            sam.balance();
        }
        sam.check_balance()?;
        sam.check_shape()?;
        Ok(sam)
    }

    /// Whether all cells are whole numbers, and half a unit in each could explain every gap.
    fn is_off_by_rounding(&self) -> bool {
        let is_explained = |account: usize| {
            let (row, column) = (self.cells[account], self.cells.map(|row| row[account]));
            let filled = row.iter().chain(&column).filter(|cell| **cell != 0.0).count();
            (row.iter().sum::<f64>() - column.iter().sum::<f64>()).abs() <= 0.5 * filled as f64
        };
        self.cells.as_flattened().iter().all(|cell| cell.fract() == 0.0)
            && (0..ACCOUNTS.len()).all(is_explained)
    }

    /// Scales each account's receipts and payments toward each other in turn, until they meet.
    fn balance(&mut self) {
        const ROUNDS: usize = 500;
        let rounded = self.cells;
        for account in (0..ACCOUNTS.len()).cycle().take(ROUNDS * ACCOUNTS.len()) {
            let scale =
                (1e3 * self.total(account) / self.cells[account].iter().sum::<f64>()).sqrt();
            if scale.is_normal() {
                self.cells[account].iter_mut().for_each(|cell| *cell *= scale);
                self.cells.iter_mut().for_each(|row| row[account] /= scale);
            }
        }
        let changes = self.cells.as_flattened().iter().zip(rounded.as_flattened());
        self.adjustment = changes.map(|(new, old)| (new - old).abs()).fold(0.0, f64::max);
    }

    fn check_balance(&self) -> Result<()> {
        let imbalance = |(account, name): (usize, &&str)| {
            let receives: f64 = self.cells[account].iter().sum();
            let pays = 1e3 * self.total(account);
            let gap = units::rounded(receives - pays, 6);
            let side = if gap > 0.0 { "more" } else { "less" };
            (gap.abs() > BALANCE_TOLERANCE * pays.abs())
                .then(|| format!("{name} receives {} {side} than it pays", gap.abs()))
        };
        let gaps = text::list(ACCOUNTS.iter().enumerate().filter_map(imbalance).take(4), "and");
        if gaps.is_empty() {
            Ok(())
        } else {
            Err(Error::input(format!("the SAM does not balance: {gaps}")))
        }
    }

    /// A flow that the model has no equation for would break Walras' law.
    fn check_shape(&self) -> Result<()> {
        for (row, column) in
            (0..ACCOUNTS.len()).flat_map(|row| (0..ACCOUNTS.len()).map(move |column| (row, column)))
        {
            let value = self.cells[row][column];
            let known = flows().any(|flow| flow.to == row && flow.by == column);
            let signed = (row, column) == (HOUSEHOLD + CAPITALIST, WORLD)
                || [row, column].contains(&SALES_TAXES);
            let vital = row == CAPITAL || (row < COMMODITY && column != WORLD) || row == WORLD;
            let fault = if !known && value != 0.0 {
                "must be 0, since the model has no such flow"
            } else if known && vital && value <= 0.0 {
                "must be above 0"
            } else if known && !signed && value < 0.0 {
                "cannot be negative"
            } else {
                continue;
            };
            return Err(Error::input(format!(
                "what {} pays to {} {fault}",
                ACCOUNTS[column], ACCOUNTS[row]
            )));
        }
        self.check_labor()
    }

    /// A cell of wages may be empty, but not all those of a sector or of a kind of labor.
    fn check_labor(&self) -> Result<()> {
        let wages = |kind: usize, sector: usize| self.cells[LABOR + kind][ACTIVITY + sector];
        let idle = (0..3).find(|&kind| (0..3).all(|sector| wages(kind, sector) == 0.0));
        let unstaffed = (0..3).find(|&sector| (0..3).all(|kind| wages(kind, sector) == 0.0));
        match idle.map(|kind| LABOR + kind).or(unstaffed.map(|sector| ACTIVITY + sector)) {
            Some(account) => Err(Error::input(format!(
                "{} has no wages, which the model needs",
                ACCOUNTS[account]
            ))),
            None => Ok(()),
        }
    }

    /// In the layout that [`Sam::parse`] reads.
    pub fn sheet(&self) -> Sheet {
        let row = |(name, cells): (&&str, &[f64; 18])| {
            std::iter::once((*name).into())
                .chain(cells.map(|paid| Cell::rounded(paid, 0)))
                .collect()
        };
        Sheet::new(
            std::iter::once("account").chain(ACCOUNTS),
            ACCOUNTS.iter().zip(&self.cells).map(row),
        )
    }
}

fn account_index(name: &str) -> Result<usize> {
    let index = ACCOUNTS.iter().position(|account| text::slug(account) == text::slug(name));
    index.ok_or_else(|| {
        Error::input(text::unknown(
            "account",
            name,
            ACCOUNTS,
            "`growthpath run --model ramsey --table sam --format csv` prints a SAM to copy",
        ))
    })
}
