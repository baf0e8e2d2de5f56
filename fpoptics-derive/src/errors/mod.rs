//! `derive(ErrorHierarchy)`.
//!
//! `attrs` parses the attributes, `model` says what each field is for, and `validate` rejects what
//! contradicts itself. `message` rewrites a format string, and `bounds` infers what it
//! needs of generic fields. `display`, `source`, `from` and `nests` each write one kind of impl.

mod attrs;
mod bounds;
mod boxed;
mod concat;
mod context;
mod display;
mod docs;
mod fill;
mod from;
mod level;
mod message;
mod model;
mod nests;
mod relocate;
mod source;
mod validate;

use proc_macro2::TokenStream;

pub(crate) fn derive(tokens: TokenStream) -> TokenStream {
    crate::base::input::derive(tokens, |input, mistakes| {
        let mut model = model::Model::read(input, mistakes);
        validate::validate(&mut model, mistakes);
        let mut code = display::expand(&model, mistakes);
        code.extend(source::expand(&model));
        code.extend(level::expand(&model));
        from::expand(&model, &mut code, mistakes);
        code.extend(relocate::expand(&model));
        code.extend(context::expand(&model, mistakes));
        code
    })
}
