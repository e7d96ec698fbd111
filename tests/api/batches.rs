//! `values_at` with enough x that it stores crossings.

use line_envelope::{
    Decreasing, Envelope, Increasing, Lower, MinLineContainer, Order, Side, Upper,
};

use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::{Script, run};

fn check<T: Number, S: Side, O: Order>(script: &Script, descending: bool) {
    let mut envelope = Envelope::<T, (), S, O>::default();
    for point in script.sorted_points::<T>(descending) {
        envelope.push(point.x, point.y).unwrap();
    }
    (0..envelope.len() / 4).for_each(|_| _ = envelope.pop_oldest());
    let corners = envelope
        .pieces()
        .filter_map(|piece| piece.end)
        .flat_map(|end| [end.floor(), end.ceil()]);
    let drawn = script
        .steps
        .iter()
        .take(4)
        .flat_map(|step| [T::extreme(step.draws[2]), T::any(step.draws[3])]);
    let xs: Vec<T> = corners
        .flatten()
        .chain(drawn)
        .filter(|x| envelope.try_value_at(x.clone()).is_ok())
        .collect();
    // The whole span, and one that leaves out pieces at both ends.
    for xs in [&xs[..], &xs[xs.len() / 4..xs.len() / 2]] {
        let values: Vec<T> = xs
            .iter()
            .map(|x| envelope.value_at(x.clone()).unwrap())
            .collect();
        let many = |list: &[T]| list.iter().cycle().take(130).cloned().collect::<Vec<T>>();
        assert_eq!(
            envelope.values_at(&many(xs)).unwrap_or_default(),
            many(&values)
        );
    }
}

for_every_type!(matches_single_queries);
fn matches_single_queries<T: Number>() {
    run(8, &|script| {
        check::<T, Lower, Increasing>(script, false);
        check::<T, Upper, Increasing>(script, false);
        check::<T, Lower, Decreasing>(script, true);
        check::<T, Upper, Decreasing>(script, true);
    });
}

/// The line of slope `a` is the lowest at x = -2a, and level with the next at the odd x beside it.
fn parabola_at(x: i64, pieces: i64) -> i64 {
    let a = (-x / 2).clamp(0, pieces - 1);
    a * x + a * a
}

#[test]
fn is_right_for_any_ratio_of_queries_to_pieces() {
    let mut rng = fastrand::Rng::with_seed(1);
    for pieces in [1, 2, 15, 16, 17, 100, 5000] {
        let mut envelope = line_envelope::LowerEnvelope::new();
        (0..pieces).for_each(|a| envelope.push(a, a * a).unwrap());
        for count in [127, 128, 129, 1000, 20_000] {
            let xs: Vec<i64> = (0..count).map(|_| rng.i64(-2 * pieces - 3..3)).collect();
            assert!(
                envelope.values_at(&xs)
                    == Some(xs.iter().map(|&x| parabola_at(x, pieces)).collect())
            );
        }
    }
}

#[test]
fn a_container_too_long_for_the_cache_is_searched_right() {
    let pieces = 20_000;
    for slope in [|i| i, |i| 19_999 - i, |i| i * 7919 % 20_000] {
        let lines: MinLineContainer<i64> = (0..pieces).map(slope).map(|a| (a, a * a)).collect();
        let xs: Vec<i64> = (-2 * pieces - 3..3).collect();
        assert!(lines.values_at(&xs) == Some(xs.iter().map(|&x| parabola_at(x, pieces)).collect()));
    }
}

#[test]
fn sorted_batches_match_single_queries() {
    fn check<T: crate::support::number::Number>(script: &crate::support::script::Script) {
        let lines = Vec::from_iter(
            script
                .sorted_points::<T>(false)
                .into_iter()
                .map(|point| (point.x, point.y)),
        );
        let envelope = line_envelope::UpperEnvelope::<T>::from_iter(lines.clone());
        let container = line_envelope::MinLineContainer::from_iter(lines);
        let mut xs = script.times::<T>();
        xs.retain(|x| {
            envelope
                .try_value_at(x.clone())
                .and(container.try_value_at(x.clone()))
                .is_ok()
        });
        for _ in 0..2 * usize::from(!xs.is_empty()) {
            assert_eq!(
                envelope.values_at(&xs),
                xs.iter().map(|x| envelope.value_at(x.clone())).collect()
            );
            assert_eq!(
                container.values_at(&xs),
                xs.iter().map(|x| container.value_at(x.clone())).collect()
            );
            xs.reverse();
        }
    }
    crate::support::script::run(300, &|script| {
        _ = (check::<i16>(script), check::<f64>(script))
    });
}
