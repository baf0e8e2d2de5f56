//! Writes `impl Display`.

use super::attrs::Message;
use super::bounds::Bounds;
use super::message::MessageWriter;
use super::model::{Model, Variant, binding};
use super::shorthand::Usage;
use crate::base::item;
use crate::base::mistakes::Mistakes;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::LitStr;

pub(super) fn expand(model: &Model<'_>, mistakes: &mut Mistakes) -> TokenStream {
    if !model.has_display() {
        return TokenStream::new();
    }
    let prefix = model.attrs.options.text("prefix").map(LitStr::value);
    let mut writer = MessageWriter {
        prefix: prefix.as_deref().unwrap_or_default(),
        usage: match item::is_enum(model.input) {
            true => Usage::EnumArguments,
            false => Usage::StructArguments,
        },
        bounds: Bounds::new(model.input),
        needs_import: false,
        mistakes,
    };
    let mut arms = Vec::new();
    let mut is_whole = true;
    for variant in &model.variants {
        let Some(body) = body(&mut writer, model, variant).filter(|_| !variant.broken) else {
            is_whole = false;
            continue;
        };
        // Binding every field keeps `dead_code` from reporting one that no message shows. A packed
        // struct's field may be unaligned and cannot be borrowed, so there only those that the message
        // uses are bound.
        let pattern = match model.is_packed {
            true => variant.pattern_for(&body),
            false => variant.pattern(&Vec::from_iter(&variant.case.fields)),
        };
        arms.push(quote!(#pattern => #body,));
    }
    let stand_in = (!is_whole).then(|| quote!(_ => loop {}));
    // A reference to an enum without variants is not itself empty.
    let deref = model.variants.is_empty().then(|| quote!(*));
    let private = model.private();
    let import = writer
        .needs_import
        .then(|| quote!(use #private::message::*;));
    let mut body = quote!(match #deref self { #(#arms)* #stand_in });
    if model
        .variants
        .iter()
        .any(|it| !model.origin_fields(it).is_empty())
    {
        body = quote!(#private::announced(self, __f, move |__f| #body));
    }
    let name = quote!(::core::fmt::Display);
    let header = model
        .header
        .of(Span::call_site(), &name, &writer.bounds.tokens);
    quote! {
        #header {
            fn fmt(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                #import
                #body
            }
        }
    }
}

fn body(
    writer: &mut MessageWriter<'_, '_>,
    model: &Model<'_>,
    variant: &Variant<'_>,
) -> Option<TokenStream> {
    let fields = &variant.case.fields;
    match model.message(variant)? {
        Message::Format(template, arguments) => writer.message(variant, template, arguments),
        Message::Broken => None,
        Message::Transparent => {
            let (field, _) = variant.forwarded_field()?;
            writer.bounds.format(field.ty, "Display");
            let span = field.type_span();
            let value = binding(field, span);
            Some(quote_spanned!(span=> ::core::fmt::Display::fmt(#value, __f)))
        }
        Message::Function(function) => {
            let values = fields.iter().map(|field| binding(field, Span::call_site()));
            let prefix = writer.prefix;
            let prefix = (!prefix.is_empty()).then(|| quote!(__f.write_str(#prefix)?;));
            Some(quote!({ #prefix #function(#(#values,)* __f) }))
        }
    }
}
