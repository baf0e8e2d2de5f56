//! How deep a place lies, which decides the order of a removal through branches.

use super::{Detail, Place, Segment};

/// What a removal needs to know of the place of a container.
#[derive(Clone, Copy, Default)]
pub(crate) struct Depth {
    /// How many fields, keys and items down it lies. A step that cannot say counts as one.
    pub(crate) levels: usize,
    /// The levels at its last step that went by position, and whether that step could not say.
    pub(crate) last_position: Option<(usize, bool)>,
    /// Whether it lies in a value that was made for the call, and so has no lasting address.
    pub(crate) is_in_a_copy: bool,
}

impl Place<'_> {
    /// Notes whether the last step went by position.
    #[inline]
    pub(crate) fn by_position(self, by_position: bool) -> Self {
        Self {
            by_position,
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
        if let Detail::Hidden(steps, _) = self.detail {
            return steps.depth();
        }
        let (mut depth, mut is_unknown) =
            (self.parent.map_or_else(Depth::default, Place::depth), false);
        self.own_segments(&mut |segment| {
            depth.levels += usize::from(!matches!(segment, Segment::Variant(_)));
            is_unknown |= matches!(segment, Segment::Unnamed | Segment::Position(_));
        });
        if self.by_position {
            depth.last_position = Some((depth.levels, is_unknown));
        }
        depth.is_in_a_copy |= self.is_copy;
        depth
    }
}
