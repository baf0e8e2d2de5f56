//! Each step that is not made of other paths.
//!
//! A row has the source and focus types, the traits of the step as letters, its text in `optic!`, and
//! the interpreter's steps. Columns are set apart by two spaces or more.

use crate::path::Path;

const ROWS: &str = r#"
Node  u8  FWL1TV  .n  One(Key("n"), ".n")
Node  u8  FWL1T  .then(Node::n_lens())  One(Key("n"), ".n")
Node  u8  FWL1T  .then(fpoptics::lens(|x: &Node| &x.n, |x| &mut x.n))  One(Key("n"), ".then(lens(..))")
Node  u8  F1  .to(|x| &x.n)  One(Key("n"), ".to(..)")
Node  u8  FWL1V  .as(Node { n, .. } if *n % 2 == 0 => n)  One(NumberIfEven, ".as(Node { n, .. } if *n % 2 == 0 => n)")
Node  u8  FWL1TRXI  .then(Node::note_affine())  One(Key("note"), ".note"), One(Key("?"), "?")
Node  Option<u8>  FWL1TV  .note  One(Key("note"), ".note")
Node  Option<Box<Node>>  FWL1TV  .next  One(Key("next"), ".next")
Node  Option<Rc<Node>>  FWL1TV  .link  One(Key("link"), ".link")
Node  Vec<Node>  FWL1TV  .kids  One(Key("kids"), ".kids")
Node  Vec<Node>  W1  .cell.locked()  One(Key("cell"), ".cell"), Same(".locked()")
Node  VecDeque<u8>  FWL1TV  .queue  One(Key("queue"), ".queue")
Node  [VecDeque<u8>;2]  FWL1TV  .rows  One(Key("rows"), ".rows")
Node  Vector<Rc<Node>>  FWL1TV  .vector  One(Key("vector"), ".vector")
Node  BTreeMap<u8,Node>  FWL1TV  .tree  One(Key("tree"), ".tree")
Node  OrdMap<u8,u8>  FWL1TV  .ordmap  One(Key("ordmap"), ".ordmap")
Node  IndexMap<u8,Node>  FWL1TV  .indexed  One(Key("indexed"), ".indexed")
Node  Vec<(u8,Node)>  FWL1TV  .pairs  One(Key("pairs"), ".pairs")
Node  Fork  FWL1TV  .fork  One(Key("fork"), ".fork")
Node  Value  FWL1TV  .json  One(Key("json"), ".json")
Node  u8  F  .bag[..]  One(Key("bag"), ".bag"), Many(All, Numbered("[#%]"))
Node  u8  F  .text.words().to(|part| &LENGTHS[part.len()])  One(Key("text"), ".text"), Parts(|all| lengths(text(all).split_whitespace()), Numbered(".words()[%]")), Same(".to(..)")
Node  u8  F  .text.split(' ').to(|part| &LENGTHS[part.len()])  One(Key("text"), ".text"), Parts(|all| lengths(text(all).split(' ')), Numbered(".split(' ')[%]")), Same(".to(..)")
Node  Node  FWL1K  .filtered(Data::is_even)  Filter
Node  Node  FWL1T  .then(id())  Same("")
u8  u8  FWL1K  .filtered(Data::is_even)  Filter
u8  u8  W1  .computed(|n| (n % 3 != 0).then(|| n.wrapping_add(100)), |n, new| *n = new.wrapping_sub(100))  Computed
Option<u8>  u8  FWL1RXIV  ?  One(Key("?"), "?")
Option<u8>  u8  FWL1RXIC  ?+  Creates("?", 0.plain(), "?+")
Option<u8>  u8  FWLR  [..]  Many(All, Numbered("[%]"))
Option<Box<Node>>  Box<Node>  FWL1RXIDV  ?  One(Key("?"), "?")
Option<Box<Node>>  Box<Node>  FWL1RXICD  ?.or_with(|| Box::new(stocked()))  Creates("?", stocked().plain(), "?.or_with(..)")
Box<Node>  Vec<Node>  FWL1TV  .kids  One(Key("kids"), ".kids")
Box<Node>  Option<u8>  FWL1TV  .note  One(Key("note"), ".note")
Box<Node>  Node  FWL1T  .deref()  Same(".deref()")
Option<Rc<Node>>  Rc<Node>  FWL1RXIDV  ?  One(Key("?"), "?")
Option<Rc<Node>>  Rc<Node>  FWL1RXICD  ?+  Creates("?", Rc::<Node>::default().plain(), "?+")
Rc<Node>  Node  FWL1T  .shared()  Shared
Vec<Node>  Node  FWLRD  [..]  Many(All, Numbered("[%]"))
Vec<Node>  Node  FWLD  .each_rev()  Many(Reversed, Numbered("[%]"))
Vec<Node>  Node  FWLD  .items()  Many(All, Numbered(".items()[%]"))
Vec<Node>  Node  FWLRPD  [1..3]  Many(Range(1, 3), Numbered("[%]"))
Vec<Node>  Node  FWLRPD  .each_where(|at| *at != 1)  Many(ButIndex(1), Numbered("[%]"))
Vec<Node>  Node  FWL1RXPDV  [0]  One(Index(0), "[0]")
Vec<Node>  Node  FWL1RXPDV  [1]  One(Index(1), "[1]")
Vec<Node>  Node  FWL1RXPD  .first()  One(Index(0), ".first()")
Vec<Node>  Node  FWL1RXPD  .last()  One(Last, ".last()")
Vec<Node>  Node  FWL1RXPD  .find(Data::is_even)  One(FirstEven, ".find(..)")
Vec<Node>  Node  FWL1D  .get(1)  One(Index(1), ".get(1)")
Vec<Node>  Node  FWL1D  .via(last()?)  One(Last, ".via(last()?)")
[VecDeque<u8>;2]  VecDeque<u8>  FWL1V  [0]  One(Member(0), "[0]")
[VecDeque<u8>;2]  VecDeque<u8>  FWL1V  [1]  One(Member(1), "[1]")
[VecDeque<u8>;2]  VecDeque<u8>  FWL1  .as([row, _] => row)  One(Member(0), ".as([row, _] => row)")
VecDeque<u8>  u8  FWLR  [..]  Many(All, Numbered("[%]"))
VecDeque<u8>  u8  FWLRP  [1..3]  Many(Range(1, 3), Numbered("[%]"))
VecDeque<u8>  u8  FWL1RXPV  [0]  One(Index(0), "[0]")
Vector<Rc<Node>>  Rc<Node>  FWLRD  [..]  Many(All, Numbered("[%]"))
Vector<Rc<Node>>  Rc<Node>  FWLRPD  [1..3]  Many(Range(1, 3), Numbered("[%]"))
Vector<Rc<Node>>  Rc<Node>  FWL1RXPDV  [0]  One(Index(0), "[0]")
BTreeMap<u8,Node>  Node  FWLRD  [..]  Many(All, Numbered("[#%]"))
BTreeMap<u8,Node>  Node  FWLD  .each_rev()  Many(Reversed, Numbered("[#%]"))
BTreeMap<u8,Node>  Node  FWLRD  .entries()  Many(All, Mark::Key)
BTreeMap<u8,Node>  Node  FWLRD  .each_where(|key| *key != 1)  Many(ButKey("1"), Mark::Key)
BTreeMap<u8,Node>  Node  FWL1RXIDV  [&1]  One(Key("1"), "[1]")
BTreeMap<u8,Node>  Node  FWL1RXIDV  [2]  One(Key("2"), "[2]")
BTreeMap<u8,Node>  Node  FWL1RXICD  [&1].or_with(stocked)  Creates("1", stocked().plain(), "[1].or_with(..)")
BTreeMap<u8,Node>  Node  FWL1RXICD  [0]+  Creates("0", Node::default().plain(), "[0]+")
BTreeMap<u8,Node>  u8  F  .keys()  Parts(keys, Numbered(".keys()[%]"))
OrdMap<u8,u8>  u8  FWR  [..]  Many(All, Numbered("[#%]"))
OrdMap<u8,u8>  u8  FWR  .entries()  Many(All, Mark::Key)
OrdMap<u8,u8>  u8  FWL1RXIV  [&1]  One(Key("1"), "[1]")
OrdMap<u8,u8>  u8  FWL1RXIC  [&0]+  Creates("0", 0.plain(), "[0]+")
IndexMap<u8,Node>  Node  FWLRD  .entries()  Many(All, Mark::Key)
IndexMap<u8,Node>  Node  FWL1RXIDV  [&1]  One(Key("1"), "[1]")
IndexMap<u8,Node>  Node  FWL1RXICD  [&0].or_with(stocked)  Creates("0", stocked().plain(), "[0].or_with(..)")
Vec<(u8,Node)>  Node  FWL1RXIPD  .assoc(&1)  One(Key("1"), ".assoc(1)")
Vec<(u8,Node)>  Node  FWL1RXIPCD  .assoc(&0)+  Creates("0", Node::default().plain(), ".assoc(0)+")
Vec<(u8,Node)>  Node  FWL1DV  [0].1  One(Nth(0), "[0]"), Same(".1")
Fork  u8  FWL1V  .as(Fork::Leaf).as(Ok)  One(Key("Leaf"), ".as(Fork::Leaf)"), One(Key("Ok"), ".as(Ok)")
Fork  u8  FWL1  .as(Fork::Leaf).ok()  One(Key("Leaf"), ".as(Fork::Leaf)"), One(Key("Ok"), ".ok()")
Fork  u8  FWL1  .then(Fork::leaf_prism()).err()  One(Key("Leaf"), ".Leaf"), One(Key("Err"), ".err()")
Fork  Box<Node>  FWL1DV  .as(Fork::Two(_, right) => right)  One(Key("Two"), ".as(Fork::Two(_, right) => right)"), One(Index(1), "")
Fork  Box<Node>  FWLD  .as(Fork::Two(left, right) => left, right)  One(Key("Two"), ".as(Fork::Two(left, right) => left, right)"), Many(All, Numbered("[%]"))
Value  Value  FWLRD  [..]  Many(All, Json)
Value  Value  FWLRPD  [1..3]  Many(Range(1, 3), Json)
Value  Value  FWLRPD  .each_where(|at: &usize| *at != 1)  Many(ButIndex(1), Json)
Value  Value  FWLRD  .each_where(|key: &String| key != "b")  Many(ButKey("b"), Json)
Value  Value  FWL1RXPDV  [0]  One(Index(0), "[0]")
Value  Value  FWL1RXIDV  ["a"]  One(Key("a"), "[\"a\"]")
Value  Value  FWL1RXICD  ["b"]+  Creates("b", Plain::Null, "[\"b\"]+")
Value  Value  FWL1RXICD  ["a"].or_with(|| json!([50]))  Creates("a", json!([50]).plain(), "[\"a\"].or_with(..)")
Value  Value  FWL1RXIPD  .then(pointer("/a/0").unwrap())  Pointer("/a/0")
Value  Value  FWL1RXIPD  .then(pointer("/b/-").unwrap())  Pointer("/b/-")
Value  Value  FWL1PD  .then(fpoptics::affine(|x: &Value| x.get(1), |x| x.get_mut(1)))  One(Index(1), ".then(affine(..))")
Value  Value  FWL1RXPD  [1]  One(Index(1), "[1]")
Value  Value  FWL1RXIPD  .then(pointer("/0").unwrap())  Pointer("/0")
Value  Value  FWL1RXIPD  .then(pointer("/1/a").unwrap())  Pointer("/1/a")
Value  Value  FWL1T  .then(id())  Same("")
Value  Value  FWL1K  .filtered(Data::is_even)  Filter
"#;

pub fn steps() -> Vec<Path> {
    let row = |line: &'static str| {
        let columns: Vec<_> = line
            .split("  ")
            .map(str::trim)
            .filter(|text| !text.is_empty())
            .collect();
        let [source, focus, traits, text, model] = columns[..] else {
            panic!("the row `{line}` does not have five columns");
        };
        Path {
            source,
            focus,
            traits: traits.into(),
            text: text.into(),
            model: format!("{model}, "),
        }
    };
    ROWS.trim().lines().map(row).collect()
}
