//! Dropping payloads whose `Drop` can panic.

use alloc::vec::Vec;
use core::mem::needs_drop;

/// If a drop panics, unwinding drops this, which drops the items that are left.
struct Draining<I: Iterator>(I);

impl<I: Iterator> Draining<I> {
    fn drop_rest(&mut self) {
        for item in &mut self.0 {
            drop(item);
        }
    }
}

impl<I: Iterator> Drop for Draining<I> {
    fn drop(&mut self) {
        self.drop_rest();
    }
}

/// Drops every item, and goes on if one panics, as a `Vec` does.
pub fn drop_all(items: impl Iterator) {
    Draining(items).drop_rest();
}

/// Payloads that an update has taken out. They wait here until it is over, in case a `Drop` panics.
pub struct Removed<V>(Vec<V>);

impl<V> Removed<V> {
    #[inline]
    pub fn new() -> Self {
        Self(Vec::new())
    }

    /// Free for a payload that needs no drop.
    #[inline]
    pub fn keep(&mut self, data: V) {
        if needs_drop::<V>() {
            self.0.push(data);
        }
    }
}
