//! The functions of a struct.
//!
//! A container's affine has a nameable type; `private/optics/field.rs` in the runtime crate says why.

use super::{Expander, Parts, member};
use crate::base::item::{self, Case, Field};
use crate::base::tokens::{moved, visibility};
use crate::optics::label::Label;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Type;

impl<'a> Expander<'a> {
    pub(super) fn field(&self, field: &Field<'a>) -> Parts<'a> {
        let optic = self.opaque("Lens", field.ty);
        Parts {
            doc: format!("A lens to the field `{}`.", field.name()),
            vis: field.vis,
            signature: quote!(() -> #optic),
            body: self.macro_step(&quote!(One), field.ty, &self.borrowing(field)),
        }
    }

    pub(super) fn optional(
        &self,
        field: &Field<'a>,
        item: Option<&Type>,
        lens: Option<&str>,
    ) -> Parts<'a> {
        let (ty, span) = (field.ty, field.type_span());
        let (runtime, optic) = (moved(self.runtime, span), self.opaque("Lens", ty));
        // Calling the lens compiles in a fraction of the time that its closures take.
        let lens = lens.map(|lens| Ident::new(lens, Span::call_site()));
        let lens = lens.map_or_else(|| self.field(field).body, |lens| quote!(Self::#lens()));
        let item = item.map_or_else(
            || quote_spanned!(span=> <#ty as #runtime::__private::IsOption>::Item),
            ToTokens::to_token_stream,
        );
        Parts {
            doc: format!(
                "An optic to the value in `{}`, if there is one.",
                field.name()
            ),
            vis: field.vis,
            signature: quote_spanned!(span=> () -> #runtime::Then<#optic, #runtime::steps::InSome<#item>>),
            body: quote_spanned!(span=> #runtime::__private::then_some(#lens)),
        }
    }

    pub(super) fn container(&self, field: &Field<'a>, is_sequence: bool) -> Parts<'a> {
        let (runtime, ty, which) = (self.runtime, field.ty, marker(field));
        let lens = quote!(#runtime::__private::Field<Self, #ty, #which>);
        let (place, signature, body) = if is_sequence {
            let index = quote!(::core::primitive::usize);
            let signature = quote!((__index: #index) -> #runtime::Then<#lens, #runtime::steps::Item<#ty, #index>>);
            (
                "an index",
                signature,
                quote!(#runtime::__private::field_item(__index)),
            )
        } else {
            // With `K::Step` in the result, rustc would report a wrong key twice.
            let step = item::fresh_param(self.model.input, "__Step");
            let signature = quote!(<#step>(__key: impl #runtime::Key<#ty, Step = #step>) -> #runtime::Then<#lens, #step>);
            (
                "a key",
                signature,
                quote!(#runtime::__private::field_at(__key)),
            )
        };
        Parts {
            doc: format!(
                "An optic to what `{}` holds at {place}, if anything.",
                field.name()
            ),
            vis: field.vis,
            signature,
            body,
        }
    }

    /// The marker type and the `HasField` impl that [`Self::container`] relies on.
    pub(super) fn has_field(&self, field: &Field<'a>) -> TokenStream {
        let (runtime, vis, ty, which, member) = (
            self.runtime,
            visibility(field.vis),
            field.ty,
            marker(field),
            member(field),
        );
        let allowed = item::allowed_lints(field.attrs);
        let name = quote!(#runtime::__private::HasField<#ty, #which>);
        let header = self
            .header
            .of(Span::call_site(), &name, &TokenStream::new());
        let get = self.or_stand_in(quote!(&__s.#field));
        let get_mut = self.or_stand_in(quote!(&mut __s.#field));
        quote! {
            #vis enum #which {}
            #allowed #header {
                const NAME: &'static ::core::primitive::str = #member;
                #[inline] fn raw_field(__s: &Self) -> &(#ty) { #get }
                #[inline] fn raw_field_mut(__s: &mut Self) -> &mut (#ty) { #get_mut }
            }
        }
    }

    pub(super) fn newtype(&self, case: &Case<'a>, field: &Field<'a>) -> Parts<'a> {
        let (path, ty, movable) = (&case.path, field.ty, self.movable());
        let optic = self.opaque("Iso", ty);
        let bodies = [
            quote!(#path { #field: __s }),
            quote!({ #movable ::core::option::Option::Some(__s.#field) }),
        ];
        Parts {
            doc: format!("An iso between this type and its field `{}`.", field.name()),
            vis: field.vis,
            // With `for`, a field that turns out to be unsized is an error only where this is used.
            signature: quote!(() -> #optic where for<'__any> Self: ::core::marker::Sized, for<'__any> #ty: ::core::marker::Sized),
            body: self.macro_prism(&quote!(One), ty, &self.borrowing(field), bodies),
        }
    }

    fn borrowing(&self, field: &Field<'_>) -> TokenStream {
        self.closure(
            &[Label::Field(member(field))],
            &quote!(__s),
            |borrow| quote!(#borrow __s.#field),
        )
    }
}

fn marker(field: &Field<'_>) -> Ident {
    Ident::new(&format!("__Field{}", field.index), Span::call_site())
}
