//! Reading text as editors and spreadsheets save it, and writing files whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use etcetera::BaseStrategy;

use crate::error::{Error, Result};

/// Where the program keeps what it stores: `$GROWTHPATH_HOME`, else the user's data folder.
pub fn home() -> PathBuf {
    chosen_home().unwrap_or_else(|| match etcetera::choose_base_strategy() {
        Ok(folders) => folders.data_dir().join("growthpath"),
        Err(_) => PathBuf::from(".growthpath"),
    })
}

/// Takes the place of `$GROWTHPATH_HOME`, for tests and benchmarks that call the library.
static HOME: OnceLock<PathBuf> = OnceLock::new();

pub fn use_home(folder: &Path) {
    HOME.get_or_init(|| folder.into());
}

pub fn chosen_home() -> Option<PathBuf> {
    if cfg!(test) {
        use_home(&Path::new(env!("CARGO_MANIFEST_DIR")).join("target/tmp/empty-home"));
    }
    let named = || std::env::var_os("GROWTHPATH_HOME").filter(|value| !value.is_empty());
    HOME.get().cloned().or_else(|| named().map(Into::into))
}

/// The encoding that a file's first bytes mark or betray.
pub fn encoding_of(start: &[u8]) -> &'static Encoding {
    if let Some((encoding, _)) = Encoding::for_bom(start) {
        return encoding;
    }
    match start {
        [1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, ..] => UTF_16BE,
        _ => match std::str::from_utf8(start) {
            Err(error) if error.error_len().is_some() => WINDOWS_1252,
            _ => UTF_8,
        },
    }
}

/// `source`, through gzip if it is compressed with that.
pub fn unpacked<'a>(mut source: impl BufRead + 'a) -> io::Result<Box<dyn Read + 'a>> {
    Ok(match source.fill_buf()? {
        [0x1f, 0x8b, ..] => Box::new(flate2::bufread::MultiGzDecoder::new(source)),
        _ => Box::new(source),
    })
}

/// A text file of at most `limit` bytes, whatever its encoding, with `\n` ending its lines.
pub fn read_text(path: &Path, limit: u64) -> Result<String> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| unpacked(BufReader::new(file)))
        .and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
        .map_err(|cause| Error::file("read", path, &cause))?;
    if bytes.len() as u64 > limit {
        let message = format!("the file is larger than the limit of {} MB", limit >> 20);
        return Err(Error::input(message).at(path.display()));
    }
    // A file that ends in an accented Windows-1252 letter is not UTF-8 cut short.
    bytes.push(b'\n');
    let encoding = encoding_of(&bytes);
    bytes.pop();
    let (text, ..) = encoding.decode(&bytes);
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// Replaces `path` in one step, so that a failure leaves the old file whole.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<()> {
    replace(path, bytes).map_err(|cause| Error::file("write", path, &cause))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Follow a link, so that it still leads to the new contents.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    let folder = folder.unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    // Created like any other file, so the user's umask decides who may read it.
    let mut draft = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
    if let Ok(old) = fs::metadata(&path) {
        if !old.is_file() || old.permissions().readonly() {
            return Err(io::Error::other("it is read-only or not a plain file"));
        }
        keep_owners(draft.as_file(), &old);
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.write_all(bytes)?;
    draft.as_file().sync_all()?;
    draft.persist(&path).map_err(|failure| failure.error)?;
    Ok(())
}

/// As far as the system allows: a member may keep the group, and only root another's ownership.
#[cfg(unix)]
fn keep_owners(new: &File, old: &fs::Metadata) {
    use std::os::unix::fs::{MetadataExt, fchown};
    let _ = fchown(new, Some(old.uid()), Some(old.gid()))
        .or_else(|_| fchown(new, None, Some(old.gid())));
}

#[cfg(not(unix))]
fn keep_owners(_: &File, _: &fs::Metadata) {}
