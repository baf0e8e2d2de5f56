sequence!([T] [T] => T);
each!(ordered [T] [T] => T, iter, iter_mut);

sequence!([T, const N: usize] [T; N] => T);
each!(ordered [T, const N: usize] [T; N] => T, iter, iter_mut);

each!(ordered [T] Option<T> => T, iter, iter_mut);
