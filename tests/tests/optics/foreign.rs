//! The steps for types that the user does not own, on published crates.

use fpoptics::laws::*;
use fpoptics::prelude::*;
use fpoptics::{BoxedAffine, BoxedPrism};
use quote::ToTokens;
use std::collections::HashMap;
use std::ops::{Deref, DerefMut};
use syn::{Expr, File, FnArg, Item, Pat, Stmt, parse_quote};
use toml::Value;

fn file() -> File {
    parse_quote! {
        struct Unit;
        fn add(a: u8, b: u8) -> u8 { a + b }
        fn none() {}
    }
}

fn manifest() -> Value {
    toml::from_str("[dependencies]\nplain = '1'\ntable = { version = '2', features = ['a', 'b'] }")
        .unwrap()
}

#[test]
fn a_variant_is_a_prism() {
    let (mut file, names) = (file(), optic!(File.items[..].as(Item::Fn).sig.ident));
    names.modify(&mut file, |name| *name = quote::format_ident!("my_{name}"));
    assert!(names.iter(&file).eq(["my_add", "my_none"]));

    let text = optic!(Value.as(Value::String));
    assert_eq!(text.review("a".into()), Value::from("a"));
    assert_eq!(text.extract(Value::from(1)), Err(Value::from(1)));
    for value in [Value::from("a"), Value::from(1)] {
        check_prism(&text, &value, &"b".into()).unwrap();
        check_prism(&BoxedPrism::new(text), &value, &"b".into()).unwrap();
    }
}

#[test]
fn a_pattern_takes_alternatives_and_a_guard() {
    use syn::{ExprBinary, ExprUnary};
    let operand = optic!(Expr.as(
        Expr::Binary(ExprBinary { left: operand, op: syn::BinOp::Add(_), .. })
        | Expr::Unary(ExprUnary { expr: operand, .. }) => operand
    ).deref());
    let shown = |expr: Expr| {
        operand
            .with(expr, parse_quote!(z))
            .to_token_stream()
            .to_string()
    };
    assert_eq!(
        [parse_quote!(a + b), parse_quote!(-a), parse_quote!(a * b)].map(shown),
        ["z + b", "- z", "a * b"]
    );

    let wanted = String::from("none");
    let named = optic!(File.items[..].as(Item::Fn(f) if f.sig.ident == wanted => f).block.stmts);
    assert!(named.iter(&file()).eq([&Vec::<Stmt>::new()]));
}

#[test]
fn a_guard_that_moves_can_leave_its_function() {
    fn above(least: i64) -> impl Affine<Source = Value, Focus = i64, Via: 'static> {
        optic!(Value.as(move Value::Integer(n) if *n > least => n))
    }
    assert_eq!(
        [1, 3].map(|n| above(2).with(n.into(), 9)),
        [1.into(), 9.into()]
    );
    check_affine(&above(2), &Value::from(3), &4, &5).unwrap();
}

#[test]
fn get_lends_a_focus_that_outlives_its_key() {
    fn version<'v>(manifest: &'v Value, name: &str) -> Option<&'v String> {
        optic!(Value.get("dependencies").get(name).as(Value::String)).preview(manifest)
    }
    assert_eq!(version(&manifest(), &String::from("plain")).unwrap(), "1");
    assert_eq!(version(&manifest(), "table"), None);

    let feature = optic!(
        Value
            .get("dependencies")
            .get("table")
            .get("features")
            .get(1)
    );
    assert_eq!(feature.replace(&mut manifest(), "c".into()), Ok("b".into()));
    check_affine(
        &BoxedAffine::new(feature),
        &manifest(),
        &1.into(),
        &2.into(),
    )
    .unwrap();
    check_affine(&optic!(Vec<u8>.get(0)), &vec![1], &2, &3).unwrap();
}

#[test]
fn a_key_is_evaluated_once() {
    let mut keys = ["plain", "table"].into_iter();
    let first = optic!(Value.get("dependencies").get(keys.next().unwrap()));
    assert_eq!(
        (first.cloned(&manifest()), first.cloned(&manifest())),
        (Some("1".into()), Some("1".into()))
    );
    assert_eq!(keys.next(), Some("table"));
}

#[test]
fn via_calls_a_method_and_its_twin() {
    struct Grid([[u8; 2]; 2]);
    struct NoDebug(usize);
    impl Grid {
        fn cell(&self, row: usize, column: &NoDebug) -> &u8 {
            &self.0[row][column.0]
        }
        fn cell_mut(&mut self, row: usize, column: &NoDebug) -> &mut u8 {
            &mut self.0[row][column.0]
        }
    }
    let cell = optic!(Grid.via(cell(2 - 1, &NoDebug(0))));
    let mut grid = Grid([[1, 2], [3, 4]]);
    *cell.view_mut(&mut grid) += 10;
    assert_eq!(
        (cell.view(&grid), cell.path().to_string()),
        (&13, ".via(cell(1, ..))".into())
    );

    let tables = optic!(Value.via(as_table()?).get("dependencies").via(as_table()?));
    assert_eq!(tables.preview(&manifest()).map(toml::Table::len), Some(2));
    check_affine(
        &tables,
        &manifest(),
        &toml::Table::new(),
        &toml::toml!(a = 1),
    )
    .unwrap();
    check_lens(&optic!(Box<u8>.via(deref())), &Box::new(1), &2, &3).unwrap();
}

#[test]
fn items_walks_a_foreign_collection_or_map() {
    let parameters = optic!(File.items[1].as(Item::Fn).sig.inputs.items().as(FnArg::Typed).pat.deref().as(Pat::Ident).ident);
    assert!(parameters.iter(&file()).eq(["a", "b"]));
    check_traversal(&parameters, &file(), &parse_quote!(x), &parse_quote!(y)).unwrap();

    let dependencies = optic!(Value.get("dependencies").as(Value::Table).items());
    check_traversal(&dependencies, &manifest(), &1.into(), &2.into()).unwrap();
    assert_eq!(dependencies.iter(&manifest()).count(), 2);

    let text = String::from("a");
    let mut borrowing = HashMap::from([(1, &text[..])]);
    id().items().set_all(&mut borrowing, &text[..0]);
    assert_eq!(borrowing[&1], "");
}

#[test]
fn each_prints_as_it_is_written() {
    let name = "absent";
    let path = optic!(Value.as(Value::Table(t) if !t.is_empty() => t).get("dependencies").via(as_table()?).get(name).as(Value::Array).items());
    let written = r#".as(Value::Table(t) if !t.is_empty() => t).get("dependencies").via(as_table()?).get("absent").as(Value::Array).items()"#;
    assert_eq!(path.path().to_string(), written);

    let version = optic!(Value.get("dependencies").get(name).as(Value::String));
    let missing = version.require(&manifest()).unwrap_err();
    assert_eq!(missing.path(), r#".get("dependencies").get("absent")"#);
    assert_eq!(version.require_mut(&mut manifest()), Err(missing));
    assert_eq!(
        optic!(Value.get("{}").as(Value::Array)).path().to_string(),
        r#".get("{}").as(Value::Array)"#
    );
}

#[test]
fn generic_borrowing_and_drop_types_take_every_form() {
    enum Held<'a, T> {
        Lent(&'a T),
        Owned(Vec<T>),
    }
    impl<T> Drop for Held<'_, T> {
        fn drop(&mut self) {}
    }
    impl<T> Held<'_, T> {
        fn first(&self) -> Option<&T> {
            let lent = optic!(Self.as(Self::Lent(lent) => lent).deref()).preview(self);
            lent.or(optic!(Self.as(Held::Owned).items()).iter(self).next())
        }
    }
    let text = String::from("a");
    let owned = optic!(Held<&str>.as(Held::Owned)).review(vec![&text]);
    assert_eq!(
        (Held::Lent(&text).first(), owned.first()),
        (Some(&text), Some(&"a"))
    );
}

#[test]
fn a_path_goes_on_from_any_expression() {
    fn dependencies() -> impl Affine<Source = Value, Focus = Value, Via: 'static> {
        optic!(Value.get("dependencies"))
    }
    let kept = dependencies();
    assert_eq!(
        optic!(&kept => .get("plain")).cloned(&manifest()),
        Some("1".into())
    );
    assert_eq!(
        optic!(kept =>).path().to_string(),
        r#".get("dependencies")"#
    );
    let long =
        optic!(&dependencies() => .as(Value::Table).get(&String::from("table")).as(Value::Table)
        .get("features").as(Value::Array)[1].as(Value::String).deref().to(str::trim).words())
        .iter(&manifest())
        .collect::<String>();
    assert_eq!(long, "b");
}

#[test]
fn named_prints_as_its_text_and_keeps_its_kinds() {
    use std::rc::Rc;
    type Slots = Rc<Vec<Option<Option<u8>>>>;
    let slot = |index| optic!(Slots.shared()[index]?.named(format!("slot {index}"))?);
    let slots: Slots = Rc::new(vec![Some(None), None]);
    for (index, path) in [(0, "slot 0?"), (1, "slot 1"), (2, "slot 2")] {
        assert_eq!(slot(index).require(&slots).unwrap_err().path(), path);
        assert_eq!(
            slot(index)
                .require_mut(&mut slots.clone())
                .unwrap_err()
                .path(),
            path
        );
    }

    let inside = id().some().named("inside");
    let mut option = inside.review(1);
    assert_eq!(
        (inside.insert(&mut option, 2), inside.remove(&mut option)),
        (Some(1), Some(2))
    );
    assert_eq!(inside.or_default().over(option, |n| n + 3), Some(3));
    check_iso(&id().named("all"), &1, &2).unwrap();
    check_traversal(&id().each().named("each"), &[1, 2], &3, &4).unwrap();
}

#[test]
fn arguments_split_at_their_own_commas_and_generics_print_tight() {
    struct Grid([u8; 2]);
    #[expect(clippy::extra_unused_type_parameters)]
    impl Grid {
        fn cell<T>(&self, low: bool, _: usize) -> &u8 {
            &self.0[usize::from(low)]
        }
        fn cell_mut<T>(&mut self, low: bool, _: usize) -> &mut u8 {
            &mut self.0[usize::from(low)]
        }
    }
    let (one, two) = (1, 2);
    let cell = optic!(Grid.via(cell::<Vec<u8>>(one < two, size_of::<Result<u8, u8>>())));
    assert_eq!(cell.view(&Grid([3, 4])), &4);
    assert_eq!(cell.path().to_string(), ".via(cell::<Vec<u8>>(true, 2))");
    let shifted = optic!(Grid.via(cell::<u8>(1 << one == two, 0)));
    assert_eq!(shifted.path().to_string(), ".via(cell::<u8>(true, 0))");
}

#[test]
fn a_call_may_give_the_next_one_a_dyn_trait() {
    trait Shelf {
        fn get(&self, index: usize) -> Option<&Vec<u8>>;
        fn get_mut(&mut self, index: usize) -> Option<&mut Vec<u8>>;
    }
    impl Shelf for [Vec<u8>; 1] {
        fn get(&self, index: usize) -> Option<&Vec<u8>> {
            self[..].get(index)
        }
        fn get_mut(&mut self, index: usize) -> Option<&mut Vec<u8>> {
            self[..].get_mut(index)
        }
    }
    struct Room(Option<[Vec<u8>; 1]>);
    impl Room {
        fn shelf(&self) -> Option<&dyn Shelf> {
            Some(self.0.as_ref()?)
        }
        fn shelf_mut(&mut self) -> Option<&mut dyn Shelf> {
            Some(self.0.as_mut()?)
        }
    }

    let item = |row| optic!(Room.via(shelf()?).get(row).via(first()?));
    let mut room = Room(Some([vec![1]]));
    assert_eq!(item(0).replace(&mut room, 2), Ok(1));
    assert_eq!(item(0).preview(&room), Some(&2));

    let whole = ".via(shelf()?).get(0).via(first()?)";
    assert_eq!(item(0).path().to_string(), whole);
    let misses = [
        (Room(None), 0, ".via(shelf()?)"),
        (room, 7, ".via(shelf()?).get(7)"),
        (Room(Some([vec![]])), 0, whole),
    ];
    for (mut room, row, path) in misses {
        assert_eq!(item(row).require(&room).unwrap_err().path(), path);
        assert_eq!(item(row).require_mut(&mut room).unwrap_err().path(), path);
    }
}

#[test]
fn a_write_misses_where_a_read_does_though_get_mut_would_insert() {
    #[derive(Debug, Default, PartialEq)]
    struct Table(std::collections::BTreeMap<char, Table>);
    impl Table {
        fn get(&self, key: char) -> Option<&Self> {
            self.0.get(&key)
        }
        fn get_mut(&mut self, key: char) -> Option<&mut Self> {
            Some(self.0.entry(key).or_default())
        }
        fn log(&self) -> Option<&Self> {
            self.get('l')
        }
        fn log_mut(&mut self) -> Option<&mut Self> {
            self.get_mut('l')
        }
    }
    let table = || Table([('a', Table::default())].into());
    let mut root = table();
    optic!(Table.via(log()?)).set(&mut root, table());
    let missing = optic!(Table.get('a').get('b').get('c')).require_mut(&mut root);
    assert_eq!(missing.unwrap_err().path(), ".get('a').get('b')");
    assert_eq!(root, table());
}
