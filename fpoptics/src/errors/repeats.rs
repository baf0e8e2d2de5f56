//! Decides whether a message already shows the text of a cause.

/// Where `text` first shows `part` whole, and not as a piece of a word, a name or a path.
#[inline]
pub(super) fn find_whole(text: &str, part: &str) -> Option<usize> {
    // In Chinese, any character may start a word, so a neighbouring letter does not make a match a
    // piece. In a path it does, because a path goes on to the next space.
    let is_path = part.contains(['/', '\\']);
    let in_word = |ch: char| ch == '_' || is_letter(ch) && (is_path || !is_unspaced(ch));
    let in_name = |ch: char| in_word(ch) || "/\\-+~@#$%&".contains(ch);
    let is_phrase = part.contains(char::is_whitespace);
    // Whether a name goes on past one side of the match. `edge` is the match's own character on that
    // side, and `outside` gives the text beyond it, nearest first.
    let goes_on = |edge: Option<char>, mut outside: &mut dyn Iterator<Item = char>| {
        let is_enclosed = edge.is_some_and(|edge| "()[]{}<>\"'`".contains(edge));
        match outside.next() {
            Some(ch) if in_word(ch) => !is_enclosed,
            Some(':' | '=') if is_phrase => false,
            // The dot in "not found." ends a sentence, and the one in "app.toml" is part of a name.
            Some('.' | ':' | '=' | '?' | '\'') => {
                Iterator::find(&mut outside, |ch| *ch != ':').is_some_and(in_name)
            }
            next => next.is_some_and(in_name),
        }
    };
    let mut starts = text.char_indices().map(|(start, _)| start);
    starts.find(|&start| {
        let (before, rest) = text.split_at(start);
        rest.strip_prefix(part).is_some_and(|after| {
            let is_piece = before.ends_with('.') && !before.ends_with("..")
                || after.starts_with('[')
                || goes_on(part.chars().next(), &mut before.chars().rev())
                || goes_on(part.chars().next_back(), &mut after.chars());
            !is_piece
        })
    })
}

/// A letter, a digit, or an accent that combines with one.
#[inline]
fn is_letter(ch: char) -> bool {
    ch.is_alphanumeric() || matches!(ch, '\u{300}'..='\u{36f}')
}

/// Whether the script of `ch` puts no spaces between words, as Chinese, Japanese and Thai do not.
#[inline]
fn is_unspaced(ch: char) -> bool {
    matches!(ch, '\u{e00}'..='\u{109f}' | '\u{1780}'..='\u{17ff}' | '\u{2e80}'..='\u{9fff}' | '\u{20000}'..)
}
