//! The Li Chao tree.

use std::ops::Bound::{self, Excluded, Included, Unbounded};
use std::ops::RangeBounds;
use std::rc::Rc;

use line_envelope::{
    LiChaoTree, Line, Lower, MaxLiChaoTree, MinLiChaoTree, Primitive, PushErrorKind, QueryError,
    Side, Upper,
};
use ordered_float::{NotNan, OrderedFloat};

use crate::counted::{assert_flat, assert_grows_as, cost, counted};
use crate::model::{Model, assert_panics, assert_same, assert_says, bounds};
use crate::refusals::NOT_FINITE;
use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::{Script, run};

type Span<T> = (Bound<T>, Bound<T>);

/// Runs a script, and after each step asks at some of `xs`, or at all of them if there are few.
fn check<T: Number, S: Side>(
    script: &Script,
    upper: bool,
    mut tree: LiChaoTree<T, u64, S>,
    holds: impl Fn(&T) -> bool,
    xs: &[T],
) {
    let (mut model, mut spans, mut marks) = (Model::new(upper), Vec::<Span<T>>::new(), Vec::new());
    for (position, step) in script.steps.iter().enumerate() {
        let [point, p, q] = script.points::<T>(step);
        match step.action {
            0..15 => {
                tree.checkpoint();
                marks.push(spans.len());
            }
            15..28 => {
                assert_eq!(tree.rollback(), !marks.is_empty());
                spans.truncate(marks.pop().unwrap_or(spans.len()));
            }
            28 => {
                tree.clear();
                (spans, marks) = Default::default();
            }
            29..32 => tree.shrink_to_fit(),
            32..50 => {
                tree.push_with(point.x.clone(), point.y.clone(), model.push(point.dual()))
                    .unwrap();
                spans.push((Unbounded, Unbounded));
            }
            _ => {
                let (low, high) = if p.x < q.x || step.action > 95 {
                    (&p.x, &q.x)
                } else {
                    (&q.x, &p.x)
                };
                let (span, data) = (
                    bounds(low, high, step.draws[3] >> 32),
                    model.push(point.dual()),
                );
                tree.push_segment_with(point.x, point.y, span.clone(), data)
                    .unwrap();
                spans.push(span);
            }
        }
        model.items.truncate(spans.len());
        model.pushed = spans.len() as u64;
        assert_eq!(
            (tree.len(), tree.iter().len(), tree.is_empty()),
            (spans.len(), spans.len(), spans.is_empty())
        );
        tree.iter()
            .zip(&model.items)
            .for_each(|(entry, item)| assert_same(Some(entry), Some(item)));
        let is_last = position + 1 == script.steps.len();
        for x in xs
            .iter()
            .skip(if is_last { 0 } else { position })
            .step_by(if is_last { 1 } else { 41 })
        {
            if !holds(x) {
                assert_eq!(tree.try_value_at(x.clone()), Err(QueryError::OutsideDomain));
                continue;
            }
            let (covering, at) = (
                model
                    .items
                    .iter()
                    .filter(|item| spans[item.index as usize].contains(x)),
                x.exact(),
            );
            let best = covering.min_by_key(|item| item.at(&at));
            assert_same(tree.best_at(x.clone()), best);
            let value = best.map(|best| {
                T::affine(&best.line.slope, x, &best.line.intercept).ok_or(QueryError::Overflow)
            });
            assert_eq!(
                tree.try_value_at(x.clone()),
                value.clone().unwrap_or(Err(QueryError::Empty))
            );
            if let Ok(value) = value.transpose() {
                assert_eq!(tree.value_at(x.clone()), value);
            }
        }
    }
}

/// The ends of segments and their neighbours, small numbers, and the type's limits.
fn probes<T: Number>(script: &Script) -> Vec<T> {
    let ends = script
        .steps
        .iter()
        .map(|step| script.points::<T>(step)[1].x.clone());
    let near = ends
        .flat_map(|end| [end.step(true), end.step(false), Some(end)])
        .flatten();
    near.chain((-12..12).map(T::small))
        .chain((0..22).map(T::extreme))
        .collect()
}

for_every_type!(at_matches_brute_force);
fn at_matches_brute_force<T: Number>() {
    run(10, &|script| {
        let xs = probes::<T>(script);
        let listed: Vec<T> = xs.iter().step_by(2).cloned().collect();
        check::<T, Lower>(
            script,
            false,
            LiChaoTree::at(listed.clone()),
            |x| listed.contains(x),
            &xs,
        );
        check::<T, Upper>(
            script,
            true,
            LiChaoTree::at(listed.clone()),
            |x| listed.contains(x),
            &xs,
        );
    });
}

fn check_over<T: Number + Primitive>(script: &Script, xs: &[T]) {
    let ends = [0, 1].map(|i| &xs[(script.seeds[i] % xs.len() as u128) as usize]);
    let (low, high) = if ends[0] < ends[1] {
        (ends[0], ends[1])
    } else {
        (ends[1], ends[0])
    };
    let (part, is_upper) = (
        bounds(low, high, script.seeds[0] >> 64),
        script.seeds[1] >> 64 & 1 == 1,
    );
    let [first, second] = if is_upper {
        [part, (Unbounded, Unbounded)]
    } else {
        [(Unbounded, Unbounded), part]
    };
    check::<T, Lower>(
        script,
        false,
        LiChaoTree::over(first.clone()),
        |x| first.contains(x),
        xs,
    );
    check::<T, Upper>(
        script,
        true,
        LiChaoTree::over(second.clone()),
        |x| second.contains(x),
        xs,
    );
}

mod over_matches_brute_force {
    use super::{NotNan, OrderedFloat};

    crate::support::for_every_type!(
        over_matches_brute_force: i16 = i16, i32 = i32, i64 = i64, i128 = i128, isize = isize,
        f32 = f32, f64 = f64,
        ordered_f32 = OrderedFloat<f32>, ordered_f64 = OrderedFloat<f64>,
        not_nan_f32 = NotNan<f32>, not_nan_f64 = NotNan<f64>
    );
}
fn over_matches_brute_force<T: Number + Primitive>() {
    run(12, &|script| check_over::<T>(script, &probes(script)));
}

#[test]
fn is_right_at_every_x_of_i8() {
    let xs: Vec<i8> = (i8::MIN..=i8::MAX).collect();
    run(40, &|script| check_over(script, &xs));
}

#[test]
fn neighbouring_floats_get_different_winners() {
    let mut tree = MinLiChaoTree::over(..);
    tree.push(0.0, 1.0).unwrap();
    tree.push(3.0, 0.0).unwrap();
    tree.push_segment(0.0, -9.0, -0.0..=0.0).unwrap();
    let third = 1.0_f64 / 3.0;
    let xs = [
        third,
        third.next_up(),
        0.0,
        -0.0,
        0.0_f64.next_down(),
        f64::MIN,
        f64::MAX,
    ];
    assert_eq!(
        xs.map(|x| tree.best_at(x).unwrap().index),
        [1, 0, 2, 2, 1, 1, 0]
    );
}

#[test]
fn open_ends_at_the_limits_of_the_type_hold_nothing() {
    let mut tree = MaxLiChaoTree::over(..);
    tree.push_segment(0, 1, (Excluded(i128::MAX), Unbounded))
        .unwrap();
    tree.push_segment(0, 1, ..i128::MIN).unwrap();
    assert_eq!(
        [i128::MIN, 0, i128::MAX].map(|x| tree.value_at(x)),
        [None; 3]
    );
    tree.push_segment(0, 2, (Excluded(i128::MAX - 1), Included(i128::MAX)))
        .unwrap();
    assert_eq!(
        (
            tree.best_at(i128::MAX).unwrap().index,
            tree.value_at(i128::MAX - 1)
        ),
        (2, None)
    );
}

#[test]
fn bad_input_is_named_and_changes_nothing() {
    let mut tree = MinLiChaoTree::over(0.0..=2.0);
    for bad in NOT_FINITE {
        let words = ["finite", &format!("{bad:?}")];
        assert_panics(&words, || MinLiChaoTree::<f64>::over(0.0..bad));
        assert_panics(&words, || MinLiChaoTree::<f64>::at([0.0, bad]));
        assert_panics(&words, || tree.value_at(bad));
        assert_eq!(tree.try_value_at(bad), Err(QueryError::NotFinite));
        for error in [
            tree.push_with(bad, 0.0, 7),
            tree.push_segment_with(0.0, 0.0, bad.., 7),
            tree.push_segment_with(0.0, 0.0, ..=bad, 7),
        ] {
            let error = error.unwrap_err();
            assert_says(&error, &words);
            assert_eq!(
                (error.kind(), error.into_data()),
                (PushErrorKind::NotFinite, 7)
            );
        }
    }
    assert_eq!(format!("{tree:?}"), "LiChaoTree over 0.0..=2.0 []");
    assert_panics(&["2.5", "outside", "0.0..=2.0"], || tree.best_at(2.5));
    assert_panics(&["x = 2", "2 listed x in 1..=3"], || {
        MinLiChaoTree::<i8>::at([3, 1, 3]).value_at(2)
    });
    assert_panics(&["limit"], || tree.reserve(usize::MAX));
    for mut empty in [MinLiChaoTree::over(5..5), MinLiChaoTree::at([])] {
        empty.push(1, 1).unwrap();
        assert_panics(&["no x"], || empty.value_at(5));
        assert_eq!(
            empty.iter().map(|entry| entry.line).collect::<Vec<_>>(),
            [Line::new(1, 1)]
        );
    }
}

#[test]
fn a_rollback_drops_its_payloads() {
    let (token, mut tree) = (Rc::new(()), MinLiChaoTree::over(0..9));
    for depth in 1..=1000 {
        tree.checkpoint();
        tree.push_with(depth, -depth, token.clone()).unwrap();
    }
    while tree.rollback() {
        assert_eq!(Rc::strong_count(&token), tree.len() + 1);
    }
    assert_eq!(tree.value_at(0), None);
}

#[test]
fn the_costliest_operation_keeps_to_its_bound() {
    let costliest = |n: i64, is_segment: bool| {
        let (mut tree, mut rng) = (
            MinLiChaoTree::at((0..n).map(counted)),
            fastrand::Rng::with_seed(1),
        );
        let steps = (0..n.min(3000)).map(|_| {
            let (slope, low) = (rng.i64(0..n), rng.i64(0..n));
            let range = if is_segment {
                counted(low)..counted(rng.i64(low..=n))
            } else {
                counted(0)..counted(n)
            };
            let mut push =
                || tree.push_segment(counted(-2 * slope), counted(slope * slope), range.clone());
            cost(1, &mut push)
                + cost(1, || tree.value_at(counted(low)))
                + cost(1, || {
                    tree.checkpoint();
                    tree.push(counted(slope), counted(-slope * slope)).unwrap();
                    tree.rollback()
                })
        });
        steps.fold(0.0, f64::max)
    };
    assert_grows_as("lines", f64::log2, 1.3, &[1 << 6, 1 << 11, 1 << 16], |n| {
        costliest(n, false)
    });
    assert_grows_as(
        "segments",
        |n| n.log2().powi(2),
        1.0,
        &[1 << 6, 1 << 11, 1 << 16],
        |n| costliest(n, true),
    );
}

#[test]
fn a_beaten_segment_goes_no_deeper() {
    assert_flat("beaten", |n| {
        let mut tree = MinLiChaoTree::at((0..n).map(counted));
        tree.push(counted(0), counted(0)).unwrap();
        let range = counted(1)..counted(n - 1);
        // Less the two searches for its ends.
        cost(1, || tree.push_segment(counted(1), counted(0), range)) - 2.0 * (n as f64).log2()
    });
}
