use crate::Keys;
use crate::optics::shapes::{Label, List, Many};

/// The step [`keys`](crate::Optic::keys).
pub type MapKeys<C> = Many<C, EachKey>;

#[derive(Clone, Copy)]
pub struct EachKey;

impl<C: Keys + ?Sized> List<C> for EachKey {
    type Focus = C::Key;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Text(".keys()")
    }

    #[inline(always)]
    fn list<'a>(&self, source: &'a C) -> impl Iterator<Item = &'a C::Key>
    where
        Self::Focus: 'a,
    {
        source.each_key()
    }
}
