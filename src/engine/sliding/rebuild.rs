//! Makes a new older part, when a pop finds none.

use core::mem::needs_drop;
use core::ops::Range;

use super::stacks::{Stacks, Undo};
use crate::collection::Ring;
use crate::plane::{Order, Point, Side};
use crate::scalar::Scalar;

impl<T: Scalar, S: Side, O: Order> Stacks<T, S, O> {
    /// Makes the live points before the first live vertex the older part. From that vertex on, the
    /// newer stack is right as it stands.
    #[inline(never)]
    pub(super) fn rebuild(&mut self, window: &Ring<Point<T>>, live: Range<u64>) {
        let gone = live.start - 1;
        debug_assert!(gone == self.boundary);
        if self.undo.capacity() < self.room {
            self.use_whole_rings(gone..live.end);
        }
        let was_vertex = self.index(self.base, gone) == gone;
        let base = self.base + u64::from(was_vertex);
        let has_vertex = base < self.end;
        let boundary = if has_vertex {
            self.index(base, gone)
        } else {
            live.end
        };
        self.release(self.base..base);
        self.restart(base, boundary);
        // Scanning from that vertex finds the tangent on the way, unless the two parts share an x.
        self.seamless = has_vertex && window[boundary - 1].x != window[boundary].x;
        self.scan_older(window, live.start);
        if !self.seamless {
            self.find_tangent(window, base);
        }
    }

    /// Scans the older part, from its newest point back to `oldest`, onto an empty older stack. It
    /// logs each step.
    #[inline(never)]
    pub(super) fn scan_older(&mut self, window: &Ring<Point<T>>, oldest: u64) {
        // These let the compiler drop the loop's bounds checks, which it keeps if this is inlined.
        let capacity = window.capacity();
        assert!(capacity > 0 && self.points.capacity() == capacity);
        assert!(self.indices.capacity() == capacity && self.undo.capacity() == capacity);

        let base = self.base;
        let stack_end = base + u64::from(self.seamless);
        let mut start = base;
        let mut lowest_written = base;
        let mut newer_x = None;
        for index in (oldest..self.boundary).rev() {
            let point = &window[index];
            let depth = (base - start) as u32;
            let shares_x = newer_x == Some(&point.x);
            newer_x = Some(&point.x);
            if shares_x {
                if S::precedes(&self.points[start].y, &point.y) {
                    // Hidden by a newer point, so for life: undoing it must change nothing.
                    let overwritten = self.indices[start];
                    self.undo[index] = Undo { overwritten, depth };
                    continue;
                }
                start += 1;
            }
            while start + 1 < stack_end
                && !Self::is_convex(point, &self.points[start], &self.points[start + 1])
            {
                start += 1;
            }
            start -= 1;
            if needs_drop::<T>() && start < lowest_written {
                // So that the undo copies this point's own cell, which by then is emptied.
                self.indices[start] = index as u32;
                lowest_written = start;
            }
            let overwritten = self.indices[start];
            self.undo[index] = Undo { overwritten, depth };
            self.points[start] = point.clone();
            self.indices[start] = index as u32;
        }
        self.start = start;
    }
}
