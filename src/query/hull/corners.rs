//! Two chains as one outline.

use core::marker::PhantomData;
use core::ops::{Range, RangeBounds};

use super::{Edge, Outline};
use crate::collection::{Indexed, Vertex};
use crate::engine::{Chain, Ranked};
use crate::plane::{Arrow, Point, turns_left};
use crate::scalar::Scalar;

/// The whole lower chain, then the rest of the upper one backwards. Both run left to right.
pub struct Corners<'a, T, V, L, U> {
    pub lower: L,
    pub upper: U,
    /// The upper ranks that are not also on the lower chain are `upper_start..upper_end`.
    upper_start: usize,
    upper_end: usize,
    items: PhantomData<&'a (T, V)>,
}

impl<T, V, L: Copy, U: Copy> Clone for Corners<'_, T, V, L, U> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, V, L: Copy, U: Copy> Copy for Corners<'_, T, V, L, U> {}

/// An iterator over vertices, with a cursor for each chain.
type CornerIter<'a, C, T, V, L, U> = Indexed<
    C,
    Vertex<'a, T, V>,
    (
        <L as Ranked<'a, T, V>>::Cursor,
        <U as Ranked<'a, T, V>>::Cursor,
    ),
>;

/// Some vertices of the lower chain, and some of the upper.
type Runs = [Range<usize>; 2];

/// The edges that lead to greater points, or those that lead to lesser.
#[derive(Clone, Copy)]
pub enum Half {
    Rising,
    Falling,
}

#[inline]
pub fn vertex_at<'a, T: Scalar, V, C: Chain<'a, T, V>>(
    chain: C,
    place: C::Place,
) -> Vertex<'a, T, V> {
    Vertex {
        point: chain.point(place).clone(),
        index: chain.index(place),
        data: chain.data(place),
    }
}

/// The edge between the vertices in two places.
pub fn edge_between<'a, T: Scalar + 'a, V, C: Chain<'a, T, V>>(
    chain: C,
    (from, to): (C::Place, C::Place),
) -> Edge<'a, T, V> {
    Edge {
        from: vertex_at(chain, from),
        to: vertex_at(chain, to),
    }
}

pub fn chain_vertices<'a, T: Scalar + 'a, V, C: Ranked<'a, T, V>>(
    chain: C,
) -> Indexed<C, Vertex<'a, T, V>, C::Cursor> {
    Indexed::new(chain, 0..chain.len(), |&chain, rank, cursor| {
        vertex_at(chain, chain.place_near(rank, cursor))
    })
}

impl<'a, T: Scalar, V, L: Ranked<'a, T, V>, U: Ranked<'a, T, V>> Corners<'a, T, V, L, U> {
    #[inline]
    pub fn new((lower, upper): (L, U)) -> Self {
        let mut upper_start = 0;
        let mut upper_end = upper.len();
        if upper_end > 0 {
            // The chains start at one x and end at one x. They share an end unless a vertical edge
            // is there.
            let is_shared = |below, above| lower.vertex(below).y == upper.vertex(above).y;
            upper_start += usize::from(is_shared(0, 0));
            upper_end -= usize::from(is_shared(lower.len() - 1, upper.len() - 1));
        }
        Self {
            lower,
            upper,
            upper_start,
            upper_end,
            items: PhantomData,
        }
    }

    /// The rank of vertex `i` on the upper chain, unless it is on the lower.
    #[inline]
    fn upper_rank(&self, i: usize) -> Option<usize> {
        i.checked_sub(self.lower.len())
            .map(|past| self.upper_end - 1 - past)
    }

    /// Vertex `i`, for `i < 2 * len`.
    #[inline]
    pub fn corner(&self, i: usize) -> Vertex<'a, T, V> {
        self.corner_near(self.wrap(i), &mut Default::default())
    }

    /// Vertex `i`, for an iterator.
    #[inline]
    pub fn corner_near(&self, i: usize, cursors: &mut (L::Cursor, U::Cursor)) -> Vertex<'a, T, V> {
        match self.upper_rank(i) {
            None => vertex_at(self.lower, self.lower.place_near(i, &mut cursors.0)),
            Some(rank) => vertex_at(self.upper, self.upper.place_near(rank, &mut cursors.1)),
        }
    }

    pub(super) fn side(&self, i: usize) -> Edge<'a, T, V> {
        Edge {
            from: self.corner(i),
            to: self.corner(i + 1),
        }
    }

    pub fn all(self) -> CornerIter<'a, Self, T, V, L, U> {
        Indexed::new(self, 0..self.len(), Self::corner_near)
    }

    /// The vertices whose x is in `range`: a run on each chain.
    #[track_caller]
    pub fn within(self, range: impl RangeBounds<T>) -> CornerIter<'a, (Self, Runs), T, V, L, U> {
        let lower = self.lower.ranks_within(&range);
        let ranks = self.upper.ranks_within(&range);
        // The upper chain is listed backward, and without the ends that it shares.
        let listed_from = |rank: usize| self.upper_end.saturating_sub(rank.max(self.upper_start));
        let upper =
            self.lower.len() + listed_from(ranks.end)..self.lower.len() + listed_from(ranks.start);
        let len = lower.len() + upper.len();
        Indexed::new((self, [lower, upper]), 0..len, |source, i, cursors| {
            let (corners, [lower, upper]) = source;
            let corner = if i < lower.len() {
                lower.start + i
            } else {
                upper.start + (i - lower.len())
            };
            corners.corner_near(corner, cursors)
        })
    }

    /// The first edge of a half for which `holds`, or the half's end. `holds` is false, then true.
    #[inline]
    pub(super) fn first_edge(&self, half: Half, holds: impl Fn(Arrow<T>) -> bool) -> usize {
        let (edges, chain_edges, passed) = match half {
            Half::Rising => {
                let passed = self.lower.count_edges(|from, to| !holds((from, to)));
                (self.rising(), self.lower.len() - 1, passed)
            }
            Half::Falling => {
                // This half runs against the order of its chain.
                let chain_edges = self.upper.len() - 1;
                let holding = self.upper.count_edges(|to, from| holds((from, to)));
                (self.falling(), chain_edges, chain_edges - holding)
            }
        };
        // A half can end in a vertical edge, which is on neither chain.
        let edge = edges.start + passed;
        let is_vertical = passed == chain_edges && edge < edges.end;
        if is_vertical && !holds(self.edge(edge)) {
            edge + 1
        } else {
            edge
        }
    }
}

impl<'a, T: Scalar, V, L: Ranked<'a, T, V>, U: Ranked<'a, T, V>> Outline<T>
    for Corners<'a, T, V, L, U>
{
    #[inline]
    fn len(&self) -> usize {
        self.lower.len() + self.upper_end.saturating_sub(self.upper_start)
    }

    #[inline]
    fn top(&self) -> usize {
        self.lower.len() - (self.upper.len() - self.upper_end)
    }

    #[inline]
    fn get(&self, i: usize) -> &Point<T> {
        match self.upper_rank(i) {
            None => self.lower.vertex(i),
            Some(rank) => self.upper.vertex(rank),
        }
    }

    fn farthest_right(&self, direction: Arrow<T>) -> usize {
        let half = if direction.0 < direction.1 {
            Half::Rising
        } else {
            Half::Falling
        };
        self.wrap(self.first_edge(half, |edge| !turns_left(edge, direction)))
    }
}
