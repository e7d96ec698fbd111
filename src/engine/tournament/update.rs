//! Updates, each O(log n), and the repair of failed certificates.

use alloc::collections::BinaryHeap;
use alloc::vec;
use core::mem::replace;

use super::bounds::{Enclosure, Enclosures, filter_time};
use super::{MatchNode, ROOT, RootState, Tournament, keep_first, lanes};
use crate::collection::SlotEngine;
use crate::plane::{Increasing, Motion, Point, Side};
use crate::scalar::{Round, Scalar};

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
            (self.epoch, self.elapsed) = (self.now.clone(), 0.0);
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
        self.put(leaf, lane, None);
        if self.root != RootState::Certified || self.winners[ROOT] == slot {
            (self.root, self.nodes[ROOT].expiry, self.failures[ROOT]) =
                (RootState::Unsettled, None, None);
        }
        self.climb(leaf, lane);
        self.forget_rate(slot, &old.rate);
        old
    }

    fn vacate_all(&mut self, taken: &[u32]) {
        taken.iter().for_each(|&slot| _ = self.vacate(slot));
    }

    fn resize_slots(&mut self, capacity: usize, moves: impl Iterator<Item = (u32, u32)> + Clone) {
        let blank = (Motion::of_line(Point::origin()), 0);
        let mut old = replace(&mut self.items, vec![blank; capacity]);
        let leaves = capacity.div_ceil(Self::FAN_OUT);
        self.first_leaf = leaves.saturating_sub(1).div_ceil(Self::FAN_OUT - 1);
        let (len, padded) = (
            self.first_leaf + leaves,
            leaves.min(1) + Self::FAN_OUT * self.first_leaf,
        );
        // The old nodes go first, to keep the peak low.
        self.nodes = vec![];
        self.nodes = vec![
            MatchNode {
                enclosures: Enclosures::EMPTY,
                occupied: 0,
                best: 0,
                expiry: None
            };
            len
        ];
        (self.winners, self.failures, self.steepest) =
            (vec![0; padded], vec![None; padded], vec![None; padded]);
        (self.epoch, self.elapsed, self.pending) = (self.now.clone(), 0.0, BinaryHeap::new());
        self.root = RootState::Certified;
        for (from, to) in moves {
            core::mem::swap(&mut self.items[to as usize], &mut old[from as usize]);
            self.place(to);
        }
        for node in (0..len).rev() {
            self.rescan(node);
            self.gather_failures(node);
            if node != ROOT {
                self.promote(node);
            }
        }
    }
}

impl<T: Scalar, S: Side> Tournament<T, S> {
    /// Moves the clock to a time that is not before now, and repairs what has failed by then.
    #[inline]
    pub fn advance(&mut self, time: T) {
        if time > self.now {
            (self.elapsed, self.now) = (filter_time(&time, &self.epoch), time);
            if self.root == RootState::Certified {
                if self
                    .failures
                    .first()
                    .is_some_and(|failure| self.has_come(failure))
                {
                    self.repair(ROOT);
                }
            } else {
                self.repair_children(ROOT);
                if replace(&mut self.root, RootState::Settling) == RootState::Settling {
                    self.certify_root();
                }
            }
        }
    }

    pub(super) fn certify_root(&mut self) {
        if replace(&mut self.root, RootState::Certified) != RootState::Certified {
            self.rescan(ROOT);
            self.gather_failures(ROOT);
        }
    }

    #[inline]
    fn has_come(&self, time: &Option<T>) -> bool {
        time.as_ref().is_some_and(|time| *time <= self.now)
    }

    /// Repairs the children whose failure time has come. Returns the lanes that have a new item.
    #[inline(always)]
    fn repair_children(&mut self, node: usize) -> u32 {
        let mut changed = 0;
        if node < self.first_leaf {
            let children = &self.failures[Self::child_node(node, 0)..][..Self::FAN_OUT];
            let failed = (0..Self::FAN_OUT).fold(0, |mask, lane| {
                mask | u32::from(self.has_come(&children[lane])) << lane
            });
            for lane in lanes(failed) {
                if self.repair(Self::child_node(node, lane)) {
                    self.promote(Self::child_node(node, lane));
                    changed |= 1 << lane;
                }
            }
        }
        changed
    }

    /// Mends a subtree whose failure time has come. Returns whether it has a new winner.
    fn repair(&mut self, node: usize) -> bool {
        let (winner, changed) = (self.winners[node], self.repair_children(node));
        let MatchNode { expiry, best, .. } = &self.nodes[node];
        if self.has_come(expiry) || changed >> best & 1 == 1 {
            self.rescan(node);
        } else {
            lanes(changed).for_each(|lane| _ = self.challenge(node, lane));
        }
        self.gather_failures(node);
        self.winners[node] != winner
    }

    #[inline]
    fn enter(&mut self, slot: u32) {
        let (leaf, lane) = self.place(slot);
        self.climb(leaf, lane);
    }

    /// Puts a slot's item in its lane, and counts its rate. It plays no match.
    #[inline(always)]
    fn place(&mut self, slot: u32) -> (usize, usize) {
        let (leaf, lane) = self.leaf_of(slot);
        self.put(
            leaf,
            lane,
            Some(Enclosure::new::<S, T>(self.motion(slot), &self.epoch)),
        );
        let (rate, mut node) = (&self.items[slot as usize].0.rate, leaf);
        while keep_first::<S, T>(&mut self.steepest[node], Some(rate)) && node != ROOT {
            node = Self::parent_node(node).0;
        }
        (leaf, lane)
    }

    /// Mends `steepest`, after an item with this rate has left the slot.
    #[inline]
    fn forget_rate(&mut self, slot: u32, rate: &T) {
        let mut node = self.leaf_of(slot).0;
        while self.steepest[node].as_ref() == Some(rate) {
            let mut steepest = None;
            if node < self.first_leaf {
                for child in &self.steepest[Self::child_node(node, 0)..][..Self::FAN_OUT] {
                    keep_first::<S, T>(&mut steepest, child.as_ref());
                }
            } else {
                let items = &self.items[(node - self.first_leaf) * Self::FAN_OUT..];
                for lane in lanes(self.nodes[node].occupied) {
                    // With few distinct rates, another item soon turns up that has the same.
                    if items[lane].0.rate == *rate {
                        return;
                    }
                    keep_first::<S, T>(&mut steepest, Some(&items[lane].0.rate));
                }
            }
            if replace(&mut self.steepest[node], steepest) == self.steepest[node] || node == ROOT {
                return;
            }
            node = Self::parent_node(node).0;
        }
    }

    #[inline(always)]
    fn put(&mut self, node: usize, lane: usize, enclosure: Option<Enclosure>) {
        let node = &mut self.nodes[node];
        node.occupied = node.occupied & !(1 << lane) | u32::from(enclosure.is_some()) << lane;
        node.enclosures
            .set_lane(lane, enclosure.unwrap_or(Enclosure::ABSENT));
    }

    /// Copies a node's winner into its lane of the parent.
    #[inline(always)]
    fn promote(&mut self, node: usize) {
        let (
            MatchNode {
                enclosures,
                occupied,
                best,
                ..
            },
            (parent, lane),
        ) = (&self.nodes[node], Self::parent_node(node));
        self.put(
            parent,
            lane,
            (*occupied != 0).then(|| enclosures.lane(*best as usize)),
        );
    }

    /// Mends the nodes from one whose lane has changed, up to where nothing does.
    #[inline(always)]
    fn climb(&mut self, node: usize, lane: usize) {
        if self.is_certified(node) {
            self.climb_from(node, lane);
        }
    }

    fn climb_from(&mut self, mut node: usize, mut lane: usize) {
        while self.is_certified(node) {
            let MatchNode { occupied, best, .. } = self.nodes[node];
            if best as usize == lane || occupied >> best & 1 == 0 {
                self.rescan(node);
                self.gather_failures(node);
            } else {
                let has_won = occupied >> lane & 1 == 1 && self.challenge(node, lane);
                let mut failure = self.nodes[node].expiry.clone();
                if node < self.first_leaf {
                    keep_first::<Increasing, T>(
                        &mut failure,
                        self.failures[Self::child_node(node, lane)].as_ref(),
                    );
                }
                let mut is_sooner =
                    keep_first::<Increasing, T>(&mut self.failures[node], failure.as_ref());
                if !has_won {
                    while is_sooner && node != ROOT {
                        node = Self::parent_node(node).0;
                        is_sooner =
                            keep_first::<Increasing, T>(&mut self.failures[node], failure.as_ref());
                    }
                    return;
                }
            }
            if node == ROOT {
                return;
            }
            self.promote(node);
            (node, lane) = Self::parent_node(node);
        }
    }

    #[inline(always)]
    fn gather_failures(&mut self, node: usize) {
        let mut failure = self.nodes[node].expiry.clone();
        if node < self.first_leaf {
            for child in &self.failures[Self::child_node(node, 0)..][..Self::FAN_OUT] {
                keep_first::<Increasing, T>(&mut failure, child.as_ref());
            }
        }
        self.failures[node] = failure;
    }

    /// Plays a lane against the node's winner alone, and returns whether it won. If so, the others
    /// are behind it for as long as they are behind the old winner, and that is behind the new.
    #[inline(always)]
    fn challenge(&mut self, node: usize, lane: usize) -> bool {
        let MatchNode {
            enclosures, best, ..
        } = &self.nodes[node];
        let (best, elapsed) = (*best as usize, self.elapsed);
        let (holder, challenger) = (enclosures.lane(best), enclosures.lane(lane));
        let has_won = if challenger.floor_at(elapsed) > holder.ceiling_at(elapsed) {
            false
        } else {
            holder.floor_at(elapsed) > challenger.ceiling_at(elapsed)
                || self.is_ahead(self.slot_in(node, lane), self.slot_in(node, best))
        };
        let failure = if has_won {
            self.certificate(node, lane, best)
        } else {
            self.certificate(node, best, lane)
        };
        keep_first::<Increasing, T>(&mut self.nodes[node].expiry, failure.as_ref());
        if has_won {
            self.set_winner(node, lane);
        }
        has_won
    }

    /// Finds a node's winner and expiry afresh.
    #[inline(never)]
    fn rescan(&mut self, node: usize) {
        let clear = self.nodes[node].enclosures.clear_winner(self.elapsed);
        match clear.and_then(|(best, lead)| Some((best, self.after(lead)?))) {
            Some((best, expiry)) => {
                self.nodes[node].expiry = Some(expiry);
                self.set_winner(node, best);
            }
            None => self.rescan_closely(node),
        }
    }

    #[inline(never)]
    fn rescan_closely(&mut self, node: usize) {
        let (occupied, mut expiry) = (self.nodes[node].occupied, None);
        if occupied != 0 {
            let best = self.scan(node);
            for lane in lanes(occupied & !(1 << best)) {
                keep_first::<Increasing, T>(
                    &mut expiry,
                    self.certificate(node, best, lane).as_ref(),
                );
            }
            self.set_winner(node, best);
        }
        self.nodes[node].expiry = expiry;
    }

    #[inline(always)]
    fn set_winner(&mut self, node: usize, lane: usize) {
        (self.nodes[node].best, self.winners[node]) = (lane as u32, self.slot_in(node, lane));
    }

    /// The failure time of the certificate that one lane is ahead of another.
    #[inline(always)]
    fn certificate(&self, node: usize, ahead: usize, behind: usize) -> Option<T> {
        let enclosures = &self.nodes[node].enclosures;
        let lead = enclosures
            .lane(ahead)
            .lead_over(enclosures.lane(behind), self.elapsed);
        lead.and_then(|lead| self.after(lead)).or_else(|| {
            self.exact_certificate(self.slot_in(node, ahead), self.slot_in(node, behind))
        })
    }

    #[inline(never)]
    fn exact_certificate(&self, ahead: u32, behind: u32) -> Option<T> {
        let (leader, chaser) = (self.motion(ahead), self.motion(behind));
        let round = if self.is_discrete {
            Round::Up
        } else {
            Round::Down
        };
        S::precedes(&chaser.rate, &leader.rate)
            .then(|| chaser.overtaking_time::<S>(leader, &self.now, round))?
    }

    /// When a lead of this duration may end. If that is not after now, the node would be rescanned
    /// at every step, so the caller must find the exact time.
    #[inline(always)]
    fn after(&self, lead: f64) -> Option<T> {
        T::time_after(&self.now, lead).filter(|time| *time > self.now)
    }
}
