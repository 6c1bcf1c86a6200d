//! What all pictures on a page are made of.

use crate::text;

/// About the width of a letter.
pub const LETTER: f64 = 6.7;
pub const LINE: f64 = 17.0;
pub const MARGIN: f64 = 14.0;
pub const GRID: &str = "#e2e2e2";
/// Of a picture that spans a page.
pub const PAGE_WIDTH: f64 = 760.0;

/// Marks with their size, not yet in an `svg` element.
pub struct Drawing {
    pub title: String,
    pub body: String,
    pub width: f64,
    pub height: f64,
}

impl Drawing {
    pub fn titled(title: &str, width: f64) -> Self {
        let shown = text::shorten(title, ((width - MARGIN) / 7.2) as usize);
        let body = label(MARGIN, 24.0, "font-size=\"13\" font-weight=\"bold\"", &shown);
        Self { title: title.into(), body, width, height: 44.0 }
    }

    pub fn rule(&mut self, from: (f64, f64), to: (f64, f64), style: &str) {
        self.body += &format!(
            "<path d=\"M{:.1} {:.1}L{:.1} {:.1}\" {style}/>\n",
            from.0, from.1, to.0, to.1
        );
    }

    /// Between two corners, in either order.
    pub fn block(&mut self, (x0, y0): (f64, f64), (x1, y1): (f64, f64), style: &str) {
        let (x, y, width, height) = (x0.min(x1), y0.min(y1), (x1 - x0).abs(), (y1 - y0).abs());
        self.body += &format!(
            "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" {style}/>\n"
        );
    }

    pub fn write(&mut self, x: f64, y: f64, style: &str, words: &str) {
        self.body += &label(x, y, style, words);
    }

    /// Adds rows of names below, each behind the mark that `key` draws at a point.
    pub fn legend(
        &mut self,
        left: f64,
        names: &[String],
        key: impl Fn(&mut Self, usize, (f64, f64)),
    ) {
        let mut x = self.width;
        for (place, name) in names.iter().enumerate() {
            let name = text::shorten(name, ((self.width - left - 40.0) / LETTER) as usize);
            let width = 44.0 + LETTER * name.chars().count() as f64;
            if x + width > self.width {
                (x, self.height) = (left, self.height + LINE);
            }
            key(self, place, (x, self.height - 12.0));
            self.write(x + 31.0, self.height - 8.0, "", &name);
            x += width;
        }
    }

    pub fn svg(&self) -> String {
        let Self { title, body, width, height } = self;
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"Helvetica, Arial, sans-serif\" \
             font-size=\"12\" fill=\"#333\" role=\"img\">\n<title>{}</title>\n\
             <rect width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n{body}</svg>\n",
            escaped(title)
        )
    }
}

pub const CENTRED: &str = "text-anchor=\"middle\"";
pub const FLUSH_RIGHT: &str = "text-anchor=\"end\"";

/// `words` as text that no markup can be read into.
pub fn escaped(words: &str) -> String {
    let plain = text::printable(words).replace(['\u{fffe}', '\u{ffff}'], "");
    plain.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn label(x: f64, y: f64, style: &str, words: &str) -> String {
    format!("<text x=\"{x:.1}\" y=\"{y:.1}\" {style}>{}</text>\n", escaped(words))
}

/// The line of a tick. That of zero is darker.
pub fn grid_line(value: f64) -> String {
    format!("stroke=\"{}\"", if value.abs() < 1e-12 { "#888" } else { GRID })
}
