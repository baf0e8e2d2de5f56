//! Unless `context(..)` says otherwise, a function is visible where its variant could be written out.

use crate::base::item;
use crate::errors::model::{Model, Variant};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use std::cmp::{Reverse, min_by_key};
use syn::Visibility;

/// How far up from the type's module a visibility reaches. Every one names an ancestor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Reach {
    /// This many modules up.
    Up(usize),
    /// A module named from the crate's root, by a path of this length. A derive cannot tell where
    /// the type is, so it takes this to reach further than `super`.
    Within(Reverse<usize>),
    Public,
}

pub(super) fn of(model: &Model<'_>, variant: &Variant<'_>) -> TokenStream {
    let own = variant.attrs.extras.visibility.as_ref();
    if let Some(chosen) = own.or(model.attrs.extras.visibility.as_ref()) {
        return chosen.to_token_stream();
    }
    let fields = variant.case.fields.iter().map(|field| field.vis);
    let narrowest = fields.fold(&model.input.vis, |a, b| min_by_key(a, b, |vis| reach(vis)));
    let own_attrs = if item::is_enum(model.input) {
        variant.case.attrs
    } else {
        &model.input.attrs
    };
    let is_open = own_attrs
        .iter()
        .any(|it| it.path().is_ident("non_exhaustive"));
    match reach(narrowest) {
        // A field that is added later would change the function.
        Reach::Public if is_open => quote!(pub(crate)),
        _ => narrowest.to_token_stream(),
    }
}

fn reach(vis: &Visibility) -> Reach {
    let segments = match vis {
        Visibility::Public(_) => return Reach::Public,
        Visibility::Inherited => return Reach::Up(0),
        Visibility::Restricted(restricted) => &restricted.path.segments,
    };
    let count = |name: &str| segments.iter().filter(|it| it.ident == name).count();
    match count("super") {
        0 if count("self") == 0 => Reach::Within(Reverse(segments.len())),
        // `super::super::parent` goes up, and then down again.
        ups => Reach::Up(ups.saturating_sub(segments.len() - ups - count("self"))),
    }
}

#[cfg(test)]
mod tests {
    use super::{Reach, Reverse, reach};

    #[test]
    fn a_path_reaches_as_far_as_the_module_that_it_ends_at() {
        for (text, expected) in [
            ("pub(self)", Reach::Up(0)),
            ("pub(super)", Reach::Up(1)),
            ("pub(in self::super::super)", Reach::Up(2)),
            ("pub(in super::super::super::parent)", Reach::Up(2)),
            ("pub(in crate::errors)", Reach::Within(Reverse(2))),
        ] {
            assert_eq!(reach(&syn::parse_str(text).unwrap()), expected, "{text}");
        }
    }
}
