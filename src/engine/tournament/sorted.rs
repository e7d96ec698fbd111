//! The items in the order of pops now. It pops from copies of the nodes that it passes, O(log n)
//! each time.

use alloc::vec::Vec;
use core::array::from_fn;

use super::filter::ABOVE_ALL;
use super::{ROOT, Tournament, WIDTH};
use crate::plane::Side;
use crate::scalar::Scalar;

/// The root's place among the copies. Since the root is no child, it also stands for no copy.
const ROOT_COPY: u32 = 0;

/// About as many copies as the ten best of a large tournament take.
const FIRST_COPIES: usize = 48;

/// A copy of a node, less the items that have been listed.
#[derive(Clone, Copy)]
struct Remainder {
    node: usize,
    floors: [f64; WIDTH],
    slots: [u32; WIDTH],
    /// Each child's place among the copies, if it has one.
    children: [u32; WIDTH],
    occupied: u32,
    best: usize,
}

impl<T: Scalar, S: Side> Tournament<T, S> {
    /// Every slot that holds an item, best first.
    pub fn sorted_slots(&self) -> impl Iterator<Item = u32> + Clone + '_ {
        let mut copies = Vec::new();
        let mut is_first = true;
        core::iter::from_fn(move || {
            // The top needs no copy, and an empty tournament has no root to copy.
            if is_first || self.is_empty() {
                is_first = false;
                return self.top();
            }
            if copies.is_empty() {
                copies.reserve(self.nodes.len().min(FIRST_COPIES));
                copies.push(self.remainder(ROOT));
            }
            self.pop_copy(&mut copies, ROOT_COPY as usize)
        })
    }

    #[inline]
    fn remainder(&self, node: usize) -> Remainder {
        let slots = if self.is_branch(node) {
            let winners = Self::of_children(&self.winners, node);
            from_fn(|lane| winners[lane % Self::fan_out()])
        } else {
            let first = self.slot_in(node, 0);
            from_fn(|lane| first + lane as u32)
        };
        Remainder {
            node,
            floors: self.nodes[node].enclosures.floors_at(self.elapsed),
            slots,
            children: [ROOT_COPY; WIDTH],
            occupied: self.nodes[node].occupied,
            best: self.winning_lane(node),
        }
    }

    /// Removes the winner of a copy, and returns its next winner.
    fn pop_copy(&self, copies: &mut Vec<Remainder>, place: usize) -> Option<u32> {
        let Remainder {
            node,
            best,
            occupied,
            ..
        } = copies[place];
        let mut successor = None;
        if self.is_branch(node) && occupied != 0 {
            if copies[place].children[best] == ROOT_COPY {
                copies[place].children[best] = copies.len() as u32;
                copies.push(self.remainder(Self::child_node(node, best)));
            }
            let child = copies[place].children[best] as usize;
            successor = self.pop_copy(copies, child);
        }
        let copy = &mut copies[place];
        if let Some(slot) = successor {
            copy.slots[best] = slot;
            copy.floors[best] = self.enclosure(slot).floor_at(self.elapsed);
        } else {
            copy.occupied &= !(1 << best);
            copy.floors[best] = ABOVE_ALL;
        }
        if copy.occupied == 0 {
            return None;
        }
        let slot = |lane: usize| copy.slots[lane];
        let enclosure = |lane| self.enclosure(slot(lane));
        copy.best = self.best_lane(copy.floors, copy.occupied, enclosure, slot);
        Some(copy.slots[copy.best])
    }
}
