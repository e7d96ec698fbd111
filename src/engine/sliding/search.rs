//! Searches along the two stacks, as `Chain` describes them. They return a slot.

use core::hint::select_unpredictable;

use super::Stacks;
use crate::bisect::{LONGEST_CACHED_RUN, first_where, narrowed, prefetch};
use crate::plane::{Order, Point, Side};
use crate::scalar::Scalar;

/// How many vertices a finger walks before it starts to gallop.
const NEARBY: usize = 4;

impl<T: Scalar, S: Side, O: Order> Stacks<T, S, O> {
    /// The unbroken run of slots that holds the vertex: its first slot and its length.
    #[inline]
    fn run(&self, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> (u64, u64) {
        let older = self.gap_start - self.start;
        let newer = self.end - self.gap_end;
        debug_assert!(older + newer > 0);
        if self.gap_start == self.gap_end {
            return (self.start, older + newer);
        }
        let at = self.points.reader();
        let is_newer =
            older == 0 || (newer != 0 && passes(at(self.gap_start - 1), at(self.gap_end)));
        select_unpredictable(is_newer, (self.gap_end, newer), (self.start, older))
    }

    /// Binary search. O(log h).
    #[inline(always)]
    pub fn search(&self, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> u64 {
        let at = self.points.reader();
        let (mut slot, mut len) = self.run(&passes);
        if len > LONGEST_CACHED_RUN {
            (slot, len) = narrowed(
                slot..slot + len,
                |slot| prefetch(&at(slot).x, &at(slot).y),
                |slot| passes(at(slot - 1), at(slot)),
            );
        }
        while len > 1 {
            let half = len / 2;
            let middle = slot + half;
            slot = select_unpredictable(passes(at(middle - 1), at(middle)), middle, slot);
            len -= half;
        }
        slot
    }

    /// Searches outward from `finger`, which may be any slot. O(log d) for a distance of d.
    #[inline(always)]
    pub fn search_from(&self, finger: u64, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> u64 {
        if !self.is_vertex(finger) {
            return self.gallop(finger, passes);
        }
        let at = self.points.reader();
        let mut slot = finger;
        // Forward first. After one step that way, the vertex cannot be behind.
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
        self.gallop(slot, passes)
    }

    /// Its loops are its own, because those of `gallop_count` make a far seek a quarter slower.
    #[inline(never)]
    fn gallop(&self, finger: u64, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> u64 {
        let stops = |edge| !passes(self.vertex(edge), self.vertex(edge + 1));
        let last = self.len() - 1;
        let rank = self.rank(finger).min(last);
        // Steps that double find ranks `low..=high` that hold the vertex.
        let mut low = rank;
        let mut high = rank;
        let mut step = 1;
        while high < last && !stops(high) {
            low = high + 1;
            high = last.min(high + step);
            step *= 2;
        }
        if high == rank {
            while low > 0 && stops(low - 1) {
                high = low - 1;
                low = low.saturating_sub(step);
                step *= 2;
            }
        }
        self.slot(first_where(low..high, stops))
    }
}
