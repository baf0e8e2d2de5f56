use fpoptics::prelude::*;

struct Port(u16);

struct Server {
    port: Option<Port>,
    names: Vec<Option<String>>,
    next: Option<Box<Server>>,
}

fn no_default(server: &mut Server) {
    optic!(Server.port?+.0).set(server, 1); //~
}

fn nothing_to_create(server: &mut Server) {
    optic!(Server.names[0]+?).set(server, String::new()); //~
}

fn may_miss(server: &mut Server) {
    optic!(Server.names[0]?).insert(server, String::new()); //~
}

fn many(server: &mut Server) {
    let _ = optic!(Server.names[..]?).try_insert(server, String::new()); //~
}

fn boxed_children(server: &Server) {
    let _ = optic!(Server.next?.recursive().names).exists(server); //~
}

fn main() {}
