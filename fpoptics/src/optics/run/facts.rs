//! What is known of a path before it runs.

/// The facts of one optic. They are constants, so a path pays only for what its own steps need.
#[derive(Clone, Copy, Debug)]
pub struct Facts {
    /// There is surely a focus.
    pub(crate) total: bool,
    /// It can be iterated.
    pub(crate) lends: bool,
    /// A write consults the rest of the path, because it may copy or store something.
    pub(crate) asks: bool,
    /// `raw_modify` consults it too. One that stores a made value needs only the log for that.
    pub(crate) asks_to_modify: bool,
    /// A write may create a focus that is not in the source.
    pub(crate) makes: bool,
    /// It can find a focus again, whatever has been removed from that.
    pub(crate) retraces: bool,
    /// Its labels say where it leads without a look at the data. That of `.last()` does not.
    pub(crate) exact_labels: bool,
    /// How many of its steps go by position, on the branch that has most.
    pub(crate) positions: usize,
}

impl Facts {
    /// A step that only borrows, and may miss.
    pub(crate) const PLAIN: Self = Self {
        total: false,
        lends: true,
        asks: false,
        asks_to_modify: false,
        makes: false,
        retraces: false,
        exact_labels: true,
        positions: 0,
    };

    /// A step whose foci live only during a call.
    pub(crate) const UNLENT: Self = Self {
        lends: false,
        ..Self::PLAIN
    };

    /// A step that may create its focus.
    pub(crate) const MAKING: Self = Self {
        makes: true,
        ..Self::PLAIN.asking(true)
    };

    pub(crate) const fn asking(self, asks: bool) -> Self {
        Self {
            asks,
            asks_to_modify: asks,
            ..self
        }
    }

    /// A step that writes to a value of its own, and stores that if the write changed it.
    pub(crate) const fn storing(self) -> Self {
        Self { asks: true, ..self }
    }

    /// These, followed by `next`.
    pub(crate) const fn then(self, next: Self) -> Self {
        Self {
            total: self.total && next.total,
            lends: self.lends && next.lends,
            asks: self.asks || next.asks,
            asks_to_modify: self.asks_to_modify || next.asks_to_modify,
            makes: self.makes || next.makes,
            retraces: self.retraces && next.retraces,
            exact_labels: self.exact_labels && next.exact_labels,
            positions: self.positions + next.positions,
        }
    }

    /// These and `other`, as two branches.
    pub(crate) const fn beside(self, other: Self) -> Self {
        Self {
            total: self.total || other.total,
            exact_labels: false,
            positions: if self.positions > other.positions {
                self.positions
            } else {
                other.positions
            },
            ..self.then(other)
        }
    }
}
