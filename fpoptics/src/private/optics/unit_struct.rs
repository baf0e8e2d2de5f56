//! The step behind a unit struct that `impl_lens!` or a sibling has made an optic.

use crate::Optic;
use crate::optics::run::Marker;
use crate::optics::run::facts::Facts;
use crate::optics::shapes::{Label, Preview, PreviewMut, Single};
use core::marker::PhantomData;

/// The label and the closures of a unit struct that is an optic.
pub trait UnitStruct: Optic + 'static {
    /// How the struct prints in a path.
    const RAW_LABEL: Label<'static>;

    /// Calls the closure that reads.
    fn raw_get(source: &Self::Source) -> Option<&Self::Focus>;

    /// Calls the closure that writes.
    fn raw_get_mut(source: &mut Self::Source) -> Option<&mut Self::Focus>;
}

/// The step that calls the closures of `O`.
#[derive(Debug)]
pub struct UnitStructStep<O>(Marker<O>);

impl<O: UnitStruct> UnitStructStep<O> {
    /// The optic to which the struct passes each call.
    pub const OPTIC: &'static Single<O::Source, Self> = &Single::new(Self(PhantomData));
    /// The facts of that optic.
    pub const FACTS: Facts = Single::<O::Source, Self>::RAW;
}

impl<O: UnitStruct> Preview<O::Source> for UnitStructStep<O> {
    type Focus = O::Focus;
    type Shape = O::RawShape;

    #[inline]
    fn label(&self) -> Label<'_> {
        O::RAW_LABEL
    }

    #[inline]
    fn get<'a>(&self, source: &'a O::Source) -> Option<&'a O::Focus> {
        O::raw_get(source)
    }
}

impl<O: UnitStruct> PreviewMut<O::Source> for UnitStructStep<O> {
    #[inline]
    fn get_mut<'a>(&self, source: &'a mut O::Source) -> Option<&'a mut O::Focus> {
        O::raw_get_mut(source)
    }
}
