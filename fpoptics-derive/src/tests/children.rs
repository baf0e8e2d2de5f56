//! `derive(Children)`, on valid and mangled fields.

use super::{TYPES, edits, mangle, seeded};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

const WRAPPERS: &[&str] = &[
    "Box<$>",
    "Option<$>",
    "[$; 2]",
    "($, u8, $)",
    "($,)",
    "Vec<$>",
    "HashMap<$, $>",
    "BTreeMap<K, $>",
    "Rc<$>",
    "&'a $",
    "Vec<'a>",
    "IndexMap<$>",
];

fn field() -> impl Strategy<Value = String> {
    let inside = prop_oneof![
        select(TYPES),
        select(&["Self", "E", "a::E<u8>", "Self::A"][..])
    ];
    (inside, vec(select(WRAPPERS), 0..3)).prop_map(|(inside, wrappers)| {
        wrappers.iter().fold(inside.to_owned(), |inside, wrapper| {
            wrapper.replace('$', &inside)
        })
    })
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn fields(fields in vec(field(), 0..3), edits in edits()) {
        let fields = fields.join(", ");
        for item in [format!("struct E<__N>({fields});"), format!("enum E {{ A({fields}), #[optic(skip)] B({fields}), C }}")] {
            let item = mangle(&item, &edits);
            let code = crate::optics::children::derive(item.clone());
            // rustc rejects these before any derive sees them.
            let is_valid = syn::parse2::<syn::DeriveInput>(item.clone()).is_ok() && !item.to_string().contains("E < _");
            prop_assert!(syn::parse2::<syn::File>(code.clone()).is_ok() || !is_valid, "{item}\ngave\n{code}");
        }
    }
}
