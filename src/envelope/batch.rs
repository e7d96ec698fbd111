//! Many queries at once.

use alloc::vec::Vec;
use core::ops::Range;

use super::Envelope;
use crate::crossing::Crossing;
use crate::direction::{Order, Side};
use crate::scalar::{Scalar, assert_finite};

/// How many searches run in step.
const LANES: usize = 32;

/// A large envelope is taken one band of pieces at a time, so that the band stays in the cache.
/// Each band costs a pass over the queries, since sorting them would need memory.
const MOST_BANDS: u64 = 16;
const LEAST_BAND: u64 = 1 << 15;

impl<T: Scalar, V, S: Side, O: Order> Envelope<T, V, S, O> {
    /// The values at all of `xs`, which can be in any order, or `None` if the envelope is empty.
    /// O(log h) each.
    ///
    /// On a large envelope this is several times faster than a loop of
    /// [`value_at`](Self::value_at), because the searches share their waits for memory.
    ///
    /// # Panics
    ///
    /// If an x is not finite or a value does not fit `T`.
    #[track_caller]
    pub fn values_at(&self, xs: &[T]) -> Option<Vec<T>> {
        for x in xs {
            assert_finite("x", x);
        }
        if self.is_empty() {
            return None;
        }
        let mut values = alloc::vec![T::zero(); xs.len()];
        let chain = self.chain();
        let width = LEAST_BAND.max(chain.len() as u64 / MOST_BANDS + 1);
        for run in chain.runs() {
            for start in run.clone().step_by(width as usize) {
                self.answer_band(start..run.end.min(start + width), xs, &mut values);
            }
        }
        Some(values)
    }

    /// Fills in the values of the queries whose best line is in one of `slots`.
    #[track_caller]
    fn answer_band(&self, slots: Range<u64>, xs: &[T], values: &mut [T]) {
        let chain = self.chain();
        // The newer of two neighbours wins exactly where x is past this value; with none, everywhere.
        let threshold = |older, newer| {
            let crossing = Crossing::new(chain.point(older), chain.point(newer));
            if Self::RIGHTWARD { crossing.floor() } else { crossing.ceil() }
        };
        let entry = chain.previous(slots.start).and_then(|previous| threshold(previous, slots.start));
        let exit = match chain.next(slots.end - 1).map(|next| threshold(slots.end - 1, next)) {
            Some(None) => return,
            exit => exit.flatten(),
        };
        let is_past = |x: &T, threshold: &T| if Self::RIGHTWARD { x > threshold } else { x < threshold };
        let is_chosen = |x| {
            entry.as_ref().is_none_or(|entry| is_past(x, entry))
                & exit.as_ref().is_none_or(|exit| !is_past(x, exit))
        };

        let mut queries = xs.iter().enumerate();
        while queries.len() > 0 {
            let (mut places, mut len) = ([0; LANES], 0);
            while len < LANES {
                let Some((place, x)) = queries.next() else { break };
                places[len] = place;
                len += usize::from(is_chosen(x));
            }
            let keys = places.map(|place| &xs[place]);
            let mut found = [0; LANES];
            chain.search_many(slots.clone(), &keys[..len], &mut found, |x, older, newer| {
                Self::newer_wins(x, older, newer)
            });
            for (&place, slot) in places[..len].iter().zip(found) {
                values[place] = self.value(slot, xs[place].clone());
            }
        }
    }
}
