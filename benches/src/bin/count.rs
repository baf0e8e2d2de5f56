//! Runs every case for callgrind to count, and prints each one's allocations, outcome and name.

use fpoptics_benches::{Case, World, all};
use std::alloc::{GlobalAlloc, Layout, System};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::hint::black_box;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

struct Counting;

static ALLOCATIONS: AtomicU64 = AtomicU64::new(0);

// SAFETY: it hands every call to `System` unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.fetch_add(1, Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// callgrind counts inside this function, and writes a file each time that it returns.
#[unsafe(no_mangle)]
#[inline(never)]
fn counted_call(case: &Case, world: &mut World) -> u64 {
    black_box((case.run)(world))
}

fn main() {
    for case in all() {
        let mut world = World::default();
        // The first call pays for lazy set-up.
        (case.run)(&mut world);
        let before = ALLOCATIONS.load(Relaxed);
        let result = counted_call(&case, &mut world);
        let allocations = ALLOCATIONS.load(Relaxed) - before;
        let mut outcome = DefaultHasher::new();
        (result, format!("{world:?}")).hash(&mut outcome);
        println!("{allocations} {} {case}", outcome.finish());
    }
}
