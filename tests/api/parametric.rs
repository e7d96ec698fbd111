//! The parametric heap.

use std::collections::{HashMap, VecDeque};

use line_envelope::{
    Handle, Lower, LowerEnvelope, ParametricHeap, ParametricMaxHeap, ParametricMinHeap,
    PushErrorKind, Side, UpdateError, Upper,
};

use crate::any_order::{AtX, check_at, check_pieces};
use crate::counted::{Number as Counted, assert_grows_as, cost, counted, scaled};
use crate::model::{Model, assert_same, assert_says};
use crate::refusals::NOT_FINITE;
use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::{Script, run};

fn check<T: Number, S: Side>(script: &Script, upper: bool) {
    let (mut heap, mut model) = (ParametricHeap::<T, u64, S>::default(), Model::new(upper));
    let (mut handles, mut stale): (HashMap<u64, Handle>, Vec<Handle>) = Default::default();
    for step in &script.steps {
        let [point, p, _] = script.points::<T>(step);
        match (
            step.action,
            (step.draws[3] as usize).checked_rem(model.items.len()),
        ) {
            (0..58, _) | (_, None) => {
                let (index, data) = (model.pushed, model.push(point.dual()));
                handles.insert(index, heap.insert(point.x, point.y, data).unwrap());
            }
            (58..72, Some(place)) => {
                let index = model.items[place].index;
                model.items[place] = model.item(point.dual(), index);
                heap.update(handles[&index], point.x, point.y).unwrap();
            }
            (72..92, Some(place)) => {
                let item = model.items.remove(place).unwrap();
                assert_eq!(
                    heap.remove(handles[&item.index]),
                    Some((item.line, !item.index))
                );
            }
            (92..95, _) => {
                heap.retain(|entry| entry.index % 3 != 0);
                model.items.retain(|item| item.index % 3 != 0);
            }
            (95..99, _) => heap.shrink_to_fit(),
            _ => {
                heap.clear();
                model = Model::new(upper);
            }
        }
        let is_gone =
            |index: &u64, _: &mut Handle| model.items.iter().all(|item| item.index != *index);
        stale.extend(handles.extract_if(is_gone).map(|(_, handle)| handle));
        for &handle in &stale {
            assert!(heap.remove(handle).is_none() && heap.data_mut(handle).is_none());
            assert_eq!(
                heap.update(handle, T::zero(), T::zero()),
                Err(UpdateError::StaleHandle)
            );
        }
        model
            .items
            .iter()
            .for_each(|item| assert_same(heap.get(handles[&item.index]), Some(item)));
        assert_eq!(
            (heap.len(), heap.is_empty()),
            (handles.len(), handles.is_empty())
        );
        assert!(
            heap.handles()
                .eq(heap.iter().map(|entry| handles[&entry.index]))
        );

        let pieces: Vec<_> = heap.pieces().collect();
        let (mut rest, skipped) = (heap.pieces(), step.action as usize % 3);
        assert_eq!(rest.nth(skipped).as_ref(), pieces.get(skipped));
        assert_eq!(
            rest.clone().count(),
            pieces.len().saturating_sub(skipped + 1)
        );
        assert_eq!(
            rest.last().as_ref(),
            pieces.iter().skip(skipped + 1).next_back()
        );
        for x in check_pieces(&pieces, heap.apex(), &model)
            .into_iter()
            .chain([p.x])
        {
            let wanted = AtX::new(&pieces, &x);
            check_at!(heap, wanted, x);
            assert_eq!(
                heap.handle_at(x),
                wanted.best.map(|best| handles[&best.index])
            );
        }
    }
}

for_every_type!(matches_brute_force);
fn matches_brute_force<T: Number>() {
    run(10, &|script| {
        check::<T, Lower>(script, false);
        check::<T, Upper>(script, true);
    });
}

#[test]
fn agrees_with_the_envelope_on_a_sliding_window() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (window, noise) in [(3, 3), (40, 5), (700, 3000)] {
        let (mut heap, mut envelope) = (ParametricMinHeap::new(), LowerEnvelope::new());
        let (mut handles, mut slope) = (VecDeque::new(), -300_i64);
        for step in 0..3000 {
            slope += rng.i64(0..3);
            let intercept = slope * slope + rng.i64(0..noise);
            envelope.push(slope, intercept).unwrap();
            handles.push_back(heap.insert(slope, intercept, ()).unwrap());
            if handles.len() > window {
                assert_eq!(
                    heap.remove(handles.pop_front().unwrap()),
                    envelope.pop_oldest()
                );
            }
            let x = rng.i64(-5..2 * window as i64) - 2 * slope;
            assert_eq!(
                (heap.best_at(x), heap.piece_at(x)),
                (envelope.best_at(x), envelope.piece_at(x))
            );
            assert!(
                heap.apex() == envelope.apex()
                    && (step % 50 != 0 || heap.pieces().eq(envelope.pieces()))
            );
        }
    }
}

#[test]
fn bad_lines_change_nothing() {
    let mut heap = ParametricMaxHeap::new();
    let handle = heap.insert(2.0, 3.0, "kept").unwrap();
    for bad in NOT_FINITE {
        let error = heap.insert(0.0, bad, "refused").unwrap_err();
        assert_eq!(
            (error.kind(), error.into_data()),
            (PushErrorKind::NotFinite, "refused")
        );
        assert_says(
            &heap.update(handle, bad, 0.0).unwrap_err(),
            &["finite", &format!("{bad:?}")],
        );
    }
    assert_eq!(
        format!("{heap:?}"),
        r#"[Entry { line: Line { slope: 2.0, intercept: 3.0 }, index: 0, data: "kept" }]"#
    );
}

/// The costliest single update and the costliest single query, over inserts in the given order, a
/// deep line that comes and goes, and removals oldest first.
fn costliest(n: i64, line: fn(i64) -> (i64, i64)) -> [f64; 2] {
    let (mut heap, mut worst) = (ParametricMinHeap::<Counted>::new(), [0.0_f64; 2]);
    let mut note = |kind: usize, cost: f64| worst[kind] = worst[kind].max(cost);
    let mut handles = Vec::new();
    heap.reserve(n as usize + 1);
    for (slope, intercept) in (0..n).map(line) {
        note(
            0,
            cost(1, || {
                handles.push(heap.insert(counted(slope), counted(intercept), ()).unwrap())
            }),
        );
    }
    for (slope, intercept) in (0..64).map(|i| line(i * n / 64)) {
        note(
            1,
            cost(1, || {
                (
                    heap.value_at(counted(-2 * slope)),
                    heap.piece_at(counted(-2 * slope)),
                    heap.apex(),
                )
            }),
        );
        note(1, cost(1, || (heap.pieces().next(), heap.pieces().last())));
        note(
            0,
            cost(1, || {
                handles.push(
                    heap.insert(counted(slope), counted(intercept - n * n / 16), ())
                        .unwrap(),
                )
            }),
        );
        note(0, cost(1, || heap.remove(handles.pop().unwrap())));
    }
    handles
        .into_iter()
        .for_each(|handle| note(0, cost(1, || heap.remove(handle))));
    worst
}

#[test]
fn no_single_operation_passes_its_bound() {
    let (last, slack) = scaled(1 << 8, 1 << 16, 1.2);
    let sizes = [1 << 8, last / 16, last];
    type Lines = fn(i64) -> (i64, i64);
    let inputs: [(&str, Lines); 5] = [
        ("rising", |i| (i, i * i)),
        ("falling", |i| (-i, i * i)),
        ("equal slopes", |i| (i % 3, -i)),
        ("duplicates", |_| (1, 1)),
        ("through one point", |i| (i, 5 * i)),
    ];
    for (name, line) in inputs {
        let worst: HashMap<i64, _> = sizes.map(|n| (n, costliest(n, line))).into();
        assert_grows_as(name, |n| n.log2().powi(2), slack, &sizes, |n| worst[&n][0]);
        assert_grows_as(name, f64::log2, slack, &sizes, |n| worst[&n][1]);
    }
}

#[test]
fn the_next_change_is_logarithmic_behind_a_crowd() {
    assert_grows_as("crowd", f64::log2, 1.2, &[1 << 8, 1 << 14], |n| {
        let mut heap = ParametricMaxHeap::new();
        for (slope, intercept) in (0..n)
            .map(|i| if i % 2 == 0 { (0, -5) } else { (1, -1_000_000) })
            .chain([(0, 0)])
        {
            heap.insert(counted(slope), counted(intercept), ()).unwrap();
        }
        cost(1, || {
            assert_eq!(
                heap.piece_at(counted(0)).unwrap().end.unwrap().ceil(),
                Some(counted(1_000_000))
            )
        })
    });
}
