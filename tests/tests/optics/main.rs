//! The behaviour tests of optics, with one module for each topic.
//!
//! They share one process. A test that needs its own, as `resources.rs` does for its global allocator,
//! goes in a file beside this folder.

mod boxed_setter;
mod branches;
mod children;
mod combinators;
mod containers;
mod creating;
mod derive_shapes;
mod edited_containers;
mod field_paths;
mod filling;
mod foreign;
mod growing_trees;
mod iterators;
mod kinds;
mod laws;
mod misses_change_nothing;
mod moving;
mod no_drift;
mod own_optics;
mod path_fragments;
mod path_macro;
mod place_keys;
mod places;
mod reading;
mod remove_all;
mod removing_branches;
mod removing_shared_locks;
mod run_time_paths;
mod sharing;
mod steps;
mod trees;
mod write_sequences;
