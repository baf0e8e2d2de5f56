//! `each!`, against nested loops and against the chain of `flat_map`s that it replaces.

use crate::case::{CHAIN, Case, HAND, OURS, cases};
use crate::data::looping::{Container, Pod};
use fpoptics::each;

fn containers(pod: &Pod) -> impl Iterator<Item = &Container> {
    pod.spec.iter().flat_map(|spec| &spec.containers)
}

/// Mixes a number into a total that depends on their order.
fn mixed(total: u64, number: &u64) -> u64 {
    total.wrapping_mul(31).wrapping_add(*number)
}

/// Each piece of work as loops, as a chain and as an `each!`. The last two run in a `for` and in `fold`.
macro_rules! loops {
    ($($in_for:literal, $in_fold:literal => |$pods:ident, $visit:ident| $hand:block, $chain:expr, $ours:expr;)*) => {
        [$(
            cases!(HAND; $in_for => |w| loops!(@hand w, $pods, $visit, $hand), $in_fold => |w| loops!(@hand w, $pods, $visit, $hand),),
            cases!(CHAIN; $in_for => |w| loops!(@for w, $pods, $chain), $in_fold => |w| loops!(@fold w, $pods, $chain),),
            cases!(OURS; $in_for => |w| loops!(@for w, $pods, $ours), $in_fold => |w| loops!(@fold w, $pods, $ours),),
        )*]
        .concat()
    };
    (@hand $w:ident, $pods:ident, $visit:ident, $hand:block) => {{
        let ($pods, mut total) = (&$w.pods, 0);
        let mut $visit = |number: &u64| total = mixed(total, number);
        $hand;
        total
    }};
    (@for $w:ident, $pods:ident, $numbers:expr) => {{
        let ($pods, mut total) = (&$w.pods, 0);
        for number in $numbers {
            total = mixed(total, number);
        }
        total
    }};
    (@fold $w:ident, $pods:ident, $numbers:expr) => {{
        let $pods = &$w.pods;
        $numbers.fold(0, mixed)
    }};
}

fn reads() -> Vec<Case> {
    loops! {
        "`each!`, one level, in a `for`", "`each!`, one level, in `fold`" => |pods, visit| {
            if let Some(spec) = &pods[0].spec {
                for container in &spec.containers {
                    if let Some(limit) = &container.limit {
                        visit(limit);
                    }
                }
            }
        },
        containers(&pods[0]).filter_map(|container| container.limit.as_ref()),
        each!(pods[0].spec?.containers[..].limit?);

        "`each!`, two levels, in a `for`", "`each!`, two levels, in `fold`" => |pods, visit| {
            if let Some(spec) = &pods[0].spec {
                for container in &spec.containers {
                    if let Some(ports) = &container.ports {
                        for port in ports {
                            visit(port);
                        }
                    }
                }
            }
        },
        containers(&pods[0]).flat_map(|container| container.ports.iter().flatten()),
        each!(pods[0].spec?.containers[..].ports?[..]);

        "`each!`, three levels, in a `for`", "`each!`, three levels, in `fold`" => |pods, visit| {
            for pod in pods {
                if let Some(spec) = &pod.spec {
                    for container in &spec.containers {
                        if let Some(ports) = &container.ports {
                            for port in ports {
                                visit(port);
                            }
                        }
                    }
                }
            }
        },
        pods.iter().flat_map(containers).flat_map(|container| container.ports.iter().flatten()),
        each!(pods[..].spec?.containers[..].ports?[..]);

        "`each!`, a map's values, in a `for`", "`each!`, a map's values, in `fold`" => |pods, visit| {
            for pod in pods {
                if let Some(quotas) = &pod.quotas {
                    for quota in quotas.values() {
                        visit(quota);
                    }
                }
            }
        },
        pods.iter().flat_map(|pod| pod.quotas.iter().flat_map(|quotas| quotas.values())),
        each!(pods[..].quotas?[..]);
    }
}

fn raise(port: &mut u64) {
    *port = mixed(*port, &1);
}

pub fn cases() -> Vec<Case> {
    let by_hand = cases!(HAND; "`each!(&mut ..)`, two levels, in a `for`" => |w| {
        if let Some(spec) = &mut w.pods[0].spec {
            for container in &mut spec.containers {
                if let Some(ports) = &mut container.ports {
                    for port in ports {
                        raise(port);
                    }
                }
            }
        }
    },);
    let chain = cases!(CHAIN; "`each!(&mut ..)`, two levels, in a `for`" => |w| {
        let containers = w.pods[0].spec.iter_mut().flat_map(|spec| &mut spec.containers);
        for port in containers.flat_map(|container| container.ports.iter_mut().flatten()) {
            raise(port);
        }
    },);
    let ours = cases!(OURS; "`each!(&mut ..)`, two levels, in a `for`" => |w| {
        for port in each!(&mut w.pods[0].spec?.containers[..].ports?[..]) {
            raise(port);
        }
    },);
    [reads(), by_hand, chain, ours].concat()
}
