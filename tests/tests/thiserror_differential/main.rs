//! Writes error types from a seed, builds them under both derives, and compares which ones compile,
//! their warnings and their output.
//!
//! `DIFFERENTIAL_CASES` and `DIFFERENTIAL_SEED` choose another run.

mod build;
mod definition;
mod dice;
mod fields;
mod message;

use build::Outcome;
use definition::Definition;

/// How many definitions go in one crate.
const BATCH: usize = 300;

fn setting(name: &str, default: usize) -> usize {
    std::env::var(name).map_or(default, |text| text.parse().expect(name))
}

/// What thiserror alone may warn of: its own use of a deprecated field, the variable that it makes
/// from a field such as `_x`, and parentheses in a macro's `$expr`.
const SPARED: [&str; 3] = ["deprecated", "non_snake_case", "unused_parens"];

fn is_alike(ours: &Outcome, theirs: &Outcome) -> bool {
    let (Outcome::Ran(printed, lints), Outcome::Ran(expected, allowed)) = (ours, theirs) else {
        return false;
    };
    let mut spared = allowed.difference(lints);
    printed == expected && lints.is_subset(allowed) && spared.all(|lint| SPARED.contains(&&**lint))
}

#[test]
fn generated_definitions_behave_as_under_thiserror() {
    let count = setting("DIFFERENTIAL_CASES", BATCH);
    let mut dice = dice::Dice(setting("DIFFERENTIAL_SEED", 2026) as u64);
    let definitions: Vec<_> = (0..count).map(|_| Definition::new(&mut dice)).collect();
    let project = build::Project::new();
    let (mut same, mut refused, mut only_here, mut differences) = (0, 0, 0, Vec::new());
    for batch in definitions.chunks(BATCH) {
        let [ours, theirs] = std::thread::scope(|scope| {
            ["fpoptics::ErrorHierarchy", "thiserror::Error"]
                .map(|derive| scope.spawn(|| project.outcomes(derive, batch)))
                .map(|thread| thread.join().unwrap())
        });
        for ((definition, ours), theirs) in batch.iter().zip(ours).zip(theirs) {
            match (&ours, &theirs) {
                (Outcome::Refused(_), Outcome::Refused(_)) => refused += 1,
                (Outcome::Ran(..), Outcome::Refused(_)) if definition.extends => only_here += 1,
                _ if is_alike(&ours, &theirs) => same += 1,
                _ => differences.push(format!(
                    "{}\n  ours: {ours:?}\ntheirs: {theirs:?}\n",
                    definition.source
                )),
            }
        }
    }
    println!("{same} ran alike, {refused} were refused by both, {only_here} compile only here");
    assert!(
        differences.is_empty(),
        "{} differ:\n{}",
        differences.len(),
        differences.join("\n")
    );
    // A generator that wrote only good definitions, or only bad ones, would show little.
    assert!(same > count / 2 && refused > count / 50);
}
