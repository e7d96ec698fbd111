//! The line of least greatest error.
//!
//! The height from the lower chain up to the upper is concave in x, and its greatest value is twice
//! the least error. It is greatest where the upper chain stops being the steeper. There one chain
//! has a vertex and the other an edge, and the line runs halfway between them.

use super::corners::edge_between;
use super::{Corners, Edge};
use crate::collection::clone_view;
use crate::engine::{Chain, Ranked};
use crate::plane::{Arrow, Point, turns_left};
use crate::scalar::{Diff, Estimate, Scalar, assert_finite, sum_sign};

/// A line whose greatest vertical distance from any point of a hull is least. That distance is its
/// *error*.
///
/// It is the answer of `minimax_line`, such as [`SlidingHull::minimax_line`]. Each result in `f64`
/// is rounded from exact sums, so its relative error is at most `4 * f64::EPSILON`, however far
/// from the origin the points are. A result beyond the range of `f64` is infinite, and one too near
/// zero for `f64` underflows.
///
/// [`SlidingHull::minimax_line`]: crate::SlidingHull::minimax_line
///
/// ```
/// let hull = line_envelope::SlidingHull::from_iter([(0, 0), (1, 5), (2, 4)]);
/// let fit = hull.minimax_line().unwrap();
/// assert_eq!((fit.slope_f64(), fit.y_at_f64(0), fit.error_f64()), (2.0, 1.5, 1.5));
/// assert!(fit.is_within(2) && !fit.is_within(1));
/// ```
#[derive(Debug)]
pub struct Fit<'a, T, V = ()> {
    /// A point that is as far below the line as any.
    low: Point<T>,
    /// A point that is as far above it.
    high: Point<T>,
    edge: Option<Edge<'a, T, V>>,
}

clone_view!(Fit<T: Clone> { low, high, edge });

impl<'a, T: Scalar, V> Fit<'a, T, V> {
    /// Whether the error is at most `error`, exactly. O(1).
    ///
    /// # Panics
    ///
    /// If `error` is not finite.
    #[must_use]
    #[track_caller]
    pub fn is_within(&self, error: T) -> bool {
        assert_finite("the error", &error);
        let zero = &T::zero();
        let unit = (&T::one(), zero);
        let (_, run) = self.rise_and_run(unit);
        let [first, second] = self.width_times_run(unit);
        // The width is twice the error.
        let allowance = [(zero, &error), run, unit];
        sum_sign([first, second, allowance, allowance]).is_le()
    }

    /// The greatest vertical distance from the line to a point. O(1).
    #[must_use]
    pub fn error_f64(&self) -> f64 {
        let unit = (&T::one(), &T::zero());
        T::sum_of_products(&self.width_times_run(unit)).ratio(self.twice_run(unit))
    }

    /// The line's slope. It is 0 if all points share one x. O(1).
    #[must_use]
    pub fn slope_f64(&self) -> f64 {
        self.edge.as_ref().map_or(0.0, Edge::slope_f64)
    }

    /// The line's height at `x`, which need not be among the points. O(1).
    ///
    /// # Panics
    ///
    /// If `x` is not finite.
    #[must_use]
    #[track_caller]
    pub fn y_at_f64(&self, x: T) -> f64 {
        assert_finite("x", &x);
        let zero = &T::zero();
        let unit = (&T::one(), zero);
        let (rise, run) = self.rise_and_run(unit);
        // The mean of the heights of the two parallels, through `low` and through `high`.
        let sum_times_run = T::sum_of_products(&[
            [(&self.low.y, zero), run, unit],
            [(&x, &self.low.x), rise, unit],
            [(&self.high.y, zero), run, unit],
            [(&x, &self.high.x), rise, unit],
        ]);
        sum_times_run.ratio(self.twice_run(unit))
    }

    /// An edge of the hull that is parallel to the line, from left to right. Its ends give the
    /// slope exactly. It is `None` if all points share one x. O(1).
    ///
    /// If the lower chain and the upper both have such an edge, it is that of the lower.
    #[must_use]
    pub fn edge(&self) -> Option<Edge<'a, T, V>> {
        self.edge.clone()
    }

    /// The slope as a fraction with a positive denominator. `unit` is one less zero.
    fn rise_and_run<'b>(&'b self, unit: Diff<'b, T>) -> (Diff<'b, T>, Diff<'b, T>) {
        let Some(edge) = &self.edge else {
            let zero = unit.1;
            return ((zero, zero), unit);
        };
        let from = &edge.from.point;
        let to = &edge.to.point;
        ((&to.y, &from.y), (&to.x, &from.x))
    }

    /// The terms of the vertical distance between the two parallels, times the run.
    fn width_times_run<'b>(&'b self, unit: Diff<'b, T>) -> [[Diff<'b, T>; 3]; 2] {
        let (rise, run) = self.rise_and_run(unit);
        [
            [(&self.high.y, &self.low.y), run, unit],
            [(&self.low.x, &self.high.x), rise, unit],
        ]
    }

    fn twice_run(&self, unit: Diff<T>) -> Estimate {
        let (_, run) = self.rise_and_run(unit);
        T::sum_of_products(&[[run, unit, unit], [run, unit, unit]])
    }
}

impl<'a, T: Scalar + 'a, V: 'a, L: Ranked<'a, T, V>, U: Ranked<'a, T, V>> Corners<'a, T, V, L, U> {
    /// Of the best lines, the one with the least slope. It makes one search within another.
    pub fn minimax_line((lower, upper): (L, U)) -> Option<Fit<'a, T, V>> {
        if lower.is_empty() {
            return None;
        }
        // An edge's slope is too low if the upper chain is still the steeper beyond its right end.
        let corner = lower.search(|from, to| match edge_right_of(upper, &to.x) {
            Some(above) => turns_left((from, to), arrow(upper, above)),
            None => false,
        });
        let low = lower.point(corner).clone();
        let (Some(next), Some(above)) = (lower.next(corner), edge_right_of(upper, &low.x)) else {
            // The last edge is never too low, so the chains have no edge at all.
            return Some(Fit {
                low,
                high: upper.vertex(0).clone(),
                edge: None,
            });
        };
        // The best slope is the lesser of those of the two edges that lead right from the corner.
        let below = arrow(lower, (corner, next));
        let (high, edge) = if turns_left(arrow(upper, above), below) {
            (above.0, edge_between(upper, above))
        } else {
            let farthest = upper.search(|from, to| turns_left(below, (from, to)));
            (farthest, edge_between(lower, (corner, next)))
        };
        Some(Fit {
            low,
            high: upper.point(high).clone(),
            edge: Some(edge),
        })
    }
}

/// The places of an edge's two ends.
type EdgeEnds<P> = (P, P);

/// The edge that starts at or before `x` and ends after it.
#[inline]
fn edge_right_of<'a, T: Scalar + 'a, V: 'a, C: Chain<'a, T, V>>(
    chain: C,
    x: &T,
) -> Option<EdgeEnds<C::Place>> {
    let from = chain.search(|_, to| to.x <= *x);
    Some((from, chain.next(from)?))
}

#[inline]
fn arrow<'a, T: Scalar, V: 'a, C: Chain<'a, T, V>>(
    chain: C,
    ends: EdgeEnds<C::Place>,
) -> Arrow<'a, T> {
    (chain.point(ends.0), chain.point(ends.1))
}
