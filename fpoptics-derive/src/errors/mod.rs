//! `derive(ErrorHierarchy)`.
//!
//! `attrs`, `hierarchy`, `concat` and `docs` read the attributes, `model` says what each field is for, and `validate`
//! rejects what contradicts itself. `message` rewrites a format string and `shorthand` an expression,
//! `bounds` infers what generic fields need, and `fill` gives a value to the fields that fill themselves.
//! Each module that `derive` calls after that writes one kind of impl.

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
        TokenStream::from_iter([
            display,
            source::expand(&model),
            level::expand(&model),
            from::expand(&model, &conversions),
            boxed::expand(&model, &conversions),
            nests::expand(&model, &conversions),
            relocate::expand(&model),
            property::expand(&model, mistakes),
            context::expand(&model, mistakes),
        ])
    })
}
