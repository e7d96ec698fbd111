//! The tree of bridges as a chain. A place is a slot, and each step or search is O(log n).

use super::{BridgeNode, Bridges, LEAF, NO_PARENT};
use crate::collection::{SlotEngine, SlotMap};
use crate::engine::{Chain, Ranked};
use crate::plane::{Increasing, Point, Side, beats_at};
use crate::scalar::Scalar;

/// One tree of the slot map's engine.
pub struct BridgeChain<'a, T, V, S, E, const COUNTED: bool> {
    tree: &'a Bridges<T, S, COUNTED>,
    slot_map: &'a SlotMap<V, E>,
}

impl<'a, T, V, S, E, const COUNTED: bool> BridgeChain<'a, T, V, S, E, COUNTED> {
    #[inline]
    pub fn new(slot_map: &'a SlotMap<V, E>, tree: &'a Bridges<T, S, COUNTED>) -> Self {
        Self { tree, slot_map }
    }
}

impl<T, V, S, E, const COUNTED: bool> Clone for BridgeChain<'_, T, V, S, E, COUNTED> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, V, S, E, const COUNTED: bool> Copy for BridgeChain<'_, T, V, S, E, COUNTED> {}

impl<T: Scalar, S: Side, const COUNTED: bool> Bridges<T, S, COUNTED> {
    /// The slot reached by going right at each node that `is_passed`.
    #[inline]
    fn descend<'a>(&'a self, mut is_passed: impl FnMut(&'a BridgeNode<T>) -> bool) -> u32 {
        let mut link = self.root.expect("the chain is not empty");
        while let Some(node) = self.node(link) {
            link = node.child(is_passed(node));
        }
        link & !LEAF
    }

    /// A vertex's neighbour: the other end of the highest bridge that has the vertex as this `end`.
    #[inline]
    fn across(&self, slot: u32, end: usize) -> Option<u32> {
        let mut link = self.leaf(slot).parent;
        let mut other = None;
        while let Some(node) = self.node(link) {
            if node.ends[end] == slot | LEAF && !node.is_vertical() {
                other = Some(node.ends[1 - end] & !LEAF);
            }
            link = node.parent;
        }
        other
    }
}

impl<'a, T: Scalar, V, S: Side, E: SlotEngine, const COUNTED: bool> Chain<'a, T, V>
    for BridgeChain<'a, T, V, S, E, COUNTED>
{
    type Side = S;
    type Order = Increasing;
    type Place = u32;

    #[inline]
    fn is_empty(self) -> bool {
        self.tree.root.is_none()
    }

    #[inline]
    fn point(self, slot: u32) -> &'a Point<T> {
        self.tree.item_in(slot)
    }

    #[inline]
    fn index(self, slot: u32) -> u64 {
        self.tree.serial_in(slot) - self.slot_map.first_serial
    }

    #[inline]
    fn data(self, slot: u32) -> &'a V {
        self.slot_map.data_in(slot)
    }

    #[inline]
    fn next(self, slot: u32) -> Option<u32> {
        self.tree.across(slot, 0)
    }

    #[inline]
    fn previous(self, slot: u32) -> Option<u32> {
        self.tree.across(slot, 1)
    }

    fn search(self, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> u32 {
        // A subtree's vertices outside these x are hidden under a bridge above it.
        let mut low: Option<&T> = None;
        let mut high: Option<&T> = None;
        self.tree.descend(|node| {
            let (from, to) = node.edge();
            if node.is_vertical() || high.is_some_and(|high| from.x >= *high) {
                return false;
            }
            if low.is_some_and(|low| to.x <= *low) {
                return true;
            }
            let is_passed = passes(from, to);
            if is_passed {
                low = Some(&to.x);
            } else {
                high = Some(&from.x);
            }
            is_passed
        })
    }

    /// The best of a subtree is found by its own bridges, hidden or not, so this needs no limits.
    #[inline]
    fn support(self, x: &T) -> u32 {
        let beats = |a: &Point<T>, b: &Point<T>| beats_at::<S, T>(a, b, x);
        // Two vertices that tie are the ends of a bridge on the way. Finding which costs a climb.
        let mut may_tie = false;
        let first = self.tree.descend(|node| {
            let (from, to) = node.edge();
            let is_passed = beats(to, from);
            may_tie |= is_passed == beats(from, to);
            is_passed
        });
        if may_tie {
            self.older_of_tie(first, beats)
        } else {
            first
        }
    }
}

impl<'a, T: Scalar, V, S: Side, E: SlotEngine> Ranked<'a, T, V>
    for BridgeChain<'a, T, V, S, E, true>
{
    type Cursor = ();

    const HAS_QUICK_RANKS: bool = false;

    #[inline]
    fn len(self) -> usize {
        self.tree
            .root
            .map_or(0, |root| self.tree.chain_len(root) as usize)
    }

    fn place(self, rank: usize) -> u32 {
        let mut link = self.tree.root.expect("the chain is not empty");
        let mut rank = rank as u32;
        while let Some(node) = self.tree.node(link) {
            let counts = self.tree.counts[link as usize];
            let is_right = rank >= counts.from_left;
            link = node.child(is_right);
            if is_right {
                rank = rank - counts.from_left + counts.hidden_right;
            }
        }
        link & !LEAF
    }

    fn rank(self, slot: u32) -> usize {
        self.tree.rank_below(slot | LEAF, NO_PARENT) as usize
    }
}
