//! A tree of bridges of fixed shape, over rates that are sorted.
//!
//! A tag shears all the points of a subtree alike, which keeps its bridges. So an update finds only
//! the O(log n) bridges above the ends of its range anew.

use alloc::vec::Vec;
use core::marker::PhantomData;
use core::ops::Range;

use super::{RangeNode, RangeTree, Rule, Subtree, Tag};
use crate::engine::bridge_search::{Descent, find_bridge};
use crate::plane::{Arrow, Decreasing, Increasing, Point, Side, beats_at};
use crate::scalar::Scalar;

/// A leaf's point twice, or the bridge of a branch that has items on both sides.
type Ends<T> = [Point<T>; 2];

/// The nodes before this one keep no bridge. Theirs cost the most to find, nearly every update
/// would have to, and few queries would use them.
const FIRST_BRIDGE: usize = 16;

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
    #[inline(always)]
    fn new(nodes: &'a [RangeNode<T, Ends<T>>], mut node: usize, mut pending: Tag<T>) -> Self {
        loop {
            let RangeNode {
                summary: [from, to],
                tag,
                count,
            } = &nodes[node];
            match nodes.get(2 * node).map(|left| left.count) {
                Some(left) if left == 0 || left == *count => {
                    (node, pending) = (2 * node + usize::from(left == 0), pending.plus(tag))
                }
                _ => {
                    return Self {
                        nodes,
                        node,
                        ends: [pending.moved(from), pending.moved(to)],
                        pending: pending.plus(tag),
                    };
                }
            }
        }
    }
}

impl<T: Scalar> Descent<T> for ShearedPlace<'_, T> {
    #[inline(always)]
    fn bridge(&self) -> Option<Arrow<'_, T>> {
        (2 * self.node < self.nodes.len()).then_some((&self.ends[0], &self.ends[1]))
    }

    #[inline(always)]
    fn leaf_point(&self) -> &Point<T> {
        &self.ends[0]
    }

    #[inline(always)]
    fn step_down(&mut self, is_right: bool) {
        *self = Self::new(
            self.nodes,
            2 * self.node + usize::from(is_right),
            self.pending.clone(),
        );
    }
}

impl<T: Scalar, S: Side> Rule<T, Ends<T>> for ParametricRule<T, S> {
    fn of_leaf(point: Point<T>, _: usize) -> Ends<T> {
        [point.clone(), point]
    }

    fn leaf_point(summary: &Ends<T>) -> &Point<T> {
        &summary[0]
    }

    #[inline(always)]
    fn withstands(_: &Ends<T>, _: &Tag<T>) -> bool {
        true
    }

    #[inline(always)]
    fn apply(summary: &mut Ends<T>, tag: &Tag<T>) {
        summary.iter_mut().for_each(|end| end.y = tag.key_of(end));
    }

    fn combine(&self, nodes: &[RangeNode<T, Ends<T>>], branch: Subtree) -> Ends<T> {
        let [left, right] = branch.children();
        if branch.node < FIRST_BRIDGE || nodes[left.node].count == 0 || nodes[right.node].count == 0
        {
            return [Point::origin(), Point::origin()];
        }
        let (separator, place) = (&self.rates[right.start], |child: Subtree| {
            ShearedPlace::new(nodes, child.node, Tag::none())
        });
        let (mut left, mut right) = (place(left), place(right));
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
        self.visit(
            range,
            |subtree| subtree.node >= FIRST_BRIDGE || subtree.is_leaf(),
            |subtree, pending| {
                let mut place = ShearedPlace::new(&self.nodes, subtree.node, pending);
                while let Some((from, to)) = place.bridge() {
                    place.step_down(beats_at::<S, T>(to, from, x));
                }
                if best
                    .iter()
                    .all(|(_, old)| beats_at::<S, T>(place.leaf_point(), old, x))
                {
                    best = Some((place.node, place.leaf_point().clone()));
                }
            },
        );
        // The leaves of the last level come first, and then those of the level above.
        let (len, last_level) = (self.len(), self.len().next_power_of_two());
        best.map(|(leaf, point)| {
            (
                if leaf >= last_level {
                    leaf - last_level
                } else {
                    leaf + len - last_level
                },
                point,
            )
        })
    }
}
