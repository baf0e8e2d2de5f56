pub fn types() -> Vec<String> {
    use std::fmt::{Debug, Display, Error as Leaf};

    /// Has `Debug` and nothing else, so a bound too many fails to compile.
    #[derive(Debug)]
    struct OnlyDebug;

    #[derive(Debug, Error)]
    enum Formats<A, B, C, D, P, Unused> {
        #[error("{0}")] Display(A),
        #[error("{0:?} {1:x?}")] Debug(B, Vec<B>),
        #[error("{0:x} {0:X} {0:o} {0:b}")] Radix(C),
        #[error("{0:e} {0:E} {0:>8}")] Exponent(D),
        #[error("{0:p}")] Pointer(P),
        #[error("unused")] Unused(Unused),
    }
    type F = Formats<u8, OnlyDebug, u8, f32, *const u8, OnlyDebug>;

    #[derive(Debug, Error)]
    enum Sources<A, B, C, T> {
        #[error("a")] Plain(#[source] A),
        #[error("b")] Optional { source: Option<B> },
        #[error("c")] Boxed(#[from] Box<C>),
        #[error(transparent)] Through(T),
    }
    type S<'a> = Sources<Leaf, Leaf, Leaf, Borrowed<'a, 'a, str>>;

    #[derive(Debug, Error)]
    #[error("any")]
    struct Any<T>(#[from] T);

    #[derive(Debug, Error)]
    #[error("{0} {1}")]
    struct Borrowed<'a, 'b: 'a, T: Display + ?Sized>(&'a T, &'b T);

    #[derive(Debug, Error)]
    #[error("{item} {other:?} {row:?} {N} {n}")]
    struct Associated<I: Iterator, __L = u8, const N: usize = 1, const n: usize = 2>
    where
        I::Item: Debug,
    {
        item: I::Item,
        other: <I as Iterator>::Item,
        row: [u8; N],
        spare: __L,
    }

    #[derive(Debug, Error)]
    #[error("{0} {0:>3}")]
    struct Tail<T: ?Sized>(T);

    #[derive(Debug, Error)]
    #[error("{0}")]
    struct Text(str);

    #[derive(Debug, Error)]
    enum Never {}
    fn never(never: Never) -> String {
        crate::thiserror_parity::observe(&never)
    }

    #[derive(Debug, Error)]
    #[error("unit")]
    struct Unit;

    #[derive(Debug, Error)]
    #[repr(u8)]
    enum Variants {
        #[error("error")] Error = 3,
        #[error("{0}")] Source(#[from] Leaf),
        #[cfg(any())] Gone(Absent),
        #[cfg_attr(all(), error("configured"))] Configured,
    }

    #[derive(Debug, Error)]
    #[error("{0}")]
    struct Backtrace<T>(T);

    #[allow(deprecated)]
    mod old {
        #[deprecated]
        #[derive(Debug, super::Error)]
        pub enum Old {
            #[deprecated]
            #[error("{0}")]
            Leaf(#[from] std::fmt::Error),
        }
        pub fn old() -> impl std::error::Error {
            Old::from(std::fmt::Error)
        }
    }

    macro_rules! made {
        ($name:ident, $message:literal, $text:expr, $field:ident: $ty:ty, $($attr:tt)*) => {
            #[derive(Debug, Error)]
            enum $name {
                #[error($message)] Outside { $field: u8, own: u8 },
                #[error($text)] Expression($ty),
                #[error("{} {value}", .$field)] Inside { $field: u8 },
                #[error("optional")] Optional(#[from] Option<$ty>),
                $($attr)* Passed { $field: u8 },
            }
        };
    }
    made!(Made, "{value} {own}", "{0:?}", value: Leaf, #[error("{} {}", .value, value)]);

    observe![
        F::Display(1), F::Debug(OnlyDebug, vec![OnlyDebug]), F::Radix(10), F::Exponent(0.5),
        F::Pointer(std::ptr::null()), F::Unused(OnlyDebug),
        S::Plain(Leaf), S::Optional { source: Some(Leaf) }, S::from(Box::new(Leaf)), S::Through(Borrowed("a", &String::from("b"))),
        Any::<Leaf>::from(Leaf), Associated::<std::ops::Range<u8>> { item: 1, other: 2, row: [3], spare: 4 },
        &Tail(1_u8) as &Tail<dyn DebugDisplay>, Unit, Variants::Error, Variants::from(Leaf), Variants::Configured,
        Backtrace(1), old::old(), Wrapper(Leaf), Outer::Inner(Wrapper(Leaf)),
        Made::Outside { value: 1, own: 2 }, Made::Expression(Leaf), Made::Inside { value: 1 }, Made::from(Leaf), Made::Passed { value: 1 },
    ]
}

pub trait DebugDisplay: std::fmt::Debug + std::fmt::Display {}
impl DebugDisplay for u8 {}

#[derive(Debug, Error)]
#[error("wrapper")]
pub struct Wrapper<T>(#[source] T);

mod elsewhere {
    pub type Outer<T> = super::Wrapper<T>;
}

/// Its field's type has its own name, and is not it.
#[derive(Debug, Error)]
enum Outer<T> {
    #[error("{0}")]
    Inner(#[source] elsewhere::Outer<T>),
}
