//! The way from a field to the children in it, read from its type.

use crate::base::mistakes::Mistakes;
use crate::base::types;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{GenericArgument, Type};

/// Each wrapper, and which of its type arguments it holds.
const WRAPPERS: [(&str, usize); 9] = [
    ("Box", 0),
    ("Option", 0),
    ("Vec", 0),
    ("VecDeque", 0),
    ("LinkedList", 0),
    ("Vector", 0),
    ("HashMap", 1),
    ("BTreeMap", 1),
    ("IndexMap", 1),
];

pub(super) enum Route<'a> {
    /// This type is the child.
    Child(&'a Type),
    Boxed(Box<Self>),
    Optional(Box<Self>),
    /// Each item of this container.
    Items(&'a Type, Box<Self>),
    /// The members of a tuple that hold children, and the length of that tuple.
    Tuple(Vec<(usize, Self)>, usize),
}

impl<'a> Route<'a> {
    /// The route through `ty` to the type called `name`. It is `None` if `ty` does not name that
    /// type, or after a mistake.
    pub(super) fn find(ty: &'a Type, name: &Ident, mistakes: &mut Mistakes) -> Option<Self> {
        let mut inside = |ty: &'a Type| Self::find(ty, name, mistakes).map(Box::new);
        let ty = types::bare(ty);
        match ty {
            _ if !mentions(ty.to_token_stream(), name) => return None,
            Type::Array(array) => return Some(Self::Items(ty, inside(&array.elem)?)),
            Type::Slice(slice) => return Some(Self::Items(ty, inside(&slice.elem)?)),
            Type::Tuple(tuple) => {
                let mut members = Vec::new();
                for (index, ty) in tuple.elems.iter().enumerate() {
                    if let Some(route) = inside(ty) {
                        members.push((index, *route));
                    }
                }
                return (!members.is_empty()).then_some(Self::Tuple(members, tuple.elems.len()));
            }
            _ => {}
        }
        if types::last_segment(ty).is_some_and(|last| is_name(&last.ident, name)) {
            return Some(Self::Child(ty));
        }
        match wrapper(ty, name) {
            Some((wrapper, held)) if wrapper == "Box" => Some(Self::Boxed(inside(held)?)),
            Some((wrapper, held)) if wrapper == "Option" => Some(Self::Optional(inside(held)?)),
            Some((_, held)) => Some(Self::Items(ty, inside(held)?)),
            None => {
                let is_shared = |last: &syn::PathSegment| last.ident == "Rc" || last.ident == "Arc";
                let (holder, step) = match types::last_segment(ty).is_some_and(is_shared) {
                    true => (
                        "behind a shared pointer, since a write would have to copy it",
                        ".field.shared()",
                    ),
                    false => (
                        "in this type; it goes through `Box`, `Option`, tuples, sequences and the values of maps",
                        ".field[..]",
                    ),
                };
                let message = format!(
                    "`derive(Children)` cannot reach the `{name}` {holder}. Write the path to it, as in \
                     `optic!({name}{step}).recursive()`, in place of the derive; or, if other fields hold children, \
                     add `#[optic(skip)]` here and join that path with `children().and(..)`"
                );
                mistakes.on(ty, message);
                None
            }
        }
    }

    /// Adds the containers on the way to a list.
    pub(super) fn containers(&self, all: &mut Vec<&'a Type>) {
        match self {
            Self::Child(_) => {}
            Self::Boxed(inside) | Self::Optional(inside) => inside.containers(all),
            Self::Items(ty, inside) => {
                all.push(ty);
                inside.containers(all);
            }
            Self::Tuple(members, _) => {
                for (_, member) in members {
                    member.containers(all);
                }
            }
        }
    }
}

/// A known wrapper's name and what it holds, if no other argument names the type.
fn wrapper<'a>(ty: &'a Type, name: &Ident) -> Option<(&'a Ident, &'a Type)> {
    let last = types::last_segment(ty)?;
    let (_, position) = WRAPPERS.iter().find(|(wrapper, _)| last.ident == wrapper)?;
    let mut held = None;
    for (index, argument) in types::arguments(last).enumerate() {
        match argument {
            GenericArgument::Type(ty) if index == *position => held = Some((&last.ident, ty)),
            other if mentions(other.to_token_stream(), name) => return None,
            _ => {}
        }
    }
    held
}

fn is_name(ident: &Ident, name: &Ident) -> bool {
    ident == "Self" || ident.unraw() == name.unraw()
}

fn mentions(tokens: TokenStream, name: &Ident) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(ident) => is_name(&ident, name),
        TokenTree::Group(group) => mentions(group.stream(), name),
        _ => false,
    })
}
