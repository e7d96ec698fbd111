//! Two chains as one outline.

use core::marker::PhantomData;
use core::ops::{Range, RangeBounds};

use super::{Edge, Outline};
use crate::collection::{Cursor, Indexed, Vertex};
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

pub fn chain_vertices<'a, T: Scalar + 'a, V, C: Ranked<'a, T, V>>(
    chain: C,
) -> Indexed<C, Vertex<'a, T, V>> {
    Indexed::new(chain, 0..chain.len(), |&chain, rank, cursor| {
        vertex_at(chain, chain.place_near(rank, cursor))
    })
}

impl<'a, T: Scalar, V, L: Ranked<'a, T, V>, U: Ranked<'a, T, V>> Corners<'a, T, V, L, U> {
    #[inline]
    pub fn new((lower, upper): (L, U)) -> Self {
        let (upper_start, upper_end) = upper.len().checked_sub(1).map_or((0, 0), |last| {
            let shared = |below, above| usize::from(lower.vertex(below).y == upper.vertex(above).y);
            (shared(0, 0), upper.len() - shared(lower.len() - 1, last))
        });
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
        self.corner_near(self.wrap(i), &mut None)
    }

    /// Vertex `i`, for an iterator. The cursor is kept only within one chain.
    #[inline]
    pub fn corner_near(&self, i: usize, cursor: &mut Cursor) -> Vertex<'a, T, V> {
        let rank = self.upper_rank(i);
        let mut on_chain = cursor.filter(|&(last, _)| (last < self.lower.len()) == rank.is_none());
        let vertex = match rank {
            None => vertex_at(self.lower, self.lower.place_near(i, &mut on_chain)),
            Some(rank) => {
                on_chain = on_chain.and_then(|(last, place)| Some((self.upper_rank(last)?, place)));
                vertex_at(self.upper, self.upper.place_near(rank, &mut on_chain))
            }
        };
        *cursor = on_chain.map(|(_, place)| (i, place));
        vertex
    }

    pub(super) fn side(&self, i: usize) -> Edge<'a, T, V> {
        Edge {
            from: self.corner(i),
            to: self.corner(i + 1),
        }
    }

    pub fn all(self) -> Indexed<Self, Vertex<'a, T, V>> {
        Indexed::new(self, 0..self.len(), Self::corner_near)
    }

    /// The vertices whose x is in `range`: a run on each chain.
    #[track_caller]
    pub fn within(self, range: impl RangeBounds<T>) -> Indexed<(Self, Runs), Vertex<'a, T, V>> {
        let (lower, upper) = (
            self.lower.ranks_within(&range),
            self.upper.ranks_within(&range),
        );
        let flip = |rank: usize| {
            self.lower.len() + self.upper_end.saturating_sub(rank.max(self.upper_start))
        };
        let upper = flip(upper.end)..flip(upper.start);
        let len = lower.len() + upper.len();
        Indexed::new(
            (self, [lower, upper]),
            0..len,
            |(corners, [lower, upper]), i, cursor| {
                corners.corner_near(
                    if i < lower.len() {
                        lower.start + i
                    } else {
                        upper.start + (i - lower.len())
                    },
                    cursor,
                )
            },
        )
    }

    /// The first edge of a half for which `holds`, or the half's end. `holds` is false, then true.
    #[inline]
    pub(super) fn first_edge(&self, half: Half, holds: impl Fn(Arrow<T>) -> bool) -> usize {
        let (start, passed, chain_len, end) = match half {
            Half::Rising => (
                0,
                self.lower.count_edges(|from, to| !holds((from, to))),
                self.lower.len(),
                self.top(),
            ),
            Half::Falling => {
                let passed =
                    self.upper.len() - 1 - self.upper.count_edges(|to, from| holds((from, to)));
                (self.top(), passed, self.upper.len(), self.falling().end)
            }
        };
        // A half can end in a vertical edge, which is on neither chain.
        let edge = start + passed;
        edge + usize::from(passed + 1 == chain_len && edge < end && !holds(self.edge(edge)))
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
        self.upper_rank(i)
            .map_or_else(|| self.lower.vertex(i), |rank| self.upper.vertex(rank))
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
