//! One convex chain of points that come and go in any order, after Overmars and van Leeuwen.
//!
//! The points are the leaves of an AVL tree, by x, then best first, then oldest first. A node keeps
//! only its bridge, which `bridge_search` finds.
//!
//! Invariants:
//!
//! - A node's chain is its left child's up to the bridge, and its right child's from there. Because
//!   of the order of the leaves, a vertical bridge always hides the right child.
//! - The heights of a node's children differ by at most one.
//! - A `COUNTED` tree also knows how long each chain is, so that a vertex can be found by its rank.

mod balance;
mod both;
mod build;
mod counts;
#[cfg(test)]
mod tests;
mod update;
mod view;

use alloc::vec::Vec;
use core::hint::select_unpredictable;
use core::marker::PhantomData;

use super::bridge_search::{Descent, find_bridge};
use crate::plane::{Arrow, Increasing, Point, Side};
use crate::scalar::Scalar;

pub use both::BothBridges;
use counts::ChainCounts;
pub use view::BridgeChain;

/// Marks a link to the leaf of a slot. Any other link is the number of a node.
const LEAF: u32 = 1 << 31;

/// The root's parent.
const NO_PARENT: u32 = u32::MAX;

#[derive(Clone)]
struct BridgeLeaf<T> {
    point: Point<T>,
    serial: u64,
    parent: u32,
}

/// In `i64` it fills one cache line.
#[derive(Clone)]
struct BridgeNode<T> {
    /// Copies of the bridge's ends, so that a descent reads no leaf.
    bridge: [Point<T>; 2],
    /// An x that no leaf on the left is above, and no leaf on the right below.
    separator: T,
    /// The links to the leaves of the bridge's ends.
    ends: [u32; 2],
    children: [u32; 2],
    parent: u32,
    /// Of the children.
    heights: [u8; 2],
}

#[derive(Clone)]
pub struct Bridges<T, S, const COUNTED: bool> {
    /// By slot.
    leaves: Vec<BridgeLeaf<T>>,
    /// As many as there are slots, which is one more than can be in use.
    nodes: Vec<BridgeNode<T>>,
    /// By node, if `COUNTED`.
    counts: Vec<ChainCounts>,
    /// The nodes that are not in use are linked through `parent`.
    spare: u32,
    root: Option<u32>,
    side: PhantomData<S>,
}

impl<T: PartialEq> BridgeNode<T> {
    #[inline]
    fn edge(&self) -> Arrow<'_, T> {
        (&self.bridge[0], &self.bridge[1])
    }

    #[inline]
    fn child(&self, is_right: bool) -> u32 {
        select_unpredictable(is_right, self.children[1], self.children[0])
    }

    #[inline]
    fn is_vertical(&self) -> bool {
        self.bridge[0].x == self.bridge[1].x
    }
}

struct LinkedPlace<'a, T> {
    leaves: &'a [BridgeLeaf<T>],
    nodes: &'a [BridgeNode<T>],
    link: u32,
}

impl<T: PartialEq> Descent<T> for LinkedPlace<'_, T> {
    #[inline]
    fn bridge(&self) -> Option<Arrow<'_, T>> {
        // The `LEAF` bit puts a link to a leaf beyond the end of the nodes.
        self.nodes.get(self.link as usize).map(BridgeNode::edge)
    }

    #[inline]
    fn leaf_point(&self) -> &Point<T> {
        &self.leaves[(self.link & !LEAF) as usize].point
    }

    #[inline]
    fn step_down(&mut self, is_right: bool) {
        self.link = self.nodes[self.link as usize].child(is_right);
    }
}

impl<T: Scalar, S: Side, const COUNTED: bool> Bridges<T, S, COUNTED> {
    pub fn new() -> Self {
        Self {
            leaves: Vec::new(),
            nodes: Vec::new(),
            counts: Vec::new(),
            spare: NO_PARENT,
            root: None,
            side: PhantomData,
        }
    }

    /// `None` for a link to a leaf, and for `NO_PARENT`.
    #[inline]
    fn node(&self, link: u32) -> Option<&BridgeNode<T>> {
        self.nodes.get(link as usize)
    }

    #[inline]
    fn leaf(&self, link: u32) -> &BridgeLeaf<T> {
        &self.leaves[(link & !LEAF) as usize]
    }

    /// The order of the leaves.
    #[inline]
    fn comes_after(a: &BridgeLeaf<T>, b: &BridgeLeaf<T>) -> bool {
        let p = &a.point;
        let q = &b.point;
        if p.x != q.x {
            p.x > q.x
        } else {
            S::precedes(&q.y, &p.y) || (p.y == q.y && a.serial > b.serial)
        }
    }

    /// Sets a node's bridge and counts, given a link on each side whose subtree holds that end.
    fn join_chains(&mut self, node: u32, [left, right]: [u32; 2]) {
        let place = |link| LinkedPlace {
            leaves: &self.leaves,
            nodes: &self.nodes,
            link,
        };
        let mut left = place(left);
        let mut right = place(right);
        let separator = &self.nodes[node as usize].separator;
        find_bridge::<S, Increasing, T, _>(&mut left, &mut right, separator);
        let bridge = [left.leaf_point().clone(), right.leaf_point().clone()];
        let ends = [left.link, right.link];
        let held = &mut self.nodes[node as usize];
        held.bridge = bridge;
        held.ends = ends;
        if COUNTED {
            self.count_chain(node);
        }
    }
}
