//! The best line at an x.

use core::fmt::{self, Display};

use super::Envelope;
use crate::direction::{Order, Side};
use crate::entry::Entry;
use crate::geometry::{Point, beats_at};
use crate::scalar::{Scalar, assert_finite};

/// Why [`Envelope::try_value_at`] has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum QueryError {
    /// No line is live.
    Empty,
    /// x is NaN or infinite.
    NotFinite,
    /// The best line's value does not fit the number type.
    Overflow,
}

impl Display for QueryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Empty => "the envelope is empty; push a line first",
            Self::NotFinite => "x is NaN or infinite; query at a finite x",
            Self::Overflow => "the value overflows; use a wider number type, or `best_at` for the line alone",
        })
    }
}

impl core::error::Error for QueryError {}

impl<T: Scalar, V, S: Side, O: Order> Envelope<T, V, S, O> {
    /// The line that is lowest at `x`, or highest in an upper envelope. Ties go to the oldest.
    /// O(log h).
    ///
    /// The choice is exact even where the values overflow, or round to the same float.
    ///
    /// # Panics
    ///
    /// If `x` is not finite.
    ///
    /// ```
    /// let mut fares = line_envelope::LowerEnvelope::decreasing();
    /// fares.push_with(3, 0, "taxi")?;
    /// fares.push_with(1, 20, "rental")?;
    /// assert_eq!(fares.best_at(10).map(|best| *best.data), Some("taxi"));
    /// assert_eq!(fares.best_at(11).map(|best| *best.data), Some("rental"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn best_at(&self, x: T) -> Option<Entry<'_, T, V>> {
        Some(self.entry(self.find(&x)?))
    }

    /// The envelope's value at `x`, or `None` if it is empty. O(log h).
    ///
    /// # Panics
    ///
    /// If `x` is not finite or the value does not fit `T`.
    /// [`try_value_at`](Self::try_value_at) never panics.
    #[inline(always)]
    #[track_caller]
    pub fn value_at(&self, x: T) -> Option<T> {
        Some(self.value(self.find(&x)?, x))
    }

    /// The envelope's value at `x`. O(log h).
    ///
    /// # Errors
    ///
    /// If `x` is not finite, the envelope is empty, or the value does not fit `T`.
    #[inline(always)]
    pub fn try_value_at(&self, x: T) -> Result<T, QueryError> {
        if !T::is_finite_scalar(&x) {
            return Err(QueryError::NotFinite);
        }
        let slot = self.find(&x).ok_or(QueryError::Empty)?;
        self.chain().point(slot).dual().checked_at(x).ok_or(QueryError::Overflow)
    }

    /// The same answer as [`best_at`](Self::best_at), searched from the last one.
    ///
    /// O(1) amortized while `x` only rises or only falls, through any pushes and pops. O(log h)
    /// for any `x`.
    ///
    /// # Panics
    ///
    /// If `x` is not finite.
    #[inline(always)]
    #[track_caller]
    pub fn seek(&mut self, x: T) -> Option<Entry<'_, T, V>> {
        self.move_finger(&x)?;
        Some(self.entry(self.finger))
    }

    /// The same answer as [`value_at`](Self::value_at), at the cost of [`seek`](Self::seek).
    ///
    /// # Panics
    ///
    /// If `x` is not finite or the value does not fit `T`.
    #[inline(always)]
    #[track_caller]
    pub fn seek_value(&mut self, x: T) -> Option<T> {
        self.move_finger(&x)?;
        Some(self.value(self.finger, x))
    }

    /// Strict, so that a tie stays with the older line.
    #[inline(always)]
    pub(super) fn newer_wins(x: &T, older: &Point<T>, newer: &Point<T>) -> bool {
        beats_at::<S, T>(newer, older, x)
    }

    #[inline(always)]
    #[track_caller]
    fn find(&self, x: &T) -> Option<u64> {
        assert_finite("x", x);
        (!self.is_empty()).then(|| self.chain().search(|older, newer| Self::newer_wins(x, older, newer)))
    }

    #[inline(always)]
    #[track_caller]
    fn move_finger(&mut self, x: &T) -> Option<()> {
        assert_finite("x", x);
        if self.is_empty() {
            return None;
        }
        self.finger = self.chain().search_from(self.finger, |older, newer| Self::newer_wins(x, older, newer));
        Some(())
    }

    #[inline(always)]
    #[track_caller]
    pub(crate) fn value(&self, slot: u64, x: T) -> T {
        self.chain().point(slot).dual().at(x)
    }
}
