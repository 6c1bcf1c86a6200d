//! No file is lost, and no scenario's numbers change, without a word.

use growthpath::internals::Dashboard;

use crate::support::*;

fn set_and_save(dashboard: &mut Dashboard, value: &str, name: &str) -> String {
    dashboard.press("Enter Ctrl-u").write(value).press("Enter s Ctrl-u").write(name);
    dashboard.press("Enter").screen()
}

fn rename(home: &Home, old: &str, new: &str) {
    let mut dashboard = home.kenya();
    dashboard.press("o").write(old).press("Tab").write("rename").press("Enter Ctrl-u");
    assert_says(&dashboard.write(new).press("Enter").screen(), &["Renamed"]);
}

/// Opens the file and saves it, so that it records what it depends on.
fn save_again(home: &Home, key: &str) {
    let path = home.path(&format!("scenarios/{key}.toml"));
    let mut dashboard = home.kenya();
    dashboard.press("o").write(key).press("Enter s Enter");
    assert_says(&std::fs::read_to_string(path).unwrap(), &["saved_with"]);
}

fn income(home: &Home, name: &str) -> f64 {
    number(home.rows(&format!("run {name}")).last().unwrap(), "gdp_per_capita")
}

#[test]
fn names_that_share_a_file_name_get_a_file_each() {
    let home = Home::new();
    let names = ["TFP +1", "TFP -1", "TFP 1%", "计划", "计画"];
    let mut dashboard = home.kenya();
    for (place, name) in names.iter().enumerate() {
        assert_says(&set_and_save(&mut dashboard, &(20 + place).to_string(), name), &["Saved"]);
    }
    for (place, name) in names.iter().enumerate() {
        let output = home.command("params --format csv").arg(name).output().unwrap();
        assert_says(
            &String::from_utf8_lossy(&output.stdout),
            &[&format!("investment,{},", 20 + place)],
        );
    }
    assert_says(&set_and_save(&mut dashboard, "30", "TFP -1"), &["already exists"]);
}

#[test]
fn a_copy_of_an_example_stays_on_the_example_s_base() {
    let home = Home::new();
    let mut dashboard = home.kenya();
    dashboard
        .press("o")
        .write("kenya-investment-push")
        .press("Enter s Ctrl-u")
        .write("copy")
        .press("Enter");
    let before = income(&home, "copy");
    let mut other = home.dashboard(country("ltgm", "KEN", "tfp_growth=4"));
    assert_says(&set_and_save(&mut other, "40", "Kenya baseline"), &["Saved"]);
    assert_eq!(income(&home, "copy"), before);

    // One that does not record its base is asked for.
    let home = Home::new();
    home.write("scenarios/old.toml", "base = 'kenya-baseline'\n");
    assert_says(&set_and_save(&mut home.kenya(), "40", "Kenya baseline"), &["take the place"]);
}

#[test]
fn a_base_that_is_swapped_or_missing_is_noticed_and_an_edit_flows_through() {
    let home = Home::new();
    let base = |text: &str| home.write("scenarios/kenya-baseline.toml", text);
    base("name = 'Ours'\ncountry = 'KEN'\n[inputs]\ntfp_growth = 2\n");
    home.write("scenarios/reform.toml", "base = 'kenya-baseline'\n[inputs]\ninvestment = 25\n");
    save_again(&home, "reform");
    let before = income(&home, "reform");
    assert!(!home.run("run reform").err.contains("base"));

    base("name = 'Ours'\ncountry = 'KEN'\n[inputs]\ntfp_growth = 3\n");
    assert!(income(&home, "reform") > before);
    assert_says(&home.run("run reform").err, &["note: The base of", "its changes apply here"]);
    base("name = 'Theirs'\ncountry = 'KEN'\n");
    assert_says(
        &home.run("run reform").err,
        &["warning: The base of", "was \"Ours\"", "\"Theirs\""],
    );
    base("name = 'Ours'\ncountry = 'PER'\n");
    assert_says(&home.run("run reform").err, &["warning", "was for KEN", "now for PER"]);
    base("name = 'Ours\n");
    home.refuses("run reform", &["kenya-baseline.toml"]);
    std::fs::remove_file(home.path("scenarios/kenya-baseline.toml")).unwrap();
    assert_says(&home.run("run reform").err, &["warning", "its file is not here", "built-in"]);
}

#[test]
fn a_linked_scenario_that_is_swapped_is_noticed() {
    let home = Home::new();
    home.write("scenarios/path.toml", "name = 'Fast'\ncountry = 'KEN'\n");
    home.write("scenarios/people.toml", "model = 'social'\n[inputs]\ngrowth_from = 'path'\n");
    save_again(&home, "people");
    home.write("scenarios/path.toml", "name = 'Slow'\ncountry = 'KEN'\n");
    assert_says(
        &home.run("run people").err,
        &["warning: The linked scenario", "\"Fast\"", "\"Slow\""],
    );
}

#[test]
fn an_import_that_is_cut_short_or_swapped_is_noticed() {
    let home = Home::new();
    let path = home.write("mine.csv", "country,year,investment\nKenya,2023,25\n");
    let mut dashboard = home.kenya();
    dashboard.press("I").paste(&path).press("Enter").settle();
    dashboard.press("y Esc s Ctrl-u").write("plan").press("Enter");
    assert!(!home.run("run plan").err.contains("warning"));

    let kept = home.read("imports/mine.import");
    home.write("imports/mine.import", &kept[..kept.len() - 6]);
    assert_says(&home.run("run plan").err, &["warning: The import mine is not used", "damaged"]);
    home.write("imports/mine.import", kept.replace(",25", ",35"));
    assert_says(&home.run("run plan").err, &["warning: The import mine is not the one"]);
}

#[test]
fn renaming_keeps_dependents_working() {
    let home = Home::new();
    home.write(
        "scenarios/a.toml",
        "name = 'First plan'\ncountry = 'KEN'\n[inputs]\ninvestment = 30\n",
    );
    home.write("scenarios/b.toml", "# Mine\nbase = 'First plan'\n");
    home.write("scenarios/c.toml", "model = 'social'\n[inputs]\ngrowth_from = 'First plan'\n");
    save_again(&home, "b");
    let before = ["b", "c"].map(|key| home.run(&format!("run {key} --format csv")));
    rename(&home, "First plan", "Second plan");
    for (key, before) in ["b", "c"].iter().zip(before) {
        let after = home.run(&format!("run {key} --format csv"));
        assert_eq!((after.code, after.out), (0, before.out));
        assert!(!after.err.contains("saved with"), "{}", after.err);
    }
    assert_says(&home.read("scenarios/b.toml"), &["# Mine"]);
}

#[cfg(unix)]
#[test]
fn saving_and_renaming_keep_the_group_and_the_mode() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
    let home = Home::new();
    let path = home.write("scenarios/private.toml", "name = 'Private'\ncountry = 'KEN'\n");
    std::fs::set_permissions(&path, PermissionsExt::from_mode(0o620)).unwrap();
    // Only root, or a member, may give it another group.
    let _ = chown(&path, None, Some(4321));
    let marks =
        |name: &str| home.path(name).metadata().map(|about| (about.mode(), about.gid())).unwrap();
    let before = marks("scenarios/private.toml");
    set_and_save(&mut home.dashboard(open(&path).unwrap()), "31", "Private");
    assert_says(&home.read("scenarios/private.toml"), &["31"]);
    assert_eq!(marks("scenarios/private.toml"), before);
    rename(&home, "Private", "Secret");
    assert_eq!(marks("scenarios/secret.toml"), before);
}

#[test]
fn nesting_and_size_have_stated_limits() {
    let home = Home::new();
    let cases = [
        (format!("[{}a]\n", "a.".repeat(200_000)), "limit of 12 levels of nesting"),
        (format!("a = {}", "[".repeat(200_000)), "limit of 12 levels of nesting"),
        ((0..200_000).map(|n| format!("[a{n}.b.c]\n")).collect(), "limit of 50000 tables"),
    ];
    for (text, why) in cases {
        home.write("scenarios/deep.toml", text);
        home.refuses("run deep", &[why]);
    }
}
