use crate::Setter;

/// A [`Setter`] with at most one focus, so it can move a value in.
///
/// Every [`Affine`](crate::Affine) is one. So are the steps [`computed`](crate::Optic::computed)
/// and [`locked`](crate::Optic::locked), which cannot lend a reference.
///
/// # Laws
///
/// Those of [`Setter`]. A write to an absent focus does nothing.
#[diagnostic::on_unimplemented(
    message = "this optic is read-only or has many foci, so it cannot set one value",
    label = "needs a path that writes to at most one focus",
    note = "after `each`, `[..]` or `recursive`, use `set_all` or `modify`",
    note = "`keys`, `split`, `words`, `to`, and `deref` without `DerefMut` only read; to write through an `Rc`, `Arc` or `Cow`, use `shared()`"
)]
pub trait AffineSetter: Setter {
    /// Sets the focus. If it is absent this does nothing, and drops `value`.
    ///
    /// [`insert`](crate::Insert::insert) fills an absent focus, and
    /// [`replace`](crate::Affine::replace) gives the value back.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// let mut row = [1, 2];
    /// id().at(0).set(&mut row, 9);
    /// id().at(5).set(&mut row, 9);
    /// assert_eq!(row, [9, 2]);
    /// ```
    #[inline]
    fn set(&self, source: &mut Self::Source, value: Self::Focus)
    where
        Self::Focus: Sized,
    {
        let mut value = Some(value);
        self.modify(source, |focus| {
            if let Some(value) = value.take() {
                *focus = value;
            }
        });
    }

    /// Sets the focus, if there is one, and returns the source.
    ///
    /// ```
    /// # use fpoptics::prelude::*;
    /// assert_eq!(optic!((u8, char).1).with((1, 'a'), 'b'), (1, 'b'));
    /// ```
    #[inline]
    #[must_use = "this returns the changed source; `set` changes one in place"]
    fn with(&self, mut source: Self::Source, value: Self::Focus) -> Self::Source
    where
        Self::Source: Sized,
        Self::Focus: Sized,
    {
        self.set(&mut source, value);
        source
    }
}
