//! Where an iterator may go: to another thread, across an `.await`, and out of a function.

use fpoptics::prelude::*;
use fpoptics::{BoxedAffine, BoxedTraversal, Children, Owned, json};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::future::Future;
use std::pin::pin;
use std::sync::Arc;
use std::task::{Context, Poll, Waker};

#[derive(Clone, Optics, Children)]
struct Team {
    teams: Vec<Team>,
    pay: Vec<Option<Pay>>,
    bonus: BTreeMap<String, Vec<u32>>,
    spare: Arc<Vec<u32>>,
}

#[derive(Clone, Optics)]
enum Pay {
    Yearly(u32),
    Hourly { rate: u32 },
}

fn team() -> Team {
    let inner = Team {
        teams: vec![],
        pay: vec![Some(Pay::Yearly(1)), None, Some(Pay::Hourly { rate: 2 })],
        bonus: [("a".into(), vec![4, 8]), ("b".into(), vec![16])].into(),
        spare: Arc::new(vec![32]),
    };
    Team {
        teams: vec![inner.clone()],
        ..inner
    }
}

fn run_sendable<T>(future: impl Future<Output = T> + Send) -> T {
    match pin!(future).poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(output) => output,
        Poll::Pending => panic!("nothing here waits"),
    }
}

/// Holds the iterator across an `.await` in a future that must be `Send`, and checks the sum.
macro_rules! sends {
    ($method:ident: $($optic:expr => $sum:expr,)*) => {$(
        let (mut team, optic) = (crate::iterators::team(), $optic);
        let sum = run_sendable(async {
            let mut sum = 0;
            for n in optic.$method(&mut team) {
                sum += std::future::ready(*n).await;
            }
            sum
        });
        assert_eq!(sum, $sum, "{optic:?}");
    )*};
}

#[test]
fn both_iterators_are_send_across_an_await() {
    macro_rules! both {
        ($($cases:tt)*) => {
            sends!(iter: $($cases)*);
            sends!(iter_mut: $($cases)*);
        };
    }
    let (key, least) = (String::from("a"), 5);
    both! {
        optic!(Team.spare.shared()[..]) => 32,
        optic!(Team.teams[..].pay[..]?.as(Pay::Yearly)) => 1,
        optic!(Team.bonus[&*key][..].filtered(|n| *n > least)) => 8,
        optic!(Team.bonus[Owned(key.clone())]+[1..]) => 8,
        optic!(Team.bonus.each_where(|name| *name != key).items()) => 16,
        optic!(Team.{bonus["z"][..] | bonus.entries().each_rev()}.named("all")) => 28,
        optic!(Team.pay[..]?.as(Pay::Hourly { rate } if *rate < least => rate)) => 2,
        Team::pay_lens().each().some().then(Pay::yearly_prism()) => 1,
        Team::children().then(Team::pay_affine(2)).some().then(Pay::hourly_rate_affine()) => 2,
        optic!(Team.bonus[..]).then(BoxedAffine::new(optic!(Vec<u32>[0]))) => 20,
    }
    sends! { iter:
        optic!(Team.{bonus[..], spare.deref()}[..]) => 60,
        optic!(Team::children() => .recursive().spare.deref()[..]) => 64,
    }
}

#[test]
fn an_iterator_over_json_goes_to_another_thread() {
    let doc = json!({ "a": [{ "b": true }, { "b": false }] });
    let flags = json::pointer("/a")
        .unwrap()
        .each()
        .at("b")
        .then(json::boolean());
    let items = flags.iter(&doc);
    let seen = std::thread::scope(|scope| scope.spawn(|| items.collect::<Vec<_>>()).join());
    assert_eq!(seen.unwrap(), [&true, &false]);
}

#[test]
fn a_detached_iterator_keeps_its_keys_and_captures() {
    fn above(team: &Team, name: String, least: u32) -> impl Iterator<Item = &u32> + Send {
        optic!(Team.teams[..].{bonus[Owned(name)], spare.deref()}[..].filtered(move |n| *n > least))
            .iter_detached(team)
    }
    assert!(above(&team(), "a".into(), 4).eq(&[8, 32]));

    fn below<'a>(doc: &'a Value, pointer: &str) -> impl Iterator<Item = &'a Value> + use<'a> {
        let pointer = json::pointer(pointer).unwrap();
        pointer
            .then(optic!(Value[..].recursive()))
            .iter_detached(doc)
    }
    assert_eq!(below(&json!({ "a": [1, [2]], "b": 3 }), "/a").count(), 4);
}

#[test]
fn a_detached_iterator_takes_a_path_that_is_hidden_or_boxed() {
    fn hidden() -> impl Fold<Source = Team, Focus = u32, Via: 'static> {
        optic!(Team.bonus[..][..])
    }
    let boxed = BoxedTraversal::new(optic!(Team.bonus[..][1..]));
    assert!(hidden().iter_detached(&team()).eq(&[4, 8, 16]));
    assert!(boxed.iter_detached(&team()).eq(&[8]));
}

#[test]
fn a_boxed_iterator_is_lazy_and_goes_on_where_it_was() {
    let looks = std::sync::atomic::AtomicU32::new(0);
    let look = |_: &u8| looks.fetch_add(1, std::sync::atomic::Ordering::Relaxed) < 99;
    let rows = id()
        .each()
        .then(BoxedTraversal::new(id::<Vec<u8>>().each().filtered(look)));
    let source = [vec![1, 2], vec![], vec![3]];
    let mut items = rows.iter(&source);
    assert_eq!((items.next(), format!("{looks:?}")), (Some(&1), "1".into()));
    assert_eq!(items.fold(0, |sum, n| sum * 10 + n), 23);
}

#[test]
fn a_size_hint_is_true_at_each_item() {
    let rows = vec![vec![1, 2], vec![], vec![3]];
    fn check(mut items: impl Iterator) {
        for left in (0..=3).rev() {
            let (least, most) = items.size_hint();
            assert!((least..=most.unwrap_or(left)).contains(&left), "{left}");
            items.next();
        }
    }
    let all = optic!(Vec<Vec<u8>>[..][..]);
    check(all.iter(&rows));
    check(BoxedTraversal::new(all).iter(&rows));
    check(optic!(Vec<Vec<u8>>.{[0][..], [2][..]}).iter(&rows));
    assert_eq!(id().each().iter_detached(&[1, 2]).size_hint(), (2, Some(2)));
}

/// rustc cannot prove `Send` across an `.await` for a path with a lifetime, so the manual gives this fix.
#[test]
fn a_function_that_promises_send_takes_a_lifetime_across_an_await() {
    fn sendable<I: Iterator + Send>(items: I) -> impl Iterator<Item = I::Item> + Send {
        items
    }
    struct Jobs<'a> {
        names: Vec<&'a str>,
        hooks: Vec<Box<dyn Fn() -> usize + Send + Sync>>,
        doc: Value,
    }
    let mut jobs = Jobs {
        names: vec!["a"],
        hooks: vec![Box::new(|| 2)],
        doc: json!({ "a": [4] }),
    };
    let sum = run_sendable(async {
        let mut sum = 0;
        for name in sendable(optic!(Jobs.names[..]).iter_mut(&mut jobs)) {
            sum += std::future::ready(name.len()).await;
        }
        for hook in sendable(optic!(Jobs.hooks[..]).iter(&jobs)) {
            sum += std::future::ready(hook()).await;
        }
        for n in sendable(optic!(Jobs.doc.get("a")[..]).iter(&jobs)) {
            sum += std::future::ready(n.as_u64().unwrap() as usize).await;
        }
        sum
    });
    assert_eq!(sum, 7);
}
