//! A click selects what is under the pointer, and the wheel scrolls it.

use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

use crate::tui::action::Action;
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, PathForm};
use crate::tui::mode::Pane;
use crate::tui::targets::Target;

impl App {
    pub(super) fn point(&mut self, event: MouseEvent) {
        let position = Position::new(event.column, event.row);
        let targets = self.targets.at(position);
        match event.kind {
            _ if !self.settings.mouse => {}
            MouseEventKind::Down(MouseButton::Left) => {
                let is_row = |target: &Target| match target {
                    Target::Pane(_) | Target::PathForm(_) | Target::Year(_) => false,
                    Target::Item(_) => true,
                    _ => self.dialog.is_none(),
                };
                if targets.iter().any(is_row) {
                    self.targets.clicked = Some(position);
                }
                self.click(&targets);
            }
            MouseEventKind::ScrollUp => self.scroll(&targets, -1),
            MouseEventKind::ScrollDown => self.scroll(&targets, 1),
            _ => {}
        }
    }

    /// A click on what is already selected does what Enter does.
    fn click(&mut self, targets: &[Target]) {
        self.message = None;
        let selected = (self.mode.focus() == Pane::Parameters).then(|| self.input_index());
        for &target in targets {
            match (target, &mut self.dialog) {
                (Target::Item(index), Some(Dialog::Picker(picker))) if picker.selected != index => {
                    picker.selected = index;
                }
                (Target::Item(_), Some(Dialog::Picker(_))) => return self.update(Action::Confirm),
                (Target::Item(row), Some(Dialog::Path(editor))) => {
                    editor.step(row as i32 - editor.row as i32)
                }
                (Target::PathForm(place), Some(Dialog::Path(editor)))
                    if PathForm::ALL[place] != editor.form =>
                {
                    editor.switch(place as i32 - editor.form as i32);
                }
                (Target::Item(_) | Target::PathForm(_), _) | (_, Some(_)) => {}
                (Target::Pane(pane), None) => self.mode.focus_on(pane),
                (Target::Input(index), None) if Some(index) == selected => {
                    return self.update(Action::Confirm);
                }
                (Target::Input(index), None) => self.select_input(index),
                (Target::Series(key), None) => self.select_series(key),
                (Target::Region(index), None) => self.select_region(index),
                (Target::Year(year), None) => self.view.cursor = Some(year),
                (Target::SheetRow(row), None) => {
                    if let Some((_, sheet)) = self.sheet() {
                        self.select_sheet_row(&sheet, row);
                    }
                }
            }
        }
        self.follow();
    }

    /// The focus stays where it is, since moving it may change the layout under the pointer.
    fn scroll(&mut self, targets: &[Target], by: i32) {
        const LINES_OF_A_PAGE: i32 = 3;
        self.targets.clicked = None;
        let focus = self.mode.focus();
        if let (Some(&Target::Pane(pane)), None) = (targets.first(), &self.dialog) {
            self.mode.focus_on(pane);
        }
        let is_page = matches!(self.dialog, Some(Dialog::Reader(_)));
        self.update(Action::Move(if is_page { by * LINES_OF_A_PAGE } else { by }));
        self.mode.focus_on(focus);
    }
}
