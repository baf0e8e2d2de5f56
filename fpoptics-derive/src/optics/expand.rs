//! Writes the functions of a plan.
//!
//! Each optic is closures behind `impl Trait`, so generics, `Self` and privacy need no handling.
//! A container's affine is the exception; `private/optics/field.rs` in the runtime crate says why.

use super::model::Model;
use super::plan::{Function, Target};
use crate::base::header::Header;
use crate::base::item::{self, Case, Field};
use crate::base::tokens::moved;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Attribute, Type, Visibility};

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
    /// All between the name and the body.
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
        let attrs = || {
            let of_field = field.into_iter().flat_map(|field| field.attrs);
            of_field.chain(variant.into_iter().flat_map(|case| case.attrs))
        };
        let allowed = item::allowed_lints(attrs());
        let deprecated: Option<&Attribute> =
            attrs().find(|attr| attr.path().is_ident("deprecated"));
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
        let (runtime, kind) = (self.runtime, Ident::new(kind, Span::call_site()));
        quote! {
            impl #runtime::#kind<Source = Self, Focus = #focus, Via = ()>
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

    /// A call of the constructor `named_lens` or a sibling. Each closure takes `__s`.
    fn construct(&self, constructor: &str, path: &str, bodies: &[TokenStream]) -> TokenStream {
        let (runtime, constructor) = (self.runtime, Ident::new(constructor, Span::call_site()));
        let mut bodies = bodies.iter().map(|body| self.or_stand_in(body.clone()));
        let first = bodies.next();
        quote!(#runtime::__private::#constructor(|| #path, |__s: &Self| #first, #(|__s| #bodies),*))
    }

    fn field(&self, field: &Field<'a>) -> Parts<'a> {
        let optic = self.opaque("Lens", field.ty);
        Parts {
            doc: format!("A lens to the field `{}`.", field.name()),
            vis: field.vis,
            signature: quote!(() -> #optic),
            body: self.construct("named_lens", &step(field), &borrows(field)),
        }
    }

    fn optional(&self, field: &Field<'a>, item: Option<&Type>, lens: Option<&str>) -> Parts<'a> {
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

    fn container(&self, field: &Field<'a>, is_sequence: bool) -> Parts<'a> {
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
    fn has_field(&self, field: &Field<'a>) -> TokenStream {
        let (runtime, vis, ty, which, path) = (
            self.runtime,
            field.vis,
            field.ty,
            marker(field),
            step(field),
        );
        let allowed = item::allowed_lints(field.attrs);
        let name = quote!(#runtime::__private::HasField<#ty, #which>);
        let header = self
            .header
            .of(Span::call_site(), &name, &TokenStream::new());
        let [get, get_mut] = borrows(field).map(|body| self.or_stand_in(body));
        quote! {
            #vis enum #which {}
            #allowed #header {
                const PATH: &'static ::core::primitive::str = #path;
                #[inline] fn raw_field(__s: &Self) -> &(#ty) { #get }
                #[inline] fn raw_field_mut(__s: &mut Self) -> &mut (#ty) { #get_mut }
            }
        }
    }

    fn newtype(&self, case: &Case<'a>, field: &Field<'a>) -> Parts<'a> {
        let (path, ty, movable) = (&case.path, field.ty, self.movable());
        let optic = self.opaque("Iso", ty);
        let [get, get_mut] = borrows(field);
        let bodies = [
            get,
            get_mut,
            quote!(#path { #field: __s }),
            quote!({ #movable __s.#field }),
        ];
        Parts {
            doc: format!("An iso between this type and its field `{}`.", field.name()),
            vis: field.vis,
            // With `for`, a field that turns out to be unsized is an error only where this is used.
            signature: quote!(() -> #optic where for<'__any> Self: ::core::marker::Sized, for<'__any> #ty: ::core::marker::Sized),
            body: self.construct("named_iso", &step(field), &bodies),
        }
    }

    fn common(&self, places: &[(&Case<'a>, &Field<'a>)]) -> Parts<'a> {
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

    fn variant_field(&self, case: &Case<'a>, field: &Field<'a>) -> Parts<'a> {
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

    fn variant(&self, case: &Case<'a>, field: Option<&Field<'a>>) -> Parts<'a> {
        let (runtime, path, variant) = (self.runtime, &case.path, case.ident);
        let pattern = pattern(case, field);
        let extract = |focus: TokenStream| {
            quote!(match __s {
                #pattern => ::core::result::Result::Ok(#focus),
                __s => ::core::result::Result::Err(__s),
            })
        };
        let (optic, bodies) = if let Some(field) = field {
            let (get, extract, movable) = (
                preview(&pattern, &quote!(__v)),
                extract(quote!(__v)),
                self.movable(),
            );
            let bodies = [
                get.clone(),
                get,
                quote!(#path { #field: __s }),
                quote!({ #movable #extract }),
            ];
            (self.opaque("Prism", field.ty), bodies)
        } else {
            let bodies = [
                preview(&pattern, &quote!(&())),
                preview(&pattern, &quote!(#runtime::__private::unit())),
                quote!(#path {}),
                extract(quote!(())),
            ];
            (self.opaque("Prism", quote!(())), bodies)
        };
        Parts {
            doc: format!("A prism to the variant `{variant}`."),
            vis: &self.model.input.vis,
            signature: quote!(() -> #optic),
            body: self.construct("named_prism", &format!(".{variant}"), &bodies),
        }
    }

    /// The statement that must precede a move out of `Self`.
    fn movable(&self) -> TokenStream {
        let runtime = self.runtime;
        quote!(#runtime::__movable!(true);)
    }
}

/// The bodies that borrow a field of `__s`, to read and to write.
fn borrows(field: &Field<'_>) -> [TokenStream; 2] {
    [quote!(&__s.#field), quote!(&mut __s.#field)]
}

fn marker(field: &Field<'_>) -> Ident {
    Ident::new(&format!("__Field{}", field.index), Span::call_site())
}

/// The field in `optic!` notation.
fn step(field: &Field<'_>) -> String {
    field
        .ident
        .map_or_else(|| format!(".{}", field.index), |ident| format!(".{ident}"))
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
