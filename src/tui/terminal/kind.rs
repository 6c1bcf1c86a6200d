//! What kind of terminal this is, judged from the environment alone.

use std::{env, fs};

use super::clipboard::Route;
use crate::error::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colors {
    None,
    Eight,
    /// With the bright ones.
    Sixteen,
}

pub struct Kind {
    /// `TERM`, which is empty if it is not set.
    name: String,
    described: Option<Description>,
}

/// What the system's terminfo says, where it has an entry.
struct Description {
    /// Whether the cursor moves by ANSI's sequences, the only ones that we send.
    ansi: bool,
    colors: i32,
}

impl Description {
    fn of(name: &str) -> Option<Self> {
        let file = fs::read(terminfo_lean::locate::locate(name).ok()?).ok()?;
        let entry = terminfo_lean::parse::parse(&file).ok()?;
        let is_ansi = |code: &&[u8]| code.starts_with(b"\x1b[") || code.starts_with(b"\x9b");
        Some(Self {
            ansi: entry.strings.get("cup").is_some_and(is_ansi),
            colors: entry.numbers.get("colors").copied().unwrap_or(0),
        })
    }
}

fn is_set(variable: &str) -> bool {
    env::var_os(variable).is_some_and(|value| !value.is_empty())
}

impl Kind {
    pub fn detect() -> Self {
        let name = env::var("TERM").unwrap_or_default();
        Self { described: Description::of(&name), name }
    }

    /// Fails if the dashboard cannot be drawn on it.
    pub fn check(&self) -> Result<()> {
        let unfit = ["dumb", "unknown", "vt52"].contains(&self.family())
            || self.described.as_ref().is_some_and(|described| !described.ansi);
        if unfit {
            return Err(Error::input(format!(
                "the dashboard cannot be drawn on this terminal (TERM={}); if it can do more, set TERM=xterm; `growthpath run` prints results",
                self.name
            )));
        }
        Ok(())
    }

    /// "screen" of "screen.xterm-256color".
    fn family(&self) -> &str {
        self.name.split(['-', '.']).next().unwrap_or_default()
    }

    fn has_trait(&self, traits: &[&str]) -> bool {
        self.name.split('-').skip(1).any(|part| traits.contains(&part))
    }

    /// Whether it is one of DEC's, such as the VT100, which are older than Unicode.
    pub fn is_dec(&self) -> bool {
        self.name.strip_prefix("vt").is_some_and(|model| model.starts_with(char::is_numeric))
    }

    pub fn is_console(&self) -> bool {
        self.name.starts_with("linux")
    }

    /// Whether its keys may be the Linux console's, which screen and tmux pass on as they are.
    pub fn may_be_console(&self) -> bool {
        self.is_console() || ["screen", "tmux"].contains(&self.family())
    }

    pub fn colors(&self) -> Colors {
        let listed = self.described.as_ref().map(|described| described.colors);
        let unnamed = self.name.is_empty() && !cfg!(windows);
        if unnamed
            || self.is_dec()
            || self.has_trait(&["m", "mono"])
            || listed.is_some_and(|colors| colors < 8)
        {
            Colors::None
        } else if cfg!(windows)
            || is_set("COLORTERM")
            || self.has_trait(&["16color", "256color", "direct"])
            || listed.is_some_and(|colors| colors >= 16)
        {
            Colors::Sixteen
        } else {
            Colors::Eight
        }
    }

    /// The way to its clipboard, if it may have one.
    pub fn clipboard(&self) -> Option<Route> {
        // tmux, too, may call itself screen.
        let in_screen = (is_set("STY") && self.family() != "tmux")
            || (self.family() == "screen" && !is_set("TMUX"));
        let has_none = self.is_dec() || self.is_console() || self.family() == "ansi";
        (!has_none).then_some(if in_screen { Route::ThroughScreen } else { Route::Direct })
    }
}
