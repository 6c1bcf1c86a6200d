//! From a model's own record of each year to its results.

use rayon::prelude::*;

use crate::inputs::Inputs;
use crate::results::{Region, Results, Series};

/// A series, and how to read its value from a model's own record of a year.
pub struct Column<Year>(pub Series, pub fn(&[Year], &mut [f64]));

/// `series!(series, |year| value)`. The loop over the years is made here, so that the compiler
/// can inline the reading: a call for each cell was a quarter of the convergence model's time.
macro_rules! series {
    ($series:expr, $read:expr $(,)?) => {
        Column($series, |years, cells| Column::fill(years, cells, $read))
    };
}
pub(super) use series;

impl<Year> Column<Year> {
    pub fn fill(years: &[Year], cells: &mut [f64], read: impl Fn(&Year) -> f64) {
        cells.iter_mut().zip(years).for_each(|(cell, year)| *cell = read(year));
    }

    pub fn series(columns: &'static [Self]) -> Vec<&'static Series> {
        columns.iter().map(|column| &column.0).collect()
    }

    /// The results of each region's years.
    pub fn record(
        columns: &'static [Self],
        inputs: &Inputs,
        regions: Vec<(Region, Vec<Year>)>,
    ) -> Results
    where
        Year: Send + Sync,
    {
        let write = |(cells, (_, years)): (&mut [f64], &(Region, Vec<Year>))| {
            for (column, cells) in columns.iter().zip(cells.chunks_mut(years.len())) {
                column.1(years, cells);
            }
        };
        // One block, because the allocator hands many small ones back to the system between runs.
        let per_region = columns.len() * inputs.years().count();
        let mut values = vec![0.0; regions.len() * per_region];
        // One region is not worth starting threads for.
        if regions.len() == 1 {
            values.chunks_mut(per_region).zip(&regions).for_each(write);
        } else {
            values.par_chunks_mut(per_region).zip(&regions).for_each(write);
        }
        let regions = regions.into_iter().map(|(region, _)| region).collect();
        Results::new(inputs.years(), regions, Self::series(columns), values)
    }
}
