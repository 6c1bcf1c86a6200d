//! From a SAM as it was published to the model's 18 accounts: `layout` finds its cells, `balance`
//! undoes their rounding, `roles` says what each account is, and `fold` adds them up.

mod balance;
mod budgets;
mod flows;
mod fold;
mod layout;
mod roles;
mod title;

use crate::error::Result;
use crate::inputs::Attachment;
use balance::Balancing;
use fold::Folded;
use roles::{Role, Rules};
use title::Title;

pub struct Published {
    pub title: Title,
    /// Each account's code, and what it was taken for.
    pub accounts: Vec<(String, Role)>,
    pub has_ifpri_codes: bool,
    pub balancing: Balancing,
    /// At factor cost and before balancing, as [`super::sam::Sam::gdp`] counts it.
    pub gdp: f64,
    pub folded: Folded,
}

impl Published {
    pub fn read(file: &Attachment, table: Option<&Attachment>) -> Result<Self> {
        let rules = match table {
            Some(table) => {
                Rules::parse(&table.text).map_err(|error| error.at(table.name("sam_accounts")))?
            }
            None => Rules::default(),
        };
        Self::by_rules(file, &rules).map_err(|error| error.at(file.name("sam")))
    }

    fn by_rules(file: &Attachment, rules: &Rules) -> Result<Self> {
        let (mut flows, heading) = layout::read(&file.text, |code| rules.role(code).is_some())?;
        let roles = rules.roles(&flows.accounts)?;
        let gdp = fold::value_added(&flows, &roles) / 1e3;
        let balancing = balance::balance(&mut flows)?;
        Ok(Self {
            title: Title::read(&heading, file.name("")),
            folded: fold::fold(&flows, &roles)?,
            has_ifpri_codes: flows.accounts.iter().all(|code| roles::ifpri(code).is_some()),
            accounts: flows.accounts.into_iter().zip(roles).collect(),
            balancing,
            gdp,
        })
    }
}
