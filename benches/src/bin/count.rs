//! Runs every case for callgrind to count, and prints each one's allocations, outcome and name.

use fpoptics_benches::{Case, World, all};
use std::alloc::{GlobalAlloc, Layout, System};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::hint::black_box;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};

/// Counts allocations. It builds each world in the same place, since `memcmp` takes a longer way
/// near the end of a page.
struct Counting;

const ARENA_SIZE: usize = 1 << 24;

#[repr(align(4096))]
struct Arena([u8; ARENA_SIZE]);

static mut ARENA: Arena = Arena([0; ARENA_SIZE]);
/// How much of the arena is used, or `usize::MAX` while no world is being built.
static USED: AtomicUsize = AtomicUsize::new(usize::MAX);
static ALLOCATIONS: AtomicU64 = AtomicU64::new(0);

fn arena() -> *mut u8 {
    // SAFETY: this only takes the address.
    unsafe { (&raw mut ARENA.0).cast() }
}

// SAFETY: there is one thread. It hands out aligned, disjoint parts of the arena, which `main` reuses
// only after the world in it is dropped, and passes every other call to `System` unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.fetch_add(1, Relaxed);
        let used = USED.load(Relaxed);
        if used == usize::MAX {
            return unsafe { System.alloc(layout) };
        }
        let start = used.next_multiple_of(layout.align());
        if start + layout.size() > ARENA_SIZE {
            return std::ptr::null_mut();
        }
        USED.store(start + layout.size(), Relaxed);
        arena().wrapping_add(start)
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        if pointer.addr().wrapping_sub(arena().addr()) >= ARENA_SIZE {
            unsafe { System.dealloc(pointer, layout) }
        }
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
    let scale = std::env::args()
        .nth(1)
        .map_or(1, |scale| scale.parse().expect("a scale"));
    for case in all() {
        USED.store(0, Relaxed);
        let mut world = World::new(scale);
        USED.store(usize::MAX, Relaxed);
        // The first calls pay for lazy set-up, malloc's too.
        for _ in 0..3 {
            (case.run)(&mut world);
        }
        let before = ALLOCATIONS.load(Relaxed);
        let result = counted_call(&case, &mut world);
        let allocations = ALLOCATIONS.load(Relaxed) - before;
        let mut outcome = DefaultHasher::new();
        (result, format!("{world:?}")).hash(&mut outcome);
        println!("{allocations} {} {case}", outcome.finish());
    }
}
