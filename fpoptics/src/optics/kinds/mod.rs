//! The kinds of optic, one trait a file.
//!
//! An optic implements the hidden `raw_` methods, and the public methods are written once over
//! those. The kinds use `run` and `place`. Only `Optic` and `Insert`, whose methods build paths, use
//! the steps and combinators.

mod affine;
mod affine_fold;
mod affine_setter;
pub(crate) mod can_fill;
pub(crate) mod can_move;
mod fold;
pub(crate) mod getter;
mod insert;
mod iso;
pub(crate) mod lens;
mod optic;
mod prism;
pub(crate) mod remove;
pub(crate) mod remove_all;
mod setter;
mod traversal;
mod try_insert;

pub use self::{
    affine::Affine, affine_fold::AffineFold, affine_setter::AffineSetter, fold::Fold,
    getter::Getter, insert::Insert, iso::Iso, lens::Lens, optic::Optic, prism::Prism,
    remove::Remove, remove_all::RemoveAll, setter::Setter, traversal::Traversal,
    try_insert::TryInsert,
};
