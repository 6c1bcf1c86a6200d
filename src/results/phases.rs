//! Telling outturns, the IMF's forecast and our projection apart.

#[derive(Clone, Copy, Debug)]
pub struct Phases {
    pub last_outturn: i32,
    /// The same as the last outturn if no year is a forecast.
    pub last_forecast: i32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Phase {
    Outturn,
    Forecast,
    Projection,
}

impl Phase {
    pub fn key(self) -> &'static str {
        match self {
            Self::Outturn => "outturn",
            Self::Forecast => "forecast",
            Self::Projection => "projection",
        }
    }

    /// What a table puts after the year.
    pub fn mark(self) -> &'static str {
        match self {
            Self::Outturn => "a",
            Self::Forecast => "f",
            Self::Projection => "",
        }
    }
}

impl Phases {
    pub const LEGEND: &str = "a actual, f IMF forecast";

    pub fn of(self, year: i32) -> Phase {
        if year <= self.last_outturn {
            Phase::Outturn
        } else if year <= self.last_forecast {
            Phase::Forecast
        } else {
            Phase::Projection
        }
    }

    pub fn in_words(self) -> String {
        let Self { last_outturn, last_forecast } = self;
        let forecast = if last_forecast > last_outturn {
            format!(", the IMF's forecast to {last_forecast} (marked f)")
        } else {
            String::new()
        };
        format!(
            "GDP growth is the outturn to {last_outturn} (marked a){forecast}, and our projection after that."
        )
    }
}
