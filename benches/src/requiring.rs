//! Hits of `require` in a loop whose index is a variable, and a path that ends in an `impl Affine`.

use crate::case::{Case, pairs};
use crate::data::requiring::{Deal, Org, Person, TEAMS};
use fpoptics::Missing;
use fpoptics::prelude::*;
use std::hint::black_box;

fn pay(deal: &Deal) -> u64 {
    let (Deal::Hourly(pay) | Deal::Yearly(pay)) = deal;
    *pay
}

fn total<E>(mut pay_of: impl FnMut(usize) -> Result<u64, E>) -> u64 {
    let mut sum = 0;
    for team in 0..TEAMS {
        match pay_of(black_box(team)) {
            Ok(pay) => sum += pay,
            Err(error) => {
                black_box(error);
                return 0;
            }
        }
    }
    sum
}

#[inline(always)]
fn deal(org: &Org, i: usize) -> Result<&Deal, String> {
    let team = org.teams.get(i).ok_or("no team")?;
    let person = team.staff.get(1).ok_or("no person")?;
    Ok(person.deal.as_ref().ok_or("no deal")?)
}

fn yearly() -> impl Affine<Source = Person, Focus = u64, Via: 'static> {
    optic!(Person.deal?.then(Deal::yearly_prism()))
}

fn yearly_by_hand(person: &Person) -> Option<&u64> {
    match &person.deal {
        Some(Deal::Yearly(pay)) => Some(pay),
        _ => None,
    }
}

pub fn cases() -> Vec<Case> {
    pairs! {
        "require, in a loop" => |w|
            total(|i| deal(&w.org, i).map(pay)),
            total(|i| optic!(Org.teams[i].staff[1].deal?).require(&w.org).map(pay));
        "require with a prism, in a loop" => |w|
            total(|i| match deal(&w.org, i)? {
                Deal::Yearly(pay) => Ok(*pay),
                Deal::Hourly(_) => Err("not yearly".to_owned()),
            }),
            total::<Missing>(|i| {
                let yearly = optic!(Org.teams[i].staff[1].deal?.then(Deal::yearly_prism()));
                yearly.require(&w.org).copied()
            });
        "require with an `impl Affine`, in a loop" => |w|
            total(|i| {
                let team = w.org.teams.get(i).ok_or("no team")?;
                let person = team.staff.get(black_box(1)).ok_or("no person")?;
                yearly_by_hand(person).copied().ok_or("not yearly")
            }),
            total(|i| optic!(Org.teams[i].staff[black_box(1)].then(yearly())).require(&w.org).copied());
        "iter twice over, then an `impl Affine`, sum" => |w|
            w.org.teams.iter().flat_map(|team| &team.staff).filter_map(yearly_by_hand).sum::<u64>(),
            optic!(Org.teams[..].staff[..].then(yearly())).iter(&w.org).sum::<u64>();
    }
}
