use fpoptics::prelude::*;

struct Config {
    ports: Vec<u16>,
    pair: (u8, u8),
}

fn typos(config: &Config) {
    let _ = optic!(Config.prots[0]).preview(config); //~
}

fn misfits(config: &Config) {
    let _ = optic!(Config.pair?.0).preview(config); //~
}

fn not_a_container(config: &Config) {
    let _ = optic!(Config.pair[..]).iter(config); //~
}

fn main() {}
