//! `derive(ErrorHierarchy)`.
//!
//! `attrs`, `concat` and `docs` read the attributes, `model` says what each field is for, and `validate`
//! rejects what contradicts itself. `message` rewrites a format string, `bounds` infers what generic
//! fields need, and `fill` gives locations and backtraces their values. `display`, `source`, `level`,
//! `from`, `nests`, `boxed`, `relocate` and `context` each write one kind of impl, from `head` and `code`.

mod attrs;
mod bounds;
mod boxed;
mod code;
mod concat;
mod context;
mod display;
mod docs;
mod fill;
mod from;
mod head;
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
        code.add(source::expand(&model));
        code.add(level::expand(&model));
        from::expand(&model, &mut code, mistakes);
        code.add(relocate::expand(&model));
        code.add(context::expand(&model, mistakes));
        code.into()
    })
}
