//! Finds when the top is next overtaken, without repairing anything.
//!
//! Until a subtree falls due its winner is ahead of all its other items, so only the winner can
//! overtake the top before then. The search enters a subtree only if it falls due soon enough, and
//! its best slope could close the gap between its winner and the top in the time left.

use alloc::collections::BinaryHeap;
use core::cmp::Ordering;

use super::bracket::{Bracket, ROOT};
use super::node::Node;
use crate::kinetic::{Clock, overtakes_at};
use crate::plane::{Crossing, Point, Side};
use crate::scalar::{Diff, Scalar};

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
        let mut lookahead = Self { bracket, top, horizon: limit.map(|now| Clock { now }), found: false };
        // For a near horizon from the start: the top's own matches, and then the steepest item,
        // which overtakes if any does.
        if lookahead.is_promising(ROOT) {
            for upset in bracket.matches_of_top().filter_map(Node::upset) {
                if lookahead.matters(upset) {
                    (lookahead.horizon, lookahead.found) = (Some(Clock { now: upset.clone() }), true);
                }
            }
        }
        if lookahead.is_promising(ROOT) {
            lookahead.try_winner(bracket.steepest_leaf());
        }
        Some(lookahead)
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
        queue.extend(self.waiting(ROOT));
        while let Some(Waiting { due, node }) = queue.pop().filter(|first| self.matters(&first.due)) {
            // A child due with its parent is due before all that wait, so it skips the queue.
            let mut next = Some(node).filter(|&node| self.can_close_gap(self.bracket.node(node)));
            while let Some(node) = next.take() {
                for child in self.open(node) {
                    match self.waiting(child) {
                        Some(child) if child.due == due && next.is_none() => next = Some(child.node),
                        child => queue.extend(child),
                    }
                }
            }
        }
        self.change()
    }

    fn change(self) -> Option<T> {
        self.horizon.filter(|_| self.found).map(|horizon| horizon.now)
    }

    fn descend(&mut self, node: usize) {
        if self.is_promising(node) && self.can_close_gap(self.bracket.node(node)) {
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

    fn is_promising(&self, node: usize) -> bool {
        let subtree = self.bracket.node(node);
        subtree.due().is_some_and(|due| self.matters(due)) && S::precedes(&subtree.steepest, &self.top.x)
    }

    fn waiting(&self, node: usize) -> Option<Waiting<T>> {
        let due = self.bracket.node(node).due().filter(|_| self.is_promising(node))?;
        Some(Waiting { due: due.clone(), node })
    }

    /// Whether an item level with the subtree's winner now, on the subtree's best slope, might reach
    /// the top by the horizon. The gap is taken as a speed times a time, which keeps it of degree two.
    fn can_close_gap(&self, Node { point, steepest, .. }: &Node<T>) -> bool {
        let (Some(horizon), now) = (&self.horizon, &self.bracket.clock.now) else { return true };
        let closes = |speed: Diff<T>, time: Diff<T>| {
            !T::product_less(apart(steepest, &self.top.x), (&horizon.now, now), speed, time)
        };
        if point.x == self.top.x {
            return point.y == self.top.y || closes(apart(&point.y, &self.top.y), (&T::one(), &T::zero()));
        }
        // Rounded toward now, so that the gap is never overstated.
        let crossing = Crossing::new(point, self.top);
        let level_at = if S::precedes(&point.x, &self.top.x) { crossing.floor() } else { crossing.ceil() };
        level_at.is_none_or(|level_at| closes(apart(&point.x, &self.top.x), apart(&level_at, now)))
    }

    /// Tries the loser of the match at `node` against the top. Returns the children, the winner's
    /// first, because the items nearest to overtaking tend to have lost there.
    fn open(&mut self, node: usize) -> [usize; 2] {
        let won =
            2 * node + usize::from(self.bracket.node(2 * node).winner != self.bracket.node(node).winner);
        // The top's own matches are counted already.
        if self.bracket.node(node).winner != self.bracket.node(ROOT).winner {
            self.try_winner(self.bracket.node(won ^ 1));
        }
        [won, won ^ 1]
    }

    /// Brings the horizon forward if the subtree's winner overtakes the top by then.
    fn try_winner(&mut self, subtree: &Node<T>) {
        let chaser = &subtree.point;
        let is_in_time = |horizon: &Clock<T>| horizon.has_overtaken::<S>(chaser, self.top);
        if !subtree.is_empty()
            && S::precedes(&chaser.x, &self.top.x)
            && self.horizon.as_ref().is_none_or(is_in_time)
        {
            self.horizon = overtakes_at::<S, T>(chaser, self.top).map(|now| Clock { now });
            self.found = self.horizon.is_some();
        }
    }
}

/// The absolute difference.
fn apart<'a, T: PartialOrd>(a: &'a T, b: &'a T) -> Diff<'a, T> {
    if a < b { (b, a) } else { (a, b) }
}
