//! The work as one would write it without a library.

use crate::case::{Case, HAND, cases};
use crate::data::config::Config;
use std::rc::Rc;
use std::sync::Arc;

fn days(config: &Config) -> Option<&u64> {
    config.backup.as_ref()?.tls.as_ref()?.days.as_ref()
}

fn days_mut(config: &mut Config) -> Option<&mut u64> {
    config.backup.as_mut()?.tls.as_mut()?.days.as_mut()
}

fn require_days(config: &Config) -> Result<&u64, String> {
    let backup = config.backup.as_ref().ok_or(".backup?")?;
    let tls = backup.tls.as_ref().ok_or(".backup?.tls?")?;
    Ok(tls.days.as_ref().ok_or(".backup?.tls?.days?")?)
}

fn bump(found: Option<&mut u64>) -> u64 {
    if let Some(n) = found {
        *n += 1;
    }
    0
}

pub fn cases() -> Vec<Case> {
    cases! { HAND;
        "view" => |w| w.config.main.port,
        "preview" => |w| days(&w.config).map_or(0, |n| *n),
        "require, a hit" => |w| require_days(&w.config).map_or_else(|e| e.len() as u64, |n| *n),
        "set" => |w| {
            if let Some(days) = days_mut(&mut w.config) {
                *days = 90;
            }
        },
        "modify" => |w| bump(days_mut(&mut w.config)),
        "modify at an index" => |w| bump(w.config.servers.get_mut(2).map(|s| &mut s.port)),
        "for_each" => |w| {
            let mut sum = 0;
            for server in &w.config.servers {
                sum += server.port;
            }
            sum
        },
        "modify each" => |w| {
            for server in &mut w.config.servers {
                server.port += 1;
            }
        },
        "modify each twice over" => |w| {
            for server in &mut w.config.servers {
                for weight in &mut server.weights {
                    *weight += 1;
                }
            }
        },
        "read a HashMap key" => |w| w.tables.hashed.get(&*w.key).map_or(0, |n| *n),
        "modify a HashMap key" => |w| bump(w.tables.hashed.get_mut(&*w.key)),
        "modify a BTreeMap key" => |w| bump(w.tables.tree.get_mut(&*w.key)),
        "or, a hit" => |w| {
            match w.tables.hashed.get_mut(&*w.key) {
                Some(n) => *n += 1,
                None => *w.tables.hashed.entry(w.key.clone()).or_insert(0) += 1,
            }
        },
        "shared, own Rc" => |w| Rc::make_mut(&mut w.local).port += 1,
        "shared, own Arc" => |w| Arc::make_mut(&mut w.atomic).port += 1,
        "shared, copying" => |w| {
            let old = Rc::clone(&w.local);
            Rc::make_mut(&mut w.local).port += 1;
            old.port
        },
        "iter, sum" => |w| w.config.servers.iter().map(|s| &s.port).sum::<u64>(),
        "iter, for loop" => |w| {
            let mut sum = 0;
            for port in w.config.servers.iter().map(|s| &s.port) {
                sum += port;
            }
            sum
        },
        "iter through options, sum" => |w| {
            let tls = w.config.servers.iter().filter_map(|s| s.tls.as_ref());
            tls.filter_map(|tls| tls.days.as_ref()).sum::<u64>()
        },
        "iter twice over, sum" => |w| w.config.servers.iter().flat_map(|s| &s.weights).sum::<u64>(),
        "iter twice over, for loop" => |w| {
            let mut sum = 0;
            for weight in w.config.servers.iter().flat_map(|s| &s.weights) {
                sum += weight;
            }
            sum
        },
        "iter, collect" => |w| {
            let ports: Vec<&u64> = w.config.servers.iter().map(|s| &s.port).collect();
            *std::hint::black_box(ports)[99]
        },
        "iter_mut, for loop" => |w| {
            for port in w.config.servers.iter_mut().map(|s| &mut s.port) {
                *port += 1;
            }
        },
        "iter_mut twice over, for_each" => |w| {
            w.config.servers.iter_mut().flat_map(|s| &mut s.weights).for_each(|n| *n += 1)
        },
    }
}
