//! The visibility of a context function. Unless `context(..)` chooses one, the function is visible
//! wherever its variant could be written out.

use crate::base::item;
use crate::errors::model::{Model, Variant};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use std::cmp::Reverse;
use syn::Visibility;

/// How far up from the type's module a visibility reaches. Each names an ancestor of that module, so
/// they can be ordered.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Extent {
    /// This many modules up.
    Up(usize),
    /// A module named from the crate's root, by a path of this length. A derive cannot tell where
    /// the type is, so it takes this to reach further than `super`.
    FromRoot(Reverse<usize>),
    Public,
}

pub(super) fn of(model: &Model<'_>, variant: &Variant<'_>) -> TokenStream {
    let own = variant.attrs.expressions.visibility.as_ref();
    if let Some(chosen) = own.or(model.attrs.expressions.visibility.as_ref()) {
        return chosen.to_token_stream();
    }
    let mut narrowest = &model.input.vis;
    for field in &variant.case.fields {
        if extent(field.vis) < extent(narrowest) {
            narrowest = field.vis;
        }
    }
    let own_attrs = if item::is_enum(model.input) {
        variant.case.attrs
    } else {
        &model.input.attrs
    };
    let is_open = own_attrs
        .iter()
        .any(|it| it.path().is_ident("non_exhaustive"));
    match extent(narrowest) {
        // A field that is added later would change the function.
        Extent::Public if is_open => quote!(pub(crate)),
        _ => narrowest.to_token_stream(),
    }
}

fn extent(vis: &Visibility) -> Extent {
    let segments = match vis {
        Visibility::Public(_) => return Extent::Public,
        Visibility::Inherited => return Extent::Up(0),
        Visibility::Restricted(restricted) => &restricted.path.segments,
    };
    let count = |name: &str| segments.iter().filter(|it| it.ident == name).count();
    match count("super") {
        0 if count("self") == 0 => Extent::FromRoot(Reverse(segments.len())),
        // `super::super::parent` goes up, and then down again.
        ups => Extent::Up(ups.saturating_sub(segments.len() - ups - count("self"))),
    }
}

#[cfg(test)]
mod tests {
    use super::{Extent, Reverse, extent};

    #[test]
    fn a_path_reaches_as_far_as_the_module_that_it_ends_at() {
        for (text, expected) in [
            ("pub(self)", Extent::Up(0)),
            ("pub(super)", Extent::Up(1)),
            ("pub(in self::super::super)", Extent::Up(2)),
            ("pub(in super::super::super::parent)", Extent::Up(2)),
            ("pub(in crate::errors)", Extent::FromRoot(Reverse(2))),
        ] {
            assert_eq!(extent(&syn::parse_str(text).unwrap()), expected, "{text}");
        }
    }
}
