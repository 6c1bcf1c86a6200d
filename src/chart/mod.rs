//! What a chart shows, and where its ticks go. The terminal, SVG and workbook only draw it.

mod description;
mod form;
mod scale;
mod scatter;

pub use description::{Band, Chart, Line, MarkedLevel, Role};
pub use form::{ChartForm, Past};
pub use scale::{Scale, year_ticks};
pub use scatter::Scatter;
