//! Writes the methods of `#[hierarchy(property(..))]`.

mod names;

use super::bounds::Bounds;
use super::hierarchy::Property;
use super::model::{Model, Variant, binding};
use super::shorthand::{self, Rewritten, Role};
use crate::base::header::Header;
use crate::base::item::{Field, is_enum};
use crate::base::mistakes::Mistakes;
use crate::base::tokens::{generated, ours};
use crate::base::types;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;

pub(super) fn expand(model: &Model<'_>, mistakes: &mut Mistakes) -> TokenStream {
    let mut code = TokenStream::new();
    for property in names::sound(model, mistakes) {
        let mut writer = Writer {
            model,
            property,
            key: names::key(&property.name),
            bounds: Bounds::new(model.input),
            mistakes,
        };
        code.extend(writer.method());
    }
    code
}

struct Writer<'w, 'a> {
    model: &'w Model<'a>,
    property: &'w Property,
    key: u64,
    bounds: Bounds<'a>,
    mistakes: &'w mut Mistakes,
}

impl Writer<'_, '_> {
    /// The method, and the impl through which an error above asks for it.
    fn method(&mut self) -> TokenStream {
        let model = self.model;
        let Property {
            docs,
            name,
            ty: value,
            default,
        } = self.property;
        let mut arms = TokenStream::new();
        for variant in &model.variants {
            let answer = self.answer(variant);
            let pattern = variant.pattern_for(&answer);
            arms.extend(quote!(#pattern => #answer,));
        }
        let default = default.as_ref().map(|default| self.default(default));
        let doc = format!("This error's `{}`.", name.unraw());
        let doc = docs.is_empty().then(|| quote!(#[doc = #doc]));
        let deref = model.variants.is_empty().then(|| quote!(*));
        let (name, vis, more) = (generated(name), &model.input.vis, &self.bounds.tokens);
        let (private, allowed) = (model.private(), &model.allowed);
        let Header {
            params, ty, bounds, ..
        } = &model.header;
        let header = model.header.of(Span::call_site(), &self.bound(), more);
        quote! {
            #allowed
            impl<#params> #ty where #bounds {
                #(#docs)* #doc
                #[inline]
                #[must_use]
                #vis fn #name(&self) -> #value where #more {
                    use #private::property::{Declared as _, Undeclared as _};
                    #default
                    match #deref self { #arms }
                }
            }

            #header {
                #[inline(always)]
                fn raw_value(&self) -> #value {
                    Self::#name(self)
                }
            }
        }
    }

    /// The trait of the errors that declare this property.
    fn bound(&self) -> TokenStream {
        let (private, key, value) = (self.model.private(), self.key, &self.property.ty);
        quote!(#private::property::Property<#key, fn(&()) -> #value>)
    }

    /// The default is written once, so that a mistake in it is reported once. A struct's may use its fields.
    fn default(&mut self, default: &TokenStream) -> TokenStream {
        let value = &self.property.ty;
        if is_enum(self.model.input) {
            let default = self.model.runtime().value(default);
            return quote!(let __default = move || -> #value { #default };);
        }
        let whole = &self.model.variants[0];
        let default = self.expression(whole, default);
        let pattern = whole.pattern_for(&default);
        quote! {
            let #pattern = self;
            let __default = move || -> #value { #default };
        }
    }

    /// The variant's own value, or else its field's, or else the default.
    fn answer(&mut self, variant: &Variant<'_>) -> TokenStream {
        let name = &self.property.name;
        let mut answers = variant.attrs.extras.answers.iter();
        if let Some(own) = answers.find(|it| it.name.unraw() == name.unraw()) {
            return self.expression(variant, &own.value);
        }
        let field = self.model.field_below(variant).map(|(field, _)| field);
        let is_optional = field.is_some_and(|field| types::inside(field.ty, "Option").is_some());
        match (field, &self.property.default) {
            _ if variant.broken => quote!(loop {}),
            (Some(field), Some(_)) => self.field_or_default(field, is_optional),
            (None, Some(_)) => quote!(__default()),
            (Some(field), None) if !is_optional => self.field_alone(variant, field),
            (_, None) => {
                let (owner, fix) = (variant.case.ident, self.fix());
                let lack = if is_optional {
                    "its source may be `None`"
                } else {
                    "it has no source to ask"
                };
                let message = format!("`{owner}` has no `{name}`, and {lack}; {fix}");
                self.mistakes.at(owner.span(), message);
                quote!(loop {})
            }
        }
    }

    /// What to do for a variant, or a struct, that has no value.
    fn fix(&self) -> String {
        let name = &self.property.name;
        let default = format!("give a default, as in `property({name}: Type = ..)`");
        match is_enum(self.model.input) {
            true => format!("add `#[hierarchy({name} = ..)]` to the variant, or {default}"),
            false => default,
        }
    }

    fn field_or_default(&self, field: &Field<'_>, is_optional: bool) -> TokenStream {
        let (key, span) = (self.key, field.type_span());
        let (private, value) = (self.model.private().at(span), binding(field, span));
        let asked =
            quote_spanned!(span=> #private::property::Ask::<#key, _>(#value).__or(__default));
        let asked = self.agreed(field, &asked);
        if !is_optional {
            return asked;
        }
        quote! {
            match #value {
                ::core::option::Option::Some(#value) => #asked,
                ::core::option::Option::None => __default(),
            }
        }
    }

    fn field_alone(&mut self, variant: &Variant<'_>, field: &Field<'_>) -> TokenStream {
        if !self.bounds.is_recursive(field.ty) {
            self.bounds.require(field.ty, self.bound());
        }
        let span = ours(variant.case.ident.span());
        let (private, value) = (self.model.private().at(span), binding(field, span));
        // The type only gives the compile error a name to print.
        let (name, key) = (generated(&self.property.name), self.key);
        let asked = quote_spanned! {span=> {
            enum #name {}
            #private::property::ask::<#name, #key, _, _>(#value)
        }};
        self.agreed(field, &asked)
    }

    /// Checks that the field's error gives the property the same type.
    fn agreed(&self, field: &Field<'_>, asked: &TokenStream) -> TokenStream {
        let span = field.type_span();
        let (private, value) = (self.model.private().at(span), &self.property.ty);
        quote_spanned! {span=> {
            let __value = #asked;
            #private::property::Agrees::<#value>::raw_agreed(__value)
        }}
    }

    fn expression(&mut self, variant: &Variant<'_>, tokens: &TokenStream) -> TokenStream {
        let before = self.mistakes.count();
        let Rewritten { locals, tokens } =
            shorthand::rewrite(tokens, variant, Role::Value, self.mistakes);
        if self.mistakes.count() > before {
            return quote!(loop {});
        }
        let value = self.model.runtime().value(&tokens);
        quote!({ #locals #value })
    }
}
