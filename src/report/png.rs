//! A chart as an image. The font is built in, since a server may have none.

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::fontdb::Database;
use resvg::usvg::{FontdbResolver, Options, Resolvers, Tree};

use crate::error::{Error, Result};

/// Pixels for each unit of the SVG: about 300 to the inch across a page.
const DETAIL: f32 = 2.5;

fn fonts() -> Database {
    let mut fonts = Database::new();
    fonts.load_font_data(notosans::REGULAR_TTF.to_vec());
    fonts.load_font_data(notosans::BOLD_TTF.to_vec());
    fonts.set_sans_serif_family("Noto Sans");
    fonts
}

pub fn of_svg(svg: &str) -> Result<Vec<u8>> {
    let resolvers = Resolvers { font: &FontdbResolver::new(fonts), ..Resolvers::default() };
    let tree = Tree::from_str(svg, &Options::default(), &resolvers).map_err(Error::input)?;
    let size = tree.size().to_int_size().scale_by(DETAIL);
    let mut image = size
        .and_then(|size| Pixmap::new(size.width(), size.height()))
        .ok_or_else(|| Error::input("the picture is too large"))?;
    resvg::render(&tree, Transform::from_scale(DETAIL, DETAIL), &mut image.as_mut());
    image.encode_png().map_err(Error::input)
}
