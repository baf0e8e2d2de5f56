//! The names of generated functions.

/// `HTTPError` gives `http_error`, and `Utf8Error` gives `utf8_error`.
pub(crate) fn snake_case(name: &str) -> String {
    let chars: Vec<char> = name.chars().collect();
    let mut snake = String::new();
    for (index, &ch) in chars.iter().enumerate() {
        if let Some(before) = chars[..index].last().filter(|_| ch.is_uppercase()) {
            let ends_acronym = chars.get(index + 1).is_some_and(|next| next.is_lowercase());
            if *before != '_' && (!before.is_uppercase() || ends_acronym) {
                snake.push('_');
            }
        }
        snake.extend(ch.to_lowercase());
    }
    snake
}
