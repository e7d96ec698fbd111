//! Many queries at once.

use alloc::vec::Vec;
use core::hint::select_unpredictable;

use super::LineQueries;
use crate::engine::Ranked;
use crate::plane::{Crossing, Point, beats_at};
use crate::scalar::{Round, Scalar, assert_finite};

/// How many searches run in step, so that their waits for memory overlap.
const LANES: usize = 32;

/// The fewest queries that store crossings, and the fewest for each crossing stored.
const LEAST_BATCH: usize = 128;
const QUERIES_PER_CROSSING: usize = 8;

#[track_caller]
pub fn values_at<'a, T: Scalar + 'a, V: 'a, C: Ranked<'a, T, V>>(
    chain: C,
    xs: &[T],
) -> Option<Vec<T>> {
    for x in xs {
        assert_finite("x", x);
    }
    if chain.is_empty() {
        return None;
    }
    let mut values = Vec::with_capacity(xs.len());
    // A finger beats the searches below, unless it has to cross many pieces for each x.
    let is_sorted = |order: fn(&T, &T) -> bool| xs.windows(2).all(|two| order(&two[0], &two[1]));
    if chain.len() <= xs.len() && (is_sorted(T::le) || is_sorted(T::ge)) {
        let mut place = chain.place(0);
        for x in xs {
            place = chain.support_near(place, x);
            values.push(chain.value(place, x.clone()));
        }
        return Some(values);
    }
    if !C::HAS_QUICK_RANKS {
        for x in xs {
            values.push(chain.value(chain.support(x), x.clone()));
        }
        return Some(values);
    }
    let crossings = CrossingTree::new(chain, xs);
    for xs in xs.chunks(LANES) {
        let (mut ranks, mut len) = (
            crossings.read(xs, |x, crossing| {
                if C::RIGHTWARD {
                    x > crossing
                } else {
                    x < crossing
                }
            }),
            crossings.stride,
        );
        while len > 1 {
            let half = len / 2;
            for (x, rank) in xs.iter().zip(&mut ranks) {
                let probe = crossings.last.min(*rank + half);
                let is_reached =
                    beats_at::<C::Side, T>(chain.vertex(probe), chain.vertex(probe - 1), x);
                *rank = select_unpredictable(is_reached, probe, *rank);
            }
            len -= half;
        }
        for (x, rank) in xs.iter().zip(ranks) {
            let beats = |a: &Point<T>, b: &Point<T>| beats_at::<C::Side, T>(a, b, x);
            values.push(chain.value(chain.older_of_tie(chain.place(rank), beats), x.clone()));
        }
    }
    Some(values)
}

/// The rounded crossings that lead to every `stride`-th vertex. Comparing x with them is exact, and
/// needs no multiplication.
struct CrossingTree<T> {
    /// The least and greatest rank that a query can need.
    first: usize,
    last: usize,
    stride: usize,
    /// A complete search tree, in which node `i` has children `2i` and `2i + 1`. It can be empty.
    tree: Vec<T>,
}

impl<T: Scalar> CrossingTree<T> {
    fn new<'a, V: 'a, C: Ranked<'a, T, V>>(chain: C, xs: &[T]) -> Self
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
        let (least, greatest) =
            xs.iter()
                .fold((xs[0].clone(), xs[0].clone()), |(least, greatest), x| {
                    (
                        if *x < least { x.clone() } else { least },
                        if *x > greatest { x.clone() } else { greatest },
                    )
                });
        let (ends, round) = if C::RIGHTWARD {
            ([least, greatest], Round::Down)
        } else {
            ([greatest, least], Round::Up)
        };
        let rank = |x| chain.count_edges(|from, to| beats_at::<C::Side, T>(to, from, x));
        let (first, last) = (rank(&ends[0]), rank(&ends[1]));
        let leaves = (last - first + 1)
            .min(xs.len() / QUERIES_PER_CROSSING)
            .next_power_of_two();
        let stride = (last - first) / leaves + 1;
        let crossing = |node: usize| {
            let depth = node.checked_ilog2()?;
            let rank = first + (2 * node + 1 - (2 << depth)) * (leaves >> (depth + 1)) * stride;
            // A crossing up to `last` lies between two of the xs, so it can be rounded.
            (rank <= last)
                .then(|| Crossing::new(chain.vertex(rank - 1), chain.vertex(rank)))?
                .bound(round)
        };
        Self {
            first,
            last,
            stride,
            tree: (0..leaves)
                .map(|node| crossing(node).unwrap_or(ends[1].clone()))
                .collect(),
        }
    }

    /// For each x, the first of the `stride` ranks that hold its vertex.
    #[inline]
    fn read(&self, xs: &[T], passes: impl Fn(&T, &T) -> bool) -> [usize; LANES] {
        let (mut nodes, mut leaves) = ([1; LANES], 1);
        let tree = &self.tree[..];
        while leaves < tree.len() {
            for (x, node) in xs.iter().zip(&mut nodes) {
                // The mask changes nothing, and spares a bounds check.
                *node = 2 * *node + usize::from(passes(x, &tree[*node & (tree.len() - 1)]));
            }
            leaves *= 2;
        }
        nodes.map(|node| self.first + node.saturating_sub(leaves) * self.stride)
    }
}
