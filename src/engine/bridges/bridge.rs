//! Finds a fork's bridge by descending the bridges of both its children. O(height).
//!
//! Comments speak of the lower chain. Each step keeps the wanted ends within the two subtrees.

use super::{Bridges, Fork};
use crate::plane::{Point, Side, is_higher_at, is_left, is_right};
use crate::scalar::Scalar;

impl<T: Scalar, S: Side> Bridges<T, S> {
    /// Whether `point` is strictly above the line of the fork's bridge.
    #[inline]
    pub(super) fn is_behind(fork: &Fork<T>, point: &Point<T>) -> bool {
        if S::REVERSED { is_right(fork.edge(), point) } else { is_left(fork.edge(), point) }
    }

    /// Whether it is strictly below.
    #[inline]
    pub(super) fn is_beyond(fork: &Fork<T>, point: &Point<T>) -> bool {
        if S::REVERSED { is_left(fork.edge(), point) } else { is_right(fork.edge(), point) }
    }

    /// Sets a fork's bridge, given a link on each side whose subtree holds that end.
    pub(super) fn draw_bridge(&mut self, fork: u32, [mut left, mut right]: [u32; 2]) {
        let divide = &self.forks[fork as usize].divide.0.x;
        // A point of the right side at or below an edge of the left covers that edge's end, unless
        // it only repeats it.
        let cuts =
            |edge: &Fork<T>, point: &Point<T>| !Self::is_behind(edge, point) && point.x != edge.bridge[1].x;
        loop {
            match (self.fork(left), self.fork(right)) {
                (None, None) => break,
                (Some(upright), _) if upright.is_upright() => left = upright.children[0],
                (_, Some(upright)) if upright.is_upright() => right = upright.children[0],
                (Some(edge), None) => left = edge.child(!cuts(edge, &self.tip(right).point)),
                (None, Some(edge)) => {
                    right = edge.child(!Self::is_behind(edge, &self.tip(left).point));
                }
                (Some(first), Some(second)) => {
                    let is_first_cut = cuts(first, &second.bridge[0]);
                    let is_second_cut = !Self::is_behind(second, &first.bridge[1]);
                    if is_first_cut || is_second_cut {
                        left = if is_first_cut { first.children[0] } else { left };
                        right = if is_second_cut { second.children[1] } else { right };
                    } else if Self::is_worse_at(first, second, divide) {
                        // The two lines cross right of the divide, so all the left side is above the second.
                        right = second.children[0];
                    } else {
                        left = first.children[1];
                    }
                }
            }
        }
        let bridge = [self.tip(left).point.clone(), self.tip(right).point.clone()];
        let fork = &mut self.forks[fork as usize];
        (fork.bridge, fork.ends) = (bridge, [left, right]);
    }

    #[inline]
    fn is_worse_at(first: &Fork<T>, second: &Fork<T>, x: &T) -> bool {
        let (high, low) = if S::REVERSED { (second, first) } else { (first, second) };
        is_higher_at(high.edge(), low.edge(), x)
    }
}
