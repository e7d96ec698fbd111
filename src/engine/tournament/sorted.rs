//! The items in the order of pops now. It pops from copies of the nodes that it passes, O(log n)
//! each time.

use alloc::vec::Vec;
use core::array::from_fn;

use super::bounds::BEYOND;
use super::{ROOT, Tournament, WIDTH};
use crate::plane::Side;
use crate::scalar::Scalar;

/// A node, less the items that have been listed.
#[derive(Clone, Copy)]
struct Remainder {
    node: usize,
    floors: [f64; WIDTH],
    slots: [u32; WIDTH],
    /// Each child's place among the copies, or 0 if it has none yet.
    children: [u32; WIDTH],
    occupied: u32,
    best: usize,
}

impl<T: Scalar, S: Side> Tournament<T, S> {
    /// Every slot that holds an item, best first.
    pub fn sorted_slots(&self) -> impl Iterator<Item = u32> + Clone + '_ {
        let (mut copies, mut is_first) = (Vec::new(), true);
        core::iter::from_fn(move || {
            if core::mem::take(&mut is_first) {
                return self.top();
            }
            if copies.is_empty() {
                if self.is_empty() {
                    return None;
                }
                copies.reserve(self.nodes.len().min(48));
                copies.push(self.remainder(ROOT));
            }
            self.pop_copy(&mut copies, 0)
        })
    }

    #[inline(always)]
    fn remainder(&self, node: usize) -> Remainder {
        let held = &self.nodes[node];
        Remainder {
            node,
            floors: held.enclosures.floors_at(self.elapsed),
            slots: match node.checked_sub(self.first_leaf) {
                Some(leaf) => from_fn(|lane| (leaf * Self::FAN_OUT + lane) as u32),
                None => {
                    let winners = &self.winners[Self::child_node(node, 0)..][..Self::FAN_OUT];
                    from_fn(|lane| winners[lane % Self::FAN_OUT])
                }
            },
            children: [0; WIDTH],
            occupied: held.occupied,
            best: self.winning_lane(node),
        }
    }

    /// Removes the winner of a copy, and returns its next winner.
    fn pop_copy(&self, copies: &mut Vec<Remainder>, place: usize) -> Option<u32> {
        let (
            Remainder {
                node,
                best,
                occupied,
                ..
            },
            mut successor,
        ) = (copies[place], None);
        if node < self.first_leaf && occupied != 0 {
            if copies[place].children[best] == 0 {
                copies[place].children[best] = copies.len() as u32;
                copies.push(self.remainder(Self::child_node(node, best)));
            }
            let child = copies[place].children[best] as usize;
            successor = self.pop_copy(copies, child);
        }
        let copy = &mut copies[place];
        match successor {
            Some(slot) => {
                (copy.slots[best], copy.floors[best]) =
                    (slot, self.enclosure(slot).floor_at(self.elapsed))
            }
            None => (copy.occupied, copy.floors[best]) = (occupied & !(1 << best), BEYOND),
        }
        (copy.occupied != 0).then(|| {
            let slot = |lane: usize| copy.slots[lane];
            copy.best = self.best_lane(
                copy.floors,
                copy.occupied,
                |lane| self.enclosure(slot(lane)),
                slot,
            );
            copy.slots[copy.best]
        })
    }
}
