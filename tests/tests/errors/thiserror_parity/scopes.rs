#[test]
fn a_macros_own_names_do_not_capture_a_field() {
    fn n(value: &u8) -> u8 {
        value + 10
    }
    macro_rules! define {
        ($field:ident) => {
            #[derive(Debug, Error)]
            enum E {
                #[error("{}", { let n = 100; n + .$field })] Local { $field: u8 },
                #[error("{:?}", [100].map(|n| n + .$field))] Parameter { $field: u8 },
                #[error("{}", n(.$field))] Function { $field: u8 },
                #[error("{} {}", n($field), format_args!("{}", .$field))] Bare { $field: u8 },
            }
        };
    }
    define!(n);
    let all = [E::Local { n: 1 }, E::Parameter { n: 1 }, E::Function { n: 1 }, E::Bare { n: 1 }];
    assert_eq!(all.map(|e| e.to_string()), ["101", "[101]", "11", "11 1"]);
}

const limit: u8 = 1;

#[test]
fn a_name_that_is_no_field_follows_rusts_scopes() {
    const limit: u8 = 2;
    static wide: usize = 3;
    use u8 as small;
    use std::f32::consts::E as euler;
    #[derive(Debug, Error)]
    #[error("{limit} {limit:wide$} {euler:.1} {0}")]
    struct E(small);
    assert_eq!((E(0).to_string(), self::limit), ("2   2 2.7 0".into(), 1));
}

#[test]
fn a_numbered_count_is_an_argument() {
    #[derive(Debug, Error)]
    enum E {
        #[error("[{0:1$}] {a} {b}", a = 3usize, b = 6usize)] Width(u8, usize),
        #[error("[{1:.0$}] {a}", a = 3usize)] Precision(usize, f32),
    }
    assert_eq!(E::Width(1, 2).to_string(), "[     1] 3 6");
    assert_eq!(E::Precision(1, 0.5).to_string(), "[0.500] 3");
}

#[test]
fn a_placeholders_trait_is_called_on_a_reference_to_the_field() {
    use std::fmt::{Display, Formatter, LowerHex, Result};
    #[derive(Debug)]
    struct Lent;
    impl Display for &Lent {
        fn fmt(&self, f: &mut Formatter) -> Result { f.pad("lent") }
    }
    impl LowerHex for &Lent {
        fn fmt(&self, f: &mut Formatter) -> Result { f.pad("hex") }
    }
    impl std::ops::Deref for Lent {
        type Target = str;
        fn deref(&self) -> &str { "target" }
    }
    type String = std::path::PathBuf;
    #[derive(Debug, Error)]
    #[error("{0:>5} {0:x} {1}")]
    enum E { Both(Lent, String) }
    assert_eq!(E::Both(Lent, "path".into()).to_string(), " lent hex path");
}

#[test]
fn a_comma_in_a_type_does_not_end_an_argument() {
    trait Tagged<A>: std::fmt::Display { type Tag; }
    impl Tagged<u8> for u8 { type Tag = u8; }
    type Second<A, B> = <(A, B) as Pair>::Second;
    trait Pair { type Second; }
    impl<A, B> Pair for (A, B) { type Second = B; }
    #[derive(Debug, Error)]
    enum E {
        #[error("{Tag} {x}", x = &1u8 as &dyn Tagged<u8, Tag = u8>)] Bound { Tag: u8 },
        #[error("{0} {x}", x = 1 as Second<(), u8>)] Cast(u8),
        #[error("{0} {x}", x = 1 << <Second<(), u8>>::MIN)] Shifted(u8),
        #[error("{0} {x} {y}", x = 1 as u8 <= *.0, y = 2 > 1)] Compared(u8),
    }
    let all = [E::Bound { Tag: 2 }, E::Cast(2), E::Shifted(2), E::Compared(2)];
    assert_eq!(all.map(|e| e.to_string()), ["2 1", "2 1", "2 1", "2 true true"]);
}

#[test]
fn a_generic_field_may_mention_its_own_error() {
    #[derive(Debug)]
    struct Listed<X>(Vec<X>);
    impl<X: std::fmt::Debug> std::fmt::Display for Listed<X> {
        fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { write!(f, "{:?}", self.0) }
    }
    #[derive(Debug, Error)]
    enum Check<T> {
        #[error("no")] One(T),
        #[error("{0:?}")] Many(Vec<Check<T>>),
    }
    #[derive(Debug, Error)]
    enum Wrapped<T> {
        #[error("no")] One(T),
        #[error("{0}")] Many(Listed<Wrapped<T>>),
    }
    assert_eq!(Check::Many(vec![Check::One(1)]).to_string(), "[One(1)]");
    assert_eq!(Wrapped::Many(Listed(vec![Wrapped::One(1)])).to_string(), "[One(1)]");
}

#[test]
fn a_transparent_field_may_borrow() {
    #[derive(Debug, Error)]
    #[error("no {0}")]
    struct Absent<'a>(&'a str);
    #[derive(Debug, Error)]
    #[error(transparent)]
    struct Any<'a>(#[from] Box<dyn std::error::Error + 'a>);
    let name = String::from("key");
    let boxed: Box<dyn std::error::Error> = Box::new(Absent(&name));
    assert_eq!(Any::from(boxed).to_string(), "no key");
}
