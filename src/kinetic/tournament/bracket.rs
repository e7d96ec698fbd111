//! The tree of matches between slots, in one array. Node `i` has children `2i` and `2i + 1`.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::node::Node;
use crate::engine::roster::Seating;
use crate::kinetic::Clock;
use crate::plane::{Point, Side};
use crate::scalar::Scalar;

pub const ROOT: usize = 1;

/// Every node is right for the clock's time.
#[derive(Clone)]
pub struct Bracket<T, S> {
    /// By slot: lower for older items. The length is zero or a power of two.
    serials: Vec<u64>,
    /// Twice as many; the second half are the slots' leaves.
    nodes: Vec<Node<T>>,
    pub(super) clock: Clock<T>,
    side: PhantomData<S>,
}

impl<T: Scalar, S: Side> Bracket<T, S> {
    pub(super) fn new(clock: Clock<T>) -> Self {
        Self { serials: Vec::new(), nodes: Vec::new(), clock, side: PhantomData }
    }

    /// Changes the number of slots, keeping the items that `moves` takes from one slot to another.
    /// O(capacity).
    fn redraw(&mut self, capacity: usize, moves: impl Iterator<Item = (u32, u32)>) {
        let (mut serials, mut nodes) = (alloc::vec![0; capacity], alloc::vec![Node::empty(); 2 * capacity]);
        for (from, to) in moves {
            serials[to as usize] = self.serials[from as usize];
            nodes[capacity + to as usize] = Node::leaf(to, self.point(from).clone());
        }
        (self.serials, self.nodes) = (serials, nodes);
        for node in (ROOT..capacity).rev() {
            self.replay(node);
            let (parent, children) = family(&mut self.nodes, node);
            parent.gather_due(children);
            parent.gather_steepest::<S>(children);
        }
    }

    #[inline]
    pub fn node(&self, node: usize) -> &Node<T> {
        &self.nodes[node]
    }

    /// The root, unless there is no item.
    #[inline]
    pub fn top(&self) -> Option<&Node<T>> {
        self.nodes.get(ROOT).filter(|root| !root.is_empty())
    }

    /// The matches that the top has won, from its first. There must be an item.
    pub fn matches_of_top(&self) -> impl Iterator<Item = usize> {
        ancestors(self.serials.len() + self.nodes[ROOT].winner as usize)
    }

    /// A match's children: the winner's, then the loser's.
    pub fn players(&self, node: usize) -> [usize; 2] {
        let won = 2 * node + usize::from(self.nodes[2 * node].winner != self.nodes[node].winner);
        [won, won ^ 1]
    }

    /// A leaf with the best slope. There must be an item. O(log capacity).
    pub fn steepest_leaf(&self) -> &Node<T> {
        let mut node = ROOT;
        while let Some(left) = self.nodes.get(2 * node) {
            node = 2 * node + usize::from(left.is_empty() || left.steepest != self.nodes[node].steepest);
        }
        &self.nodes[node]
    }

    /// Moves the clock to an admitted time, and replays the subtrees that have fallen due.
    #[inline]
    pub fn advance(&mut self, time: T) {
        self.clock.now = time;
        if self.nodes.get(ROOT).is_some_and(|root| root.is_due_by(&self.clock.now)) {
            self.repair(ROOT);
        }
    }

    /// Stores a slot's leaf, and mends the nodes above it as far as anything changes.
    #[inline]
    fn climb(&mut self, slot: u32, leaf: Node<T>) {
        let bottom = self.serials.len() + slot as usize;
        self.nodes[bottom] = leaf;
        let mut settled = bottom;
        while settled > ROOT {
            settled /= 2;
            if !self.replay(settled) && self.nodes[settled].winner != slot {
                break;
            }
        }
        self.gather_above(bottom, settled, Node::gather_due);
        let slope = self.nodes[bottom].steepest.clone();
        if !self.nodes[bottom].is_empty() && S::precedes(&slope, &self.nodes[ROOT].steepest) {
            // The best slope of all is the best of each subtree that holds it.
            ancestors(bottom).for_each(|node| self.nodes[node].steepest = slope.clone());
        } else {
            self.gather_above(bottom, settled, Node::gather_steepest::<S>);
        }
    }

    /// Calls `gather` on each ancestor of `node` up to `least`, and beyond while it reports a change.
    #[inline]
    fn gather_above(
        &mut self,
        mut node: usize,
        least: usize,
        gather: impl Fn(&mut Node<T>, &[Node<T>; 2]) -> bool,
    ) {
        while node > ROOT {
            node /= 2;
            let (parent, children) = family(&mut self.nodes, node);
            if !gather(parent, children) && node <= least {
                break;
            }
        }
    }

    /// Mends a subtree that has fallen due, and returns whether it has a new winner.
    fn repair(&mut self, node: usize) -> bool {
        let (_, [left, right]) = family(&mut self.nodes, node);
        let (left, right) = (left.is_due_by(&self.clock.now), right.is_due_by(&self.clock.now));
        let has_new_player = (left && self.repair(2 * node)) | (right && self.repair(2 * node + 1));
        let (parent, children) = family(&mut self.nodes, node);
        let is_stale = has_new_player || parent.is_upset_by(&self.clock.now);
        let has_new_winner = is_stale && parent.play::<S>(children, &self.clock, &self.serials);
        parent.gather_due(children);
        has_new_winner
    }

    /// Returns whether the node has a new winner.
    #[inline]
    fn replay(&mut self, node: usize) -> bool {
        let (parent, children) = family(&mut self.nodes, node);
        parent.play::<S>(children, &self.clock, &self.serials)
    }
}

impl<T: Scalar, S: Side> Seating for Bracket<T, S> {
    type Number = T;

    #[inline]
    fn point(&self, slot: u32) -> &Point<T> {
        &self.nodes[self.serials.len() + slot as usize].point
    }

    #[inline]
    fn fill(&mut self, slot: u32, point: Point<T>, serial: u64) {
        self.serials[slot as usize] = serial;
        self.climb(slot, Node::leaf(slot, point));
    }

    #[inline]
    fn reseat(&mut self, slot: u32, point: Point<T>, serial: u64) {
        self.fill(slot, point, serial);
    }

    #[inline]
    fn vacate(&mut self, slot: u32) {
        self.climb(slot, Node::empty());
    }

    fn vacate_all(&mut self, taken: &[u32]) {
        taken.iter().for_each(|&slot| self.vacate(slot));
    }

    fn grow(&mut self, capacity: usize, taken: &[u32]) {
        self.redraw(capacity, taken.iter().map(|&slot| (slot, slot)));
    }

    fn pack(&mut self, capacity: usize, taken: &[u32]) {
        self.redraw(capacity, taken.iter().copied().zip(0..));
    }
}

/// From the parent up to the root.
#[inline]
fn ancestors(node: usize) -> impl Iterator<Item = usize> {
    (1..=node.ilog2()).map(move |height| node >> height)
}

#[inline]
fn family<T>(nodes: &mut [Node<T>], node: usize) -> (&mut Node<T>, &[Node<T>; 2]) {
    let (above, children) = nodes[..2 * node + 2].split_at_mut(2 * node);
    (&mut above[node], (&*children).try_into().expect("a match has two players"))
}
