//! Writes the loop and the iterator over a type's children, as one would by hand.
//!
//! Each type of field gets its code once, and each field only names that. The cost of compiling a large type
//! is then small, and linear in its fields.

use super::route::Route;
use super::{Holder, Parent};
use crate::base::item;
use crate::base::tokens::{moved, ours};
use crate::base::types;
use crate::optics::label::{self, Label};
use crate::optics::model::Model;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};

pub(super) struct Walks<'a> {
    pub(super) model: &'a Model<'a>,
    pub(super) mutable: bool,
}

impl Walks<'_> {
    /// `name`, or `name_mut`.
    fn named(&self, name: &str, span: Span) -> Ident {
        Ident::new(
            &format!("{name}{}", if self.mutable { "_mut" } else { "" }),
            span,
        )
    }

    fn borrow(&self) -> TokenStream {
        if self.mutable {
            quote!(&mut)
        } else {
            quote!(&)
        }
    }

    /// A method of `Each`, or its twin of `EachMut`.
    fn of_container(&self, method: &str) -> TokenStream {
        let (runtime, method) = (&self.model.runtime, self.named(method, Span::call_site()));
        if self.mutable {
            quote!(#runtime::EachMut::#method)
        } else {
            quote!(#runtime::Each::#method)
        }
    }

    /// Converts the child `value` to a `Self`, which checks that it is one.
    fn child(&self, ty: &syn::Type, value: &Ident) -> TokenStream {
        let span = ours(types::span(ty));
        let (runtime, same) = (moved(&self.model.runtime, span), self.named("same", span));
        let value = Ident::new(&value.to_string(), span);
        quote_spanned!(span=> #runtime::__private::Child::<Self>::#same(#value))
    }

    pub(super) fn methods(&self, parents: &[Parent<'_>], holders: &[Holder<'_>]) -> TokenStream {
        let (runtime, borrow) = (&self.model.runtime, self.borrow());
        let each = self.named("raw_each", Span::call_site());
        let children = self.named("raw_children", Span::call_site());
        let places = item::fresh_param(self.model.input, "__N");
        let stop = item::fresh_param(self.model.input, "__E");
        let (trail, result) = (
            quote!(#runtime::__private::Trail<'_, #places>),
            quote!(::core::result::Result<(), #stop>),
        );
        let (loops, iterator) = (
            self.loops(parents, holders),
            self.iterator(parents, holders),
        );
        quote! {
            #[inline]
            fn #each<const #places: ::core::primitive::usize, #stop>(
                #borrow self,
                __at: #trail,
                __f: impl ::core::ops::FnMut(#borrow Self, #trail) -> #result,
            ) -> #result {
                #loops
            }

            #[inline]
            fn #children(#borrow self) -> impl ::core::iter::Iterator<Item = #borrow Self> {
                #iterator
            }
        }
    }

    fn loops(&self, parents: &[Parent<'_>], holders: &[Holder<'_>]) -> TokenStream {
        let (runtime, value) = (&self.model.runtime, format_ident!("__v"));
        let [declare, field] =
            ["field_loop", "field"].map(|name| self.named(name, Span::call_site()));
        let name = |holder: usize| format_ident!("__loop{holder}");
        let declarations = holders.iter().enumerate().map(|(index, Holder { ty, route, .. })| {
            let (name, body) = (name(index), self.route_loop(route, &value));
            quote!(let #name = __fields.#declare::<#ty, _>(|#value, __at, __f| { #body ::core::result::Result::Ok(()) });)
        });
        let arms = parents.iter().map(|parent| {
            let variant = item::is_enum(self.model.input).then(|| parent.case.ident.to_string());
            let (pattern, variant) = (pattern(parent), variant.unwrap_or_default());
            let calls = parent.fields.iter().map(|(it, holder)| {
                let (label, value, name) = (it.name(), member(it.index), name(*holder));
                quote!(__fields.#field(#variant, #label, #value, &#name);)
            });
            quote!(#pattern => { #(#calls)* })
        });
        quote! {
            let mut __fields = #runtime::__private::FieldWalk::new(__at, __f);
            #(#declarations)*
            match self { #(#arms)* _ => {} }
            __fields.result
        }
    }

    /// Puts the fields of the variant in an array, and lists the children of each in turn.
    fn iterator(&self, parents: &[Parent<'_>], holders: &[Holder<'_>]) -> TokenStream {
        let (runtime, value) = (&self.model.runtime, format_ident!("__v"));
        let one_of =
            |holder: usize, inside: &dyn ToTokens| self.one_of(holder, holders.len(), inside);
        let mut most = 0;
        for parent in parents {
            most = parent.fields.len().max(most);
        }
        if most == 0 {
            return quote!(::core::iter::empty());
        }
        let arms = parents.iter().map(|parent| {
            let fields = parent
                .fields
                .iter()
                .map(|(field, holder)| one_of(*holder, &member(field.index)));
            let pattern = pattern(parent);
            quote!(#pattern => #runtime::__private::padded([#(#fields),*]),)
        });
        let lists = holders.iter().enumerate().map(|(index, holder)| {
            let (field, children) = (
                one_of(index, &value),
                one_of(index, &self.route_iterator(&holder.route, &value)),
            );
            quote!(#field => #children,)
        });
        quote! {
            #runtime::__private::children_in::<_, _, #most>(
                match self { #(#arms)* _ => #runtime::__private::padded([]) },
                |__field| match __field { #(#lists)* },
            )
        }
    }

    /// Wraps `body` so that it runs at the place after `labels`.
    fn stepped(&self, labels: &[Label], body: &TokenStream) -> TokenStream {
        let runtime = &self.model.runtime;
        let labels = label::slice(runtime, Span::call_site(), labels);
        quote!({ let __place = #runtime::__private::ChildPlace::step(__at, #labels); let __at = __place.trail(); #body })
    }

    fn route_loop(&self, route: &Route<'_>, value: &Ident) -> TokenStream {
        let (runtime, borrow, inner) = (&self.model.runtime, self.borrow(), format_ident!("__v"));
        match route {
            Route::Child(ty) => {
                let child = self.child(ty, value);
                quote!(__f(#child, __at)?;)
            }
            Route::Boxed(inside) => {
                let inside = self.route_loop(inside, &inner);
                quote!(let #inner = #borrow **#value; #inside)
            }
            Route::Optional(inside) => {
                let inside =
                    self.stepped(&[Label::Text("?".into())], &self.route_loop(inside, &inner));
                quote!(if let ::core::option::Option::Some(#inner) = #value #inside)
            }
            Route::Items(_, inside) => {
                let (spots, inside) = (
                    self.of_container("raw_spots"),
                    self.route_loop(inside, &inner),
                );
                quote!(for (__spot, #inner) in #spots(#value) {
                    let __place = #runtime::__private::ChildPlace::item(__at, __spot);
                    let __at = __place.trail();
                    #inside
                })
            }
            Route::Tuple(members, count) => {
                let each = members.iter().map(|(index, route)| {
                    self.stepped(
                        &[Label::Field(index.to_string())],
                        &self.route_loop(route, &member(*index)),
                    )
                });
                let pattern = tuple_pattern(members, *count);
                quote!(let #pattern = #value; #(#each)*)
            }
        }
    }

    fn route_iterator(&self, route: &Route<'_>, value: &Ident) -> TokenStream {
        let (borrow, inner) = (self.borrow(), format_ident!("__v"));
        match route {
            Route::Child(ty) => {
                let child = self.child(ty, value);
                quote!(::core::iter::once(#child))
            }
            Route::Boxed(inside) => {
                let inside = self.route_iterator(inside, &inner);
                quote!({ let #inner = #borrow **#value; #inside })
            }
            Route::Optional(inside) | Route::Items(_, inside) => {
                let items = self.of_container("items");
                if let Route::Child(ty) = &**inside {
                    let child = self.child(ty, &inner);
                    return quote!(::core::iter::Iterator::map(#items(#value), |#inner| #child));
                }
                let inside = self.route_iterator(inside, &inner);
                quote!(::core::iter::Iterator::flat_map(#items(#value), |#inner| #inside))
            }
            Route::Tuple(members, count) => {
                let all = chained(
                    members
                        .iter()
                        .map(|(index, route)| self.route_iterator(route, &member(*index))),
                );
                let pattern = tuple_pattern(members, *count);
                quote!({ let #pattern = #value; #all })
            }
        }
    }

    /// Wraps a value or a pattern as the leaf at `index` of a balanced tree of `Either`s, which has `count` leaves.
    fn one_of(&self, index: usize, count: usize, inside: &dyn ToTokens) -> TokenStream {
        let (runtime, half) = (&self.model.runtime, count / 2);
        let (side, inside) = match index.checked_sub(half) {
            _ if count == 1 => return inside.to_token_stream(),
            None => (quote!(Left), self.one_of(index, half, inside)),
            Some(index) => (quote!(Right), self.one_of(index, count - half, inside)),
        };
        quote!(#runtime::__private::Either::#side(#inside))
    }
}

/// The name of a field or of a tuple's member.
fn member(index: usize) -> Ident {
    format_ident!("__{index}")
}

fn pattern(parent: &Parent<'_>) -> TokenStream {
    let path = &parent.case.path;
    let fields = parent.fields.iter().map(|(field, _)| {
        let name = member(field.index);
        quote!(#field: #name,)
    });
    quote!(#path { #(#fields)* .. })
}

fn tuple_pattern(members: &[(usize, Route<'_>)], count: usize) -> TokenStream {
    let names = (0..count).map(|index| {
        let name = member(index);
        if members.iter().any(|(held, _)| *held == index) {
            quote!(#name)
        } else {
            quote!(_)
        }
    });
    quote!((#(#names,)*))
}

fn chained(iterators: impl Iterator<Item = TokenStream>) -> TokenStream {
    let chain = |first: TokenStream, second: TokenStream| quote!(::core::iter::Iterator::chain(#first, #second));
    iterators.reduce(chain).unwrap_or_default()
}
