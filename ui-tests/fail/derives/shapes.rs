use fpoptics::prelude::*;

#[derive(Lens)]
struct NoFields; //~

#[derive(Lens)]
enum NothingInCommon { A { a: u8 }, B { b: u8 } } //~

#[derive(Affine)]
struct NothingOptional { a: u8 } //~

#[derive(Affine)]
enum OnlyUnits { A } //~

#[derive(Prism)]
struct NotAnEnum(u8); //~

#[derive(Prism)]
enum OnlyPairs { A(u8, u8) } //~

#[derive(Iso)]
struct TwoFields(u8, u8); //~

#[derive(Iso)]
enum NotAStruct { A(u8) } //~

#[derive(Optics)]
union Bits { word: u32 } //~

#[derive(Optics)]
#[repr(C, packed(2))] //~
struct Header { length: u32 }

fn uses(bits: &Bits, header: &Header) -> u32 {
    Bits::word_lens().view(bits) + Header::length_lens().view(header)
}

fn main() {}
