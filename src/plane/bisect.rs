//! Binary search without a branch to mispredict.

use core::hint::select_unpredictable;
use core::ops::Range;

/// The first of `range` for which `holds`, or its end. `holds` is false, then true. O(log len).
#[inline(always)]
pub fn first_where(range: Range<usize>, holds: impl Fn(usize) -> bool) -> usize {
    let (mut first, mut candidates) = (range.start, range.len() + 1);
    while candidates > 1 {
        let half = candidates / 2;
        first = select_unpredictable(holds(first + half - 1), first, first + half);
        candidates -= half;
    }
    first
}
