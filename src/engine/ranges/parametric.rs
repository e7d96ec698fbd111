//! A tree of bridges of fixed shape, over rates that are sorted.
//!
//! A tag shears all the points of a subtree alike, which keeps its bridges. So an update finds only
//! the O(log n) bridges above the ends of its range anew.

use alloc::vec::Vec;
use core::marker::PhantomData;
use core::ops::Range;

use super::shape::position_of_leaf;
use super::{RangeNode, RangeTree, Rule, Subtree, Tag};
use crate::engine::bridge_search::{Descent, find_bridge};
use crate::plane::{Arrow, Decreasing, Increasing, Point, Side, beats_at};
use crate::scalar::Scalar;

/// A leaf's point twice, or the bridge of a branch that has items on both sides.
pub type Ends<T> = [Point<T>; 2];

/// The nodes before this one keep no bridge. Theirs cost the most to find, nearly every update
/// would have to, and few queries would use them.
pub const FIRST_BRIDGE: usize = 16;

#[derive(Clone)]
pub struct ParametricRule<T, S> {
    /// By position.
    pub rates: Vec<T>,
    pub side: PhantomData<S>,
}

/// A leaf or a bridge, with its true keys.
struct ShearedPlace<'a, T> {
    nodes: &'a [RangeNode<T, Ends<T>>],
    node: usize,
    /// The tags of the node and its ancestors.
    pending: Tag<T>,
    ends: Ends<T>,
}

impl<'a, T: Scalar> ShearedPlace<'a, T> {
    /// In a subtree that has an item. It passes each branch that has items on one side only.
    #[inline]
    fn new(nodes: &'a [RangeNode<T, Ends<T>>], mut node: usize, mut pending: Tag<T>) -> Self {
        while 2 * node < nodes.len() {
            let on_left = nodes[2 * node].count;
            if on_left != 0 && on_left != nodes[node].count {
                break;
            }
            pending = pending.plus(&nodes[node].tag);
            node = 2 * node + usize::from(on_left == 0);
        }
        // A node's own tag is in its summary already, so it counts only for the children.
        let [from, to] = &nodes[node].summary;
        Self {
            nodes,
            node,
            ends: [pending.shifted(from), pending.shifted(to)],
            pending: pending.plus(&nodes[node].tag),
        }
    }
}

impl<T: Scalar> Descent<T> for ShearedPlace<'_, T> {
    #[inline]
    fn bridge(&self) -> Option<Arrow<'_, T>> {
        (2 * self.node < self.nodes.len()).then_some((&self.ends[0], &self.ends[1]))
    }

    #[inline]
    fn leaf_point(&self) -> &Point<T> {
        &self.ends[0]
    }

    #[inline]
    fn step_down(&mut self, is_right: bool) {
        let child = 2 * self.node + usize::from(is_right);
        *self = Self::new(self.nodes, child, self.pending.clone());
    }
}

impl<T: Scalar, S: Side> Rule<T, Ends<T>> for ParametricRule<T, S> {
    const TAKES_NEGATIVE_DURATIONS: bool = true;

    fn of_leaf(point: Point<T>, _: usize) -> Ends<T> {
        [point.clone(), point]
    }

    fn leaf_point(summary: &Ends<T>) -> &Point<T> {
        &summary[0]
    }

    #[inline]
    fn can_apply(_: &Ends<T>, _: &Tag<T>) -> bool {
        true
    }

    #[inline]
    fn apply(summary: &mut Ends<T>, tag: &Tag<T>) {
        for end in summary {
            end.y = tag.shifted_key(&end.x, &end.y);
        }
    }

    fn combine(&self, nodes: &[RangeNode<T, Ends<T>>], branch: Subtree) -> Ends<T> {
        let [left, right] = branch.children();
        let is_one_sided = nodes[left.node].count == 0 || nodes[right.node].count == 0;
        if branch.node < FIRST_BRIDGE || is_one_sided {
            // No search reads the summary of such a branch.
            return [Point::origin(), Point::origin()];
        }
        let separator = &self.rates[right.start];
        let mut left = ShearedPlace::new(nodes, left.node, Tag::none());
        let mut right = ShearedPlace::new(nodes, right.node, Tag::none());
        if self.rates[0] <= self.rates[self.rates.len() - 1] {
            find_bridge::<S, Increasing, T, _>(&mut left, &mut right, separator);
        } else {
            find_bridge::<S, Decreasing, T, _>(&mut left, &mut right, separator);
        }
        [left.leaf_point().clone(), right.leaf_point().clone()]
    }
}

impl<T: Scalar, S: Side> RangeTree<T, Ends<T>, ParametricRule<T, S>> {
    /// The position in the range that is best at `x`, and its item. O(log² n).
    pub fn best_item_at(&self, range: &Range<usize>, x: &T) -> Option<(usize, Point<T>)> {
        let mut best: Option<(usize, Point<T>)> = None;
        let has_summary = |subtree: Subtree| subtree.node >= FIRST_BRIDGE || subtree.is_leaf();
        self.visit(range, has_summary, |subtree, pending| {
            let mut place = ShearedPlace::new(&self.nodes, subtree.node, pending);
            while let Some((from, to)) = place.bridge() {
                place.step_down(beats_at::<S, T>(to, from, x));
            }
            // Subtrees come in order of position, so the earlier one keeps a tie.
            match &best {
                Some((_, old)) if !beats_at::<S, T>(place.leaf_point(), old, x) => {}
                _ => best = Some((place.node, place.leaf_point().clone())),
            }
        });
        let (leaf, point) = best?;
        Some((position_of_leaf(leaf, self.len()), point))
    }
}
