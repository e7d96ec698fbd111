//! Finds a node's bridge by descending the bridges of both its children. O(height).
//!
//! Comments speak of the lower chain. Each step keeps the wanted ends within the two subtrees.

use super::{BridgeNode, Bridges};
use crate::plane::{Point, Side, is_higher_at, is_left, is_right};
use crate::scalar::Scalar;

impl<T: Scalar, S: Side> Bridges<T, S> {
    /// Whether `point` is strictly above the line of the node's bridge.
    #[inline]
    pub(super) fn is_behind(node: &BridgeNode<T>, point: &Point<T>) -> bool {
        if S::REVERSED { is_right(node.edge(), point) } else { is_left(node.edge(), point) }
    }

    /// Whether it is strictly below.
    #[inline]
    pub(super) fn is_beyond(node: &BridgeNode<T>, point: &Point<T>) -> bool {
        if S::REVERSED { is_left(node.edge(), point) } else { is_right(node.edge(), point) }
    }

    /// Sets a node's bridge, given a link on each side whose subtree holds that end.
    pub(super) fn find_bridge(&mut self, node: u32, [mut left, mut right]: [u32; 2]) {
        let separator = &self.nodes[node as usize].separator.0.x;
        // A point of the right side at or below an edge of the left covers that edge's end, unless
        // it only repeats it.
        let cuts = |edge: &BridgeNode<T>, point: &Point<T>| {
            !Self::is_behind(edge, point) && point.x != edge.bridge[1].x
        };
        loop {
            match (self.node(left), self.node(right)) {
                (None, None) => break,
                (Some(vertical), _) if vertical.is_vertical() => left = vertical.children[0],
                (_, Some(vertical)) if vertical.is_vertical() => right = vertical.children[0],
                (Some(edge), None) => left = edge.child(!cuts(edge, &self.leaf(right).point)),
                (None, Some(edge)) => {
                    right = edge.child(!Self::is_behind(edge, &self.leaf(left).point));
                }
                (Some(first), Some(second)) => {
                    let is_first_cut = cuts(first, &second.bridge[0]);
                    let is_second_cut = !Self::is_behind(second, &first.bridge[1]);
                    if is_first_cut || is_second_cut {
                        left = if is_first_cut { first.children[0] } else { left };
                        right = if is_second_cut { second.children[1] } else { right };
                    } else if Self::is_worse_at(first, second, separator) {
                        // The two lines cross right of the separator, so all the left side is above the second.
                        right = second.children[0];
                    } else {
                        left = first.children[1];
                    }
                }
            }
        }
        let bridge = [self.leaf(left).point.clone(), self.leaf(right).point.clone()];
        let node = &mut self.nodes[node as usize];
        (node.bridge, node.ends) = (bridge, [left, right]);
    }

    #[inline]
    fn is_worse_at(first: &BridgeNode<T>, second: &BridgeNode<T>, x: &T) -> bool {
        let (high, low) = if S::REVERSED { (second, first) } else { (first, second) };
        is_higher_at(high.edge(), low.edge(), x)
    }
}
