//! The AVL tree's links and rotations. An update rotates O(log n) times at worst.

use super::{Bridges, LEAF, NO_PARENT};
use crate::plane::Side;
use crate::scalar::Scalar;

impl<T: Scalar, S: Side> Bridges<T, S> {
    /// Mends the height of a fork whose children are balanced, and returns the fork now in its place.
    #[inline]
    pub(super) fn rebalance(&mut self, fork: u32) -> u32 {
        let [left, right] = self.child_heights(fork);
        if left.abs_diff(right) < 2 {
            self.forks[fork as usize].height = left.max(right) + 1;
            return fork;
        }
        let side = usize::from(right > left);
        let mut riser = self.forks[fork as usize].children[side];
        let heights = self.child_heights(riser);
        if heights[1 - side] > heights[side] {
            riser = self.rotate(riser, 1 - side);
        }
        self.rotate(fork, side);
        self.refresh(riser);
        riser
    }

    /// Lifts the child on one side above its parent, and returns it. The caller must refresh it.
    fn rotate(&mut self, fork: u32, side: usize) -> u32 {
        let riser = self.forks[fork as usize].children[side];
        self.substitute(self.forks[fork as usize].parent, fork, riser);
        self.link(fork, side, self.forks[riser as usize].children[1 - side]);
        self.link(riser, 1 - side, fork);
        self.refresh(fork);
        riser
    }

    fn refresh(&mut self, fork: u32) {
        let [left, right] = self.child_heights(fork);
        self.forks[fork as usize].height = left.max(right) + 1;
        self.draw_bridge(fork, self.forks[fork as usize].children);
    }

    #[inline]
    fn child_heights(&self, fork: u32) -> [u32; 2] {
        let height =
            |side: usize| self.fork(self.forks[fork as usize].children[side]).map_or(0, |child| child.height);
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
        self.forks[parent as usize].children[side] = child;
        *self.parent_mut(child) = parent;
    }

    #[inline]
    pub(super) fn side_of(&self, parent: u32, child: u32) -> usize {
        usize::from(self.forks[parent as usize].children[1] == child)
    }

    #[inline]
    fn parent_mut(&mut self, link: u32) -> &mut u32 {
        match self.forks.get_mut(link as usize) {
            Some(fork) => &mut fork.parent,
            None => &mut self.tips[(link & !LEAF) as usize].parent,
        }
    }
}
