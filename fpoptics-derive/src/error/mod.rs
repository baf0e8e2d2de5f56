//! `derive(ErrorHierarchy)`.
//!
//! `attrs` parses the attributes, `model` says what each field is for, and `validate` rejects what
//! contradicts itself. `template` and `arguments` rewrite a message, and `bounds` infers what it
//! needs of generic fields. `display`, `source`, `from` and `nests` each write one kind of impl.

mod arguments;
mod attrs;
mod bounds;
mod display;
mod docs;
mod from;
mod message;
mod model;
mod nests;
mod source;
mod template;
mod validate;

use crate::base::mistakes::Mistakes;
use proc_macro2::TokenStream;
use syn::DeriveInput;

pub(crate) fn derive(input: TokenStream) -> TokenStream {
    let input: DeriveInput = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut mistakes = Mistakes::default();
    let mut model = model::Model::read(&input, &mut mistakes);
    validate::validate(&mut model, &mut mistakes);
    let mut code = display::expand(&model, &mut mistakes);
    code.extend(source::expand(&model));
    from::expand(&model, &mut code, &mut mistakes);
    mistakes.with(code)
}
