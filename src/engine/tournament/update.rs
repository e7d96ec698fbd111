//! Inserts, updates and removals, each O(log n).

use alloc::collections::BinaryHeap;
use alloc::vec;
use alloc::vec::Vec;
use core::mem::{replace, swap};

use super::epoch::UPDATE_CREDIT;
use super::{MatchNode, ROOT, RootState, Tournament, has_lane, keep_first, lanes};
use crate::collection::SlotEngine;
use crate::plane::{Increasing, Motion, Point, Side};
use crate::scalar::Scalar;

impl<T: Scalar, S: Side> SlotEngine for Tournament<T, S> {
    type Item = Motion<T>;

    #[inline]
    fn item_in(&self, slot: u32) -> &Motion<T> {
        self.motion(slot)
    }

    #[inline]
    fn serial_in(&self, slot: u32) -> u64 {
        self.items[slot as usize].1
    }

    #[inline]
    fn fill(&mut self, slot: u32, motion: Motion<T>, serial: u64) {
        if self.is_empty() {
            self.reset_epoch();
        }
        self.items[slot as usize] = (motion, serial);
        self.enter(slot);
    }

    #[inline]
    fn refill(&mut self, slot: u32, motion: Motion<T>) {
        let old = replace(&mut self.items[slot as usize].0, motion);
        self.enter(slot);
        self.forget_rate(slot, &old.rate);
    }

    #[inline]
    fn vacate(&mut self, slot: u32) -> Motion<T> {
        let old = replace(
            &mut self.items[slot as usize].0,
            Motion::of_line(Point::origin()),
        );
        let (leaf, lane) = self.leaf_of(slot);
        debug_assert!(has_lane(self.nodes[leaf].occupied, lane));
        self.nodes[leaf].put(lane, None);
        if self.root != RootState::Certified || self.winners[ROOT] == slot {
            // The next top is likely to be popped soon too, so certifying it would be wasted.
            self.root = RootState::Unsettled;
            self.nodes[ROOT].expiry = None;
            self.failures[ROOT] = None;
        }
        self.climb(leaf, lane);
        self.forget_rate(slot, &old.rate);
        old
    }

    fn vacate_all(&mut self, taken: &[u32]) {
        for &slot in taken {
            self.vacate(slot);
        }
    }

    fn resize_slots(&mut self, capacity: usize, moves: impl Iterator<Item = (u32, u32)> + Clone) {
        let blank = (Motion::of_line(Point::origin()), 0);
        let mut old_items = replace(&mut self.items, vec![blank; capacity]);
        self.allocate_nodes(capacity);
        self.reset_epoch();
        for (from, to) in moves {
            swap(&mut self.items[to as usize], &mut old_items[from as usize]);
            self.enclose(to);
        }
        // Children come after their parents, so this plays each node once, from the leaves up.
        for node in (0..self.nodes.len()).rev() {
            self.gather_rates(node, None);
            self.rescan(node);
            self.gather_failures(node);
            if node != ROOT {
                self.promote(node);
            }
        }
    }
}

impl<T: Scalar, S: Side> Tournament<T, S> {
    /// Replaces the nodes with empty ones for so many slots.
    fn allocate_nodes(&mut self, capacity: usize) {
        let leaves = capacity.div_ceil(Self::fan_out());
        self.first_leaf = leaves.saturating_sub(1).div_ceil(Self::fan_out() - 1);
        // The old nodes go first, to keep the peak low.
        self.nodes = Vec::new();
        self.nodes = vec![MatchNode::VACANT; self.first_leaf + leaves];
        // The root if there is one, and every lane of every branch.
        let padded = leaves.min(1) + Self::fan_out() * self.first_leaf;
        self.winners = vec![0; padded];
        self.failures = vec![None; padded];
        self.steepest = vec![None; padded];
        self.pending = BinaryHeap::new();
        self.root = RootState::Certified;
    }

    /// Brings a slot's new item into the tree.
    #[inline(always)]
    fn enter(&mut self, slot: u32) {
        self.epoch_price -= UPDATE_CREDIT;
        self.enclose(slot);
        let (leaf, lane) = self.leaf_of(slot);
        let rate = &self.items[slot as usize].0.rate;
        let mut node = leaf;
        while keep_first::<S, T>(&mut self.steepest[node], Some(rate)) && node != ROOT {
            node = Self::parent_node(node).0;
        }
        self.climb(leaf, lane);
    }

    /// Mends `steepest`, after an item with this rate has left the slot.
    #[inline]
    fn forget_rate(&mut self, slot: u32, rate: &T) {
        let mut node = self.leaf_of(slot).0;
        while self.steepest[node].as_ref() == Some(rate) {
            let has_changed = self.gather_rates(node, Some(rate));
            if !has_changed || node == ROOT {
                return;
            }
            node = Self::parent_node(node).0;
        }
    }

    /// Finds a node's `steepest` afresh, and returns whether that has changed. `old` is what it
    /// was.
    #[inline]
    fn gather_rates(&mut self, node: usize, old: Option<&T>) -> bool {
        let mut steepest = None;
        if self.is_branch(node) {
            for child in Self::of_children(&self.steepest, node) {
                keep_first::<S, T>(&mut steepest, child.as_ref());
            }
        } else {
            let items = &self.items[(node - self.first_leaf) * Self::fan_out()..];
            for lane in lanes(self.nodes[node].occupied) {
                let rate = &items[lane].0.rate;
                // With few distinct rates, another item soon turns up that has the old one.
                if Some(rate) == old {
                    return false;
                }
                keep_first::<S, T>(&mut steepest, Some(rate));
            }
        }
        let has_changed = steepest.as_ref() != old;
        self.steepest[node] = steepest;
        has_changed
    }

    /// Mends the nodes from one whose lane has changed, up to where nothing does.
    #[inline]
    fn climb(&mut self, node: usize, lane: usize) {
        // A tournament of one node often has nothing to mend, and so makes no call.
        if self.is_certified(node) {
            self.climb_from(node, lane);
        }
    }

    fn climb_from(&mut self, mut node: usize, mut lane: usize) {
        while self.is_certified(node) {
            let occupied = self.nodes[node].occupied;
            let best = self.nodes[node].best as usize;
            if best == lane || !has_lane(occupied, best) {
                // The winner has changed or gone.
                self.rescan(node);
                self.gather_failures(node);
            } else {
                let has_won = has_lane(occupied, lane) && self.challenge(node, lane);
                let failure = self.failure_through(node, lane);
                if !has_won {
                    self.raise_failure(node, failure.as_ref());
                    return;
                }
                keep_first::<Increasing, T>(&mut self.failures[node], failure.as_ref());
            }
            if node == ROOT {
                return;
            }
            self.promote(node);
            (node, lane) = Self::parent_node(node);
        }
    }

    /// The earlier of a node's expiry and the failure time below one of its lanes.
    #[inline]
    fn failure_through(&self, node: usize, lane: usize) -> Option<T> {
        let mut failure = self.nodes[node].expiry.clone();
        if self.is_branch(node) {
            let below = &self.failures[Self::child_node(node, lane)];
            keep_first::<Increasing, T>(&mut failure, below.as_ref());
        }
        failure
    }

    /// Tells a node and its ancestors of a failure time, as far up as it is the earliest.
    #[inline]
    fn raise_failure(&mut self, mut node: usize, failure: Option<&T>) {
        while keep_first::<Increasing, T>(&mut self.failures[node], failure) && node != ROOT {
            node = Self::parent_node(node).0;
        }
    }
}
