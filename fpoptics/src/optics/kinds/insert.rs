use super::can_move::CanMove;
use crate::optics::run::Live;
use crate::optics::run::probe::{Rest, finds};
use crate::steps::Or;
use crate::{Remove, TryInsert};
use core::marker::PhantomData;

/// A [`Remove`] that can also create its focus.
///
/// A path is one if its last step is `some`, `assoc` or a map key, and no step before it
/// can miss on a write: each is a [`Lens`](crate::Lens), or is followed by
/// [`or_default`](crate::Optic::or_default).
///
/// # Laws
///
/// After [`insert`](Self::insert), the focus is the inserted value.
#[diagnostic::on_unimplemented(
    message = "this path cannot create its focus, so it has no `insert`, `get_or_insert_with` or `or`",
    label = "needs steps that cannot miss, then one that can be filled",
    note = "the last step must be `some` (`?`), `assoc` or a map key; use `set` to change a focus that is there",
    note = "after a step that can miss, use `try_insert`; or, after `?` or a map key, add `+` (`.or_default()`) to create that parent"
)]
pub trait Insert: Remove + TryInsert + CanMove {
    /// Stores a focus that is known to be absent. The steps before the last get the job of `rest`.
    #[doc(hidden)]
    fn raw_store_absent<'a>(
        &self,
        source: &'a mut Self::Source,
        value: Self::Focus,
        rest: Rest<'_, ()>,
        live: Live<'a, Self>,
    ) -> &'a mut Self::Focus;

    /// Sets the focus, creating it if it is absent, and returns the old one.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut email = None;
    /// assert_eq!(id().some().insert(&mut email, "a@example.com"), None);
    /// assert_eq!(id().some().insert(&mut email, "b@example.com"), Some("a@example.com"));
    /// ```
    #[inline]
    fn insert(&self, source: &mut Self::Source, value: Self::Focus) -> Option<Self::Focus> {
        match self.raw_try_insert(source, value) {
            Ok(old) => old,
            Err(_) => unreachable!("no step of an `Insert` misses on a write"),
        }
    }

    /// The focus, for writing, after creating it with `f` if it is absent.
    ///
    /// Through [`shared`](crate::Optic::shared), it unshares on the way.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut tags = None;
    /// id().some().get_or_insert_with(&mut tags, Vec::new).push("new");
    /// assert_eq!(tags, Some(vec!["new"]));
    /// ```
    #[inline]
    fn get_or_insert_with<'a>(
        &self,
        source: &'a mut Self::Source,
        f: impl FnOnce() -> Self::Focus,
    ) -> &'a mut Self::Focus
    where
        Self::Via: 'a,
    {
        // Two lookups, because the borrow checker keeps a returned borrow alive on both branches.
        if finds(self, source, true) {
            self.preview_mut(source)
                .expect("a container lends for writing what it lends for reading")
        } else {
            self.raw_store_absent(source, f(), Rest::ANYTHING, PhantomData)
        }
    }

    /// Turns this path into a [`Lens`](crate::Lens). Reading an absent focus gives `default`, and
    /// writing stores a clone of it first. Chained, it creates missing parents.
    ///
    /// The clone of an `Rc` or `Arc` is a pointer, so every key that gets such a default shares it.
    ///
    /// It is lawful if you count an absent focus as equal to a stored default: setting what you
    /// read turns the first into the second.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// # use std::collections::BTreeMap;
    /// let mut counts: BTreeMap<String, u32> = BTreeMap::new();
    /// let the = id().at("the").or(&0);
    /// assert_eq!(the.view(&counts), &0);
    /// the.modify(&mut counts, |n| *n += 1);
    /// assert_eq!(counts["the"], 1);
    /// ```
    #[inline]
    fn or(self, default: &Self::Focus) -> Or<Self, &Self::Focus>
    where
        Self: Sized,
    {
        Or {
            optic: self,
            default,
        }
    }
}
