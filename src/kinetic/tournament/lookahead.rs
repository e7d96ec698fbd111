//! Finds when the top is next overtaken, without repairing anything.
//!
//! Until a subtree falls due its winner is ahead of all its other items, so only the winner can
//! overtake the top before then. The search enters a subtree only if it falls due soon enough and
//! holds a better slope than the top's.

use alloc::collections::BinaryHeap;
use core::cmp::Ordering;

use super::bracket::{Bracket, ROOT};
use crate::direction::Side;
use crate::geometry::Point;
use crate::kinetic::{Clock, overtakes_at};
use crate::scalar::Scalar;

/// A subtree that waits its turn. The one due first is the greatest.
#[derive(Clone)]
pub struct Waiting<T> {
    due: T,
    node: usize,
}

impl<T: Scalar> Ord for Waiting<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        other.due.partial_cmp(&self.due).expect("times are finite")
    }
}

impl<T: Scalar> PartialOrd for Waiting<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T: Scalar> PartialEq for Waiting<T> {
    fn eq(&self, other: &Self) -> bool {
        self.due == other.due
    }
}

impl<T: Scalar> Eq for Waiting<T> {}

pub struct Lookahead<'a, T, S> {
    bracket: &'a Bracket<T, S>,
    top: &'a Point<T>,
    /// No later change matters. Once `found`, it is the earliest change so far.
    horizon: Option<Clock<T>>,
    found: bool,
}

impl<'a, T: Scalar, S: Side> Lookahead<'a, T, S> {
    /// `None` for an empty bracket.
    pub fn new(bracket: &'a Bracket<T, S>, limit: Option<T>) -> Option<Self> {
        let top = &bracket.top()?.point;
        Some(Self { bracket, top, horizon: limit.map(|now| Clock { now }), found: false })
    }

    /// The change, found with no allocation. It may enter subtrees that fall due after the change.
    pub fn depth_first(mut self) -> Option<T> {
        self.descend(ROOT);
        self.change()
    }

    /// The change, found by entering subtrees in the order that they fall due. So it enters only
    /// those that an advance to the change repairs.
    pub fn soonest_first(mut self, queue: &mut BinaryHeap<Waiting<T>>) -> Option<T> {
        queue.clear();
        let mut next = self.promising(ROOT);
        while let Some(Waiting { due, node }) =
            next.take().or_else(|| queue.pop()).filter(|next| self.matters(&next.due))
        {
            for child in self.open(node) {
                match self.promising(child) {
                    // A child due with its parent is due before all that wait, and skips the queue.
                    Some(child) if child.due == due && next.is_none() => next = Some(child),
                    child => queue.extend(child),
                }
            }
        }
        self.change()
    }

    fn change(self) -> Option<T> {
        self.horizon.filter(|_| self.found).map(|horizon| horizon.now)
    }

    fn descend(&mut self, node: usize) {
        if self.promising(node).is_some() {
            for child in self.open(node) {
                self.descend(child);
            }
        }
    }

    fn matters(&self, time: &T) -> bool {
        self.horizon
            .as_ref()
            .is_none_or(|horizon| if self.found { *time < horizon.now } else { *time <= horizon.now })
    }

    fn promising(&self, node: usize) -> Option<Waiting<T>> {
        let subtree = self.bracket.node(node);
        let due =
            subtree.due().filter(|due| self.matters(due) && S::precedes(&subtree.steepest, &self.top.x))?;
        Some(Waiting { due: due.clone(), node })
    }

    /// Tries the loser of the match at `node` against the top. Returns the children, the winner's
    /// first, because the items nearest to overtaking tend to have lost there.
    fn open(&mut self, node: usize) -> [usize; 2] {
        let won =
            2 * node + usize::from(self.bracket.node(2 * node).winner != self.bracket.node(node).winner);
        let loser = self.bracket.node(won ^ 1);
        let chaser = &loser.point;
        let is_in_time = |horizon: &Clock<T>| horizon.has_overtaken::<S>(chaser, self.top);
        if !loser.is_empty()
            && S::precedes(&chaser.x, &self.top.x)
            && self.horizon.as_ref().is_none_or(is_in_time)
        {
            self.horizon = overtakes_at::<S, T>(chaser, self.top).map(|now| Clock { now });
            self.found = self.horizon.is_some();
        }
        [won, won ^ 1]
    }
}
