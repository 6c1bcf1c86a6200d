//! What each account of a published SAM is to the model: by the user's table, else by IFPRI's codes.

use crate::data::delimited;
use crate::error::{Error, Result};
use crate::models::ramsey::indexes::{
    MODERN, SEMI_SKILLED, SERVICES, SKILLED, TRADITIONAL, UNSKILLED,
};
use crate::text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// By sector.
    Activity(usize),
    Good(usize),
    /// By kind.
    Labor(usize),
    Land,
    Capital,
    Households,
    Enterprises,
    Government,
    Tariffs,
    Taxes,
    Margins,
    Saving,
    Stocks,
    World,
}

const NAMES: [(&str, Role); 20] = [
    ("act_traditional", Role::Activity(TRADITIONAL)),
    ("act_modern", Role::Activity(MODERN)),
    ("act_services", Role::Activity(SERVICES)),
    ("com_traditional", Role::Good(TRADITIONAL)),
    ("com_modern", Role::Good(MODERN)),
    ("com_services", Role::Good(SERVICES)),
    ("unskilled", Role::Labor(UNSKILLED)),
    ("semi_skilled", Role::Labor(SEMI_SKILLED)),
    ("skilled", Role::Labor(SKILLED)),
    ("land", Role::Land),
    ("capital", Role::Capital),
    ("households", Role::Households),
    ("enterprises", Role::Enterprises),
    ("government", Role::Government),
    ("import_tariffs", Role::Tariffs),
    ("taxes", Role::Taxes),
    ("margins", Role::Margins),
    ("saving_investment", Role::Saving),
    ("stocks", Role::Stocks),
    ("rest_of_world", Role::World),
];

/// IFPRI's products, after their `a` or `c`, in the sectors of the paper's Appendix B.
const PRODUCTS: [&str; 3] = [
    "agri maiz sorg rice whea ocer puls gnut oils cass ipot spot root leaf vege sugr toba cott \
     nuts bana plan frui teal ltea coff coco flwr flow rubb ocrp catt milk poul eggs smlr oliv \
     fore aqua fish mine coal coil ngas omin food meat fsea psea dair fveg foil mmll smll rmll \
     wmll gmll sref pcof ptea feed text clth leat wood metl cons trad",
    "beve ptob papr petr fert chem nmet mach equi vehi oman elec watr tran hotl acco rest comm \
     fsrv real bsrv osrv",
    "padm educ heal",
];

impl Role {
    pub fn name(self) -> &'static str {
        NAMES.iter().find(|(_, role)| *role == self).map_or("", |(name, _)| name)
    }

    fn named(name: &str) -> Option<Self> {
        let name = text::slug(name).replace('-', "_");
        NAMES.iter().find(|(known, _)| *known == name).map(|(_, role)| *role)
    }
}

/// The role of a code of IFPRI's Nexus SAMs, whatever its case and its dashes.
pub fn ifpri(code: &str) -> Option<Role> {
    let code = text::slug(code).replace('-', "");
    let sector = |prefix| {
        let product = code.strip_prefix(prefix)?;
        PRODUCTS.iter().position(|products| products.split(' ').any(|known| known == product))
    };
    if let Some(schooling) = code.strip_prefix("flab") {
        // Rural or urban, and then the schooling finished.
        return match schooling.trim_start_matches(['r', 'u']) {
            "n" => Some(Role::Labor(UNSKILLED)),
            "p" | "m" => Some(Role::Labor(SEMI_SKILLED)),
            "s" | "t" => Some(Role::Labor(SKILLED)),
            _ => None,
        };
    }
    Some(match code.as_str() {
        "trc" | "trcd" | "trce" | "trcm" => Role::Margins,
        "flnd" => Role::Land,
        "ent" => Role::Enterprises,
        "gov" => Role::Government,
        "mtax" => Role::Tariffs,
        "atax" | "dtax" | "etax" | "ftax" | "stax" | "vtax" => Role::Taxes,
        "si" => Role::Saving,
        "dstk" => Role::Stocks,
        "row" => Role::World,
        _ if code.starts_with("fcap") || code == "fliv" => Role::Capital,
        _ if code.starts_with("hhd") => Role::Households,
        _ => sector('a').map(Role::Activity).or_else(|| sector('c').map(Role::Good))?,
    })
}

/// The user's table: a code, in which `*` stands for anything, and its role.
#[derive(Default)]
pub struct Rules(Vec<(String, Role)>);

impl Rules {
    pub fn parse(text: &str) -> Result<Self> {
        let reader = delimited::reader(text.as_bytes(), delimited::separator(text));
        let mut rules = Vec::new();
        for row in reader.into_records().map_while(|row| row.ok()) {
            let [code, name] = [0, 1].map(|column| row.get(column).unwrap_or_default().trim());
            if code.is_empty() || code.starts_with('#') || name.eq_ignore_ascii_case("role") {
                continue;
            }
            let role = Role::named(name).ok_or_else(|| {
                let names = NAMES.map(|(name, _)| name);
                let all = format!("write {}", text::list(names, "or"));
                let line = row.position().map_or(0, csv::Position::line);
                Error::input(text::unknown("role", name, names, &all)).at(format!("line {line}"))
            })?;
            rules.push((code.to_lowercase(), role));
        }
        Ok(Self(rules))
    }

    /// The first rule that matches counts. An account may also be named for its role.
    pub fn role(&self, code: &str) -> Option<Role> {
        let lower = code.to_lowercase();
        let own = self.0.iter().find(|(pattern, _)| matches(pattern, &lower));
        own.map(|(_, role)| *role).or_else(|| ifpri(code)).or_else(|| Role::named(code))
    }

    pub fn roles(&self, accounts: &[String]) -> Result<Vec<Role>> {
        let roles: Option<_> = accounts.iter().map(|code| self.role(code)).collect();
        roles.ok_or_else(|| self.unknown(accounts))
    }

    fn unknown(&self, accounts: &[String]) -> Error {
        const MOST_SHOWN: usize = 20;
        let unknown: Vec<&String> =
            accounts.iter().filter(|code| self.role(code).is_none()).collect();
        // One of each family, so that a hundred households do not hide the rest.
        let mut families = std::collections::HashSet::new();
        let is_new = |code: &&&String| {
            unknown.len() <= MOST_SHOWN
                || families.insert(code.split(['_', '-']).next().unwrap_or_default().to_owned())
        };
        let shown: Vec<String> =
            unknown.iter().filter(is_new).take(MOST_SHOWN).map(|c| text::shorten(c, 30)).collect();
        Error::input(format!(
            "no role is known for {}{} {}. Set sam_accounts to a file with lines such as \"hh*,households\". The roles are {}",
            text::count(unknown.len(), "account"),
            if shown.len() < unknown.len() { ", such as" } else { ":" },
            text::list(shown, "and"),
            text::list(NAMES.map(|(name, _)| name), "and"),
        ))
    }
}

fn matches(pattern: &str, code: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else { return pattern == code };
    let (middle, end) = rest.rsplit_once('*').unwrap_or(("", rest));
    let between = code.strip_prefix(start).and_then(|code| code.strip_suffix(end));
    between.is_some_and(|between| {
        middle.split('*').try_fold(between, |left, part| Some(left.split_once(part)?.1)).is_some()
    })
}
