//! One convex chain of points that come and go in any order, after Overmars and van Leeuwen.
//!
//! The points are the leaves of an AVL tree, by x, then best first, then oldest first. A node keeps
//! only its *bridge*: the edge of its subtree's chain that joins its two children. The chain is the
//! left child's up to the bridge, and the right child's from there.
//!
//! A right child can be a single column, hidden by a point of the left with the same x. Its bridge is
//! then *vertical*: it joins those two, is no edge, and every descent goes left of it.

mod balance;
mod bridge;
#[cfg(test)]
mod tests;
mod update;
mod view;

use alloc::vec::Vec;
use core::hint::select_unpredictable;
use core::marker::PhantomData;

use crate::plane::{Arrow, Point};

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

#[derive(Clone)]
struct BridgeNode<T> {
    /// Copies of the bridge's ends, so that a descent reads no leaf. Of collinear points, the outermost.
    bridge: [Point<T>; 2],
    /// The links to their leaves.
    ends: [u32; 2],
    children: [u32; 2],
    parent: u32,
    height: u32,
    /// A point and serial that no leaf on the left comes after, and every leaf on the right does.
    separator: (Point<T>, u64),
}

#[derive(Clone)]
pub struct Bridges<T, S> {
    /// By slot.
    leaves: Vec<BridgeLeaf<T>>,
    /// As many as there are slots, which is one more than can be in use.
    nodes: Vec<BridgeNode<T>>,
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

impl<T, S> Bridges<T, S> {
    pub const fn new() -> Self {
        Self { leaves: Vec::new(), nodes: Vec::new(), spare: NO_PARENT, root: None, side: PhantomData }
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
}
