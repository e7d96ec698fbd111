//! The envelope of lines, kept as one chain of their dual points.

mod batch;
mod query;
pub(crate) mod shape;

use core::fmt::{self, Debug};

use crate::chain::Chain;
use crate::direction::{Decreasing, Increasing, Lower, Order, Side, Upper};
use crate::entry::Entry;
use crate::error::{Item, PushError};
use crate::geometry::{Line, Point};
use crate::scalar::Scalar;
use crate::window::Window;

pub use query::QueryError;

/// The minimum (`S` = [`Lower`]) or maximum ([`Upper`]) of lines that arrive in slope order and
/// leave oldest first. Each line can carry a payload `V`.
///
/// Start from [`LowerEnvelope`] or [`UpperEnvelope`]. Costs are in n, the number of live lines,
/// and h, the number on the envelope. Equal slopes and duplicates are ordinary input.
///
/// ```
/// use line_envelope::LowerEnvelope;
///
/// let mut envelope = LowerEnvelope::new();
/// envelope.push(-1, 0)?;
/// envelope.push(0, 1)?; // covered by its two neighbours
/// envelope.push(1, 0)?;
/// assert_eq!(envelope.value_at(5), Some(-5));
///
/// envelope.pop_oldest(); // and now it is back
/// assert_eq!(envelope.value_at(5), Some(1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Envelope<T, V = (), S = Lower, O = Increasing> {
    window: Window<T, V, Chain<T, S, O>>,
    /// The slot of the last answer. Only a hint, so updates need not mend it: they move a vertex no
    /// farther than the work they do.
    pub(crate) finger: u64,
}

/// An [`Envelope`] that gives the minimum.
pub type LowerEnvelope<T, V = (), O = Increasing> = Envelope<T, V, Lower, O>;

/// An [`Envelope`] that gives the maximum.
pub type UpperEnvelope<T, V = (), O = Increasing> = Envelope<T, V, Upper, O>;

// A bound on the constructor itself, unlike one on the `impl`, gets `Scalar`'s own compiler message.
impl<T, V, S: Side> Envelope<T, V, S, Increasing> {
    /// An empty envelope for slopes that never fall. O(1), with no allocation.
    pub fn new() -> Self
    where
        T: Scalar,
    {
        Self::default()
    }
}

impl<T, V, S: Side> Envelope<T, V, S, Decreasing> {
    /// An empty envelope for slopes that never rise. O(1), with no allocation.
    ///
    /// Its type, where you need to write it, is like `LowerEnvelope<i64, (), Decreasing>`.
    pub fn decreasing() -> Self
    where
        T: Scalar,
    {
        Self::default()
    }
}

impl<T: Scalar, S: Side, O: Order> Envelope<T, (), S, O> {
    /// Adds the newest line. O(1) amortized.
    ///
    /// # Errors
    ///
    /// As [`push_with`](Self::push_with).
    #[inline(always)]
    pub fn push(&mut self, slope: T, intercept: T) -> Result<(), PushError<T>> {
        self.push_with(slope, intercept, ())
    }
}

impl<T: Scalar, V, S: Side, O: Order> Envelope<T, V, S, O> {
    /// Whether newer lines win farther to the right.
    pub(crate) const RIGHTWARD: bool = S::REVERSED != O::REVERSED;

    /// Adds the newest line, with a payload. O(1) amortized.
    ///
    /// # Errors
    ///
    /// If the slope is out of order with the newest live line's, a number is not finite, or 2^31
    /// lines are live. Nothing changes, and the error holds `data`.
    #[inline(always)]
    pub fn push_with(&mut self, slope: T, intercept: T, data: V) -> Result<(), PushError<T, V>> {
        self.window.push::<O>(Item::Line, Point::new(slope, intercept), data)
    }

    /// Removes the oldest line; those that it covered come back. O(1) amortized.
    ///
    /// A single call can take O(n), when it rescans lines that no pop has scanned yet.
    #[inline(always)]
    pub fn pop_oldest(&mut self) -> Option<(Line<T>, V)> {
        let (Point { x, y }, data) = self.window.pop()?;
        Some((Line::new(x, y), data))
    }

    /// Removes the oldest line for as long as `expired` says so, and returns how many went. O(1)
    /// amortized for each.
    ///
    /// ```
    /// # let mut envelope = line_envelope::LowerEnvelope::new();
    /// for (slope, deadline) in [(1, 10), (2, 20), (3, 30)] {
    ///     envelope.push_with(slope, 0, deadline)?;
    /// }
    /// assert_eq!(envelope.pop_while(|entry| *entry.data < 25), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn pop_while(&mut self, mut expired: impl FnMut(Entry<'_, T, V>) -> bool) -> usize {
        let before = self.len();
        while self.oldest().is_some_and(&mut expired) {
            self.pop_oldest();
        }
        before - self.len()
    }

    /// The number of live lines, on the envelope or not. O(1).
    pub fn len(&self) -> usize {
        self.window.len()
    }

    /// Whether no line is live. O(1).
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The line that leaves next. O(1).
    pub fn oldest(&self) -> Option<Entry<'_, T, V>> {
        self.iter().next()
    }

    /// The live line that came last. O(1).
    pub fn newest(&self) -> Option<Entry<'_, T, V>> {
        self.iter().next_back()
    }

    /// Every live line, oldest first. O(1) each.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Entry<'_, T, V>> + ExactSizeIterator + Clone {
        self.window.iter().map(|(point, index, data)| Entry { line: point.dual(), index, data })
    }

    /// Removes every line and restarts indices at 0, keeping the memory. O(n) to drop payloads.
    pub fn clear(&mut self) {
        self.window.clear();
    }

    /// Makes room for `additional` more live lines. O(n + `additional`) if it has to grow.
    ///
    /// # Panics
    ///
    /// If that is more than 2^31 lines in all.
    #[track_caller]
    pub fn reserve(&mut self, additional: usize) {
        self.window.reserve(additional);
    }

    /// Frees memory, down to the least power of two that holds the live lines. O(capacity).
    pub fn shrink_to_fit(&mut self) {
        self.window.shrink_to_fit();
    }

    #[inline(always)]
    pub(crate) fn chain(&self) -> &Chain<T, S, O> {
        &self.window.chains
    }

    /// The index of the line in one of the chain's slots.
    #[inline(always)]
    pub(crate) fn index(&self, slot: u64) -> u64 {
        self.chain().index(slot, self.window.live().start)
    }

    /// The line in one of the chain's slots.
    #[inline(always)]
    pub(crate) fn entry(&self, slot: u64) -> Entry<'_, T, V> {
        let index = self.index(slot);
        Entry { line: self.chain().point(slot).dual(), index, data: self.window.payload(index) }
    }
}

impl<T: Scalar, V, S: Side, O: Order> Default for Envelope<T, V, S, O> {
    fn default() -> Self {
        Self { window: Window::new(Chain::new()), finger: 0 }
    }
}

impl<T: Scalar, V: Debug, S: Side, O: Order> Debug for Envelope<T, V, S, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}
