//! `derive(Lens)`, `Affine`, `Prism`, `Iso` and `Optics`.
//!
//! `model` reads the attributes, `plan` lists the functions to generate, `validate` rejects what
//! cannot work, and `expand` writes the code.

mod expand;
mod model;
mod names;
mod plan;
mod validate;

use crate::base::mistakes::Mistakes;
use proc_macro2::TokenStream;
use syn::DeriveInput;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Derive {
    Lens,
    Affine,
    Prism,
    Iso,
    Optics,
}

pub(crate) fn derive(derive: Derive, input: TokenStream) -> TokenStream {
    let input: DeriveInput = match syn::parse2(input) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut mistakes = Mistakes::default();
    let model = model::Model::read(&input, &mut mistakes);
    let borrowable = validate::fields_can_be_borrowed(&input, &mut mistakes);
    let mut plan = plan::plan(derive, &model);
    if plan.is_empty() && mistakes.count() == 0 {
        validate::explain_empty(derive, &input, &mut mistakes);
    }
    validate::drop_name_clashes(&mut plan, &mut mistakes);
    mistakes.with(expand::expand(&model, &plan, borrowable))
}
