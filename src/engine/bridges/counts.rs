//! The lengths of the chains in a `COUNTED` tree, and the ranks that follow from them.

use core::hint::select_unpredictable;

use super::Bridges;
use crate::plane::Side;
use crate::scalar::Scalar;

/// How a node's chain is made of its children's.
#[derive(Clone, Copy, Default)]
pub struct ChainCounts {
    len: u32,
    /// How many vertices it takes from the left child, and how many of the right child's it leaves
    /// out.
    pub from_left: u32,
    pub hidden_right: u32,
}

impl ChainCounts {
    /// The chain of the child on `side` has grown, or by wrapping around shrunk, and the bridge has
    /// stayed. So all the change is on one side of the bridge's end: on the node's chain if it
    /// `is_outside` the bridge, and otherwise hidden.
    #[inline]
    pub fn grow(&mut self, side: usize, is_outside: bool, growth: u32) {
        // Multiplying spares branches that cannot be predicted.
        let add_if = |count: u32, applies: bool| count.wrapping_add(growth * u32::from(applies));
        self.len = add_if(self.len, is_outside);
        self.from_left = add_if(self.from_left, is_outside && side == 0);
        self.hidden_right = add_if(self.hidden_right, !is_outside && side == 1);
    }
}

impl<T: Scalar, S: Side, const COUNTED: bool> Bridges<T, S, COUNTED> {
    /// Sets the counts of a node that has its bridge. O(height).
    #[inline]
    pub(super) fn count_chain(&mut self, node: u32) {
        let held = &self.nodes[node as usize];
        let from_left = self.rank_below(held.ends[0], node) + 1;
        // A vertical bridge hides its own right end too.
        let hidden_right = self.rank_below(held.ends[1], node) + u32::from(held.is_vertical());
        let len = from_left + self.chain_len(held.children[1]) - hidden_right;
        self.counts[node as usize] = ChainCounts {
            len,
            from_left,
            hidden_right,
        };
    }

    /// It is 1 for a leaf, and in a tree that does not count.
    #[inline]
    pub(super) fn chain_len(&self, link: u32) -> u32 {
        self.counts
            .get(link as usize)
            .map_or(1, |counts| counts.len)
    }

    /// A leaf's rank on the chain of its ancestor just below `top`. It must be on that chain.
    pub(super) fn rank_below(&self, leaf: u32, top: u32) -> u32 {
        debug_assert!(COUNTED);
        let mut child = leaf;
        let mut node = self.leaf(leaf).parent;
        let mut rank = 0;
        while node != top {
            let held = &self.nodes[node as usize];
            let counts = self.counts[node as usize];
            // This is computed for a left child too, where it can wrap around.
            let from_right = (rank + counts.from_left).wrapping_sub(counts.hidden_right);
            rank = select_unpredictable(held.children[1] == child, from_right, rank);
            child = node;
            node = held.parent;
        }
        rank
    }
}
