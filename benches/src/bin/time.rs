//! Times every case with divan.

use fpoptics_benches::{Case, World, all};

#[divan::bench(args = all(), min_time = 0.2)]
fn case(bencher: divan::Bencher<'_, '_>, case: Case) {
    // A removal that ran again on its own leavings would soon have nothing to do.
    if case.work.starts_with("remove") {
        return bencher
            .with_inputs(|| World::new(1))
            .bench_local_refs(case.run);
    }
    let mut world = World::new(1);
    bencher.bench_local(|| (case.run)(divan::black_box(&mut world)));
}

fn main() {
    divan::main();
}
