//! The data that every case works on.

use fpoptics::{BoxedAffine, BoxedTraversal, optic};
use key_paths_derive::Kp;
use std::collections::{BTreeMap, HashMap};
use std::hash::{BuildHasherDefault, DefaultHasher};
use std::rc::Rc;
use std::sync::Arc;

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

#[derive(Debug)]
pub struct World {
    pub config: Config,
    pub tables: Tables,
    pub org: crate::requiring::Org,
    pub foreign: crate::foreign::Data,
    pub many: crate::many::Data,
    pub editing: crate::editing::Data,
    pub query: crate::query::Query,
    pub reply: serde_json::Value,
    pub key: String,
    pub local: Rc<Server>,
    pub atomic: Arc<Server>,
    pub text: String,
    pub failure: Result<u64, u8>,
    pub boxed_days: BoxedAffine<'static, Config, u64>,
    pub boxed_ports: BoxedTraversal<'static, Config, u64>,
}

impl World {
    pub fn new(scale: u64) -> Self {
        let server = |n: u64| Server {
            name: format!("server-{n}"),
            port: 8000 + n,
            tls: (n % 4 != 3).then(|| Tls {
                cert: format!("{n}.pem"),
                days: Some(n),
            }),
            weights: (n..n + 16).collect(),
        };
        let entries = || (0..100).map(|n| (format!("key-{n}"), n));
        Self {
            config: Config {
                main: server(0),
                backup: Some(server(1)),
                servers: (0..100).map(server).collect(),
            },
            tables: Tables {
                tree: entries().collect(),
                hashed: entries().collect(),
            },
            org: Default::default(),
            foreign: Default::default(),
            many: crate::many::Data::new(100 * scale),
            editing: Default::default(),
            query: crate::query::sample(2),
            reply: crate::reading::reply(),
            key: "key-42".into(),
            local: Rc::new(server(2)),
            atomic: Arc::new(server(2)),
            text: String::with_capacity(256),
            failure: Err(7),
            boxed_days: BoxedAffine::new(optic!(Config.backup?.tls?.days?)),
            boxed_ports: BoxedTraversal::new(optic!(Config.servers[..].port)),
        }
    }
}
