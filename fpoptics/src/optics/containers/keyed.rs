//! The traits of containers whose values a key looks up.

/// A container of values that a `&Q` looks up. It gives the step [`at(&key)`](crate::Optic::at).
///
/// The example shows every method of this trait, [`KeyedRemove`] and [`KeyedInsert`].
///
/// ```
/// use fpoptics::{Keyed, KeyedInsert, KeyedRemove, prelude::*};
/// use std::collections::BTreeMap;
///
/// /// Header names match in any case.
/// #[derive(Default)]
/// struct Headers(BTreeMap<String, String>);
///
/// impl Keyed<str> for Headers {
///     type Value = String;
///
///     fn lookup(&self, name: &str) -> Option<&String> {
///         self.0.get(&name.to_lowercase())
///     }
///     fn lookup_mut(&mut self, name: &str) -> Option<&mut String> {
///         self.0.get_mut(&name.to_lowercase())
///     }
/// }
///
/// impl KeyedRemove<str> for Headers {
///     fn remove_key(&mut self, name: &str) -> Option<String> {
///         self.0.remove(&name.to_lowercase())
///     }
/// }
///
/// impl KeyedInsert<str> for Headers {
///     fn insert_new(&mut self, name: &str, value: String) -> &mut String {
///         self.0.entry(name.to_lowercase()).or_insert(value)
///     }
/// }
///
/// let mut headers = Headers::default();
/// id().at("Host").insert(&mut headers, "example.com".into());
/// assert_eq!(id().at("HOST").remove(&mut headers).unwrap(), "example.com");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a map that a `&{Q}` can look up",
    note = "a container of your own implements `fpoptics::Keyed`"
)]
pub trait Keyed<Q: ?Sized> {
    /// The type of the values.
    type Value;

    /// Set this if [`lookup_mut`](Self::lookup_mut) copies shared data. A write then first checks
    /// that it will hit.
    const COPY_ON_WRITE: bool = false;

    /// The value under `key`, if there is one.
    fn lookup(&self, key: &Q) -> Option<&Self::Value>;

    /// The same value as [`lookup`](Self::lookup), for writing.
    fn lookup_mut(&mut self, key: &Q) -> Option<&mut Self::Value>;

    /// The text that `key` stands for, in a map whose keys are all text.
    #[doc(hidden)]
    #[inline]
    fn raw_text(_key: &Q) -> Option<&str> {
        None
    }
}

/// A [`Keyed`] container that can lose a key. It makes `at` a [`Remove`](crate::Remove).
pub trait KeyedRemove<Q: ?Sized>: Keyed<Q> {
    /// Takes out the value under `key`, if there is one.
    fn remove_key(&mut self, key: &Q) -> Option<Self::Value>;

    /// Where `key` stands, in a map that keeps the order in which its keys came.
    #[doc(hidden)]
    #[inline]
    fn raw_position(&self, _key: &Q) -> Option<usize> {
        None
    }

    /// Moves the newest key to `position`, in a map that keeps the order in which its keys came.
    #[doc(hidden)]
    fn raw_move_last_to(&mut self, _position: usize) {}
}

/// A [`Keyed`] container that can gain a key. It makes `at` an [`Insert`](crate::Insert).
pub trait KeyedInsert<Q: ?Sized>: KeyedRemove<Q> {
    /// Stores `value` under `key`, and lends it. Optics pass only a `key` that is absent.
    fn insert_new(&mut self, key: &Q, value: Self::Value) -> &mut Self::Value;
}
