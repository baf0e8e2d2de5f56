//! Optics from closures, named optics, boxed optics and references.

use fpoptics::prelude::*;
use fpoptics::{BoxedAffine, BoxedLens, BoxedPrism, BoxedTraversal};
use fpoptics::{affine, impl_affine, impl_lens, impl_prism, iso, lens, prism, traversal};
use std::collections::BTreeMap;
use std::task::{Context, Poll, Waker};

#[derive(Clone, Debug, Default, PartialEq, Optics)]
struct User {
    age: u8,
    email: Option<String>,
    scores: BTreeMap<String, u8>,
}

#[derive(Clone, Copy, Debug)]
struct Age;
impl_lens!(Age: User => u8, |u| &u.age, |u| &mut u.age);

#[derive(Clone, Copy, Debug)]
struct UserEmail;
impl_affine!(UserEmail: User => String, |u| u.email.as_ref(), |u| u.email.as_mut());

#[derive(Clone, Copy, Debug)]
struct EmailText;
impl_affine!(EmailText: User => str, |u| u.email.as_deref(), |u| u.email.as_deref_mut());

#[derive(Clone, Copy, Debug)]
struct Present;
impl_prism!(Present: Option<User> => User, Option::as_ref, Option::as_mut, Some, |u| u.ok_or(None));

fn user() -> User {
    User {
        age: 30,
        email: Some("a@b".into()),
        scores: [("x".into(), 1), ("y".into(), 2)].into(),
    }
}

#[test]
fn named_optics_live_in_consts_and_fields_and_compose() {
    const AGE: Age = Age;
    struct Form {
        email: UserEmail,
    }
    assert_eq!(
        Present.then(AGE).over(Present.review(user()), |n| n + 1),
        Some(User { age: 31, ..user() })
    );
    assert_eq!(
        Form { email: UserEmail }.email.cloned(&user()),
        user().email
    );
    assert!(EmailText.split('@').iter(&user()).eq(["a", "b"]));
    assert_eq!(Present.extract(Some(user())), Ok(user()));
    assert_eq!(
        Present
            .then(UserEmail)
            .require(&Some(User::default()))
            .unwrap_err()
            .path(),
        ".then(Present).then(UserEmail)"
    );
}

#[test]
fn closure_optics_print_their_constructor() {
    let all = lens(|n: &u8| n, |n| n)
        .then(affine(|n: &u8| Some(n), |n| Some(n)))
        .then(prism(|n: &u8| Some(n), |n| Some(n), |n| n, Ok))
        .then(iso(|n: &u8| n, |n| n, |n| n, |n| n))
        .then(traversal(
            |n: &u8| Box::new([n].into_iter()),
            |n| Box::new([n].into_iter()),
        ));
    assert_eq!(all.over(1, |n| n + 1), 2);
    assert_eq!(
        all.path().to_string(),
        ".then(lens(..)).then(affine(..)).then(prism(..)).then(iso(..)).then(traversal(..))"
    );
}

#[test]
fn boxed_optics_live_in_a_vec_and_may_borrow() {
    let key = String::from("y");
    let fields: Vec<BoxedAffine<User, u8>> = vec![
        BoxedAffine::new(Age),
        BoxedAffine::new(User::scores_affine(&key)),
        BoxedAffine::new(User::scores_affine("z")),
    ];
    let mut user = user();
    for field in fields.clone() {
        field.modify(&mut user, |n| *n += 1);
    }
    let read: Vec<_> = fields.iter().map(|field| field.preview(&user)).collect();
    assert_eq!(read, [Some(&31), Some(&3), None]);
    assert_eq!(fields[1].preview_mut(&mut user), Some(&mut 3));
    assert_eq!(format!("{:?}", fields[2]), r#"optic!(_.scores["z"])"#);
}

#[test]
fn boxed_optics_keep_their_kinds_their_errors_and_where_they_missed() {
    let age = BoxedLens::new(Age);
    let present = BoxedPrism::new(Present);
    let mut some = present.review(user());
    *age.view_mut(some.as_mut().unwrap()) += 1;
    assert_eq!(age.view(&present.extract(some).unwrap()), &31);

    let deep = BoxedAffine::new(present.then(UserEmail));
    assert_eq!(deep.require(&None).unwrap_err().path(), ".then(Present)");
    assert_eq!(
        deep.require_mut(&mut None).unwrap_err().path(),
        ".then(Present)"
    );

    let scores = id()
        .each()
        .then(BoxedTraversal::new(optic!(User.scores[..])));
    let mut users = [user(), user()];
    assert_eq!(
        scores.try_for_each(&users, |n| if *n > 1 { Err(*n) } else { Ok(()) }),
        Err(2)
    );
    assert_eq!(
        scores.try_modify(&mut users, |n| Err(std::mem::take(n))),
        Err(1)
    );
    scores.iter_mut(&mut users).for_each(|n| *n *= 2);
    assert!(scores.iter(&users).eq(&[0, 4, 2, 4]));
}

#[test]
fn a_reference_is_an_optic_of_the_same_kinds() {
    fn fill(optic: impl Insert<Source = User, Focus = u8>) -> (Option<u8>, Option<u8>, String) {
        let mut user = User::default();
        let missing = optic.require(&user).unwrap_err().path().to_owned();
        (optic.insert(&mut user, 1), optic.remove(&mut user), missing)
    }
    fn round_trip(optic: impl Iso<Source = u8, Focus = u8>) -> u8 {
        optic.into_focus(optic.review(*optic.view(&1)))
    }
    let owning = User::scores_affine(fpoptics::Owned("k".to_owned()));
    assert_eq!(fill(&owning), (None, Some(1), r#".scores["k"]"#.into()));
    assert_eq!(
        id::<[User; 1]>().first().then(&owning).path().to_string(),
        r#".first().scores["k"]"#
    );
    assert_eq!(round_trip(Box::leak(Box::new(id())) as &_), 1);
}

#[test]
fn optics_cross_threads() {
    let (derived, boxed) = (User::email_affine(), BoxedLens::new(User::age_lens()));
    let changed = std::thread::spawn(move || boxed.with(derived.with(user(), "c@d".into()), 1));
    assert_eq!(
        changed.join().unwrap(),
        User {
            age: 1,
            email: Some("c@d".into()),
            ..user()
        }
    );
}

#[test]
fn optics_are_held_across_an_await_in_a_send_future() {
    async fn total(user: &User, key: &str, least: u8) -> u8 {
        let derived = User::scores_affine(key).or(&0);
        let written = optic!(User.scores[..].filtered(move |n| *n >= least));
        let boxed = BoxedLens::new(Age);
        std::future::ready(()).await;
        derived.view(user) + written.iter(user).sum::<u8>() + boxed.view(user)
    }
    fn run<T>(future: impl Future<Output = T> + Send) -> Poll<T> {
        std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop()))
    }
    assert_eq!(run(total(&user(), "x", 2)), Poll::Ready(33));
}

#[test]
fn review_gives_a_location_the_callers_line_through_every_wrapper() {
    use std::fmt::Error as Leaf;
    #[derive(Debug, ErrorHierarchy)]
    #[error("located")]
    struct Located(
        #[from] Leaf,
        #[location] &'static std::panic::Location<'static>,
    );

    let down = fpoptics::nested::<Located, Leaf, _>();
    let by_mut = &mut { down };
    let first = line!() + 2;
    let built = [
        id().then(down).then(id()).review(Leaf),
        Prism::review(&&down, Leaf),
        BoxedPrism::new(down).review(Leaf),
        by_mut.review(Leaf),
    ];
    let places = built.map(|error| (error.1.file(), error.1.line() - first));
    assert_eq!(places, [0, 1, 2, 3].map(|line| (file!(), line)));
}

#[test]
fn a_detached_iterator_leaves_its_function() {
    type Rows = (Option<Vec<Vec<Option<u8>>>>,);
    fn cells(rows: &Rows) -> impl Iterator<Item = &u8> {
        optic!(Rows.0?[..][..]?).iter_detached(rows)
    }
    let rows = (Some(vec![vec![Some(1), None], vec![Some(2)]]),);
    assert!(cells(&rows).eq(&[1, 2]));
}

#[test]
fn a_boxed_iterator_folds_every_item_in_order_at_any_length() {
    let boxed = BoxedTraversal::new(id::<Vec<u32>>().each());
    for length in [0, 1, 63, 64, 65, 200] {
        let items: Vec<u32> = (0..length).collect();
        let mut rest = boxed.iter(&items);
        let first = Vec::from_iter(rest.next());
        assert_eq!(rest.size_hint().0, items.len() - first.len());
        let all = rest.fold(first, |all, item| [all, vec![item]].concat());
        assert!(all.into_iter().eq(&items));
    }
}
