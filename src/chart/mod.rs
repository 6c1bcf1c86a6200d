//! What a chart shows, and where its ticks go. The terminal, SVG and workbook only draw it.

mod description;
mod form;
mod scale;

pub use description::{Band, Chart, Line, Role};
pub use form::{ChartForm, Past};
pub use scale::{Scale, year_ticks};
