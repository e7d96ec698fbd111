//! Finds the best item on the path to an x, in O(log C). No test on the way can be predicted, so
//! none is a branch.

use core::hint::select_unpredictable;

use super::span::{Position, Positions};
use super::{Domain, LiChaoNodes, NO_CHILD, NOTHING};
use crate::plane::{Point, Side, beats_at};
use crate::scalar::Scalar;

/// An item's dual point, and its number.
pub type Held<'a, T> = (&'a Point<T>, u32);

/// An item's value and number as one integer, so that a single comparison goes by value and then by
/// age. The best has the least, and `NOTHING` the greatest.
#[inline]
fn packed_rank<S: Side>(value: i64, item: u32) -> i128 {
    // Flipping the bits reverses the order, and unlike negating it cannot overflow.
    let mirrored = if S::REVERSED { !value } else { value };
    let high = select_unpredictable(item == NOTHING, i64::MAX, mirrored);
    i128::from(high) << 64 | i128::from(item)
}

impl<T: Scalar, S: Side> LiChaoNodes<T, S> {
    /// The item that is best at `x`, which has this position.
    #[inline]
    pub fn best(&self, x: &T, position: i128) -> Option<Held<'_, T>> {
        if self.nodes.is_empty() {
            return None;
        }
        let (point, item) = match self.best_by_values(x, position) {
            Some(best) => best,
            None => self.best_by_matches(x, position),
        };
        (item != NOTHING).then_some((point, item))
    }

    /// For integers of up to 64 bits, unless a value does not fit. Unlike a match, a value does not
    /// wait for the one before, so this is quicker.
    #[inline]
    fn best_by_values(&self, x: &T, position: i128) -> Option<Held<'_, T>> {
        if !T::IS_INTEGER || Domain::<T>::IS_WIDE {
            return None;
        }
        let mut best = (&self.nodes[0].point, i128::MAX);
        let mut all_fit = true;
        self.visit_path(x, position, |point, item| {
            // An integer is its own ordinal.
            let value = T::checked_affine(&point.x, x, &point.y);
            let Some(value) = value.and_then(|value| T::to_ordinal(&value)) else {
                all_fit = false;
                return;
            };
            let rank = packed_rank::<S>(value as i64, item);
            best = select_unpredictable(rank < best.1, (point, rank), best);
        });
        let (point, rank) = best;
        // The low bits of a rank are its item.
        all_fit.then_some((point, rank as u32))
    }

    fn best_by_matches(&self, x: &T, position: i128) -> Held<'_, T> {
        let mut best = (&self.nodes[0].point, NOTHING);
        self.visit_path(x, position, |point, item| {
            if item != NOTHING {
                let is_better = best.1 == NOTHING || Self::wins((point, item), best, x);
                best = select_unpredictable(is_better, (point, item), best);
            }
        });
        best
    }

    /// Whether the first item is the better at `x`, or as good and older.
    #[inline]
    fn wins((point, item): Held<T>, (rival_point, rival): Held<T>, x: &T) -> bool {
        let is_older = item < rival;
        let (newer, older) =
            select_unpredictable(is_older, (rival_point, point), (point, rival_point));
        beats_at::<S, T>(newer, older, x) != is_older
    }

    /// Visits all that is held on the way to `x`. The item is `NOTHING` where none is valid there.
    #[inline]
    fn visit_path<'a>(&'a self, x: &T, position: i128, visit: impl FnMut(&'a Point<T>, u32)) {
        if Domain::<T>::IS_WIDE {
            self.descend(x, position, visit);
        } else {
            self.descend(x, position as i64, visit);
        }
    }

    #[inline]
    fn descend<'a, P: Position>(
        &'a self,
        x: &T,
        position: P,
        mut visit: impl FnMut(&'a Point<T>, u32),
    ) {
        let mut node = &self.nodes[0];
        let mut span = Positions::<P>::of(self.domain.whole);
        debug_assert!(span.first <= position && position <= span.last);
        loop {
            visit(&node.point, node.item);
            if let Some(partial) = self.partials.get(node.partial as usize) {
                let is_valid = (partial.ends[0] <= *x) & (*x <= partial.ends[1]);
                visit(
                    &partial.point,
                    select_unpredictable(is_valid, partial.item, NOTHING),
                );
            }
            let is_right = position > span.middle();
            let child = node.children[usize::from(is_right)];
            if child == NO_CHILD {
                return;
            }
            node = &self.nodes[child as usize];
            span = span.half(is_right);
        }
    }
}
