//! Infers what an impl needs of the fields whose types are generic.

use super::model::pointee;
use crate::base::types;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::{DeriveInput, GenericArgument, Type};

pub(crate) struct Bounds<'a> {
    input: &'a DeriveInput,
    /// The text of each predicate so far, so that none is written twice.
    seen: Vec<String>,
    /// The predicates, each ending in a comma.
    pub(super) tokens: TokenStream,
}

impl<'a> Bounds<'a> {
    pub(super) fn new(input: &'a DeriveInput) -> Self {
        Self {
            input,
            seen: Vec::new(),
            tokens: TokenStream::new(),
        }
    }

    /// Requires `core::fmt`'s trait `name` of `ty`, if `ty` is generic. Returns whether it added a
    /// bound.
    pub(super) fn format(&mut self, ty: &Type, name: &str) -> bool {
        if self.input.generics.params.is_empty() {
            return false;
        }
        // References, tuples and arrays format through their parts. Bounding the parts keeps
        // lifetimes out of the predicate, where two that differ only in those are ambiguous.
        match types::bare(ty) {
            Type::Reference(_) if name == "Pointer" => false,
            Type::Reference(reference) => self.format(&reference.elem, name),
            Type::Array(array) => self.format(&array.elem, name),
            Type::Slice(slice) => self.format(&slice.elem, name),
            Type::Tuple(tuple) => {
                let mut is_generic = false;
                for part in &tuple.elems {
                    is_generic |= self.format(part, name);
                }
                is_generic
            }
            _ if name == "Display" && self.is_recursive(ty) => {
                // A field such as `List<Self>` gets no bound. Its `Display` may show the error by
                // `Debug`, though, which every error has.
                if !self.points_to_self(ty) {
                    self.of_self(quote!(::core::fmt::Debug));
                }
                false
            }
            _ => {
                let name = Ident::new(name, Span::call_site());
                self.require(ty, quote!(::core::fmt::#name))
            }
        }
    }

    /// Requires `bound` of the error type, if it has type parameters.
    pub(super) fn of_self(&mut self, bound: TokenStream) {
        if self.input.generics.type_params().next().is_some() {
            self.add(quote!(Self: #bound,));
        }
    }

    fn add(&mut self, predicate: TokenStream) {
        let text = predicate.to_string();
        if !self.seen.contains(&text) {
            self.seen.push(text);
            self.tokens.extend(predicate);
        }
    }

    /// Whether `ty` holds the error type. A bound on it by the trait that is being implemented
    /// would need itself in order to hold.
    pub(super) fn is_recursive(&self, ty: &Type) -> bool {
        mentions(ty, &|name| name == "Self" || *name == self.input.ident)
    }

    fn points_to_self(&self, ty: &Type) -> bool {
        match pointee(ty) {
            Some(inner) => self.points_to_self(inner),
            None => types::last_segment(ty)
                .is_some_and(|last| last.ident == "Self" || last.ident == self.input.ident),
        }
    }

    /// Requires `bound` of `ty`, if `ty` mentions a type parameter. Returns whether it does.
    pub(super) fn require(&mut self, ty: &Type, bound: TokenStream) -> bool {
        let is_param = |name: &Ident| {
            let mut params = self.input.generics.type_params();
            params.any(|param| param.ident == *name || name == "Self")
        };
        if self.input.generics.params.is_empty() || !mentions(ty, &is_param) {
            return false;
        }
        self.add(quote!(#ty: #bound,));
        true
    }
}

/// Whether `ty`, or one of its type arguments, is a path whose first name is `wanted`, as `T` is in
/// `Vec<T::Item>`.
fn mentions(ty: &Type, wanted: &dyn Fn(&Ident) -> bool) -> bool {
    let Type::Path(ty) = types::bare(ty) else {
        return false;
    };
    let first = ty
        .path
        .segments
        .first()
        .filter(|_| ty.path.leading_colon.is_none());
    let starts = match &ty.qself {
        Some(qself) => mentions(&qself.ty, wanted),
        None => first.is_some_and(|segment| wanted(&segment.ident)),
    };
    if starts {
        return true;
    }
    for segment in &ty.path.segments {
        for argument in types::arguments(segment) {
            if matches!(argument, GenericArgument::Type(ty) if mentions(ty, wanted)) {
                return true;
            }
        }
    }
    false
}
