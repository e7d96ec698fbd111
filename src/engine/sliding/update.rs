//! Pushes and pops, each O(1) amortized.

use core::mem::needs_drop;
use core::ops::Range;

use super::stacks::{Stacks, Undo};
use crate::collection::{Ring, WindowEngine};
use crate::plane::{Order, Point, Side};
use crate::scalar::Scalar;

/// The rings start with at most so many slots.
const FIRST_SLOTS: usize = if cfg!(test) { 1 } else { 256 };

impl<T: Scalar, S: Side, O: Order> WindowEngine<T> for Stacks<T, S, O> {
    #[inline(always)]
    fn push(&mut self, point: Point<T>, index: u64, shares_x: bool) {
        if self.end - self.base == self.points.capacity() as u64 {
            self.resize_rings(Some(2 * self.points.capacity()), self.boundary);
        }
        let shares_x = shares_x && self.base < self.end;
        let Some(slot) = self.scan(self.base..self.end, &point, shares_x) else {
            return;
        };
        self.points[slot] = point;
        self.indices[slot] = index as u32;
        self.release(slot + 1..self.end);
        self.end = slot + 1;
        if slot <= self.gap_end + 1 {
            self.tangent_after_push(slot);
        }
    }

    #[inline(always)]
    fn pop(&mut self, window: &Ring<Point<T>>, live: Range<u64>) {
        if live.start <= self.boundary {
            let (slot, undo) = (self.start, self.undo[live.start - 1]);
            self.points[slot] = window[undo.overwritten.into()].clone();
            self.indices[slot] = undo.overwritten;
            self.start = self.base - u64::from(undo.depth);
            // If the tangent's older end has gone, its successor is the farthest the new one can
            // be.
            if !self.seamless && self.gap_start <= slot + 1 {
                self.find_tangent(window, self.base.min(slot + 2));
            }
        } else if self.base + 1 < self.end && self.indices[self.base + 1] == live.start as u32 {
            // The next point is a vertex already, so nothing comes back.
            self.release(self.base..self.base + 1);
            self.restart(self.base + 1, live.start);
        } else {
            self.rebuild(window, live);
        }
    }

    fn resize(&mut self, capacity: usize, oldest: u64, is_reserved: bool) {
        self.room = capacity;
        let is_whole = is_reserved || oldest < self.boundary;
        self.resize_rings(
            (!is_whole).then(|| self.points.capacity().max(FIRST_SLOTS)),
            oldest,
        );
    }

    fn clear(&mut self, oldest: u64, first: u64) {
        self.release(self.slots_in_use(oldest));
        self.restart(self.end, first);
    }
}

impl<T: Scalar, S: Side, O: Order> Stacks<T, S, O> {
    /// Until there is an older part there is no log, and `Some` slots do for the newer stack. So an
    /// envelope that only fills touches no memory that it does not use.
    #[cold]
    fn resize_rings(&mut self, slots: Option<usize>, oldest: u64) {
        let (kept, room) = (self.slots_in_use(oldest), self.room);
        let (capacity, log) = slots.map_or((room, room), |slots| (slots.min(room), 0));
        self.points
            .resize(capacity, room, kept.clone(), Point::origin());
        self.undo.resize(
            log,
            room,
            oldest..self.boundary,
            Undo {
                overwritten: 0,
                depth: 0,
            },
        );
        // The smallest goes last, when its old block adds least to the peak.
        self.indices.resize(capacity, room, kept, 0);
    }

    /// Slots below `start` still hold vertices that an undo will uncover.
    fn slots_in_use(&self, oldest: u64) -> Range<u64> {
        self.base - (self.boundary - oldest)..self.end
    }

    /// Drops the big numbers in slots that have fallen out of use.
    #[inline]
    fn release(&mut self, slots: Range<u64>) {
        if needs_drop::<T>() {
            slots.for_each(|slot| self.points[slot] = Point::origin());
        }
    }

    /// Empties the older stack, and lets the newer part begin at the given slot and index.
    #[inline]
    fn restart(&mut self, slot: u64, index: u64) {
        (self.start, self.gap_start, self.base, self.gap_end) = (slot, slot, slot, slot);
        (self.covered_end, self.boundary) = (slot, index);
    }

    /// Graham's step: where the vertices in `slots` end once a newer `point` has covered what it
    /// can. If it `shares_x` with the last of them, that one can hide it instead: `None`.
    #[inline(always)]
    fn scan(&self, slots: Range<u64>, point: &Point<T>, shares_x: bool) -> Option<u64> {
        let (at, mut end) = (self.points.reader(), slots.end);
        if shares_x {
            if !S::precedes(&point.y, &at(end - 1).y) {
                return None;
            }
            end -= 1;
        }
        while end > slots.start + 1 && !Self::is_convex(at(end - 2), at(end - 1), point) {
            end -= 1;
        }
        Some(end)
    }

    /// Whether the newer vertex in `slot` is a corner between an `older` point and its own
    /// successor.
    #[inline(always)]
    fn is_corner_from(&self, older: &Point<T>, slot: u64) -> bool {
        Self::is_convex(older, &self.points[slot], &self.points[slot + 1])
    }

    /// The new vertex in `slot` has replaced the tangent's newer end, or comes right after it.
    #[inline(always)]
    fn tangent_after_push(&mut self, slot: u64) {
        if slot <= self.gap_end
            || (self.start < self.gap_start
                && !self.is_corner_from(&self.points[self.gap_start - 1], slot - 1))
        {
            self.aim_tangent(self.gap_start, slot);
            (self.covered_end, self.seamless) = (self.covered_end.min(slot), false);
        }
    }

    /// Draws the tangent from the newer vertex in `slot` to the older vertices before `older_end`.
    #[inline(always)]
    fn aim_tangent(&mut self, older_end: u64, slot: u64) {
        (self.gap_start, self.gap_end) = (older_end, slot);
        // A lone older vertex stays, unless it shares an x, which only the first newer vertex can.
        if slot == self.base || self.start + 1 < older_end {
            let point = &self.points[slot];
            let shares_x = self.start < older_end && self.points[older_end - 1].x == point.x;
            match self.scan(self.start..older_end, point, shares_x) {
                Some(end) => self.gap_start = end,
                None => self.gap_end = self.end,
            }
        }
    }

    /// Walks both ends of the tangent back to where they belong, the older from `older_end`.
    #[inline(always)]
    fn find_tangent(&mut self, window: &Ring<Point<T>>, older_end: u64) {
        if self.start == self.base || self.base == self.end {
            (self.gap_start, self.gap_end) = (self.base, self.base);
            return;
        }
        let (mut older_end, mut slot) = (older_end, self.gap_end.min(self.end - 1));
        // One step at a time: from an older end that has not caught up, the newer end overshoots.
        loop {
            self.aim_tangent(older_end, slot);
            if slot == self.covered_end {
                return;
            }
            if !self.is_corner_from(&self.points[self.gap_start - 1], slot - 1) {
                break;
            }
            (older_end, slot) = (self.gap_start, slot - 1);
        }
        if !self.is_corner_from(&window[self.boundary - 1], slot - 1) {
            self.covered_end = slot;
        }
    }

    /// Makes the live points before the first live vertex the older part, and scans them backwards.
    ///
    /// From that vertex on, the newer stack is right as it stands.
    #[inline(never)]
    fn rebuild(&mut self, window: &Ring<Point<T>>, live: Range<u64>) {
        if self.undo.capacity() < self.room {
            self.resize_rings(None, self.boundary);
        }
        let gone = live.start - 1;
        let base = self.base + u64::from(self.index(self.base, gone) == gone);
        let boundary = if base < self.end {
            self.index(base, gone)
        } else {
            live.end
        };
        self.release(self.base..base);
        self.restart(base, boundary);
        // Scanning from that vertex finds the tangent on the way, unless the two parts share an x.
        self.seamless = base < self.end && window[boundary - 1].x != window[boundary].x;
        let floor = base + u64::from(self.seamless);
        // Lets the compiler drop the loop's bounds checks.
        let capacity = window.capacity();
        assert!(capacity > 0 && self.points.capacity() == capacity);
        assert!(self.indices.capacity() == capacity && self.undo.capacity() == capacity);
        let (mut start, mut lowest, mut newer_x) = (base, base, None);
        for index in (live.start..boundary).rev() {
            let (point, depth) = (&window[index], (base - start) as u32);
            if newer_x.replace(&point.x) == Some(&point.x) {
                if S::precedes(&self.points[start].y, &point.y) {
                    // Hidden by a newer point, so for life: undoing it must change nothing.
                    self.undo[index] = Undo {
                        overwritten: self.indices[start],
                        depth,
                    };
                    continue;
                }
                start += 1;
            }
            while start + 1 < floor
                && !Self::is_convex(point, &self.points[start], &self.points[start + 1])
            {
                start += 1;
            }
            start -= 1;
            if needs_drop::<T>() && start < lowest {
                // So that the undo copies this point's own cell, which by then is emptied.
                (self.indices[start], lowest) = (index as u32, start);
            }
            self.undo[index] = Undo {
                overwritten: self.indices[start],
                depth,
            };
            self.points[start] = point.clone();
            self.indices[start] = index as u32;
        }
        self.start = start;
        if !self.seamless {
            self.find_tangent(window, base);
        }
    }
}
