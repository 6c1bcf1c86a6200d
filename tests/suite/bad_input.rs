//! Each mistake gets one message that says where it is and what to do.

use crate::support::*;

#[test]
fn mistakes_in_a_value() {
    let cases: &[(&str, &[&str])] = &[
        ("investmnt = 20", &["unknown key \"investmnt\"", "\"investment\"?"]),
        ("investment = 120", &["investment: 120 is out of range", "from 0 to 100"]),
        ("tfp_growth = nan", &["tfp_growth: NaN is not a finite number"]),
        ("tfp_growth = -inf", &["not a finite number"]),
        ("labor_share = 0.55", &["labor_share", "fraction", "write 55"]),
        ("gini = 0.4", &["write 40"]),
        ("investment = { 2023 = 16, 2030 = 0.25 }", &["investment: 2030:", "write 25"]),
        ("investment = 25,5", &["investment", "write 25.5"]),
        ("investment = \"25,5\"", &["write 25.5"]),
        ("gini = [38,7, 38,5]", &["write 38.7"]),
        ("gdp_per_capita = 14,000", &["write 14000"]),
        ("investment = 25%", &["straight quotes: \"25%\""]),
        ("investment = { 23 = 20 }", &["\"23\" is not a year"]),
        ("investment = []", &["1 to 501 values"]),
        ("labor_share = { 2030 = 50 }", &["labor_share: write a number"]),
        ("investment = \"mean-7\"", &["mean-5, mean-10"]),
        ("question = \"growth-from-savings\"", &["\"growth-from-saving\"?"]),
        ("end_year = 2101", &["to 2100"]),
        ("end_year = 2040.5", &["not a whole year"]),
        ("model = \"ltgm\"", &["move it above [inputs]"]),
    ];
    let home = Home::new();
    for (line, parts) in cases {
        home.write("s.toml", format!("country = \"KEN\"\n[inputs]\n{line}\n"));
        home.refuses("run s.toml", &[&["s.toml, line 3: "], *parts].concat());
    }
}

#[test]
fn mistakes_in_the_header() {
    let cases: &[(&str, &[&str])] = &[
        ("country = \"Kenyia\"", &["did you mean Kenya (KEN)?"]),
        ("country = KEN", &["straight quotes"]),
        ("format = 2\nnew_key = 1", &["format 2 is newer", "update"]),
        ("model = \"ltmg\"", &["\"ltgm\"?"]),
        ("contry = \"KEN\"", &["\"country\"?"]),
        ("investment = 20", &["[inputs]"]),
        ("base = \"kenya-basline\"", &["\"kenya-baseline\"?"]),
        ("base = \"s\"", &["loops (s -> s)"]),
        ("name = 3", &["name: ", "string"]),
    ];
    let home = Home::new();
    for (line, parts) in cases {
        home.write("s.toml", format!("# a comment\n{line}\n"));
        home.refuses("run s.toml", &[&["s.toml, line 2: "], *parts].concat());
    }
}

#[test]
fn mistakes_on_the_command_line() {
    let home = Home::new();
    home.refuses("run --country Tanzenia", &["Tanzania (TZA)"]);
    home.refuses("run --country KEN --set investment=25,5", &["--set: investment", "25.5"]);
    home.refuses("run --country KEN --set end_year=2020", &["must be later than start_year"]);
    home.refuses("run kenya-baseline --series gdb", &["\"gdp\"?"]);
    home.refuses("run Nepal", &["--country NPL"]);
    home.refuses("run nowhere/s.toml", &["no scenario file"]);
    home.refuses(
        "run vietnam-growth-target --set target_gdp_growth=12",
        &["stops being feasible in 20"],
    );
}

#[test]
fn a_file_with_no_country_is_told_all_that_it_lacks() {
    let home = Home::new();
    home.write("s.toml", "[inputs]\ninvestment = 20\n");
    home.refuses("run s.toml", &["s.toml", "tfp_growth", "labor_share", "name a country"]);
}

#[test]
fn a_loop_through_several_bases_is_spelled_out() {
    let home = Home::new();
    home.write("scenarios/a.toml", "base = 'b'");
    home.write("scenarios/b.toml", "base = '../scenarios/a.toml'");
    home.refuses("run a", &["b.toml, line 1", "a -> b -> a"]);
}

#[test]
fn limits_are_stated() {
    let home = Home::new();
    home.write("large.toml", "#".repeat((8 << 20) + 1));
    home.refuses("run large.toml", &["limit of 8 MB"]);
    home.write("s17.toml", "country = 'KEN'");
    (0..17).for_each(|link| {
        drop(home.write(&format!("s{link}.toml"), format!("base = 's{}'", link + 1)))
    });
    home.ok("run s1.toml");
    home.refuses("run s0.toml", &["limit of 16"]);
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let home = Home::new();
    home.write(
        "scenarios/a.toml",
        r#"name = "Plan\u001b[2J\u0007\u009b A"
country = "KEN""#,
    );
    home.write("scenarios/b\u{1b}[2J.toml", r#""\u001b]0;x" = 1"#);
    for arguments in
        ["run a", "scenarios", "scenarios --format csv", "compare a a", "run zz\u{1b}[2J"]
    {
        let output = home.run(arguments);
        let all = output.out + &output.err;
        assert!(!all.contains(|c: char| c.is_control() && c != '\n'), "{all:?}");
    }
    assert_says(&home.ok("run a"), &["Plan[2J A"]);
}
