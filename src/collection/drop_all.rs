//! Dropping payloads whose `Drop` can panic.

use alloc::vec::Vec;

struct Draining<I: Iterator>(I);

impl<I: Iterator> Drop for Draining<I> {
    fn drop(&mut self) {
        self.0.by_ref().for_each(drop);
    }
}

/// Drops every item, and goes on if one panics, as a `Vec` does.
pub fn drop_all(items: impl Iterator) {
    Draining(items).0.by_ref().for_each(drop);
}

/// Payloads that an update has taken out. They wait here until it is over, in case a `Drop` panics.
pub struct Removed<V>(Vec<V>);

impl<V> Removed<V> {
    #[inline(always)]
    pub fn new() -> Self {
        Self(Vec::new())
    }

    /// Free for a payload that needs no drop.
    #[inline(always)]
    pub fn keep(&mut self, data: V) {
        if core::mem::needs_drop::<V>() {
            self.0.push(data);
        }
    }
}
