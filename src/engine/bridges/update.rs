//! Inserts and removals: O(log n) nodes to mend, at O(log n) each.

use alloc::vec::Vec;
use core::mem::replace;

use super::{BridgeNode, Bridges, LEAF, NO_PARENT};
use crate::collection::SlotEngine;
use crate::plane::{Decreasing, Increasing, Point, Side, is_behind};
use crate::scalar::Scalar;

impl<T: Scalar, S: Side, const COUNTED: bool> SlotEngine for Bridges<T, S, COUNTED> {
    type Item = Point<T>;

    #[inline]
    fn item_in(&self, slot: u32) -> &Point<T> {
        &self.leaves[slot as usize].point
    }

    #[inline]
    fn serial_in(&self, slot: u32) -> u64 {
        self.leaves[slot as usize].serial
    }

    fn fill(&mut self, slot: u32, point: Point<T>, serial: u64) {
        self.store_leaf(slot, point.clone(), serial);
        let leaf = slot | LEAF;
        let Some(root) = self.root else {
            self.root = Some(leaf);
            return;
        };
        let neighbour = self.neighbour_for(leaf, root);
        let children = if self.follows_subtree(leaf, neighbour) {
            [neighbour, leaf]
        } else {
            [leaf, neighbour]
        };
        let parent = self.leaf(neighbour).parent;
        let node = self.new_node(children, self.leaf(children[0]).point.x.clone());
        self.substitute(parent, neighbour, node);
        self.climb(parent, node, 1, leaf, |node, side| {
            if is_behind::<S, Increasing, T>(node.edge(), &point) {
                return None;
            }
            // A point beyond the old bridge is an end of the new one.
            let mut links = node.children;
            if is_behind::<S, Decreasing, T>(node.edge(), &point) {
                links[side] = leaf;
            }
            Some(links)
        });
    }

    fn refill(&mut self, slot: u32, point: Point<T>) {
        self.vacate(slot);
        self.fill(slot, point, self.serial_in(slot));
    }

    fn vacate(&mut self, slot: u32) -> Point<T> {
        let leaf = slot | LEAF;
        let node = self.leaf(leaf).parent;
        if let Some(&BridgeNode {
            children, parent, ..
        }) = self.node(node)
        {
            let sibling = children[usize::from(children[0] == leaf)];
            let old_len = self.chain_len(node);
            self.substitute(parent, node, sibling);
            self.free_node(node);
            self.climb(parent, sibling, old_len, leaf, |node, _| {
                // Only a bridge that has lost an end changes.
                node.ends.contains(&leaf).then_some(node.children)
            });
        } else {
            self.root = None;
        }
        replace(&mut self.leaves[slot as usize].point, Point::origin())
    }

    fn vacate_all(&mut self, taken: &[u32]) {
        if let Some(root) = self.root.take() {
            self.free_subtree(root);
        }
        for &slot in taken {
            self.leaves[slot as usize].point = Point::origin();
        }
    }

    fn resize_slots(&mut self, capacity: usize, moves: impl Iterator<Item = (u32, u32)> + Clone) {
        if capacity >= self.leaves.len() {
            self.add_slots(capacity);
            return;
        }
        let old = replace(self, Self::new());
        self.add_slots(capacity);
        let mut slots = Vec::new();
        for (from, to) in moves {
            self.store_leaf(to, old.item_in(from).clone(), old.serial_in(from));
            slots.push(to);
        }
        self.build_tree(&slots);
    }
}

impl<T: Scalar, S: Side, const COUNTED: bool> Bridges<T, S, COUNTED> {
    /// The leaf below `link` that a new leaf belongs beside.
    #[inline]
    fn neighbour_for(&self, leaf: u32, mut link: u32) -> u32 {
        let x = &self.leaf(leaf).point.x;
        while let Some(node) = self.node(link) {
            let is_right = if *x == node.separator {
                self.follows_subtree(leaf, node.children[0])
            } else {
                *x > node.separator
            };
            link = node.child(is_right);
        }
        link
    }

    /// Whether a leaf comes after the last of a subtree.
    fn follows_subtree(&self, leaf: u32, mut link: u32) -> bool {
        while let Some(node) = self.node(link) {
            link = node.children[1];
        }
        Self::comes_after(self.leaf(leaf), self.leaf(link))
    }

    /// Mends the nodes from `node` up, after `leaf` has come or gone below its `child`, whose chain
    /// had `old_len` vertices. For a bridge that this breaks, `reopen` gives the links to seek the
    /// new one under; it also gets the child's side.
    #[inline]
    fn climb(
        &mut self,
        mut node: u32,
        mut child: u32,
        mut old_len: u32,
        leaf: u32,
        reopen: impl Fn(&BridgeNode<T>, usize) -> Option<[u32; 2]>,
    ) {
        // Once the point is hidden under a bridge, no chain above that changes.
        let mut is_exposed = true;
        let mut has_new_height = true;
        while node != NO_PARENT && (is_exposed || has_new_height) {
            let side = usize::from(self.nodes[node as usize].children[1] == child);
            if is_exposed {
                let growth = self.chain_len(child).wrapping_sub(old_len);
                old_len = self.chain_len(node);
                let links = reopen(&self.nodes[node as usize], side);
                is_exposed = self.mend_chain(node, side, leaf, links, growth);
            }
            if has_new_height {
                let old_height = self.height(node);
                self.nodes[node as usize].heights[side] = self.height(child);
                node = self.rebalance(node);
                has_new_height = self.height(node) != old_height;
            }
            child = node;
            node = self.nodes[node as usize].parent;
        }
    }

    /// Finds a node's bridge anew if there are `links` to seek it under, and mends its counts.
    /// Returns whether the leaf's coming or going shows on the node's chain.
    #[inline(always)]
    fn mend_chain(
        &mut self,
        node: u32,
        side: usize,
        leaf: u32,
        links: Option<[u32; 2]>,
        growth: u32,
    ) -> bool {
        let held = &self.nodes[node as usize];
        let x = &self.leaf(leaf).point.x;
        let is_outside = (*x < held.bridge[0].x) | (*x > held.bridge[1].x);
        let Some(links) = links else {
            if COUNTED {
                self.counts[node as usize].grow(side, is_outside, growth);
            }
            return is_outside;
        };
        let was_end = held.ends.contains(&leaf);
        self.join_chains(node, links);
        let is_end = self.nodes[node as usize].ends.contains(&leaf);
        is_outside | was_end | is_end
    }
}
