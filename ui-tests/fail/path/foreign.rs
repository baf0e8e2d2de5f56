use fpoptics::prelude::*;

enum Shape {
    Circle(u8),
    Pair(u8, u8),
    Rect { width: u8 },
}

struct Table(Vec<u8>);

impl Table {
    fn rows(&self) -> &Vec<u8> {
        &self.0
    }
}

fn wrong_enum(shape: &Shape) {
    let _ = optic!(Shape.as(std::net::IpAddr::V4)).preview(shape); //~
}

fn behind_a_box(shape: &Box<Shape>) {
    let _ = optic!(Box<Shape>.as(Shape::Circle)).preview(shape); //~
}

fn wrong_enum_in_a_pattern(shape: &Shape) {
    let _ = optic!(Shape.as(std::net::IpAddr::V4(ip) => ip)).preview(shape); //~
}

fn two_fields(shape: &Shape) {
    let _ = optic!(Shape.as(Shape::Pair)).preview(shape); //~
}

fn no_twin(table: &Table) {
    let _ = optic!(Table.via(rows())[0]).preview(table); //~
}

fn unknown_container(table: &Table) {
    let _ = optic!(Table["key"]).preview(table); //~
}

fn not_iterable(table: &Table) {
    let _ = optic!(Table.items()).exists(table); //~
}

fn not_an_optic(table: &Table) {
    let _ = optic!(table => .0).view(table); //~
}

fn a_variable(table: &Table) {
    let rows = optic!(Table.0);
    let _ = optic!(rows[0]).preview(table); //~
}

fn main() {
    let _ = optic!(Shape.as(Shape::Rect { width })); //~
    let _ = optic!(Shape.as(Shape::Rect { width } => width.0)); //~
    let _ = optic!(Table.via(rows)); //~
    let _ = optic!(self.rows); //~
}
