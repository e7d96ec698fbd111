//! Lets a unit test choose the small block sizes for its own thread.

use core::cell::Cell;

std::thread_local! {
    static ARE_SMALL: Cell<bool> = const { Cell::new(false) };
}

pub fn are_sizes_small() -> bool {
    ARE_SMALL.get()
}

/// An engine that is made inside `test` must not be used outside it.
pub fn at_small_sizes(test: impl FnOnce()) {
    ARE_SMALL.set(true);
    test();
    ARE_SMALL.set(false);
}

pub fn at_both_sizes(test: impl Fn()) {
    at_small_sizes(&test);
    test();
}
