//! The AVL tree's links and rotations. An update rotates O(log n) times at worst.

use super::{BridgeNode, Bridges, LEAF};
use crate::plane::Side;
use crate::scalar::Scalar;

/// In a rotation, which child of the lifted node holds one end of the old parent's bridge.
#[derive(PartialEq)]
enum EndHolder {
    /// The one that passes to the old parent.
    Inner,
    Outer,
    /// The end has the separator's x, or the bridge is vertical.
    Unknown,
}

impl<T: Scalar, S: Side, const COUNTED: bool> Bridges<T, S, COUNTED> {
    /// Rotates a node if its children's heights call for it, and returns the node now in its place.
    #[inline]
    pub(super) fn rebalance(&mut self, node: u32) -> u32 {
        let [left, right] = self.nodes[node as usize].heights;
        if left.abs_diff(right) < 2 {
            return node;
        }
        let side = usize::from(right > left);
        let mut pivot = self.nodes[node as usize].children[side];
        let heights = self.nodes[pivot as usize].heights;
        if heights[1 - side] > heights[side] {
            pivot = self.rotate(pivot, 1 - side).0;
        }
        let (_, links) = self.rotate(node, side);
        self.join_chains(pivot, links);
        pivot
    }

    /// Lifts the child on one side above its parent, and returns it with the links to seek its
    /// bridge under.
    ///
    /// The parent's bridge goes on as its own or the child's, by which grandchild holds its end.
    fn rotate(&mut self, node: u32, side: usize) -> (u32, [u32; 2]) {
        let BridgeNode {
            children,
            ends,
            parent,
            ..
        } = self.nodes[node as usize];
        let pivot = children[side];
        let holder = self.end_holder(node, side);
        let inner = self.nodes[pivot as usize].children[1 - side];
        self.substitute(parent, node, pivot);
        self.attach_child(node, side, inner);
        self.attach_child(pivot, 1 - side, node);
        if holder == EndHolder::Inner {
            self.join_chains(node, ends);
        } else {
            self.join_chains(node, self.nodes[node as usize].children);
        }
        if holder == EndHolder::Outer {
            (pivot, ends)
        } else {
            (pivot, self.nodes[pivot as usize].children)
        }
    }

    fn end_holder(&self, node: u32, side: usize) -> EndHolder {
        let held = &self.nodes[node as usize];
        let x = &held.bridge[side].x;
        let separator = &self.nodes[held.children[side] as usize].separator;
        if held.is_vertical() || x == separator {
            return EndHolder::Unknown;
        }
        let end_side = usize::from(x > separator);
        if end_side == side {
            EndHolder::Outer
        } else {
            EndHolder::Inner
        }
    }

    #[inline]
    pub(super) fn height(&self, link: u32) -> u8 {
        self.node(link)
            .map_or(0, |node| node.heights[0].max(node.heights[1]) + 1)
    }

    /// Puts `new` where `old` was under `parent`, or at the root. The parent still has the old
    /// height.
    #[inline]
    pub(super) fn substitute(&mut self, parent: u32, old: u32, new: u32) {
        match self.nodes.get_mut(parent as usize) {
            Some(node) => node.children[usize::from(node.children[1] == old)] = new,
            None => self.root = Some(new),
        }
        *self.parent_mut(new) = parent;
    }

    #[inline]
    pub(super) fn attach_child(&mut self, parent: u32, side: usize, child: u32) {
        self.nodes[parent as usize].heights[side] = self.height(child);
        self.nodes[parent as usize].children[side] = child;
        *self.parent_mut(child) = parent;
    }

    #[inline]
    fn parent_mut(&mut self, link: u32) -> &mut u32 {
        match self.nodes.get_mut(link as usize) {
            Some(node) => &mut node.parent,
            None => &mut self.leaves[(link & !LEAF) as usize].parent,
        }
    }
}
