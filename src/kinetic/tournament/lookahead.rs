//! Finds when the top is next overtaken, without repairing anything.
//!
//! Until a subtree falls due its winner is ahead of all its other items, so only the winner can
//! overtake the top before then. The search enters a subtree only if it falls due soon enough, and
//! its best slope could close the gap between its winner and the top in the time left.

use alloc::collections::BinaryHeap;
use core::cmp::Ordering;

use super::bracket::{Bracket, ROOT};
use super::node::Node;
use crate::kinetic::{has_overtaken, overtaking};
use crate::plane::{Crossing, Point, Side};
use crate::scalar::{Diff, Round, Scalar};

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

/// How far ahead a change still matters.
pub enum Horizon<'a, T> {
    Unlimited,
    /// Up to and including the caller's limit.
    Limit(T),
    /// Before the earliest overtaking found so far, which `chaser` has made `by` then.
    Change {
        chaser: &'a Point<T>,
        by: T,
    },
}

impl<T: Scalar> Horizon<'_, T> {
    fn time(&self) -> Option<&T> {
        match self {
            Self::Unlimited => None,
            Self::Limit(time) | Self::Change { by: time, .. } => Some(time),
        }
    }

    fn covers(&self, time: &T) -> bool {
        match self {
            Self::Unlimited => true,
            Self::Limit(limit) => time <= limit,
            Self::Change { by, .. } => time < by,
        }
    }
}

pub struct Lookahead<'a, T, S> {
    bracket: &'a Bracket<T, S>,
    top: &'a Point<T>,
    horizon: Horizon<'a, T>,
    /// A rounded time is then the change itself. A decimal's is only near it.
    is_discrete: bool,
}

impl<'a, T: Scalar, S: Side> Lookahead<'a, T, S> {
    /// `None` for an empty bracket.
    pub fn new(bracket: &'a Bracket<T, S>, horizon: Horizon<'a, T>) -> Option<Self> {
        let mut lookahead =
            Self { bracket, top: &bracket.top()?.point, horizon, is_discrete: T::is_discrete() };
        // For a near horizon from the start: the top's own matches, and then the steepest item,
        // which overtakes if any does.
        if lookahead.is_promising(ROOT) {
            for node in bracket.matches_of_top() {
                let loser = bracket.node(bracket.players(node)[1]);
                match bracket.node(node).upset().filter(|upset| lookahead.horizon.covers(upset)) {
                    Some(upset) if lookahead.is_discrete => {
                        lookahead.horizon = Horizon::Change { chaser: &loser.point, by: upset.clone() };
                    }
                    Some(_) => lookahead.try_winner(loser),
                    None => {}
                }
            }
        }
        if lookahead.is_promising(ROOT) {
            lookahead.try_winner(bracket.steepest_leaf());
        }
        Some(lookahead)
    }

    /// The change, found with no allocation. It may enter subtrees that fall due after the change.
    #[track_caller]
    pub fn depth_first(mut self) -> Option<T> {
        self.descend(ROOT);
        self.change()
    }

    /// The change, found by entering subtrees in the order that they fall due. So it enters only
    /// those that an advance to the change repairs.
    #[track_caller]
    pub fn soonest_first(mut self, queue: &mut BinaryHeap<Waiting<T>>) -> Option<T> {
        queue.extend(self.waiting(ROOT));
        while let Some(Waiting { due, node }) = queue.pop().filter(|first| self.horizon.covers(&first.due)) {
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
        queue.clear();
        self.change()
    }

    #[track_caller]
    fn change(self) -> Option<T> {
        let Horizon::Change { chaser, by } = self.horizon else { return None };
        if self.is_discrete { Some(by) } else { overtaking::<S, T>(chaser, self.top).ceil() }
    }

    fn descend(&mut self, node: usize) {
        if self.is_promising(node) && self.can_close_gap(self.bracket.node(node)) {
            for child in self.open(node) {
                self.descend(child);
            }
        }
    }

    fn is_promising(&self, node: usize) -> bool {
        let subtree = self.bracket.node(node);
        subtree.due().is_some_and(|due| self.horizon.covers(due))
            && S::precedes(&subtree.steepest, &self.top.x)
    }

    fn waiting(&self, node: usize) -> Option<Waiting<T>> {
        let due = self.bracket.node(node).due().filter(|_| self.is_promising(node))?;
        Some(Waiting { due: due.clone(), node })
    }

    /// Whether an item level with the subtree's winner now, on the subtree's best slope, might reach
    /// the top by the horizon. The gap is taken as a speed times a time, which keeps it of degree two.
    fn can_close_gap(&self, Node { point, steepest, .. }: &Node<T>) -> bool {
        let (Some(horizon), now) = (self.horizon.time(), &self.bracket.clock.now) else { return true };
        let closes = |speed: Diff<T>, time: Diff<T>| {
            !T::product_less(apart(steepest, &self.top.x), (horizon, now), speed, time)
        };
        if point.x == self.top.x {
            return point.y == self.top.y || closes(apart(&point.y, &self.top.y), (&T::one(), &T::zero()));
        }
        // Rounded toward now, so that the gap is never overstated.
        let is_chasing = S::precedes(&point.x, &self.top.x);
        let level_at = Crossing::new(point, self.top).bound(if is_chasing { Round::Down } else { Round::Up });
        let Some(level_at) = level_at else { return true };
        let time = if is_chasing { (&level_at, now) } else { (now, &level_at) };
        closes(apart(&point.x, &self.top.x), time)
    }

    /// Tries the loser of the match at `node` against the top. Returns the children, the winner's
    /// first, because the items nearest to overtaking tend to have lost there.
    fn open(&mut self, node: usize) -> [usize; 2] {
        let [winner, loser] = self.bracket.players(node);
        // The top's own matches are counted already.
        if self.bracket.node(node).winner != self.bracket.node(ROOT).winner {
            self.try_winner(self.bracket.node(loser));
        }
        [winner, loser]
    }

    /// Brings the horizon forward if the subtree's winner overtakes the top by then.
    fn try_winner(&mut self, subtree: &'a Node<T>) {
        let chaser = &subtree.point;
        let is_in_time = |time: &T| has_overtaken::<S, T>(chaser, self.top, time);
        if subtree.is_empty()
            || !S::precedes(&chaser.x, &self.top.x)
            || !self.horizon.time().into_iter().all(is_in_time)
        {
            return;
        }
        let at = overtaking::<S, T>(chaser, self.top);
        let is_sooner = |rival| self.is_discrete || at.is_before(&overtaking::<S, T>(rival, self.top));
        if matches!(self.horizon, Horizon::Change { chaser: rival, .. } if !is_sooner(rival)) {
            return;
        }
        if let Some(by) = at.bound(Round::Up) {
            self.horizon = Horizon::Change { chaser, by };
        }
    }
}

/// The absolute difference.
fn apart<'a, T: PartialOrd>(a: &'a T, b: &'a T) -> Diff<'a, T> {
    if a < b { (b, a) } else { (a, b) }
}
