//! Writes one error type, the items around it, and a `run` that shows each of its variants.

use crate::dice::Dice;
use crate::fields::{Field, KINDS, NAMES};
use crate::message;

pub struct Definition {
    /// One line.
    pub source: String,
    /// Whether it uses something that `docs/from-thiserror.md` says compiles only here.
    pub extends: bool,
}

/// Each parameter: what shows that a field uses it, its declaration, and its name and argument.
const PARAMETERS: [(&str, &str, &str, &str); 5] = [
    ("'a", "'a", "'a", "'static"),
    ("T", "T", "T", "u8"),
    ("S", "S", "S", "crate::Leaf"),
    (
        "I",
        "I: Iterator<Item: std::fmt::Debug>",
        "I",
        "std::ops::Range<u8>",
    ),
    ("N", "const N: usize", "N", "2"),
];

pub struct Draft<'d> {
    pub dice: &'d mut Dice,
    pub extends: bool,
    pub is_enum: bool,
    pub is_generic: bool,
    /// The names of the constants and statics in scope.
    pub items: Vec<String>,
    functions: Vec<&'static str>,
    /// Items in the module, and in the function that holds the type.
    scopes: [String; 2],
    /// Under a `macro_rules!`, the fragments that its caller passes.
    passed: Option<Vec<(&'static str, String)>>,
    /// The names of the fields that the macro's caller gives.
    passed_names: Vec<String>,
}

struct Variant {
    fields: Vec<Field>,
    is_named: bool,
}

impl Definition {
    pub fn new(dice: &mut Dice) -> Self {
        let is_enum = dice.one_in(2);
        let count = if is_enum { 1 + dice.below(3) } else { 1 };
        let variants: Vec<_> = (0..count).map(|_| Variant::new(dice)).collect();
        let fields = || variants.iter().flat_map(|variant| &variant.fields);
        let parameters = PARAMETERS.iter().filter(|(mark, ..)| {
            let words = |ty: &'static str| ty.split(|ch: char| !ch.is_alphabetic() && ch != '\'');
            fields().any(|field| words(field.kind.ty).any(|word| word == *mark))
        });
        let list = |part: fn(&(&str, &'static str, &'static str, &'static str)) -> &'static str| {
            parameters.clone().map(part).collect::<Vec<_>>().join(", ")
        };
        let (declared, names, arguments) = (list(|p| p.1), list(|p| p.2), list(|p| p.3));
        let mut draft = Draft {
            extends: false,
            is_enum,
            is_generic: !names.is_empty(),
            items: Vec::new(),
            functions: Vec::new(),
            scopes: Default::default(),
            passed: dice.one_in(3).then(Vec::new),
            passed_names: fields()
                .filter(|field| field.is_named() && dice.one_in(2))
                .map(|field| field.member.clone())
                .collect(),
            dice,
        };

        let default = (is_enum && draft.dice.one_in(6)).then_some("#[error(\"default\")]");
        let (mut body, mut values) = (String::new(), Vec::new());
        for (index, variant) in variants.iter().enumerate() {
            let (attribute, fields, from) = variant.write(&mut draft, default.is_some());
            let path = if is_enum {
                body += &format!("{attribute} V{index} {fields}, ");
                format!("Made::V{index}")
            } else {
                let end = if variant.is_named { "" } else { ";" };
                body = format!("{attribute} VISIBILITY struct E<{declared}> {fields}{end}");
                "Made".to_owned()
            };
            let field = |field: &Field| format!("{}: {},", field.member, field.kind.value);
            let fields: String = variant.fields.iter().map(field).collect();
            values.push(format!("crate::observe(&{path} {{ {fields} }})"));
            if let Some(Field { kind, .. }) = from.filter(|from| !from.kind.ty.contains("Option")) {
                let ty = kind.ty.replace("'a", "'static");
                values.push(format!(
                    "{{ #[allow(dead_code)] type S = crate::Leaf; let source: {ty} = {}; \
                     crate::observe(&Made::from(source)) }}",
                    kind.value
                ));
            }
        }
        if is_enum {
            let default = default.unwrap_or_default();
            body = format!("{default} VISIBILITY enum E<{declared}> {{ {body} }}");
        }
        let item = format!("#[derive(Debug, crate::Derive)] {body}")
            .replace("SELF", &format!("E<{names}>"))
            .replace("VISIBILITY", draft.dice.pick(&["", "pub(crate)"]));

        // thiserror binds every field by its name, which a constant of that name prevents.
        let is_item = |name: &str| draft.items.iter().any(|item| item == name);
        draft.extends |= fields().any(|field| is_item(&field.member));
        draft.extends |= draft.is_generic && fields().any(|field| field.kind.ty.contains("Self"));
        let (item, [outer, inner]) = (draft.in_macro(item), draft.scopes);
        let source = format!(
            "{outer} pub fn run() -> Vec<String> {{ {inner} {item} type Made = E<{arguments}>; #[allow(deprecated)] let all = vec![{}]; all }}",
            values.join(", ")
        );
        Self {
            source,
            extends: draft.extends,
        }
    }
}

impl Variant {
    fn new(dice: &mut Dice) -> Self {
        let is_named = dice.one_in(2);
        let mut names = NAMES.to_vec();
        let mut fields = Vec::new();
        for index in 0..dice.pick(&[0, 1, 1, 1, 2, 2, 3, 4]) {
            let name = names.remove(dice.below(names.len()));
            let kind = match dice.below(3) {
                _ if is_named && name == "source" => loop {
                    let kind = &KINDS[dice.below(KINDS.len())];
                    if kind.is_error || dice.one_in(20) {
                        break kind;
                    }
                },
                0 => &KINDS[dice.below(2)],
                _ => &KINDS[dice.below(KINDS.len())],
            };
            let member = if is_named {
                name.to_owned()
            } else {
                index.to_string()
            };
            fields.push(Field { member, kind });
        }
        Self { fields, is_named }
    }

    /// Its `#[error]`, its fields, and the field with `#[from]`.
    fn write(&self, draft: &mut Draft, has_default: bool) -> (String, String, Option<&Field>) {
        let only = self.fields.first().filter(|_| self.fields.len() == 1);
        let message = match (draft.dice.below(12), only) {
            (0..=4, Some(only)) if only.kind.is_error => "transparent".to_owned(),
            (0, Some(_)) if !draft.is_generic => "fmt = crate::one".to_owned(),
            (0, None) if self.fields.is_empty() => "fmt = crate::none".to_owned(),
            _ => String::new(),
        };
        let is_transparent = message == "transparent";
        let attribute = if has_default && draft.dice.one_in(2) {
            String::new()
        } else if message.is_empty() {
            format!("#[error({})]", message::write(draft, &self.fields))
        } else {
            format!("#[error({message})]")
        };

        let (mut list, mut from, mut has_source) = (String::new(), None, false);
        for field in &self.fields {
            let is_free = field.kind.is_error && !has_source;
            if draft.dice.one_in(150) {
                list += draft.dice.pick(&["#[from] ", "#[source] "]);
            } else if is_free && only.is_some() && draft.dice.one_in(2) {
                list += "#[from] ";
                from = Some(field);
            } else if is_free && !is_transparent && draft.dice.one_in(2) {
                list += "#[source] ";
                has_source = true;
            }
            if draft.dice.one_in(25) {
                list += "#[deprecated] ";
            }
            if self.is_named {
                list += &format!("{}: ", draft.member(&field.member));
            }
            list += &(draft.maybe_pass("ty", field.kind.ty.to_owned()) + ", ");
        }
        let list = if self.is_named {
            format!("{{ {list} }}")
        } else if list.is_empty() && draft.dice.one_in(2) {
            list
        } else {
            format!("({list})")
        };
        (attribute, list, from)
    }
}

impl Draft<'_> {
    /// Declares a `usize` in the module, in the function, or in both with different values.
    pub fn declare_item(&mut self, name: &str) {
        if self.items.iter().any(|item| item == name) || self.functions.contains(&name) {
            return;
        }
        self.items.push(name.to_owned());
        for scope in self.dice.pick(&[&[0][..], &[1], &[0, 1]]) {
            let keyword = self.dice.pick(&["const", "static"]);
            self.scopes[*scope] += &format!(
                "#[allow(non_upper_case_globals, dead_code)] {keyword} {name}: usize = {}; ",
                scope + 7
            );
        }
    }

    pub fn declare_function(&mut self, name: &'static str) {
        if !self.items.iter().any(|item| item == name) && !self.functions.contains(&name) {
            self.functions.push(name);
            self.scopes[self.dice.below(2)] +=
                &format!("#[allow(dead_code)] fn {name}<X>(_: X) -> u8 {{ 77 }} ");
        }
    }

    fn pass(&mut self, fragment: &'static str, text: String) -> String {
        let Some(passed) = &mut self.passed else {
            return text;
        };
        // thiserror refuses many mixtures of the macro's tokens and its caller's.
        self.extends = true;
        passed.push((fragment, text));
        format!("$p{}", passed.len() - 1)
    }

    /// Under a macro, `text` sometimes comes from its caller, and so has other hygiene.
    pub fn maybe_pass(&mut self, fragment: &'static str, text: String) -> String {
        if self.passed.is_none() || text.contains("SELF") || !self.dice.one_in(3) {
            return text;
        }
        self.pass(fragment, text)
    }

    pub fn maybe_pass_argument(&mut self, text: String) -> String {
        if text.contains(['$', '.']) {
            return text;
        }
        self.maybe_pass("expr", text)
    }

    /// A field's name or index, from the side of the macro that declares it, as a rule.
    pub fn member(&mut self, member: &str) -> String {
        let strays = self.passed.is_some() && self.dice.one_in(12);
        let is_passed = self.passed_names.iter().any(|name| name == member);
        if is_passed == strays {
            return member.to_owned();
        }
        self.pass("tt", member.to_owned())
    }

    fn in_macro(&self, item: String) -> String {
        let Some(passed) = &self.passed else {
            return item;
        };
        let (mut matcher, mut call) = (String::new(), String::new());
        for (index, (fragment, text)) in passed.iter().enumerate() {
            matcher += &format!("[$p{index}:{fragment}]");
            call += &format!("[{text}]");
        }
        format!("macro_rules! define {{ ({matcher}) => {{ {item} }}; }} define!({call});")
    }
}
