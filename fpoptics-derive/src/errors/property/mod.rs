//! Writes the methods of `#[hierarchy(property(..))]`.
//!
//! `names` checks the declarations, and `plan` decides how each variant answers. From a plan,
//! `inherent` writes an inherent method and `of_trait` the impl of a trait, both with `attributes` and
//! `by_name`. `constant` writes the body of a `const` method, and `partial` what a generic error can
//! answer without bounds. They may use the parent's `model`, `declaration`, `hierarchy`, `bounds` and
//! `shorthand`.

mod attributes;
mod by_name;
mod constant;
mod inherent;
mod names;
mod of_trait;
mod partial;
mod plan;

use super::model::Model;
use crate::base::lists::without;
use crate::base::mistakes::Mistakes;
use plan::Plan;
use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::Path;

pub(super) fn expand(model: &Model<'_>, mistakes: &mut Mistakes) -> TokenStream {
    let mut code = TokenStream::new();
    // Each trait gets one impl, with the methods of all the properties that spell it the same way.
    let mut traits: Vec<(&Path, Vec<Plan<'_, '_>>)> = Vec::new();
    for property in names::valid(model, mistakes) {
        let plan = Plan::new(model, property, mistakes);
        let Some(path) = &property.of_trait else {
            code.extend(inherent::expand(&plan));
            continue;
        };
        match traits
            .iter_mut()
            .find(|(it, _)| spelling(it) == spelling(path))
        {
            Some((_, plans)) => plans.push(plan),
            None => traits.push((path, vec![plan])),
        }
    }
    for (path, plans) in &traits {
        code.extend(of_trait::expand(model, path, plans));
    }
    code
}

fn spelling(path: &Path) -> String {
    without(&path.to_token_stream().to_string(), char::is_whitespace)
}
