//! The data that every case works on.

use crate::data::config::{Config, Server, Tables, Tls};
use crate::data::{editing, foreign, looping, many, ordered, requiring};
use crate::query::sample::sample;
use crate::query::syntax::Query;
use fpoptics::{BoxedAffine, BoxedTraversal, optic};
use std::rc::Rc;
use std::sync::Arc;

#[derive(Debug)]
pub struct World {
    pub config: Config,
    pub tables: Tables,
    pub pods: Vec<looping::Pod>,
    pub org: requiring::Org,
    pub foreign: foreign::Data,
    pub many: many::Data,
    pub editing: editing::Data,
    pub ordered: ordered::Data,
    pub query: Query,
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
            pods: looping::pods(),
            org: Default::default(),
            foreign: Default::default(),
            many: many::Data::new(100 * scale),
            editing: Default::default(),
            ordered: Default::default(),
            query: sample(2),
            reply: serde_json::json!({ "id": 1, "usage": { "tokens": 12 } }),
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
