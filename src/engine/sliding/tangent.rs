//! The common tangent of the two stacks, from the slot `gap_start - 1` to the slot `gap_end`.

use super::Stacks;
use crate::collection::Ring;
use crate::plane::{Order, Point, Side};
use crate::scalar::Scalar;

impl<T: Scalar, S: Side, O: Order> Stacks<T, S, O> {
    /// Whether the newer vertex in `slot` is a corner between an `older` point and its own
    /// successor.
    #[inline]
    pub(super) fn is_corner_from(&self, older: &Point<T>, slot: u64) -> bool {
        debug_assert!(self.base <= slot && slot + 1 < self.end);
        Self::is_convex(older, &self.points[slot], &self.points[slot + 1])
    }

    /// Whether a push has left the tangent as it was. The new vertex in `slot` has replaced the
    /// tangent's newer end, or comes right after it.
    #[inline(always)]
    pub(super) fn is_tangent_kept(&self, slot: u64) -> bool {
        let has_older_end = self.start < self.gap_start;
        slot > self.gap_end
            && (!has_older_end || self.is_corner_from(&self.points[self.gap_start - 1], slot - 1))
    }

    /// The new vertex in `slot` has replaced the tangent's newer end, or comes right after it.
    #[inline(always)]
    pub(super) fn tangent_after_push(&mut self, slot: u64) {
        if !self.is_tangent_kept(slot) {
            self.aim_tangent(self.gap_start, slot);
            self.covered_end = self.covered_end.min(slot);
            self.seamless = false;
        }
    }

    /// Draws the tangent from the newer vertex in `slot` to the older vertices before `older_end`.
    #[inline(always)]
    fn aim_tangent(&mut self, older_end: u64, slot: u64) {
        self.gap_start = older_end;
        self.gap_end = slot;
        // A lone older vertex stays, unless it shares an x, which only the first newer vertex can.
        if slot == self.base || self.start + 1 < older_end {
            let point = &self.points[slot];
            let shares_x = self.start < older_end && self.points[older_end - 1].x == point.x;
            match self.scan(self.start..older_end, point, shares_x) {
                Some(end) => self.gap_start = end,
                // An older point hides this one, so the newer stack has no other.
                None => self.gap_end = self.end,
            }
        }
    }

    /// Walks both ends of the tangent back to where they belong, the older from `older_end`.
    #[inline(always)]
    pub(super) fn find_tangent(&mut self, window: &Ring<Point<T>>, mut older_end: u64) {
        if self.start == self.base || self.base == self.end {
            self.gap_start = self.base;
            self.gap_end = self.base;
            return;
        }
        let mut slot = self.gap_end.min(self.end - 1);
        // One step at a time: from an older end that has not caught up, the newer end overshoots.
        loop {
            self.aim_tangent(older_end, slot);
            if slot == self.covered_end {
                return;
            }
            if !self.is_corner_from(&self.points[self.gap_start - 1], slot - 1) {
                break;
            }
            older_end = self.gap_start;
            slot -= 1;
        }
        // If even the last older point covers the vertex before it, no later walk need try that
        // one.
        if !self.is_corner_from(&window[self.boundary - 1], slot - 1) {
            self.covered_end = slot;
        }
    }
}
