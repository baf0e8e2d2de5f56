use fpoptics::prelude::*;

#[derive(Optics)]
enum Shape {
    Circle(u8),
    Empty,
}

fn view_may_miss(shape: Shape, age: Option<u8>) {
    let _ = Shape::circle_prism().view(&shape); //~
    let _ = id::<Option<u8>>().some().view(&age); //~
}

fn many_foci(row: Vec<u8>) {
    let _ = id::<Vec<u8>>().each().preview(&row); //~
}

fn nothing_to_lend(cell: std::cell::RefCell<u8>) {
    let _ = id::<std::cell::RefCell<u8>>().locked().iter(&cell); //~
}

fn main() {}
