//! The choice of whether a model sets out along the IMF's forecast.

use crate::data::Rules;
use crate::inputs::{Input, choices};

choices! {
    Forecast for "forecast" {
        Imf = "imf", "IMF's, if fetched", "Default growth is the IMF's, once an update or a file has brought it";
        Off = "off", "none", "The model's own rule starts as soon as the built-in data end";
    }
}

pub const INPUT: Input = Input::choice::<Forecast>("Forecast")
    .offered_if(|rules: &Rules| rules.takes_updates)
    .help("Whether the first years follow the IMF's World Economic Outlook. F fetches it.");
