//! Making and freeing nodes, and building a whole tree: a sort, and then O(n).

use alloc::vec::Vec;
use core::mem::{needs_drop, replace};

use super::{BridgeLeaf, BridgeNode, Bridges, LEAF, NO_PARENT};
use crate::plane::{Point, Side};
use crate::scalar::{Scalar, compare, ordering};

impl<T: Scalar, S: Side, const COUNTED: bool> Bridges<T, S, COUNTED> {
    /// Puts a point in its slot, and not yet in the tree.
    #[inline]
    pub fn store_leaf(&mut self, slot: u32, point: Point<T>, serial: u64) {
        self.leaves[slot as usize] = BridgeLeaf {
            point,
            serial,
            parent: NO_PARENT,
        };
    }

    /// Builds the tree of these stored leaves.
    pub fn build_tree(&mut self, slots: &[u32]) {
        debug_assert!(self.root.is_none());
        // With the x beside each link, the sort seldom reads a leaf.
        let mut order: Vec<(T, u32)> = slots
            .iter()
            .map(|&slot| (self.leaf(slot).point.x.clone(), slot | LEAF))
            .collect();
        let is_after = |a: u32, b: u32| Self::comes_after(self.leaf(a), self.leaf(b));
        order.sort_unstable_by(|(x, link), (other_x, other)| {
            compare(x, other_x)
                .then_with(|| ordering(is_after(*other, *link), || is_after(*link, *other)))
        });
        if !order.is_empty() {
            self.root = Some(self.build_subtree(&order));
        }
    }

    fn build_subtree(&mut self, order: &[(T, u32)]) -> u32 {
        let (left, right) = order.split_at(order.len() / 2);
        if left.is_empty() {
            return right[0].1;
        }
        let children = [self.build_subtree(left), self.build_subtree(right)];
        self.new_node(children, right[0].0.clone())
    }

    /// A node with no parent yet.
    #[inline]
    pub(super) fn new_node(&mut self, children: [u32; 2], separator: T) -> u32 {
        let node = self.spare;
        self.spare = replace(&mut self.nodes[node as usize].parent, NO_PARENT);
        self.nodes[node as usize].separator = separator;
        self.attach_child(node, 0, children[0]);
        self.attach_child(node, 1, children[1]);
        self.join_chains(node, children);
        node
    }

    #[inline]
    pub(super) fn free_node(&mut self, node: u32) {
        if needs_drop::<T>() {
            self.nodes[node as usize] = Self::blank_node();
        }
        self.nodes[node as usize].parent = replace(&mut self.spare, node);
    }

    pub(super) fn free_subtree(&mut self, link: u32) {
        if let Some(&BridgeNode { children, .. }) = self.node(link) {
            for child in children {
                self.free_subtree(child);
            }
            self.free_node(link);
        }
    }

    pub(super) fn add_slots(&mut self, capacity: usize) {
        let added = self.nodes.len() as u32..capacity as u32;
        let blank_leaf = BridgeLeaf {
            point: Point::origin(),
            serial: 0,
            parent: NO_PARENT,
        };
        self.nodes.resize(capacity, Self::blank_node());
        self.leaves.resize(capacity, blank_leaf);
        if COUNTED {
            self.counts.resize(capacity, Default::default());
        }
        // The last that is freed is the first to be used.
        for node in added.rev() {
            self.free_node(node);
        }
    }

    fn blank_node() -> BridgeNode<T> {
        BridgeNode {
            bridge: [Point::origin(), Point::origin()],
            separator: T::zero(),
            ends: [LEAF; 2],
            children: [LEAF; 2],
            parent: NO_PARENT,
            heights: [0; 2],
        }
    }
}
