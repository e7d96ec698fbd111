//! The common tangents of two separated convex shapes, in O(log h + log m).
//!
//! A tangent touches each shape somewhere on an arc between its near and far vertices. Any vertex
//! of the other shape on the wrong side of an edge proves that the edge is *past* the contact. Of
//! two edges that prove nothing about each other, at least one is not past. Telling which would
//! need a predicate of degree three, so both are passed over on trial until one is disproved.

use super::separate::Extent;
use super::{CommonTangents, Outline};
use crate::plane::{Point, first_where, is_right};
use crate::scalar::Scalar;

impl<T: Scalar> CommonTangents<T> {
    pub(super) fn new(shapes: [&dyn Outline<T>; 2], extents: [Extent; 2]) -> Self {
        let tangent = |outer, clockwise: [bool; 2]| {
            let arcs = [0, 1].map(|s| Arc::new(shapes[s], extents[s], outer, clockwise[s]));
            let [a, b] = contacts(&arcs);
            (arcs[0].vertex(a).clone(), arcs[1].vertex(b).clone())
        };
        Self {
            outer: [tangent(true, [false, true]), tangent(true, [true, false])],
            inner: [tangent(false, [true; 2]), tangent(false, [false; 2])],
        }
    }
}

/// From the far vertex to the near one for an outer tangent, and the other way for an inner.
struct Arc<'a, T> {
    shape: &'a dyn Outline<T>,
    start: usize,
    edges: usize,
    outer: bool,
    clockwise: bool,
}

impl<'a, T: Scalar> Arc<'a, T> {
    fn new(shape: &'a dyn Outline<T>, Extent { near, far }: Extent, outer: bool, clockwise: bool) -> Self {
        let (start, end) = if outer { (far, near) } else { (near, far) };
        let edges = if clockwise { shape.distance(end, start) } else { shape.distance(start, end) };
        Self { shape, start, edges, outer, clockwise }
    }

    fn vertex(&self, i: usize) -> &'a Point<T> {
        self.shape.at(if self.clockwise { self.start + self.shape.len() - i } else { self.start + i })
    }

    /// Whether `witness`, a vertex of the other shape, proves that `edge` is past the contact.
    fn is_past(&self, edge: usize, witness: &Point<T>) -> bool {
        let (from, to) = (self.vertex(edge), self.vertex(edge + 1));
        is_right(if self.clockwise { (to, from) } else { (from, to) }, witness) == self.outer
    }

    /// Where the tangent from a single point touches.
    fn contact(&self, point: &Point<T>) -> usize {
        first_where(0..self.edges, |edge| self.is_past(edge, point))
    }
}

fn contacts<T: Scalar>(arcs: &[Arc<T>; 2]) -> [usize; 2] {
    // Each contact is in `low..=high`.
    let (mut low, mut high) = ([0, 0], [arcs[0].edges, arcs[1].edges]);
    // The edges passed over on trial, and the arc probed last. The arcs take turns, so the steps
    // lost on one when its trial fails are paid for by those that it confirms on the other.
    let (mut trial, mut turn): (Option<[usize; 2]>, usize) = (None, 0);
    loop {
        let from = trial.map_or(low, |edges| edges.map(|edge| edge + 1));
        let open = [0, 1].map(|s| from[s] < high[s]);
        let middle = [0, 1].map(|s| from[s].midpoint(high[s]));
        let probe = match trial {
            None if open[0] && open[1] => middle,
            Some(mut edges) if open[0] || open[1] => {
                turn ^= usize::from(open[1 - turn]);
                edges[turn] = middle[turn];
                edges
            }
            _ => break,
        };
        let past = [0, 1].map(|s| arcs[s].is_past(probe[s], arcs[1 - s].vertex(probe[1 - s])));
        if past == [false; 2] {
            trial = Some(probe);
        }
        for s in (0..2).filter(|&s| past[s]) {
            high[s] = probe[s];
            if trial.is_some_and(|edges| edges[s] == probe[s]) {
                (low[1 - s], trial) = (from[1 - s], None);
            }
        }
    }
    // At least one of `high` is a contact, and the tangent from it finds the other.
    let across = |s: usize, i| arcs[1 - s].contact(arcs[s].vertex(i));
    let second = across(0, high[0]);
    if across(1, second) == high[0] { [high[0], second] } else { [across(1, high[1]), high[1]] }
}
