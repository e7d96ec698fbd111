//! Searches on any convex shape.
//!
//! Points are compared by x and then y. That is comparing x after a vanishing shear, which changes
//! no orientation, so a vertical edge needs no case of its own.

use core::ops::Range;

use crate::chain::{edges_facing, first_where};
use crate::geometry::{Arrow, Point, is_left, is_right, turns_left};
use crate::scalar::Scalar;

/// One or more strict corners, counter-clockwise from the least. Edge `i` leaves vertex `i`.
pub trait Outline<T: Scalar> {
    fn len(&self) -> usize;

    /// The greatest vertex.
    fn top(&self) -> usize;

    /// Vertex `i`, for `i < len`.
    fn get(&self, i: usize) -> &Point<T>;

    /// Brings `i < 2 * len` into range.
    #[inline(always)]
    fn wrap(&self, i: usize) -> usize {
        i.checked_sub(self.len()).unwrap_or(i)
    }

    #[inline(always)]
    fn at(&self, i: usize) -> &Point<T> {
        self.get(self.wrap(i))
    }

    #[inline(always)]
    fn edge(&self, i: usize) -> Arrow<'_, T> {
        (self.at(i), self.at(i + 1))
    }

    /// The edges that lead to greater points.
    fn rising(&self) -> Range<usize> {
        0..self.top()
    }

    /// The edges that lead to lesser points. A single vertex has no edge.
    fn falling(&self) -> Range<usize> {
        self.top()..if self.len() == 1 { 0 } else { self.len() }
    }

    /// How many edges lead counter-clockwise from one vertex to another.
    fn distance(&self, from: usize, to: usize) -> usize {
        self.wrap(to + self.len() - from)
    }

    /// The vertex farthest to the right of `direction`; of a tied edge, its start. O(log len).
    #[inline]
    fn support(&self, direction: Arrow<T>) -> usize {
        let half = if direction.0 < direction.1 { self.rising() } else { self.falling() };
        self.wrap(first_where(half, |i| !turns_left(self.edge(i), direction)))
    }

    /// Whether the vertex after `support` is just as far to the right of `direction`.
    #[inline]
    fn is_tied(&self, support: usize, direction: Arrow<T>) -> bool {
        self.len() > 1 && !turns_left(direction, self.edge(support))
    }

    /// Whether `point` is between the least vertex and the greatest.
    fn spans(&self, point: &Point<T>) -> bool {
        self.get(0) <= point && point <= self.get(self.top())
    }

    /// The edges below and above a point that the outline spans. O(log len).
    fn edges_around(&self, point: &Point<T>) -> [Arrow<'_, T>; 2] {
        let below = first_where(self.rising(), |i| self.at(i + 1) >= point);
        [below, first_where(self.falling(), |i| self.at(i + 1) <= point)].map(|i| self.edge(i))
    }

    /// The first and last vertex of the edges that have `point` strictly outside. O(log len).
    fn facing(&self, point: &Point<T>) -> Option<(usize, usize)> {
        let faces = |i| is_right(self.edge(i), point);
        let rising = edges_facing(self.rising(), |i| self.at(i) < point, faces);
        let falling = edges_facing(self.falling(), |i| self.at(i) > point, faces);
        match (rising.is_empty(), falling.is_empty()) {
            (true, true) => None,
            (false, true) => Some((rising.start, rising.end)),
            (true, false) => Some((falling.start, falling.end)),
            _ if point > self.get(0) => Some((rising.start, falling.end)),
            _ => Some((falling.start, rising.end)),
        }
    }

    /// The first edge on the way from vertex `from` to vertex `to` that does not end strictly left
    /// of `line`. O(log len).
    fn edge_across(&self, from: usize, to: usize, line: Arrow<T>) -> usize {
        first_where(from..from + self.distance(from, to), |i| !is_left(line, self.at(i + 1)))
    }
}
