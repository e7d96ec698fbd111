//! Inserts and removals: O(log n) nodes to mend, at O(log n) each.

use core::mem::{needs_drop, replace};

use super::{BridgeLeaf, BridgeNode, Bridges, LEAF, NO_PARENT};
use crate::collection::SlotEngine;
use crate::plane::{Point, Side};
use crate::scalar::Scalar;

impl<T: Scalar, S: Side> SlotEngine for Bridges<T, S> {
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
        let leaf = slot | LEAF;
        self.leaves[slot as usize] = BridgeLeaf { point: point.clone(), serial, parent: NO_PARENT };
        let Some(mut neighbour) = self.root else { return self.root = Some(leaf) };
        while let Some(node) = self.node(neighbour) {
            neighbour =
                node.child(Self::comes_after((&point, serial), (&node.separator.0, node.separator.1)));
        }
        let old = self.leaf(neighbour);
        let is_after = Self::comes_after((&point, serial), (&old.point, old.serial));
        let (parent, ends) = (old.parent, if is_after { [neighbour, leaf] } else { [leaf, neighbour] });
        let (first, second) = (self.leaf(ends[0]), self.leaf(ends[1]));
        let (bridge, separator) =
            ([first.point.clone(), second.point.clone()], (first.point.clone(), first.serial));
        let node = self.spare;
        let new = BridgeNode { bridge, ends, children: ends, parent, height: 1, separator };
        self.spare = replace(&mut self.nodes[node as usize], new).parent;
        self.substitute(parent, neighbour, node);
        ends.into_iter().for_each(|end| self.leaves[(end & !LEAF) as usize].parent = node);
        self.climb(parent, node, leaf, |node, side| {
            if Self::is_behind(node, &point) {
                return None;
            }
            // A point beyond the old bridge is an end of the new one.
            let mut links = node.children;
            links[side] = if Self::is_beyond(node, &point) { leaf } else { links[side] };
            Some(links)
        });
    }

    fn refill(&mut self, slot: u32, point: Point<T>) {
        self.vacate(slot);
        self.fill(slot, point, self.serial_in(slot));
    }

    fn vacate(&mut self, slot: u32) -> Point<T> {
        let (leaf, node) = (slot | LEAF, self.leaves[slot as usize].parent);
        if let Some(&BridgeNode { children, parent, .. }) = self.node(node) {
            let sibling = children[1 - self.side_of(node, leaf)];
            self.substitute(parent, node, sibling);
            self.free_node(node);
            self.climb(parent, sibling, leaf, |node, _| node.ends.contains(&leaf).then_some(node.children));
        } else {
            self.root = None;
        }
        replace(&mut self.leaves[slot as usize].point, Point::origin())
    }

    fn vacate_all(&mut self, taken: &[u32]) {
        if let Some(root) = self.root.take() {
            self.free_subtree(root);
        }
        taken.iter().for_each(|&slot| self.leaves[slot as usize].point = Point::origin());
    }

    fn resize_slots(&mut self, capacity: usize, moves: impl Iterator<Item = (u32, u32)>) {
        let old = (capacity < self.leaves.len()).then(|| replace(self, Self::new()));
        let added = self.nodes.len() as u32..capacity as u32;
        self.leaves.resize(capacity, BridgeLeaf { point: Point::origin(), serial: 0, parent: NO_PARENT });
        self.nodes.resize(capacity, Self::blank_node());
        added.rev().for_each(|node| self.free_node(node));
        if let Some(old) = old {
            moves.for_each(|(from, to)| self.fill(to, old.item_in(from).clone(), old.serial_in(from)));
        }
    }
}

impl<T: Scalar, S: Side> Bridges<T, S> {
    /// The order of the leaves.
    #[inline]
    pub(super) fn comes_after((a, serial): (&Point<T>, u64), (b, other_serial): (&Point<T>, u64)) -> bool {
        if a.x != b.x { a.x > b.x } else { S::precedes(&b.y, &a.y) || (a.y == b.y && serial > other_serial) }
    }

    /// Mends the nodes from `node` up, after `leaf` has come or gone below its `child`. For a bridge that
    /// this breaks, `reopen` gives the links to seek the new one under; it also gets the child's side.
    #[inline]
    fn climb(
        &mut self,
        mut node: u32,
        mut child: u32,
        leaf: u32,
        reopen: impl Fn(&BridgeNode<T>, usize) -> Option<[u32; 2]>,
    ) {
        // Once the point is hidden under a bridge, no chain above that changes.
        let (mut is_exposed, mut is_resized) = (true, true);
        while node != NO_PARENT && (is_exposed || is_resized) {
            if is_exposed {
                let was_end = self.nodes[node as usize].ends.contains(&leaf);
                if let Some(links) = reopen(&self.nodes[node as usize], self.side_of(node, child)) {
                    self.find_bridge(node, links);
                }
                let (BridgeNode { bridge, ends, .. }, x) =
                    (&self.nodes[node as usize], &self.leaf(leaf).point.x);
                is_exposed = was_end | ends.contains(&leaf) | (*x < bridge[0].x) | (*x > bridge[1].x);
            }
            child = node;
            if is_resized {
                let height = self.nodes[node as usize].height;
                child = self.rebalance(node);
                is_resized = self.nodes[child as usize].height != height;
            }
            node = self.nodes[child as usize].parent;
        }
    }

    #[inline]
    fn free_node(&mut self, node: u32) {
        if needs_drop::<T>() {
            self.nodes[node as usize] = Self::blank_node();
        }
        self.nodes[node as usize].parent = replace(&mut self.spare, node);
    }

    fn free_subtree(&mut self, link: u32) {
        if let Some(&BridgeNode { children, .. }) = self.node(link) {
            children.into_iter().for_each(|child| self.free_subtree(child));
            self.free_node(link);
        }
    }

    fn blank_node() -> BridgeNode<T> {
        let (bridge, separator) = ([Point::origin(), Point::origin()], (Point::origin(), 0));
        BridgeNode { bridge, ends: [LEAF; 2], children: [LEAF; 2], parent: NO_PARENT, height: 0, separator }
    }
}
