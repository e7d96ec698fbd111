//! Two chains as one outline.

use core::ops::{Range, RangeBounds};

use super::outline::Outline;
use crate::chain::{Chain, Follower, Ring};
use crate::direction::{Increasing, Lower, Upper};
use crate::geometry::Point;
use crate::scalar::Scalar;

#[derive(Clone)]
pub struct Chains<T> {
    pub lower: Chain<T, Lower, Increasing>,
    pub upper: Chain<T, Upper, Increasing>,
}

impl<T: Scalar> Follower<T> for Chains<T> {
    #[inline(always)]
    fn push(&mut self, point: Point<T>, index: u64, shares_x: bool) {
        self.lower.push(point.clone(), index, shares_x);
        self.upper.push(point, index, shares_x);
    }

    #[inline(always)]
    fn pop(&mut self, window: &Ring<Point<T>>, live: Range<u64>) {
        self.lower.pop(window, live.clone());
        self.upper.pop(window, live);
    }

    fn resize(&mut self, capacity: usize, oldest: u64) {
        self.lower.resize(capacity, oldest);
        self.upper.resize(capacity, oldest);
    }

    fn clear(&mut self) {
        self.lower.clear();
        self.upper.clear();
    }
}

/// The whole lower chain, then the rest of the upper one backwards.
#[derive(Clone)]
pub struct Corners<'a, T> {
    chains: &'a Chains<T>,
    lower_len: usize,
    /// The upper ranks that are not also on the lower chain.
    upper: Range<usize>,
}

impl<'a, T: Scalar> Corners<'a, T> {
    #[inline]
    pub fn new(chains: &'a Chains<T>) -> Self {
        let Chains { lower, upper } = chains;
        let ranks = upper.len().checked_sub(1).map_or(0..0, |last| {
            let shared = |below, above| usize::from(lower.vertex(below).y == upper.vertex(above).y);
            shared(0, 0)..upper.len() - shared(lower.len() - 1, last)
        });
        Self { chains, lower_len: lower.len(), upper: ranks }
    }

    /// The rank of vertex `i` on the upper chain, unless it is on the lower.
    #[inline]
    pub fn upper_rank(&self, i: usize) -> Option<usize> {
        i.checked_sub(self.lower_len).map(|past| self.upper.end - 1 - past)
    }

    /// The two runs of vertices whose x is in `range`.
    #[track_caller]
    pub fn within(&self, range: &impl RangeBounds<T>) -> (Range<usize>, Range<usize>) {
        let (lower, upper) = (self.chains.lower.ranks_within(range), self.chains.upper.ranks_within(range));
        let flip = |rank: usize| self.lower_len + self.upper.end.saturating_sub(rank.max(self.upper.start));
        (lower, flip(upper.end)..flip(upper.start))
    }
}

impl<T: Scalar> Outline<T> for Corners<'_, T> {
    #[inline]
    fn len(&self) -> usize {
        self.lower_len + self.upper.len()
    }

    #[inline]
    fn top(&self) -> usize {
        self.lower_len - (self.chains.upper.len() - self.upper.end)
    }

    #[inline(always)]
    fn get(&self, i: usize) -> &Point<T> {
        self.upper_rank(i).map_or_else(|| self.chains.lower.vertex(i), |rank| self.chains.upper.vertex(rank))
    }
}
