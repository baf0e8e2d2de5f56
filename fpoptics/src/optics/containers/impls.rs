//! The impls that are the same for every container with std's method names.

/// `Each` over a method. `form` says what the position of an item means.
macro_rules! each {
    ([$($generics:tt)*] $container:ty => $item:ty, by $iter:ident, form: $form:ident $(, $cow:ident)?) => {
        impl<$($generics)*> $crate::Each for $container {
            type Item = $item;

            const RAW_FORM: $crate::optics::place::Form<'static> = $crate::optics::place::Form::$form;
            $(const $cow: bool = true;)?

            #[inline]
            fn items(&self) -> impl Iterator<Item = &$item> {
                self.$iter()
            }
        }
    };
}

/// `EachMut` over a method.
macro_rules! each_mut {
    ([$($generics:tt)*] $container:ty, by $iter:ident) => {
        impl<$($generics)*> $crate::EachMut for $container {
            #[inline]
            fn items_mut(&mut self) -> impl Iterator<Item = &mut Self::Item> {
                self.$iter()
            }
        }
    };
}

/// `EachRev` over a method's reverse, and `EachRevMut` over a second one's.
macro_rules! each_rev {
    ([$($generics:tt)*] $container:ty, by $iter:ident) => {
        impl<$($generics)*> $crate::EachRev for $container {
            #[inline]
            fn items_rev(&self) -> impl Iterator<Item = &Self::Item> {
                self.$iter().rev()
            }
        }
    };
    ([$($generics:tt)*] $container:ty, by $iter:ident and $iter_mut:ident) => {
        each_rev!([$($generics)*] $container, by $iter);

        impl<$($generics)*> $crate::EachRevMut for $container {
            #[inline]
            fn items_rev_mut(&mut self) -> impl Iterator<Item = &mut Self::Item> {
                self.$iter_mut().rev()
            }
        }
    };
}

/// The four `Each` traits, for a container that can be sliced.
macro_rules! slice {
    ([$($generics:tt)*] $container:ty) => {
        impl<$($generics)*> $crate::Each for $container {
            type Item = T;

            #[inline]
            fn items(&self) -> impl Iterator<Item = &T> {
                self.iter()
            }

            #[inline]
            fn raw_within(&self, indices: ::core::ops::Range<usize>) -> impl Iterator<Item = &T> {
                self[indices].iter()
            }
        }

        impl<$($generics)*> $crate::EachMut for $container {
            #[inline]
            fn items_mut(&mut self) -> impl Iterator<Item = &mut T> {
                self.iter_mut()
            }

            #[inline]
            fn raw_within_mut(&mut self, indices: ::core::ops::Range<usize>) -> impl Iterator<Item = &mut T> {
                self[indices].iter_mut()
            }
        }

        each_rev!([$($generics)*] $container, by iter and iter_mut);
    };
}

/// The four `Each` traits, for another list with `iter` and `iter_mut`.
macro_rules! list {
    ($generics:tt $container:ty, form: $form:ident $(, $cow:ident)?) => {
        each!($generics $container => T, by iter, form: $form $(, $cow)?);
        each_mut!($generics $container, by iter_mut);
        each_rev!($generics $container, by iter and iter_mut);
    };
}

/// `Keys` and `Entries` over `keys` and `iter`.
#[cfg(feature = "alloc")]
macro_rules! entries {
    ([$($generics:tt)*] $container:ty => ($key:ty, $value:ty)) => {
        impl<$($generics)*> $crate::Keys for $container {
            type Key = $key;

            #[inline]
            fn each_key(&self) -> impl Iterator<Item = &$key> {
                self.keys()
            }
        }

        impl<$($generics)*> $crate::optics::containers::Entries for $container {
            type Key = $key;
            type Value = $value;

            #[inline]
            fn pairs(&self) -> impl Iterator<Item = (&$key, &Self::Item)> {
                self.iter()
            }
        }
    };
}

/// `EntriesMut` over `iter_mut`.
#[cfg(feature = "alloc")]
macro_rules! entries_mut {
    ([$($generics:tt)*] $container:ty) => {
        impl<$($generics)*> $crate::optics::containers::EntriesMut for $container {
            #[inline]
            fn pairs_mut(&mut self) -> impl Iterator<Item = (&Self::Key, &mut Self::Item)> {
                self.iter_mut()
            }
        }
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

            #[inline(always)]
            fn item(&self, index: usize) -> Option<&$item> {
                self.get(index)
            }

            #[inline(always)]
            fn item_mut(&mut self, index: usize) -> Option<&mut $item> {
                self.get_mut(index)
            }
        }
    };
}

/// `SequenceRemove` over an expression, and `SequenceInsert` over `insert`.
#[cfg(feature = "alloc")]
macro_rules! resizing {
    ([$($generics:tt)*] $container:ty, |$this:ident, $index:ident| $remove:expr) => {
        impl<$($generics)*> $crate::SequenceRemove for $container {
            #[inline]
            fn remove_item(&mut self, $index: usize) -> T {
                let $this = self;
                $remove
            }
        }

        impl<$($generics)*> $crate::optics::containers::SequenceInsert for $container {
            fn insert_item(&mut self, index: usize, item: T) {
                self.insert(index, item);
            }
        }
    };
}

/// The three `Keyed` traits over `get`, `get_mut`, `$remove` and `entry`, for keys `K`, values `V`
/// and lookups `Q`.
#[cfg(feature = "alloc")]
macro_rules! keyed {
    ([$($generics:tt)*] $container:ty, $remove:ident $(, $cow:ident)? $(; $($order:item)*)?) => {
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

            $($($order)*)?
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

/// `Retain`, over `retain`, or over an expression that removes each item for which `$is_selected` holds.
#[cfg(feature = "alloc")]
macro_rules! retain {
    ($generics:tt $container:ty) => {
        retain!($generics $container, |items, is_selected| items.retain(|item| !is_selected(item)));
    };
    ([$($generics:tt)*] $container:ty, |$this:ident, $is_selected:ident| $remove:expr) => {
        impl<$($generics)*> $crate::optics::containers::Retain for $container {
            #[inline]
            fn remove_items(&mut self, mut $is_selected: impl FnMut(&Self::Item) -> bool) -> usize {
                let (before, $this) = (self.len(), &mut *self);
                $remove;
                before - self.len()
            }
        }
    };
}

/// `RetainEntries` and `Retain` for a map, whose predicate takes a key and a value.
#[cfg(feature = "alloc")]
macro_rules! retain_entries {
    ($generics:tt $container:ty) => {
        retain_entries!($generics $container, |map, is_selected| map.retain(|key, value| !is_selected(key, value)));
    };
    ([$($generics:tt)*] $container:ty, |$this:ident, $is_selected:ident| $remove:expr) => {
        impl<$($generics)*> $crate::optics::containers::RetainEntries for $container {
            #[inline]
            fn remove_pairs(&mut self, mut $is_selected: impl FnMut(&Self::Key, &Self::Item) -> bool) -> usize {
                let (before, $this) = (self.len(), &mut *self);
                $remove;
                before - self.len()
            }
        }

        impl<$($generics)*> $crate::optics::containers::Retain for $container {
            #[inline]
            fn remove_items(&mut self, mut is_selected: impl FnMut(&Self::Item) -> bool) -> usize {
                $crate::optics::containers::RetainEntries::remove_pairs(self, |_, value| is_selected(value))
            }
        }
    };
}
