//! A kinetic tournament, after Basch, Guibas and Hershberger, with wide nodes.
//!
//! Items stand in *slots*, `FAN_OUT` to a leaf. The nodes form a heap-ordered array, branches
//! first. Each of a node's *lanes* holds an item: its own in a leaf, and a child's winner in a
//! branch. A *certificate* says that one item is ahead of another, and its *failure time* is when
//! that may stop being so.
//!
//! Invariants, at the time `now`:
//!
//! - A node's winner is its best item just after now; of identical ones, the oldest.
//! - It stays ahead of the node's other lanes until the node's `expiry`, and nothing in a subtree
//!   changes before the subtree's entry in `failures`. Both times may be early, which only costs a
//!   rescan.
//! - `steepest` is exact.
//!
//! The root is exempt from the first two while the top is being popped at every step. Its
//! certificates would not last, so it keeps none, and finds its winner when asked.
//!
//! The filter in `bounds` settles most tests. Where it cannot, the test and the failure time are
//! exact, so a certificate fails early only O(1) times.

mod bounds;
mod lookahead;
mod sorted;
#[cfg(test)]
mod tests;
mod update;

use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::hint::select_unpredictable;
use core::marker::PhantomData;

use crate::plane::{Direction, Motion, Side};
use crate::scalar::Scalar;

use bounds::{Enclosure, Enclosures, lowest_lane};
use lookahead::Pending;

/// The lanes of a node. Unit tests use few, so that their trees are deep.
const WIDTH: usize = if cfg!(test) { 4 } else { 16 };

const ROOT: usize = 0;

#[derive(Clone)]
struct MatchNode<T> {
    enclosures: Enclosures,
    /// A bit for each lane that holds an item.
    occupied: u32,
    /// The winner's lane, if any lane is occupied.
    best: u32,
    /// `None` is never, here and in every failure time.
    expiry: Option<T>,
}

/// Whether the root's winner and failure times hold.
#[derive(Clone, Copy, PartialEq)]
enum RootState {
    Certified,
    /// No: an item has left since the last advance.
    Unsettled,
    /// No, but none has. The next advance certifies it.
    Settling,
}

#[derive(Clone)]
pub struct Tournament<T, S> {
    /// By slot: the motion and the serial, which is lower for an older item.
    items: Vec<(Motion<T>, u64)>,
    nodes: Vec<MatchNode<T>>,
    first_leaf: usize,
    /// By node, so that siblings are adjacent: the winner's slot, the earliest failure time in the
    /// subtree, and the best rate in it. They are padded, to give the last branch all its lanes.
    winners: Vec<u32>,
    failures: Vec<Option<T>>,
    steepest: Vec<Option<T>>,
    root: RootState,
    pub now: T,
    /// Where the filter's time starts. It moves up to now whenever no enclosure depends on it.
    epoch: T,
    /// `filter_time` of now.
    elapsed: f64,
    /// `T::is_discrete`, which takes a division in `Exact`.
    is_discrete: bool,
    /// Empty between calls. It is kept so that looking ahead need not allocate each time.
    pending: BinaryHeap<Pending<T>>,
    side: PhantomData<S>,
}

impl<T: Scalar, S: Side> Tournament<T, S> {
    /// How many of a node's lanes are used. Big numbers have no filter, so each lane costs them an
    /// exact test.
    const FAN_OUT: usize = if T::ORDINALS.is_some() { WIDTH } else { 2 };

    #[inline]
    fn child_node(node: usize, lane: usize) -> usize {
        node * Self::FAN_OUT + 1 + lane
    }

    /// The parent of a node that is not the root, and the node's lane there.
    #[inline]
    fn parent_node(node: usize) -> (usize, usize) {
        ((node - 1) / Self::FAN_OUT, (node - 1) % Self::FAN_OUT)
    }

    pub fn new(now: T) -> Self {
        Self {
            items: Vec::new(),
            nodes: Vec::new(),
            first_leaf: 0,
            winners: Vec::new(),
            failures: Vec::new(),
            steepest: Vec::new(),
            root: RootState::Certified,
            epoch: now.clone(),
            now,
            elapsed: 0.0,
            is_discrete: T::is_discrete(),
            pending: BinaryHeap::new(),
            side: PhantomData,
        }
    }

    /// The slot of the best item.
    #[inline]
    pub fn top(&self) -> Option<u32> {
        (!self.is_empty()).then(|| self.slot_in(ROOT, self.winning_lane(ROOT)))
    }

    #[inline]
    fn is_empty(&self) -> bool {
        self.nodes.first().map_or(0, |root| root.occupied) == 0
    }

    #[inline]
    fn is_certified(&self, node: usize) -> bool {
        node != ROOT || self.root == RootState::Certified
    }

    /// The node must hold an item.
    #[inline]
    fn winning_lane(&self, node: usize) -> usize {
        if self.is_certified(node) {
            self.nodes[node].best as usize
        } else {
            self.scan(node)
        }
    }

    /// The same, found afresh.
    #[inline(never)]
    fn scan(&self, node: usize) -> usize {
        let MatchNode {
            enclosures,
            occupied,
            ..
        } = &self.nodes[node];
        let floors = enclosures.floors_at(self.elapsed);
        self.best_lane(
            floors,
            *occupied,
            |lane| enclosures.lane(lane),
            |lane| self.slot_in(node, lane),
        )
    }

    #[inline]
    fn motion(&self, slot: u32) -> &Motion<T> {
        &self.items[slot as usize].0
    }

    /// A slot's leaf and lane.
    #[inline]
    fn leaf_of(&self, slot: u32) -> (usize, usize) {
        (
            self.first_leaf + slot as usize / Self::FAN_OUT,
            slot as usize % Self::FAN_OUT,
        )
    }

    #[inline]
    fn slot_in(&self, node: usize, lane: usize) -> u32 {
        match node.checked_sub(self.first_leaf) {
            Some(leaf) => (leaf * Self::FAN_OUT + lane) as u32,
            None => self.winners[Self::child_node(node, lane)],
        }
    }

    #[inline]
    fn enclosure(&self, slot: u32) -> Enclosure {
        let (leaf, lane) = self.leaf_of(slot);
        self.nodes[leaf].enclosures.lane(lane)
    }

    /// The tie rule: by key now, then by rate, then by age.
    fn is_ahead(&self, a: u32, b: u32) -> bool {
        let ((a, serial), (b, other_serial)) = (&self.items[a as usize], &self.items[b as usize]);
        let order = S::rank(a.cmp_at(b, &self.now));
        let wins_tie = || {
            if a.rate == b.rate {
                serial < other_serial
            } else {
                S::precedes(&a.rate, &b.rate)
            }
        };
        order.is_lt() || (order.is_eq() && wins_tie())
    }

    /// The best of the `occupied` lanes, given each one's floor now, enclosure and slot.
    #[inline(always)]
    fn best_lane(
        &self,
        floors: [f64; WIDTH],
        occupied: u32,
        enclosure: impl Fn(usize) -> Enclosure,
        slot: impl Fn(usize) -> u32,
    ) -> usize {
        let (lowest, others) = lowest_lane(&floors);
        let ceiling = if occupied >> lowest & 1 == 1 {
            enclosure(lowest).ceiling_at(self.elapsed)
        } else {
            f64::NAN
        };
        if others > ceiling {
            return lowest;
        }
        let behind =
            lanes(occupied).filter(|&lane| enclosure(lane).floor_at(self.elapsed) > ceiling);
        let close = lanes(behind.fold(occupied, |close, lane| close & !(1 << lane)));
        close
            .reduce(|best, lane| {
                if self.is_ahead(slot(lane), slot(best)) {
                    lane
                } else {
                    best
                }
            })
            .expect("a lane is occupied")
    }
}

/// The set bits.
#[inline]
fn lanes(mut mask: u32) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let lane = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(lane)
    })
}

/// Keeps in `held` whichever comes first in direction `D`. Returns whether that is `new`.
#[inline(always)]
fn keep_first<D: Direction, T: Scalar>(held: &mut Option<T>, new: Option<&T>) -> bool {
    let Some(new) = new else { return false };
    let Some(old) = held else {
        return held.replace(new.clone()).is_none();
    };
    let is_first = D::precedes(new, old);
    if core::mem::needs_drop::<T>() {
        if is_first {
            *old = new.clone();
        }
    } else {
        *old = select_unpredictable(is_first, new.clone(), old.clone());
    }
    is_first
}
