//! One request, with limits on its time and size, and tried again where that can help.

use std::io::Read;
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use ureq::Agent;
use ureq::tls::{RootCerts, TlsConfig};

use crate::error::{Error, Result};
use crate::job::Job;
use crate::text;

/// The largest series for all countries takes about 4 MB.
const LARGEST_REPLY: u64 = 32 << 20;
/// The pause before each further attempt.
const PAUSES: [Duration; 2] = [Duration::from_millis(500), Duration::from_secs(2)];
const LONGEST_PAUSE: Duration = Duration::from_secs(30);
/// How often a wait looks whether it has been cancelled.
const TICK: Duration = Duration::from_millis(50);

#[derive(Clone)]
pub struct Services {
    pub world_bank: String,
    pub imf: String,
    /// How long a service may be silent. A cold reply of the World Bank's can take 45 s.
    pub patience: Duration,
}

impl Services {
    pub const USUAL_SECONDS: u64 = 60;

    pub fn from_environment() -> Self {
        let address = |variable, usual: &str| {
            let given = std::env::var(variable).ok().filter(|address| !address.trim().is_empty());
            given.as_deref().unwrap_or(usual).trim().trim_end_matches('/').to_owned()
        };
        Self {
            world_bank: address("GROWTHPATH_WORLD_BANK_URL", "https://api.worldbank.org/v2"),
            imf: address("GROWTHPATH_IMF_URL", "https://api.imf.org/external/sdmx/3.0"),
            patience: Duration::from_secs(Self::USUAL_SECONDS),
        }
    }
}

/// Why a request gave nothing of use.
pub struct Fault {
    why: String,
    /// How many attempts in all are worth making.
    attempts: usize,
    /// How long the service asks us to wait.
    pause: Option<Duration>,
}

impl Fault {
    /// One that another attempt may not meet.
    pub fn passing(why: impl Into<String>) -> Self {
        Self { why: why.into(), attempts: PAUSES.len() + 1, pause: None }
    }

    pub fn lasting(why: impl Into<String>) -> Self {
        Self { attempts: 1, ..Self::passing(why) }
    }

    /// For a reply that is not in `format`.
    pub fn unreadable(body: &[u8], format: &str) -> Self {
        let is_markup = body.trim_ascii_start().starts_with(b"<");
        Self::passing(if is_markup {
            format!("it sent HTML or XML in place of {format}")
        } else {
            format!("its reply is cut short, or is not the {format} expected")
        })
    }

    fn of_status(status: u16, pause: Option<Duration>) -> Self {
        match status {
            429 => Self { pause, ..Self::passing("it is limiting requests (status 429)") },
            500.. => {
                Self { pause, ..Self::passing(format!("it is down or busy (status {status})")) }
            }
            // The World Bank's cache gives passing ones.
            400 | 408 => Self::passing(format!("it refused the request (status {status})")),
            _ => Self::lasting(format!("it refused the request (status {status})")),
        }
    }

    fn of_transport(error: ureq::Error, patience: Duration) -> Self {
        match error {
            ureq::Error::Timeout(_) => Self {
                attempts: 2,
                ..Self::passing(format!("it stalled for {} s", patience.as_secs()))
            },
            ureq::Error::BodyExceedsLimit(_) => Self::too_large(),
            ureq::Error::HostNotFound | ureq::Error::ConnectionFailed | ureq::Error::Io(_) => {
                Self::passing(format!(
                    "the connection failed ({error}); check the network and any proxy"
                ))
            }
            ureq::Error::Protocol(_) | ureq::Error::Decompress(..) => {
                Self::passing(format!("its reply is damaged ({error})"))
            }
            other => Self::lasting(other.to_string()),
        }
    }

    fn too_large() -> Self {
        Self::lasting(format!("its reply is larger than the limit of {} MB", LARGEST_REPLY >> 20))
    }
}

pub struct Client<'a> {
    agent: Agent,
    patience: Duration,
    pub job: &'a Job,
}

impl<'a> Client<'a> {
    /// With the proxy that the environment names, and the system's certificates.
    pub fn new(patience: Duration, job: &'a Job) -> Self {
        // It lacks only post-quantum key exchange, which public data do not need. The other
        // provider takes minutes to build.
        #[allow(deprecated)]
        let provider = rustls::crypto::ring::default_provider();
        let tls = TlsConfig::builder()
            .root_certs(RootCerts::PlatformVerifier)
            .unversioned_rustls_crypto_provider(Arc::new(provider));
        let config = Agent::config_builder()
            .tls_config(tls.build())
            .user_agent(concat!("growthpath/", env!("CARGO_PKG_VERSION")))
            .http_status_as_error(false)
            .max_redirects(3)
            .timeout_connect(Some(patience))
            .timeout_per_read(Some(patience))
            // A reply that only trickles must end too.
            .timeout_global(Some(3 * patience));
        Self { agent: config.build().into(), patience, job }
    }

    /// What `read` makes of the reply.
    pub fn get<T>(
        &self,
        address: &str,
        accept: &'static str,
        read: impl Fn(&[u8]) -> Result<T, Fault>,
    ) -> Result<T> {
        let mut attempts = 0;
        loop {
            attempts += 1;
            let body = self.attempt(address, accept)?;
            let fault = match body
                .and_then(|body| read(body.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&body)))
            {
                Ok(found) => return Ok(found),
                Err(fault) => fault,
            };
            if attempts >= fault.attempts || fault.pause > Some(LONGEST_PAUSE) {
                let tried =
                    if attempts > 1 { format!(", in {attempts} attempts") } else { String::new() };
                return Err(Error::input(
                    text::shorten(&text::printable(&fault.why), 240) + &tried,
                ));
            }
            self.wait(fault.pause.unwrap_or(PAUSES[attempts - 1]))?;
        }
    }

    fn wait(&self, pause: Duration) -> Result<()> {
        let start = Instant::now();
        while start.elapsed() < pause {
            self.job.carry_on()?;
            thread::sleep(TICK);
        }
        Ok(())
    }

    /// On a thread of its own, so that cancelling need not wait for the network.
    fn attempt(&self, address: &str, accept: &'static str) -> Result<Result<Vec<u8>, Fault>> {
        let (request, patience) = (self.agent.get(address).header("Accept", accept), self.patience);
        let (sender, reply) = mpsc::channel();
        let fetch = move || {
            sender.send(
                request
                    .call()
                    .map_err(|error| Fault::of_transport(error, patience))
                    .and_then(|reply| body_of(reply, patience)),
            )
        };
        thread::Builder::new().spawn(fetch).map_err(Error::input)?;
        loop {
            self.job.carry_on()?;
            match reply.recv_timeout(TICK) {
                Err(mpsc::RecvTimeoutError::Timeout) => {}
                outcome => return outcome.map_err(Error::input),
            }
        }
    }
}

fn body_of(reply: ureq::http::Response<ureq::Body>, patience: Duration) -> Result<Vec<u8>, Fault> {
    if !reply.status().is_success() {
        let seconds = reply
            .headers()
            .get("retry-after")
            .and_then(|value| value.to_str().ok()?.trim().parse().ok());
        return Err(Fault::of_status(reply.status().as_u16(), seconds.map(Duration::from_secs)));
    }
    if reply.body().content_length() > Some(LARGEST_REPLY) {
        return Err(Fault::too_large());
    }
    // The limit holds after unpacking.
    let mut body = Vec::new();
    let read = reply.into_body().into_reader().take(LARGEST_REPLY + 1).read_to_end(&mut body);
    read.map_err(|cause| Fault::of_transport(cause.into(), patience))?;
    if body.len() as u64 > LARGEST_REPLY { Err(Fault::too_large()) } else { Ok(body) }
}
