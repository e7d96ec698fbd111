//! The tree of matches between slots, in one array. Node `i` has children `2i` and `2i + 1`.

use alloc::vec::Vec;
use core::hint::select_unpredictable;
use core::marker::PhantomData;

use crate::direction::Side;
use crate::geometry::Point;
use crate::kinetic::{Clock, overtakes_at};
use crate::scalar::Scalar;

pub const ROOT: usize = 1;

/// In place of a slot, for a subtree with no item. Its numbers then mean nothing.
const NOBODY: u32 = u32::MAX;

/// A subtree's result. It holds copies of numbers, so that a match reads only its two children.
#[derive(Clone, PartialEq)]
pub struct Node<T> {
    /// The slot of the subtree's top.
    pub winner: u32,
    /// The dual of the winner's line.
    pub point: Point<T>,
    /// The best slope in the subtree.
    pub steepest: T,
    /// Not an `Option`, so that the earlier of two is chosen without a branch.
    due: T,
    falls_due: bool,
}

impl<T: Scalar> Node<T> {
    #[inline(always)]
    fn leaf(winner: u32, point: Point<T>) -> Self {
        Self { winner, steepest: point.x.clone(), point, due: T::zero(), falls_due: false }
    }

    #[inline(always)]
    fn empty() -> Self {
        Self::leaf(NOBODY, Point::origin())
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.winner == NOBODY
    }

    /// When a match in the subtree next changes its result: the first certificate to fail.
    #[inline(always)]
    pub fn due(&self) -> Option<&T> {
        self.falls_due.then_some(&self.due)
    }

    #[inline(always)]
    fn fall_due_by(&mut self, time: T, applies: bool) {
        let is_sooner = applies & (!self.falls_due | (time < self.due));
        self.due = select_unpredictable(is_sooner, time, self.due.clone());
        self.falls_due |= applies;
    }
}

/// Every node is right for the clock's time, so each falls due later than that.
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
    pub fn redraw(&mut self, capacity: usize, moves: impl Iterator<Item = (u32, u32)>) {
        let (mut serials, mut nodes) = (alloc::vec![0; capacity], alloc::vec![Node::empty(); 2 * capacity]);
        for (from, to) in moves {
            serials[to as usize] = self.serials[from as usize];
            nodes[capacity + to as usize] = Node::leaf(to, self.point(from).clone());
        }
        (self.serials, self.nodes) = (serials, nodes);
        for node in (ROOT..capacity).rev() {
            self.replay(node);
        }
    }

    #[inline]
    pub fn node(&self, node: usize) -> &Node<T> {
        &self.nodes[node]
    }

    /// The dual of the line in a slot.
    #[inline]
    pub fn point(&self, slot: u32) -> &Point<T> {
        &self.nodes[self.serials.len() + slot as usize].point
    }

    /// The root, unless there is no item.
    #[inline]
    pub fn top(&self) -> Option<&Node<T>> {
        self.nodes.get(ROOT).filter(|root| !root.is_empty())
    }

    /// Puts an item in a slot. O(log capacity).
    #[inline]
    pub fn fill(&mut self, slot: u32, point: Point<T>, serial: u64) {
        self.serials[slot as usize] = serial;
        self.climb(slot, Node::leaf(slot, point));
    }

    /// Empties a slot. O(log capacity).
    #[inline]
    pub fn vacate(&mut self, slot: u32) {
        self.climb(slot, Node::empty());
    }

    /// Moves the clock to an admitted time, and replays the subtrees that have fallen due.
    #[inline]
    pub fn advance(&mut self, time: T) {
        self.clock.now = time;
        if !self.nodes.is_empty() && self.is_due(ROOT) {
            self.repair(ROOT);
        }
    }

    /// Stores a slot's leaf, and replays the matches above it until one comes out as before.
    #[inline]
    fn climb(&mut self, slot: u32, mut result: Node<T>) {
        let mut node = self.serials.len() + slot as usize;
        while result != self.nodes[node] {
            self.nodes[node] = result.clone();
            if node == ROOT {
                break;
            }
            result = self.play(&result, &self.nodes[node ^ 1]);
            node /= 2;
        }
    }

    #[inline]
    fn is_due(&self, node: usize) -> bool {
        self.nodes[node].due().is_some_and(|due| *due <= self.clock.now)
    }

    fn repair(&mut self, node: usize) {
        for child in [2 * node, 2 * node + 1] {
            if self.is_due(child) {
                self.repair(child);
            }
        }
        self.replay(node);
    }

    #[inline(always)]
    fn replay(&mut self, node: usize) {
        self.nodes[node] = self.play(&self.nodes[2 * node], &self.nodes[2 * node + 1]);
    }

    /// The parent of two nodes, in either order.
    #[inline(always)]
    fn play(&self, a: &Node<T>, b: &Node<T>) -> Node<T> {
        if a.is_empty() || b.is_empty() {
            return if a.is_empty() { b.clone() } else { a.clone() };
        }
        let mut parent = a.clone();
        parent.fall_due_by(b.due.clone(), b.falls_due);
        parent.steepest =
            select_unpredictable(S::precedes(&b.steepest, &a.steepest), b.steepest.clone(), parent.steepest);
        let mut duel = |chaser: &Point<T>, leader: &Point<T>| {
            let has_overtaken = self.clock.has_overtaken::<S>(chaser, leader);
            if !has_overtaken {
                if let Some(time) = overtakes_at(chaser, leader) {
                    parent.fall_due_by(time, true);
                }
            }
            has_overtaken
        };
        let b_wins = if S::precedes(&b.point.x, &a.point.x) {
            duel(&b.point, &a.point)
        } else if a.point.x != b.point.x {
            !duel(&a.point, &b.point)
        } else if a.point.y != b.point.y {
            S::precedes(&b.point.y, &a.point.y)
        } else {
            self.serials[b.winner as usize] < self.serials[a.winner as usize]
        };
        if b_wins {
            (parent.winner, parent.point) = (b.winner, b.point.clone());
        }
        parent
    }
}
