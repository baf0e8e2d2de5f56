//! The functions of an enum.

use super::{Expander, Parts, step};
use crate::base::item::{Case, Field};
use proc_macro2::TokenStream;
use quote::quote;

impl<'a> Expander<'a> {
    pub(super) fn common(&self, places: &[(&Case<'a>, &Field<'a>)]) -> Parts<'a> {
        let field = places[0].1;
        let patterns = places
            .iter()
            .map(|(case, field)| pattern(case, Some(field)));
        let get = quote!(match __s { #(#patterns)|* => __v });
        let optic = self.opaque("Lens", field.ty);
        Parts {
            doc: format!(
                "A lens to the field `{}`, which every variant has.",
                field.name()
            ),
            vis: field.vis,
            signature: quote!(() -> #optic),
            body: self.construct("named_lens", &step(field), &[get.clone(), get]),
        }
    }

    pub(super) fn variant_field(&self, case: &Case<'a>, field: &Field<'a>) -> Parts<'a> {
        let get = preview(&pattern(case, Some(field)), &quote!(__v));
        let optic = self.opaque("Affine", field.ty);
        let (variant, name) = (case.ident, field.name());
        Parts {
            doc: format!("An affine to the field `{name}` of the variant `{variant}`."),
            vis: field.vis,
            signature: quote!(() -> #optic),
            body: self.construct(
                "named_affine",
                &format!(".{variant}{}", step(field)),
                &[get.clone(), get],
            ),
        }
    }

    pub(super) fn variant(&self, case: &Case<'a>, field: Option<&Field<'a>>) -> Parts<'a> {
        let (runtime, path, variant) = (self.runtime, &case.path, case.ident);
        let pattern = pattern(case, field);
        let (optic, bodies) = if let Some(field) = field {
            let (get, movable) = (preview(&pattern, &quote!(__v)), self.movable());
            let take = quote!({ #movable #get });
            let bodies = [get.clone(), get, quote!(#path { #field: __s }), take];
            (self.opaque("Prism", field.ty), bodies)
        } else {
            let bodies = [
                preview(&pattern, &quote!(&())),
                preview(&pattern, &quote!(#runtime::__private::unit())),
                quote!(#path {}),
                preview(&pattern, &quote!(())),
            ];
            (self.opaque("Prism", quote!(())), bodies)
        };
        Parts {
            doc: format!("A prism to the variant `{variant}`."),
            vis: &self.model.input.vis,
            signature: quote!(() -> #optic),
            body: self.construct("variant_prism", &format!(".{variant}"), &bodies),
        }
    }
}

/// Matches the variant, and binds the field as `__v`.
fn pattern(case: &Case<'_>, field: Option<&Field<'_>>) -> TokenStream {
    let (path, field) = (&case.path, field.into_iter());
    quote!(#path { #(#field: __v,)* .. })
}

fn preview(pattern: &TokenStream, focus: &TokenStream) -> TokenStream {
    quote!(match __s {
        #pattern => ::core::option::Option::Some(#focus),
        _ => ::core::option::Option::None,
    })
}
