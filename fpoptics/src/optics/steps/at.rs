//! The step to a key of a map.

use super::key::MapKey;
use crate::optics::run::Live;
use crate::optics::shapes::{Label, Maybe, Preview, PreviewMut};
use crate::{Insert, Keyed, KeyedInsert, KeyedRemove, Optic, Remove};
use core::fmt::{self, Display, Formatter};

/// The step [`at`](Optic::at) on a map.
pub type At<C, K> = Maybe<C, Lookup<K>>;

#[derive(Clone, Copy)]
pub struct Lookup<K>(pub(crate) K);

impl<K: MapKey> Display for Lookup<K> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "[{:?}]", self.0.borrowed())
    }
}

impl<C: Keyed<K::Borrowed> + ?Sized, K: MapKey> Preview<C> for Lookup<K> {
    type Focus = C::Value;

    const COPY_ON_WRITE: bool = C::COPY_ON_WRITE;

    #[inline(always)]
    fn label(&self) -> Label<'_> {
        Label::Shown(self)
    }

    #[inline]
    fn get<'a>(&self, source: &'a C) -> Option<&'a C::Value> {
        source.lookup(self.0.borrowed())
    }
}

impl<C: Keyed<K::Borrowed> + ?Sized, K: MapKey> PreviewMut<C> for Lookup<K> {
    #[inline]
    fn get_mut<'a>(&self, source: &'a mut C) -> Option<&'a mut C::Value> {
        source.lookup_mut(self.0.borrowed())
    }
}

#[diagnostic::do_not_recommend]
impl<C: KeyedRemove<K::Borrowed> + ?Sized, K: MapKey> Remove for At<C, K> {
    #[inline]
    fn remove(&self, source: &mut C) -> Option<C::Value> {
        if C::COPY_ON_WRITE && !self.exists(source) {
            return None;
        }
        source.remove_key(self.step.0.borrowed())
    }
}

#[diagnostic::do_not_recommend]
impl<C: KeyedInsert<K::Borrowed> + ?Sized, K: MapKey> Insert for At<C, K> {
    #[inline]
    fn raw_fill<'a>(
        &self,
        source: &'a mut C,
        value: C::Value,
        _: Live<'a, Self>,
    ) -> &'a mut C::Value {
        source.insert_new(self.step.0.borrowed(), value)
    }
}
