//! Each kind's methods, and how kinds compose.

use fpoptics::prelude::*;
use fpoptics::{Missing, Owned};
use std::collections::{BTreeMap, HashMap};
use std::fmt::Debug;

#[derive(Clone, Debug, PartialEq, Optics)]
struct Config {
    servers: Vec<Server>,
    env: HashMap<String, String>,
}

#[derive(Clone, Debug, PartialEq, Optics)]
struct Server {
    port: u16,
    tls: Option<Tls>,
}

#[derive(Clone, Debug, PartialEq, Optics)]
struct Tls {
    cert: String,
}

fn config() -> Config {
    let tls = Some(Tls {
        cert: "a.pem".into(),
    });
    Config {
        servers: vec![Server { port: 1, tls }, Server { port: 2, tls: None }],
        env: [("HOME".into(), "/home".into())].into(),
    }
}

#[test]
fn a_derived_path_and_the_macro_are_the_same_optic() {
    let derived = Config::servers_affine(0)
        .then(Server::tls_affine())
        .then(Tls::cert_lens());
    let written = optic!(Config.servers[0].tls?.cert);
    assert_eq!(derived.path().to_string(), ".servers[0].tls?.cert");
    assert_eq!(format!("{written:?}"), "optic!(_.servers[0].tls?.cert)");
    assert_eq!(derived.preview(&config()).unwrap(), "a.pem");
    assert_eq!(
        derived.with(config(), "b".into()),
        written.with(config(), "b".into())
    );
}

#[test]
fn a_write_to_an_absent_focus_does_nothing() {
    let mut changed = config();
    for index in [1, 2, usize::MAX] {
        let cert = optic!(Config.servers[index].tls?.cert);
        cert.set(&mut changed, "x".into());
        cert.modify(&mut changed, |_| panic!("there is no focus"));
        assert_eq!(cert.replace(&mut changed, "x".into()), Err("x".into()));
        assert_eq!(cert.preview_mut(&mut changed), None);
        assert_eq!(cert.iter_mut(&mut changed).count(), 0);
    }
    assert_eq!(changed, config());
}

#[test]
fn missing_names_the_path_up_to_the_step_that_missed() {
    for (index, path) in [(1, ".servers[1].tls?"), (2, ".servers[2]")] {
        let cert = optic!(Config.servers[index].tls?.cert);
        let missing = cert.require(&config()).unwrap_err();
        assert_eq!(missing.to_string(), format!("no value at `{path}`"));
        assert_eq!(format!("{missing:?}"), format!("Missing({path:?})"));
        assert_eq!(cert.require_mut(&mut config()), Err(missing));
    }
    let missing: Missing = Config::env_affine("a\"{b}").require(&config()).unwrap_err();
    assert_eq!(missing.path(), r#".env["a\"{b}"]"#);
}

#[test]
fn a_format_spec_on_a_path_does_not_reach_its_keys() {
    let optic = id::<BTreeMap<(u8, u8), u8>>().at(&(1, 2));
    assert_eq!(format!("{:#}", optic.path()), "[(1, 2)]");
}

#[test]
fn a_result_outlives_a_borrowed_key() {
    fn get<'a>(c: &'a Config, k: &str) -> Option<&'a String> {
        Config::env_affine(k).preview(c)
    }
    fn all<'a>(c: &'a mut Config, k: &str) -> Vec<&'a mut String> {
        optic!(Config.env[k]).iter_mut(c).collect()
    }
    assert_eq!(get(&config(), &String::from("HOME")).unwrap(), "/home");
    assert_eq!(all(&mut config(), &String::from("HOME")), ["/home"]);
}

#[test]
fn sources_and_closures_may_borrow() {
    struct Line<'t> {
        words: Vec<&'t str>,
    }
    fn long<'a, 't>(line: &'a Line<'t>, least: &usize) -> Vec<&'a &'t str> {
        optic!(Line<'t>.words[..].filtered(|word| word.len() >= *least))
            .iter(line)
            .collect()
    }
    let text = String::from("a long one");
    assert_eq!(
        long(
            &Line {
                words: text.split(' ').collect()
            },
            &4
        ),
        [&"long"]
    );
}

#[test]
fn a_path_of_fields_is_zero_sized_and_sendable_whatever_its_source() {
    #[derive(Optics)]
    enum Local {
        Pointer(Option<(std::rc::Rc<u8>, *mut u8)>),
    }
    fn size<O: Copy + Debug + Send + Sync + 'static>(_: O) -> usize {
        size_of::<O>()
    }
    assert_eq!(
        size(optic!(Local.then(Local::pointer_prism())?.0.deref())),
        0
    );
    assert_eq!(size(Server::tls_affine().then(Tls::iso())), 0);
    assert_eq!(size(Config::servers_affine(1)), size_of::<usize>());
}

#[test]
fn nothing_needs_clone() {
    #[derive(Debug, PartialEq)]
    struct Token(u8);
    let mut slot = (Some(Token(1)),);
    let token = optic!((Option<Token>,).0?);
    token.set(&mut slot, Token(2));
    assert_eq!(token.replace(&mut slot, Token(3)), Ok(Token(2)));
    assert_eq!(token.remove(&mut slot), Some(Token(3)));
    assert_eq!(token.get_or_insert_with(&mut slot, || Token(4)), &Token(4));
    assert_eq!(
        token.get_or_insert_with(&mut slot, || panic!("it is there")),
        &Token(4)
    );
}

#[test]
fn reads_stop_as_soon_as_they_can() {
    let calls = std::cell::Cell::new(0);
    let counted = id::<Vec<Vec<u8>>>().each().each().filtered(|_| {
        calls.set(calls.get() + 1);
        true
    });
    let rows = vec![vec![1, 2], vec![3]];
    let mut items = counted.iter(&rows);
    assert_eq!(calls.get(), 0);
    assert_eq!(items.next(), Some(&1));
    assert!(counted.exists(&rows));
    assert_eq!(counted.cloned(&rows), Some(1));
    assert_eq!(calls.get(), 3);
}

#[test]
fn a_partly_used_iterator_folds_the_rest_and_bounds_its_length() {
    let rows = Some(vec![vec![1, 2, 3], vec![], vec![4, 5]]);
    let optic = id().some().each().each();
    for used in 0..=5 {
        let mut items = optic.iter(&rows);
        items.by_ref().take(used).for_each(drop);
        assert_eq!(
            items.size_hint(),
            [
                (0, None),
                (2, None),
                (1, None),
                (0, None),
                (1, Some(1)),
                (0, Some(0))
            ][used]
        );
        assert_eq!(
            items.fold(String::new(), |text, n| format!("{text}{n}")),
            "12345"[used..]
        );
    }
    assert_eq!(optic.iter(&None).size_hint(), (0, Some(0)));
}

#[test]
fn a_failed_extract_returns_the_source() {
    let deep = id::<Result<Option<u8>, char>>().ok().some();
    assert_eq!(deep.extract(Ok(Some(1))), Ok(1));
    assert_eq!(deep.extract(Ok(None)), Err(Ok(None)));
    assert_eq!(deep.extract(Err('e')), Err(Err('e')));
}

#[test]
fn isos_compose() {
    #[derive(Debug, PartialEq, Iso)]
    struct Outer(Tls);
    let both = Outer::iso().then(Tls::iso());
    assert_eq!(both.review("a".into()), Outer(Tls { cert: "a".into() }));
    assert_eq!(both.into_focus(both.review("a".into())), "a");
}

#[test]
fn an_owned_key_lets_the_optic_outlive_it() {
    fn variable(name: String) -> impl Insert<Source = Config, Focus = String> + Clone + 'static {
        Config::env_affine(Owned(name))
    }
    let mut config = config();
    assert_eq!(
        variable("HOME".into())
            .insert(&mut config, "/srv".into())
            .unwrap(),
        "/home"
    );
    assert_eq!(
        variable("USER".into())
            .clone()
            .insert(&mut config, "ada".into()),
        None
    );
    assert_eq!(
        config.env,
        [
            ("HOME".into(), "/srv".into()),
            ("USER".into(), "ada".into())
        ]
        .into()
    );
}

#[test]
fn methods_work_through_a_mutable_reference_to_the_optic() {
    let optic = &mut id::<Option<u8>>().some();
    let mut slot = None;
    assert_eq!(optic.insert(&mut slot, 1), None);
    optic.modify(&mut slot, |n| *n += 1);
    assert_eq!(optic.iter(&slot).collect::<Vec<_>>(), [&2]);
    assert_eq!(optic.iter_mut(&mut slot).count(), 1);
    assert_eq!(optic.or(&0).view(&None), &0);
    assert_eq!(optic.try_modify(&mut slot, |n| Err(*n)), Err(2));
    optic.set(&mut slot, 3);
    assert_eq!(optic.replace(&mut slot, 4), Ok(3));
    optic.set_all(&mut slot, 5);
    assert_eq!(
        (optic.preview(&slot), optic.require(&slot)),
        (Some(&5), Ok(&5))
    );
    assert_eq!(optic.preview_mut(&mut slot), Some(&mut 5));
    assert_eq!(optic.require_mut(&mut slot), Ok(&mut 5));
    assert_eq!(optic.remove(&mut slot), Some(5));
    assert_eq!(optic.get_or_insert_with(&mut slot, || 6), &6);
    let built = optic.review(0);
    let seven = optic.with(built, 7);
    assert_eq!(optic.over(seven, |n| n + 1), Some(8));
    assert_eq!(optic.extract(slot), Ok(6));

    let whole = &mut id::<u8>();
    assert_eq!((whole.view(&1), whole.into_focus(2)), (&1, 2));
    assert_eq!(whole.view_mut(&mut 3), &3);
}
