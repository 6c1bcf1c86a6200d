//! Text between the markers of a bracketed paste, whose end may be late or lost.

use super::sequence::{CTRL_C, ESC};

const START: &[u8] = b"\x1b[200~";
const END: &[u8] = b"\x1b[201~";
/// No key takes more bytes than this.
const LONGEST_KEY: usize = 8;
/// Nobody types more than this in one packet.
const LONGEST_BURST: usize = 32;

#[derive(Default)]
pub struct Paste {
    bytes: Vec<u8>,
    /// How many of them were surely pasted. The rest may have been typed since.
    pasted: usize,
    typing: bool,
}

impl Paste {
    /// Whether a packet goes on with a paste that was given up for lost.
    pub fn is_resumed_by(packet: &[u8]) -> bool {
        let has_end = packet.windows(END.len()).any(|window| window == END);
        !matches!(packet, [ESC | CTRL_C, ..]) && (has_end || packet.len() > LONGEST_BURST)
    }

    /// Notes how the next bytes came.
    pub fn expect(&mut self, packet: &[u8], after_pause: bool) {
        self.typing = (after_pause || self.typing) && packet.len() <= LONGEST_KEY;
    }

    /// Takes a byte, and returns the text if that was the last.
    pub fn push(&mut self, byte: u8) -> Option<String> {
        self.bytes.push(byte);
        if let Some(text) = self.bytes.strip_suffix(END) {
            return Some(String::from_utf8_lossy(text).into());
        }
        // Another paste starts, so this one's end was lost.
        if self.bytes.ends_with(START) {
            *self = Self::default();
        }
        if !self.typing {
            self.pasted = self.bytes.len();
        }
        None
    }

    /// With no end in sight: the text, and the bytes after it that are keys.
    pub fn cut_short(mut self) -> (String, Vec<u8>) {
        let interrupt = self.bytes.iter().position(|&byte| byte == CTRL_C);
        let begun = (1..END.len()).find(|&length| self.bytes.ends_with(&END[..length]));
        let marker = begun.map(|length| self.bytes.len() - length);
        let keys =
            self.bytes.split_off(interrupt.into_iter().chain(marker).fold(self.pasted, usize::min));
        (String::from_utf8_lossy(&self.bytes).into(), keys)
    }
}
