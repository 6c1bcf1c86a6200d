//! The screens that the manual shows are the program's. `UPDATE_DOCS=1` draws them again.
//!
//! `<!-- open: NAME -->` starts the dashboard. In a quoted line, `keys` are pressed and *words* typed.

use std::fs;

use growthpath::internals::Dashboard;

use crate::support::*;

fn follow(steps: &str, dashboard: &mut Dashboard, home: &Home) {
    for step in steps.split(", ").map(str::trim).filter(|step| !step.is_empty()) {
        match step.strip_prefix("type *").and_then(|words| words.strip_suffix('*')) {
            Some(file) if file.ends_with(".html") => {
                dashboard.write(&home.path(file).display().to_string())
            }
            Some(words) => dashboard.write(words),
            None => dashboard
                .press(step.strip_prefix('`').and_then(|key| key.strip_suffix('`')).expect(step)),
        }
        .settle();
    }
}

/// Returns how many screens it has.
fn check(page: &str, home: &Home) -> usize {
    let path = format!("{}/{page}", env!("CARGO_MANIFEST_DIR"));
    let text = fs::read_to_string(&path).unwrap();
    let (mut lines, mut drawn, mut dashboard) = (text.lines(), String::new(), home.kenya());
    while let Some(line) = lines.next() {
        drawn.extend([line, "\n"]);
        match line.strip_prefix("<!-- open: ").and_then(|name| name.strip_suffix(" -->")) {
            Some("the defaults") => dashboard = home.kenya(),
            Some(name) => dashboard = home.dashboard(example(name)),
            None if line.starts_with('>') => follow(&line[1..], &mut dashboard, home),
            None if line == "```text" => {
                lines.find(|line| *line == "```");
                drawn += &(dashboard.screen() + "```\n");
            }
            None => {}
        }
    }
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, &drawn).unwrap();
    }
    assert!(
        fs::read_to_string(&path).unwrap() == drawn,
        "{page} is stale; run UPDATE_DOCS=1 cargo test tutorial"
    );
    drawn.matches("```text").count()
}

#[test]
fn the_readmes_screen_is_true() {
    assert_eq!(check("README.md", &Home::new()), 1);
}

#[test]
fn the_tutorial_shows_true_screens_and_ends_in_a_report() {
    let home = Home::new();
    assert_eq!(check("docs/tutorial.md", &home), 7);
    assert_says(
        &home.read("report.html"),
        &["Indonesia study", "Roads and TFP", "Where growth came from", "Public debt"],
    );
    assert_says(
        &home.ok("compare indonesia-study"),
        &["from public investment", "from TFP growth"],
    );
}

#[test]
fn every_link_in_the_manual_leads_somewhere() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = fs::read_dir(root.join("docs")).unwrap().map(|page| page.unwrap().path());
    for page in pages.chain(["README.md", "data/README.md"].map(|page| root.join(page))) {
        let text = fs::read_to_string(&page).unwrap();
        for link in text
            .split("](")
            .skip(1)
            .map(|rest| rest.split(')').next().unwrap())
            .filter(|link| !link.starts_with("http"))
        {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let target =
                fs::read_to_string(target).unwrap_or_else(|_| panic!("{}: {link}", page.display()));
            let slug = |heading: &str| {
                let kept = heading
                    .trim_start_matches(['#', ' '])
                    .chars()
                    .filter(|c| c.is_alphanumeric() || " -_".contains(*c));
                kept.collect::<String>().to_lowercase().replace(' ', "-")
            };
            let mut headings = target.lines().filter(|line| line.starts_with('#')).map(slug);
            assert!(
                anchor.is_empty() || headings.any(|heading| heading == anchor),
                "{}: {link}",
                page.display()
            );
        }
    }
}
