//! Turns a variant's format string and arguments into the code that writes them.

use super::arguments::{Arguments, field_named};
use super::bounds::Bounds;
use super::model::{Model, Variant, binding};
use super::template::{self, Piece};
use crate::base::item::{self, Field};
use crate::base::mistakes::{Mistakes, list};
use crate::base::tokens::{is_identifier, moved, ours};
use crate::base::types;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{LitStr, Type};

/// Types that are surely not paths, so that showing them needs no method lookup.
const PLAIN: [&str; 18] = [
    "String", "str", "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize",
    "u8", "u16", "u32", "u64", "u128", "usize",
];

pub(super) struct Writer<'w, 'a> {
    pub(super) model: &'w Model<'a>,
    pub(super) bounds: Bounds<'a>,
    /// Whether any message calls `Shown`.
    pub(super) shows: bool,
    pub(super) mistakes: &'w mut Mistakes,
}

/// One message, while it is rewritten.
struct Draft<'d, 'a> {
    variant: &'d Variant<'a>,
    span: Span,
    arguments: Arguments,
    template: String,
    /// How many placeholders take the next argument.
    implicit: usize,
    /// The names of the arguments that we add, and their code.
    added: Vec<String>,
    code: TokenStream,
    used: Vec<&'d Field<'a>>,
}

impl<'a> Writer<'_, 'a> {
    /// The variant's match arm, or `None` after a mistake.
    pub(super) fn arm(
        &mut self,
        variant: &Variant<'a>,
        prefix: &str,
        literal: &LitStr,
        arguments: &TokenStream,
    ) -> Option<TokenStream> {
        let (text, span, fields) = (literal.value(), literal.span(), &variant.case.fields);
        let pieces = template::parse(&text);
        if let (Ok(pieces), true) = (&pieces, arguments.is_empty()) {
            if let Some(arm) = self.short_arm(variant, prefix, pieces, ours(span)) {
                return Some(arm);
            }
        }
        let before = self.mistakes.count();
        let mut draft = Draft {
            variant,
            span,
            arguments: Arguments::read(arguments, fields),
            template: template::escape(prefix),
            implicit: 0,
            added: Vec::new(),
            code: TokenStream::new(),
            used: if arguments.is_empty() {
                Vec::new()
            } else {
                fields.iter().collect()
            },
        };
        for (name, span) in &draft.arguments.unknown {
            self.mistakes.at(*span, no_field(variant, name));
        }
        match pieces {
            Ok(pieces) => pieces
                .iter()
                .for_each(|piece| self.piece(&mut draft, piece)),
            Err(message) => self.mistakes.at(span, message),
        }
        let given = draft.arguments.positional + draft.arguments.named.len();
        if draft.implicit > given {
            let message = format!(
                "`{{}}` takes the next argument, and this message is {} short; name a field, as in \
                 `{{0}}` or `{{name}}`, or add an argument after the string",
                draft.implicit - given
            );
            self.mistakes.at(span, message);
        }
        (self.mistakes.count() == before).then(|| draft.finish())
    }

    /// The arm for a message whose placeholders are a few fields, each with `{}` or `{:?}`.
    fn short_arm(
        &mut self,
        variant: &Variant<'a>,
        prefix: &str,
        pieces: &[Piece<'_>],
        span: Span,
    ) -> Option<TokenStream> {
        let (mut texts, values) =
            template::plain(pieces).filter(|(_, values)| values.len() <= 3)?;
        texts[0].insert_str(0, prefix);
        let fields = values
            .iter()
            .map(|(name, _)| field_named(&variant.case.fields, name));
        let fields: Vec<_> = fields.collect::<Option<_>>()?;
        let (runtime, first) = (&self.model.runtime, &texts[0]);
        let pattern = variant.pattern(
            variant
                .case
                .fields
                .iter()
                .filter(|field| fields.iter().any(|used| used.index == field.index)),
        );
        if fields.is_empty() {
            return Some(quote!(#pattern => __f.write_str(#first),));
        }
        let mut rest = TokenStream::new();
        for ((field, (_, shown_by)), after) in fields.iter().zip(values).zip(&texts[1..]) {
            let value = binding(field, span);
            rest.extend(if self.needs_lookup(field, shown_by) {
                quote_spanned!(span=> &(*#value).__shown(), #after,)
            } else if shown_by == "Debug" {
                let runtime = moved(runtime, span);
                quote_spanned!(span=> &#runtime::__private::Debugged(#value), #after,)
            } else {
                quote!(#value, #after,)
            });
        }
        let write = Ident::new(["write1", "write2", "write3"][fields.len() - 1], span);
        Some(quote!(#pattern => #runtime::__private::#write(__f, #first, #rest),))
    }

    /// Notes the bound that showing the field needs, and says whether it may be a path.
    fn needs_lookup(&mut self, field: &Field<'_>, shown_by: &str) -> bool {
        let is_generic = self.bounds.format(field.ty, shown_by);
        let needed = shown_by == "Display" && !is_generic && !is_plain(field.ty);
        self.shows |= needed;
        needed
    }

    fn piece(&mut self, draft: &mut Draft<'_, 'a>, piece: &Piece<'_>) {
        let (name, shown_by) = match *piece {
            Piece::Verbatim(text) => return draft.template.push_str(text),
            Piece::Text(text) => return draft.template.push_str(&template::escape(text)),
            Piece::Value(name, shown_by) => {
                draft.template.push('{');
                (name, Some(shown_by))
            }
            Piece::Count(name) => (name, None),
        };
        match self.argument(draft, name, shown_by) {
            Ok(Some(ours)) => draft.template.push_str(&ours),
            Ok(None) => draft.template.push_str(name),
            Err(message) => self.mistakes.at(draft.span, message),
        }
    }

    /// Finds what `name` means. It gives the name of the argument added for it, if one is needed.
    fn argument(
        &mut self,
        draft: &mut Draft<'_, 'a>,
        name: &str,
        shown_by: Option<&'static str>,
    ) -> Result<Option<String>, String> {
        let (variant, arguments) = (draft.variant, &draft.arguments);
        if name.is_empty() {
            draft.implicit += 1;
            return Ok(None);
        }
        if arguments.named.iter().any(|named| named == name) {
            return Ok(None);
        }
        let index = name.parse::<usize>().ok();
        let is_tuple = variant
            .case
            .fields
            .first()
            .is_some_and(|field| field.ident.is_none());
        if index.is_some() && is_tuple && arguments.positional > 0 && shown_by.is_some() {
            return Err(format!(
                "`{{{name}}}` could be a field or an argument; give the arguments names, as in `\"{{0}} {{max}}\", max = ..`"
            ));
        }
        let counts_arguments = index.is_some() && arguments.positional > 0;
        if let Some(field) = field_named(&variant.case.fields, name).filter(|_| !counts_arguments) {
            return Ok(Some(self.field(draft, field, shown_by)));
        }
        match index {
            Some(index) if index < arguments.positional + arguments.named.len() => Ok(None),
            None if name == "self" => {
                if shown_by == Some("Debug") {
                    self.bounds.of_self(quote!(::core::fmt::Debug));
                }
                Ok(None)
            }
            None if self.is_constant(name) => Ok(None),
            None if is_identifier(name)
                && syn::parse_str::<Ident>(name).is_ok()
                && name != "gen" =>
            {
                Ok(Some(draft.outer_name(name, shown_by)))
            }
            _ => Err(no_field(variant, name)),
        }
    }

    /// Whether `name` is left to `format_args!`, which finds it in scope.
    fn is_constant(&self, name: &str) -> bool {
        let is_upper = name.contains(char::is_uppercase) && !name.contains(char::is_lowercase);
        is_upper
            || self
                .model
                .input
                .generics
                .const_params()
                .any(|param| param.ident == name)
    }

    fn field<'d>(
        &mut self,
        draft: &mut Draft<'d, 'a>,
        field: &'d Field<'a>,
        shown_by: Option<&'static str>,
    ) -> String {
        if !draft.used.iter().any(|used| used.index == field.index) {
            draft.used.push(field);
        }
        let span = ours(draft.span);
        let value = binding(field, span);
        let may_be_unsized =
            !item::is_enum(self.model.input) && field.index + 1 == draft.variant.case.fields.len();
        match shown_by {
            Some(name) if self.needs_lookup(field, name) => draft.add(
                format!("{value}_shown"),
                || quote_spanned!(span=> (*#value).__shown()),
            ),
            // `format_args!` cannot take an unsized value. A reference shows the same, but for `{:p}`.
            Some(name) if may_be_unsized && name != "Pointer" => {
                draft.add(format!("{value}_ref"), || quote!(#value))
            }
            _ => draft.add(value.to_string(), || quote_spanned!(span=> *#value)),
        }
    }
}

impl Draft<'_, '_> {
    fn add(&mut self, name: String, value: impl FnOnce() -> TokenStream) -> String {
        if !self.added.contains(&name) {
            let (ident, value) = (Ident::new(&name, Span::call_site()), value());
            self.code.extend(quote!(#ident = #value,));
            self.added.push(name.clone());
        }
        name
    }

    /// Adds an argument for a name that is no field. That is a typo, unless the module has an item
    /// of that name, which only rustc can tell. So the module's items are imported over a stand-in,
    /// and the stand-in's error lists the fields.
    fn outer_name(&mut self, name: &str, shown_by: Option<&str>) -> String {
        let span = ours(self.span);
        let (ident, message) = (Ident::new(name, span), no_field(self.variant, name));
        let (output, known) = match shown_by.map(|name| Ident::new(name, span)) {
            Some(shown_by) => (
                quote!(&dyn ::core::fmt::#shown_by),
                quote!(impl<__T: ::core::fmt::#shown_by> __Known for __T),
            ),
            None => (
                quote!(&::core::primitive::usize),
                quote!(impl __Known for ::core::primitive::usize),
            ),
        };
        self.add(format!("__{name}_{}", shown_by.unwrap_or("count")), || {
            quote_spanned! {span=> {
                #[diagnostic::on_unimplemented(message = #message, label = "unknown name in this message")]
                trait __Known { fn get(&self) -> #output; }
                #[diagnostic::do_not_recommend]
                #known { fn get(&self) -> #output { self } }
                struct __Unknown;
                const #ident: __Unknown = __Unknown;
                { use self::*; __Known::get(&#ident) }
            }}
        })
    }

    fn finish(self) -> TokenStream {
        let pattern = self.variant.pattern(self.used);
        let mut template = Literal::string(&self.template);
        template.set_span(ours(self.span));
        let (given, added) = (self.arguments.tokens, self.code);
        let write = quote!(__f.write_fmt(::core::format_args!(#template, #given #added)));
        if self.arguments.locals.is_empty() {
            return quote!(#pattern => #write,);
        }
        let locals = self.arguments.locals.iter().map(|(local, index)| {
            let value = binding(&self.variant.case.fields[*index], Span::call_site());
            quote!(let #local = #value; let _ = #local;)
        });
        quote!(#pattern => { #(#locals)* #write })
    }
}

fn is_plain(ty: &Type) -> bool {
    match types::bare(ty) {
        Type::Reference(reference) => is_plain(&reference.elem),
        _ => types::last_segment(ty).is_some_and(|last| PLAIN.contains(&&*last.ident.to_string())),
    }
}

fn no_field(variant: &Variant<'_>, name: &str) -> String {
    let (owner, fields) = (variant.case.ident, &variant.case.fields);
    let existing = match list(fields.iter().map(Field::name), "and") {
        _ if fields.is_empty() => "it has no fields".to_owned(),
        one if fields.len() == 1 => format!("its only field is {one}"),
        all => format!("its fields are {all}"),
    };
    format!("`{owner}` has no field `{name}`; {existing}")
}
