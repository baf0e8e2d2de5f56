//! Decides how each variant answers one property, whatever kind of method that becomes.

use super::names;
use crate::base::item::{Field, is_enum};
use crate::base::mistakes::Mistakes;
use crate::base::types;
use crate::errors::declaration::Property;
use crate::errors::model::{Model, Variant, binding, pointee};
use crate::errors::shorthand::{self, Rewritten, Usage};
use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::Type;
use syn::ext::IdentExt;

pub(super) struct Plan<'m, 'a> {
    pub(super) model: &'m Model<'a>,
    pub(super) property: &'m Property,
    /// Each variant, with its answer.
    pub(super) answers: Vec<(&'m Variant<'a>, Answer<'m, 'a>)>,
    /// The default, as the inside of a block that needs only `self`.
    pub(super) default: Option<TokenStream>,
}

pub(super) enum Answer<'m, 'a> {
    /// The variant's own value, or a stand-in after a mistake.
    Own(TokenStream),
    /// The answer of its source or transparent field, or the default if that has none.
    Source(&'m Field<'a>),
    Default,
}

impl<'m, 'a> Plan<'m, 'a> {
    pub(super) fn new(
        model: &'m Model<'a>,
        property: &'m Property,
        mistakes: &mut Mistakes,
    ) -> Self {
        let mut answers = Vec::new();
        for variant in &model.variants {
            answers.push((variant, answer(model, property, variant, mistakes)));
        }
        let default = property.default.as_ref();
        Self {
            model,
            property,
            answers,
            default: default.map(|tokens| default_value(model, &property.name, tokens, mistakes)),
        }
    }

    /// The property's type, in the form that the runtime's `Signature` takes.
    pub(super) fn signature(&self) -> TokenStream {
        let value = &self.property.ty;
        quote!(fn(&()) -> #value)
    }

    /// The runtime's trait for the errors that declare a property of this name and type.
    pub(super) fn declared_trait(&self) -> TokenStream {
        let (private, key) = (self.model.private(), names::name_key(self.property));
        let signature = self.signature();
        quote!(#private::property::Property<#key, #signature>)
    }

    /// The fields that some variant asks.
    pub(super) fn sources(&self) -> Vec<&'m Field<'a>> {
        let mut sources = Vec::new();
        for (_, answer) in &self.answers {
            if let Answer::Source(field) = answer {
                sources.push(*field);
            }
        }
        sources
    }

    /// Declares the closure `__default`. The default is written once, so that a mistake in it is
    /// reported once.
    pub(super) fn default_closure(&self) -> Option<TokenStream> {
        let (default, value) = (self.default.as_ref()?, &self.property.ty);
        Some(quote!(let __default = move || -> #value { #default };))
    }

    /// The `match` over the variants. `own` may replace a variant's own value, and `ask` gives the
    /// answer of a source that is bound, and is out of its `Option`.
    pub(super) fn match_self(
        &self,
        own: &dyn Fn(&Variant<'_>, &TokenStream) -> TokenStream,
        ask: &dyn Fn(&Variant<'_>, &Field<'_>) -> TokenStream,
    ) -> TokenStream {
        let mut arms = TokenStream::new();
        for (variant, answer) in &self.answers {
            let value = match answer {
                Answer::Own(value) => own(variant, value),
                Answer::Default => quote!(__default()),
                Answer::Source(field) if is_optional(field) => {
                    let (source, asked) = (binding(field, field.type_span()), ask(variant, field));
                    quote! {
                        match #source {
                            ::core::option::Option::Some(#source) => #asked,
                            ::core::option::Option::None => __default(),
                        }
                    }
                }
                Answer::Source(field) => ask(variant, field),
            };
            let pattern = match answer {
                Answer::Own(_) => variant.pattern_for(&value),
                Answer::Source(field) => variant.pattern(&[field]),
                Answer::Default => variant.pattern(&[]),
            };
            arms.extend(quote!(#pattern => #value,));
        }
        // A reference to an enum without variants is not itself empty.
        let deref = self.answers.is_empty().then(|| quote!(*));
        quote!(match #deref self { #arms })
    }
}

pub(super) fn is_optional(field: &Field<'_>) -> bool {
    types::inside(field.ty, "Option").is_some()
}

/// `ty` without the `Option`, references, `Box`, `Rc` and `Arc` that are written around it.
pub(super) fn innermost(ty: &Type) -> &Type {
    match types::bare(ty) {
        Type::Reference(reference) => innermost(&reference.elem),
        ty => types::inside(ty, "Option")
            .or(pointee(ty))
            .map_or(ty, innermost),
    }
}

/// The variant's own value, or else its source's, or else the default.
fn answer<'m, 'a>(
    model: &'m Model<'a>,
    property: &Property,
    variant: &'m Variant<'a>,
    mistakes: &mut Mistakes,
) -> Answer<'m, 'a> {
    let name = &property.name;
    let attrs = if is_enum(model.input) {
        &variant.attrs
    } else {
        &model.attrs
    };
    for own in &attrs.expressions.answers {
        if own.name.unraw() == name.unraw() {
            return Answer::Own(expression(model, variant, &own.value, mistakes));
        }
    }
    let lack = match (model.field_below(variant), &property.default) {
        _ if variant.broken => return Answer::Own(quote!(loop {})),
        (Some((field, _)), None) if is_optional(field) => "its source may be `None`",
        (Some((field, _)), _) => return Answer::Source(field),
        (None, Some(_)) => return Answer::Default,
        (None, None) => "it has no source to ask",
    };
    let owner = variant.case.ident;
    let place = if is_enum(model.input) {
        "variant"
    } else {
        "struct"
    };
    let declared = match property.of_trait.as_ref().and_then(|it| it.segments.last()) {
        Some(last) => format!("{}::{name}", last.ident),
        None => name.to_string(),
    };
    let message = format!(
        "`{owner}` has no `{name}`, and {lack}; add `#[hierarchy({name} = ..)]` to the {place}, or \
         give a default, as in `property({declared}: Type = ..)`"
    );
    mistakes.at(owner.span(), message);
    Answer::Own(quote!(loop {}))
}

/// A struct's default may use its fields.
fn default_value(
    model: &Model<'_>,
    name: &Ident,
    tokens: &TokenStream,
    mistakes: &mut Mistakes,
) -> TokenStream {
    if is_enum(model.input) {
        let Some(field) = shorthand::find(tokens) else {
            return model.runtime().value(tokens);
        };
        let message = format!(
            "an enum's default serves every variant, so it has no fields; put \
             `#[hierarchy({name} = ..)]` on the variant that has this one"
        );
        mistakes.on(field, message);
        return quote!(loop {});
    }
    let whole = &model.variants[0];
    let value = expression(model, whole, tokens, mistakes);
    let pattern = whole.pattern_for(&value);
    quote!(let #pattern = self; #value)
}

/// One of the user's values, with each `.field` replaced.
fn expression(
    model: &Model<'_>,
    variant: &Variant<'_>,
    tokens: &TokenStream,
    mistakes: &mut Mistakes,
) -> TokenStream {
    let before = mistakes.count();
    let Rewritten { locals, tokens } = shorthand::rewrite(tokens, variant, Usage::Value, mistakes);
    // `names` reports a value that is missing.
    if mistakes.count() > before || tokens.is_empty() {
        return quote!(loop {});
    }
    let value = model.runtime().value(&tokens);
    quote!({ #locals #value })
}
