//! Many queries at once.

use alloc::vec::Vec;
use core::hint::select_unpredictable;

use super::LineQueries;
use crate::engine::Ranked;
use crate::plane::{Point, beats_at};
use crate::scalar::{Scalar, assert_finite};

/// How many searches run in step, so that their waits for memory overlap.
const LANES: usize = 32;

#[track_caller]
pub fn values_at<'a, T: Scalar + 'a, V: 'a, C: Ranked<'a, T, V>>(chain: C, xs: &[T]) -> Option<Vec<T>> {
    for x in xs {
        assert_finite("x", x);
    }
    if chain.is_empty() {
        return None;
    }
    let mut values = Vec::with_capacity(xs.len());
    if !C::HAS_QUICK_RANKS {
        for x in xs {
            values.push(chain.value(chain.support(x), x.clone()));
        }
        return Some(values);
    }
    for xs in xs.chunks(LANES) {
        let passes = |x: &T, rank| beats_at::<C::Side, T>(chain.vertex(rank), chain.vertex(rank - 1), x);
        for (x, rank) in xs.iter().zip(search_in_step(chain.len(), xs, passes)) {
            let beats = |a: &Point<T>, b: &Point<T>| beats_at::<C::Side, T>(a, b, x);
            values.push(chain.value(chain.older_of_tie(chain.place(rank), beats), x.clone()));
        }
    }
    Some(values)
}

/// For each x, the last rank below `len` that it `reaches`. All reach 0.
#[inline]
fn search_in_step<T>(mut len: usize, xs: &[T], reaches: impl Fn(&T, usize) -> bool) -> [usize; LANES] {
    let mut ranks = [0; LANES];
    while len > 1 {
        let half = len / 2;
        for (x, rank) in xs.iter().zip(&mut ranks) {
            *rank = select_unpredictable(reaches(x, *rank + half), *rank + half, *rank);
        }
        len -= half;
    }
    ranks
}
