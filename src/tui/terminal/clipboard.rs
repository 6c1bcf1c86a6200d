//! Copying by OSC 52, which reaches the user's own computer through SSH.

use crossterm::Command;
use crossterm::clipboard::CopyToClipboard;

/// The most bytes of text that are copied. In Base64 they stay under 100,000, beyond which some
/// terminals drop the copy or print it.
pub const MOST: usize = 74_000;
/// GNU screen prints whatever overflows its buffer, which old releases keep to 256 bytes.
const PIECE: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    Direct,
    /// GNU screen knows no OSC 52, but passes on what is wrapped in device control strings.
    ThroughScreen,
}

/// The bytes that put `text` on the clipboard.
pub fn request(text: &str, route: Route) -> Vec<u8> {
    let mut request = String::new();
    // Writing to memory cannot fail.
    let _ = CopyToClipboard::to_clipboard_from(text).write_ansi(&mut request);
    if route == Route::Direct {
        return request.into();
    }
    // The usual terminator would end the wrapping, so a bell takes its place.
    let request = request.replace("\x1b\\", "\x07");
    // A terminal mistaken for screen acts on the first piece, which must not copy half a table.
    let (opening, rest) = request.as_bytes().split_at("\x1b]5".len());
    let pieces = std::iter::once(opening).chain(rest.chunks(PIECE));
    pieces.flat_map(|piece| [b"\x1bP", piece, b"\x1b\\"].concat()).collect()
}
