//! Checks that an optic keeps the laws of its kind, on sample values. Needs the `alloc` feature.
//!
//! Use them in tests of the optics that you make from closures. `a` and `b` are sample foci, and
//! should differ from each other and from the focus in `source`.
//!
//! The checks write to clones of `source`. Where a clone shares the focus, as one of an
//! `Rc<RefCell<_>>` does, they write the old foci back through the optic afterwards. Such clones
//! always equal each other, so there only the laws about foci can fail, not those about the source.
//!
//! ```
//! use fpoptics::{laws, lens};
//!
//! // Reads one field and writes the other.
//! let crossed = lens(|pair: &(u8, u8)| &pair.0, |pair| &mut pair.1);
//! let violation = laws::check_lens(&crossed, &(1, 2), &3, &4).unwrap_err();
//! assert_eq!(violation.law(), "you read what you set");
//! ```

use crate::{Affine, Fold, Iso, Lens, Optic, Prism, Setter, Traversal};
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Debug, Display, Formatter};

/// A law that an optic broke. Its message names the law and prints both sides.
#[derive(Clone, PartialEq, Eq)]
pub struct Violation {
    law: &'static str,
    actual: String,
    expected: String,
}

impl Violation {
    /// The law, in words, as in the [module's example](self).
    #[must_use]
    pub fn law(&self) -> &str {
        self.law
    }
}

impl Display for Violation {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self {
            law,
            actual,
            expected,
        } = self;
        write!(
            f,
            "broken law: {law}\n    actual: {actual}\n  expected: {expected}"
        )
    }
}

/// The same as `Display`, so that `unwrap` in a test reads well.
impl Debug for Violation {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl core::error::Error for Violation {}

fn holds<T: PartialEq + Debug>(law: &'static str, actual: T, expected: T) -> Result<(), Violation> {
    if actual == expected {
        return Ok(());
    }
    Err(Violation {
        law,
        actual: format!("{actual:?}"),
        expected: format!("{expected:?}"),
    })
}

fn foci<O: Optic<Focus: Clone>>(optic: &O, source: &O::Source) -> Vec<O::Focus> {
    let mut foci = Vec::new();
    optic.for_each(source, |focus| foci.push(focus.clone()));
    foci
}

/// Checks that `iter`, `for_each` and `exists` agree.
///
/// # Errors
///
/// The first law that is broken.
///
/// # Example
///
/// ```
/// # use fpoptics::{laws, prelude::*};
/// laws::check_fold(&id().words(), "a b").unwrap();
/// ```
pub fn check_fold<O>(optic: &O, source: &O::Source) -> Result<(), Violation>
where
    O: Fold<Focus: PartialEq + Debug>,
{
    const LAW: &str = "`iter` and `for_each` give the same foci";
    let mut items = optic.iter(source);
    optic.try_for_each(source, |focus| holds(LAW, items.next(), Some(focus)))?;
    holds(LAW, items.next(), None)?;
    let any = optic.iter(source).next().is_some();
    holds("`exists` agrees with `iter`", optic.exists(source), any)
}

/// Checks the laws of any optic that writes, `computed` and `locked` included.
///
/// # Errors
///
/// The first law that is broken.
///
/// # Example
///
/// ```
/// # use fpoptics::{laws, prelude::*};
/// let number = id::<String>().computed(|s| s.parse::<u8>().ok(), |s, n| *s = n.to_string());
/// assert!(laws::check_setter(&number, &"7".into(), &1, &2).is_ok());
/// assert!(laws::check_setter(&number, &"07".into(), &1, &2).is_err());
/// ```
pub fn check_setter<S, F, O>(optic: &O, source: &S, a: &F, b: &F) -> Result<(), Violation>
where
    O: Setter<Source = S, Focus = F>,
    S: Clone + PartialEq + Debug,
    F: Clone + PartialEq + Debug,
{
    let before = foci(optic, source);
    let restore = || {
        if foci(optic, source) != before {
            let mut old = before.iter();
            optic.modify(&mut source.clone(), |focus| {
                if let Some(old) = old.next() {
                    focus.clone_from(old);
                }
            });
        }
    };
    let set = |source: &S, value: &F| optic.over(source.clone(), |_| value.clone());

    for value in [a, b] {
        let changed = set(source, value);
        let after = foci(optic, &changed);
        restore();
        if before.is_empty() {
            holds("a write to an absent focus does nothing", &changed, source)?;
        }
        let expected = alloc::vec![value.clone(); before.len()];
        holds("you read what you set", after, expected)?;
    }

    let mut written = Vec::new();
    let mut untouched = source.clone();
    optic.modify(&mut untouched, |focus| written.push(focus.clone()));
    holds("writes reach the foci that reads do", &written, &before)?;
    holds("setting what you read changes nothing", &untouched, source)?;

    for (first, second) in [(a, b), (b, a)] {
        let (twice, once) = (set(&set(source, first), second), set(source, second));
        let result = holds("the second of two sets wins", twice, once);
        restore();
        result?;
    }
    Ok(())
}

/// Checks the laws of a [`Traversal`].
///
/// # Errors
///
/// The first law that is broken.
///
/// # Example
///
/// ```
/// # use fpoptics::{laws, prelude::*};
/// laws::check_traversal(&id().each(), &[1, 2], &3, &4).unwrap();
/// ```
pub fn check_traversal<S, F, O>(optic: &O, source: &S, a: &F, b: &F) -> Result<(), Violation>
where
    O: Traversal<Source = S, Focus = F>,
    S: Clone + PartialEq + Debug,
    F: Clone + PartialEq + Debug,
{
    check_fold(optic, source)?;
    check_setter(optic, source, a, b)?;
    let mut copy = source.clone();
    let lent: Vec<F> = optic
        .iter_mut(&mut copy)
        .map(|focus| focus.clone())
        .collect();
    holds(
        "`iter_mut` gives the foci that `iter` does",
        lent,
        foci(optic, source),
    )
}

/// Checks the laws of an [`Affine`].
///
/// # Errors
///
/// The first law that is broken.
///
/// # Example
///
/// ```
/// # use fpoptics::{laws, prelude::*};
/// let even = id::<u8>().filtered(|n| n % 2 == 0);
/// assert!(laws::check_affine(&even, &2, &4, &6).is_ok());
/// assert!(laws::check_affine(&even, &2, &5, &6).is_err());
/// ```
pub fn check_affine<S, F, O>(optic: &O, source: &S, a: &F, b: &F) -> Result<(), Violation>
where
    O: Affine<Source = S, Focus = F>,
    S: Clone + PartialEq + Debug,
    F: Clone + PartialEq + Debug,
{
    check_traversal(optic, source, a, b)?;
    let (focus, first) = (optic.preview(source), optic.iter(source).next());
    holds("`preview` agrees with `iter`", focus, first)?;
    let mut copy = source.clone();
    let lent = optic.preview_mut(&mut copy);
    holds(
        "`preview_mut` agrees with `preview`",
        lent.as_deref(),
        focus,
    )
}

/// Checks the laws of a [`Lens`].
///
/// # Errors
///
/// The first law that is broken.
///
/// # Example
///
/// ```
/// # use fpoptics::{laws, prelude::*};
/// laws::check_lens(&optic!((u8, char).0), &(1, 'a'), &2, &3).unwrap();
/// ```
pub fn check_lens<S, F, O>(optic: &O, source: &S, a: &F, b: &F) -> Result<(), Violation>
where
    O: Lens<Source = S, Focus = F>,
    S: Clone + PartialEq + Debug,
    F: Clone + PartialEq + Debug,
{
    check_affine(optic, source, a, b)?;
    let focus = optic.view(source);
    holds(
        "`view` agrees with `preview`",
        Some(focus),
        optic.preview(source),
    )?;
    let mut copy = source.clone();
    holds(
        "`view_mut` agrees with `view`",
        &*optic.view_mut(&mut copy),
        focus,
    )
}

/// Checks the laws of a [`Prism`].
///
/// # Errors
///
/// The first law that is broken.
///
/// # Example
///
/// ```
/// # use fpoptics::{laws, prelude::*};
/// laws::check_prism(&id().some(), &Some(1), &2).unwrap();
/// ```
pub fn check_prism<S, F, O>(optic: &O, source: &S, a: &F) -> Result<(), Violation>
where
    O: Prism<Source = S, Focus = F>,
    S: Clone + PartialEq + Debug,
    F: Clone + PartialEq + Debug,
{
    let built = optic.review(a.clone());
    holds(
        "you read what you built from",
        optic.preview(&built),
        Some(a),
    )?;
    for source in [source, &built] {
        let focus = optic.cloned(source);
        if let Some(focus) = &focus {
            let rebuilt = optic.review(focus.clone());
            holds(
                "building from what you read gives the source",
                &rebuilt,
                source,
            )?;
        }
        let expected = focus.ok_or_else(|| source.clone());
        holds(
            "`extract` agrees with `preview`",
            optic.extract(source.clone()),
            expected,
        )?;
        check_affine(optic, source, a, a)?;
    }
    Ok(())
}

/// Checks the laws of an [`Iso`].
///
/// # Errors
///
/// The first law that is broken.
///
/// # Example
///
/// ```
/// # use fpoptics::{laws, prelude::*};
/// laws::check_iso(&id(), &1, &2).unwrap();
/// ```
pub fn check_iso<S, F, O>(optic: &O, source: &S, a: &F) -> Result<(), Violation>
where
    O: Iso<Source = S, Focus = F>,
    S: Clone + PartialEq + Debug,
    F: Clone + PartialEq + Debug,
{
    let there_and_back = optic.review(optic.into_focus(source.clone()));
    holds("`review` undoes `into_focus`", &there_and_back, source)?;
    let back_and_there = optic.into_focus(optic.review(a.clone()));
    holds("`into_focus` undoes `review`", &back_and_there, a)?;
    check_prism(optic, source, a)?;
    check_lens(optic, source, a, a)
}
