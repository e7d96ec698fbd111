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
    let behind = is_behind::<S, O, T>;
    // A point of the right side at or below an edge of the left covers that edge's end, unless it
    // only repeats it.
    let cuts = |edge: Arrow<T>, point: &Point<T>| !behind(edge, point) & (point != edge.1);
    loop {
        match (left.bridge(), right.bridge()) {
            (None, None) => return,
            (Some((a, b)), _) if a.x == b.x => left.step_down(S::precedes(&b.y, &a.y)),
            (_, Some((a, b))) if a.x == b.x => right.step_down(S::precedes(&b.y, &a.y)),
            (Some(edge), None) => left.step_down(!cuts(edge, right.leaf_point())),
            (None, Some(edge)) => right.step_down(!behind(edge, left.leaf_point())),
            (Some(first), Some(second)) => {
                let (is_first_cut, is_second_cut) =
                    (cuts(first, second.0), !behind(second, first.1));
                if is_first_cut | is_second_cut {
                    if is_first_cut {
                        left.step_down(false);
                    }
                    if is_second_cut {
                        right.step_down(true);
                    }
                    continue;
                }
                let (high, low) = if S::REVERSED {
                    (second, first)
                } else {
                    (first, second)
                };
                if is_higher_at(high, low, separator) {
                    // The two lines cross right of the separator, so all the left side is above the
                    // second.
                    right.step_down(false);
                } else {
                    left.step_down(true);
                }
            }
        }
    }
}
