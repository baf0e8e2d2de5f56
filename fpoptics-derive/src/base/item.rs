//! The type under a derive. A struct is modelled as an enum with one variant.

use super::tokens::{generated, ours};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Attribute, Data, DeriveInput, Type, Visibility};

/// A variant, or the whole of a struct.
pub(crate) struct Case<'a> {
    /// The variant's name, or the struct's.
    pub(crate) ident: &'a Ident,
    /// A variant's attributes. A struct's belong to the type.
    pub(crate) attrs: &'a [Attribute],
    pub(crate) fields: Vec<Field<'a>>,
    /// The path of a pattern or constructor. It avoids `Self::Name`, which may be an associated type.
    pub(crate) path: TokenStream,
}

pub(crate) struct Field<'a> {
    pub(crate) index: usize,
    pub(crate) ident: Option<&'a Ident>,
    pub(crate) attrs: &'a [Attribute],
    /// A variant's field is as visible as its enum.
    pub(crate) vis: &'a Visibility,
    pub(crate) ty: &'a Type,
}

pub(crate) fn is_enum(input: &DeriveInput) -> bool {
    matches!(input.data, Data::Enum(_))
}

pub(crate) fn cases(input: &DeriveInput) -> Vec<Case<'_>> {
    let name = generated(&input.ident);
    let whole = |fields| Case {
        ident: &input.ident,
        attrs: &[],
        fields,
        path: name.to_token_stream(),
    };
    match &input.data {
        Data::Struct(data) => vec![whole(fields(&data.fields, None))],
        Data::Union(data) => vec![whole(fields(&data.fields.named, None))],
        Data::Enum(data) => {
            let mut cases = Vec::new();
            for variant in &data.variants {
                let ident = generated(&variant.ident);
                cases.push(Case {
                    ident: &variant.ident,
                    attrs: &variant.attrs,
                    fields: fields(&variant.fields, Some(&input.vis)),
                    path: quote!(#name::#ident),
                });
            }
            cases
        }
    }
}

fn fields<'a>(
    fields: impl IntoIterator<Item = &'a syn::Field>,
    vis: Option<&'a Visibility>,
) -> Vec<Field<'a>> {
    let mut all = Vec::new();
    for field in fields {
        all.push(Field {
            index: all.len(),
            ident: field.ident.as_ref(),
            attrs: &field.attrs,
            vis: vis.unwrap_or(&field.vis),
            ty: &field.ty,
        });
    }
    all
}

impl Field<'_> {
    /// The name without `r#`, or the index.
    pub(crate) fn name(&self) -> String {
        self.ident
            .map_or_else(|| self.index.to_string(), |ident| ident.unraw().to_string())
    }

    pub(crate) fn span(&self) -> Span {
        self.ident
            .map_or_else(|| super::types::span(self.ty), Ident::span)
    }

    /// A span for code about this field's type.
    pub(crate) fn type_span(&self) -> Span {
        ours(super::types::span(self.ty))
    }
}

/// The field as a member: its name or index.
impl ToTokens for Field<'_> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self.ident {
            Some(ident) => generated(ident).to_tokens(tokens),
            None => Literal::usize_unsuffixed(self.index).to_tokens(tokens),
        }
    }
}

/// The lints that the user allowed, for generated code that repeats their tokens.
///
/// We add our own only where a lint would fire, since an `allow` is an error under `forbid`.
pub(crate) fn allowed_lints<'a>(attrs: impl IntoIterator<Item = &'a Attribute>) -> TokenStream {
    let mut allowed = TokenStream::new();
    for attr in attrs {
        if let syn::Meta::List(list) = &attr.meta {
            let name = list.path.get_ident().map(Ident::to_string);
            if matches!(name.as_deref(), Some("allow" | "expect")) {
                let lints = &list.tokens;
                allowed.extend(quote!(#[allow(#lints)]));
            }
        }
    }
    allowed
}

/// The attribute for a function that takes an `impl Trait`. Clippy objects only if it is `pub`. A named
/// type parameter in its place would change how many arguments a caller's turbofish needs.
pub(crate) fn allow_impl_parameters(vis: &impl ToTokens) -> Option<TokenStream> {
    let is_public = vis.to_token_stream().to_string() == "pub";
    is_public.then(|| quote!(#[allow(clippy::impl_trait_in_params)]))
}

/// `name`, changed if need be so that it is none of the type's parameters, nor its name.
pub(crate) fn fresh_param(input: &DeriveInput, name: &str) -> Ident {
    let is_taken = |name: &str| {
        let is_same = |ident: &Ident| ident.unraw() == name;
        is_same(&input.ident)
            || input.generics.type_params().any(|it| is_same(&it.ident))
            || input.generics.const_params().any(|it| is_same(&it.ident))
    };
    let mut name = name.to_owned();
    while is_taken(&name) {
        name.push('_');
    }
    Ident::new(&name, Span::call_site())
}
