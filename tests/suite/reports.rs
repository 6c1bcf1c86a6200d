//! A study's exports: what is on screen, pictures that stand alone, and live formulas.

use calamine::{Data, DataType, Range, Reader, Xlsx};

use crate::support::*;

#[test]
fn what_is_on_screen_is_what_is_exported() {
    let home = Home::new();
    let mut dashboard = home.dashboard(example("ethiopia-study"));
    let mut export = |keys: &str, name: &str| {
        let path = home.path(name).display().to_string();
        dashboard.press(keys).settle().press("e Enter").write(&path).press("Enter");
        String::from_utf8_lossy(&std::fs::read(path).unwrap()).into_owned()
    };
    let all = ["Baseline", "Moderate reform", "Ambitious reform"];
    assert_says(&export("]", "paths.csv"), &all);
    let chart = export("", "chart.svg");
    assert_says(&chart, &all);
    assert_says(
        &chart,
        &[
            "Ethiopia",
            "2021 PPP $",
            "history",
            "upper-middle income",
            "Source: ",
            "Penn World Table",
            "2026.1",
        ],
    );
    assert_says(&export("1", "past.svg"), &["Ethiopia", "2013-23", "human capital", "Source: "]);
    assert_says(&export("3", "table.csv"), &["from investment", "2030-40"]);

    let fan = "Esc a f a n Enter";
    assert_says(&export(fan, "fan.svg"), &["80% band", "fill-opacity", "Moderate reform"]);
    assert_says(&export("", "fan.html"), &["80% band", "Results by period"]);
    export("", "fan.xlsx");
    assert!(
        calamine::open_workbook::<Xlsx<_>, _>(home.path("fan.xlsx"))
            .unwrap()
            .worksheet_range("Analysis")
            .is_ok()
    );
    assert_says(&export("Esc a e x p l Enter", "gap.svg"), &["TFP growth", "<rect x="]);
}

#[test]
fn a_png_has_the_picture_and_its_words() {
    let home = Home::new();
    home.ok("export ethiopia-study -o a.png --series gdp_per_capita");
    let image = resvg::tiny_skia::Pixmap::load_png(home.path("a.png")).unwrap();
    assert_eq!(image.width(), 1900);
    // The title is all that there is in the top rows.
    let dark = image.pixels()[..1900 * 110].iter().filter(|pixel| pixel.red() < 100).count();
    assert!(dark > 2000, "{dark}");
}

#[test]
fn a_workbook_beyond_the_formulas_says_that_it_holds_values() {
    let home = Home::new();
    let says = |arguments: &str, sheet: &str, words: &str| {
        home.ok(&format!("export {arguments} -o a.xlsx --force"));
        let range = calamine::open_workbook::<Xlsx<_>, _>(home.path("a.xlsx"))
            .unwrap()
            .worksheet_range(sheet)
            .unwrap();
        assert!(range.cells().any(|(.., cell)| cell.to_string().contains(words)), "{arguments}");
    };
    says("social-paper-base", "Summary", "holds values, not formulas");
    says("--country KEN --set question=growth-from-saving", "Live", "Investment holds values");
}

/// The workbook as LibreOffice works it out, after `edit` and with no stored result to go by.
fn recalculated(home: &Home, sheet: &str, edit: impl Fn(String) -> String) -> Range<Data> {
    let without_results = |xml: String| {
        let mut pieces = xml.split("</f><v>");
        let first = pieces.next().unwrap().to_owned();
        edit(pieces.fold(first, |all, piece| all + "</f>" + piece.split_once("</v>").unwrap().1))
    };
    home.write(
        "blank.xlsx",
        rezipped(&std::fs::read(home.path("a.xlsx")).unwrap(), without_results),
    );
    let profile = format!("-env:UserInstallation=file://{}", home.path("profile").display());
    let arguments =
        [&profile, "--headless", "--convert-to", "xlsx", "--outdir", "solved", "blank.xlsx"];
    assert!(
        std::process::Command::new("soffice")
            .args(arguments)
            .current_dir(home.path(""))
            .output()
            .unwrap()
            .status
            .success()
    );
    calamine::open_workbook::<Xlsx<_>, _>(home.path("solved/blank.xlsx"))
        .unwrap()
        .worksheet_range(sheet)
        .unwrap()
}

#[test]
#[ignore = "needs LibreOffice's soffice"]
fn libreoffice_gets_our_numbers_before_and_after_a_change() {
    let home = Home::new();
    let check = |sheet: Range<Data>, arguments: &str| {
        let rows: Vec<_> = sheet.rows().skip_while(|row| row[0] != "Year").collect();
        let ours = home.rows(&format!("run {arguments}"));
        assert_eq!(rows.len(), ours.len() + 1);
        for (title, key) in [
            ("GDP per capita", "gdp_per_capita"),
            ("GDP, billion", "gdp"),
            ("Capital / GDP (6)", "capital_output"),
            ("Poverty, % (19)", "poverty"),
        ] {
            let column = rows[0].iter().position(|cell| cell == title).unwrap();
            for (row, ours) in rows[1..].iter().zip(&ours) {
                assert_near(row[column].as_f64().unwrap() / number(ours, key), 1.0, 1e-7);
            }
        }
    };
    let scenario = |investment: &str, tfp: &str| {
        format!(
            "india-women-at-work --set gini={{2023=33,2050=28}} --set investment={{2029=30,2030={investment},2031=30}} --set tfp_growth={{2039=1,2040={tfp},2041=1}}"
        )
    };
    home.ok(&format!("export {} -o a.xlsx", scenario("31.125", "1.375")));
    let name = calamine::open_workbook::<Xlsx<_>, _>(home.path("a.xlsx")).unwrap().sheet_names()[2]
        .clone();
    check(recalculated(&home, &name, |xml| xml), &scenario("31.125", "1.375"));
    let change =
        |xml: String| xml.replace("<v>31.125</v>", "<v>45</v>").replace("<v>1.375</v>", "<v>6</v>");
    check(recalculated(&home, &name, change), &scenario("45", "6"));
}
