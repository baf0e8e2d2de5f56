//! The data of the cases on a large JSON object that keeps its order.

use serde_json::{Map, Value, json};

/// It is empty until the first call, so that no other case has to build it.
#[derive(Debug, Default)]
pub struct Data {
    doc: Value,
    last_keys: Vec<String>,
}

impl Data {
    /// A document whose `old` has 20,000 keys, and the last 1,000 of those.
    pub fn doc_and_last_keys(&mut self) -> (&mut Value, &[String]) {
        if self.doc.is_null() {
            let key = |n: u64| format!("key-{n}");
            let old: Map<String, Value> = (0..20_000).map(|n| (key(n), n.into())).collect();
            self.doc = json!({ "old": old, "new": {}, "version": 1 });
            self.last_keys = (19_000..20_000).map(key).collect();
        }
        (&mut self.doc, &self.last_keys)
    }
}
