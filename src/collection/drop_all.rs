//! Dropping payloads whose `Drop` can panic.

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
