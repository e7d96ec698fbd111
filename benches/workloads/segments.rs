//! The Li Chao tree beside a lean one.

use line_envelope::MinLiChaoTree;

use super::run::{Group, Grower, Input, Pass, grow, grow_with};
use super::streams::{ANY_ORDER_SHAPES, REACH, SHAPES, Step, Workload};
use crate::yardsticks::LeanLiChao;

type Tree = MinLiChaoTree<i64>;

pub const SEGMENTS: usize = 200_000;

pub fn over(_: &[Step<i64>]) -> Tree {
    Tree::over(-REACH..=REACH)
}

pub fn at(steps: &[Step<i64>]) -> Tree {
    Tree::at(steps.iter().map(|step| step.x))
}

fn value(tree: &mut Tree, x: i64) -> i64 {
    tree.value_at(x).unwrap_or(i64::MAX)
}

/// The ends of segments: two uniform x, in order.
fn ends() -> impl FnMut() -> (i64, i64) {
    let mut rng = fastrand::Rng::with_seed(4);
    move || {
        let (a, b) = (rng.i64(-REACH..=REACH), rng.i64(-REACH..=REACH));
        (a.min(b), a.max(b))
    }
}

pub fn our_segments(workload: &Workload<i64>, new: fn(&[Step<i64>]) -> Tree) -> Pass {
    let mut ends = ends();
    let push = |tree: &mut Tree, step: Step<i64>| {
        let (first, last) = ends();
        tree.push_segment(step.slope, step.intercept, first..=last).unwrap();
    };
    grow_with(workload, new, push, value)
}

pub fn lean_segments(workload: &Workload<i64>) -> Pass {
    let mut ends = ends();
    let push = |tree: &mut LeanLiChao, step: Step<i64>| {
        let (first, last) = ends();
        tree.push_segment((step.slope, step.intercept), first, last);
    };
    grow_with(workload, |_| LeanLiChao::default(), push, LeanLiChao::query)
}

pub fn groups() -> Vec<Group> {
    let segments = |name, subject, new| {
        Group::new(name, &SHAPES, &[SEGMENTS], |shape, lines| {
            let input = Input::new(move || Workload::any_order(shape, lines, lines, REACH));
            vec![
                input.entrant(subject, move |workload| our_segments(workload, new)),
                input.entrant("lean Li Chao", lean_segments),
            ]
        })
    };
    let whole = Group::new("whole-lines", &ANY_ORDER_SHAPES, &[1000, 200_000], |shape, lines| {
        let input = Input::new(move || Workload::any_order(shape, lines, lines, REACH));
        let push = |tree: &mut Tree, step: Step<i64>| tree.push(step.slope, step.intercept).unwrap();
        vec![
            input.entrant("over", move |workload| grow_with(workload, over, push, value)),
            input.entrant("lean Li Chao", grow::<LeanLiChao>),
        ]
    });
    vec![segments("segments", "over", over), segments("segments-at", "at", at), whole]
}
