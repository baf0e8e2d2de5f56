//! Splits a format string into text and placeholders, by the grammar of `std::fmt`.

/// A part of a format string.
pub(super) enum Piece<'a> {
    /// Text, with its braces no longer doubled.
    Text(&'a str),
    /// What follows a placeholder's argument: flags, format letters and the `}`.
    Verbatim(&'a str),
    /// The start of a placeholder: its argument, and the trait that shows it.
    Value(Argument<'a>, &'static str),
    /// The argument of a width or precision, without its `$`.
    Count(Argument<'a>),
}

pub(super) enum Argument<'a> {
    /// A name or an index. It is empty for the next argument, as in `{}` and `.*`.
    Written(&'a str),
    /// The field with this index, which `resolve` found to be meant.
    Field(usize),
}

const TRAITS: [(&str, &str); 11] = [
    ("", "Display"),
    ("?", "Debug"),
    ("x?", "Debug"),
    ("X?", "Debug"),
    ("x", "LowerHex"),
    ("X", "UpperHex"),
    ("o", "Octal"),
    ("b", "Binary"),
    ("e", "LowerExp"),
    ("E", "UpperExp"),
    ("p", "Pointer"),
];

pub(super) fn parse(mut rest: &str) -> Result<Vec<Piece<'_>>, String> {
    let mut pieces = Vec::new();
    // Bytes, because a macro runs unoptimised and a `char` search is slow there.
    while let Some(at) = rest.bytes().position(|byte| byte == b'{' || byte == b'}') {
        let brace = rest.as_bytes()[at];
        if rest.as_bytes().get(at + 1) == Some(&brace) {
            pieces.push(Piece::Text(&split_off(&mut rest, at + 2)[..=at]));
        } else if brace == b'}' {
            return Err(
                "this message has a `}` that closes nothing; write `}}` for a brace".to_owned(),
            );
        } else {
            pieces.push(Piece::Text(&split_off(&mut rest, at + 1)[..at]));
            placeholder(&mut rest, &mut pieces)?;
        }
    }
    pieces.push(Piece::Text(rest));
    Ok(pieces)
}

/// `text` as it stands in a format string.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for ch in text.chars() {
        escaped.push(ch);
        if matches!(ch, '{' | '}') {
            escaped.push(ch);
        }
    }
    escaped
}

fn split_off<'a>(rest: &mut &'a str, len: usize) -> &'a str {
    let (taken, left) = rest.split_at(len);
    *rest = left;
    taken
}

/// The length of the index or name that `text` starts with.
fn argument_len(text: &str) -> usize {
    let numeric = text.starts_with(|ch: char| ch.is_ascii_digit());
    let ends = |ch: char| match ch {
        '0'..='9' => false,
        _ if numeric => true,
        _ => ch.is_whitespace() || (ch.is_ascii() && !ch.is_alphabetic() && ch != '_'),
    };
    text.find(ends).unwrap_or(text.len())
}

/// Reads from just after a `{` to just after its `}`.
fn placeholder<'a>(rest: &mut &'a str, pieces: &mut Vec<Piece<'a>>) -> Result<(), String> {
    let whole = *rest;
    let argument = split_off(rest, argument_len(rest));
    let mut spec = Vec::new();
    let mut kind = "";
    *rest = rest.trim_start();
    if rest.starts_with(':') {
        spec.push(Piece::Verbatim(split_off(rest, flags_len(rest))));
        count(rest, &mut spec);
        if rest.starts_with(".*") {
            spec.extend([
                Piece::Verbatim(split_off(rest, 2)),
                Piece::Count(Argument::Written("")),
            ]);
        } else if rest.starts_with('.') {
            spec.push(Piece::Verbatim(split_off(rest, 1)));
            count(rest, &mut spec);
        }
        kind = split_off(
            rest,
            rest.find(|ch: char| !ch.is_alphanumeric() && ch != '?')
                .unwrap_or(rest.len()),
        );
        *rest = rest.trim_start();
    }
    if !rest.starts_with('}') {
        return Err(malformed(whole));
    }
    let Some((_, shown_by)) = TRAITS.iter().find(|(letters, _)| *letters == kind) else {
        let valid =
            crate::base::mistakes::list(TRAITS[1..].iter().map(|(letters, _)| letters), "or");
        return Err(format!(
            "`{kind}` is not a format; leave it out, or use {valid}"
        ));
    };
    pieces.push(Piece::Value(Argument::Written(argument), shown_by));
    pieces.append(&mut spec);
    pieces.extend([Piece::Verbatim(kind), Piece::Verbatim(split_off(rest, 1))]);
    Ok(())
}

/// The length of `:`, fill, alignment, sign, `#` and `0`.
fn flags_len(spec: &str) -> usize {
    const ALIGN: [char; 3] = ['<', '^', '>'];
    let rest = &spec[1..];
    let mut after_fill = rest.chars();
    after_fill.next();
    let rest = after_fill
        .as_str()
        .strip_prefix(ALIGN)
        .or(rest.strip_prefix(ALIGN))
        .unwrap_or(rest);
    let rest = rest.strip_prefix(['+', '-']).unwrap_or(rest);
    let rest = rest.strip_prefix('#').unwrap_or(rest);
    let rest = rest
        .strip_prefix('0')
        .filter(|rest| !rest.starts_with('$'))
        .unwrap_or(rest);
    spec.len() - rest.len()
}

fn count<'a>(rest: &mut &'a str, spec: &mut Vec<Piece<'a>>) {
    let len = argument_len(rest);
    if len > 0 && rest[len..].starts_with('$') {
        spec.extend([
            Piece::Count(Argument::Written(split_off(rest, len))),
            Piece::Verbatim(split_off(rest, 1)),
        ]);
    } else if rest.starts_with(|ch: char| ch.is_ascii_digit()) {
        spec.push(Piece::Verbatim(split_off(rest, len)));
    }
}

fn malformed(after_brace: &str) -> String {
    let Some((inside, _)) = after_brace.split_once('}') else {
        return "this message has a `{` that is never closed; write `{{` for a brace".to_owned();
    };
    let fix = match inside.strip_prefix("r#") {
        Some(name) => format!("leave out the `r#`: `{{{name}}}`"),
        None => "it takes a name or an index, then `:` and a format. Pass an expression as an \
                 argument, as in `\"{}\", .field.len()`, and write `{{` for a brace"
            .to_owned(),
    };
    format!("`{{{inside}}}` is not a placeholder; {fix}")
}
