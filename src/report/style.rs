//! How each line of a chart looks on a page. None is told apart by its colour alone.

use crate::chart::Role;

pub const BLUE: u32 = 0x0b5fa5;

#[derive(Clone, Copy)]
pub enum Dashes {
    Solid,
    Dashed,
    Dotted,
    DashDot,
    Long,
}

pub struct Stroke {
    /// As 0xRRGGBB.
    pub color: u32,
    /// In pixels.
    pub width: f64,
    pub dashes: Dashes,
}

impl Stroke {
    pub fn of(role: Role) -> Self {
        const COLORS: [u32; 5] = [0x2e7d32, 0x7b3fa0, 0xb71c1c, 0x00838f, 0x8d6e00];
        const DASHES: [Dashes; 3] = [Dashes::DashDot, Dashes::Dotted, Dashes::Long];
        match role {
            Role::Main => Self { color: BLUE, width: 2.4, dashes: Dashes::Solid },
            Role::History => Self { color: 0x666666, width: 1.2, dashes: Dashes::Solid },
            Role::Forecast => Self { color: 0x6db3e8, width: 4.0, dashes: Dashes::Solid },
            Role::Baseline => Self { color: 0xc55a11, width: 1.8, dashes: Dashes::Dashed },
            Role::Other(number) => Self {
                color: COLORS[number % COLORS.len()],
                width: 1.8,
                dashes: DASHES[number % DASHES.len()],
            },
        }
    }
}
