//! Many queries at once.

use alloc::vec::Vec;
use core::hint::select_unpredictable;

use super::LineQueries;
use super::crossing_tree::{CrossingTree, LANES};
use crate::engine::Ranked;
use crate::plane::{Point, beats_at};
use crate::scalar::{Scalar, assert_finite};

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
    // A finger beats any search, unless it has to cross many pieces for each x.
    if chain.len() <= xs.len() && is_sorted_either_way(xs) {
        let mut place = chain.place(0);
        for x in xs {
            place = chain.support_near(place, x);
            values.push(chain.value(place, x.clone()));
        }
    } else if C::HAS_QUICK_RANKS {
        let crossings = CrossingTree::new(chain, xs);
        for xs in xs.chunks(LANES) {
            let ranks = search_in_step(chain, &crossings, xs);
            for (x, rank) in xs.iter().zip(ranks) {
                let beats = |a: &Point<T>, b: &Point<T>| beats_at::<C::Side, T>(a, b, x);
                let place = chain.older_of_tie(chain.place(rank), beats);
                values.push(chain.value(place, x.clone()));
            }
        }
    } else {
        for x in xs {
            values.push(chain.value(chain.support(x), x.clone()));
        }
    }
    Some(values)
}

fn is_sorted_either_way<T: Scalar>(xs: &[T]) -> bool {
    xs.windows(2).all(|two| two[0] <= two[1]) || xs.windows(2).all(|two| two[0] >= two[1])
}

/// For each x, the rank of the first vertex that none beats. The binary searches take each step
/// together, so that their waits for memory overlap.
#[inline]
fn search_in_step<'a, T: Scalar + 'a, V: 'a, C: Ranked<'a, T, V>>(
    chain: C,
    crossings: &CrossingTree<T>,
    xs: &[T],
) -> [usize; LANES] {
    let passes = |x: &T, crossing: &T| {
        if C::RIGHTWARD {
            x > crossing
        } else {
            x < crossing
        }
    };
    let mut ranks = crossings.first_ranks(xs, passes);
    let mut len = crossings.stride;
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
    ranks
}
