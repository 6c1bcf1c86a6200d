//! What must hold for any table and any bytes. The cases are seeded.

use std::collections::BTreeMap;

use growthpath::internals::read_numbers;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::*;

const COUNTRIES: [[&str; 3]; 5] = [
    ["KEN", "Kenya", "KE"],
    ["CIV", "Côte d'Ivoire", "Ivory Coast"],
    ["EGY", "Egypt, Arab Rep.", "Égypte"],
    ["PER", "Perú", "Peru*"],
    ["KOR", "Korea, Rep.", "Corée du Sud"],
];

#[derive(Clone, Copy, Debug)]
enum Layout {
    Long,
    YearsAcross,
    CountriesAcross,
    Wdi,
}

#[derive(Clone, Copy, Debug)]
enum Form {
    Utf8,
    Marked,
    Utf16,
    Windows,
    Zipped,
    Workbook,
}

#[derive(Debug)]
struct Table {
    /// By country and year, in hundredths.
    values: BTreeMap<(usize, i32), i32>,
    layout: Layout,
    spelling: usize,
    year: &'static str,
    gap: &'static str,
    titles: usize,
    separator: u8,
    has_comma: bool,
    form: Form,
}

prop_compose! {
    fn table()(
        values in prop::collection::btree_map((0..5_usize, 2019..2024), -900..90_000, 1..20),
        layout in select(&[Layout::Long, Layout::YearsAcross, Layout::CountriesAcross, Layout::Wdi][..]),
        (spelling, titles, has_comma) in (0..3_usize, 0..4_usize, any::<bool>()),
        year in select(&["#", "# [YR#]", "X#", "#*", "FY#", "#-12-31", "# est."][..]),
        gap in select(&["", "..", "NA", "n/a", "no data"][..]),
        separator in select(&b",;\t|"[..]),
        form in select(&[Form::Utf8, Form::Marked, Form::Utf16, Form::Windows, Form::Zipped, Form::Workbook][..]),
    ) -> Table {
        Table { values, layout, spelling, year, gap, titles, separator, has_comma, form }
    }
}

impl Table {
    fn rows(&self) -> Vec<Vec<String>> {
        let name = |country: usize| COUNTRIES[country][self.spelling].to_owned();
        let year = |year: i32| self.year.replace('#', &year.to_string());
        let value = |country, year| match self.values.get(&(country, year)) {
            Some(&value) => format!("{:.2}", f64::from(value) / 100.0)
                .replace('.', if self.has_comma { "," } else { "." }),
            None => self.gap.into(),
        };
        let row = |lead: &[&str], rest: &mut dyn Iterator<Item = String>| {
            lead.iter().map(|cell| cell.to_string()).chain(rest).collect::<Vec<_>>()
        };
        let mut rows = vec![vec!["Our figures".to_owned()]; self.titles];
        let (countries, years) = (0..COUNTRIES.len(), 2019..2024);
        match self.layout {
            Layout::Long => {
                rows.push(row(&["Nation", "Year", "Investment"], &mut [].into_iter()));
                rows.extend(self.values.keys().map(|&(c, y)| vec![name(c), year(y), value(c, y)]));
            }
            Layout::YearsAcross => {
                rows.push(row(&["Investment"], &mut years.clone().map(year)));
                rows.extend(
                    countries.map(|c| row(&[&name(c)], &mut years.clone().map(|y| value(c, y)))),
                );
            }
            Layout::CountriesAcross => {
                rows.push(row(&["Year"], &mut countries.clone().map(name)));
                rows.extend(
                    years.map(|y| row(&[&year(y)], &mut countries.clone().map(|c| value(c, y)))),
                );
            }
            Layout::Wdi => {
                rows.push(row(&["Country Name", "Series Code"], &mut years.clone().map(year)));
                let cells =
                    |c| row(&[&name(c), "NE.GDI.TOTL.ZS"], &mut years.clone().map(|y| value(c, y)));
                rows.extend(countries.map(cells));
            }
        }
        rows
    }

    fn bytes(&self) -> Vec<u8> {
        let mut csv = csv::WriterBuilder::new()
            .flexible(true)
            .delimiter(self.separator)
            .from_writer(Vec::new());
        self.rows().iter().for_each(|row| csv.write_record(row).unwrap());
        let text = String::from_utf8(csv.into_inner().unwrap()).unwrap();
        match self.form {
            Form::Utf8 => text.into_bytes(),
            Form::Marked => format!("\u{feff}{}", text.replace('\n', "\r\n")).into_bytes(),
            Form::Utf16 => {
                format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
            }
            Form::Windows => encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
            Form::Zipped => zipped(&[("table.csv", text)]),
            Form::Workbook => {
                let mut book = rust_xlsxwriter::Workbook::new();
                book.add_worksheet().write_row_matrix(0, 0, self.rows()).unwrap();
                book.save_to_buffer().unwrap()
            }
        }
    }
}

/// A sound file with some bytes changed and its end perhaps cut off, or else any bytes at all.
fn damaged(sound: Vec<Vec<u8>>) -> impl Strategy<Value = Vec<u8>> {
    let likely = select(&b"\",;\t\n\r0123456789.-/[]{}='%e\0\xff"[..]);
    let changes = prop::collection::vec(
        (any::<prop::sample::Index>(), likely.boxed().prop_union(any::<u8>().boxed())),
        0..6,
    );
    let changed =
        (select(sound), changes, 0.5..3.0).prop_map(|(mut bytes, changes, kept): (_, _, f64)| {
            changes.into_iter().for_each(|(place, byte)| *place.get_mut(&mut bytes) = byte);
            bytes.truncate((bytes.len() as f64 * kept) as usize);
            bytes
        });
    prop_oneof![9 => changed, 1 => any::<Vec<u8>>()]
}

fn files_in(folder: &str) -> Vec<Vec<u8>> {
    let entries = std::fs::read_dir(format!("{}/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths.iter().filter_map(|path| std::fs::read(path).ok()).collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    /// Two decimals leave no doubt about the mark, so none of these may be refused.
    #[test]
    fn a_table_reads_back_the_same(table in table()) {
        let home = Home::new();
        home.write("table", table.bytes());
        let mut read = read_numbers(&home.path("table")).unwrap();
        read.sort_by(|a, b| a.partial_cmp(b).unwrap());
        let written = |(&(country, year), &value): (&(usize, i32), &i32)| (COUNTRIES[country][0].to_owned(), year, f64::from(value) / 100.0);
        let mut written: Vec<_> = table.values.iter().map(written).collect();
        written.sort_by(|a, b| a.partial_cmp(b).unwrap());
        prop_assert_eq!(read, written);
    }

    #[test]
    fn no_bytes_panic_the_importer(bytes in damaged(files_in("tests/files"))) {
        let home = Home::new();
        home.write("table", bytes);
        if let Err(error) = growthpath::internals::import_once(&home.path("table")) {
            prop_assert!(!error.to_string().contains(char::is_control), "{error}");
        }
    }

    #[test]
    fn no_bytes_panic_the_scenario_reader(bytes in damaged(files_in("scenarios"))) {
        if let Err(error) = open(&Home::new().write("a.toml", bytes)) {
            prop_assert!(!error.to_string().contains(char::is_control), "{error}");
        }
    }
}
