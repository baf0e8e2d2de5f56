//! Uses both halves of fpoptics, as a new user would.

use fpoptics::{Missing, Report, prelude::*};

#[derive(Optics)]
struct Config {
    port: Option<String>,
    // Here syn lacks its `full` feature, which the workspace's tests turn on.
    flags: [bool; if cfg!(unix) { 1 } else { 2 }],
}

#[derive(Debug, ErrorHierarchy)]
enum ConfigError {
    #[error(transparent)]
    Absent(#[from] Missing),
    #[error("bad number")]
    Number(#[from] std::num::ParseIntError),
}

#[derive(Debug, ErrorHierarchy)]
#[error("cannot start")]
struct AppError(#[from] ConfigError);

fn port(config: &Config) -> Result<u16, AppError> {
    let text = optic!(Config.port?).require(config).lift()?;
    Ok(text.parse().lift()?)
}

fn main() -> Result<(), Report> {
    let mut config = Config {
        port: None,
        flags: Default::default(),
    };
    let report = port(&config).unwrap_err().report();
    assert_eq!(format!("{report:#}"), "cannot start: no value at `.port?`");
    Config::port_affine().insert(&mut config, "80".into());
    assert_eq!(port(&config)?, 80);
    println!("both halves work");
    Ok(())
}
