pub fn arguments() -> Vec<String> {
    use std::collections::BTreeMap;
    use std::fmt::Display;
    use std::ops::Range;

    fn pick<A: Default, B>(_: B) -> A {
        A::default()
    }

    #[derive(Debug, Error)]
    enum E {
        #[error("{} {}", .0, .1.len(),)] Positional(u8, String),
        #[error("{1} {0} {a}", 5, 6)] Numbered { a: u8 },
        #[error("{0}", x = 1)] NamedByNumber { a: u8 },
        #[error("{0} {x} {y}", x = .0 + 1, y = -(*.0 as i8))] Named(u8),
        #[error("{a} {type} {fn}", a = .a * 2, type = 3, r#fn = .r#type)] Shadows { a: u8, r#type: u8 },
        #[error("{} {} {}", .0.1, .0.0.0, .0 .0 .0)] Floats(((u8,), u8)),
        #[error("{}..{}", .range.start, .range.end.pow(2))] Members { range: Range<u8>, start: u8 },
        #[error("{}", match .0 { 1 if *.1 => .2, _ => "other" })] Match(u8, bool, &'static str),
        #[error("{}", if *.0 { .1 } else { .2 }.count_ones())] If(bool, u8, u8),
        #[error("{}", { let mut n = 0; for x in .0 { n += x } while *.1 > n { n += 1 } n })] Loops(Vec<u8>, u8),
        #[error("{:?}", .items.iter().map(|x| .by * x).collect::<Vec<_>>())] Closure { items: Vec<u8>, by: u8 },
        #[error("{:?}", [7].map(|by| .by + 1))] ClosureShadows { by: u8 },
        #[error("{}", (|| { Some(.0.first()?.count_ones()) })().unwrap())] Try(Vec<u8>),
        #[error("{}", (|| { return .0; })())] Return(u8),
        #[error("{0} {x} {y:?}", x = pick::<u8, _>(.0), y = None::<Vec<u8>>.or(Some(vec![*.0])))] Turbofish(u8),
        #[error("{} {a}", pick::<u8, fn(u8) -> u8>(|n| n).max(*.a))] Arrow { a: u8 },
        #[error("{0} {x}", x = <BTreeMap<u8, u8>>::new().len())] Qualified(u8),
        #[error("{} {} {}", &1 < .0 && &3 > .0, 1 << .0, 16 >> .0)] Angles(u8),
        #[error("{a} {}", a == &1)] Equals { a: u8 },
        #[error("{:?} {:?} {:?}", 0..*.a, ..=.a, 0..a.pow(2))] Ranges { a: u8 },
        #[error("{} {}", format!("{}{b}{:c$}", .a, 1), matches!(.a, 1 | 2))] Macros { a: u8, b: u8, c: usize },
        #[error("{} {}", _0, format!("{_1}"))] Bare(u8, u8),
        #[error("{}", .0 as &dyn Display)] Cast(u8),
        #[error("{:.*} {:2$}", .1, .0, 3)] Star(f32, usize),
        #[error("{a:w$.p$}", w = *.w, p = 2)] Counts { a: f32, w: usize },
        #[error("{} {}", [.0, .0][1], (.0, 1.5).1)] Groups(u8),
        #[error("{path} {}", .path.is_absolute())] Path { path: std::path::PathBuf },
    }

    #[derive(Debug, Error)]
    #[error("{} {} {x}", self.a, self.double(), x = Self::NAME)]
    struct Methods {
        a: u8,
    }
    impl Methods {
        const NAME: &'static str = "name";
        fn double(&self) -> u8 {
            self.a * 2
        }
    }

    observe![
        E::Positional(1, "ab".into()), E::Numbered { a: 1 }, E::NamedByNumber { a: 2 }, E::Named(1),
        E::Shadows { a: 1, r#type: 5 }, E::Floats(((1,), 2)), E::Members { range: 1..3, start: 9 },
        E::Match(1, true, "one"), E::If(false, 1, 3), E::Loops(vec![1, 2], 5),
        E::Closure { items: vec![1, 2], by: 3 }, E::ClosureShadows { by: 1 }, E::Try(vec![3]), E::Return(1),
        E::Turbofish(1), E::Arrow { a: 2 }, E::Qualified(1), E::Angles(2), E::Equals { a: 1 }, E::Ranges { a: 3 },
        E::Macros { a: 1, b: 2, c: 3 }, E::Bare(1, 2), E::Cast(1), E::Star(1.0, 2), E::Counts { a: 1.0, w: 7 },
        E::Groups(1), E::Path { path: "a".into() }, Methods { a: 2 },
    ]
}
