//! What was done to a published SAM, in notices and in tables.

use super::calibration::Calibration;
use super::published::Published;
use crate::notice::Notice;
use crate::sheet::{Cell, Sheet};
use crate::text;
use crate::units::{grouped, rounded};

pub fn notices(published: &Published, model: &Calibration) -> Vec<Notice> {
    let folded = format!(
        "The SAM's {} accounts were folded into 18. The tables \"folds\" and \"accounts\" show how (T, or --table).",
        published.accounts.len()
    );
    let borrowed = "Unless you set them, trend growth, relative wages, elasticities and the distance to the frontier are South Africa's. The defaults give balanced growth, which is no forecast.";
    let notes = [Some(folded), balancing(published), Some(borrowed.into())];
    notes.into_iter().flatten().map(Notice::note).chain(creditor(published, model)).collect()
}

fn balancing(published: &Published) -> Option<String> {
    let (account, gap) = &published.balancing.largest_gap;
    (published.balancing.accounts_off > 0).then(|| {
        format!(
            "Rounding left {} off balance, {account} the most, by {}. Scaling closed the gaps, and changed no cell by more than {}.",
            text::count(published.balancing.accounts_off, "account"),
            rounded(*gap, 4),
            rounded(published.balancing.largest_change, 4),
        )
    })
}

/// On a balanced path, only assets abroad can pay for a lasting deficit.
fn creditor(published: &Published, model: &Calibration) -> Option<Notice> {
    let deficit: f64 = model.traded.iter().map(|good| good.imports - good.exports).sum();
    (model.debt < -0.05 * model.gdp && published.folded.income_paid_abroad >= 0.0).then(|| {
        Notice::warning(format!(
            "Balanced growth reads the trade deficit beyond transfers as income on foreign assets of {:.0}% of GDP, which the SAM does not show. With foreign_transfers of {:.1} there are none.",
            -100.0 * model.debt / model.gdp,
            100.0 * deficit / model.gdp,
        ))
    })
}

/// Amounts are in the file's own unit, to be checked against it.
pub fn folds(published: &Published) -> Sheet {
    let row = |(what, thousands): (&str, f64)| {
        let shown = |value: f64| Cell::Shown(value, grouped(value, 2));
        vec![what.into(), shown(1e3 * thousands), shown(100.0 * thousands / published.gdp)]
    };
    let totals = [
        ("GDP at factor cost, as published", published.gdp),
        ("GDP at factor cost, balanced and folded", published.folded.sam.gdp()),
        ("Largest gap in an account", published.balancing.largest_gap.1 / 1e3),
        ("Largest change to a cell", published.balancing.largest_change / 1e3),
    ];
    let mut folds = published.folded.folds.clone();
    folds.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
    Sheet::new(["what", "amount", "percent_of_gdp"], totals.into_iter().chain(folds).map(row))
}

/// In the layout of `sam_accounts`.
pub fn accounts(published: &Published) -> Sheet {
    let rows = published.accounts.iter();
    let rows = rows.map(|(code, role)| vec![code.as_str().into(), role.name().into()]);
    Sheet::new(["account", "role"], rows)
}
