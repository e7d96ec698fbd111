//! The AVL tree's links and rotations. An update rotates O(log n) times at worst.

use super::{Bridges, LEAF, NO_PARENT};
use crate::plane::Side;
use crate::scalar::Scalar;

impl<T: Scalar, S: Side> Bridges<T, S> {
    /// Mends the height of a node whose children are balanced, and returns the node now in its place.
    #[inline]
    pub(super) fn rebalance(&mut self, node: u32) -> u32 {
        let [left, right] = self.child_heights(node);
        if left.abs_diff(right) < 2 {
            self.nodes[node as usize].height = left.max(right) + 1;
            return node;
        }
        let side = usize::from(right > left);
        let mut pivot = self.nodes[node as usize].children[side];
        let heights = self.child_heights(pivot);
        if heights[1 - side] > heights[side] {
            pivot = self.rotate(pivot, 1 - side);
        }
        self.rotate(node, side);
        self.refresh(pivot);
        pivot
    }

    /// Lifts the child on one side above its parent, and returns it. The caller must refresh it.
    fn rotate(&mut self, node: u32, side: usize) -> u32 {
        let pivot = self.nodes[node as usize].children[side];
        self.substitute(self.nodes[node as usize].parent, node, pivot);
        self.link(node, side, self.nodes[pivot as usize].children[1 - side]);
        self.link(pivot, 1 - side, node);
        self.refresh(node);
        pivot
    }

    fn refresh(&mut self, node: u32) {
        let [left, right] = self.child_heights(node);
        self.nodes[node as usize].height = left.max(right) + 1;
        self.find_bridge(node, self.nodes[node as usize].children);
    }

    #[inline]
    fn child_heights(&self, node: u32) -> [u32; 2] {
        let height =
            |side: usize| self.node(self.nodes[node as usize].children[side]).map_or(0, |child| child.height);
        [height(0), height(1)]
    }

    /// Puts `new` where `old` was under `parent`, or at the root.
    #[inline]
    pub(super) fn substitute(&mut self, parent: u32, old: u32, new: u32) {
        if parent == NO_PARENT {
            self.root = Some(new);
            *self.parent_mut(new) = NO_PARENT;
        } else {
            self.link(parent, self.side_of(parent, old), new);
        }
    }

    #[inline]
    pub(super) fn link(&mut self, parent: u32, side: usize, child: u32) {
        self.nodes[parent as usize].children[side] = child;
        *self.parent_mut(child) = parent;
    }

    #[inline]
    pub(super) fn side_of(&self, parent: u32, child: u32) -> usize {
        usize::from(self.nodes[parent as usize].children[1] == child)
    }

    #[inline]
    fn parent_mut(&mut self, link: u32) -> &mut u32 {
        match self.nodes.get_mut(link as usize) {
            Some(node) => &mut node.parent,
            None => &mut self.leaves[(link & !LEAF) as usize].parent,
        }
    }
}
