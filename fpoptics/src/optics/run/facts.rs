//! What is known of a path before it runs.

/// The facts of one optic. They are constants, so a path pays only for what its own steps need.
///
/// A box hides its steps, so its constant assumes the worst. `raw_facts` gives the true facts.
#[derive(Clone, Copy, Debug)]
pub struct Facts {
    /// The path always has a focus.
    pub(crate) always_hits: bool,
    /// The path can lend its foci to an iterator.
    pub(crate) can_iterate: bool,
    /// A step may copy or store something. So a mutable borrow first looks ahead to see whether the
    /// rest of the path hits, and a write keeps a log.
    pub(crate) looks_ahead: bool,
    /// `raw_modify` looks ahead too. A `+` need not, since it writes to its default first and stores
    /// that only if the log shows a change.
    pub(crate) modify_looks_ahead: bool,
    /// A write may create a focus that is not in the source.
    pub(crate) can_create: bool,
    /// `move_to` can find the same focus again after it has removed a value from inside that. Fields
    /// and keys can, and so can `find`, whose choice is recorded. A pattern's guard may no longer
    /// match.
    pub(crate) finds_again: bool,
    /// The labels say where the path leads without a look at the data. That of `.last()` does not.
    pub(crate) exact_labels: bool,
    /// Whether any step goes by position.
    pub(crate) by_position: ByPosition,
    /// Whether a write is lent parts of the source, or copies whose addresses mean nothing after the call.
    pub(crate) lends: Lends,
    /// The path may come to a value twice, or to one inside another: it has `.{a, b}` or a tree, or else a
    /// lock, which two items may share through an `Rc`.
    pub(crate) forks: bool,
    /// The path has a lock, which any two ways may share.
    pub(crate) locks: bool,
    /// A step inside or after a fork goes by position, so a removal must take care over its order.
    pub(crate) position_after_fork: bool,
    /// How many branches its braces have in all.
    pub(crate) branches: usize,
    /// How many boxed optics a call may be inside at once.
    pub(crate) boxes: usize,
}

/// Whether a step goes by position, so that it finds other foci once an earlier item is removed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ByPosition {
    /// The step does not, as with a field, a key and `[..]`.
    No,
    /// The step picks items of its own source by position, as `[1]` does.
    Yes,
    /// The step lists items with the user's own code, which usually gives them all.
    Perhaps,
    /// The step may pick by position at any depth, as a closure may. It is never wrong to say this.
    Unknown,
}

impl ByPosition {
    pub(crate) const fn is_possible(self) -> bool {
        !matches!(self, Self::No)
    }

    /// Whether it may leave out an item because of its position.
    pub(crate) const fn picks(self) -> bool {
        matches!(self, Self::Yes | Self::Unknown)
    }

    /// Whether it is unknown which sequences it goes through.
    pub(crate) const fn is_hidden(self) -> bool {
        matches!(self, Self::Perhaps | Self::Unknown)
    }

    /// Among branches, a higher rank removes sooner. A position goes before anything can shift it. A hidden one goes
    /// first of all, since a removal cannot see which sequences would shift it.
    pub(crate) const fn rank(self) -> u8 {
        self.is_possible() as u8 + self.is_hidden() as u8
    }

    /// What a removal assumes of a path whose steps it cannot see, because a combinator has no `raw_reach` of its own.
    pub(crate) const fn hidden(self) -> Self {
        if self.picks() { Self::Unknown } else { self }
    }

    const fn or(self, other: Self) -> Self {
        [Self::No, Self::Yes, Self::Perhaps, Self::Unknown][self as usize | other as usize]
    }
}

/// What a write through a step is lent.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Lends {
    /// Parts of the source.
    Parts,
    /// Whatever the user's code chooses.
    Either,
    /// Values that are made for the call, and stored afterwards.
    Copies,
}

impl Facts {
    /// A step that only borrows, and may miss.
    pub(crate) const PLAIN: Self = Self {
        always_hits: false,
        can_iterate: true,
        looks_ahead: false,
        modify_looks_ahead: false,
        can_create: false,
        finds_again: false,
        exact_labels: true,
        by_position: ByPosition::No,
        lends: Lends::Parts,
        forks: false,
        locks: false,
        position_after_fork: false,
        branches: 0,
        boxes: 0,
    };

    /// A step whose foci live only during a call.
    pub(crate) const SCOPED: Self = Self {
        can_iterate: false,
        ..Self::PLAIN
    };

    /// A step that may create its focus.
    pub(crate) const CREATING: Self = Self {
        can_create: true,
        ..Self::PLAIN.looking_ahead(true)
    };

    /// The worst that may hold of the steps in a box.
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    pub(crate) const UNKNOWN: Self = Self {
        exact_labels: false,
        by_position: ByPosition::Unknown,
        ..Self::CREATING
    }
    .forking();

    /// Says whether the step copies, and so must look ahead in every kind of write.
    pub(crate) const fn looking_ahead(self, looks_ahead: bool) -> Self {
        Self {
            looks_ahead,
            modify_looks_ahead: looks_ahead,
            ..self
        }
    }

    /// A step that writes to a value of its own, and stores that if the write changed it.
    pub(crate) const fn storing(self) -> Self {
        Self {
            looks_ahead: true,
            lends: Lends::Copies,
            ..self
        }
    }

    /// The facts of this path followed by `next`.
    pub(crate) const fn then(self, next: Self) -> Self {
        Self {
            always_hits: self.always_hits && next.always_hits,
            can_iterate: self.can_iterate && next.can_iterate,
            looks_ahead: self.looks_ahead || next.looks_ahead,
            modify_looks_ahead: self.modify_looks_ahead || next.modify_looks_ahead,
            can_create: self.can_create || next.can_create,
            finds_again: self.finds_again && next.finds_again,
            exact_labels: self.exact_labels && next.exact_labels,
            by_position: self.by_position.or(next.by_position),
            lends: if self.lends as u8 > next.lends as u8 {
                self.lends
            } else {
                next.lends
            },
            forks: self.forks || next.forks,
            locks: self.locks || next.locks,
            branches: self.branches + next.branches,
            position_after_fork: self.position_after_fork
                || next.position_after_fork
                || self.forks && next.by_position.is_possible(),
            boxes: self.boxes.saturating_add(next.boxes),
        }
    }

    /// The facts of this path and `other` as two branches.
    pub(crate) const fn beside(self, other: Self) -> Self {
        Self {
            always_hits: self.always_hits || other.always_hits,
            exact_labels: false,
            branches: self.branches + other.branches + 2,
            position_after_fork: self.position_after_fork || other.position_after_fork,
            boxes: if self.boxes > other.boxes {
                self.boxes
            } else {
                other.boxes
            },
            ..self.then(other)
        }
    }

    /// Marks the facts of some branches as those of a `.{a, b}`, which takes them all.
    pub(crate) const fn forking(self) -> Self {
        Self {
            forks: true,
            position_after_fork: self.by_position.is_possible(),
            ..self
        }
    }

    /// Marks the facts of the path to a node's children as those of a whole tree.
    pub(crate) const fn descending(self) -> Self {
        Self {
            forks: true,
            position_after_fork: self.position_after_fork || self.by_position.picks(),
            ..self
        }
    }

    /// Copies what a removal needs, and the count of boxes, from the facts of a part. It serves an optic such as
    /// `recursive`, whose other facts are not those of its part.
    pub(crate) const fn by_way_of(self, inner: Self) -> Self {
        Self {
            by_position: inner.by_position,
            lends: inner.lends,
            forks: inner.forks,
            locks: inner.locks,
            branches: inner.branches,
            position_after_fork: inner.position_after_fork,
            boxes: inner.boxes,
            ..self
        }
    }
}
