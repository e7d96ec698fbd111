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
        let Some(mut neighbour) = self.root else {
            self.root = Some(leaf);
            return;
        };
        while let Some(node) = self.node(neighbour) {
            let is_right = if point.x == node.separator {
                self.follows_subtree(leaf, node.children[0])
            } else {
                point.x > node.separator
            };
            neighbour = node.child(is_right);
        }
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
            links[side] = if is_behind::<S, Decreasing, T>(node.edge(), &point) {
                leaf
            } else {
                links[side]
            };
            Some(links)
        });
    }

    fn refill(&mut self, slot: u32, point: Point<T>) {
        self.vacate(slot);
        self.fill(slot, point, self.serial_in(slot));
    }

    fn vacate(&mut self, slot: u32) -> Point<T> {
        let (leaf, node) = (slot | LEAF, self.leaves[slot as usize].parent);
        if let Some(&BridgeNode {
            children, parent, ..
        }) = self.node(node)
        {
            let (sibling, old_len) = (
                children[usize::from(children[0] == leaf)],
                self.chain_len(node),
            );
            self.substitute(parent, node, sibling);
            self.free_node(node);
            self.climb(parent, sibling, old_len, leaf, |node, _| {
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
        taken
            .iter()
            .for_each(|&slot| self.leaves[slot as usize].point = Point::origin());
    }

    fn resize_slots(&mut self, capacity: usize, moves: impl Iterator<Item = (u32, u32)> + Clone) {
        let old = (capacity < self.leaves.len()).then(|| replace(self, Self::new()));
        self.add_slots(capacity);
        if let Some(old) = old {
            moves.clone().for_each(|(from, to)| {
                self.store_leaf(to, old.item_in(from).clone(), old.serial_in(from))
            });
            self.build_tree(&moves.map(|(_, to)| to).collect::<Vec<_>>());
        }
    }
}

impl<T: Scalar, S: Side, const COUNTED: bool> Bridges<T, S, COUNTED> {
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
        let (mut is_exposed, mut is_resized) = (true, true);
        while node != NO_PARENT && (is_exposed || is_resized) {
            let held = &self.nodes[node as usize];
            let side = usize::from(held.children[1] == child);
            if is_exposed {
                let (x, was_end) = (&self.leaf(leaf).point.x, held.ends.contains(&leaf));
                let is_outside = (*x < held.bridge[0].x) | (*x > held.bridge[1].x);
                let growth = self
                    .chain_len(child)
                    .wrapping_sub(replace(&mut old_len, self.chain_len(node)));
                is_exposed = is_outside;
                if let Some(links) = reopen(held, side) {
                    self.join_chains(node, links);
                    is_exposed |= was_end | self.nodes[node as usize].ends.contains(&leaf);
                } else if COUNTED {
                    // The bridge stays, so the child's chain has changed only on one side of the
                    // bridge's end.
                    let counts = &mut self.counts[node as usize];
                    let gain = |count: &mut u32, applies: bool| {
                        *count = count.wrapping_add(growth * u32::from(applies))
                    };
                    gain(&mut counts.len, is_outside);
                    gain(&mut counts.from_left, is_outside && side == 0);
                    gain(&mut counts.hidden_right, !is_outside && side == 1);
                }
            }
            if is_resized {
                let height = self.height(node);
                self.nodes[node as usize].heights[side] = self.height(child);
                node = self.rebalance(node);
                is_resized = self.height(node) != height;
            }
            (child, node) = (node, self.nodes[node as usize].parent);
        }
    }
}
