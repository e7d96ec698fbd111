//! The crossings that a large batch of queries stores, so that most of its steps need no
//! multiplication.

use alloc::vec::Vec;

use super::LineQueries;
use crate::engine::Ranked;
use crate::plane::{Crossing, beats_at};
use crate::scalar::{Round, Scalar};

/// How many searches run in step.
pub const LANES: usize = 32;

/// The fewest queries that store crossings, and the fewest for each crossing stored.
const LEAST_BATCH: usize = 128;
const QUERIES_PER_CROSSING: usize = 8;

/// The rounded crossings that lead to every `stride`-th vertex. Comparing x with them is exact.
pub struct CrossingTree<T> {
    /// The least and greatest rank that a query can need.
    first: usize,
    pub last: usize,
    pub stride: usize,
    /// A complete search tree, in which node `i` has children `2i` and `2i + 1`, and node 0 is not
    /// used. It can be empty.
    tree: Vec<T>,
}

impl<T: Scalar> CrossingTree<T> {
    pub fn new<'a, V: 'a, C: Ranked<'a, T, V>>(chain: C, xs: &[T]) -> Self
    where
        T: 'a,
    {
        if !T::HAS_DIVIDERS || xs.len() < LEAST_BATCH {
            return Self {
                first: 0,
                last: chain.len() - 1,
                stride: chain.len(),
                tree: Vec::new(),
            };
        }
        let (least, greatest) = least_and_greatest(xs);
        let (first_x, last_x, round) = if C::RIGHTWARD {
            (least, greatest, Round::Down)
        } else {
            (greatest, least, Round::Up)
        };
        let rank_at = |x| chain.count_edges(|from, to| beats_at::<C::Side, T>(to, from, x));
        let first = rank_at(&first_x);
        let last = rank_at(&last_x);
        let affordable = xs.len() / QUERIES_PER_CROSSING;
        let leaves = (last - first + 1).min(affordable).next_power_of_two();
        let stride = (last - first) / leaves + 1;
        // No x passes `last_x`, so it stands for the crossings after the last rank.
        let mut tree = alloc::vec![last_x; leaves];
        for (node, stored) in tree.iter_mut().enumerate().skip(1) {
            let rank = first + leaves_before_split(node, leaves) * stride;
            if rank <= last {
                let crossing = Crossing::new(chain.vertex(rank - 1), chain.vertex(rank));
                *stored = crossing
                    .bound(round)
                    .expect("it lies between two of the xs");
            }
        }
        Self {
            first,
            last,
            stride,
            tree,
        }
    }

    /// For each x, the first of the `stride` ranks that hold its vertex.
    #[inline]
    pub fn first_ranks(&self, xs: &[T], passes: impl Fn(&T, &T) -> bool) -> [usize; LANES] {
        debug_assert!(xs.len() <= LANES);
        let tree = &self.tree[..];
        let mut nodes = [1; LANES];
        let mut leaves = 1;
        while leaves < tree.len() {
            for (x, node) in xs.iter().zip(&mut nodes) {
                // The mask changes nothing, and spares a bounds check.
                let crossing = &tree[*node & (tree.len() - 1)];
                *node = 2 * *node + usize::from(passes(x, crossing));
            }
            leaves *= 2;
        }
        nodes.map(|node| self.first + node.saturating_sub(leaves) * self.stride)
    }
}

/// In a complete tree with so many leaves, how many come before a node's right child.
fn leaves_before_split(node: usize, leaves: usize) -> usize {
    let depth = node.ilog2();
    let place_in_level = node - (1 << depth);
    let under_each_child = leaves >> (depth + 1);
    (2 * place_in_level + 1) * under_each_child
}

fn least_and_greatest<T: Scalar>(xs: &[T]) -> (T, T) {
    let mut least = xs[0].clone();
    let mut greatest = xs[0].clone();
    for x in xs {
        if *x < least {
            least = x.clone();
        }
        if *x > greatest {
            greatest = x.clone();
        }
    }
    (least, greatest)
}
