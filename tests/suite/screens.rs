//! Whole screens, to catch changes of layout. Their numbers are checked by other tests.

use crate::support::*;

fn assert_screen(name: &str, scenario: &str, (width, height): (u16, u16), keys: &str) {
    let screen = Home::new()
        .dashboard(example(scenario))
        .resize(width, height)
        .settle()
        .press(keys)
        .settle()
        .screen();
    insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, screen);
    });
}

#[test]
fn the_growth_model() {
    let screens = [
        ("start", ""),
        ("grid", "g"),
        ("drivers", "w"),
        ("cursor_log", "y Tab Left H"),
        ("table_differences", "Tab Tab - f f Left"),
        ("path_editor", "p Right Right"),
        ("help", "?"),
        ("unicode", "#"),
    ];
    for (name, keys) in screens {
        assert_screen(name, "kenya-investment-push", (80, 24), keys);
    }
    assert_screen("large", "kenya-investment-push", (200, 60), "");
}
