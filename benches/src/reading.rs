//! `preview!` and `require!`, and the short path that they replace.

use crate::case::{Case, pairs};
use crate::data::config::{Config, Server, Tls};
use fpoptics::{optic, prelude::*, preview, require};
use std::hint::black_box;

fn days(config: &Config) -> Option<&u64> {
    config.backup.as_ref()?.tls.as_ref()?.days.as_ref()
}

fn days_at(config: &Config, index: usize) -> Option<&u64> {
    config.servers.get(index)?.tls.as_ref()?.days.as_ref()
}

fn require_days_at(config: &mut Config, index: usize) -> Result<&mut u64, String> {
    let server = config.servers.get_mut(index).ok_or("no server")?;
    let tls = server.tls.as_mut().ok_or("no certificate")?;
    Ok(tls.days.as_mut().ok_or("no days")?)
}

fn tokens(reply: &serde_json::Value) -> Option<u64> {
    reply.get("usage")?.get("tokens")?.as_u64()
}

fn number(found: Option<&u64>) -> u64 {
    found.map_or(0, |n| *n)
}

fn bump<E>(found: Result<&mut u64, E>) {
    match found {
        Ok(n) => *n += 1,
        Err(error) => drop(black_box(error)),
    }
}

pub fn cases() -> Vec<Case> {
    pairs! {
        "`preview!`" => |w|
            number(days(&w.config)),
            number(preview!(w.config.backup?.tls?.days?));
        "`preview!` with an index" => |w|
            number(days_at(&w.config, black_box(5))),
            number(preview!(w.config.servers[black_box(5)].tls?.days?));
        "`preview!` with a HashMap key" => |w|
            number(w.tables.hashed.get(&w.key)),
            number(preview!(w.tables.hashed[&w.key]));
        "`preview!` in JSON" => |w|
            tokens(&w.reply).unwrap_or(0),
            preview!(w.reply["usage"]["tokens"].as_u64()?).unwrap_or(0);
        "`require!(&mut ..)` with an index" => |w|
            bump(require_days_at(&mut w.config, black_box(5))),
            bump(require!(&mut w.config.servers[black_box(5)].tls?.days?));
        "insert under two `?+`" => |w|
            w.config.backup.get_or_insert_with(Server::default).tls.get_or_insert_with(Tls::default).days.replace(1).unwrap_or(0),
            optic!(Config.backup?+.tls?+.days?).insert(&mut w.config, 1).unwrap_or(0);
    }
}
