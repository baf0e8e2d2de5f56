//! The containers of `core`.

sequence!([T] [T] => T);
slice!([T][T]);

sequence!([T, const N: usize] [T; N] => T);
slice!([T, const N: usize] [T; N]);

list!([T] Option<T>, form: Only);

impl<T> super::Retain for Option<T> {
    #[inline]
    fn remove_items(&mut self, mut is_selected: impl FnMut(&T) -> bool) -> usize {
        usize::from(self.take_if(|item| is_selected(item)).is_some())
    }
}
