//! A circular array addressed by positions that never wrap.

use alloc::vec::Vec;
use core::ops::{Index, IndexMut, Range};

/// Positions a capacity apart share a cell. The owner knows which positions are in use.
pub struct Ring<T> {
    /// The length is zero or a power of two. Spare room in the `Vec` lets the ring grow with no
    /// allocation, and its pages are not touched until then.
    cells: Vec<T>,
}

impl<T: Clone> Clone for Ring<T> {
    fn clone(&self) -> Self {
        let mut cells = Vec::with_capacity(self.cells.capacity());
        cells.extend_from_slice(&self.cells);
        Self { cells }
    }
}

impl<T: Clone> Ring<T> {
    pub const fn new() -> Self {
        Self { cells: Vec::new() }
    }

    #[inline]
    pub fn capacity(&self) -> usize {
        self.cells.len()
    }

    /// Indexing for a loop over a ring that is not empty: the address and the mask stay in
    /// registers, and the bounds are checked once.
    #[inline]
    pub fn reader<'a>(&'a self) -> impl Fn(u64) -> &'a T + Copy {
        let cells = &self.cells[..];
        assert!(!cells.is_empty());
        move |position| &cells[cell(position, cells.len())]
    }

    /// Changes the capacity in place, with `room` to grow to. The `kept` positions, which must fit,
    /// keep their values.
    pub fn resize(&mut self, capacity: usize, room: usize, kept: Range<u64>, filler: T) {
        debug_assert!(capacity <= room && kept.end - kept.start <= capacity as u64);
        let old = self.capacity();
        if room > self.cells.capacity() {
            // Or else the allocator could copy the spare room too.
            self.cells.shrink_to_fit();
            self.cells.reserve_exact(room - old);
        }
        self.cells.resize(capacity.max(old), filler);
        self.move_cells(kept, old, capacity);
        self.cells.truncate(capacity);
        self.cells.shrink_to(room);
    }

    /// Moves these positions from their cells at one capacity to those at another.
    fn move_cells(&mut self, kept: Range<u64>, old: usize, new: usize) {
        // The smaller ring wraps at most once, and on each side of that either all cells move or
        // none does.
        let smaller = old.min(new).max(1) as u64;
        let wrap = kept.start.next_multiple_of(smaller).min(kept.end);
        for run in [kept.start..wrap, wrap..kept.end] {
            if cell(run.start, old) != cell(run.start, new) {
                for position in run {
                    self.cells.swap(cell(position, old), cell(position, new));
                }
            }
        }
    }
}

#[inline]
fn cell(position: u64, capacity: usize) -> usize {
    position as usize & capacity.wrapping_sub(1)
}

impl<T> Index<u64> for Ring<T> {
    type Output = T;

    #[inline]
    fn index(&self, position: u64) -> &T {
        &self.cells[cell(position, self.cells.len())]
    }
}

impl<T> IndexMut<u64> for Ring<T> {
    #[inline]
    fn index_mut(&mut self, position: u64) -> &mut T {
        let cell = cell(position, self.cells.len());
        &mut self.cells[cell]
    }
}
