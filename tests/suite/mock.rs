//! The two services, on loopback. Its figures are made up.

use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Duration;

use serde_json::json;

pub enum Reply {
    Body(Vec<u8>),
    /// With any more headers.
    Status(u16, &'static str),
    Silence,
}

impl<T: Into<Vec<u8>>> From<T> for Reply {
    fn from(body: T) -> Self {
        Self::Body(body.into())
    }
}

pub struct Mock {
    pub address: String,
    /// Each request, with its headers.
    requests: Arc<Mutex<Vec<String>>>,
}

impl Mock {
    /// `answer` gets the path and how often it has been asked for before. `None` is the usual reply.
    pub fn new(answer: impl Fn(&str, usize) -> Option<Reply> + Send + Sync + 'static) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let mock = Self {
            address: format!("http://{}", listener.local_addr().unwrap()),
            requests: Arc::default(),
        };
        let (requests, answer) = (Arc::clone(&mock.requests), Arc::new(answer));
        thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let (requests, answer) = (Arc::clone(&requests), Arc::clone(&answer));
                thread::spawn(move || serve(stream, &requests, &*answer));
            }
        });
        mock
    }

    pub fn usual() -> Self {
        Self::new(|_, _| None)
    }

    pub fn requests(&self, about: &str) -> Vec<String> {
        self.requests
            .lock()
            .unwrap()
            .iter()
            .filter(|request| request.contains(about))
            .cloned()
            .collect()
    }
}

fn serve(
    mut stream: TcpStream,
    requests: &Mutex<Vec<String>>,
    answer: &dyn Fn(&str, usize) -> Option<Reply>,
) {
    let lines =
        BufReader::new(&stream).lines().map_while(Result::ok).take_while(|line| !line.is_empty());
    let request = lines.collect::<Vec<_>>().join("\n");
    let path = request.split(' ').nth(1).unwrap_or_default().to_owned();
    let before = requests
        .lock()
        .unwrap()
        .iter()
        .filter(|earlier| earlier.contains(&format!(" {path} ")))
        .count();
    requests.lock().unwrap().push(request);
    let (status, headers, body) = match answer(&path, before).unwrap_or_else(|| usual(&path).into())
    {
        Reply::Body(body) => (200, "", body),
        Reply::Status(status, headers) => (status, headers, b"<html>No</html>".to_vec()),
        Reply::Silence => return thread::sleep(Duration::from_secs(20)),
    };
    let head = format!(
        "HTTP/1.1 {status} X\r\nConnection: close\r\n{headers}Content-Length: {}\r\n\r\n",
        body.len()
    );
    let _ = stream.write_all(&[head.as_bytes(), &body].concat());
}

/// The series that a request to the World Bank is for.
pub fn code_in(path: &str) -> Option<&str> {
    path.split_once("/indicator/")?.1.split('?').next()
}

/// Each row is a country, a year and a value.
pub fn page(code: &str, title: &str, rows: &[(&str, i32, f64)]) -> String {
    let row = |(country, year, value): &(&str, i32, f64)| {
        json!({"indicator": {"id": code, "value": title}, "country": {"id": "XX", "value": "A name"},
               "countryiso3code": country, "date": year.to_string(), "value": value, "unit": "", "obs_status": "", "decimal": 1})
    };
    json!([{"page": 1, "pages": 1, "per_page": "20000", "total": rows.len()}, rows.iter().map(row).collect::<Vec<_>>()]).to_string()
}

/// From 2023 on. The last actual year is 2025.
pub const GROWTH: [f64; 9] = [5.6, 4.7, 4.8, 4.9, 5.0, 5.1, 5.2, 5.3, 5.4];
pub const INVESTMENT: [f64; 9] = [16.5, 17.0, 17.5, 18.0, 18.5, 19.0, 19.5, 20.0, 20.5];

fn usual(path: &str) -> String {
    let Some(code) = code_in(path) else {
        let mut text = String::from(
            "STRUCTURE[;],COUNTRY,INDICATOR,TIME_PERIOD,OBS_VALUE,SCALE,LATEST_ACTUAL_ANNUAL_DATA\n",
        );
        for country in path.rsplit('/').next().unwrap().split('.').next().unwrap().split('+') {
            for (code, values) in [
                ("NGDP_RPCH", GROWTH),
                ("NID_NGDP", INVESTMENT),
                ("GGXWDG_NGDP", [70.0; 9]),
                ("GGXONLB_NGDP", [-0.5; 9]),
                ("GGXCNL_NGDP", [-5.4; 9]),
            ] {
                text.extend((2023..).zip(values).map(|(year, value)| {
                    format!("dataflow,{country},{code},{year},{value},3,2025\n")
                }));
            }
            text += &format!("dataflow,{country},NGDP_RPCH,2032,,3,2025\n");
        }
        return text;
    };
    let (title, rows): (_, &[_]) = match code {
        "BX.KLT.DINV.WD.GD.ZS" => {
            ("FDI", &[("KEN", 2023, 1.25), ("PER", 2023, 2.5), ("WLD", 2023, 9.0), ("", 2023, 8.0)])
        }
        "NY.GNP.PCAP.CD" => ("GNI", &[("KEN", 2023, 2100.0)]),
        "DT.DOD.DECT.CD" => ("Debt", &[("KEN", 2023, 43e9)]),
        "SL.TLF.ACTI.FE.ZS" => ("Women", &[("KEN", 2023, 63.0)]),
        "SI.POV.DDAY" => (
            "Poverty headcount ratio at $3.00 a day (2021 PPP) (% of population)",
            &[("KEN", 2021, 45.0)],
        ),
        "SI.POV.LMIC" => (
            "Poverty headcount ratio at $4.20 a day (2021 PPP) (% of population)",
            &[("KEN", 2023, 66.0)],
        ),
        "NE.GDI.FPRV.ZS" => ("Private", &[("KEN", 2023, 12.5)]),
        "HD.HCI.EYRS" => ("Years", &[("KEN", 2020, 11.5)]),
        "HD.HCI.HLOS" => ("Scores", &[("KEN", 2020, 450.0)]),
        _ => return r#"[{"page":0,"pages":0,"per_page":0,"total":0},null]"#.into(),
    };
    page(code, title, rows)
}
