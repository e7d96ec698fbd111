//! The exact tests, for users' own geometry.

use core::cmp::Ordering;

use super::{Point, is_left, is_right, turns_left};
use crate::scalar::{Scalar, ordering};

/// Which way a path through three points turns, with x to the right and y upward.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Orientation {
    /// To the left.
    CounterClockwise,
    /// To the right.
    Clockwise,
    /// Neither: the points are in one line, or two of them are equal.
    Collinear,
}

/// Which way the path from `p` through `q` to `r` turns, exactly. O(1).
///
/// # Panics
///
/// If a point is not finite.
///
/// ```
/// use line_envelope::{Orientation, orientation};
///
/// let (min, max) = (i64::MIN, i64::MAX);
/// assert_eq!(orientation((min, min), (max, max), (0, 1)), Orientation::CounterClockwise);
/// ```
#[inline]
#[must_use]
#[track_caller]
pub fn orientation<T: Scalar>(
    p: impl Into<Point<T>>,
    q: impl Into<Point<T>>,
    r: impl Into<Point<T>>,
) -> Orientation {
    let p = p.into().finite("p");
    let q = q.into().finite("q");
    let r = r.into().finite("r");
    if is_left((&p, &q), &r) {
        Orientation::CounterClockwise
    } else if is_right((&p, &q), &r) {
        Orientation::Clockwise
    } else {
        Orientation::Collinear
    }
}

/// How the slope through `p` and `q` compares with that through `r` and `s`, exactly. Each pair can
/// run either way. O(1).
///
/// # Panics
///
/// If a point is not finite, or the points of a pair have the same x.
///
/// ```
/// assert!(line_envelope::compare_slopes(((0, 0), (3, 1)), ((2, 1), (0, 0))).is_lt());
/// ```
#[inline]
#[must_use]
#[track_caller]
pub fn compare_slopes<T: Scalar>(
    (p, q): (impl Into<Point<T>>, impl Into<Point<T>>),
    (r, s): (impl Into<Point<T>>, impl Into<Point<T>>),
) -> Ordering {
    let (p, q) = rightward(p.into().finite("p"), q.into().finite("q"));
    let (r, s) = rightward(r.into().finite("r"), s.into().finite("s"));
    let first = (&p, &q);
    let second = (&r, &s);
    ordering(turns_left(first, second), || turns_left(second, first))
}

/// Two points that have a slope, the left one first.
#[inline]
#[track_caller]
pub fn rightward<T: Scalar>(a: Point<T>, b: Point<T>) -> (Point<T>, Point<T>) {
    assert!(
        a.x != b.x,
        "the line from ({:?}, {:?}) to ({:?}, {:?}) is vertical; give two points with different x",
        a.x,
        a.y,
        b.x,
        b.y
    );
    if a.x < b.x { (a, b) } else { (b, a) }
}
