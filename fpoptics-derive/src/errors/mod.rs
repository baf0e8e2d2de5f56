//! `derive(ErrorHierarchy)`, in three stages.
//!
//! - Reading: `attrs`, `hierarchy`, `declaration`, `expression`, `concat` and `docs` parse the
//!   attributes, and `model` says what each field is for.
//! - Checking: `validate` and `conversions` reject what contradicts itself.
//! - Writing: each `expand` that `derive` calls writes one kind of impl. They share `message`, which
//!   rewrites a format string, `shorthand` and `fields`, which rewrite `.field`, `bounds`, which infers
//!   what generic fields need, `self_filled`, which gives a location, a backtrace or an `auto` field
//!   its value, and `runtime`.
//!
//! This folder may use `base`, and nothing of the optics. Its output calls the runtime's
//! `private/errors`.

mod attrs;
mod bounds;
mod boxed;
mod concat;
mod context;
mod conversions;
mod declaration;
mod display;
mod docs;
mod expression;
mod fields;
mod from;
mod hierarchy;
mod level;
mod message;
mod model;
mod nests;
mod property;
mod relocate;
mod runtime;
mod self_filled;
mod shorthand;
mod source;
mod validate;

use proc_macro2::TokenStream;

pub(crate) fn derive(tokens: TokenStream) -> TokenStream {
    crate::base::input::derive(tokens, |input, mistakes| {
        let mut model = model::Model::read(input, mistakes);
        validate::validate(&mut model, mistakes);
        let display = display::expand(&model, mistakes);
        let conversions = conversions::list(&model, mistakes);
        let parts = [
            display,
            source::expand(&model),
            level::expand(&model),
            from::expand(&model, &conversions),
            boxed::expand(&model, &conversions),
            nests::expand(&model, &conversions),
            relocate::expand(&model),
            property::expand(&model, mistakes),
            context::expand(&model, mistakes),
        ];
        quote::quote!(#(#parts)*)
    })
}
