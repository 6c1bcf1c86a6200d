//! One line of text being typed.

use crossterm::event::Event;
use tui_input::backend::crossterm::to_input_request;
use tui_input::{Input, InputRequest};

use crate::text;

const LONGEST: usize = 4000;

#[derive(Default)]
pub struct Field {
    pub input: Input,
    /// Whether it still holds the text it opened with, which typing replaces.
    pub untouched: bool,
}

impl Field {
    pub fn holding(text: &str) -> Self {
        Self { input: Input::new(text.into()), untouched: true }
    }

    pub fn text(&self) -> &str {
        self.input.value()
    }

    /// Takes a key or a paste, and returns whether it was of use.
    pub fn take(&mut self, event: &Event) -> bool {
        let requests: Vec<InputRequest> = match event {
            Event::Paste(pasted) => text::printable(pasted.trim())
                .chars()
                .take(LONGEST)
                .map(InputRequest::InsertChar)
                .collect(),
            key => to_input_request(key).into_iter().collect(),
        };
        for &request in &requests {
            let typing = matches!(request, InputRequest::InsertChar(_));
            if std::mem::take(&mut self.untouched) && typing {
                self.input.reset();
            }
            if !typing || self.text().len() < LONGEST {
                self.input.handle(request);
            }
        }
        !requests.is_empty()
    }
}
