//! Adding a member to a family of inputs, such as a group or a tariff.

use crate::data::Giver;
use crate::error::{Error, Result};
use crate::inputs::{Family, Layer, Listed, Value};
use crate::tui::action::{Action, Edit};
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Item, Purpose};
use crate::years::YearPath;

impl App {
    /// Asks for the next part of the member's name or, once it is whole, for its value.
    pub(super) fn add_member(&mut self, known: Vec<String>) -> Result<()> {
        let Some(input) = self.entry().map(|entry| entry.input) else { return Ok(()) };
        let Some(Family { listed: Listed::Open(_, parts), label, member, .. }) = input.family
        else {
            return Ok(());
        };
        self.dialog = Some(match parts(&self.session.inputs).into_iter().nth(known.len()) {
            Some(part) if part.options.is_empty() => {
                Dialog::prompt(part.title, "", "Type a name.", Purpose::Member(known))
            }
            Some(part) => {
                let item = |(key, name): (String, String)| {
                    let longer = known.iter().cloned().chain([key.clone()]).collect();
                    Item::new(name, "", Action::Edit(Edit::AddMember(longer)))
                        .also_named([key.as_str()])
                };
                Dialog::picker(part.title, part.options.into_iter().map(item), None)
            }
            None => {
                let member = member(&known.join("."))?;
                let key = format!("{}.{member}", input.name());
                let title = format!("{}, {}", input.label, label(&member));
                let advice = if input.is_numeric() {
                    format!("Type {}. {}", input.allowed(), input.help)
                } else {
                    input.help.into()
                };
                Dialog::prompt(input.with_unit(&title), "", advice, Purpose::NewValue(key))
            }
        });
        Ok(())
    }

    pub(super) fn set_new_member(&mut self, key: &str, typed: &str) -> Result<()> {
        let input = self.session.scenario().model.input(key)?;
        let value = input.parse(typed)?;
        if let Some(check) = input.family.and_then(|family| family.check) {
            let mut with_it = self.session.scenario().clone();
            with_it.put(key, value.clone(), Giver::Edit);
            check(&with_it.resolve())?;
        }
        if !self.asks_first_year(key, &value) {
            self.set_member(key, value);
        }
        Ok(())
    }

    pub(super) fn is_new_shock(&self, key: &str) -> bool {
        self.session.model().input(key).is_ok_and(|input| input.is_shock)
            && self.session.inputs.entry(key).is_none_or(|entry| entry.layer == Layer::Default)
    }

    /// Asks for it if this is a new shock with no year.
    pub(super) fn asks_first_year(&mut self, key: &str, value: &Value) -> bool {
        let inputs = &self.session.inputs;
        let &Value::Number(size) = value else { return false };
        let asks = self.is_new_shock(key) && size != 0.0;
        if asks {
            let (usual, (first, last)) = (inputs.ramp_years().0.to_string(), inputs.span());
            let advice =
                format!("Type a year from {first} to {last}. The shock lasts from then on.");
            let purpose = Purpose::ShockYear(key.into(), size);
            self.dialog = Some(Dialog::prompt("From which year?", &usual, advice, purpose));
        }
        asks
    }

    pub(super) fn start_shock(&mut self, key: &str, size: f64, typed: &str) -> Result<()> {
        let (first, last) = self.session.inputs.span();
        let year = typed.trim().parse().ok().filter(|year| (first..=last).contains(year));
        let year: i32 =
            year.ok_or_else(|| Error::input(format!("type a year from {first} to {last}")))?;
        let step = YearPath::through([(year - 1, 0.0), (year, size)]).filter(|_| year > first);
        self.set_member(key, step.map_or(Value::Number(size), Value::Path));
        Ok(())
    }

    fn set_member(&mut self, key: &str, value: Value) {
        self.session.set(key, Some(value));
        if let Some(index) = self.session.inputs.entries.iter().position(|entry| entry.key == key) {
            self.select_input(index);
        }
    }
}
