pub fn sources() -> Vec<String> {
    use std::error::Error as StdError;
    use std::fmt::Error as Leaf;
    use std::{io, rc::Rc, sync::Arc};

    #[derive(Debug, Error)]
    #[error("middle")]
    struct Middle(#[from] Leaf);

    #[derive(Debug, Error)]
    #[error("source")]
    enum E {
        Named { source: Leaf, other: u8 },
        Raw { r#source: Leaf },
        Marked { source: u8, #[source] cause: Leaf },
        Converted { #[from] #[source] inner: Middle },
        Optional(#[from] Option<Leaf>),
        Dynamic(#[from] Box<dyn StdError + Send + Sync>),
        Local(#[source] Box<dyn StdError>),
        Sendable(#[source] Option<Box<dyn StdError + Send>>),
        Unwind(#[source] Box<dyn StdError + Send + Sync + std::panic::UnwindSafe>),
        Boxed(#[source] Box<Leaf>),
        Counted(#[source] Rc<Leaf>),
        Atomic(#[source] Arc<dyn StdError>),
        Deep(#[source] Rc<Rc<Rc<Rc<Rc<Leaf>>>>>),
        Lent(#[source] &'static Leaf),
        Anyhow(#[source] Option<anyhow::Error>),
        Again(#[from] Box<Self>),
        ForAnotherDerive(#[from(forward)] u8),
        #[error(transparent)] Io(#[from] io::Error),
        #[error(transparent)] Through { source: Middle },
        #[error(transparent)] Any(#[from] anyhow::Error),
    }

    #[derive(Debug, Error)]
    #[error("lent")]
    struct Lent<'a> {
        source: &'a Leaf,
    }

    #[derive(Debug, Error)]
    #[error("lent object")]
    struct LentObject<'a> {
        source: &'a (dyn StdError + 'static),
    }

    #[derive(Debug, Error)]
    #[error("unsized")]
    struct Unsized {
        source: dyn StdError,
    }

    #[derive(Debug, Error)]
    #[error(transparent)]
    pub struct Opaque(#[from] Middle);

    #[derive(Debug, Error)]
    #[error(transparent)]
    struct Borrowing<'a>(Box<dyn StdError + 'a>);

    #[derive(Debug, Error)]
    #[error(transparent)]
    enum AllThrough {
        Middle(#[from] Middle),
        #[error("own")] Own(#[from] Leaf),
    }

    #[derive(Debug, Error)]
    enum OwnDisplay {
        Leaf(#[from] Leaf),
        #[error(transparent)] Middle(Middle),
    }
    impl std::fmt::Display for OwnDisplay {
        fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
            f.pad("by hand")
        }
    }

    #[derive(Debug, Error)]
    #[error("dropped")]
    struct Dropped(#[from] io::Error);
    impl Drop for Dropped {
        fn drop(&mut self) {}
    }

    // `Debug` of an `anyhow::Error` may hold a backtrace, which differs.
    let anyhow = || anyhow::Error::new(Middle(Leaf)).context("context");
    let shown = |error: E| format!("{error} {error:#} {:?}", error.source().map(ToString::to_string));
    let mut all = observe![
        E::Named { source: Leaf, other: 1 }, E::Raw { source: Leaf }, E::Marked { source: 1, cause: Leaf },
        E::from(Middle::from(Leaf)), E::from(Leaf), E::Optional(None), E::from(Box::<dyn StdError + Send + Sync>::from(Leaf)),
        E::Local(Box::new(Leaf)), E::Sendable(Some(Box::new(Leaf))), E::Unwind(Box::new(Leaf)), E::Boxed(Box::new(Leaf)),
        E::Counted(Rc::new(Leaf)), E::Atomic(Arc::new(Leaf)), E::Deep(Default::default()), E::Lent(&Leaf),
        E::from(Box::new(E::from(Leaf))), E::ForAnotherDerive(1), E::from(io::Error::other(Middle(Leaf))),
        E::Through { source: Middle(Leaf) }, Lent { source: &Leaf }, LentObject { source: &Leaf },
        Opaque::from(Middle(Leaf)), Borrowing(Box::new(Lent { source: &Leaf })),
        AllThrough::from(Middle(Leaf)), AllThrough::from(Leaf), OwnDisplay::from(Leaf), OwnDisplay::Middle(Middle(Leaf)),
        Dropped::from(io::Error::other("io")),
    ];
    all.extend([shown(E::Anyhow(Some(anyhow()))), shown(E::from(anyhow()))]);
    all
}
