//! The kinetic segment tree: a tournament over positions, in which time passes for a range at once.
//!
//! A node holds its best item, and its *slack*: while less than that has elapsed, no winner in the
//! subtree changes. The slack is rounded down, so a certificate fails at most once before its
//! winner does change.

use core::hint::select_unpredictable;
use core::marker::PhantomData;
use core::ops::Range;

use super::{RangeNode, RangeTree, Rule, Subtree, Tag};
use crate::plane::{Point, Side};
use crate::scalar::{ExactSum, Round};

#[derive(Clone)]
pub struct Certified<T> {
    pub(super) point: Point<T>,
    pub(super) position: u32,
    /// `T::forever()` if no winner will change. Only then can a pending duration wrap.
    pub(super) slack: T,
}

#[derive(Clone)]
pub struct KineticRule<S>(pub PhantomData<S>);

impl<T: ExactSum, S: Side> Rule<T, Certified<T>> for KineticRule<S> {
    const TAKES_NEGATIVE_DURATIONS: bool = false;

    fn of_leaf(point: Point<T>, position: usize) -> Certified<T> {
        Certified {
            point,
            position: position as u32,
            slack: T::forever(),
        }
    }

    fn leaf_point(summary: &Certified<T>) -> &Point<T> {
        &summary.point
    }

    #[inline]
    fn can_apply(summary: &Certified<T>, tag: &Tag<T>) -> bool {
        T::is_shorter(&tag.duration, &summary.slack) | tag.duration.is_zero()
    }

    #[inline]
    fn apply(summary: &mut Certified<T>, tag: &Tag<T>) {
        summary.point.y = tag.shifted_key(&summary.point.x, &summary.point.y);
        summary.slack = T::shortened(&summary.slack, &tag.duration);
    }

    #[inline(always)]
    fn combine(&self, nodes: &[RangeNode<T, Certified<T>>], branch: Subtree) -> Certified<T> {
        let left = &nodes[2 * branch.node];
        let right = &nodes[2 * branch.node + 1];
        if left.count == 0 {
            return right.summary.clone();
        }
        if right.count == 0 {
            return left.summary.clone();
        }
        // None of these tests can be predicted, so none is a branch.
        let left = &left.summary;
        let right = &right.summary;
        let right_wins = S::precedes(&right.point.y, &left.point.y);
        let (winner, loser) = select_unpredictable(right_wins, (right, left), (left, right));
        let left_is_shorter = T::is_shorter(&left.slack, &right.slack);
        let below = select_unpredictable(left_is_shorter, &left.slack, &right.slack);
        let (is_closing, own) = time_to_meet::<S, T>(&winner.point, &loser.point);
        let own_is_shorter = is_closing & T::is_shorter(&own, below);
        Certified {
            point: winner.point.clone(),
            position: winner.position,
            slack: select_unpredictable(own_is_shorter, &own, below).clone(),
        }
    }
}

/// Whether the loser is catching up, and if so in what time, rounded down.
#[inline]
fn time_to_meet<S: Side, T: ExactSum>(winner: &Point<T>, loser: &Point<T>) -> (bool, T) {
    let (low, high) = if S::REVERSED {
        (loser, winner)
    } else {
        (winner, loser)
    };
    let is_closing = low.x > high.x;
    // It divides either way, which costs less than a branch that cannot be predicted.
    let unit = (&T::one(), &T::zero());
    let closing = select_unpredictable(is_closing, (&low.x, &high.x), unit);
    let time = T::round_quotient((&high.y, &low.y), closing, Round::Down);
    (is_closing, time.expect("the gap is not negative"))
}

impl<T: ExactSum, S: Side> RangeTree<T, Certified<T>, KineticRule<S>> {
    /// The best position in the range, and its key. O(log n).
    #[inline]
    pub fn best_now(&self, range: &Range<usize>) -> Option<(usize, T)> {
        let mut best: Option<(usize, T)> = None;
        let consider = |subtree: Subtree, pending: Tag<T>| {
            let winner = &self.nodes[subtree.node].summary;
            let key = pending.shifted_key(&winner.point.x, &winner.point.y);
            let new = (winner.position as usize, key);
            best = Some(match best.take() {
                Some(old) => select_unpredictable(S::precedes(&new.1, &old.1), new, old),
                None => new,
            });
        };
        self.visit(range, |_| true, consider);
        best
    }
}
