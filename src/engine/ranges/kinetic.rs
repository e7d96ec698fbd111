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
    point: Point<T>,
    position: u32,
    /// `T::forever()` if no winner will change. Only then can a pending duration wrap.
    slack: T,
}

#[derive(Clone)]
pub struct KineticRule<S>(pub PhantomData<S>);

impl<T: ExactSum, S: Side> Rule<T, Certified<T>> for KineticRule<S> {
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

    #[inline(always)]
    fn withstands(summary: &Certified<T>, tag: &Tag<T>) -> bool {
        T::is_shorter(&tag.duration, &summary.slack) | tag.duration.is_zero()
    }

    #[inline(always)]
    fn apply(summary: &mut Certified<T>, tag: &Tag<T>) {
        summary.point.y = tag.key_of(&summary.point);
        summary.slack = T::shortened(&summary.slack, &tag.duration);
    }

    #[inline(always)]
    fn combine(&self, nodes: &[RangeNode<T, Certified<T>>], branch: Subtree) -> Certified<T> {
        let (left, right) = (&nodes[2 * branch.node], &nodes[2 * branch.node + 1]);
        if left.count == 0 || right.count == 0 {
            return if left.count == 0 { right } else { left }.summary.clone();
        }
        let (left, right) = (&left.summary, &right.summary);
        let (winner, loser) = select_unpredictable(
            S::precedes(&right.point.y, &left.point.y),
            (right, left),
            (left, right),
        );
        let slack = select_unpredictable(
            T::is_shorter(&left.slack, &right.slack),
            &left.slack,
            &right.slack,
        );
        let (ahead, behind) = if S::REVERSED {
            (&loser.point, &winner.point)
        } else {
            (&winner.point, &loser.point)
        };
        let (gap, closing) = ((&behind.y, &ahead.y), (&ahead.x, &behind.x));
        // It divides either way, which costs less than a branch that cannot be predicted.
        let (is_closing, unit) = (closing.0 > closing.1, (&T::one(), &T::zero()));
        let own = T::round_quotient(
            gap,
            select_unpredictable(is_closing, closing, unit),
            Round::Down,
        );
        let own = own.expect("the gap is not negative");
        let slack =
            select_unpredictable(is_closing & T::is_shorter(&own, slack), &own, slack).clone();
        Certified {
            point: winner.point.clone(),
            position: winner.position,
            slack,
        }
    }
}

impl<T: ExactSum, S: Side> RangeTree<T, Certified<T>, KineticRule<S>> {
    /// The best position in the range, and its key. O(log n).
    #[inline]
    pub fn best_now(&self, range: &Range<usize>) -> Option<(usize, T)> {
        let mut best: Option<(usize, T)> = None;
        self.visit(
            range,
            |_| true,
            |subtree, pending| {
                let Certified {
                    point, position, ..
                } = &self.nodes[subtree.node].summary;
                let new = (*position as usize, pending.key_of(point));
                best = Some(match best.take() {
                    Some(old) => select_unpredictable(S::precedes(&new.1, &old.1), new, old),
                    None => new,
                });
            },
        );
        best
    }
}
