//! One series of one region.

/// One series of one region over the years.
#[derive(Clone, Copy)]
pub struct Track<'a> {
    pub(super) first_year: i32,
    pub(super) values: &'a [f64],
}

impl<'a> Track<'a> {
    pub const EMPTY: Self = Self { first_year: 0, values: &[] };

    pub fn at(self, year: i32) -> Option<f64> {
        let index = usize::try_from(year.checked_sub(self.first_year)?).ok()?;
        self.values.get(index).copied().filter(|value| value.is_finite())
    }

    /// The years that have a value.
    pub fn points(self) -> impl DoubleEndedIterator<Item = (i32, f64)> + 'a {
        let dated = move |(index, &value): (usize, &f64)| (self.first_year + index as i32, value);
        self.values.iter().enumerate().map(dated).filter(|(_, value)| value.is_finite())
    }

    pub fn first(self) -> Option<(i32, f64)> {
        self.points().next()
    }

    pub fn last(self) -> Option<(i32, f64)> {
        self.points().next_back()
    }

    /// The first year in which the value is `times` its first value, or more.
    pub fn year_multiplied(self, times: f64) -> Option<i32> {
        let (_, start) = self.first()?;
        self.points().find(|&(_, value)| value >= times * start).map(|(year, _)| year)
    }

    /// The steady yearly rate, in percent, that leads from the first value to the last.
    pub fn compound_growth(self) -> Option<f64> {
        let ((from, start), (to, end)) = (self.first()?, self.last()?);
        (to > from).then(|| 100.0 * ((end / start).powf(1.0 / f64::from(to - from)) - 1.0))
    }
}

/// Whether two results differ by no more than a solver's tolerance can explain.
pub fn same_number(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-7 * (a.abs() + 0.1)
}
