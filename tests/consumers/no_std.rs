//! Uses both halves of fpoptics without std, and with or without alloc.

#![cfg_attr(not(test), no_std)]

#[cfg(feature = "alloc")]
extern crate alloc;

use core::{num::ParseIntError, panic::Location};
use fpoptics::{Missing, nested, prelude::*};

#[derive(Optics)]
pub struct Board {
    pub pins: [Pin; 2],
}

#[derive(Optics)]
pub enum Pin {
    Level(u8),
    Floating,
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(prefix = "pin: ", doc, property(code: u8 = 1))]
pub enum PinError {
    /// {0}
    #[hierarchy(code = 2)]
    Absent(#[from] Missing),
    /// bad level on line {1:>3}
    Level(
        #[from] ParseIntError,
        #[location] &'static Location<'static>,
    ),
}

#[derive(Debug, ErrorHierarchy)]
#[hierarchy(property(code: u8))]
#[error("cannot set")]
pub struct SetError(#[from(also(Missing))] pub PinError);

pub fn set(board: &mut Board, pin: usize, level: &str) -> Result<(), SetError> {
    let slot = Board::pins_affine(pin).then(Pin::level_prism());
    *slot.require_mut(board)? = level.parse().lift()?;
    Ok(())
}

#[derive(Debug, fpoptics::Error)]
#[hierarchy(context(pub(crate)), property(code: u8, script: &'a str = .script))]
#[error("in step {step} of {script}")]
pub struct ScriptError<'a> {
    script: &'a str,
    step: usize,
    source: SetError,
    #[location]
    at: &'static Location<'static>,
    #[hierarchy(auto = Location::caller().line())]
    line: u32,
}

#[allow(clippy::result_large_err, reason = "there may be no heap to box it on")]
pub fn run<'a>(board: &mut Board, script: &'a str) -> Result<(), ScriptError<'a>> {
    for (pin, level) in script.split(' ').enumerate() {
        set(board, pin, level).map_err(ScriptError::context(script, pin))?;
    }
    Ok(())
}

pub fn is_bad_level(error: &ScriptError<'_>) -> bool {
    error.find_nested::<ParseIntError>().is_some()
}

pub fn missed(error: &SetError) -> Option<&str> {
    Some(nested::<SetError, Missing, _>().preview(error)?.path())
}

#[cfg(feature = "alloc")]
#[derive(Debug, ErrorHierarchy)]
#[hierarchy(boxed)]
#[error("boxed")]
pub enum Boxed {
    Own(#[from(boxed)] alloc::boxed::Box<SetError>),
    Shared(#[from(shared)] alloc::rc::Rc<core::fmt::Error>),
}

#[cfg(feature = "alloc")]
pub fn trace(error: &ScriptError<'_>) -> fpoptics::Report {
    error.trace()
}

#[cfg(feature = "alloc")]
pub fn traced(board: &mut Board, level: &str) -> Result<(), fpoptics::Trace> {
    fpoptics::ensure!(!level.is_empty(), "no level");
    Ok(set(board, 0, level)?)
}

#[cfg(feature = "alloc")]
pub fn is_floating(pin: &Pin) -> bool {
    Pin::floating_prism().exists(pin)
}

#[derive(Default)]
pub struct Timer {
    pub limits: Option<[u8; 4]>,
    pub spare: u8,
}

/// Returns the index of the last limit that it raised.
pub fn raise(timer: &mut Timer) -> Option<usize> {
    let mut last = None;
    optic!(Timer.{spare, limits?+[1..3]}).modify_at(timer, |place, limit| {
        *limit += 1;
        last = place.index();
    });
    last
}

pub fn total(board: &Board) -> u8 {
    optic!(Board.pins.items().as(Pin::Level)).iter(board).sum()
}

#[test]
fn parents_are_created_without_a_heap() {
    let mut timer = Timer::default();
    assert_eq!(raise(&mut timer), Some(2));
    assert_eq!((timer.spare, timer.limits), (1, Some([0, 1, 1, 0])));
    let pins = [Pin::Floating, Pin::Level(3)];
    assert_eq!(total(&Board { pins }), 3);
}

#[test]
fn both_halves_work() {
    let mut board = Board {
        pins: [Pin::Level(0), Pin::Floating],
    };
    set(&mut board, 0, "7").unwrap();
    assert!(matches!(board.pins[0], Pin::Level(7)));
    assert_eq!(set(&mut board, 0, "x").unwrap_err().causes().count(), 3);
    let error = set(&mut board, 1, "7").unwrap_err();
    assert_eq!(missed(&error), Some(".pins[1].Level"));
    assert!(is_bad_level(&run(&mut board, "x").unwrap_err()));
    let error = run(&mut board, "1 1").unwrap_err();
    assert!(error.step == 1 && !is_bad_level(&error));
    assert_eq!((error.code(), error.script()), (2, "1 1"));
    assert_eq!(error.line, error.at.line());
    assert_eq!(run(&mut board, "x").unwrap_err().code(), 1);
}

#[cfg(feature = "alloc")]
#[test]
fn a_trace_has_its_location_without_std() {
    let pins = [Pin::Level(0), Pin::Floating];
    let trace = traced(&mut Board { pins }, "x").unwrap_err();
    let place = concat!("    at ", file!());
    assert_eq!(trace.to_string().matches(place).count(), 1);
}

#[cfg(not(test))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}

#[cfg(all(feature = "alloc", not(test)))]
mod heap {
    use core::alloc::{GlobalAlloc, Layout};

    /// A heap that is always full. This build is only linked.
    struct Full;

    // SAFETY: it never hands out memory.
    unsafe impl GlobalAlloc for Full {
        unsafe fn alloc(&self, _: Layout) -> *mut u8 {
            core::ptr::null_mut()
        }

        unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
    }

    #[global_allocator]
    static HEAP: Full = Full;
}

/// `preview!` and `require!` need no heap.
pub fn second_level(levels: &mut [Option<u8>]) -> Result<Option<u8>, fpoptics::Missing> {
    *fpoptics::require!(&mut levels[0]?)? += 1;
    Ok(fpoptics::preview!(levels[1]?).copied())
}

/// Nor does `each!`.
pub fn raised_levels(board: &mut Board) -> u8 {
    fpoptics::each!(&mut board.pins[..].as(Pin::Level)).for_each(|level| *level += 1);
    fpoptics::each!(board.pins.iter()[..].as(Pin::Level)).sum()
}

#[test]
fn a_loop_works_without_a_heap() {
    let pins = [Pin::Floating, Pin::Level(3)];
    assert_eq!(raised_levels(&mut Board { pins }), 4);
}
