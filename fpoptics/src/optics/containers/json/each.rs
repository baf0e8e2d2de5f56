//! The items of a `Map` and of a `Value`: an array's items, or an object's values.

use crate::optics::place::{Form, Spot};
use crate::optics::run::either::Either;
use crate::{Each, EachMut, EachRev, EachRevMut};
use alloc::string::String;
use serde_json::{Map, Value};

type Object = Map<String, Value>;

/// Implements the four traits over one listing for reading and one for writing.
macro_rules! listed {
    ($container:ty, |$this:ident| $read:expr, $write:expr $(, $more:item)?) => {
        listed!($container: Each { type Item = Value; $($more)? } items raw_spots &, |$this| $read);
        listed!($container: EachMut {} items_mut raw_spots_mut &mut, |$this| $write);
        listed!($container: EachRev {} items_rev raw_spots_rev &, |$this| backwards($read));
        listed!($container: EachRevMut {} items_rev_mut raw_spots_rev_mut &mut, |$this| backwards($write));
    };
    (
        $container:ty: $trait:ident { $($item:item)* } $items:ident $spots:ident &$($mutable:ident)?,
        |$this:ident| $list:expr
    ) => {
        impl $trait for $container {
            $($item)*

            #[inline]
            fn $items(&$($mutable)? self) -> impl Iterator<Item = &$($mutable)? Value> {
                self.$spots().map(|(_, item)| item)
            }

            #[inline]
            fn $spots(&$($mutable)? self) -> impl Iterator<Item = (Spot<'_>, &$($mutable)? Value)> {
                let $this = self;
                $list
            }
        }
    };
}

listed!(
    Object,
    |object| by_key(object.iter()),
    by_key(object.iter_mut())
);

listed! {
    Value,
    |value| match value {
        Value::Object(object) => Either::Left(by_key(object.iter())),
        Value::Array(array) => Either::Right(by_index(array.iter())),
        _ => Either::Right(by_index([].iter())),
    },
    match value {
        Value::Object(object) => Either::Left(by_key(object.iter_mut())),
        Value::Array(array) => Either::Right(by_index(array.iter_mut())),
        _ => Either::Right(by_index([].iter_mut())),
    },
    fn raw_is_container(&self) -> bool {
        self.is_array() || self.is_object()
    }
}

#[inline]
fn by_key<'a, T>(
    pairs: impl DoubleEndedIterator<Item = (&'a String, T)> + ExactSizeIterator,
) -> impl DoubleEndedIterator<Item = (Spot<'a>, T)> {
    pairs.enumerate().map(|(index, (key, value))| {
        let form = Form::Text(key, true);
        (Spot { index, form }, value)
    })
}

#[inline]
fn by_index<'a, T>(
    items: impl DoubleEndedIterator<Item = T> + ExactSizeIterator,
) -> impl DoubleEndedIterator<Item = (Spot<'a>, T)> {
    items
        .enumerate()
        .map(|(index, item)| (Spot::at(index), item))
}

/// From the back, where an object's values print by position, as those of any map do.
#[inline]
fn backwards<'a, T>(
    items: impl DoubleEndedIterator<Item = (Spot<'a>, T)>,
) -> impl Iterator<Item = (Spot<'a>, T)> {
    items.rev().map(|(Spot { index, form }, item)| {
        let form = match form {
            Form::Text(key, _) => Form::Text(key, false),
            other => other,
        };
        (Spot { index, form }, item)
    })
}
