//! Writes the `From` impls.

use super::attrs::Attrs;
use super::code::{Code, code};
use super::model::{Held, Model, Variant};
use super::nests::{self, Reach};
use super::{boxed, fill, validate};
use crate::base::item::Field;
use crate::base::mistakes::Mistakes;
use crate::base::tokens::ours;
use crate::base::types;
use proc_macro2::Span;
use quote::quote_spanned;
use std::collections::BTreeMap;
use syn::{Ident, Type};

struct Conversions<'c, 'a> {
    model: &'c Model<'a>,
    /// Each type that is converted from, and its variant, under the last name in its path.
    taken: BTreeMap<Option<String>, Vec<(&'c Type, &'a Ident)>>,
    /// Those types, in order.
    sources: Vec<&'c Type>,
    edges: Vec<nests::Edge<'c, 'a>>,
    code: &'c mut Code,
    mistakes: &'c mut Mistakes,
}

pub(super) fn expand(model: &Model<'_>, code: &mut Code, mistakes: &mut Mistakes) {
    let mut conversions = Conversions {
        model,
        taken: BTreeMap::new(),
        sources: Vec::new(),
        edges: Vec::new(),
        code,
        mistakes,
    };
    for variant in &model.variants {
        if let Some((field, attrs)) = variant.converted_field() {
            conversions.variant(variant, field, attrs);
        }
    }
    let boxed = boxed::expand(model, &conversions.sources);
    conversions.code.add(boxed);
    if !conversions.sources.is_empty() {
        let nests = nests::expand(model, &conversions.edges);
        let (runtime, parts) = (&model.runtime, &model.head.parts);
        code.add(code!(#nests #runtime::__lifted! #parts));
    }
}

impl<'c, 'a> Conversions<'c, 'a> {
    fn variant(&mut self, variant: &'c Variant<'a>, field: &'c Field<'a>, attrs: &'c Attrs<'_>) {
        let held = Held::of(field, attrs);
        let span = attrs
            .from
            .and_then(|attr| attr.path().get_ident())
            .map_or_else(|| field.span(), Ident::span);
        let tracks = variant
            .field_attrs
            .iter()
            .any(|attrs| attrs.location.is_some());
        let inner = held.inner.filter(|_| !variant.broken);
        let pointer = match attrs.options.flag("shared") {
            Some(_) => Reach::Shared,
            None => Reach::Boxed,
        };
        for (ty, reach) in [(held.present, Reach::Field)]
            .into_iter()
            .chain(inner.map(|ty| (ty, pointer)))
        {
            if self.claim(ty, variant) {
                let ty = Code::of(ty);
                self.emit(
                    ours(span),
                    &ty,
                    tracks,
                    construct(self.model, variant, &held, reach),
                );
                self.edges.push(nests::Edge {
                    variant,
                    field,
                    ty,
                    optional: held.optional,
                    reach,
                });
            }
        }
        let target = held.inner.unwrap_or(held.present);
        for ty in attrs.options.types("also") {
            if self.claim(ty, variant) {
                let span = ours(types::span(ty));
                let runtime = self.model.runtime.moved(span);
                let (ty, target) = (&Code::of(ty), Code::of(target));
                let body = if variant.broken {
                    code!(loop {})
                } else {
                    code!(span=> #runtime::__also!(__e: #ty => #target))
                };
                // A level below may have a `#[location]`.
                self.emit(span, ty, true, body);
            }
        }
    }

    /// Notes that `variant` converts from `ty`, unless something already does.
    fn claim(&mut self, ty: &'c Type, variant: &Variant<'a>) -> bool {
        if validate::is_self(self.model, ty) {
            self.mistakes.on(
                ty,
                "every type already converts into itself; remove this conversion",
            );
            return false;
        }
        // Spelling a type out is slow, and few types end in the same name.
        let name = types::last_segment(ty).map(|last| last.ident.to_string());
        let alike = self.taken.entry(name).or_default();
        let is_same = |other: &Type| types::spelling(other) == types::spelling(ty);
        if let Some((_, earlier)) = alike.iter().find(|(other, _)| is_same(other)) {
            let message = format!(
                "`{earlier}` already converts from this type, and `?` can pick only one; \
                 remove one conversion, and use `#[source]` and `map_err` there"
            );
            self.mistakes.on(ty, message);
            return false;
        }
        alike.push((ty, variant.case.ident));
        self.sources.push(ty);
        true
    }

    fn emit(&mut self, span: Span, ty: &Code, tracks: bool, body: Code) {
        let name = code!(::core::convert::From<#ty>);
        let head = self.model.head.of(span, name, Code::default());
        // rustc inlines a plain constructor by itself.
        let track = tracks.then(|| code!(#[inline] #[track_caller]));
        self.code
            .add(code!(span=> #head { #track fn from(__e: #ty) -> Self { #body } }));
    }
}

/// Builds the variant around the source `__e`, and fills its location and backtrace.
fn construct(model: &Model<'_>, variant: &Variant<'_>, held: &Held<'_>, reach: Reach) -> Code {
    if variant.broken {
        return code!(loop {});
    }
    let caller = |field: &Field<'_>| {
        let runtime = model.runtime.moved(field.type_span());
        quote_spanned!(field.type_span()=> #runtime::__private::caller())
    };
    let mut fields = Code::default();
    for (field, attrs) in variant.fields() {
        if attrs.from.is_none() {
            let value = fill::value(model, field, attrs, caller);
            fields.add(code!(#field: #value,));
            continue;
        }
        let source = match reach {
            Reach::Field => code!(__e),
            Reach::Boxed | Reach::Shared => code!(::core::convert::From::from(__e)),
        };
        fields.add(if held.optional {
            code!(#field: ::core::option::Option::Some(#source),)
        } else {
            code!(#field: #source,)
        });
    }
    let path = &variant.path;
    code!(#path { #fields })
}
