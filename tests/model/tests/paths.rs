//! The tests that the build script writes.

#![allow(unused_imports, dead_code, reason = "a seed may not use everything")]

use fpoptics::{json::pointer, prelude::*, preview, require};
use fpoptics_model::step::{Mark::*, Pick::Key, Pick::*, Select::*, Step::*, *};
use fpoptics_model::{Case, data::*};

static LENGTHS: [u8; 3] = [0, 1, 2];

thread_local! {
    static STOCKED: &'static Node = Box::leak(Box::new(stocked()));
}

include!(concat!(env!("OUT_DIR"), "/paths.rs"));
