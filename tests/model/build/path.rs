//! A path as source code, and what is known of its kinds.

/// The letters of `traits`:
///
/// - of every step: `F` is a `Fold`, `W` a `Setter` and `L` a `Traversal`, `1` has at most one focus,
///   `T` always has one, and `V` can be written in `preview!` too;
/// - of any step: `D` goes down the tree, `C` creates its focus, and `N` is `recursive`;
/// - of the last step: `R` can `remove_all`, `X` can `remove`, `I` can insert, and `P` is a position.
///   `K` is a filter, which keeps the `R` and `P` of the step before it.
#[derive(Clone)]
pub struct Path {
    pub source: &'static str,
    pub focus: &'static str,
    pub traits: String,
    /// The steps in `optic!`.
    pub text: String,
    /// The interpreter's steps, each followed by a comma.
    pub model: String,
}

impl Path {
    pub fn empty(source: &'static str) -> Self {
        let (text, model) = Default::default();
        Self {
            source,
            focus: source,
            traits: "FWL1TV".into(),
            text,
            model,
        }
    }

    pub fn is(&self, traits: &str) -> bool {
        traits.chars().all(|letter| self.traits.contains(letter))
    }

    /// Those of these traits that it has.
    pub fn among(&self, traits: &str) -> String {
        traits
            .chars()
            .filter(|letter| self.traits.contains(*letter))
            .collect()
    }

    pub fn then(&self, next: &Self) -> Self {
        let last = if next.is("K") {
            self.among("RP")
        } else {
            next.among("RXIP")
        };
        Self {
            source: self.source,
            focus: next.focus,
            traits: next.among(&self.among("FWL1TV"))
                + &self.among("DCN")
                + &next.among("DCN")
                + &last,
            text: format!("{}{}", self.text, next.text),
            model: format!("{}{}", self.model, next.model),
        }
    }

    pub fn optic(&self) -> String {
        format!("optic!({}{})", self.source, self.text)
    }

    pub fn steps(&self) -> String {
        format!("vec![{}]", self.model)
    }
}
