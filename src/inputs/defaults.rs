//! Finding the value of an input that the scenario leaves out.

use super::{Context, Fallback, Found, Input, Inputs, Kind, Mark, Value};
use crate::data::{Basis, Estimate, Facts, Implausible, IncomeGroup, Indicator, Publisher, Source};
use crate::units::rounded;
use crate::years::YearPath;

impl Context<'_> {
    /// The country's data as seen from the first year, if there is a country.
    pub fn facts(&self) -> Option<Facts> {
        self.inputs.facts()
    }

    /// Whose usual values stand in. Without a country, the lower-middle income group's.
    pub fn income_group(&self) -> IncomeGroup {
        self.facts().and_then(|facts| facts.income_group()).unwrap_or(IncomeGroup::LowerMiddle)
    }

    /// The default of another input, whatever the scenario gives for it and whether or not it applies.
    pub fn default_of(&self, key: &str) -> Option<Found> {
        let input = self.inputs.declaration(key)?;
        input.default(&Self { input, ..*self })
    }

    /// A path through those of `points` that are from the first year on, within the input's range.
    pub fn path_through(&self, points: impl IntoIterator<Item = (i32, f64)>) -> Option<Value> {
        let (first_year, input) = (self.inputs.first_year(), self.input);
        let ahead = points.into_iter().filter(|(year, _)| *year >= first_year);
        let tidy = |(year, value)| (year, rounded(value, 6).clamp(input.min, input.max));
        YearPath::through(ahead.map(tidy)).map(Value::Path)
    }
}

impl Input {
    pub fn default(&self, context: &Context) -> Option<Found> {
        self.planned(context).or_else(|| self.unplanned(context))
    }

    /// The path in a user's own sheet, if it reaches into the future.
    fn planned(&self, context: &Context) -> Option<Found> {
        let facts = context.facts().filter(|facts| self.kind == Kind::Path && !facts.blind)?;
        let (indicator, _) = self.data?;
        if facts.data.vintage.rules.ignores_plans_for.contains(&indicator) {
            return None;
        }
        let history = facts
            .latest_import(indicator)
            .filter(|history| history.provenance.publisher == Publisher::User)?;
        let ahead = history.planned && history.points.last()?.0 > facts.year;
        let possible =
            history.points.iter().all(|&(_, value)| (self.min..=self.max).contains(&value));
        let path =
            YearPath::through(history.points.iter().copied()).filter(|_| ahead && possible)?;
        let own = Found::new(Value::Path(path.clone()), Source::Series(history.provenance.clone()));
        Some(self.continued(&path, own.source.clone(), context).unwrap_or(own))
    }

    /// Years that have been observed are no plan, so the default's own path goes on from them.
    fn continued(&self, observed: &YearPath, source: Source, context: &Context) -> Option<Found> {
        let &(last, _) = observed.knots().last()?;
        context.inputs.data.vintage.rules.observed_until.filter(|&until| last <= until)?;
        let usual = self.unplanned(context)?;
        let Value::Path(path) = &usual.value else { return None };
        let later = path.knots().iter().filter(|(year, _)| *year > last);
        let path = YearPath::through(observed.knots().iter().chain(later).copied())?;
        let source =
            Source::derived(format!("observed to {last}, and then the default's path"), source);
        Some(Found { value: Value::Path(path), source, mark: usual.mark })
    }

    fn unplanned(&self, context: &Context) -> Option<Found> {
        match (self.fallback, self.kind) {
            (Fallback::None, Kind::Choice(choices)) => {
                Some(Found::new(Value::Text(choices.first()?.key.into()), Source::Setting))
            }
            (Fallback::None, _) => None,
            (Fallback::Setting(number), _) => {
                Some(Found::new(Value::Number(number), Source::Setting))
            }
            (Fallback::LatestYear, _) => {
                let year = context.inputs.data.vintage.latest_year;
                Some(Found::new(Value::Number(year.into()), Source::Setting))
            }
            (Fallback::Published(number), _) => {
                Some(Found::new(Value::Number(number), Source::Published("the paper".into())))
            }
            (Fallback::Cited(number, from), _) => {
                Some(Found::new(Value::Number(number), Source::Published(from.into())))
            }
            (Fallback::Recalled(number, from), _) => {
                Some(Found::new(Value::Number(number), Source::Recalled(from.into())).filled(true))
            }
            (Fallback::Assumed(number, why), _) => {
                let own =
                    self.own_figure(context).and_then(|_| self.usual_figure(context.facts()?));
                own.or_else(|| Some(self.assumption(number, why, context)))
            }
            (Fallback::Data, _) => self.usual_figure(context.facts()?),
            (Fallback::Rule(rule), _) => rule(context),
        }
    }

    fn assumption(&self, number: f64, why: &'static str, context: &Context) -> Found {
        let remedy =
            if self.awaits_update(context.inputs) { "; a data update would supply it" } else { "" };
        Found::new(Value::Number(number), Source::Assumed(format!("{why}{remedy}").into()))
            .filled(true)
    }

    pub(super) fn awaits_update(&self, inputs: &Inputs) -> bool {
        inputs.country.is_some()
            && inputs.data.lacks_update()
            && self.data.is_some_and(|(indicator, _)| indicator.awaits_update())
    }

    /// The figure on the usual basis, made credible if the vintage does so. What is in the user's
    /// own sheet, or was imported to replace, is never changed.
    pub fn usual_figure(&self, facts: Facts) -> Option<Found> {
        let ((indicator, basis), rules) = (self.data?, &facts.data.vintage.rules);
        let found = self.on_basis(basis, facts)?;
        let is_users = found
            .source
            .provenance()
            .is_some_and(|of| of.publisher == Publisher::User || of.replaces);
        let raw = found.value.at(0)?;
        if !is_users && (rules.is_break)(indicator, raw) {
            let group = facts.estimate(indicator, Basis::IncomeGroup, basis)?;
            let how = format!("its own {} comes from a break in the series", self.unit.say(raw));
            return Some(Estimate { source: Source::derived(how, group.source), ..group }.into());
        }
        let is_doubtful = matches!(found.mark, Mark::Doubtful(_));
        if !is_doubtful || is_users || rules.implausible == Implausible::UsedWithWarning {
            return Some(found);
        }
        let raw = Estimate { value: raw, source: found.source, filled: true };
        Some(raw.held_within(&(rules.credible)(indicator)).into())
    }

    /// The country's own figure, never its income group's.
    pub fn own_figure(&self, context: &Context) -> Option<Found> {
        let (facts, (indicator, basis)) = (context.facts()?, self.data?);
        facts.own(indicator, basis).and_then(|_| self.on_basis(basis, facts))
    }

    /// The figure that the data give on `basis`, marked if it is filled in or hard to believe.
    pub fn on_basis(&self, basis: Basis, facts: Facts) -> Option<Found> {
        let (indicator, usual) = self.data?;
        let estimate = facts.estimate(indicator, basis, usual)?;
        let possible = self.check(estimate.value).is_ok();
        if possible && facts.is_credible(indicator, estimate.value) {
            return Some(estimate.into());
        }
        let group = facts.estimate(indicator, Basis::IncomeGroup, usual)?;
        if possible {
            let mark = Mark::Doubtful(self.doubt(facts, indicator, estimate.value, group.value));
            return Some(Found { mark, ..estimate.into() });
        }
        let source = Source::Replaced { raw: estimate.value, by: Box::new(group.source) };
        Some(Estimate { source, ..group }.into())
    }

    fn doubt(&self, facts: Facts, indicator: Indicator, own: f64, group: f64) -> String {
        let credible = (facts.data.vintage.rules.credible)(indicator);
        let side = if own < *credible.start() { "low" } else { "high" };
        let (own, group) = (self.unit.say(own), self.unit.say(group));
        format!("{own} is implausibly {side}; the income group has {group}")
    }
}
