//! Parses lists of options, such as `#[optic(skip, rename = "x")]`.

use super::lists::{joined, stream};
use super::mistakes::{Mistakes, list};
use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{Attribute, LitStr, Meta, Path, Token, Type};

/// An option, as its error messages write it: `name`, `name = "text"`, `name = path` or
/// `name(Type, ..)`. The spelling also says how it is parsed.
pub(crate) type Spelling = &'static str;

enum Value {
    Flag,
    Text(LitStr),
    Path(Path),
    Types(Vec<Type>),
}

/// The options on one type, variant or field.
#[derive(Default)]
pub(crate) struct Options(Vec<(Ident, Value)>);

/// An attribute's options.
pub(crate) struct Grammar {
    pub(crate) attribute: &'static str,
    /// Each option, and the places where it may stand.
    pub(crate) options: &'static [(Spelling, &'static [&'static str])],
}

fn name_of(spelling: Spelling) -> &'static str {
    spelling.split([' ', '(']).next().unwrap_or(spelling)
}

impl Grammar {
    /// Reads this grammar's attributes among `attrs`, which stand on `place`.
    pub(crate) fn parse(
        &self,
        attrs: &[Attribute],
        place: &str,
        mistakes: &mut Mistakes,
    ) -> Options {
        let mut options = Options::default();
        for attr in attrs {
            if attr.path().is_ident(self.attribute) {
                self.parse_into(&mut options, attr, place, mistakes);
            }
        }
        options
    }

    pub(crate) fn parse_into(
        &self,
        options: &mut Options,
        attr: &Attribute,
        place: &str,
        mistakes: &mut Mistakes,
    ) {
        let Meta::List(meta) = &attr.meta else {
            let (attribute, valid) = (self.attribute, self.valid_on(place));
            return mistakes.on(attr, format!("write `#[{attribute}(..)]`; {valid}"));
        };
        let tokens: Vec<TokenTree> = meta.tokens.clone().into_iter().collect();
        let is_comma =
            |token: &TokenTree| matches!(token, TokenTree::Punct(p) if p.as_char() == ',');
        for option in tokens.split(is_comma) {
            self.parse_one(options, option, place, mistakes);
        }
    }

    /// Reads the tokens between two commas.
    pub(crate) fn parse_one(
        &self,
        options: &mut Options,
        option: &[TokenTree],
        place: &str,
        mistakes: &mut Mistakes,
    ) {
        if let Some((name, rest)) = option.split_first() {
            match self.option(options, name, rest, place) {
                Ok(option) => options.0.push(option),
                Err(message) => {
                    mistakes.on(option.iter().cloned().collect::<TokenStream>(), message);
                }
            }
        }
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.options
            .iter()
            .any(|(spelling, _)| name_of(spelling) == name)
    }

    fn option(
        &self,
        earlier: &Options,
        name: &TokenTree,
        rest: &[TokenTree],
        place: &str,
    ) -> Result<(Ident, Value), String> {
        let text = name.to_string();
        let known = self
            .options
            .iter()
            .find(|(spelling, _)| name_of(spelling) == text);
        let Some(&(spelling, places)) = known else {
            return Err(format!("unknown option `{text}`; {}", self.valid_on(place)));
        };
        if !places.contains(&place) {
            return Err(format!(
                "`{text}` does not go on {place}; put it on {}",
                joined(places, " or ")
            ));
        }
        if earlier.get(&text).is_some() {
            return Err(format!("`{text}` is given twice; remove one"));
        }
        let parser = |input: ParseStream<'_>| value(&spelling[text.len()..], input);
        match parser.parse2(stream(rest)) {
            Ok(value) => Ok((Ident::new(&text, name.span()), value)),
            Err(_) => Err(format!("write this option as `{spelling}`")),
        }
    }

    pub(crate) fn valid_on(&self, place: &str) -> String {
        let mut here = Vec::new();
        for (spelling, places) in self.options {
            if places.contains(&place) {
                here.push(spelling);
            }
        }
        match list(here, "or") {
            valid if valid.is_empty() => format!("`#[{}]` does not go on {place}", self.attribute),
            valid => format!("on {place}, `#[{}]` takes {valid}", self.attribute),
        }
    }
}

fn value(shape: &str, input: ParseStream<'_>) -> syn::Result<Value> {
    if shape.is_empty() {
        return Ok(Value::Flag);
    }
    if shape.starts_with('(') {
        let content;
        syn::parenthesized!(content in input);
        let types = Punctuated::<Type, Token![,]>::parse_terminated(&content)?;
        if types.is_empty() {
            return Err(input.error("no types"));
        }
        return Ok(Value::Types(types.into_iter().collect()));
    }
    input.parse::<Token![=]>()?;
    if shape.ends_with('"') {
        input.parse().map(Value::Text)
    } else if input.peek(LitStr) {
        input
            .parse::<LitStr>()?
            .parse_with(Path::parse_mod_style)
            .map(Value::Path)
    } else {
        Path::parse_mod_style(input).map(Value::Path)
    }
}

impl Options {
    fn get(&self, name: &str) -> Option<&(Ident, Value)> {
        self.0.iter().find(|(ident, _)| ident == name)
    }

    /// The option's name as the user wrote it, if it is there.
    pub(crate) fn flag(&self, name: &str) -> Option<&Ident> {
        self.get(name).map(|(ident, _)| ident)
    }

    pub(crate) fn text(&self, name: &str) -> Option<&LitStr> {
        match self.get(name)? {
            (_, Value::Text(text)) => Some(text),
            _ => None,
        }
    }

    pub(crate) fn path(&self, name: &str) -> Option<&Path> {
        match self.get(name)? {
            (_, Value::Path(path)) => Some(path),
            _ => None,
        }
    }

    pub(crate) fn types(&self, name: &str) -> &[Type] {
        match self.get(name) {
            Some((_, Value::Types(types))) => types,
            _ => &[],
        }
    }
}
