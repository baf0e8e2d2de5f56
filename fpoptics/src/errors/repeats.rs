//! Decides whether a message already shows the text of a cause.

/// Where `text` first shows `part` whole, and not as a piece of a word, a name or a path. An empty
/// `part` is never found. It takes linear time, because users' input reaches messages.
#[inline]
pub(super) fn find_whole(text: &str, part: &str) -> Option<usize> {
    // In Chinese, any character may start a word, so a neighbouring letter does not make a match a
    // piece. In a path it does, because a path goes on to the next space.
    let is_path = part.contains(['/', '\\']);
    let in_word = |ch: char| ch == '_' || is_letter(ch) && (is_path || !is_unspaced(ch));
    let in_name = |ch: char| in_word(ch) || "/\\-+~@#$%&".contains(ch);
    let is_phrase = part.contains(char::is_whitespace);
    // Whether a name goes on past one side of the match. `edge` is the match's own character on that
    // side, `next` is its neighbour outside, and `further` is the first beyond that which is no colon.
    let goes_on = |edge: Option<char>, next: Option<char>, further: Option<char>| match next {
        Some(ch) if in_word(ch) => !edge.is_some_and(|edge| "()[]{}<>\"'`".contains(edge)),
        Some(':' | '=') if is_phrase => false,
        // The dot in "not found." ends a sentence, and the one in "app.toml" is part of a name.
        Some('.' | ':' | '=' | '?' | '\'') => further.is_some_and(in_name),
        _ => next.is_some_and(in_name),
    };
    // The search for `further` resumes on each side where it stopped for the last match. Starting anew
    // would take quadratic time in a long run of colons.
    let (mut left_end, mut further_left, mut right_start) = (0, None, 0);
    first_match(text, part, &mut |start| {
        let (before, after) = (&text[..start], &text[start + part.len()..]);
        let (left, right) = (before.chars().next_back(), after.chars().next());

        let unread = &text[left_end..start - left.map_or(0, char::len_utf8)];
        further_left = unread.chars().rfind(|ch| *ch != ':').or(further_left);
        left_end += unread.len();

        right_start = right_start.max(start + part.len() + right.map_or(0, char::len_utf8));
        while text.as_bytes().get(right_start) == Some(&b':') {
            right_start += 1;
        }
        let further_right = text[right_start..].chars().next();

        let is_piece = left == Some('.') && !before.ends_with("..")
            || right == Some('[')
            || goes_on(part.chars().next(), left, further_left)
            || goes_on(part.chars().next_back(), right, further_right);
        !is_piece
    })
}

/// The first start of `part` in `text` that `accept` takes. It is offered each in turn.
///
/// This is the search of Knuth, Morris and Pratt. `str::match_indices` would skip the matches that
/// overlap a refused one, and restarting it after each would take quadratic time.
#[inline]
fn first_match(text: &str, part: &str, accept: &mut dyn FnMut(usize) -> bool) -> Option<usize> {
    let (text, part) = (text.as_bytes(), part.as_bytes());
    if part.is_empty() || part.len() > text.len() {
        return None;
    }
    // How many bytes of `part` are matched after `byte`, if `matched` were before it.
    let advance = |fallback: &[usize], mut matched: usize, byte: u8| {
        while matched > 0 && part.get(matched) != Some(&byte) {
            matched = fallback[matched - 1];
        }
        matched + usize::from(part[matched] == byte)
    };
    // `fallback[i]` is the length of the longest start of `part` that ends `part[1..=i]`.
    let mut fallback = alloc::vec![0; part.len()];
    for index in 1..part.len() {
        fallback[index] = advance(&fallback, fallback[index - 1], part[index]);
    }
    let mut matched = 0;
    for (index, &byte) in text.iter().enumerate() {
        matched = advance(&fallback, matched, byte);
        if matched == part.len() && accept(index + 1 - matched) {
            return Some(index + 1 - matched);
        }
    }
    None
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
