//! Reading expressions and patterns as tokens, since parsing them would need syn's `full` feature.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

pub(super) fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

/// Where the two marks first stand together, as in `=>`.
pub(super) fn find_pair(tokens: &[TokenTree], first: char, second: char) -> Option<usize> {
    tokens.windows(2).position(|pair| {
        matches!(&pair[0], TokenTree::Punct(p) if p.as_char() == first && p.spacing() == Spacing::Joint)
            && is_mark(&pair[1], second)
    })
}

/// Whether an expression starts, rather than goes on, after `token`.
fn expects_operand(token: Option<&TokenTree>) -> bool {
    match token {
        None => true,
        Some(TokenTree::Punct(punct)) => !matches!(punct.as_char(), '?' | '>'),
        Some(TokenTree::Ident(word)) => ["move", "if", "match", "mut", "async"]
            .iter()
            .any(|keyword| word == keyword),
        Some(_) => false,
    }
}

/// Splits arguments at the commas that are not in generics or a closure's parameters.
pub(super) fn arguments(tokens: TokenStream) -> Vec<TokenStream> {
    let (mut all, mut current) = (Vec::new(), Vec::<TokenTree>::new());
    let (mut angles, mut in_parameters, mut in_type) = (0_usize, false, false);
    for token in tokens {
        let last = current.last();
        let joined_to = |mark| matches!(last, Some(TokenTree::Punct(p)) if p.as_char() == mark && p.spacing() == Spacing::Joint);
        match &token {
            TokenTree::Punct(punct) => match punct.as_char() {
                ',' if angles == 0 && !in_parameters => {
                    all.push(current.drain(..).collect());
                    in_type = false;
                    continue;
                }
                '<' if angles > 0 || in_type || (expects_operand(last) && !joined_to('<')) => {
                    angles += 1;
                }
                '>' if !joined_to('-') => angles = angles.saturating_sub(1),
                '|' if in_parameters => in_parameters = false,
                '|' => in_parameters = expects_operand(last) && !joined_to('|'),
                ':' | '&' | '\'' => {}
                _ => in_type = false,
            },
            TokenTree::Ident(word) if word == "as" => in_type = true,
            _ => {}
        }
        current.push(token);
    }
    if !current.is_empty() {
        all.push(current.into_iter().collect());
    }
    all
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
    use super::{arguments, text};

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

    #[test]
    fn arguments_split_only_at_their_own_commas() {
        let all = [
            "f::<A, B<C, D>>(1, 2)",
            "|a, b| a | b",
            "a < b",
            "c > d",
            "a || b",
            "|| 1",
            "1 << 2",
            "x as &dyn T<A, B>",
            "<A<B, C>>::new()",
            "g::<fn() -> A, B>",
        ];
        let split = arguments((all.join(", ") + ",").parse().unwrap());
        let expected = all.map(|one| text(one.parse().unwrap()));
        assert_eq!(split.into_iter().map(text).collect::<Vec<_>>(), expected);
    }
}
