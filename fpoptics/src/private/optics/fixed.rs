//! The step behind a unit struct that `impl_lens!` or a sibling has made an optic.

use crate::Optic;
use crate::optics::run::Marker;
use crate::optics::shapes::{Label, Maybe, One, Preview, PreviewMut, View, ViewMut};
use core::marker::PhantomData;

/// How the unit struct prints.
pub trait FixedName: Optic + 'static {
    /// Its text in a path.
    const RAW_NAME: &'static str;
}

/// The closures of `impl_lens!`.
pub trait FixedLens: FixedName {
    /// Reads.
    fn raw_get(source: &Self::Source) -> &Self::Focus;

    /// Writes.
    fn raw_get_mut(source: &mut Self::Source) -> &mut Self::Focus;
}

/// The closures of `impl_affine!`.
pub trait FixedAffine: FixedName {
    /// Reads.
    fn raw_get(source: &Self::Source) -> Option<&Self::Focus>;

    /// Writes.
    fn raw_get_mut(source: &mut Self::Source) -> Option<&mut Self::Focus>;
}

/// The step that calls the closures of `O`.
#[derive(Debug)]
pub struct Fixed<O>(Marker<O>);

impl<O: FixedName> Fixed<O> {
    /// As a lens.
    pub const ONE: &'static One<O::Source, Self> = &One::new(Self(PhantomData));
    /// As an affine.
    pub const MAYBE: &'static Maybe<O::Source, Self> = &Maybe::new(Self(PhantomData));
}

impl<O: FixedLens> View<O::Source> for Fixed<O> {
    type Focus = O::Focus;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Text(O::RAW_NAME)
    }

    #[inline(always)]
    fn get<'a>(&self, source: &'a O::Source) -> &'a O::Focus {
        O::raw_get(source)
    }
}

impl<O: FixedLens> ViewMut<O::Source> for Fixed<O> {
    #[inline(always)]
    fn get_mut<'a>(&self, source: &'a mut O::Source) -> &'a mut O::Focus {
        O::raw_get_mut(source)
    }
}

impl<O: FixedAffine> Preview<O::Source> for Fixed<O> {
    type Focus = O::Focus;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Text(O::RAW_NAME)
    }

    #[inline(always)]
    fn get<'a>(&self, source: &'a O::Source) -> Option<&'a O::Focus> {
        O::raw_get(source)
    }
}

impl<O: FixedAffine> PreviewMut<O::Source> for Fixed<O> {
    #[inline(always)]
    fn get_mut<'a>(&self, source: &'a mut O::Source) -> Option<&'a mut O::Focus> {
        O::raw_get_mut(source)
    }
}
