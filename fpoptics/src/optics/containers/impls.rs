//! The impls that are the same for every container with std's method names.

/// `Each` over the method `$iter`, and `EachMut` over `$iter_mut` if there is one. With `ordered`,
/// their reverses too.
macro_rules! each {
    (ordered $generics:tt $container:ty => $item:ty, $iter:ident $(, $iter_mut:ident $(, $cow:ident)?)?) => {
        each!($generics $container => $item, $iter $(, $iter_mut $(, $cow)?)?);
        each!(@impl $generics $container, EachRev::items_rev(&Self) -> &$item, $iter rev);
        $(each!(@impl $generics $container, EachRevMut::items_rev_mut(&mut Self) -> &mut $item, $iter_mut rev);)?
    };
    (@impl [$($generics:tt)*] $container:ty, $kind:ident::$method:ident($this:ty) -> $item:ty, $($call:ident)*) => {
        impl<$($generics)*> $crate::$kind for $container {
            #[inline]
            fn $method(self: $this) -> impl Iterator<Item = $item> {
                self$(.$call())*
            }
        }
    };
    (@read [$($generics:tt)*] $container:ty => $item:ty, $iter:ident $($cow:ident)?) => {
        impl<$($generics)*> $crate::Each for $container {
            type Item = $item;

            $(const $cow: bool = true;)?

            #[inline]
            fn items(&self) -> impl Iterator<Item = &$item> {
                self.$iter()
            }
        }
    };
    ($generics:tt $container:ty => $item:ty, $iter:ident $(, $iter_mut:ident $(, $cow:ident)?)?) => {
        each!(@read $generics $container => $item, $iter $($($cow)?)?);
        $(each!(@impl $generics $container, EachMut::items_mut(&mut Self) -> &mut $item, $iter_mut);)?
    };
}

/// `Sequence` over `len`, `get` and `get_mut`.
macro_rules! sequence {
    ([$($generics:tt)*] $container:ty => $item:ty $(, $cow:ident)?) => {
        impl<$($generics)*> $crate::Sequence for $container {
            type Item = $item;

            $(const $cow: bool = true;)?

            #[inline]
            fn item_count(&self) -> usize {
                self.len()
            }

            #[inline]
            fn item(&self, index: usize) -> Option<&$item> {
                self.get(index)
            }

            #[inline]
            fn item_mut(&mut self, index: usize) -> Option<&mut $item> {
                self.get_mut(index)
            }
        }
    };
}

/// `Keys` over `keys`.
#[cfg(feature = "alloc")]
macro_rules! keys {
    ([$($generics:tt)*] $container:ty => $key:ty) => {
        impl<$($generics)*> $crate::Keys for $container {
            type Key = $key;

            #[inline]
            fn each_key(&self) -> impl Iterator<Item = &$key> {
                self.keys()
            }
        }
    };
}

/// The three `Keyed` traits over `get`, `get_mut`, `$remove` and `entry`, for keys `K`, values `V`
/// and lookups `Q`.
#[cfg(feature = "alloc")]
macro_rules! keyed {
    ([$($generics:tt)*] $container:ty, $remove:ident $(, $cow:ident)?) => {
        impl<$($generics)*> $crate::Keyed<Q> for $container
        where
            K: ::core::borrow::Borrow<Q>,
        {
            type Value = V;

            $(const $cow: bool = true;)?

            #[inline]
            fn lookup(&self, key: &Q) -> Option<&V> {
                self.get(key)
            }

            #[inline]
            fn lookup_mut(&mut self, key: &Q) -> Option<&mut V> {
                self.get_mut(key)
            }
        }

        impl<$($generics)*> $crate::KeyedRemove<Q> for $container
        where
            K: ::core::borrow::Borrow<Q>,
        {
            #[inline]
            fn remove_key(&mut self, key: &Q) -> Option<V> {
                self.$remove(key)
            }
        }

        impl<$($generics)*> $crate::KeyedInsert<Q> for $container
        where
            K: ::core::borrow::Borrow<Q>,
            Q: ::alloc::borrow::ToOwned<Owned: Into<K>>,
        {
            #[inline]
            fn insert_new(&mut self, key: &Q, value: V) -> &mut V {
                self.entry(key.to_owned().into()).or_insert(value)
            }
        }
    };
}
