//! A path into a `Value` that is chosen at run time.

use super::containers::as_object;
use super::syntax::{self, PointerError, Token};
use crate::optics::kinds::can_fill::CanFill;
use crate::optics::kinds::can_move::CanMove;
use crate::optics::place::Trail;
use crate::optics::run::facts::{Facts, Lends};
use crate::optics::run::miss::Miss;
use crate::optics::run::probe::Rest;
use crate::optics::run::selection::{HoldsSelected, Selection};
use crate::optics::run::walk::{Reading, Sink, Visit};
use crate::optics::run::way::{Reach, Way};
use crate::optics::run::{Live, Span};
use crate::optics::shapes::editing::{
    InsertStep, IsRemoveStep, RemoveStep, RestoreStep, SometimesRoom,
};
use crate::optics::shapes::{
    AtMostOne, ByPosition, Label, Preview, PreviewMut, Single, debug_as_path, forward,
};
use crate::{
    Affine, AffineFold, AffineSetter, Fold, KeyedRemove, Optic, Remove, RemoveAll, Setter,
    Traversal, TryInsert,
};
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;
use serde_json::Value;

/// Reads a JSON pointer (RFC 6901) as an optic that owns its steps.
///
/// It is an [`Affine`], a [`Remove`] and a [`TryInsert`].
/// `try_insert` appends to an array under `-`. It makes an array of a parent that is absent or `null`
/// if `-` follows it, and otherwise an object. It misses on an index past the end, and on any other
/// parent. Removing the empty pointer leaves `null`.
///
/// At an index, `try_insert` replaces the item, where JSON Patch's `add` would move it along. A
/// pointer can also build a document deeper than the 127 levels that serde_json reads back.
///
/// # Errors
///
/// [`PointerError`], if the text is malformed, is longer than 65,536 bytes, or has more than 256 steps.
///
/// # Example
///
/// ```
/// use fpoptics::{json, prelude::*};
/// use serde_json::json;
///
/// let mut doc = json!({ "ports": [80] });
/// json::pointer("/ports/-")?.try_insert(&mut doc, json!(443))?;
/// json::pointer("/tls/cert")?.try_insert(&mut doc, json!("a.pem"))?;
/// assert_eq!(doc, json!({ "ports": [80, 443], "tls": { "cert": "a.pem" } }));
///
/// let missing = json::pointer("/ports/7/name")?.require(&doc).unwrap_err();
/// assert_eq!(missing.to_string(), "no value at `/ports/7`");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn pointer(text: &str) -> Result<Pointer, PointerError> {
    let tokens = syntax::parse(text)?;
    Ok(Pointer(Single::new(Steps {
        text: text.into(),
        tokens,
    })))
}

/// The optic from [`pointer`](pointer()). Its path is its text.
#[derive(Clone)]
#[must_use = "an optic does nothing until it is applied to a source"]
pub struct Pointer(Single<Value, Steps>);

debug_as_path!(impl[] for Pointer);

#[derive(Clone)]
struct Steps {
    text: String,
    tokens: Vec<Token>,
}

impl Token {
    fn child<'a>(&self, parent: &'a Value) -> Option<&'a Value> {
        match parent {
            Value::Array(array) => array.get(self.index?),
            Value::Object(object) => object.get(&self.key),
            _ => None,
        }
    }

    fn child_mut<'a>(&self, parent: &'a mut Value) -> Option<&'a mut Value> {
        match parent {
            Value::Array(array) => array.get_mut(self.index?),
            Value::Object(object) => object.get_mut(&self.key),
            _ => None,
        }
    }

    /// Takes a removal's `way` into this step, which is a position only in an array.
    fn leave<'s>(&self, parent: &Value, way: Way<'s>) -> Option<Way<'s>> {
        let by_position = if parent.is_array() {
            ByPosition::Yes
        } else {
            ByPosition::No
        };
        way.leave(by_position, &|| self.child(parent).map(Span::of))
    }

    /// The child, which is first made `null` if it is absent.
    fn child_or_null<'a>(&self, parent: &'a mut Value) -> &'a mut Value {
        if parent.is_null() && self.key == "-" {
            *parent = Value::Array(Vec::new());
        }
        let Value::Array(array) = parent else {
            return as_object(parent).entry(&*self.key).or_insert(Value::Null);
        };
        let index = self.index.unwrap_or_else(|| {
            array.push(Value::Null);
            array.len() - 1
        });
        &mut array[index]
    }
}

impl Steps {
    /// The label of one token, which is an index only where its parent is an array.
    fn label_of<'s>(&'s self, token: &'s Token, parent: &Value) -> Label<'s> {
        let text = &self.text[token.span.clone()];
        match token.index {
            Some(index) if parent.is_array() => Label::Found(text, index),
            _ => Label::Token(text, &token.key),
        }
    }

    /// A read with places, in which each of `tokens` is a step of its own.
    fn visit_at<E, const N: usize>(
        &self,
        tokens: &[Token],
        parent: &Value,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        next: &mut impl Visit<Value, E, N>,
    ) -> Result<(), E> {
        let Some((token, later)) = tokens.split_first() else {
            return next.visit(parent, at);
        };
        let place = at.then(self.label_of(token, parent));
        let Some(child) = token.child(parent) else {
            reading.miss(&place);
            return Ok(());
        };
        self.visit_at(later, child, place.trail(), reading, next)
    }

    /// A write with places, in which each of `tokens` is a step of its own.
    fn write_at<E, const N: usize>(
        &self,
        tokens: &[Token],
        parent: &mut Value,
        at: Trail<'_, N>,
        next: &mut impl Sink<Value, E, N>,
    ) -> Result<(), E> {
        let Some((token, later)) = tokens.split_first() else {
            return next.write(parent, at);
        };
        let place = at.then(self.label_of(token, parent));
        match token.child_mut(parent) {
            Some(child) => self.write_at(later, child, place.trail(), next),
            None => Ok(()),
        }
    }
}

/// The focus, or the step that missed and the value that it missed in.
fn walk<'t, 'a>(
    tokens: &'t [Token],
    source: &'a Value,
) -> Result<&'a Value, (&'t Token, &'a Value)> {
    tokens.iter().try_fold(source, |parent, token| {
        token.child(parent).ok_or((token, parent))
    })
}

/// The value that `tokens` lead to, and a removal's way there.
fn follow<'a, 's>(
    tokens: &[Token],
    source: &'a Value,
    way: Way<'s>,
) -> Option<(&'a Value, Way<'s>)> {
    tokens
        .iter()
        .try_fold((source, way), |(parent, way), token| {
            let (way, child) = (token.leave(parent, way)?, token.child(parent)?);
            Some((child, way.arrive(child, Lends::Parts)?))
        })
}

fn walk_mut<'a>(tokens: &[Token], source: &'a mut Value) -> Option<&'a mut Value> {
    tokens
        .iter()
        .try_fold(source, |parent, token| token.child_mut(parent))
}

impl Preview<Value> for Steps {
    type Focus = Value;
    type Shape = AtMostOne;

    const BY_POSITION: ByPosition = ByPosition::Yes;
    const FINDS_AGAIN: bool = true;
    const LABEL_IS_EXACT: bool = false;

    fn label(&self) -> Label<'_> {
        Label::Unnamed(&self.text)
    }

    fn get<'a>(&self, source: &'a Value) -> Option<&'a Value> {
        walk(&self.tokens, source).ok()
    }
}

impl PreviewMut<Value> for Steps {
    fn get_mut<'a>(&self, source: &'a mut Value) -> Option<&'a mut Value> {
        walk_mut(&self.tokens, source)
    }
}

impl IsRemoveStep for Steps {}

impl RemoveStep<Value> for Steps {
    fn take(&self, source: &mut Value) -> Option<Value> {
        let Some((last, parents)) = self.tokens.split_last() else {
            return Some(source.take());
        };
        match walk_mut(parents, source)? {
            Value::Array(array) => last
                .index
                .filter(|index| *index < array.len())
                .map(|index| array.remove(index)),
            other => other.remove_key(&last.key),
        }
    }
}

impl RestoreStep<Value> for Steps {
    fn position(&self, source: &Value) -> Option<usize> {
        let (last, parents) = self.tokens.split_last()?;
        match walk(parents, source).ok()? {
            Value::Array(_) => last.index,
            other => other.raw_position(&last.key),
        }
    }

    fn put_back(&self, source: &mut Value, position: usize, value: Value) {
        let Some((last, parents)) = self.tokens.split_last() else {
            return *source = value;
        };
        match walk_mut(parents, source).expect("a removal leaves its parent") {
            Value::Array(array) => array.insert(position, value),
            object => {
                *last.child_or_null(object) = value;
                KeyedRemove::<str>::raw_move_last_to(object, position);
            }
        }
    }
}

impl InsertStep<Value> for Steps {
    type Room = SometimesRoom;

    fn has_room(&self, source: &Value) -> bool {
        match walk(&self.tokens, source) {
            Err((token, Value::Array(_))) => token.key == "-",
            Err((_, parent)) => parent.is_object() || parent.is_null(),
            Ok(_) => false,
        }
    }

    fn store<'a>(&self, source: &'a mut Value, value: Value) -> &'a mut Value {
        let focus = self
            .tokens
            .iter()
            .fold(source, |parent, token| token.child_or_null(parent));
        *focus = value;
        focus
    }
}

impl Optic for Pointer {
    type Source = Value;
    type Focus = Value;
    type Via = ();
    type RawShape = AtMostOne;

    const RAW: Facts = Single::<Value, Steps>::RAW;

    #[inline]
    fn raw_visit<E, const N: usize>(
        &self,
        source: &Value,
        at: Trail<'_, N>,
        reading: Reading<'_, N>,
        next: &mut impl Visit<Value, E, N>,
    ) -> Result<(), E> {
        if const { N == 0 } {
            return self.0.raw_visit(source, at, reading, next);
        }
        let steps = &self.0.step;
        steps.visit_at(&steps.tokens, source, at, reading, next)
    }

    #[inline]
    fn raw_only<'a>(&self, source: &'a Value, _: Live<'a, Self>) -> Option<&'a Value> {
        self.0.step.get(source)
    }

    fn raw_path(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.raw_path(f)
    }
}

#[diagnostic::do_not_recommend]
impl Setter for Pointer {
    const RAW_CAN_ITERATE_MUT: bool = true;

    #[inline]
    fn raw_modify<E, const N: usize>(
        &self,
        source: &mut Value,
        at: Trail<'_, N>,
        rest: Rest<'_, Value>,
        next: &mut impl Sink<Value, E, N>,
    ) -> Result<(), E> {
        if const { N == 0 } {
            return self.0.raw_modify(source, at, rest, next);
        }
        let steps = &self.0.step;
        steps.write_at(&steps.tokens, source, at, next)
    }

    fn raw_reach(
        &self,
        source: &mut Value,
        way: Way<'_>,
        _: Rest<'_, Value>,
        next: Reach<'_, Value>,
    ) {
        let tokens = &self.0.step.tokens;
        let way = follow(tokens, source, way).map(|(_, way)| way);
        if let (Some(way), Some(focus)) = (way, walk_mut(tokens, source)) {
            next(focus, way);
        }
    }

    #[inline]
    fn raw_only_mut<'a, M: Miss>(
        &self,
        source: &'a mut Value,
        rest: Rest<'_, Value, M>,
        _: Live<'a, Self>,
    ) -> Result<&'a mut Value, M> {
        self.0.raw_only_mut(source, rest, PhantomData)
    }
}

#[diagnostic::do_not_recommend]
impl RemoveAll for Pointer {
    fn raw_remove_where<const ORDERED: bool>(
        &self,
        source: &mut Value,
        way: Way<'_>,
        selection: &impl Selection<Value>,
    ) -> usize {
        let Some((last, parents)) = self.0.step.tokens.split_last().filter(|_| ORDERED) else {
            return self.0.raw_remove_where::<ORDERED>(source, way, selection);
        };
        let is_due = follow(parents, source, way).is_some_and(|(parent, way)| {
            let loses = || HoldsSelected(self, selection).includes(source);
            last.leave(parent, way).is_some_and(|way| {
                way.admits(
                    Span::of(parent),
                    parent.is_array(),
                    parent.is_array(),
                    &loses,
                )
            })
        });
        if is_due {
            self.0.raw_remove_where::<false>(source, way, selection)
        } else {
            0
        }
    }
}

macro_rules! as_the_steps {
    ($($kind:ident),*) => {
        forward!($(impl[] $kind for Pointer, |this| &this.0;)*);
    };
}

as_the_steps!(
    Fold,
    Traversal,
    AffineFold,
    AffineSetter,
    Affine,
    Remove,
    CanMove,
    CanFill,
    TryInsert
);
