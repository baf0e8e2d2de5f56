//! The error type, and what each of its fields is for.

use super::attrs::{Attrs, Message};
use super::docs;
use super::hierarchy::{FIELD, TYPE, VARIANT};
use super::runtime::{Private, Runtime};
use crate::base::header::Header;
use crate::base::item::{self, Case, Field};
use crate::base::mistakes::Mistakes;
use crate::base::types;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{Attribute, DeriveInput, Meta, Type};

pub(super) struct Model<'a> {
    pub(super) input: &'a DeriveInput,
    pub(super) attrs: Attrs<'a>,
    /// The lints that the user allowed anywhere on the type.
    pub(super) allowed: TokenStream,
    pub(super) variants: Vec<Variant<'a>>,
    /// What each impl of a trait starts with.
    pub(super) header: Header,
    pub(super) is_packed: bool,
}

/// A variant, or the whole of a struct.
pub(super) struct Variant<'a> {
    pub(super) case: Case<'a>,
    pub(super) attrs: Attrs<'a>,
    /// The attributes of each of `case.fields`, in the same order.
    pub(super) field_attrs: Vec<Attrs<'a>>,
    /// Whether a mistake in the variant's fields has been reported. Its code is then a stand-in, which
    /// raises no second error.
    pub(super) broken: bool,
    /// The index of the source field.
    source: Option<usize>,
}

impl<'a> Model<'a> {
    pub(super) fn read(input: &'a DeriveInput, mistakes: &mut Mistakes) -> Self {
        let attrs = Attrs::parse(&input.attrs, TYPE, mistakes);
        let use_docs = attrs.options.flag("doc").is_some();
        let mut variants = Vec::new();
        for case in item::cases(input) {
            let mut own = Attrs::parse(case.attrs, VARIANT, mistakes);
            if use_docs && own.message.is_none() {
                if item::is_enum(input) {
                    own.message = docs::message(case.attrs, mistakes);
                } else if attrs.message.is_none() {
                    own.message = docs::message(&input.attrs, mistakes);
                }
            }
            let mut field_attrs = Vec::new();
            for field in &case.fields {
                field_attrs.push(Attrs::parse(field.attrs, FIELD, mistakes));
            }
            variants.push(Variant {
                source: source_index(&case.fields, &field_attrs),
                field_attrs,
                attrs: own,
                case,
                broken: false,
            });
        }
        let mut all_attrs = Vec::from_iter(&*input.attrs);
        for Variant { case, .. } in &variants {
            all_attrs.extend(case.attrs);
            for field in &case.fields {
                all_attrs.extend(field.attrs);
            }
        }
        let allowed = item::allowed_lints(all_attrs);
        Self {
            input,
            is_packed: input.attrs.iter().any(is_packed),
            attrs,
            variants,
            header: Header::new(input, quote!(#allowed #[automatically_derived])),
            allowed,
        }
    }

    pub(super) fn runtime(&self) -> Runtime<'_> {
        Runtime(self.attrs.options.path("crate"))
    }

    pub(super) fn private(&self) -> Private<'_> {
        Private(self.runtime())
    }

    /// The variant's own message, or else the type's.
    pub(super) fn message<'m>(&'m self, variant: &'m Variant<'_>) -> Option<&'m Message> {
        variant
            .attrs
            .message
            .as_ref()
            .or(self.attrs.message.as_ref())
    }

    pub(super) fn is_transparent(&self, variant: &Variant<'_>) -> bool {
        matches!(self.message(variant), Some(Message::Transparent))
    }

    /// Whether `context` stands on the variant or on the type.
    pub(super) fn has_context_option(&self, variant: &Variant<'_>) -> bool {
        let own = variant.attrs.options.flag("context");
        own.or(self.attrs.options.flag("context")).is_some()
    }

    /// Whether the variant gets a context function.
    pub(super) fn has_context(&self, variant: &Variant<'_>) -> bool {
        self.has_context_option(variant)
            && variant.attrs.options.flag("skip").is_none()
            && variant.converted_field().is_none()
    }

    /// The field that holds the next error down: the transparent one, or the source.
    pub(super) fn field_below<'v>(
        &self,
        variant: &'v Variant<'a>,
    ) -> Option<(&'v Field<'a>, &'v Attrs<'a>)> {
        if self.is_transparent(variant) {
            variant.forwarded_field()
        } else {
            variant.source_field()
        }
    }

    /// The variant's location and backtrace fields.
    pub(super) fn origin_fields<'v>(&self, variant: &'v Variant<'a>) -> Vec<&'v Field<'a>> {
        let below = self.field_below(variant).map(|(field, _)| field.index);
        let mut fields = Vec::new();
        for (field, attrs) in variant.fields() {
            let is_origin = attrs.location.is_some() || is_backtrace(field, attrs);
            if is_origin && below != Some(field.index) {
                fields.push(field);
            }
        }
        fields
    }

    /// Whether to derive `Display`. With no message anywhere, the user writes it. `transparent` counts
    /// as a message only if every variant has it, because it also serves to forward `source` beside a
    /// hand-written `Display`.
    pub(super) fn has_display(&self) -> bool {
        let has_text =
            |variant| !matches!(self.message(variant), None | Some(Message::Transparent));
        self.attrs
            .options
            .flag("doc")
            .or(self.attrs.options.flag("prefix"))
            .is_some()
            || self.variants.iter().any(has_text)
            || self
                .variants
                .iter()
                .all(|variant| self.is_transparent(variant))
    }
}

/// The index of the field that has `#[from]` or `#[source]`, or else is named `source`. A field spelled
/// `r#source` does not count, which is how a user opts out.
fn source_index(fields: &[Field<'_>], attrs: &[Attrs<'_>]) -> Option<usize> {
    let is_named = |field: &Field<'_>| field.ident.is_some_and(|name| name == "source");
    (attrs.iter().position(|attrs| attrs.from.is_some()))
        .or_else(|| attrs.iter().position(|attrs| attrs.source.is_some()))
        .or_else(|| fields.iter().position(is_named))
}

fn is_packed(attr: &Attribute) -> bool {
    matches!(&attr.meta, Meta::List(list)
        if list.path.is_ident("repr") && list.tokens.to_string().contains("packed"))
}

impl<'a> Variant<'a> {
    pub(super) fn fields(&self) -> impl Iterator<Item = (&Field<'a>, &Attrs<'a>)> {
        self.case.fields.iter().zip(&self.field_attrs)
    }

    /// The field that has `#[from]`.
    pub(super) fn converted_field(&self) -> Option<(&Field<'a>, &Attrs<'a>)> {
        self.fields().find(|(_, attrs)| attrs.from.is_some())
    }

    pub(super) fn source_field(&self) -> Option<(&Field<'a>, &Attrs<'a>)> {
        let index = self.source?;
        Some((&self.case.fields[index], &self.field_attrs[index]))
    }

    /// The field that `transparent` forwards to.
    pub(super) fn forwarded_field(&self) -> Option<(&Field<'a>, &Attrs<'a>)> {
        self.fields().find(|(_, attrs)| !attrs.fills_itself())
    }

    /// Matches the variant, and binds the fields that `code` uses.
    pub(super) fn pattern_for(&self, code: &TokenStream) -> TokenStream {
        let code = code.to_string();
        let mut used = Vec::new();
        for field in &self.case.fields {
            if code.contains(&binding(field, Span::call_site()).to_string()) {
                used.push(field);
            }
        }
        self.pattern(&used)
    }

    /// Matches the variant, and binds `fields` by [`binding`].
    pub(super) fn pattern(&self, fields: &[&Field<'_>]) -> TokenStream {
        let mut names = Vec::new();
        for field in fields {
            names.push(binding(field, Span::call_site()));
        }
        let rest = (fields.len() < self.case.fields.len()).then(<syn::Token![..]>::default);
        let path = &self.case.path;
        quote!(#path { #(#fields: #names,)* #rest })
    }
}

/// The variable to which a generated pattern binds `field`, such as `__self_0`.
pub(super) fn binding(field: &Field<'_>, span: Span) -> Ident {
    Ident::new(&format!("__self_{}", field.index), span)
}

/// A source field's type, taken apart. In `#[from(boxed)] Option<Box<E>>`, `present` is `Box<E>` and
/// `inner` is `E`.
pub(super) struct SourceType<'a> {
    /// The field's type without its `Option`.
    pub(super) present: &'a Type,
    pub(super) optional: bool,
    /// The `E` of a `Box<E>` under `#[from(boxed)]`, or of an `Arc<E>` or `Rc<E>` under `shared`.
    pub(super) inner: Option<&'a Type>,
}

impl<'a> SourceType<'a> {
    pub(super) fn of(field: &Field<'a>, attrs: &Attrs<'_>) -> Self {
        let unwrapped = types::inside(field.ty, "Option");
        let present = unwrapped.unwrap_or(field.ty);
        let inner = if attrs.options.flag("boxed").is_some() {
            types::inside(present, "Box")
        } else if attrs.options.flag("shared").is_some() {
            types::inside(present, "Arc").or(types::inside(present, "Rc"))
        } else {
            None
        };
        Self {
            present,
            optional: unwrapped.is_some(),
            inner,
        }
    }
}

/// Whether `From` fills this field with a backtrace: it is marked, or is a `Backtrace`, possibly
/// inside `Option`, `Box`, `Rc` or `Arc`.
pub(super) fn is_backtrace(field: &Field<'_>, attrs: &Attrs<'_>) -> bool {
    let ty = types::inside(field.ty, "Option").unwrap_or(field.ty);
    let ty = pointee(ty).unwrap_or(ty);
    attrs.backtrace.is_some()
        || types::last_segment(ty)
            .is_some_and(|last| last.ident == "Backtrace" && last.arguments.is_none())
}

/// The `T` of a type written `Box<T>`, `Rc<T>` or `Arc<T>`.
pub(super) fn pointee(ty: &Type) -> Option<&Type> {
    ["Box", "Rc", "Arc"]
        .iter()
        .find_map(|name| types::inside(ty, name))
}
