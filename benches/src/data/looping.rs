//! Lists behind `Option`s, as Kubernetes has them.

use std::collections::BTreeMap;

#[derive(Debug)]
pub struct Pod {
    pub spec: Option<Spec>,
    pub quotas: Option<BTreeMap<u64, u64>>,
}

#[derive(Debug)]
pub struct Spec {
    pub containers: Vec<Container>,
}

#[derive(Debug)]
pub struct Container {
    pub limit: Option<u64>,
    pub ports: Option<Vec<u64>>,
}

/// Eight pods of 50 containers with up to six ports. Every fourth of each `Option` is `None`.
pub fn pods() -> Vec<Pod> {
    let container = |n: u64| Container {
        limit: (n % 4 != 3).then_some(n),
        ports: (n % 4 != 2).then(|| (0..n % 7).collect()),
    };
    let pod = |n: u64| Pod {
        spec: (n % 4 != 3).then(|| Spec {
            containers: (0..50).map(container).collect(),
        }),
        quotas: (n % 4 != 2).then(|| (0..8).map(|key| (key, key + n)).collect()),
    };
    (0..8).map(pod).collect()
}
