//! Inserts and removals: O(log n) forks to mend, at O(log n) each.

use core::mem::{needs_drop, replace};

use super::{Bridges, Fork, LEAF, NO_PARENT, Tip};
use crate::collection::SlotEngine;
use crate::plane::{Point, Side};
use crate::scalar::Scalar;

impl<T: Scalar, S: Side> SlotEngine for Bridges<T, S> {
    type Item = Point<T>;

    #[inline]
    fn item_in(&self, slot: u32) -> &Point<T> {
        &self.tips[slot as usize].point
    }

    #[inline]
    fn serial_in(&self, slot: u32) -> u64 {
        self.tips[slot as usize].serial
    }

    fn fill(&mut self, slot: u32, point: Point<T>, serial: u64) {
        let leaf = slot | LEAF;
        self.tips[slot as usize] = Tip { point: point.clone(), serial, parent: NO_PARENT };
        let Some(mut neighbour) = self.root else { return self.root = Some(leaf) };
        while let Some(fork) = self.fork(neighbour) {
            neighbour = fork.child(Self::comes_after((&point, serial), (&fork.divide.0, fork.divide.1)));
        }
        let old = self.tip(neighbour);
        let is_after = Self::comes_after((&point, serial), (&old.point, old.serial));
        let (parent, ends) = (old.parent, if is_after { [neighbour, leaf] } else { [leaf, neighbour] });
        let (first, second) = (self.tip(ends[0]), self.tip(ends[1]));
        let (bridge, divide) =
            ([first.point.clone(), second.point.clone()], (first.point.clone(), first.serial));
        let fork = self.spare;
        let new = Fork { bridge, ends, children: ends, parent, height: 1, divide };
        self.spare = replace(&mut self.forks[fork as usize], new).parent;
        self.substitute(parent, neighbour, fork);
        ends.into_iter().for_each(|end| self.tips[(end & !LEAF) as usize].parent = fork);
        self.climb(parent, fork, leaf, |fork, side| {
            if Self::is_behind(fork, &point) {
                return None;
            }
            // A point beyond the old bridge is an end of the new one.
            let mut links = fork.children;
            links[side] = if Self::is_beyond(fork, &point) { leaf } else { links[side] };
            Some(links)
        });
    }

    fn refill(&mut self, slot: u32, point: Point<T>) {
        self.vacate(slot);
        self.fill(slot, point, self.serial_in(slot));
    }

    fn vacate(&mut self, slot: u32) -> Point<T> {
        let (leaf, fork) = (slot | LEAF, self.tips[slot as usize].parent);
        if let Some(&Fork { children, parent, .. }) = self.fork(fork) {
            let sibling = children[1 - self.side_of(fork, leaf)];
            self.substitute(parent, fork, sibling);
            self.retire(fork);
            self.climb(parent, sibling, leaf, |fork, _| fork.ends.contains(&leaf).then_some(fork.children));
        } else {
            self.root = None;
        }
        replace(&mut self.tips[slot as usize].point, Point::origin())
    }

    fn vacate_all(&mut self, taken: &[u32]) {
        if let Some(root) = self.root.take() {
            self.retire_all(root);
        }
        taken.iter().for_each(|&slot| self.tips[slot as usize].point = Point::origin());
    }

    fn resize_slots(&mut self, capacity: usize, moves: impl Iterator<Item = (u32, u32)>) {
        let old = (capacity < self.tips.len()).then(|| replace(self, Self::new()));
        let added = self.forks.len() as u32..capacity as u32;
        self.tips.resize(capacity, Tip { point: Point::origin(), serial: 0, parent: NO_PARENT });
        self.forks.resize(capacity, Self::blank_fork());
        added.rev().for_each(|fork| self.retire(fork));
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

    /// Mends the forks from `fork` up, after `leaf` has come or gone below its `child`. For a bridge that
    /// this breaks, `reopen` gives the links to seek the new one under; it also gets the child's side.
    #[inline]
    fn climb(
        &mut self,
        mut fork: u32,
        mut child: u32,
        leaf: u32,
        reopen: impl Fn(&Fork<T>, usize) -> Option<[u32; 2]>,
    ) {
        // Once the point is hidden under a bridge, no chain above that changes.
        let (mut is_exposed, mut is_resized) = (true, true);
        while fork != NO_PARENT && (is_exposed || is_resized) {
            if is_exposed {
                let was_end = self.forks[fork as usize].ends.contains(&leaf);
                if let Some(links) = reopen(&self.forks[fork as usize], self.side_of(fork, child)) {
                    self.draw_bridge(fork, links);
                }
                let (Fork { bridge, ends, .. }, x) = (&self.forks[fork as usize], &self.tip(leaf).point.x);
                is_exposed = was_end | ends.contains(&leaf) | (*x < bridge[0].x) | (*x > bridge[1].x);
            }
            child = fork;
            if is_resized {
                let height = self.forks[fork as usize].height;
                child = self.rebalance(fork);
                is_resized = self.forks[child as usize].height != height;
            }
            fork = self.forks[child as usize].parent;
        }
    }

    #[inline]
    fn retire(&mut self, fork: u32) {
        if needs_drop::<T>() {
            self.forks[fork as usize] = Self::blank_fork();
        }
        self.forks[fork as usize].parent = replace(&mut self.spare, fork);
    }

    fn retire_all(&mut self, link: u32) {
        if let Some(&Fork { children, .. }) = self.fork(link) {
            children.into_iter().for_each(|child| self.retire_all(child));
            self.retire(link);
        }
    }

    fn blank_fork() -> Fork<T> {
        let (bridge, divide) = ([Point::origin(), Point::origin()], (Point::origin(), 0));
        Fork { bridge, ends: [LEAF; 2], children: [LEAF; 2], parent: NO_PARENT, height: 0, divide }
    }
}
