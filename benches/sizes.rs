//! Time and memory at the usual size of an input, and at ten times that. See `docs/speed.md`.

mod program;

use std::fmt::Write as _;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;

fn main() {
    type Case = (&'static str, usize, fn(&Path, usize) -> &'static str);
    let cases: [Case; 5] = [
        ("series in the layout of the WDI's bulk file", 150, bulk_file),
        ("rows of a user's sheet", 20_000, own_sheet),
        ("countries with year-by-year paths", 19, yearly_paths),
        ("scenarios whose base is named by its title", 100, titled_bases),
        ("nested headings, refused", 20_000, nested_headings),
    ];
    for (what, usual, prepare) in cases {
        for size in [usual, 10 * usual] {
            let home = tempfile::tempdir().unwrap();
            let arguments = prepare(home.path(), size);
            let bytes = home.path().join("input").metadata().map_or(0, |about| about.len());
            let mut runs =
                [(); 3].map(|()| program::measure(&mut program::command(home.path(), arguments)));
            runs.sort();
            let (time, kilobytes, code) = runs[1];
            let (megabytes, file) = (kilobytes / 1024, bytes / 1_000_000);
            println!("{size} {what} ({file} MB): {time:.0?}, {megabytes} MB, exit code {code}");
        }
    }
}

/// 266 areas and 65 years; two series are of use.
fn bulk_file(home: &Path, series: usize) -> &'static str {
    let mut file = BufWriter::new(File::create(home.join("input")).unwrap());
    let years: String = (1960..2025).map(|year| format!(",{year}")).collect();
    writeln!(file, "Country Name,Country Code,Indicator Name,Indicator Code{years}").unwrap();
    let mut areas = program::countries(home);
    areas.extend((areas.len()..266).map(|number| format!("Group {number}")));
    let mut random = fastrand::Rng::with_seed(1);
    for area in &areas {
        for number in 0..series {
            let made_up = format!("XX.SERIES.{number}");
            let code = ["NE.GDI.TOTL.ZS", "SI.POV.GINI"].get(number).copied().unwrap_or(&made_up);
            write!(file, "{area},{area},\"A made-up series, number {number} (% of GDP)\",{code}")
                .unwrap();
            for _ in 1960..2025 {
                let value =
                    (random.f64() < 0.66).then(|| format!("{:.13}", 10.0 + 40.0 * random.f64()));
                write!(file, ",{}", value.unwrap_or_default()).unwrap();
            }
            writeln!(file).unwrap();
        }
    }
    "data import input"
}

fn own_sheet(home: &Path, rows: usize) -> &'static str {
    let (mut text, codes) =
        (String::from("country,indicator,year,value\n"), program::countries(home));
    let keys = [
        "investment",
        "saving",
        "debt",
        "fdi",
        "gini",
        "inflation",
        "openness",
        "literacy",
        "urbanization",
    ];
    for row in 0..rows {
        let (code, rest) = (&codes[row % codes.len()], row / codes.len());
        writeln!(text, "{code},{},{},25.5", keys[rest % keys.len()], 2023 - rest / keys.len())
            .unwrap();
    }
    fs::write(home.join("input"), text).unwrap();
    "data import input"
}

fn yearly_paths(home: &Path, count: usize) -> &'static str {
    let mut text = String::from("model = 'convergence'\n[inputs]\n");
    for code in program::countries(home).iter().take(count) {
        writeln!(text, "investment.{code} = [{}]", ["25.5"; 78].join(", ")).unwrap();
    }
    fs::write(home.join("input"), text).unwrap();
    "run ./input"
}

fn titled_bases(home: &Path, count: usize) -> &'static str {
    let folder = home.join("scenarios");
    fs::create_dir(&folder).unwrap();
    fs::write(folder.join("z.toml"), "name = 'Our baseline'\ncountry = 'KEN'\n").unwrap();
    for number in 0..count {
        fs::write(folder.join(format!("{number}.toml")), "base = 'Our baseline'\n").unwrap();
    }
    "scenarios"
}

fn nested_headings(home: &Path, count: usize) -> &'static str {
    let text: String = (0..count).map(|number| format!("[a{number}.b.c.d.e.f.g.h]\n")).collect();
    fs::write(home.join("input"), text).unwrap();
    "run ./input"
}
