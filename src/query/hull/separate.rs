//! Finds a line between two convex shapes, in O(log h + log m).

use super::Outline;
use crate::plane::{Arrow, first_where, is_right, turns_left};
use crate::scalar::Scalar;

/// A shape's vertices nearest to and farthest from a separating line that no edge is parallel to.
#[derive(Clone, Copy)]
pub struct Extent {
    pub near: usize,
    pub far: usize,
}

/// The extent of each shape, or `None` if they meet.
pub fn separate<T: Scalar>(a: &dyn Outline<T>, b: &dyn Outline<T>) -> Option<[Extent; 2]> {
    let before = |first: &dyn Outline<T>, second: &dyn Outline<T>| {
        let extents = [Extent { near: first.top(), far: 0 }, Extent { near: 0, far: second.top() }];
        (first.get(first.top()) < second.get(0)).then_some(extents)
    };
    let above = |upper: &dyn Outline<T>, lower: &dyn Outline<T>| {
        let line = line_between(upper, lower)?;
        // `support` breaks every tie as if the line were turned a hair clockwise.
        let extent = |shape: &dyn Outline<T>, (p, q)| Extent {
            near: shape.support((p, q)),
            far: shape.support((q, p)),
        };
        Some([extent(upper, line), extent(lower, (line.1, line.0))])
    };
    let swap = |[b, a]: [Extent; 2]| [a, b];
    before(a, b).or_else(|| before(b, a).map(swap)).or_else(|| above(a, b)).or_else(|| above(b, a).map(swap))
}

/// If `upper` is strictly above `lower`, a direction that has it on the left. Their spans overlap.
///
/// That is so when the origin is below the set of differences `upper - lower`. The underside of
/// that set merges, by slope, the rising edges of `upper` with the falling edges of `lower`
/// reversed. Its vertices are pairs `(i, j)`, and the search is for the last one not past the origin.
fn line_between<'a, T: Scalar>(upper: &'a dyn Outline<T>, lower: &'a dyn Outline<T>) -> Option<Arrow<'a, T>> {
    let (mut is, mut js) = (upper.rising(), lower.falling());
    let ends = (is.end, js.end);
    let reversed = |j| (lower.at(j + 1), lower.at(j));
    let upper_first = |i, j| j == ends.1 || (i < ends.0 && !turns_left(reversed(j), upper.edge(i)));
    let is_past = |i, j| upper.at(i) > lower.at(j);

    // As in selection from two sorted lists: either the earlier edge is taken or the later is not.
    while !is.is_empty() && !js.is_empty() {
        let (i, j) = (is.start.midpoint(is.end), js.start.midpoint(js.end));
        match upper_first(i, j) {
            true if is_past(i + 1, j) => js.end = j,
            true => is.start = i + 1,
            false if is_past(i, j + 1) => is.end = i,
            false => js.start = j + 1,
        }
    }
    let i = first_where(is, |i| !upper_first(i, js.start) || is_past(i + 1, js.start));
    let j = first_where(js, |j| upper_first(i, j) || is_past(i, j + 1));

    if (i, j) == ends {
        // The greatest point of one is the least of the other.
        None
    } else if upper_first(i, j) {
        is_right(upper.edge(i), lower.at(j)).then(|| upper.edge(i))
    } else {
        is_right(lower.edge(j), upper.at(i)).then(|| reversed(j))
    }
}
