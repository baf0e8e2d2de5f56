//! toml_edit's documents, whose tables are of two types behind one `dyn`.

use fpoptics::prelude::*;
use fpoptics::setter;
use toml_edit::{DocumentMut, Item};

const TEXT: &str = "[db]\nuri = \"a\" # kept\n\n[cache]\npool = { uri = \"b\" }\n";

#[test]
fn a_path_goes_through_as_table_like() {
    let mut doc: DocumentMut = TEXT.parse().unwrap();
    let uri = |table| {
        optic!(
            Item.via(as_table_like()?)
                .get(table)
                .via(as_table_like()?)
                .get("uri")
        )
    };
    assert_eq!(
        uri("db").preview(doc.as_item()).and_then(Item::as_str),
        Some("a")
    );

    let pool = optic!(DocumentMut.via(as_item()).get("cache").then(uri("pool")));
    pool.set(&mut doc, "c".into());
    assert_eq!(doc.to_string(), TEXT.replace("\"b\"", "\"c\""));

    let missing = uri("log").require(doc.as_item()).unwrap_err();
    assert_eq!(missing.path(), r#".via(as_table_like()?).get("log")"#);
}

#[test]
fn a_setter_lists_the_items_of_either_kind_of_table() {
    let children = setter(
        |item: &Item, f| {
            item.as_table_like()
                .map(|table| table.iter().try_for_each(|(_, item)| f(item)))
        },
        |item, f| {
            item.as_table_like_mut()
                .map(|table| table.iter_mut().try_for_each(|(_, item)| f(item)))
        },
    );
    let mut doc: DocumentMut = TEXT.parse().unwrap();
    optic!(children => .recursive().filtered(Item::is_str))
        .set_all(doc.as_item_mut(), "***".into());
    assert_eq!(
        (
            doc["db"]["uri"].as_str(),
            doc["cache"]["pool"]["uri"].as_str()
        ),
        (Some("***"), Some("***"))
    );
}

#[test]
fn a_write_that_misses_leaves_the_text_as_it_was() {
    let level = optic!(Item.get("log").get("level"));
    let below = optic!(Item.get("log").filtered(Item::is_table).get("level"));
    let inside = optic!(Item.get("db").via(as_table_like()?).get("level"));
    let nested = optic!(Item.get("cache").get("pool").get("level"));
    macro_rules! check {
        ($($path:ident),*) => {$(
            let mut doc: DocumentMut = TEXT.parse().unwrap();
            let root = doc.as_item_mut();
            $path.set(root, "debug".into());
            $path.modify_at(root, |place, _| panic!("{place} is not there"));
            assert!($path.preview_mut(root).is_none());
            assert!($path.replace(root, "debug".into()).is_err());
            assert_eq!($path.iter_mut(root).count(), 0);
            let missing = $path.require(root).unwrap_err();
            assert_eq!($path.require_mut(root).unwrap_err(), missing);
            assert_eq!(doc.to_string(), TEXT);
        )*};
    }
    check!(level, below, inside, nested);
}
