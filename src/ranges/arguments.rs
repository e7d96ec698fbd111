//! Checks on what a segment tree is given.

use alloc::vec::Vec;
use core::ops::Bound::{Excluded, Included, Unbounded};
use core::ops::{Range, RangeBounds};

use super::RangeError;
use crate::collection::MAX_LEN;

#[inline]
#[track_caller]
pub fn assert_position(position: usize, len: usize) {
    assert!(
        position < len,
        "position {position} is out of bounds: the tree has {len} positions"
    );
}

/// Panics where indexing a slice would.
#[inline]
#[track_caller]
pub fn checked_range(range: impl RangeBounds<usize>, len: usize) -> Range<usize> {
    let start = match range.start_bound() {
        Included(&start) => start,
        Excluded(&start) => start.saturating_add(1),
        Unbounded => 0,
    };
    let end = match range.end_bound() {
        Included(&end) => end.saturating_add(1),
        Excluded(&end) => end,
        Unbounded => len,
    };
    assert!(
        start <= end && end <= len,
        "the range {start}..{end} is reversed or out of bounds: the tree has {len} positions"
    );
    start..end
}

/// An iterator that says that it is too long is refused before it is read.
pub fn within_limit<T, I>(items: impl IntoIterator<Item = I>) -> Result<Vec<I>, RangeError<T>> {
    let items = items.into_iter();
    let least = items.size_hint().0;
    if least > MAX_LEN {
        return Err(RangeError::TooLong { len: least });
    }
    let items: Vec<I> = items.take(MAX_LEN + 1).collect();
    if items.len() > MAX_LEN {
        return Err(RangeError::TooLong { len: items.len() });
    }
    Ok(items)
}
