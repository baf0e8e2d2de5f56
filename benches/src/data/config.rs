//! The servers and tables that the short paths, and the peers' paths, work on.

use key_paths_derive::Kp;
use std::collections::{BTreeMap, HashMap};
use std::hash::{BuildHasherDefault, DefaultHasher};

// `#[optic]` here is lens-rs's marker.
#[derive(Clone, Debug, Kp, lens_rs::Lens)]
pub struct Config {
    #[optic]
    pub main: Server,
    #[optic]
    pub backup: Option<Server>,
    #[optic]
    pub servers: Vec<Server>,
}

#[derive(Clone, Debug, Default, Kp, lens_rs::Lens)]
pub struct Server {
    pub name: String,
    #[optic]
    pub port: u64,
    #[optic]
    pub tls: Option<Tls>,
    #[optic]
    pub weights: Vec<u64>,
}

#[derive(Clone, Debug, Default, Kp, lens_rs::Lens)]
pub struct Tls {
    pub cert: String,
    #[optic]
    pub days: Option<u64>,
}

/// A hash map with fixed keys, so that every run probes the same slots.
pub type Map = HashMap<String, u64, BuildHasherDefault<DefaultHasher>>;

#[derive(Debug, fpoptics::Optics)]
pub struct Tables {
    pub tree: BTreeMap<String, u64>,
    #[optic(at)]
    pub hashed: Map,
}
