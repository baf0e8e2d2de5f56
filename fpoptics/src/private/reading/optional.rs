//! The step `?` of `preview!`, `require!` and `each!`.

use crate::diagnostics::never::decoy;

/// An `Option`, with our own words for any other type.
#[diagnostic::on_unimplemented(
    message = "`?` needs an `Option`, but this is a `{Self}`",
    label = "not an `Option`",
    note = "remove the `?`; for a `Result`, write `.ok()?`, or `.as_ref().ok()?` to borrow it"
)]
pub trait HoldsOption<Decoy = ()> {
    /// The type of the value.
    type Item;

    /// Returns `option`.
    fn option(option: &Self) -> &Option<Self::Item>;

    /// Returns `option`.
    fn option_mut(option: &mut Self) -> &mut Option<Self::Item>;
}

impl<T> HoldsOption for Option<T> {
    type Item = T;

    #[inline(always)]
    fn option(option: &Self) -> &Self {
        option
    }

    #[inline(always)]
    fn option_mut(option: &mut Self) -> &mut Self {
        option
    }
}

/// Gives a place that holds an `Option` two methods, which Rust finds behind any pointer. They stand
/// apart from `HoldsOption` so that rustc reports another type in that trait's words.
pub trait OptionPlace: HoldsOption {
    /// The `Option`.
    #[inline(always)]
    fn __into_option(&self) -> &Option<Self::Item> {
        Self::option(self)
    }

    /// The `Option`, for writing.
    #[inline(always)]
    fn __into_option_mut(&mut self) -> &mut Option<Self::Item> {
        Self::option_mut(self)
    }
}

impl<T: HoldsOption + ?Sized> OptionPlace for T {}

decoy!(NoOption::__into_option needs HoldsOption);

/// What a method may return before a `?`.
#[diagnostic::on_unimplemented(
    message = "`?` needs an `Option`, but this is a `{Self}`",
    label = "not an `Option`",
    note = "remove the `?`; for a `Result`, write `.ok()?`; for a pointer to an `Option`, write `.as_ref()?`"
)]
pub trait OptionValue {
    /// The value, or a reference to it.
    type Item;

    /// Takes or borrows the value.
    fn into_option(self) -> Option<Self::Item>;
}

#[diagnostic::do_not_recommend]
impl<T> OptionValue for Option<T> {
    type Item = T;

    #[inline(always)]
    fn into_option(self) -> Self {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<'a, T> OptionValue for &'a Option<T> {
    type Item = &'a T;

    #[inline(always)]
    fn into_option(self) -> Option<&'a T> {
        self.as_ref()
    }
}

#[diagnostic::do_not_recommend]
impl<'a, T> OptionValue for &'a mut Option<T> {
    type Item = &'a mut T;

    #[inline(always)]
    fn into_option(self) -> Option<&'a mut T> {
        self.as_mut()
    }
}

/// Takes the `Option` that a method returned. With `Item` in the result, rustc would report another
/// type twice.
#[inline(always)]
pub fn take_option<T>(value: impl OptionValue<Item = T>) -> Option<T> {
    value.into_option()
}

/// Borrows a place mutably. Unlike `&mut place`, it takes a variable that is a `&mut` but not `mut`.
pub trait Reborrow {
    /// Returns `self`.
    #[inline(always)]
    fn __reborrow(&mut self) -> &mut Self {
        self
    }
}

impl<T: ?Sized> Reborrow for T {}
