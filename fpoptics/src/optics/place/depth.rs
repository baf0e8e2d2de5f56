//! How deep a place lies, which decides the order of a removal through branches.

use super::{Detail, Place, Segment};

/// What a removal needs to know of the place of a container.
#[derive(Clone, Copy, Default)]
pub(crate) struct Depth {
    /// How many fields, keys and items down it lies. A step that cannot say counts as one.
    pub(crate) levels: usize,
    /// The levels at its last step that went by position, and whether that step could not say.
    pub(crate) last_position: Option<(usize, bool)>,
    /// Whether a closure or a method on the way may have gone down more levels than were counted.
    pub(crate) is_a_guess: bool,
    /// Whether the container lies in a value that was made for the call, and so has no lasting address.
    pub(crate) is_in_a_copy: bool,
}

#[cfg(feature = "alloc")]
impl Depth {
    /// A place that has this depth and borrows no earlier step, so that a walk need keep only depths.
    #[inline]
    pub(crate) fn place(&self) -> Place<'_> {
        Place {
            detail: Detail::Depth(self),
            ..*Place::ROOT
        }
    }
}

impl Place<'_> {
    /// Notes whether the last step went by position, in the source at this `address`.
    #[inline]
    pub(crate) fn by_position(self, by_position: bool, address: usize) -> Self {
        let by_position_in = by_position.then_some(address);
        Self {
            by_position_in,
            ..self
        }
    }

    /// Notes that the last step lent a value of its own.
    #[inline]
    pub(crate) fn copied(self) -> Self {
        Self {
            is_copy: true,
            ..self
        }
    }

    pub(crate) fn depth(&self) -> Depth {
        self.depth_by_way_of(&mut |_, _| ())
    }

    /// The depth. It also calls `passed` with the address and the levels of each container that the way
    /// here has gone through by position, as long as those levels are sure.
    pub(crate) fn depth_by_way_of(&self, passed: &mut dyn FnMut(usize, usize)) -> Depth {
        match self.detail {
            Detail::Hidden(steps, _) => return steps.depth_by_way_of(passed),
            #[cfg(feature = "alloc")]
            Detail::Depth(depth) => return *depth,
            Detail::None | Detail::Spot(_) => {}
        }
        let mut depth = self
            .parent
            .map_or_else(Depth::default, |parent| parent.depth_by_way_of(passed));
        let (levels_before, mut is_unknown) = (depth.levels, false);
        self.own_segments(&mut |segment| {
            depth.levels += usize::from(!matches!(segment, Segment::Variant(_)));
            is_unknown |= matches!(segment, Segment::Unnamed | Segment::Position(_));
        });
        if let Some(container) = self.by_position_in {
            if !depth.is_a_guess && !depth.is_in_a_copy {
                passed(container, levels_before);
            }
            depth.last_position = depth.last_position.max(Some((depth.levels, is_unknown)));
            depth.is_a_guess |= is_unknown;
        }
        depth.is_in_a_copy |= self.is_copy;
        depth
    }
}
