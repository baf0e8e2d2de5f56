//! The slips of a new user. `docs/optics.md` quotes those whose words are rustc's own.

use fpoptics::prelude::*;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

type Limits = BTreeMap<String, u8>;

struct Service {
    tls: Option<Tls>,
    limits: Option<Limits>,
    spares: Option<Vec<Tls>>,
    shared: Arc<Tls>,
    locked: Mutex<Limits>,
    zones: Vec<Limits>,
    ring: Ring,
}

struct Tls {
    days: u8,
}

struct Ring;

impl Ring {
    fn name(&self) -> Option<&str> {
        None
    }
}

fn what_rustc_suggests(service: &Service) {
    let _ = optic!(Service.tls.unwrap().days).preview(service); //~
    let _ = optic!(Service.tls.as_ref()?.days).preview(service); //~
    let _ = optic!(Service.tls.expect("set").days).preview(service); //~
}

fn before_a_field(service: &Service) {
    let _ = optic!(Service.tls.days).preview(service); //~
}

fn before_a_key(service: &Service) {
    let _ = optic!(Service.limits["cpu"]).preview(service); //~
}

fn before_each(service: &Service) {
    let _ = optic!(Service.spares[..].days).iter(service); //~
}

fn a_foreign_sequence(service: &Service) {
    let _ = optic!(Service.ring.last()).preview(service); //~
}

fn a_method_that_returns_an_option(service: &Service) {
    let _ = optic!(Service.ring.to(Ring::name)?).preview(service); //~
}

fn through_an_arc(service: &Service) {
    let _ = optic!(Service.shared.days).view(service); //~
}

fn returning_an_iterator(service: &Service) -> impl Iterator<Item = &u8> {
    optic!(Service.spares?[..].days).iter(service) //~
}

fn behind_a_lock(service: &mut Service) {
    optic!(Service.locked.locked()["cpu"]).remove(service); //~
}

fn after_each(service: &mut Service) {
    let _ = optic!(Service.zones[..]["cpu"]).move_to(&optic!(Service.limits?["cpu"]), service); //~
}

fn main() {}
