//! The line container.

use std::ops::RangeBounds;
use std::rc::Rc;

use line_envelope::{
    Line, LineContainer, Lower, LowerEnvelope, MaxLineContainer, MinLineContainer, PushErrorKind,
    Side, Upper,
};

use crate::any_order::{AtX, check_at, check_pieces};
use crate::counted::{Number as Counted, assert_flat, assert_grows_as, cost, counted};
use crate::envelope_costs::{SHAPES, Shape};
use crate::model::{Model, assert_panics, assert_says, bounds};
use crate::refusals::NOT_FINITE;
use crate::shape::{assert_crossing, expected_pieces, meets, wins_on};
use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::{Script, run};

fn check<T: Number, S: Side>(script: &Script, upper: bool) {
    let (mut lines, mut model) = (LineContainer::<T, u64, S>::default(), Model::new(upper));
    let mut seeker = lines.clone();
    for step in &script.steps {
        if step.action == 0 {
            lines.clear();
            seeker.clear();
            model = Model::new(upper);
        }
        let [point, p, q] = script.points::<T>(step);
        let data = model.push(point.dual());
        seeker.extend([(point.dual(), data)]);
        lines.push_with(point.x, point.y, data).unwrap();

        let pieces: Vec<_> = lines.pieces().collect();
        let mut xs = check_pieces(&pieces, lines.apex(), &model);
        assert_eq!((lines.len(), lines.is_empty()), (pieces.len(), false));
        assert!(
            lines
                .iter()
                .eq(pieces.iter().map(|piece| piece.entry.clone()))
        );
        assert!(
            lines
                .clone()
                .into_iter()
                .eq(lines.iter().map(|entry| (entry.line, *entry.data)))
        );

        let (found, stretch) = (
            lines.improvement(p.x.clone(), p.y.clone()),
            wins_on(&model.item(p.dual(), 0), model.items.iter()),
        );
        assert_eq!(found.is_some(), stretch.is_some());
        if let (Some(found), Some([start, end])) = (found, stretch) {
            assert_crossing(&found.start, &start);
            assert_crossing(&found.end, &end);
        }
        let range = bounds(&p.x, &q.x, step.draws[4] >> 32);
        let with_slopes = pieces
            .iter()
            .filter(|piece| range.contains(&piece.entry.line.slope));
        assert!(
            lines
                .pieces_with_slopes(range.clone())
                .eq(with_slopes.cloned())
        );
        let wanted = expected_pieces(&model);
        let in_range = pieces
            .iter()
            .zip(&wanted)
            .filter(|(_, wanted)| meets(&wanted.1, &range));
        assert!(
            lines
                .pieces_in(range.clone())
                .eq(in_range.map(|(piece, _)| piece.clone()))
        );

        xs.extend([p.x, T::extreme(step.draws[5])]);
        for x in xs {
            let wanted = AtX::new(&pieces, &x);
            check_at!(lines, wanted, x);
            assert_eq!(seeker.seek(x.clone()), wanted.best);
            if let Ok(value) = wanted.value {
                assert_eq!(seeker.seek_value(x.clone()), Some(value.clone()));
                assert_eq!(lines.values_at(&[x]), Some(vec![value]));
            }
        }
        // What is covered stays covered, and the brute force is quadratic.
        model
            .items
            .retain(|item| pieces.iter().any(|piece| piece.entry.index == item.index));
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
fn agrees_with_the_envelope_in_any_order_of_arrival() {
    let mut rng = fastrand::Rng::with_seed(1);
    for noise in [1, 40, 100_000] {
        let sorted: Vec<(i64, i64)> = (-6000..6000)
            .map(|i| (i / 2, i * i / 4 + rng.i64(0..noise)))
            .collect();
        let mut envelope = LowerEnvelope::new();
        sorted
            .iter()
            .for_each(|&(slope, intercept)| envelope.push(slope, intercept).unwrap());
        let mut shuffled = sorted.clone();
        rng.shuffle(&mut shuffled);
        let xs: Vec<i64> = (-6100..6100).collect();
        for order in [
            sorted.clone(),
            sorted.iter().rev().copied().collect(),
            shuffled,
        ] {
            let mut lines: MinLineContainer<i64> = order.into_iter().collect();
            let shape =
                |piece: line_envelope::Piece<i64>| (piece.entry.line, piece.start, piece.end);
            assert!(lines.pieces().map(shape).eq(envelope.pieces().map(shape)));
            assert!(lines.values_at(&xs) == envelope.values_at(&xs));
            assert!(
                xs.iter()
                    .all(|&x| lines.seek_value(x) == envelope.value_at(x))
            );
        }
        assert!(
            sorted
                .into_iter()
                .collect::<MinLineContainer<_>>()
                .pieces()
                .eq(envelope.pieces())
        );
    }
}

#[test]
fn a_covered_payload_is_dropped_at_once_and_once_only() {
    let (token, mut lines, mut rng) = (
        Rc::new(()),
        MinLineContainer::new(),
        fastrand::Rng::with_seed(1),
    );
    for i in 0..3000 {
        let slope = rng.i64(-2000..2000);
        lines
            .push_with(
                slope,
                slope * slope - if i % 700 == 699 { 400 * i } else { 0 },
                token.clone(),
            )
            .unwrap();
        assert_eq!(Rc::strong_count(&token), lines.len() + 1);
    }
    let mut merged = MinLineContainer::new();
    merged.extend(lines.clone());
    assert_eq!(Rc::strong_count(&token), 2 * lines.len() + 1);
    lines.clear();
    drop(merged);
    assert_eq!(Rc::strong_count(&token), 1);
}

#[test]
fn a_line_that_is_not_finite_changes_nothing() {
    let mut lines = MaxLineContainer::new();
    assert_eq!(
        (
            lines.value_at(0.0),
            lines.seek_value(0.0),
            lines.values_at(&[0.0])
        ),
        (None, None, None)
    );
    for bad in NOT_FINITE {
        for (slope, intercept) in [(bad, 1.0), (1.0, bad)] {
            let error = lines.push_with(slope, intercept, "refused").unwrap_err();
            assert_says(&error, &["finite", &format!("{bad:?}")]);
            assert_eq!(
                (error.kind(), error.into_data()),
                (PushErrorKind::NotFinite, "refused")
            );
            assert_panics(&["finite"], || {
                lines.extend([(Line::new(slope, intercept), "")])
            });
        }
    }
    lines.push_with(0.0, 1.0, "kept").unwrap();
    assert_eq!(
        format!("{lines:?}"),
        r#"[Entry { line: Line { slope: 0.0, intercept: 1.0 }, index: 0, data: "kept" }]"#
    );
}

fn parabola(slopes: impl Iterator<Item = i64>) -> MinLineContainer<Counted> {
    slopes
        .map(|slope| (counted(slope), counted(slope * slope)))
        .collect()
}

fn shuffled(n: i64) -> Vec<i64> {
    let mut slopes: Vec<i64> = (0..n).collect();
    fastrand::Rng::with_seed(1).shuffle(&mut slopes);
    slopes
}

#[test]
fn pushes_at_the_ends_and_sweeps_are_constant_amortized() {
    let ways: [fn(i64) -> i64; 3] = [|_| 1, |_| -1, |i| 1 - i % 2 * 2];
    // The window's equal slopes leave two pieces, which show no growth. These replace the end of a
    // long chain.
    let repeats: Shape = |i, _| (i / 4, i / 4 * (i / 4) - i % 4);
    let shapes = SHAPES.map(|(name, shape)| {
        (
            name,
            if name == "equal slopes" {
                repeats
            } else {
                shape
            },
        )
    });
    for ((name, shape), way) in shapes
        .into_iter()
        .flat_map(|shape| ways.map(|way| (shape, way)))
    {
        assert_grows_as(
            name,
            |_| 1.0,
            1.3,
            &[1 << 9, 1 << 14],
            |n| {
                let mut lines = MinLineContainer::new();
                cost(n, || {
                    for i in 0..n {
                        let (slope, intercept) = shape(i, n);
                        lines
                            .push(counted(way(i) * slope), counted(intercept))
                            .unwrap();
                        _ = lines.seek(counted(-way(0) * i));
                    }
                })
            },
        );
    }
}

#[test]
fn the_ends_and_a_sweep_stay_constant_on_a_tree() {
    assert_grows_as(
        "ends",
        |_| 1.0,
        1.3,
        &[1 << 10, 1 << 15],
        |n| {
            let mut lines = parabola(shuffled(n).into_iter());
            cost(n, || {
                (0..2 * n).for_each(|x| _ = lines.seek(counted(-x)));
                // Each covers about one more vertex, from each end in turn.
                for i in 1..n / 3 {
                    lines
                        .push(counted(n + i), counted((n + i) * (n + i) - 4 * i * i))
                        .unwrap();
                    lines.push(counted(-i), counted(-3 * i * i)).unwrap();
                }
            })
        },
    );
}

#[test]
fn pushes_in_any_order_and_queries_are_logarithmic() {
    const SIZES: [i64; 3] = [1 << 8, 1 << 12, 1 << 16];
    assert_grows_as("pushes", f64::log2, 1.2, &SIZES, |n| {
        cost(n, || {
            let mut lines = parabola(shuffled(n).into_iter());
            lines.push(counted(n / 2), counted(3 * n * n / 16)).unwrap();
            assert!((lines.len() as i64 - n / 2).abs() < 4);
        })
    });
    assert_grows_as("queries", f64::log2, 1.3, &SIZES, |n| {
        let mut lines = parabola(shuffled(n).into_iter());
        cost(1, || {
            _ = [0, -2 * n, -n / 3]
                .map(|x| (lines.value_at(counted(x)), lines.seek_value(counted(x))));
            _ = (
                lines.apex(),
                lines.improvement(counted(n / 2), counted(n * n / 5)),
                lines.piece_at(counted(-n)),
            );
            _ = (
                lines.pieces_in(counted(-n)..).next(),
                lines.pieces_with_slopes(counted(n / 3)..).last(),
            );
        })
    });
    assert_flat("skipping", |n| {
        let lines = parabola(shuffled(n).into_iter());
        cost(1, || {
            (
                lines.pieces().nth(n as usize / 2),
                lines.iter().last(),
                lines.pieces().count(),
            )
        })
    });
}

#[test]
fn a_far_seek_in_one_long_stack_is_logarithmic() {
    for sign in [1, -1] {
        assert_grows_as("seeks", f64::log2, 1.3, &[1 << 8, 1 << 14], |n| {
            let mut lines = parabola((0..n).map(|slope| sign * slope));
            cost(1, || {
                [0, -2 * n, -n, -2 * n, -n, 0].map(|x| lines.seek_value(counted(sign * x)))
            })
        });
    }
}

#[test]
fn a_push_with_the_slope_of_an_end_needs_no_search() {
    for sign in [1, -1] {
        let [short, long] = [1 << 4, 1 << 12].map(|n| {
            let mut lines = parabola((0..=n).map(|slope| sign * slope));
            cost(1, || lines.push(counted(sign * n), counted(n * n + 1)))
        });
        assert_eq!(short, long);
    }
}

#[test]
fn float_crossings_that_round_together_are_told_apart() {
    // The lines nearly meet at x = 1/3, so their stored crossings are a step or two apart, or out
    // of order.
    let mut rng = fastrand::Rng::with_seed(1);
    for scale in [1.0, 1e-310, 1e304] {
        for _ in 0..300 {
            let (mut lines, mut model) = (MinLineContainer::new(), Model::new(false));
            let mut slopes = [(); 8].map(|()| (rng.f64() - 0.5) * 3e4 * scale);
            slopes[..6].sort_by(f64::total_cmp);
            if rng.bool() {
                slopes[..6].reverse();
            }
            for slope in slopes {
                let line = line_envelope::Line::new(slope, -slope / 3.0);
                lines
                    .push_with(slope, line.intercept, model.push(line))
                    .unwrap();
            }
            let third = (1.0_f64 / 3.0).to_bits();
            for x in (third - 9..third + 9).map(f64::from_bits) {
                let wanted = model.best_at(&x).unwrap().at(&x.exact());
                let found = [
                    lines.best_at(x).unwrap().index,
                    lines.seek(x).unwrap().index,
                ];
                assert!(
                    found
                        .iter()
                        .all(|&index| model.items[index as usize].at(&x.exact()) == wanted)
                );
            }
        }
    }
}
