//! The functions of an enum.

use super::{Expander, Parts, member};
use crate::base::item::{Case, Field};
use crate::optics::label::Label;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

impl<'a> Expander<'a> {
    pub(super) fn common(&self, places: &[(&Case<'a>, &Field<'a>)]) -> Parts<'a> {
        let field = places[0].1;
        let patterns = places
            .iter()
            .map(|(case, field)| pattern(case, Some(field)));
        let closure = self.closure(
            &[Label::Field(member(field))],
            &quote!(#(#patterns)|*),
            |_| quote!(__v),
        );
        let optic = self.opaque("Lens", field.ty);
        Parts {
            doc: format!(
                "A lens to the field `{}`, which every variant has.",
                field.name()
            ),
            vis: field.vis,
            signature: quote!(() -> #optic),
            body: self.macro_step(&quote!(One), field.ty, &closure),
        }
    }

    pub(super) fn variant_field(&self, case: &Case<'a>, field: &Field<'a>) -> Parts<'a> {
        let optic = self.opaque("Affine", field.ty);
        let (variant, name) = (case.ident, field.name());
        let labels = [
            Label::Variant(variant.to_string()),
            Label::Field(member(field)),
        ];
        let closure = self.closure(&labels, &pattern(case, Some(field)), |_| quote!(__v));
        Parts {
            doc: format!("An affine to the field `{name}` of the variant `{variant}`."),
            vis: field.vis,
            signature: quote!(() -> #optic),
            body: self.macro_step(&quote!(AtMostOne), field.ty, &closure),
        }
    }

    pub(super) fn variant(&self, case: &Case<'a>, field: Option<&Field<'a>>) -> Parts<'a> {
        let (runtime, path, variant) = (self.runtime, &case.path, case.ident);
        let pattern = pattern(case, field);
        let label = [Label::Variant(variant.to_string())];
        let (focus, closure, bodies) = if let Some(field) = field {
            let (take, movable) = (preview(&pattern, &quote!(__v)), self.movable());
            let bodies = [quote!(#path { #field: __s }), quote!({ #movable #take })];
            let closure = self.closure(&label, &pattern, |_| quote!(__v));
            (field.ty.to_token_stream(), closure, bodies)
        } else {
            let bodies = [quote!(#path {}), preview(&pattern, &quote!(()))];
            let closure = self.closure(&label, &pattern, |_| quote!(#runtime::__private::unit()));
            (quote!(()), closure, bodies)
        };
        let optic = self.opaque("Prism", &focus);
        Parts {
            doc: format!("A prism to the variant `{variant}`."),
            vis: &self.model.input.vis,
            signature: quote!(() -> #optic),
            body: self.macro_prism(&quote!(AtMostOne), focus, &closure, bodies),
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
