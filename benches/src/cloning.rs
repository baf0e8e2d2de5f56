//! The textbook affine: two boxed closures, of which the setter returns a changed copy.

use crate::case::{Case, cases};
use crate::data::config::{Config, Server, Tls};
use std::rc::Rc;

type Get<S, F> = Rc<dyn Fn(&S) -> Option<F>>;
type Set<S, F> = Rc<dyn Fn(&S, F) -> S>;

struct Affine<S, F> {
    get: Get<S, F>,
    set: Set<S, F>,
}

impl<S: Clone + 'static, M: 'static> Affine<S, M> {
    fn then<F: 'static>(self, next: Affine<M, F>) -> Affine<S, F> {
        let outer = Rc::clone(&self.get);
        Affine {
            get: Rc::new(move |source| (next.get)(&outer(source)?)),
            set: Rc::new(move |source, focus| match (self.get)(source) {
                Some(middle) => (self.set)(source, (next.set)(&middle, focus)),
                None => source.clone(),
            }),
        }
    }
}

macro_rules! optional {
    ($source:ident.$field:ident) => {
        Affine {
            get: Rc::new(|source: &$source| source.$field.clone()),
            set: Rc::new(|source: &$source, focus| $source {
                $field: Some(focus),
                ..source.clone()
            }),
        }
    };
}

thread_local! {
    static DAYS: Affine<Config, u64> = optional!(Config.backup).then(optional!(Server.tls)).then(optional!(Tls.days));
}

pub fn cases() -> Vec<Case> {
    cases! { "cloning closures";
        "preview" => |w| DAYS.with(|days| (days.get)(&w.config).unwrap_or(0)),
        "set" => |w| DAYS.with(|days| {
            w.config = (days.set)(&w.config, 90);
        }),
        "modify" => |w| DAYS.with(|days| {
            if let Some(n) = (days.get)(&w.config) {
                w.config = (days.set)(&w.config, n + 1);
            }
        }),
    }
}
