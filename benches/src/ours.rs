//! The work with fpoptics.

use crate::case::{Case, OURS, cases};
use crate::data::config::{Config, Server, Tables};
use fpoptics::prelude::*;
use std::rc::Rc;
use std::sync::Arc;

fn days() -> impl Affine<Source = Config, Focus = u64, Via: 'static> {
    optic!(Config.backup?.tls?.days?)
}

fn ports() -> impl Traversal<Source = Config, Focus = u64, Via: 'static> {
    optic!(Config.servers[..].port)
}

fn weights() -> impl Traversal<Source = Config, Focus = u64, Via: 'static> {
    optic!(Config.servers[..].weights[..])
}

pub fn cases() -> Vec<Case> {
    cases! { OURS;
        "view" => |w| *optic!(Config.main.port).view(&w.config),
        "preview" => |w| days().preview(&w.config).map_or(0, |n| *n),
        "require, a hit" => |w| days().require(&w.config).map_or_else(|e| e.path().len() as u64, |n| *n),
        "set" => |w| days().set(&mut w.config, 90),
        "modify" => |w| days().modify(&mut w.config, |n| *n += 1),
        "modify at an index" => |w| optic!(Config.servers[2].port).modify(&mut w.config, |n| *n += 1),
        "for_each" => |w| {
            let mut sum = 0;
            ports().for_each(&w.config, |port| sum += port);
            sum
        },
        "modify each" => |w| ports().modify(&mut w.config, |n| *n += 1),
        "modify each twice over" => |w| weights().modify(&mut w.config, |n| *n += 1),
        "read a HashMap key" => |w| Tables::hashed_affine(&*w.key).preview(&w.tables).map_or(0, |n| *n),
        "modify a HashMap key" => |w| Tables::hashed_affine(&*w.key).modify(&mut w.tables, |n| *n += 1),
        "modify a BTreeMap key" => |w| Tables::tree_affine(&*w.key).modify(&mut w.tables, |n| *n += 1),
        "or, a hit" => |w| Tables::hashed_affine(&*w.key).or(&0).modify(&mut w.tables, |n| *n += 1),
        "shared, own Rc" => |w| optic!(Rc<Server>.shared().port).modify(&mut w.local, |n| *n += 1),
        "shared, own Arc" => |w| optic!(Arc<Server>.shared().port).modify(&mut w.atomic, |n| *n += 1),
        "shared, copying" => |w| {
            let old = Rc::clone(&w.local);
            optic!(Rc<Server>.shared().port).modify(&mut w.local, |n| *n += 1);
            old.port
        },
        "iter, sum" => |w| ports().iter(&w.config).sum::<u64>(),
        "iter, for loop" => |w| {
            let mut sum = 0;
            for port in ports().iter(&w.config) {
                sum += port;
            }
            sum
        },
        "iter through options, sum" => |w| optic!(Config.servers[..].tls?.days?).iter(&w.config).sum::<u64>(),
        "iter twice over, sum" => |w| weights().iter(&w.config).sum::<u64>(),
        "iter twice over, for loop" => |w| {
            let mut sum = 0;
            for weight in weights().iter(&w.config) {
                sum += weight;
            }
            sum
        },
        "iter, collect" => |w| {
            let ports: Vec<&u64> = ports().iter(&w.config).collect();
            *std::hint::black_box(ports)[99]
        },
        "iter_mut, for loop" => |w| {
            for port in ports().iter_mut(&mut w.config) {
                *port += 1;
            }
        },
        "iter_mut twice over, for_each" => |w| weights().iter_mut(&mut w.config).for_each(|n| *n += 1),
    }
}

pub fn boxed_cases() -> Vec<Case> {
    cases! { "fpoptics, boxed";
        "preview" => |w| w.boxed_days.preview(&w.config).map_or(0, |n| *n),
        "set" => |w| w.boxed_days.set(&mut w.config, 90),
        "modify" => |w| w.boxed_days.modify(&mut w.config, |n| *n += 1),
        "modify each" => |w| w.boxed_ports.modify(&mut w.config, |n| *n += 1),
        "iter, sum" => |w| w.boxed_ports.iter(&w.config).sum::<u64>(),
    }
}
