//! What the user has chosen for the dashboard itself, kept from one start to the next.

use std::path::{Path, PathBuf};

use toml_edit::{DocumentMut, value};

use crate::error::Result;
use crate::files;

const LARGEST_FILE: u64 = 1 << 20;

pub struct Settings {
    /// Whether pictures are drawn with braille and blocks.
    pub unicode_charts: bool,
    pub mouse: bool,
    file: PathBuf,
}

/// A file that is missing or damaged holds no setting.
fn read(file: &Path) -> DocumentMut {
    files::read_text(file, LARGEST_FILE).ok().and_then(|text| text.parse().ok()).unwrap_or_default()
}

impl Settings {
    pub fn in_home(home: &Path) -> Self {
        let file = home.join("settings.toml");
        let stored = read(&file);
        let is_on = |key| stored.get(key).and_then(|setting| setting.as_bool()).unwrap_or(false);
        Self { unicode_charts: is_on("unicode_charts"), mouse: is_on("mouse"), file }
    }

    /// Whatever else the file holds stays, since a later release may have written it.
    pub fn keep(&self) -> Result<()> {
        let mut stored = read(&self.file);
        stored["unicode_charts"] = value(self.unicode_charts);
        stored["mouse"] = value(self.mouse);
        files::write_atomically(&self.file, stored.to_string().as_bytes())
    }
}
