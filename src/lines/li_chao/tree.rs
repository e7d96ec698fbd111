//! The nodes. Each stands for a stretch of the domain, and holds one line that is valid on all of it.
//! The best line at an x is on the path from the root to that x.
//!
//! Lines are ordered at each x by value and then by age. Two of them still change places at most
//! once along the domain, so ties need no case of their own.

use alloc::vec::Vec;
use core::hint::select_unpredictable;
use core::marker::PhantomData;
use core::mem::replace;

use super::domain::{Domain, Stretch};
use crate::plane::{Point, Side, beats_at};
use crate::scalar::Scalar;

/// In place of an item, in a node that only leads to others.
const NO_ITEM: u32 = u32::MAX;

/// The root is no node's child.
const NO_CHILD: u32 = 0;

/// An item's index, and a copy of its dual point.
#[derive(Clone)]
pub struct Claim<T> {
    pub point: Point<T>,
    pub item: u32,
}

#[derive(Clone)]
struct Post<T> {
    point: Point<T>,
    item: u32,
    children: [u32; 2],
}

/// Takes back one change to a node that is older than the newest checkpoint.
#[derive(Clone, Copy)]
enum Amendment {
    Held { node: u32, item: u32 },
    Linked { node: u32, side: u8 },
}

/// The lengths of the arrays at a checkpoint.
#[derive(Clone, Copy)]
struct Mark {
    nodes: usize,
    log: usize,
    items: usize,
}

#[derive(Clone)]
pub struct Posts<T, S> {
    pub domain: Domain<T>,
    /// The first is the root.
    nodes: Vec<Post<T>>,
    log: Vec<Amendment>,
    marks: Vec<Mark>,
    side: PhantomData<S>,
}

impl<T: Scalar, S: Side> Posts<T, S> {
    pub fn new(domain: Domain<T>) -> Self {
        Self { domain, nodes: Vec::new(), log: Vec::new(), marks: Vec::new(), side: PhantomData }
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// The dual point and the item that are best at `x`, which has this position.
    #[inline]
    pub fn best(&self, x: &T, position: i128) -> Option<(&Point<T>, u32)> {
        let (mut node, mut stretch) = (self.nodes.first()?, self.domain.whole);
        let mut best = node;
        loop {
            let middle = stretch.middle();
            let is_right = position > middle;
            let child = node.children[usize::from(is_right)];
            if child == NO_CHILD {
                return (best.item != NO_ITEM).then_some((&best.point, best.item));
            }
            stretch.first = select_unpredictable(is_right, middle + 1, stretch.first);
            stretch.last = select_unpredictable(is_right, stretch.last, middle);
            node = &self.nodes[child as usize];
            if node.item != NO_ITEM {
                let wins = best.item == NO_ITEM || Self::wins(&node.point, node.item, best, x);
                best = select_unpredictable(wins, node, best);
            }
        }
    }

    /// Adds the newest item, valid on `span`.
    #[inline]
    pub fn insert(&mut self, claim: Claim<T>, span: Stretch) {
        if !span.is_empty() {
            if self.nodes.is_empty() {
                self.add_node();
            }
            self.spread(0, self.domain.whole, &claim, span);
        }
    }

    /// Finds the nodes that tile `span`, which is the part of `stretch` where the claim may still win.
    fn spread(&mut self, mut node: u32, mut stretch: Stretch, claim: &Claim<T>, mut span: Stretch) {
        while span.first != stretch.first || span.last != stretch.last {
            let (holder, middle) = (&self.nodes[node as usize], stretch.middle());
            let (mut left, mut right) = (span.first <= middle, span.last > middle);
            if holder.item != NO_ITEM {
                // The claim is the newer, so it needs to be strictly better.
                let wins = |position| beats_at::<S, T>(&claim.point, &holder.point, &self.domain.x(position));
                if !(left && right && wins(middle)) {
                    let (at_first, at_last) = (wins(span.first), wins(span.last));
                    (left, right) = if left && right { (at_first, at_last) } else { (left, right) };
                    if !at_first && !at_last {
                        return;
                    }
                }
            }
            if left && right {
                let child = self.child(node, 0);
                self.spread(child, stretch.half(0), claim, span.clip(stretch.half(0)));
            }
            let side = usize::from(right);
            (node, stretch) = (self.child(node, side), stretch.half(side));
            span = span.clip(stretch);
        }
        self.settle(node, stretch, claim.clone());
    }

    /// Adds a claim that is valid on all of `stretch`. The loser at the middle goes down one path.
    fn settle(&mut self, mut node: u32, mut stretch: Stretch, mut claim: Claim<T>) {
        loop {
            let holder = &self.nodes[node as usize];
            let wins = |position| {
                holder.item == NO_ITEM
                    || Self::wins(&claim.point, claim.item, holder, &self.domain.x(position))
            };
            let (at_first, at_last) = (wins(stretch.first), wins(stretch.last));
            if at_first == at_last {
                if at_first {
                    self.hold(node, claim);
                }
                return;
            }
            let at_middle = wins(stretch.middle());
            if at_middle {
                claim = self.hold(node, claim);
            }
            let side = usize::from(at_first == at_middle);
            (node, stretch) = (self.child(node, side), stretch.half(side));
        }
    }

    #[inline]
    fn wins(point: &Point<T>, item: u32, holder: &Post<T>, x: &T) -> bool {
        let is_older = item < holder.item;
        let (newer, older) = select_unpredictable(is_older, (&holder.point, point), (point, &holder.point));
        beats_at::<S, T>(newer, older, x) != is_older
    }

    /// Returns the claim that the node held.
    #[inline]
    fn hold(&mut self, node: u32, claim: Claim<T>) -> Claim<T> {
        let post = &mut self.nodes[node as usize];
        let old =
            Claim { point: replace(&mut post.point, claim.point), item: replace(&mut post.item, claim.item) };
        self.note(node, Amendment::Held { node, item: old.item });
        old
    }

    /// Makes the child if there is none.
    #[inline]
    fn child(&mut self, node: u32, side: usize) -> u32 {
        if self.nodes[node as usize].children[side] == NO_CHILD {
            self.nodes[node as usize].children[side] = self.add_node();
            self.note(node, Amendment::Linked { node, side: side as u8 });
        }
        self.nodes[node as usize].children[side]
    }

    #[inline]
    fn add_node(&mut self) -> u32 {
        self.nodes.push(Post { point: Point::origin(), item: NO_ITEM, children: [NO_CHILD; 2] });
        self.nodes.len() as u32 - 1
    }

    /// A rollback drops newer nodes whole, so their changes need no record.
    #[inline]
    fn note(&mut self, node: u32, amendment: Amendment) {
        if self.marks.last().is_some_and(|mark| (node as usize) < mark.nodes) {
            self.log.push(amendment);
        }
    }

    pub fn checkpoint(&mut self, items: usize) {
        self.marks.push(Mark { nodes: self.nodes.len(), log: self.log.len(), items });
    }

    /// Returns to the newest checkpoint, and gives its number of items. `point` is an item's dual.
    pub fn rollback(&mut self, point: impl Fn(usize) -> Point<T>) -> Option<usize> {
        let mark = self.marks.pop()?;
        for amendment in self.log.drain(mark.log..).rev() {
            match amendment {
                Amendment::Held { node, item } => {
                    let post = &mut self.nodes[node as usize];
                    post.point = if item == NO_ITEM { Point::origin() } else { point(item as usize) };
                    post.item = item;
                }
                Amendment::Linked { node, side } => {
                    self.nodes[node as usize].children[usize::from(side)] = NO_CHILD
                }
            }
        }
        self.nodes.truncate(mark.nodes);
        Some(mark.items)
    }

    pub fn clear(&mut self) {
        self.nodes.clear();
        self.log.clear();
        self.marks.clear();
    }

    pub fn reserve(&mut self, nodes: usize) {
        self.nodes.reserve(nodes);
    }

    /// How many more nodes there is room for.
    pub fn room(&self) -> usize {
        self.nodes.capacity() - self.nodes.len()
    }

    pub fn shrink_to_fit(&mut self) {
        self.nodes.shrink_to_fit();
        self.log.shrink_to_fit();
        self.marks.shrink_to_fit();
    }
}
