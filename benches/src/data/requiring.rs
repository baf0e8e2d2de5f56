//! The data of the cases on `require`.

use fpoptics::Prism;

pub const TEAMS: usize = 100;

#[derive(Debug)]
pub struct Org {
    pub teams: Vec<Team>,
}

#[derive(Debug)]
pub struct Team {
    pub staff: Vec<Person>,
}

#[derive(Debug)]
pub struct Person {
    pub deal: Option<Deal>,
}

#[derive(Debug, Prism)]
pub enum Deal {
    Hourly(u64),
    Yearly(u64),
}

impl Default for Org {
    fn default() -> Self {
        let team = |n: u64| Team {
            staff: [Deal::Hourly(n), Deal::Yearly(n)]
                .map(|deal| Person { deal: Some(deal) })
                .into(),
        };
        Self {
            teams: (0..TEAMS as u64).map(team).collect(),
        }
    }
}
