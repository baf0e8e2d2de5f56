//! Writes the functions of a plan.
//!
//! Each optic is closures behind `impl Trait`, so generics, `Self` and privacy need no handling.

mod enums;
mod structs;

use super::label::Label;
use super::macro_step::{self, Arm};
use super::model::Model;
use super::plan::{Function, Target};
use crate::base::header::Header;
use crate::base::item::{self, Field};
use crate::base::tokens::visibility;
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Attribute, Visibility};

struct Expander<'a> {
    model: &'a Model<'a>,
    runtime: &'a TokenStream,
    header: Header,
    /// False after an error that rules the real closures out. The functions are still declared.
    borrowable: bool,
}

/// The parts of one function.
struct Parts<'a> {
    doc: String,
    vis: &'a Visibility,
    /// Everything between the function's name and its body.
    signature: TokenStream,
    body: TokenStream,
}

pub(super) fn expand(model: &Model<'_>, plan: &[Function<'_>], borrowable: bool) -> TokenStream {
    if plan.is_empty() {
        return TokenStream::new();
    }
    let expander = Expander {
        model,
        runtime: &model.runtime,
        header: Header::new(model.input, item::allowed_lints(&model.input.attrs)),
        borrowable,
    };
    let functions = plan.iter().map(|function| expander.function(function));
    let has_fields = plan.iter().filter_map(|function| match function.target {
        Target::Container(field, _) => Some(expander.has_field(field)),
        _ => None,
    });
    let Header {
        attrs,
        params,
        ty,
        bounds,
    } = &expander.header;
    // The block keeps the marker types from being named.
    quote!(const _: () = { #(#has_fields)* #attrs impl<#params> #ty where #bounds { #(#functions)* } };)
}

impl<'a> Expander<'a> {
    fn function(&self, function: &Function<'a>) -> TokenStream {
        let (parts, variant, field) = match function.target {
            Target::Field(field) => (self.field(field), None, Some(field)),
            Target::Optional(field, item, ref lens) => (
                self.optional(field, item, lens.as_deref()),
                None,
                Some(field),
            ),
            Target::Container(field, is_sequence) => {
                (self.container(field, is_sequence), None, Some(field))
            }
            Target::Newtype(case, field) => (self.newtype(case, field), None, Some(field)),
            Target::Common(ref places) => (self.common(places), None, Some(places[0].1)),
            Target::VariantField(case, field) => {
                (self.variant_field(case, field), Some(case), Some(field))
            }
            Target::Variant(case, field) => (self.variant(case, field), Some(case), field),
        };
        let Parts {
            doc,
            vis,
            signature,
            body,
        } = parts;
        let mut attrs: Vec<&Attribute> = Vec::new();
        attrs.extend(field.map_or(&[][..], |field| field.attrs));
        attrs.extend(variant.map_or(&[][..], |case| case.attrs));
        let deprecated = attrs
            .iter()
            .copied()
            .find(|attr| attr.path().is_ident("deprecated"));
        let mut allowed = item::allowed_lints(attrs);
        if let Target::Container(_, false) = function.target {
            allowed.extend(item::allow_impl_parameters(vis));
        }
        let vis = visibility(vis);
        let name = Ident::new(&function.name, Span::call_site());
        let code =
            quote!(#[doc = #doc] #[inline] #allowed #deprecated #vis fn #name #signature { #body });
        if let Target::Variant(_, None) = function.target {
            // Lending `&mut ()` takes a `Box`, though not an allocation.
            let runtime = self.runtime;
            return quote!(#runtime::__if_alloc! { #code });
        }
        code
    }

    /// `impl Kind<..>`, in which `kind` is the trait's name.
    fn opaque(&self, kind: &str, focus: impl ToTokens) -> TokenStream {
        let runtime = self.runtime;
        // A lens implies its shape. With the shape known, rustc can see that an iterator is `Send`.
        let shape = matches!(kind, "Affine" | "Prism")
            .then(|| quote!(RawShape = #runtime::__private::AtMostOne));
        let kind = Ident::new(kind, Span::call_site());
        quote! {
            impl #runtime::#kind<Source = Self, Focus = #focus, Via = (), #shape>
                + ::core::marker::Copy + ::core::fmt::Debug
        }
    }

    /// `body`, unless an error has ruled it out.
    fn or_stand_in(&self, body: TokenStream) -> TokenStream {
        if self.borrowable {
            body
        } else {
            quote!(loop {})
        }
    }

    /// The closure of a step with these `labels`. `focus` is given `&`, and then `&mut`.
    fn closure(
        &self,
        labels: &[Label],
        pattern: &TokenStream,
        focus: impl Fn(TokenStream) -> TokenStream,
    ) -> TokenStream {
        if !self.borrowable {
            return quote!(|| loop {});
        }
        macro_step::access_fn(self.runtime, Span::call_site(), labels, &|is_mutable| Arm {
            pattern: pattern.clone(),
            guard: TokenStream::new(),
            foci: Group::new(
                Delimiter::Bracket,
                focus(if is_mutable { quote!(&mut) } else { quote!(&) }),
            )
            .into_token_stream(),
        })
    }

    /// Writes the call that makes a lens or an affine, by its `shape`.
    fn macro_step(
        &self,
        shape: &TokenStream,
        focus: impl ToTokens,
        closure: &TokenStream,
    ) -> TokenStream {
        let runtime = self.runtime;
        quote!(#runtime::__private::macro_step::<#runtime::__private::#shape, Self, #focus, _>(#closure))
    }

    /// Writes the call that makes an iso or a prism. Of the `bodies`, the first builds a `Self` from
    /// the focus `__s`, and the second takes the focus out of the source `__s`.
    fn macro_prism(
        &self,
        shape: &TokenStream,
        focus: impl ToTokens,
        closure: &TokenStream,
        bodies: [TokenStream; 2],
    ) -> TokenStream {
        let (runtime, [build, take]) = (self.runtime, bodies);
        let (build, take) = (self.or_stand_in(build), self.or_stand_in(take));
        quote! {
            #runtime::__private::macro_prism::<#runtime::__private::#shape, Self, #focus, _, _, _>(|__s| #build, #closure, |__s| #take)
        }
    }

    /// The statement that must precede a move out of `Self`.
    fn movable(&self) -> TokenStream {
        let runtime = self.runtime;
        quote!(#runtime::__movable!(true);)
    }
}

/// The name or index of the field, as `optic!` takes it.
fn member(field: &Field<'_>) -> String {
    field
        .ident
        .map_or_else(|| field.index.to_string(), ToString::to_string)
}
