//! Writes `impl Display`.

use super::attrs::Message;
use super::bounds::Bounds;
use super::message::Writer;
use super::model::{Model, Variant, binding};
use crate::base::mistakes::Mistakes;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::LitStr;

pub(super) fn expand(model: &Model<'_>, mistakes: &mut Mistakes) -> TokenStream {
    if !model.has_display() {
        return TokenStream::new();
    }
    let prefix = model
        .attrs
        .options
        .text("prefix")
        .map(LitStr::value)
        .unwrap_or_default();
    let mut writer = Writer {
        model,
        bounds: Bounds::new(model.input),
        shows: false,
        mistakes,
    };
    let arms: Vec<_> = model
        .variants
        .iter()
        .filter_map(|variant| arm(&mut writer, variant, &prefix))
        .collect();
    let body = if model.variants.is_empty() {
        quote!(match *self {})
    } else {
        let stand_in = (arms.len() < model.variants.len()).then(|| quote!(_ => loop {}));
        quote!(match self { #(#arms)* #stand_in })
    };
    let runtime = &model.runtime;
    let import = writer
        .shows
        .then(|| quote!(use #runtime::__private::{Shown as _, ShownPath as _};));
    let header = model.header.of(
        Span::call_site(),
        &quote!(::core::fmt::Display),
        &writer.bounds.tokens,
    );
    quote! {
        #header {
            fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { #import #body }
        }
    }
}

fn arm<'a>(
    writer: &mut Writer<'_, 'a>,
    variant: &Variant<'a>,
    prefix: &str,
) -> Option<TokenStream> {
    let fields = &variant.case.fields;
    match writer.model.message(variant)? {
        Message::Format(template, arguments) => {
            let arm = writer.arm(variant, prefix, template, arguments);
            arm.filter(|_| !variant.broken)
        }
        _ if variant.broken => None,
        Message::Broken => None,
        Message::Transparent => {
            let field = fields.first()?;
            writer.bounds.format(field.ty, "Display");
            let (pattern, span) = (variant.pattern([field]), field.type_span());
            let value = binding(field, span);
            Some(quote_spanned!(span=> #pattern => ::core::fmt::Display::fmt(#value, __f),))
        }
        Message::Function(function) => {
            let pattern = variant.pattern(fields);
            let values = fields.iter().map(|field| binding(field, Span::call_site()));
            let prefix = (!prefix.is_empty()).then(|| quote!(__f.write_str(#prefix)?;));
            Some(quote!(#pattern => { #prefix #function(#(#values,)* __f) }))
        }
    }
}
