//! Finds the *bridge* of two chains, the edge of their joint chain that joins them, by descending
//! the bridges inside both. O(height). The method is from Overmars and van Leeuwen.
//!
//! Comments speak of a lower chain with rising x. Of collinear points the bridge takes the
//! outermost, and of equal points the first. Where one side is a single column that the other
//! hides, the bridge is *vertical*: it joins the two points of that x and is no edge, and every
//! descent goes to its better end.

use crate::plane::{Arrow, Order, Point, Side, is_behind, is_higher_at};
use crate::scalar::Scalar;

/// A place in a tree of bridges.
pub trait Descent<T> {
    /// The node's bridge, or `None` at a leaf.
    fn bridge(&self) -> Option<Arrow<'_, T>>;

    /// The point of a leaf.
    fn leaf_point(&self) -> &Point<T>;

    fn step_down(&mut self, is_right: bool);
}

/// Moves both places down to the ends of the bridge. Each step keeps those within the two subtrees.
/// `separator` is an x that has the first subtree at or before it, and the second at or after.
#[inline(always)]
pub fn find_bridge<S: Side, O: Order, T: Scalar, D: Descent<T>>(
    left: &mut D,
    right: &mut D,
    separator: &T,
) {
    loop {
        match (left.bridge(), right.bridge()) {
            (None, None) => return,
            (Some((a, b)), _) if a.x == b.x => left.step_down(S::precedes(&b.y, &a.y)),
            (_, Some((a, b))) if a.x == b.x => right.step_down(S::precedes(&b.y, &a.y)),
            (Some(edge), None) => left.step_down(!covers_end::<S, O, T>(right.leaf_point(), edge)),
            (None, Some(edge)) => right.step_down(covers_start::<S, O, T>(left.leaf_point(), edge)),
            (Some(first), Some(second)) => {
                let is_first_cut = covers_end::<S, O, T>(second.0, first);
                let is_second_cut = covers_start::<S, O, T>(first.1, second);
                if is_first_cut | is_second_cut {
                    if is_first_cut {
                        left.step_down(false);
                    }
                    if is_second_cut {
                        right.step_down(true);
                    }
                } else if meet_past_separator::<S, T>(first, second, separator) {
                    // All the left side is above the second edge's line.
                    right.step_down(false);
                } else {
                    left.step_down(true);
                }
            }
        }
    }
}

/// A point of the right side that is at or below the line of an edge of the left covers that edge's
/// end, unless it only repeats it.
#[inline]
fn covers_end<S: Side, O: Order, T: Scalar>(point: &Point<T>, edge: Arrow<T>) -> bool {
    !is_behind::<S, O, T>(edge, point) & (point != edge.1)
}

/// A point of the left side that is at or below the line of an edge of the right covers its start.
#[inline]
fn covers_start<S: Side, O: Order, T: Scalar>(point: &Point<T>, edge: Arrow<T>) -> bool {
    !is_behind::<S, O, T>(edge, point)
}

/// Whether the lines of an edge of each side cross on the right side of the separator.
#[inline]
fn meet_past_separator<S: Side, T: Scalar>(
    first: Arrow<T>,
    second: Arrow<T>,
    separator: &T,
) -> bool {
    let (high, low) = if S::REVERSED {
        (second, first)
    } else {
        (first, second)
    };
    is_higher_at(high, low, separator)
}
