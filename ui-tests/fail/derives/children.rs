use fpoptics::Children;
use std::collections::HashMap;
use std::rc::Rc;

mod other {
    pub struct Namesake;
}

#[derive(Children)]
enum Expr {
    Shared(Rc<Self>), //~
    Keyed(HashMap<Box<Expr>, u8>), //~
    Deep(Vec<(u8, fn() -> Expr)>), //~
    Fine(Box<Self>),
}

type Alias = Box<Hidden>;

#[derive(Children)]
struct Hidden(Option<Alias>); //~

#[derive(Children)]
struct Namesake(Vec<other::Namesake>); //~

fn main() {
    let _ = Expr::children();
}
