//! Each collection in `f64` beside itself in `i64`, construction included.
//!
//! The lines are near the tangents of a parabola. As *whole* numbers they are close together, so
//! that ties are common. As *fractions* they have three more digits, which `i64` counts in
//! thousandths.

use line_envelope::*;

use super::run::{Group, Input, Pass, Real};
use super::streams::Step;

const ITEMS: usize = 1024;
const STEPS: usize = 100_000;

#[derive(Clone, Copy, PartialEq)]
enum Arrival {
    /// Slopes fall, and x rises.
    Sorted,
    AnyOrder,
    /// The slope is a rate and x a time. Whole ones have three rates, and arrive in batches.
    Hold,
}

fn steps(arrival: Arrival, unit: i64) -> Vec<Step<i64>> {
    let (mut rng, mut sum) = (fastrand::Rng::with_seed(1), 0);
    let (reach, mut slopes) = (ITEMS as i64 * unit, Vec::new());
    let step = |i: usize| {
        sum += rng.i64(1..=2 * unit);
        let (slope, x) = match arrival {
            Arrival::Sorted => {
                slopes.push(-sum);
                (
                    -sum,
                    -slopes[i.saturating_sub(ITEMS / 2)]
                        - slopes[(i + 1).saturating_sub(ITEMS / 2)],
                )
            }
            Arrival::AnyOrder => (rng.i64(-reach..reach), rng.i64(-2 * reach..2 * reach)),
            Arrival::Hold => (rng.i64(unit..=3 * unit), sum / 4),
        };
        Step {
            slope,
            intercept: slope * slope + rng.i64(0..4 * unit * unit),
            x,
        }
    };
    (0..STEPS).map(step).collect()
}

/// `$name` times a run: it makes `$new`, and then adds up what `$step` gives for each step.
macro_rules! runs {
    (
        $steps:ident: $($name:ident = $new:expr,
            |$it:pat_param, $i:pat_param, $step:pat_param| $answer:expr;)*
    ) => {$(
        #[inline(never)]
        fn $name<T: Real>($steps: &[Step<T>]) -> Pass {
            Pass::time($steps.len(), || {
                let mut state = $new;
                $steps.iter().enumerate().fold(0_i64, |sum, ($i, &$step)| {
                    let $it = &mut state;
                    let answer: T = $answer;
                    sum.wrapping_add(answer.as_())
                })
            })
        }
    )*};
}

runs! { steps:
    envelope = LowerEnvelope::decreasing(), |lines, i, step| {
        lines.push(step.slope, step.intercept).unwrap();
        _ = (i >= ITEMS).then(|| lines.pop_oldest());
        lines.seek_value(step.x).unwrap()
    };
    heap = MinKineticHeap::decreasing(T::zero()), |heap, i, step| {
        heap.push(step.slope, step.intercept).unwrap();
        _ = (i >= ITEMS).then(|| heap.pop_oldest());
        heap.advance(step.x).unwrap();
        heap.peek_value().unwrap()
    };
    sliding_hull = SlidingHull::new(), |hull, i, step| {
        hull.push(-step.slope, step.intercept).unwrap();
        _ = (i >= ITEMS).then(|| hull.pop_oldest());
        hull.extreme(step.x, -T::one()).unwrap().point.y
    };
    container = MinLineContainer::new(), |lines, i, step| {
        _ = (i % ITEMS == 0).then(|| lines.clear());
        lines.push(step.slope, step.intercept).unwrap();
        lines.value_at(step.x).unwrap()
    };
    incremental_hull = IncrementalHull::new(), |hull, i, step| {
        _ = (i % ITEMS == 0).then(|| hull.clear());
        hull.push(step.slope, step.intercept).unwrap();
        hull.extreme(step.x, -T::one()).unwrap().point.y
    };
    li_chao = MinLiChaoTree::over(T::whole(-1 << 22)..T::whole(1 << 22)), |tree, i, step| {
        _ = (i % ITEMS == 0).then(|| tree.clear());
        tree.push(step.slope, step.intercept).unwrap();
        tree.value_at(step.x).unwrap()
    };
    li_chao_at = MinLiChaoTree::at(steps[..ITEMS].iter().map(|step| step.x)), |tree, i, step| {
        _ = (i % ITEMS == 0).then(|| tree.clear());
        tree.push(step.slope, step.intercept).unwrap();
        tree.value_at(steps[i * 379 % ITEMS].x).unwrap()
    };
    parametric_heap = (MinParametricHeap::new(), [None; ITEMS]), |(heap, handles), i, step| {
        handles[i % ITEMS].map(|oldest| heap.remove(oldest));
        handles[i % ITEMS] = heap.insert(step.slope, step.intercept, ()).ok();
        heap.value_at(step.x).unwrap()
    };
    dynamic_hull = (DynamicHull::new(), [None; ITEMS]), |(hull, handles), i, step| {
        handles[i % ITEMS].map(|oldest| hull.remove(oldest));
        handles[i % ITEMS] = hull.insert(step.slope, step.intercept, ()).ok();
        hull.extreme(step.x, -T::one()).unwrap().point.y
    };
    segment_tree = MinParametricSegmentTree::new((0..ITEMS as i64).map(T::whole)).unwrap(),
        |tree, i, step| {
        let position = i * 379 % ITEMS;
        let key = T::whole((position * position) as i64)
            + (step.intercept - step.slope * step.slope);
        tree.set_key(position, key).unwrap();
        tree.best_in_at(position / 2..=position, -step.x.abs()).unwrap().1
    };
    queue = MaxKineticQueue::new(T::zero()), |queue, i, step| {
        queue.advance(step.x).unwrap();
        queue.insert_now(step.slope, T::zero(), ()).unwrap();
        if i >= ITEMS { queue.pop().unwrap().0.rate } else { T::zero() }
    };
    tournament = MaxKineticTournament::new(T::zero()), |items, i, step| {
        items.advance(step.x).unwrap();
        items.insert(step.slope, -step.slope * step.x, ()).unwrap();
        if i >= ITEMS { items.pop().unwrap().0.slope } else { T::zero() }
    };
}

type Run<T> = fn(&[Step<T>]) -> Pass;

fn group(name: &'static str, arrival: Arrival, floats: Run<f64>, integers: Run<i64>) -> Group {
    Group::new(name, &["fractions", "whole"], &[ITEMS], |kind, _| {
        let unit = if kind == "whole" { 1 } else { 1000 };
        let scaled = move |Step {
                               slope,
                               intercept,
                               x,
                           }: Step<i64>| {
            let unit = unit as f64;
            Step {
                slope: slope as f64 / unit,
                intercept: intercept as f64 / (unit * unit),
                x: x as f64 / unit,
            }
        };
        let base =
            Input::new(move || steps(arrival, unit)).entrant("i64", move |steps| integers(steps));
        vec![
            Input::new(move || Vec::from_iter(steps(arrival, unit).into_iter().map(scaled)))
                .entrant("f64", move |steps| floats(steps)),
            if unit == 1 { base } else { base.differing() },
        ]
    })
}

pub fn groups() -> Vec<Group> {
    use Arrival::*;
    vec![
        group("f64-envelope", Sorted, envelope, envelope),
        group("f64-heap", Sorted, heap, heap),
        group("f64-sliding-hull", Sorted, sliding_hull, sliding_hull),
        group("f64-container", AnyOrder, container, container),
        group(
            "f64-incremental-hull",
            AnyOrder,
            incremental_hull,
            incremental_hull,
        ),
        group("f64-li-chao", AnyOrder, li_chao, li_chao),
        group("f64-li-chao-at", AnyOrder, li_chao_at, li_chao_at),
        group(
            "f64-parametric-heap",
            AnyOrder,
            parametric_heap,
            parametric_heap,
        ),
        group("f64-dynamic-hull", AnyOrder, dynamic_hull, dynamic_hull),
        group("f64-segment-tree", AnyOrder, segment_tree, segment_tree),
        group("f64-queue", Hold, queue, queue),
        group("f64-tournament", Hold, tournament, tournament),
    ]
}
