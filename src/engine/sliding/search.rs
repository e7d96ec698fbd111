//! Searches along the two stacks, as `Chain` describes them. They return a slot.

use core::hint::{black_box, select_unpredictable};
use core::ops::Range;

use super::Stacks;
use crate::plane::{Order, Point, Side, first_where};
use crate::scalar::Scalar;

/// How many vertices a finger walks before it starts to gallop.
const NEARBY: usize = 4;

/// The longest run that is searched as if it were all in the cache.
const CACHED: u64 = 1 << 14;

/// Each divides the one before. Multiples of a large power of two would share cache sets.
const STRIDES: [u64; 3] = [15 * 15 * 4, 15 * 4, 4];

impl<T: Scalar, S: Side, O: Order> Stacks<T, S, O> {
    /// The unbroken run of slots that holds the vertex: its first slot and its length.
    #[inline(always)]
    fn run(&self, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> (u64, u64) {
        let (older, newer) = (self.gap_start - self.start, self.end - self.gap_end);
        if self.gap_start == self.gap_end {
            return (self.start, older + newer);
        }
        let at = self.points.reader();
        let is_newer = older == 0 || (newer != 0 && passes(at(self.gap_start - 1), at(self.gap_end)));
        select_unpredictable(is_newer, (self.gap_end, newer), (self.start, older))
    }

    /// Binary search. O(log h).
    #[inline(always)]
    pub fn search(&self, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> u64 {
        let (at, (mut slot, mut len)) = (self.points.reader(), self.run(&passes));
        if len > CACHED {
            (slot, len) = self.narrow(slot..slot + len, &passes);
        }
        while len > 1 {
            let half = len / 2;
            let middle = slot + half;
            slot = select_unpredictable(passes(at(middle - 1), at(middle)), middle, slot);
            len -= half;
        }
        slot
    }

    /// Narrows a long run by probing only marks, which are the multiples of a stride. A plain
    /// bisection's probes slide with the window, so that even its first ones miss the cache.
    #[inline(never)]
    fn narrow(&self, mut run: Range<u64>, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> (u64, u64) {
        let at = self.points.reader();
        for stride in STRIDES {
            let (first, last) = (run.start / stride, (run.end - 1) / stride);
            let mark = |i: usize| (first + i as u64) * stride;
            if stride < STRIDES[0] {
                // These few are seldom cached. Reading them all first overlaps the waits.
                for point in (first + 1..last + 1).map(|mark| at(mark * stride)) {
                    black_box(point.x == point.y);
                }
            }
            let i =
                first_where(0..(last - first) as usize, |i| !passes(at(mark(i + 1) - 1), at(mark(i + 1))));
            run = run.start.max(mark(i))..run.end.min(mark(i + 1));
        }
        (run.start, run.end - run.start)
    }

    /// Searches outward from `finger`, which may be any slot. O(log d) for a distance of d.
    #[inline(always)]
    pub fn search_from(&self, finger: u64, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> u64 {
        let (at, mut slot) = (self.points.reader(), finger);
        if self.is_vertex(slot) {
            for _ in 0..NEARBY {
                match self.next(slot) {
                    Some(next) if passes(at(slot), at(next)) => slot = next,
                    _ if slot != finger => return slot,
                    _ => break,
                }
            }
            if slot == finger {
                for _ in 0..NEARBY {
                    match self.previous(slot) {
                        Some(previous) if !passes(at(previous), at(slot)) => slot = previous,
                        _ => return slot,
                    }
                }
            }
        }
        self.gallop(slot, passes)
    }

    #[inline(never)]
    fn gallop(&self, finger: u64, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> u64 {
        let stops = |edge| !passes(self.vertex(edge), self.vertex(edge + 1));
        let last = self.len() - 1;
        let rank = self.rank(finger).min(last);
        let (mut low, mut high, mut step) = (rank, rank, 1);
        while high < last && !stops(high) {
            (low, high) = (high + 1, last.min(high + step));
            step *= 2;
        }
        if high == rank {
            while low > 0 && stops(low - 1) {
                (low, high) = (low.saturating_sub(step), low - 1);
                step *= 2;
            }
        }
        self.slot(first_where(low..high, stops))
    }
}
