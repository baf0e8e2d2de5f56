use fixture_storage::Opaque;

fn main() {
    let _ = fpoptics::nested::<Opaque, std::fmt::Error, _>(); //~
}
