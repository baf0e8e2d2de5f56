//! The macros, documented here so that their examples can use this crate.

/// Builds an optic from a type and a path into it. Needs the `derive` feature, but no derive.
///
/// It starts with any type, generic or foreign, or with an optic and `=>`, as in
/// `optic!(server => .port)`. Up to 32 steps follow:
///
/// | Step | Means |
/// |---|---|
/// | `.field`, `.0` | a field, by plain field access, so Rust checks its privacy |
/// | `?` | [`some()`](crate::Optic::some) |
/// | `+` | [`or_default()`](crate::Optic::or_default) |
/// | `[expr]` | [`at(expr)`](crate::Optic::at). It also takes a map's own key by value |
/// | `[..]` | [`each()`](crate::Optic::each) |
/// | `[1..3]`, `[2..]`, `[..=n]` | [`range(..)`](crate::Optic::range) |
/// | `.{a, b}`, `.{a \| b}` | [`and`](crate::Optic::and), [`or_else`](crate::Optic::or_else). A branch is any run of steps, and may leave out its first `.` |
/// | `.as(Enum::Variant)` | the only field of a tuple variant: a [`Prism`](trait@crate::Prism) |
/// | `.as(pattern => binding)` | a binding of any pattern, with `\|` and a guard. `move` may go before it |
/// | `.as(pattern => a, b)` | several bindings of one type, in that order: a [`Traversal`](crate::Traversal) |
/// | `.get(key)` | the type's own `get(key)` and `get_mut(key)` |
/// | `.via(name(args))` | `name(args)` to read and `name_mut(args)` to write; `.via(name(args)?)` if they return an `Option` |
/// | `.method(args)` | any step of [`Optic`](crate::Optic), [`then`](crate::Optic::then) or [`or`](crate::Insert::or) |
///
/// The arguments of `.get` and `.via` are evaluated once, and cloned for each use. Such a call
/// may return a `&dyn Trait`, if another one follows it.
///
/// A field step both reads and writes. It passes a `Box` by itself, but behind `&`, `Rc` or `Arc`
/// it needs `.deref()` or `.shared()` first.
///
/// On a type with `Drop`, `.as(Enum::Variant)` has the limits of a derived [`Prism`](macro@Prism), which the
/// pattern form does not have. A variant that is itself `#[non_exhaustive]` cannot be built, so here and in
/// [`preview!`](crate::preview) it takes only the pattern form, as in `.as(Kind::Other { 0: code, .. } => code)`.
///
/// ```
/// use fpoptics::prelude::*;
///
/// struct Server { ports: Vec<(u16, bool)>, name: Option<String> }
///
/// let mut servers = vec![Server { ports: vec![(80, true), (81, false)], name: None }];
/// let open = optic!(Vec<Server>[..].ports[..].filtered(|port| port.1).0);
/// open.modify(&mut servers, |port| *port += 8000);
/// assert_eq!(servers[0].ports, [(8080, true), (81, false)]);
/// assert_eq!(optic!(Vec<Server>[0].name?).preview(&servers), None);
/// ```
#[macro_export]
macro_rules! optic {
    ($($path:tt)*) => {
        $crate::__private::optic_path!($crate $($path)*)
    };
}

/// Reads one value that may be absent, and gives an `Option`. Needs the `derive` feature, but no derive.
///
/// The argument is a Rust expression: a variable, a path, a call or something in parentheses, and then
/// steps. Fields and methods are the type's own, with Rust's auto-deref. Three steps differ from Rust,
/// and give `None` where they find nothing:
///
/// | Step | Means |
/// |---|---|
/// | `?` | into an `Option`. It borrows one that is a place, and takes one that a method returned |
/// | `[key]` | an index or a key, of the containers and with the keys that [`optic!`] takes, behind any pointers |
/// | `.as(Enum::Variant)`, `.as(pattern => binding)` | into a variant, as in [`optic!`]. It passes pointers if it starts with the name of a variant or a struct |
///
/// The result is a reference if the expression ends in a place, and otherwise what the last method
/// returned. After a leading `&mut`, every borrow is mutable.
///
/// Each part is evaluated once, in order, and not at all after a miss. A `?`, `return` or `.await` inside
/// an argument belongs to the enclosing function. A temporary, such as a lock's guard, lives to the end
/// of the macro, so end in `.clone()` to take a value out of one.
///
/// For many values use [`each!`](crate::each), and to create one use [`optic!`].
///
/// ```
/// use fpoptics::preview;
///
/// struct Order { buyer: Option<Buyer>, totals: Vec<u32> }
/// struct Buyer { city: Option<String> }
///
/// let mut order = Order { buyer: Some(Buyer { city: Some("Oslo".into()) }), totals: vec![] };
/// assert_eq!(preview!(order.buyer?.city?.as_str()), Some("Oslo"));
/// assert_eq!(preview!(order.totals[0]), None);
/// assert_eq!(preview!(&mut order.buyer?.city.take()?), Some("Oslo".to_owned()));
/// ```
///
/// # Corners
///
/// - `[key]` does not use `Index`. It takes the first container that it knows, following `Deref`, so it
///   passes over a wrapper's own `Index`. On an `IndexMap<usize, _>`, `[0]` is a key and not a position.
/// - After a leading `&mut`, an `Rc` or `Arc` is not unshared, as `shared()` would do.
/// - A method is called as it is written, so write `get_mut` yourself. toml_edit's inserts an absent key, which the
///   step `.get` of [`optic!`] never does.
/// - A variable is borrowed, not moved. To return a borrow through an `Option<&mut T>` that a function owns,
///   move it, as in `preview!(&mut ({ order })?.price)`.
/// - What stands in parentheses at the start is plain Rust, and so is a macro's `$expr` with steps after it.
///   An `$expr` that is the whole argument is read as if it were written there.
#[macro_export]
macro_rules! preview {
    ($($expression:tt)*) => {
        $crate::__private::preview_path!($crate $($expression)*)
    };
}

/// [`preview!`](crate::preview), with a [`Missing`](crate::Missing) that says which step found nothing. Needs the
/// `derive` feature.
///
/// The error leaves out the starting value, and otherwise equals that of the same [`optic!`]. So the key of a
/// `[key]` must be `Debug`. Its path has a method's arguments if they are literals, and otherwise `..`.
///
/// Its [field path](crate::Missing::field_path) has no methods, except these and their `_mut` twins:
///
/// | Call | Shows as |
/// |---|---|
/// | `.get("db")`, `.get(2)` | `["db"]`, `[2]`; for a key that is no literal, the mark `[#?]` |
/// | `.first()` | `[0]` |
/// | `.last()` | `[#?]`, or nothing if the list is empty |
///
/// ```
/// use fpoptics::require;
///
/// struct Order { lines: Vec<Line> }
/// struct Line { price: Option<u32> }
///
/// let mut order = Order { lines: vec![Line { price: Some(5) }, Line { price: None }] };
/// *require!(&mut order.lines[0].price?)? += 1;
/// assert_eq!(require!(order.lines[0].price?), Ok(&6));
///
/// let missing = require!(order.lines[1].price?).unwrap_err();
/// assert_eq!(missing.to_string(), "no value at `.lines[1].price?`");
/// assert_eq!(missing.field_path().to_string(), "lines[1].price");
/// # Ok::<(), fpoptics::Missing>(())
/// ```
#[macro_export]
macro_rules! require {
    ($($expression:tt)*) => {
        $crate::__private::require_path!($crate $($expression)*)
    };
}

/// Loops over nested values, and gives an iterator. Needs the `derive` feature, but no derive.
///
/// The argument is that of [`preview!`](crate::preview), with at least one `[..]`. The iterator has what `preview!` would
/// give for each item, and leaves out the misses. It allocates nothing. It only goes forwards, and is not `Clone`;
/// to go backwards, write `.iter().rev()[..]`, and to filter, `.iter().filter(..)[..]`.
///
/// `[..]` goes through a container as it does in [`optic!`], behind any pointers. It also goes through an
/// iterator that a method returned, which gives a map's pairs or the items of another crate's collection.
///
/// ```
/// use fpoptics::each;
/// use std::collections::BTreeMap;
///
/// struct Pod { containers: Vec<Container>, labels: Option<BTreeMap<String, u8>> }
/// struct Container { ports: Option<Vec<u16>> }
///
/// fn ports(pod: &Pod) -> impl Iterator<Item = &u16> {
///     each!(pod.containers[..].ports?[..])
/// }
///
/// let containers = vec![Container { ports: None }, Container { ports: Some(vec![80, 443]) }];
/// let mut pod = Pod { containers, labels: Some([("tier".into(), 2)].into()) };
/// for port in each!(&mut pod.containers[..].ports?[..]) {
///     *port += 8000;
/// }
/// assert!(ports(&pod).eq(&[8080, 8443]));
/// assert!(each!(pod.labels?.iter()[..]).map(|(name, n)| format!("{name}={n}")).eq(["tier=2"]));
/// ```
///
/// The steps up to the first `[..]` run at once. The later ones run for each item when it is asked for, and
/// borrow the variables that they name, as a closure does. So they cannot use `.await`, or a `?` or `return`
/// inside an argument, and a function can return the iterator only if they name no variable. A future that
/// holds it across an `.await` is `Send` if the data is.
///
/// # Corners
///
/// - A temporary from before the first `?`, `[..]`, key or `.as` lives to the end of your statement, so
///   `for job in each!(queue.lock().unwrap().jobs[..])` holds the lock for the loop.
/// - No item can borrow from a later temporary. For a `Vec` that a method makes, write `.names().into_iter()[..]`.
///   For a part of an iterator's pair, write `.as((_, value) => value)`, since `.1` would borrow the pair.
///   A guard from `.lock().ok()?` is such a temporary, so put it in a variable.
/// - An iterator in a variable is moved. If it gives values, only a field may follow its `[..]`; before any other
///   step, write `.by_ref()[..]` or `.into_iter()[..]`.
/// - After a leading `&mut`, `[..]` unshares all of an imbl container, whether or not later steps hit. imbl's
///   `OrdMap` lends no items for writing; use [`optic!`] and `modify`.
#[macro_export]
macro_rules! each {
    ($($expression:tt)*) => {
        $crate::__private::each_path!($crate $($expression)*)
    };
}

/// Derives whichever of [`Lens`](macro@Lens), [`Affine`](macro@Affine), [`Prism`](macro@Prism) and
/// [`Iso`](macro@Iso) apply. Needs the `derive` feature.
///
/// Each generates associated functions that are exactly as visible as their field or enum, and
/// deprecated if it is.
///
/// | Attribute | On | Effect |
/// |---|---|---|
/// | `#[optic(skip)]` | a field or variant | generates nothing for it |
/// | `#[optic(rename = "stem")]` | a field or variant | uses `stem` in its functions' names |
/// | `#[optic(some)]` | a struct's field | marks an alias of `Option` |
/// | `#[optic(at)]` | a struct's field | marks an alias of a container, or another container |
/// | `#[optic(crate = path)]` | the type | names this crate, if it is renamed or re-exported |
///
/// ```
/// use fpoptics as optics;
/// use optics::prelude::*;
///
/// type Nickname = Option<String>;
///
/// #[derive(Default, Optics)]
/// #[optic(crate = optics)]
/// struct User {
///     #[optic(rename = "age")]
///     years: u8,
///     #[optic(some)]
///     nickname: Nickname,
///     #[optic(at)]
///     scores: Box<[u32]>,
///     #[optic(skip)]
///     cache: Vec<u8>,
/// }
///
/// let mut user = User::age_lens().with(User::default(), 30);
/// User::nickname_affine().insert(&mut user, "ace".into());
/// assert_eq!((user.years, user.nickname.as_deref()), (30, Some("ace")));
/// assert_eq!(User::scores_affine(0).preview(&user), None);
/// ```
///
pub use fpoptics_derive::Optics;

/// Derives a [`Lens`](trait@crate::Lens) for each field. Needs the `derive` feature.
///
/// A struct gets `name_lens()`, or `field_0_lens()` for a tuple field. An enum gets `name_lens()`
/// for each named field that every variant has, with one type. The attributes are those of
/// [`Optics`].
///
/// ```
/// use fpoptics::prelude::*;
///
/// #[derive(Lens)]
/// enum Event {
///     Click { time: u64, button: u8 },
///     Quit { time: u64 },
/// }
///
/// assert_eq!(Event::time_lens().view(&Event::Quit { time: 7 }), &7);
/// ```
///
pub use fpoptics_derive::Lens;

/// Derives an [`Affine`](trait@crate::Affine) for each value that may be absent. Needs the `derive`
/// feature.
///
/// | Field | Function | Also |
/// |---|---|---|
/// | `email: Option<T>` | `email_affine()`, focused on the `T` | [`Insert`](crate::Insert) |
/// | `env: HashMap`, `BTreeMap`, `IndexMap` or `OrdMap` | `env_affine(&key)` | [`Insert`](crate::Insert) |
/// | `items: Vec`, `VecDeque`, `Vector`, an array or a slice | `items_affine(index)` | [`Remove`](crate::Remove), where it can shrink |
/// | `width` of the variant `Rect`; `0` of `Pair` | `rect_width_affine()`; `pair_0_affine()` | |
///
/// It knows a type by the last segment of its path. The attributes of [`Optics`] mark others.
///
/// ```
/// use fpoptics::prelude::*;
/// use std::collections::HashMap;
///
/// #[derive(Default, Affine)]
/// struct Job { owner: Option<String>, env: HashMap<String, String> }
///
/// let mut job = Job::default();
/// Job::env_affine("HOME").insert(&mut job, "/srv".into());
/// assert_eq!(Job::env_affine("HOME").preview(&job).unwrap(), "/srv");
/// assert_eq!(Job::owner_affine().require(&job).unwrap_err().path(), ".owner?");
/// ```
///
pub use fpoptics_derive::Affine;

/// Derives a [`Prism`](trait@crate::Prism) for each variant with one field or none. Needs the
/// `derive` feature.
///
/// `Circle` gets `circle_prism()`, and `HTTPError` gets `http_error_prism()`. A variant without
/// fields has the focus `()`, and gets its prism only with the `alloc` feature, since safe Rust needs a `Box` to
/// lend a `&mut ()`. Nothing is allocated. The attributes are those of [`Optics`].
///
/// Rust cannot move a field out of a type that implements `Drop`. Such a type derives everything, but
/// a use of `extract` or `into_focus`, or boxing that prism, fails `cargo build`. `cargo check` does
/// not see it. Older compilers, such as 1.85, also warn of `unreachable_code` on such a type.
///
/// ```
/// use fpoptics::prelude::*;
///
/// #[derive(Debug, PartialEq, Prism)]
/// enum Shape { Circle(u32), Empty }
///
/// assert_eq!(Shape::circle_prism().review(2), Shape::Circle(2));
/// assert!(Shape::empty_prism().exists(&Shape::Empty));
/// ```
///
pub use fpoptics_derive::Prism;

/// Derives `children()`, a [`Traversal`](crate::Traversal) of each `Self` that a value holds, in field
/// order. Needs the `derive` feature.
///
/// It finds `Self`, or the type's own name, through `Box`, `Option`, tuples, arrays, slices, `Vec`,
/// `VecDeque`, `LinkedList`, `Vector`, and the values of `HashMap`, `BTreeMap` and `IndexMap`. A
/// field that names the type in any other way is an error, unless it has `#[optic(skip)]`. A derive
/// cannot see into an alias or another type.
///
/// ```
/// use fpoptics::{Children, prelude::*};
///
/// #[derive(Children)]
/// enum Expr { Number(i32), Negate(Box<Self>), Sum(Vec<Expr>) }
///
/// let expr = Expr::Sum(vec![Expr::Number(1), Expr::Negate(Box::new(Expr::Number(2)))]);
/// assert_eq!(Expr::children().iter(&expr).count(), 2);
/// assert!(optic!(Expr::children() => .recursive().as(Expr::Number)).iter(&expr).eq(&[1, 2]));
/// ```
///
pub use fpoptics_derive::Children;

/// Derives `iso()`, an [`Iso`](trait@crate::Iso), for a struct with one field. Needs the `derive`
/// feature. On a type with `Drop`, it has the limits of a derived [`Prism`](macro@Prism).
///
/// ```
/// use fpoptics::prelude::*;
///
/// #[derive(Debug, PartialEq, Iso)]
/// struct UserId(u64);
///
/// assert_eq!(UserId::iso().review(7), UserId(7));
/// ```
///
pub use fpoptics_derive::Iso;
