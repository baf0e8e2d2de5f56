pub use lenses as reexported;

#[derive(lenses::Optics)]
#[optic(crate = lenses)]
pub struct Basket {
    pub items: Vec<Option<Fruit>>,
}

#[derive(Debug, PartialEq, lenses::Optics)]
#[optic(crate = "crate::reexported")]
pub enum Fruit {
    Apple(u8),
    Pear,
}

#[derive(Debug, lenses::ErrorHierarchy)]
#[hierarchy(crate = lenses)]
#[error("cannot write {0}")]
pub struct WriteError(#[from] std::fmt::Error);

pub fn count(basket: &Basket) -> usize {
    lenses::Fold::iter(&lenses::optic!(Basket.items[..]?), basket).count()
}

#[derive(Debug, lenses::ErrorHierarchy)]
#[hierarchy(crate = lenses, property(status: u16 = 507))]
#[error("full")]
pub struct FullError(#[from] pub WriteError);
