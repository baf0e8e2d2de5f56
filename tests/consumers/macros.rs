//! Takes a derive from the macro crate itself.

use fpoptics::Getter;

#[derive(fpoptics_derive::Lens)]
struct Server {
    port: u16,
}

fn main() {
    assert_eq!(Server::port_lens().view(&Server { port: 80 }), &80);
}
