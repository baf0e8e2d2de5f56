//! `derive(Lens)`, `Affine`, `Prism`, `Iso` and `Optics`. This folder may use `base`.
//!
//! `model` reads the attributes, `plan` lists the functions to generate, `validate` rejects what
//! cannot work, and `expand` writes the code. `macro_step` and `label` write the parts that `optic!`
//! shares.

pub(crate) mod children;
mod expand;
pub(crate) mod label;
pub(crate) mod macro_step;
mod model;
mod plan;
mod validate;

use proc_macro2::TokenStream;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Derive {
    Lens,
    Affine,
    Prism,
    Iso,
    Optics,
}

pub(crate) fn derive(derive: Derive, tokens: TokenStream) -> TokenStream {
    crate::base::input::derive(tokens, |input, mistakes| {
        let model = model::Model::read(input, mistakes);
        let borrowable = validate::fields_can_be_borrowed(input, mistakes);
        let mut plan = plan::plan(derive, &model);
        if plan.is_empty() && mistakes.count() == 0 {
            validate::explain_empty(derive, input, mistakes);
        }
        validate::drop_name_clashes(&mut plan, mistakes);
        expand::expand(&model, &plan, borrowable)
    })
}
