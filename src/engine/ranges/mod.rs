//! A segment tree over positions, each empty or holding the dual point (rate, key), with lazy tags.
//!
//! What a node knows of its subtree is its *summary*: in `kinetic` the winner and a certificate,
//! and in `parametric` a bridge. `guard` refuses the updates that would overflow.
//!
//! Invariants:
//!
//! - A node's summary is right once the tags of all its ancestors are applied to it.
//! - A tag may wrap around, and so may a key that is still missing some tags. The true key fits the
//!   type, so it comes out right. Keys are compared only once they are true.
//! - The summary of a subtree with no item means nothing.

mod bounds;
mod bounds_tree;
mod guard;
mod kinetic;
mod parametric;
mod read;
mod shape;
mod tag;
#[cfg(test)]
mod tests;

use alloc::vec::Vec;
use core::mem::replace;
use core::ops::Range;

use crate::plane::Point;
use crate::scalar::Scalar;

pub use guard::GuardedTree;
pub use kinetic::{Certified, KineticRule};
pub use parametric::{Ends, ParametricRule};
use shape::Subtree;
pub use tag::Tag;

/// How summaries of type `M` are made and changed.
pub trait Rule<T, M> {
    const TAKES_NEGATIVE_DURATIONS: bool;

    fn of_leaf(point: Point<T>, position: usize) -> M;

    fn leaf_point(summary: &M) -> &Point<T>;

    /// Whether the summary can take the tag without a look at the children.
    fn can_apply(summary: &M, tag: &Tag<T>) -> bool;

    fn apply(summary: &mut M, tag: &Tag<T>);

    /// The summary of a branch that has an item. Neither it nor its ancestors have a tag.
    fn combine(&self, nodes: &[RangeNode<T, M>], branch: Subtree) -> M;
}

#[derive(Clone)]
pub struct RangeNode<T, M> {
    summary: M,
    /// It has been applied to this node, and not yet to its children.
    tag: Tag<T>,
    /// The positions in use.
    count: u32,
}

#[derive(Clone)]
pub struct RangeTree<T, M, R> {
    /// As `shape` numbers them.
    nodes: Vec<RangeNode<T, M>>,
    pub rule: R,
}

impl<T: Scalar, M: Clone, R: Rule<T, M>> RangeTree<T, M, R> {
    /// `items` has one for each position. O(n).
    fn new(rule: R, mut items: impl ExactSizeIterator<Item = Option<Point<T>>>) -> Self {
        let nodes = alloc::vec![Self::leaf(None, 0); 2 * items.len()];
        let mut tree = Self { nodes, rule };
        if items.len() > 0 {
            tree.build(tree.root(), &mut items);
        }
        tree
    }

    fn build(&mut self, subtree: Subtree, items: &mut impl Iterator<Item = Option<Point<T>>>) {
        if subtree.is_leaf() {
            let item = items.next().expect("there is one for each position");
            self.nodes[subtree.node] = Self::leaf(item, subtree.start);
            return;
        }
        for child in subtree.children() {
            self.build(child, items);
        }
        self.pull_up(subtree);
    }

    fn leaf(point: Option<Point<T>>, position: usize) -> RangeNode<T, M> {
        RangeNode {
            count: point.is_some().into(),
            summary: R::of_leaf(point.unwrap_or_else(Point::origin), position),
            tag: Tag::none(),
        }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.nodes.len() / 2
    }

    #[inline]
    fn root(&self) -> Subtree {
        Subtree::whole(self.len())
    }

    fn empty_all(&mut self) {
        self.nodes.fill(Self::leaf(None, 0));
    }

    fn put_below(&mut self, subtree: Subtree, position: usize, point: Option<Point<T>>) {
        debug_assert!((subtree.start..subtree.end).contains(&position));
        if subtree.is_leaf() {
            self.nodes[subtree.node] = Self::leaf(point, position);
            return;
        }
        let [left, right] = subtree.children();
        let child = if position < left.end { left } else { right };
        self.push_down(subtree.node);
        self.put_below(child, position, point);
        self.pull_up(subtree);
    }

    /// Every key in the range must fit afterwards.
    #[inline]
    fn shift_subtree(&mut self, subtree: Subtree, range: &Range<usize>, tag: &Tag<T>) {
        debug_assert!(subtree.overlaps(range));
        let node = &mut self.nodes[subtree.node];
        if subtree.is_within(range) && R::can_apply(&node.summary, tag) {
            Self::tag_node(node, tag);
        } else if node.count > 0 {
            // An empty subtree is skipped, since it has no key to change.
            self.shift_children(subtree, range, tag);
        }
    }

    fn shift_children(&mut self, branch: Subtree, range: &Range<usize>, tag: &Tag<T>) {
        let [left, right] = branch.children();
        self.push_down(branch.node);
        if range.start < left.end {
            self.shift_subtree(left, range, tag);
        }
        if right.start < range.end {
            self.shift_subtree(right, range, tag);
        }
        self.pull_up(branch);
    }

    #[inline]
    fn tag_node(node: &mut RangeNode<T, M>, tag: &Tag<T>) {
        R::apply(&mut node.summary, tag);
        node.tag = node.tag.plus(tag);
    }

    #[inline(always)]
    fn push_down(&mut self, branch: usize) {
        let tag = replace(&mut self.nodes[branch].tag, Tag::none());
        for child in &mut self.nodes[2 * branch..][..2] {
            Self::tag_node(child, &tag);
        }
    }

    #[inline(always)]
    fn pull_up(&mut self, branch: Subtree) {
        let count = self.nodes[2 * branch.node].count + self.nodes[2 * branch.node + 1].count;
        let summary = if count > 0 {
            self.rule.combine(&self.nodes, branch)
        } else {
            R::of_leaf(Point::origin(), 0)
        };
        let node = &mut self.nodes[branch.node];
        node.summary = summary;
        node.count = count;
    }
}
