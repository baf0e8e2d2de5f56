//! Writes a format string and its arguments.

use crate::definition::Draft;
use crate::fields::{Field, NAMES};

/// Arguments that use no field. A `~` is one of the shared names.
const FREE: &[&str] = &[
    "4usize",
    "\"a, b = c\"",
    "&1u8 as &dyn crate::Tagged<u8, Tag = u8>",
    "<crate::Second<(), u8>>::MAX",
    "1 < 2",
    "2 > 1",
    "std::collections::HashMap::<u8, u8>::new().len()",
    "{ let ~ = 2; ~ }",
    "{ let ~ = 2; 3 }",
    "{ let mut ~ = 2; ~ }",
    "crate::second::<(), u8>((1))",
    "crate::old()",
    "std::error::Error::description(&crate::Leaf).len()",
    "{ use std::error::Error; crate::Leaf.description() }",
    "std::mem::size_of::<Self>() > 999",
];

/// Comments that stand round a macro's `$expr` where that is an operand. thiserror computes `1 + 2 * 3`
/// for `$sum * 3`, so to show the right result it gets parentheses in their place.
pub const FRAGMENT_MARKS: [&str; 2] = ["/*(*/", "/*)*/"];

pub struct Message<'m, 'd> {
    draft: &'m mut Draft<'d>,
    fields: &'m [Field],
    positional: Vec<String>,
    named: Vec<(&'static str, String)>,
    /// The index of the argument that `{}` would take.
    next: usize,
    /// Whether arguments are passed by position.
    by_position: bool,
}

/// What goes inside `#[error(..)]`.
pub fn write(draft: &mut Draft, fields: &[Field]) -> String {
    let mut message = Message {
        by_position: draft.dice.one_in(3),
        draft,
        fields,
        positional: Vec::new(),
        named: Vec::new(),
        next: 0,
    };
    let mut text = String::new();
    for _ in 0..message.draft.dice.below(5) {
        text += message
            .draft
            .dice
            .pick(&["", " ", "a ", "{{", "}}", "é\\n", "$"]);
        text += &message.placeholder();
    }
    let Message {
        draft,
        mut positional,
        named,
        ..
    } = message;
    let fragment = draft.dice.pick(&["literal", "expr", "tt"]);
    positional.insert(0, draft.maybe_pass(fragment, format!("\"{text}\"")));
    for (name, value) in named {
        positional.push(format!("{name} = {value}"));
    }
    positional.join(", ") + draft.dice.pick(&["", "", ","])
}

impl<'m> Message<'m, '_> {
    fn field(&mut self) -> Option<&'m Field> {
        let fields = self.fields;
        fields.get(self.draft.dice.below(fields.len().max(1)))
    }

    fn placeholder(&mut self) -> String {
        let dice = &mut self.draft.dice;
        match (dice.below(40), self.field()) {
            (0, _) => {
                let odd = [
                    "{}", "{1}", "{9}", "{", "}", "{n:s}", "{_0}", "{n}", "{:.*}",
                ];
                let odd = self.draft.dice.pick(&odd);
                let first = self.fields.first().filter(|_| odd == "{_0}");
                self.draft.extends |=
                    first.is_some_and(|field| (field.kind.extends)("") || self.draft.is_generic);
                odd.to_owned()
            }
            (1, _) => {
                self.draft.extends |= self.draft.is_generic;
                "{self:?}".to_owned()
            }
            (2..=5, _) => format!("{{{}}}", self.item()),
            (6..=24, Some(field)) if field.is_named() || !self.by_position => {
                let spec = self.draft.dice.pick(field.kind.specs);
                self.draft.extends |= (field.kind.extends)(spec);
                let name = field.member.trim_start_matches("r#");
                self.draft.extends |= self.draft.items.iter().any(|item| item == name);
                format!("{{{name}{}}}", self.counts(spec))
            }
            (_, field) => {
                let value = self.expression(field);
                let name = self.argument(value, true);
                let spec = self.draft.dice.pick(&["", "", ":>4", ":%"]);
                format!("{{{name}{}}}", self.counts(spec))
            }
        }
    }

    /// The name of a `usize` item, which is declared if need be.
    fn item(&mut self) -> &'static str {
        let name = self.draft.dice.pick(&["limit", "w", "WIDE", "Mixed"]);
        self.draft.declare_item(name);
        name
    }

    /// Adds an argument, and says how a placeholder refers to it.
    fn argument(&mut self, value: String, may_be_next: bool) -> String {
        let value = self.draft.maybe_pass_argument(value);
        if self.by_position {
            self.positional.push(value);
            let index = (self.positional.len() - 1).to_string();
            let is_tuple = self.fields.first().is_some_and(|field| !field.is_named());
            let is_due = may_be_next && self.next + 1 == self.positional.len();
            let is_next = is_due && (is_tuple || self.draft.dice.one_in(2));
            self.next += usize::from(is_next);
            return if is_next { String::new() } else { index };
        }
        // An argument in a pointer's place would print an address, which differs from run to run.
        let is_pointer = |field: &Field| field.kind.specs.contains(&":p");
        let unused = |name: &&str| {
            let mut pointers = self.fields.iter().filter(|field| is_pointer(field));
            self.named.iter().all(|(taken, _)| taken != name)
                && pointers.all(|field| field.member != *name)
        };
        let names: Vec<_> = ["a", "b", "c", "d", "e", "g", "h", "i", "j", "k", "l", "m"]
            .into_iter()
            .filter(unused)
            .take(2)
            .chain(["n", "r#type"].into_iter().filter(unused))
            .collect();
        let name = self.draft.dice.pick(&names);
        self.named.push((name, value));
        if !may_be_next && self.draft.dice.one_in(2) {
            return (self.named.len() - 1).to_string();
        }
        name.trim_start_matches("r#").to_owned()
    }

    /// Fills each `%` of a spec with a width or precision.
    fn counts(&mut self, spec: &str) -> String {
        let mut spec = spec.to_owned();
        while spec.contains('%') {
            let count = self.fields.iter().find(|field| field.kind.ty == "usize");
            let count = match (self.draft.dice.below(5), count) {
                (0, _) => "3".to_owned(),
                (1, _) => format!("{}$", self.item()),
                (2 | 3, Some(field)) if field.is_named() => {
                    format!("{}$", field.member.trim_start_matches("r#"))
                }
                (2, Some(field)) => format!("_{}$", field.member),
                (3, Some(field)) => {
                    self.draft.extends = true;
                    format!("{}$", field.member)
                }
                _ => format!("{}$", self.argument("6usize".to_owned(), false)),
            };
            spec = spec.replacen('%', &count, 1);
        }
        spec
    }

    fn expression(&mut self, field: Option<&Field>) -> String {
        let local = self.draft.dice.pick(&NAMES[..4]);
        let Some(field) = field.filter(|_| !self.draft.dice.one_in(5)) else {
            if self.draft.dice.one_in(6) {
                let sum = self.draft.maybe_pass("expr", "1 + 2".to_owned());
                let [open, close] = FRAGMENT_MARKS;
                return match sum.starts_with('$') {
                    true => format!("{open}{sum}{close} * 3"),
                    false => format!("{sum} * 3"),
                };
            }
            return self.draft.dice.pick(FREE).replace('~', local);
        };
        let member = self.draft.member(&field.member);
        let reached = match self.draft.dice.below(6) {
            0 if field.is_named() => member,
            0 => format!("_{}", field.member),
            1 if !self.draft.is_enum => format!("(&self.{member})"),
            _ => format!(".{member}"),
        };
        if self.draft.dice.one_in(8) {
            self.draft.declare_function(local);
            return format!("{local}({reached})");
        }
        let expression = self.draft.dice.pick(field.kind.uses);
        expression.replace('~', local).replace('@', &reached)
    }
}
