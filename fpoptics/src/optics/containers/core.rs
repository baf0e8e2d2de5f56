sequence!([T] [T] => T);
list!([T][T]);

sequence!([T, const N: usize] [T; N] => T);
list!([T, const N: usize] [T; N]);

list!([T] Option<T>);
