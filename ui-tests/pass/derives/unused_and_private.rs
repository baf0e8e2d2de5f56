//! Unused optics raise no `dead_code`, and a private field's type does not leak.
#![forbid(dead_code, non_snake_case, private_interfaces, private_bounds, unsafe_code)]
#![deny(warnings)]

pub mod vault {
    struct Secret(u8);

    #[derive(fpoptics::Optics)]
    pub struct Vault {
        secret: Option<Secret>,
        spares: Vec<Secret>,
        pub größe: u8,
    }

    pub fn total() -> u8 {
        let vault = Vault { secret: Some(Secret(1)), spares: vec![Secret(2)], größe: 3 };
        vault.secret.unwrap().0 + vault.spares[0].0 + vault.größe
    }
}

fn main() {
    assert_eq!(vault::total(), 6);
}
