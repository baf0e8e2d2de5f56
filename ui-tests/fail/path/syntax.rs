use fpoptics::prelude::*;

struct Config {
    ports: Vec<u16>,
}

fn main() {
    let config = Config { ports: vec![] };
    let _ = optic!(.ports).view(&config); //~
    let _ = optic!(Config, ports).view(&config); //~
    let _ = optic!(Config.ports{0}).view(&config); //~
    let _ = optic!(Config.ports[]).preview(&config); //~
    let _ = optic!(Config.ports.frist()).preview(&config); //~
    let _ = optic!(Config.ports.at::<usize>).preview(&config); //~
    let _ = optic!(Config.type).view(&config); //~
    let _ = optic!(Config.0u8).view(&config); //~
    let _ = optic!(Config.0.1.2.3.4.5.6.7.8.9.0.1.2.3.4.5.6.7.8.9.0.1.2.3.4.5.6.7.8.9.0.1.last); //~
}
