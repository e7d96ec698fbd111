//! Keeps the filter's epoch near the clock.
//!
//! The filter's error grows with the time since the epoch, so more and more tests fall to exact
//! arithmetic. Moving the epoch takes O(n), since every enclosure depends on it. Updates and exact
//! tests earn credit for that, so it adds O(1) amortized to each.

use super::filter::Enclosure;
use super::{ROOT, Tournament, lanes};
use crate::plane::Side;
use crate::scalar::Scalar;

/// An update earns credit too, because the exact tests of a query through `&self` cannot.
pub const UPDATE_CREDIT: i64 = 1;

pub const EXACT_TEST_CREDIT: i64 = 8;

/// What moving the epoch costs for each slot. It is high enough that on input full of true ties,
/// where moving it does not help, the time that it takes is hard to measure.
const PRICE_PER_SLOT: i64 = 32;

impl<T: Scalar, S: Side> Tournament<T, S> {
    #[inline]
    pub(super) fn move_epoch_if_paid(&mut self) {
        if Self::HAS_FILTER && self.epoch_price < 0 {
            self.move_epoch();
        }
    }

    /// Sets the epoch to now. No enclosure may depend on the old one afterwards.
    #[inline]
    pub(super) fn reset_epoch(&mut self) {
        self.epoch = self.now.clone();
        self.elapsed = 0.0;
        self.epoch_price = PRICE_PER_SLOT * self.items.len() as i64;
    }

    /// Winners and failure times do not depend on the epoch, so they stay.
    #[cold]
    fn move_epoch(&mut self) {
        self.reset_epoch();
        for node in (0..self.nodes.len()).rev() {
            if !self.is_branch(node) {
                for lane in lanes(self.nodes[node].occupied) {
                    self.enclose(self.slot_in(node, lane));
                }
            }
            if node != ROOT {
                self.promote(node);
            }
        }
    }

    /// Puts the enclosure of a slot's item in its lane.
    #[inline]
    pub(super) fn enclose(&mut self, slot: u32) {
        let (leaf, lane) = self.leaf_of(slot);
        let enclosure = Enclosure::new::<S, T>(self.motion(slot), &self.epoch);
        self.nodes[leaf].put(lane, Some(enclosure));
    }
}
