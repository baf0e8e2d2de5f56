//! What the loops and iterators of `derive(Children)` call for each field.

use crate::optics::place::{Label, Place, Spot, Trail};

/// A place on the way to a child.
#[derive(Debug)]
pub struct ChildPlace<'p, const N: usize>(Place<'p>);

impl<'p, const N: usize> ChildPlace<'p, N> {
    /// The place after a field or a `?`.
    #[inline]
    pub fn step(at: Trail<'p, N>, labels: &'static [Label<'static>]) -> Self {
        Self(at.then(Label::Run(labels)))
    }

    /// The place at an item of a container.
    #[inline]
    pub fn item(at: Trail<'p, N>, spot: Spot<'p>) -> Self {
        Self(at.then_at(Label::Text(""), spot))
    }

    /// The trail that leads here.
    #[inline]
    pub fn trail(&self) -> Trail<'_, N> {
        self.0.trail()
    }
}

/// A loop over the fields of one value. It keeps the error of its callback `G`, so that the generated code
/// has no branch for each field.
#[expect(missing_debug_implementations, reason = "it is not public API")]
pub struct FieldWalk<'p, G, E, const N: usize> {
    at: Trail<'p, N>,
    callback: G,
    /// The first error. No field is entered after it.
    pub result: Result<(), E>,
}

macro_rules! field_methods {
    ($declare:ident, $enter:ident, &$($mutable:ident)?) => {
        /// Gives the loop over a field of the type `F` its signature.
        #[inline]
        pub fn $declare<F: ?Sized, L>(&self, each: L) -> L
        where
            L: Fn(&$($mutable)? F, Trail<'_, N>, &mut G) -> Result<(), E>,
        {
            each
        }

        /// Runs such a loop on the field `name`. `variant` is empty in a struct.
        #[inline]
        pub fn $enter<F: ?Sized>(
            &mut self,
            variant: &str,
            name: &str,
            field: &$($mutable)? F,
            each: &impl Fn(&$($mutable)? F, Trail<'_, N>, &mut G) -> Result<(), E>,
        ) {
            if self.result.is_ok() {
                let labels = [Label::Variant(variant), Label::Field(name)];
                let place = self.at.then(Label::Run(&labels[usize::from(variant.is_empty())..]));
                self.result = each(field, place.trail(), &mut self.callback);
            }
        }
    };
}

impl<'p, G, E, const N: usize> FieldWalk<'p, G, E, N> {
    /// Starts at the value whose place is `at`.
    #[inline]
    pub fn new(at: Trail<'p, N>, callback: G) -> Self {
        Self {
            at,
            callback,
            result: Ok(()),
        }
    }

    field_methods!(field_loop, field, &);
    field_methods!(field_loop_mut, field_mut, &mut);
}

/// The fields of one variant, in an array that has room for those of any.
#[inline]
pub fn padded<F, const OWN: usize, const MOST: usize>(fields: [F; OWN]) -> [Option<F>; MOST] {
    let mut fields = fields.into_iter();
    core::array::from_fn(|_| fields.next())
}

/// The children that `list` finds in each of the `fields`.
#[inline]
pub fn children_in<F, J: Iterator, const MOST: usize>(
    fields: [Option<F>; MOST],
    list: impl Fn(F) -> J,
) -> impl Iterator<Item = J::Item> {
    // The first field is listed at once, so that a type with only one knows how many children it has.
    let mut fields = fields.into_iter();
    let current = fields.next().flatten().map(&list);
    ChildrenIn {
        current,
        fields,
        list,
    }
}

struct ChildrenIn<F, J, L, const MOST: usize> {
    current: Option<J>,
    fields: core::array::IntoIter<Option<F>, MOST>,
    list: L,
}

impl<F, J: Iterator, L: Fn(F) -> J, const MOST: usize> Iterator for ChildrenIn<F, J, L, MOST> {
    type Item = J::Item;

    #[inline]
    fn next(&mut self) -> Option<J::Item> {
        loop {
            match self.current.as_mut()?.next() {
                None if MOST > 1 => self.current = self.fields.next().flatten().map(&self.list),
                child => return child,
            }
        }
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.current.as_ref().map_or((0, Some(0)), J::size_hint);
        let is_last = !matches!(self.fields.as_slice(), [Some(_), ..]);
        (least, most.filter(|_| is_last))
    }
}
