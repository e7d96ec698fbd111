//! One match of the tournament.

use core::hint::select_unpredictable;
use core::mem::needs_drop;

use crate::kinetic::{Clock, has_overtaken, overtaking};
use crate::plane::{Point, Side};
use crate::scalar::{Round, Scalar};

/// In place of a slot, for a subtree with no item. Its numbers then mean nothing.
const NOBODY: u32 = u32::MAX;

/// A subtree's result. It holds copies of numbers, so that a match reads only its two children.
#[derive(Clone)]
pub struct Node<T> {
    /// The slot of the subtree's top.
    pub winner: u32,
    /// The dual of the winner's line.
    pub point: Point<T>,
    /// The best slope in the subtree.
    pub steepest: T,
    /// When this match's loser overtakes its winner, if `is_upset`: the certificate's failure. A
    /// decimal that cannot write that time holds a slightly earlier one, which only costs a replay.
    upset: T,
    /// The earliest upset in the subtree, if `falls_due`.
    due: T,
    // Flags are smaller than `Option`s, and let the earlier time be chosen without a branch.
    is_upset: bool,
    falls_due: bool,
}

impl<T: Scalar> Node<T> {
    #[inline]
    pub fn leaf(winner: u32, point: Point<T>) -> Self {
        let steepest = point.x.clone();
        Self { winner, point, steepest, upset: T::zero(), due: T::zero(), is_upset: false, falls_due: false }
    }

    #[inline]
    pub fn empty() -> Self {
        Self::leaf(NOBODY, Point::origin())
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.winner == NOBODY
    }

    #[inline]
    pub fn is_upset_by(&self, time: &T) -> bool {
        self.is_upset & (self.upset <= *time)
    }

    #[inline]
    pub fn is_due_by(&self, time: &T) -> bool {
        self.falls_due & (self.due <= *time)
    }

    pub fn upset(&self) -> Option<&T> {
        self.is_upset.then_some(&self.upset)
    }

    #[inline]
    pub fn due(&self) -> Option<&T> {
        self.falls_due.then_some(&self.due)
    }

    /// Sets the winner and the upset, and returns whether the winner is new. `serials`, by slot, are
    /// lower for older items.
    #[inline(always)]
    pub(super) fn play<S: Side>(
        &mut self,
        [left, right]: &[Self; 2],
        clock: &Clock<T>,
        serials: &[u64],
    ) -> bool {
        self.is_upset = false;
        if needs_drop::<T>() {
            self.upset = T::zero();
        }
        let winner = if left.is_empty() || right.is_empty() {
            if left.is_empty() { right } else { left }
        } else if left.point.x == right.point.x {
            let is_older = || serials[right.winner as usize] < serials[left.winner as usize];
            let (y, rival) = (&right.point.y, &left.point.y);
            if S::precedes(y, rival) || (y == rival && is_older()) { right } else { left }
        } else {
            let (chaser, leader) = select_unpredictable(
                S::precedes(&left.point.x, &right.point.x),
                (left, right),
                (right, left),
            );
            if has_overtaken::<S, T>(&chaser.point, &leader.point, &clock.now) {
                chaser
            } else {
                let round = if T::is_discrete() { Round::Up } else { Round::Down };
                if let Some(time) = overtaking::<S, T>(&chaser.point, &leader.point).bound(round) {
                    (self.upset, self.is_upset) = (time, true);
                }
                leader
            }
        };
        self.point = winner.point.clone();
        core::mem::replace(&mut self.winner, winner.winner) != winner.winner
    }

    /// Sets the due time, and returns whether it may have changed.
    #[inline]
    pub fn gather_due(&mut self, children: &[Self; 2]) -> bool {
        let (mut due, mut falls_due) = (self.upset.clone(), self.is_upset);
        for child in children {
            due = select_unpredictable(
                falls_due & (!child.falls_due | (due < child.due)),
                due,
                child.due.clone(),
            );
            falls_due |= child.falls_due;
        }
        let changed = (falls_due != self.falls_due) | (due != self.due);
        (self.due, self.falls_due) = (due, falls_due);
        changed
    }

    /// Sets the best slope, and returns whether it has changed.
    #[inline]
    pub fn gather_steepest<S: Side>(&mut self, [left, right]: &[Self; 2]) -> bool {
        let is_left = right.is_empty() | (!left.is_empty() & S::precedes(&left.steepest, &right.steepest));
        let steepest = select_unpredictable(is_left, left.steepest.clone(), right.steepest.clone());
        core::mem::replace(&mut self.steepest, steepest) != self.steepest
    }
}
