//! `derive(Children)`. `route` finds the children in a field's type, and `walks` writes the code
//! that reaches them.

mod route;
mod walks;

use super::model::Model;
use super::validate;
use crate::base::header::Header;
use crate::base::item::{self, Case, Field};
use crate::base::mistakes::Mistakes;
use crate::base::{tokens, types};
use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use route::Route;
use syn::{DeriveInput, Type, Visibility};
use walks::Walks;

/// A variant, and those of its fields that hold children.
struct Parent<'a> {
    case: &'a Case<'a>,
    /// Each field, and the index of its type among the [`Holder`]s.
    fields: Vec<(&'a Field<'a>, usize)>,
}

/// A type of field that holds children. The code for it is written once, however many fields have it.
struct Holder<'a> {
    ty: &'a Type,
    spelling: String,
    route: Route<'a>,
}

pub(crate) fn derive(tokens: TokenStream) -> TokenStream {
    crate::base::input::derive(tokens, |input, mistakes| {
        let model = Model::read(input, mistakes);
        let (mut parents, mut holders) = (Vec::new(), Vec::new());
        if validate::fields_can_be_borrowed(input, mistakes) {
            parents = find_parents(&model, &mut holders, mistakes);
        }
        if parents.is_empty() && mistakes.count() == 0 {
            let message = "`derive(Children)` found no field that holds this type and is not skipped. It cannot see \
                           into an alias or another type, so write the field out, as in `Box<Self>`; or remove \
                           the derive, and write a path to the children with `optic!`";
            mistakes.at(input.ident.span(), message);
        }
        expand(&model, &parents, &holders)
    })
}

fn find_parents<'a>(
    model: &'a Model<'a>,
    holders: &mut Vec<Holder<'a>>,
    mistakes: &mut Mistakes,
) -> Vec<Parent<'a>> {
    let mut parents = Vec::new();
    for variant in &model.variants {
        let mut fields = Vec::new();
        for (field, _) in variant.fields() {
            let Some(route) = Route::find(field.ty, &model.input.ident, mistakes) else {
                continue;
            };
            let (ty, spelling) = (field.ty, types::spelling(field.ty));
            let known = holders
                .iter()
                .position(|holder| holder.spelling == spelling);
            fields.push((field, known.unwrap_or(holders.len())));
            if known.is_none() {
                holders.push(Holder {
                    ty,
                    spelling,
                    route,
                });
            }
        }
        if !fields.is_empty() {
            parents.push(Parent {
                case: &variant.case,
                fields,
            });
        }
    }
    parents
}

fn expand(model: &Model<'_>, parents: &[Parent<'_>], holders: &[Holder<'_>]) -> TokenStream {
    let (input, runtime) = (model.input, &model.runtime);
    let mut attrs = Vec::from_iter(&input.attrs);
    let mut containers = Vec::new();
    for holder in holders {
        holder.route.containers(&mut containers);
    }
    let mut visibilities = Vec::new();
    for parent in parents {
        attrs.extend(parent.case.attrs);
        for (field, _) in &parent.fields {
            attrs.extend(field.attrs);
            visibilities.push(field.vis);
        }
    }
    let header = Header::new(input, item::allowed_lints(attrs));
    let has_children = header.of(
        Span::call_site(),
        &quote!(#runtime::__private::HasChildren),
        &TokenStream::new(),
    );
    let methods = |mutable: bool| Walks { model, mutable }.methods(parents, holders);
    let (read, write) = (methods(false), methods(true));
    let vis = tokens::visibility(&visibility(input, visibilities.into_iter()));
    let Header {
        attrs,
        params,
        ty,
        bounds,
    } = &header;
    quote! {
        #has_children {
            const RAW_COPY_ON_WRITE: ::core::primitive::bool = false #(|| <#containers as #runtime::Each>::COPY_ON_WRITE)*;
            #read
            #write
        }

        #attrs impl<#params> #ty where #bounds {
            /// A traversal of each value of this type that a value holds, in field order.
            #[inline]
            #vis fn children() -> #runtime::__private::Children<Self> {
                #runtime::__private::children()
            }
        }
    }
}

/// That of the fields which are not `pub`, if they agree, and otherwise private.
fn visibility<'a>(
    input: &'a DeriveInput,
    fields: impl Iterator<Item = &'a Visibility>,
) -> Option<&'a Visibility> {
    let text = |vis: &Visibility| vis.to_token_stream().to_string();
    let mut limited = fields.filter(|vis| !matches!(vis, Visibility::Public(_)));
    let Some(first) = limited.next() else {
        return Some(&input.vis);
    };
    limited
        .all(|other| text(other) == text(first))
        .then_some(first)
}
