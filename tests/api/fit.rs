//! The line of least greatest error, on all three hulls.

use line_envelope::{DynamicHull, Fit, IncrementalHull, Point, SlidingHull};

use crate::counted::{assert_grows_as, cost, counted};
use crate::model::assert_panics;
use crate::plane::{Spot, edges, exact, wrap};
use crate::support::for_every_type;
use crate::support::fraction::Fraction;
use crate::support::number::Number;
use crate::support::script::{Script, Update, run};

/// A line with its greatest error. The order puts the best line first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Best {
    error: Fraction,
    slope: Fraction,
    intercept: Fraction,
}

fn slope_of(from: &Spot, to: &Spot) -> Fraction {
    &(&to.y - &from.y) / &(&to.x - &from.x)
}

/// Tries the slope of every edge of the hull.
fn brute_force(points: &[Spot]) -> Best {
    let ring: Vec<Spot> = wrap(points)
        .into_iter()
        .map(|i| points[i].clone())
        .collect();
    let mut slopes = Vec::new();
    for (from, to) in edges(&ring) {
        if from.x != to.x {
            slopes.push(slope_of(from, to));
        }
    }
    if slopes.is_empty() {
        slopes.push(Fraction::whole(0));
    }
    let two = Fraction::whole(2);
    let best_with = |slope: Fraction| {
        let offsets = Vec::from_iter(ring.iter().map(|point| &point.y - &(&slope * &point.x)));
        let low = offsets.iter().min().unwrap();
        let high = offsets.iter().max().unwrap();
        Best {
            error: &(high - low) / &two,
            slope,
            intercept: &(high + low) / &two,
        }
    };
    slopes.into_iter().map(best_with).min().unwrap()
}

fn check_fit<T: Number>(fit: &Fit<T>, best: &Best, points: &[Spot], probe: &Point<T>) {
    best.error.assert_close(fit.error_f64());
    best.slope.assert_close(fit.slope_f64());
    let height = &(&best.slope * &probe.x.exact()) + &best.intercept;
    height.assert_close(fit.y_at_f64(probe.x.clone()));

    let mut allowances = vec![probe.y.clone(), T::least(1)];
    allowances.extend([-1, 0, 1, 2].map(T::small));
    for allowance in allowances {
        assert_eq!(
            fit.is_within(allowance.clone()),
            best.error <= allowance.exact()
        );
    }

    let Some(edge) = fit.edge() else {
        return assert!(points.iter().all(|point| point.x == points[0].x));
    };
    let from = exact(&edge.from.point);
    let to = exact(&edge.to.point);
    assert!(from.x < to.x && points.contains(&from) && points.contains(&to));
    assert_eq!(slope_of(&from, &to), best.slope);
}

fn check<T: Number>(script: &Script) {
    let mut sliding = SlidingHull::<T>::new();
    let updates = script.updates_with_undo::<T>(false);
    for (position, (step, update)) in script.steps.iter().zip(updates).enumerate() {
        match update {
            Update::Push(point) => sliding.push(point.x, point.y).unwrap(),
            Update::PopOldest => _ = sliding.pop_oldest(),
            Update::PopNewest => _ = sliding.pop_newest(),
        }
        // Brute force is slow on long windows.
        if sliding.len() > 4 && position % 4 != 0 {
            continue;
        }
        let points = Vec::from_iter(
            sliding
                .iter()
                .map(|vertex| (vertex.point.x, vertex.point.y)),
        );
        let incremental = IncrementalHull::from_iter(points.iter().rev().cloned());
        let dynamic = DynamicHull::from_iter(points.iter().cloned());
        let fits = [
            sliding.minimax_line(),
            incremental.minimax_line(),
            dynamic.minimax_line(),
        ];
        if points.is_empty() {
            assert!(fits.iter().all(Option::is_none));
            continue;
        }
        let spots: Vec<Spot> = sliding.iter().map(|vertex| exact(&vertex.point)).collect();
        let best = brute_force(&spots);
        let [_, probe, _] = script.points::<T>(step);
        for fit in fits {
            check_fit(&fit.unwrap(), &best, &spots, &probe);
        }
    }
}

for_every_type!(matches_brute_force);
fn matches_brute_force<T: Number>() {
    run(16, &check::<T>);
}

#[test]
fn matches_brute_force_on_many_more_scripts() {
    run(200, &check::<i8>);
}

#[test]
fn of_several_best_slopes_it_takes_the_least() {
    // Each slope from -1 to 1 gives an error of 2.
    let points = [(-1, 1), (0, -2), (0, 2), (1, 1), (-1, -1), (1, -1)];
    let hull = IncrementalHull::from_iter(points);
    let fit = hull.minimax_line().unwrap();
    assert_eq!((fit.slope_f64(), fit.error_f64()), (-1.0, 2.0));
}

#[test]
fn points_with_one_x_have_a_level_line() {
    let hull = SlidingHull::from_iter([(7, 10), (7, 1), (7, 3)]);
    let fit = hull.minimax_line().unwrap();
    assert_eq!(
        (fit.slope_f64(), fit.y_at_f64(99), fit.error_f64()),
        (0.0, 5.5, 4.5)
    );
    assert!(fit.edge().is_none() && fit.is_within(5) && !fit.is_within(4));
}

#[test]
fn results_keep_their_precision_at_nanoseconds_since_1970() {
    let start = 1_800_000_000_000_000_001_i64;
    let hull = SlidingHull::from_iter([(start, 0), (start + 1, 5), (start + 2, 4)]);
    let fit = hull.minimax_line().unwrap();
    assert_eq!((fit.slope_f64(), fit.error_f64()), (2.0, 1.5));
    assert_eq!([0, 1, 2].map(|x| fit.y_at_f64(start + x)), [1.5, 3.5, 5.5]);
}

#[test]
fn is_within_decides_by_the_last_bit() {
    let hull = SlidingHull::from_iter([(i64::MIN, i64::MIN), (0, i64::MAX - 1), (1, i64::MIN)]);
    let fit = hull.minimax_line().unwrap();
    assert!(fit.is_within(i64::MAX) && !fit.is_within(i64::MAX - 1));

    let hull = SlidingHull::from_iter([(0.0, 0.0), (0.3, 0.2), (0.7, 0.0)]);
    let fit = hull.minimax_line().unwrap();
    assert!(fit.is_within(0.1) && !fit.is_within(0.1_f64.next_down()));
}

#[test]
fn an_argument_that_is_not_finite_panics() {
    let hull = SlidingHull::from_iter([(0.0, 0.0)]);
    let fit = hull.minimax_line().unwrap();
    assert_panics(&["error", "NaN"], || fit.is_within(f64::NAN));
    assert_panics(&["x", "inf"], || fit.y_at_f64(f64::INFINITY));
}

#[test]
fn the_search_takes_the_square_of_the_logarithm() {
    // Two arcs, on which every point is a vertex. The widest place is at neither's middle vertex.
    let lens = |n: i64| {
        let height = move |x: i64| {
            if x % 2 == 0 {
                (x - n / 3).pow(2)
            } else {
                2 * n * n - x * x
            }
        };
        (-n..n).map(move |x| (counted(x), counted(height(x))))
    };
    let sizes = [1 << 5, 1 << 8, 1 << 11];
    let log_squared = |n: f64| n.log2().powi(2);
    assert_grows_as("sliding", log_squared, 1.1, &sizes, |n| {
        let hull = SlidingHull::from_iter(lens(n));
        assert!(hull.vertices().len() as i64 > n);
        cost(1, || hull.minimax_line())
    });
    assert_grows_as("incremental", log_squared, 1.1, &sizes, |n| {
        let hull = IncrementalHull::from_iter(lens(n));
        cost(1, || hull.minimax_line())
    });
    assert_grows_as("dynamic", log_squared, 1.1, &sizes, |n| {
        let hull = DynamicHull::from_iter(lens(n));
        cost(1, || hull.minimax_line())
    });
}
