//! Units, and how numbers in them are shown.

/// How two values of a series are compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gap {
    /// As a percentage of the baseline.
    Percent,
    /// In percentage points.
    Points,
    /// As a plain difference.
    Plain,
}

/// How the yearly values of a period become one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OverPeriod {
    Compound,
    Mean,
    Last,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unit {
    /// In full, for titles and help: "% of GDP".
    pub name: &'static str,
    /// Beside a number or a label: "%".
    pub short: &'static str,
    pub decimals: usize,
    pub gap: Gap,
    pub over_period: OverPeriod,
    /// For money in a run's own currency: what stands before the currency's name, such as "billion ".
    pub scale_of_money: Option<&'static str>,
    /// For classes that are numbered from 1: each one's name, in full and in brief.
    pub names: &'static [(&'static str, &'static str)],
}

impl Unit {
    pub const NONE: Self = Self::plain("", 2);
    pub const YEAR: Self = Self::plain("year", 0);
    pub const RATIO: Self = Self::plain("ratio", 2);
    pub const GINI: Self = Self::plain("0 to 100", 1);
    pub const CELSIUS: Self = Self { short: "°C", ..Self::plain("°C", 2) };
    pub const INCOME_GROUP: Self = Self {
        names: &[
            ("low", "low"),
            ("lower-middle", "lo-mid"),
            ("upper-middle", "up-mid"),
            ("high", "high"),
        ],
        ..Self::plain("1 low to 4 high", 0)
    };
    pub const PERCENT: Self = Self::percent("%", 1);
    pub const GROWTH: Self =
        Self { over_period: OverPeriod::Compound, ..Self::percent("% a year", 2) };
    pub const OF_GDP: Self = Self::percent("% of GDP", 1);
    pub const OF_PEOPLE: Self = Self::percent("% of people", 1);
    pub const POINTS: Self = Self { short: "pt", ..Self::percent("points", 2) };
    pub const DOLLARS: Self = Self::level("constant $", "$", 0).of_money("");
    pub const BILLIONS: Self = Self::level("billion constant $", "$bn", 1).of_money("billion ");
    pub const MILLIONS: Self = Self::level("million", "m", 1);

    pub const fn percent(name: &'static str, decimals: usize) -> Self {
        Self {
            short: "%",
            gap: Gap::Points,
            over_period: OverPeriod::Mean,
            ..Self::plain(name, decimals)
        }
    }

    pub const fn level(name: &'static str, short: &'static str, decimals: usize) -> Self {
        Self { short, gap: Gap::Percent, ..Self::plain(name, decimals) }
    }

    pub const fn plain(name: &'static str, decimals: usize) -> Self {
        Self {
            name,
            short: "",
            decimals,
            gap: Gap::Plain,
            over_period: OverPeriod::Last,
            scale_of_money: None,
            names: &[],
        }
    }

    pub const fn of_money(self, scale: &'static str) -> Self {
        Self { scale_of_money: Some(scale), ..self }
    }

    /// Its name in full, where money is in this currency.
    pub fn name_in(self, currency: &str) -> String {
        let name = if self.names.is_empty() { self.name } else { "" };
        self.scale_of_money.map_or(name.into(), |scale| format!("{scale}{currency}"))
    }

    /// Those of the nearest class, if its values are classes.
    pub fn names_of(self, value: f64) -> Option<(&'static str, &'static str)> {
        self.names.get((value.round() as usize).checked_sub(1)?).copied()
    }

    /// As [`Self::show`], for a narrow column.
    pub fn show_briefly(self, value: f64) -> String {
        self.names_of(value).map_or_else(|| self.show(value), |(_, brief)| brief.into())
    }

    /// A value as tables show it, without its unit.
    pub fn show(self, value: f64) -> String {
        if let Some((name, _)) = self.names_of(value) {
            return name.into();
        }
        let size = value.abs();
        let decimals = match self.gap {
            _ if size >= 1000.0 => 0,
            // A small country's population is not "0.0".
            Gap::Percent if size < 1.0 && size > 0.0 => self.decimals.max(3),
            Gap::Percent if size < 10.0 => self.decimals.max(2),
            _ => self.decimals,
        };
        match size {
            1e12.. => format!("{value:.1e}"),
            1e9.. => format!("{:.1}G", value / 1e9),
            1e6.. => format!("{:.2}M", value / 1e6),
            _ => grouped(value, decimals),
        }
    }

    /// A value with its unit, as in a sentence: "$5,695", "16.4%", "55.3m".
    pub fn say(self, value: f64) -> String {
        match self.short.strip_prefix('$') {
            Some(scale) => format!("${}{scale}", self.show(value)),
            None => format!("{}{}", self.show(value), self.short),
        }
    }

    /// How far `value` lies from `baseline`, measured as suits this unit.
    pub fn gap_between(self, value: f64, baseline: f64) -> Option<f64> {
        let gap = match self.gap {
            Gap::Percent if value != baseline => 100.0 * (value - baseline) / baseline.abs(),
            _ => value - baseline,
        };
        gap.is_finite().then_some(gap)
    }

    /// The least that a chart up to `top` should span, so that changes too small for a table to
    /// show are not blown up into a trend.
    pub fn least_range(self, top: f64) -> f64 {
        let shown = if self.gap == Gap::Percent { 1e-6 } else { 0.1f64.powi(self.decimals as i32) };
        (4.0 * shown).max(0.02 * top.abs())
    }

    /// With up to three more decimals, where that is what it takes to see the range.
    pub fn telling_apart(self, (low, high): (f64, f64)) -> Self {
        const LEAST_STEPS: f64 = 5.0;
        let shows = |&decimals: &usize| (high - low) * 10f64.powi(decimals as i32) >= LEAST_STEPS;
        let finer =
            (self.decimals..=self.decimals + 3).find(shows).filter(|_| self.names.is_empty());
        Self { decimals: finer.unwrap_or(self.decimals), ..self }
    }

    /// A difference with its sign, unless it shows as zero.
    pub fn show_signed(self, difference: f64) -> String {
        let number = if self.gap == Gap::Percent && self.decimals == 0 {
            grouped(difference, 0)
        } else {
            Self { names: &[], ..self }.show(difference)
        };
        let positive = difference > 0.0 && number.contains(|c| matches!(c, '1'..='9'));
        format!("{}{number}", if positive { "+" } else { "" })
    }

    /// A gap with its sign and measure: "+23.5%", "-4.4pt".
    pub fn show_gap(self, gap: f64) -> String {
        if !self.names.is_empty() {
            let way = if gap > 0.0 { "up" } else { "down" };
            return if gap == 0.0 { "same".into() } else { format!("{:.0} {way}", gap.abs()) };
        }
        let (unit, suffix) = match self.gap {
            Gap::Percent => (Self::PERCENT, "%"),
            Gap::Points => (self, "pt"),
            Gap::Plain => (self, ""),
        };
        unit.show_signed(gap) + suffix
    }
}

/// A number with commas between its thousands, and no minus sign on a rounded zero.
pub fn grouped(value: f64, decimals: usize) -> String {
    let digits = format!("{:.decimals$}", value.abs());
    let whole = digits.find('.').unwrap_or(digits.len());
    let negative = value < 0.0 && digits.contains(|c| matches!(c, '1'..='9'));
    let mut text = String::from(if negative { "-" } else { "" });
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && index < whole && (whole - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// The lowest and the highest, NaN aside.
pub fn ends(values: impl Iterator<Item = f64>) -> (f64, f64) {
    values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)))
}

/// `value` rounded to so many decimal places.
pub fn rounded(value: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals);
    // Adding zero turns -0 into 0.
    (value * scale).round() / scale + 0.0
}

/// The shortest text that reads back as exactly `value`.
pub fn exact(value: f64) -> String {
    if value == 0.0 || (1e-6..1e15).contains(&value.abs()) {
        (value + 0.0).to_string()
    } else {
        format!("{value:e}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_grouped_and_zero_has_no_sign() {
        assert_eq!(grouped(-123_456.78, 1), "-123,456.8");
        assert_eq!(grouped(999.96, 1), "1,000.0");
        assert_eq!(grouped(-0.004, 2), "0.00");
    }

    #[test]
    fn levels_differ_in_percent_and_rates_in_points() {
        let shown = |unit: Unit, a, b| unit.show_gap(unit.gap_between(a, b).unwrap());
        assert_eq!(shown(Unit::DOLLARS, 1500.0, 1200.0), "+25.0%");
        assert_eq!(shown(Unit::OF_GDP, 15.0, 20.0), "-5.0pt");
        assert_eq!(Unit::DOLLARS.gap_between(1.0, 0.0), None);
    }
}
