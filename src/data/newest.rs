//! Which of several series of one country and indicator to take.

use super::{Definition, History, Provenance};

impl Provenance {
    /// Whether the two measure the same thing, so that the newer can take the other's place.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        let meaning = |of: &Self| {
            let changes_meaning = |definition: &&Definition| {
                matches!(definition, Definition::Poverty(_) | Definition::PresentValue)
            };
            of.definition.as_ref().filter(changes_meaning).cloned()
        };
        meaning(self) == meaning(other)
    }
}

impl History {
    /// How near to `year` its outturns reach. One from up to `years_after` later counts as of that year.
    pub(super) fn currency(&self, year: i32, years_after: i32) -> Option<i32> {
        let until = (year + years_after).min(self.provenance.forecast_after.unwrap_or(i32::MAX));
        let &(last, _) = self.within(i32::MIN..=until).last()?;
        Some(last.min(year))
    }

    /// `other`, with this history's own years in place of its.
    pub(super) fn laid_over(&self, other: &Self) -> Self {
        let others = other.points.iter().filter(|(year, _)| self.at(*year).is_none());
        let mut points: Vec<(i32, f64)> = self.points.iter().chain(others).copied().collect();
        points.sort_by_key(|point| point.0);
        let gaps_from =
            (points.len() > self.points.len()).then(|| Box::new(other.provenance.clone()));
        Self {
            provenance: Provenance { gaps_from, ..self.provenance.clone() },
            points,
            planned: self.planned,
        }
    }
}
