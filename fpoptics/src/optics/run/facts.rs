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
    /// A write may create a focus that is not in the source.
    pub(crate) makes: bool,
}

impl Facts {
    /// A step that only borrows, and may miss.
    pub(crate) const PLAIN: Self = Self {
        total: false,
        lends: true,
        asks: false,
        makes: false,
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
        Self { asks, ..self }
    }

    /// These, followed by `next`.
    pub(crate) const fn then(self, next: Self) -> Self {
        Self {
            total: self.total && next.total,
            lends: self.lends && next.lends,
            asks: self.asks || next.asks,
            makes: self.makes || next.makes,
        }
    }

    /// These and `other`, as two branches.
    pub(crate) const fn beside(self, other: Self) -> Self {
        Self {
            total: self.total || other.total,
            ..self.then(other)
        }
    }
}
