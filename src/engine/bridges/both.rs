//! The two chains of a hull as one engine.

use super::Bridges;
use crate::collection::SlotEngine;
use crate::plane::{Lower, Point, Upper};
use crate::scalar::Scalar;

#[derive(Clone)]
pub struct BothBridges<T> {
    pub lower: Bridges<T, Lower, true>,
    pub upper: Bridges<T, Upper, true>,
}

impl<T: Scalar> BothBridges<T> {
    pub fn store_leaf(&mut self, slot: u32, point: Point<T>, serial: u64) {
        self.lower.store_leaf(slot, point.clone(), serial);
        self.upper.store_leaf(slot, point, serial);
    }

    pub fn build_tree(&mut self, slots: &[u32]) {
        self.lower.build_tree(slots);
        self.upper.build_tree(slots);
    }
}

impl<T: Scalar> SlotEngine for BothBridges<T> {
    type Item = Point<T>;

    #[inline]
    fn item_in(&self, slot: u32) -> &Point<T> {
        self.lower.item_in(slot)
    }

    #[inline]
    fn serial_in(&self, slot: u32) -> u64 {
        self.lower.serial_in(slot)
    }

    fn fill(&mut self, slot: u32, point: Point<T>, serial: u64) {
        self.lower.fill(slot, point.clone(), serial);
        self.upper.fill(slot, point, serial);
    }

    fn refill(&mut self, slot: u32, point: Point<T>) {
        self.lower.refill(slot, point.clone());
        self.upper.refill(slot, point);
    }

    fn vacate(&mut self, slot: u32) -> Point<T> {
        self.lower.vacate(slot);
        self.upper.vacate(slot)
    }

    fn vacate_all(&mut self, taken: &[u32]) {
        self.lower.vacate_all(taken);
        self.upper.vacate_all(taken);
    }

    fn resize_slots(&mut self, capacity: usize, moves: impl Iterator<Item = (u32, u32)> + Clone) {
        self.lower.resize_slots(capacity, moves.clone());
        self.upper.resize_slots(capacity, moves);
    }
}
