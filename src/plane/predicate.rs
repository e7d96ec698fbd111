//! The exact tests on points, of which every decision is made.

use super::{Order, Point, Side};
use crate::scalar::{Scalar, sum_sign};

/// The direction from one point to another.
pub type Arrow<'a, T> = (&'a Point<T>, &'a Point<T>);

/// Whether the second direction turns strictly counter-clockwise from the first.
#[inline]
pub fn turns_left<T: Scalar>((a, b): Arrow<T>, (c, d): Arrow<T>) -> bool {
    T::product_less((&b.y, &a.y), (&d.x, &c.x), (&b.x, &a.x), (&d.y, &c.y))
}

/// Whether `point` is strictly left of the directed line.
#[inline]
pub fn is_left<T: Scalar>(line: Arrow<T>, point: &Point<T>) -> bool {
    turns_left(line, (line.1, point))
}

/// Whether `point` is strictly right of the directed line.
#[inline]
pub fn is_right<T: Scalar>(line: Arrow<T>, point: &Point<T>) -> bool {
    turns_left((line.1, point), line)
}

/// Whether `point` is strictly above the line of an edge of a lower chain, or below that of an
/// upper. The edge runs in order `O`.
#[inline]
pub fn is_behind<S: Side, O: Order, T: Scalar>(edge: Arrow<T>, point: &Point<T>) -> bool {
    if S::REVERSED == O::REVERSED {
        is_left(edge, point)
    } else {
        is_right(edge, point)
    }
}

/// Whether `b` is a strict corner on side `S` of three points whose x runs in order `O`.
#[inline]
pub fn is_corner<S: Side, O: Order, T: Scalar>(a: &Point<T>, b: &Point<T>, c: &Point<T>) -> bool {
    is_behind::<S, O, T>((a, b), c)
}

/// Whether the first line is strictly above the second at `x`. Each is given by a rightward arrow.
#[inline]
pub fn is_higher_at<T: Scalar>((a, b): Arrow<T>, (c, d): Arrow<T>, x: &T) -> bool {
    // The difference of the two heights, times both runs, which are positive.
    let first_run = (&b.x, &a.x);
    let second_run = (&d.x, &c.x);
    sum_sign([
        [(&a.y, &c.y), first_run, second_run],
        [(&b.y, &a.y), (x, &a.x), second_run],
        [(&c.y, &d.y), (x, &c.x), first_run],
    ])
    .is_gt()
}

/// Whether the line dual to `a` is strictly better at `x`, for side `S`, than the one dual to `b`.
#[inline]
pub fn beats_at<S: Side, T: Scalar>(a: &Point<T>, b: &Point<T>, x: &T) -> bool {
    let (low, high) = if S::REVERSED { (b, a) } else { (a, b) };
    T::scaled_less((&low.x, &high.x), x, (&high.y, &low.y))
}
