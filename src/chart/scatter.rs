//! Points on two axes.

use crate::units::ends;

#[derive(Clone, Default)]
pub struct Scatter {
    /// Across, and up.
    pub axes: [String; 2],
    pub points: Vec<(f64, f64)>,
    /// The points that stand out, such as the scenario itself.
    pub named: Vec<(String, (f64, f64))>,
    /// Whether to draw the line on which the two axes are equal.
    pub has_diagonal: bool,
    /// Whether each axis is a count, and so has no ticks between whole numbers.
    pub is_count: [bool; 2],
}

impl Scatter {
    pub fn marked(&self) -> impl Iterator<Item = (&str, (f64, f64))> {
        self.named.iter().map(|(name, point)| (name.as_str(), *point))
    }

    /// The lowest and the highest on one axis.
    pub fn range(&self, of: fn((f64, f64)) -> f64) -> (f64, f64) {
        ends(self.points.iter().copied().chain(self.marked().map(|(_, point)| point)).map(of))
    }

    /// The ends of the diagonal, as far as it lies between these values across and within the points' height.
    pub fn diagonal_between(&self, left: f64, right: f64) -> Option<[(f64, f64); 2]> {
        let (bottom, top) = self.range(|point| point.1);
        let (from, to) = (left.max(bottom), right.min(top));
        (self.has_diagonal && from < to).then_some([(from, from), (to, to)])
    }
}
