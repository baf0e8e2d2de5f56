//! Reading expressions and patterns as tokens, since parsing them would need syn's `full` feature.

pub(super) use crate::base::tokens::{is_mark, is_word};
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

/// Whether `token` is this mark, and another follows it without a space.
pub(super) fn is_joint(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark && punct.spacing() == Spacing::Joint)
}

/// Whether a key is plainly a reference, as `"a"` and `&id` are, so that its form needs no choosing.
/// `"a".to_owned()` and `&a - &b` only begin as one.
pub(super) fn is_borrowed_key(key: &TokenStream) -> bool {
    let is_operator = |token: &TokenTree| {
        "+-*/%^&|<>=".chars().any(|mark| is_mark(token, mark)) || is_word(token, "as")
    };
    match &Vec::from_iter(key.clone())[..] {
        [] => true,
        [TokenTree::Literal(literal)] => literal.to_string().ends_with(['"', '#']),
        [first, rest @ ..] => {
            is_mark(first, '&')
                && !rest
                    .iter()
                    .skip_while(|token| is_operator(token))
                    .any(is_operator)
        }
    }
}

/// Whether an expression has a call, a macro, a block, a `?` or an `.await`, whose order a user could see.
pub(super) fn runs_code(expression: &TokenStream) -> bool {
    let mut before = None;
    expression.clone().into_iter().any(|token| {
        let follows = |is: fn(&TokenTree) -> bool| before.as_ref().is_some_and(is);
        let runs = match &token {
            TokenTree::Group(group) => {
                let is_call = !expects_operand(before.as_ref())
                    && group.delimiter() == Delimiter::Parenthesis;
                is_call
                    || group.delimiter() == Delimiter::Brace
                    || follows(|mark| is_mark(mark, '!'))
                    || runs_code(&group.stream())
            }
            _ => is_mark(&token, '?') || is_word(&token, "await"),
        };
        before = Some(token);
        runs
    })
}

/// Where the two marks first stand together, as in `=>`.
pub(super) fn find_pair(tokens: &[TokenTree], first: char, second: char) -> Option<usize> {
    tokens
        .windows(2)
        .position(|pair| is_joint(&pair[0], first) && is_mark(&pair[1], second))
}

/// Whether an expression starts, rather than goes on, after `token`.
pub(super) fn expects_operand(token: Option<&TokenTree>) -> bool {
    match token {
        None => true,
        Some(TokenTree::Punct(punct)) => !matches!(punct.as_char(), '?' | '>'),
        Some(TokenTree::Ident(word)) => [
            "move", "if", "match", "mut", "async", "return", "in", "while",
        ]
        .iter()
        .any(|keyword| word == keyword),
        Some(_) => false,
    }
}

/// The tokens, spaced much as rustfmt would.
pub(super) fn text(tokens: TokenStream) -> String {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let (mut out, mut glued, mut angles) = (String::new(), true, 0_usize);
    let mut at = 0;
    while let Some(token) = tokens.get(at) {
        let after_operand = !expects_operand(at.checked_sub(1).map(|before| &tokens[before]));
        let word = word_at(&tokens, &mut at);
        let (tight_left, tight_right) = match (token, word.as_str()) {
            (_, "::" | ".") => (after_operand, true),
            (_, "..=" | "..") => (after_operand, after_operand || word == "..="),
            (_, "," | ":" | ";" | "?") => (true, false),
            (_, "::<") => {
                angles += 1;
                (true, true)
            }
            (_, "<") if angles > 0 => {
                angles += 1;
                (true, true)
            }
            (_, ">") if angles > 0 => {
                angles -= 1;
                (true, false)
            }
            (_, "!") => (after_operand, true),
            (_, "&" | "*" | "-") => (false, !after_operand),
            (_, "'") => (false, true),
            (TokenTree::Group(group), _) => {
                let is_call = matches!(
                    group.delimiter(),
                    Delimiter::Parenthesis | Delimiter::Bracket
                );
                (is_call && after_operand, false)
            }
            _ => (false, false),
        };
        if !glued && !tight_left {
            out.push(' ');
        }
        out.push_str(&word);
        glued = tight_right;
    }
    out
}

/// The token at `at`, or the operator that starts there. It moves `at` past it.
fn word_at(tokens: &[TokenTree], at: &mut usize) -> String {
    const OPERATORS: [&str; 12] = [
        "::", "::<", "..", "..=", "=>", "->", "==", "!=", "<=", ">=", "&&", "||",
    ];
    let token = &tokens[*at];
    *at += 1;
    if let TokenTree::Group(group) = token {
        let inside = text(group.stream());
        return match group.delimiter() {
            Delimiter::Parenthesis => format!("({inside})"),
            Delimiter::Bracket => format!("[{inside}]"),
            Delimiter::Brace if inside.is_empty() => "{}".to_owned(),
            Delimiter::Brace => format!("{{ {inside} }}"),
            Delimiter::None => inside,
        };
    }
    let mut word = token.to_string();
    while let Some(next @ TokenTree::Punct(_)) = tokens.get(*at) {
        let longer = format!("{word}{next}");
        if !OPERATORS.contains(&longer.as_str()) {
            break;
        }
        word = longer;
        *at += 1;
    }
    word
}

#[cfg(test)]
mod tests {
    use super::text;

    #[test]
    fn text_is_spaced_as_it_is_usually_written() {
        for written in [
            "Shape::Rect { width, .. } | Shape::Square(width) if *width > 3 && !big(&a.b) => width",
            "E::N(n @ -1..=9, [x, ..], _) if n - 1 != 2 * x? => n",
            "Option::<Vec<u8>>::Some",
            "E::V {} if matches!(a, 'x') => a",
        ] {
            assert_eq!(text(written.parse().unwrap()), written);
        }
    }
}
