//! Lines that never expire, beside two crates that take slopes in any order.

use contest_algorithms::order::PiecewiseLinearConvexFn;
use lichao::LiChaoTree;
use line_envelope::LowerEnvelope;

use super::run::{Group, Input, Pass};
use super::workload::{Query, SHAPES, Shape, Step, Workload};

/// Each step pushes and then queries. Setting up is not timed.
fn grow(steps: &[Step<i64>], mut step: impl FnMut(Step<i64>) -> i64) -> Pass {
    Pass::time(steps.len(), || steps.iter().fold(0, |sum, &next| step(next).wrapping_add(sum)))
}

fn envelope(steps: &[Step<i64>], query: Query) -> Pass {
    let mut envelope = LowerEnvelope::new();
    grow(steps, |Step { slope, intercept, x }| {
        envelope.push(slope, intercept).unwrap();
        if query == Query::Sweep { envelope.seek_value(x) } else { envelope.value_at(x) }.unwrap()
    })
}

fn li_chao(steps: &[Step<i64>]) -> Pass {
    let xs = steps.iter().map(|step| step.x);
    let mut tree = LiChaoTree::new(xs.clone().min().unwrap(), xs.max().unwrap());
    grow(steps, |Step { slope, intercept, x }| {
        tree.add_line(lichao::Line::new(slope, intercept));
        tree.query(x).unwrap()
    })
}

/// It keeps a maximum, in `f64`.
fn contest_algorithms(steps: &[Step<i64>]) -> Pass {
    let mut function = PiecewiseLinearConvexFn::default();
    grow(steps, |Step { slope, intercept, x }| {
        function.max_with(-slope as f64, -intercept as f64);
        -function.evaluate(x as f64) as i64
    })
}

pub fn groups() -> Vec<Group> {
    let group = |name, query| {
        Group::new(name, &SHAPES, &[1 << 10, 1 << 14, 1 << 18], |shape, lines| {
            let input = Input::new(move || {
                let mut steps = Workload::with_steps(shape, lines, query, 0).steps;
                // The tree allocates for every x in range, and `f64` must hold every value.
                steps.iter_mut().filter(|_| shape == Shape::Random).for_each(|step| step.x %= 1 << 19);
                steps
            });
            vec![
                input.entrant("envelope", move |steps| envelope(steps, query)),
                input.entrant("lichao", |steps| li_chao(steps)),
                input.entrant("contest-algorithms", |steps| contest_algorithms(steps)),
            ]
        })
    };
    vec![group("rivals-random", Query::Random), group("rivals-sweep", Query::Sweep)]
}
