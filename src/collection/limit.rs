//! How large a collection gets.

/// The most items that a collection holds at once. It lets a `u32` identify a live item.
pub const MAX_LEN: usize = 1 << 31;

/// Panics if `len + additional` items are too many.
#[track_caller]
pub fn assert_room(len: usize, additional: usize) {
    assert!(
        additional <= MAX_LEN - len,
        "cannot reserve {additional} more items beside {len}: the limit is {MAX_LEN}"
    );
}

/// The least capacity, zero or a power of two, for `len + additional` items.
#[track_caller]
pub fn capacity_for(len: usize, additional: usize) -> usize {
    assert_room(len, additional);
    match len + additional {
        0 => 0,
        total => total.next_power_of_two(),
    }
}
