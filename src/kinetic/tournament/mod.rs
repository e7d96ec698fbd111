//! A kinetic priority queue for items in any order.

mod bracket;
mod lookahead;
mod node;

use alloc::collections::BinaryHeap;
use core::fmt::{self, Debug, Display};

use super::{Clock, TimeError};
use crate::collection::{Entry, Item, MAX_LEN, PushError, Refusal, capacity_for};
use crate::engine::roster::{Handle, Roster};
use crate::plane::{Line, Lower, Point, Side, Upper};
use crate::scalar::Scalar;

use bracket::Bracket;
use lookahead::{Horizon, Lookahead, Waiting};

/// Why [`KineticTournament::update`] changed nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum UpdateError<T> {
    /// The handle's item is gone.
    StaleHandle,
    /// The slope or the intercept is NaN or infinite.
    NotFinite(Line<T>),
}

impl<T: Debug> Display for UpdateError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::StaleHandle => f.write_str("the handle is stale: its item is gone; `insert` it again"),
            Self::NotFinite(Line { slope, intercept }) => {
                write!(
                    f,
                    "slope {slope:?} and intercept {intercept:?} must both be finite; `remove` an item that can never win"
                )
            }
        }
    }
}

impl<T: Debug> core::error::Error for UpdateError<T> {}

/// A priority queue whose keys are `slope * t + intercept` at time t, for items that come, go and
/// change course in any order.
///
/// Start from [`MinTournament`] or [`MaxTournament`]. Time only moves forward. Of items tied now,
/// the top is the one that is best just after now; of identical ones, the oldest. In costs, n is
/// the [`capacity`](Self::capacity), which only [`shrink_to_fit`](Self::shrink_to_fit) lowers.
///
/// ```
/// let mut queue = line_envelope::MaxTournament::new(0);
/// let routine = queue.insert(1, 10, "routine")?;
/// queue.insert(3, 0, "urgent")?;
/// assert_eq!(queue.next_change(), Some(5));
///
/// queue.update(routine, 2, 10)?;
/// assert!(queue.advance_to_change(100)?);
/// assert_eq!((queue.now(), queue.pop().unwrap().1), (10, "urgent"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct KineticTournament<T, V = (), S = Lower> {
    /// These two have the same slots.
    bracket: Bracket<T, S>,
    roster: Roster<V>,
    /// The serial of index 0.
    first_serial: u64,
    /// Kept so that `advance_to_change` need not allocate each time.
    queue: BinaryHeap<Waiting<T>>,
}

/// A [`KineticTournament`] with the least key on top.
pub type MinTournament<T, V = ()> = KineticTournament<T, V, Lower>;

/// A [`KineticTournament`] with the greatest key on top.
pub type MaxTournament<T, V = ()> = KineticTournament<T, V, Upper>;

impl<T, V, S: Side> KineticTournament<T, V, S> {
    /// An empty tournament at time `start`. O(1), with no allocation.
    ///
    /// # Panics
    ///
    /// If `start` is not finite.
    #[track_caller]
    pub fn new(start: T) -> Self
    where
        T: Scalar,
    {
        let bracket = Bracket::new(Clock::new(start));
        Self { bracket, roster: Roster::new(), first_serial: 0, queue: BinaryHeap::new() }
    }
}

impl<T: Scalar, V, S: Side> KineticTournament<T, V, S> {
    /// Adds an item. The intercept is its key at time 0. O(log n), amortized over growth.
    ///
    /// # Errors
    ///
    /// If a number is not finite or 2^31 items are live. Nothing changes, and the error holds `data`.
    #[inline]
    pub fn insert(&mut self, slope: T, intercept: T, data: V) -> Result<Handle, PushError<T, V>> {
        let point = Point::new(slope, intercept);
        if !point.is_finite() {
            return Err(PushError { refusal: Refusal::NotFinite(Item::Line, point), data });
        }
        if self.len() == self.roster.capacity() {
            if self.len() == MAX_LEN {
                return Err(PushError { refusal: Refusal::Full, data });
            }
            self.reserve(1);
        }
        let (slot, handle) = self.roster.insert(data);
        self.bracket.fill(slot, point, handle.serial);
        Ok(handle)
    }

    /// Removes an item, or returns `None` if the handle is stale. O(log n).
    #[inline]
    pub fn remove(&mut self, handle: Handle) -> Option<(Line<T>, V)> {
        Some(self.vacate(self.roster.find(handle)?))
    }

    /// Removes the top. O(log n).
    #[inline]
    pub fn pop(&mut self) -> Option<(Line<T>, V)> {
        Some(self.vacate(self.bracket.top()?.winner))
    }

    /// Gives an item a new line. It keeps its handle, index and payload. O(log n).
    ///
    /// # Errors
    ///
    /// If the handle is stale or a number is not finite.
    #[inline]
    pub fn update(&mut self, handle: Handle, slope: T, intercept: T) -> Result<(), UpdateError<T>> {
        let slot = self.roster.find(handle).ok_or(UpdateError::StaleHandle)?;
        let point = Point::new(slope, intercept);
        if !point.is_finite() {
            return Err(UpdateError::NotFinite(point.dual()));
        }
        self.bracket.fill(slot, point, handle.serial);
        Ok(())
    }

    /// Moves time forward to `time`, and visits once each match above a result that has changed.
    ///
    /// For k changed results that is O(1 + k log(2n / k)), so O(n) at most however long the jump.
    /// Over a whole run it is O(α(n) log² n) for each insert, removal or update, where α is the
    /// inverse Ackermann function.
    ///
    /// # Errors
    ///
    /// If `time` is before [`now`](Self::now) or not finite.
    #[inline]
    pub fn advance(&mut self, time: T) -> Result<(), TimeError<T>> {
        self.bracket.advance(self.bracket.clock.admit(time)?);
        Ok(())
    }

    /// Advances to the [`next_change`](Self::next_change) and returns `true` if that is at or
    /// before `limit`; otherwise advances to `limit` and returns `false`.
    ///
    /// This is the call for event loops. After O(log n) steps it looks only at matches that
    /// [`advance`](Self::advance) visits over the same span, at most once each, from a binary heap
    /// ordered by time.
    ///
    /// # Errors
    ///
    /// If `limit` is before [`now`](Self::now) or not finite.
    ///
    /// # Panics
    ///
    /// If `T` is an [`Exact`](crate::Exact) decimal that cannot write the time of the change.
    #[track_caller]
    pub fn advance_to_change(&mut self, limit: T) -> Result<bool, TimeError<T>> {
        let limit = self.bracket.clock.admit(limit)?;
        let lookahead = Lookahead::new(&self.bracket, Horizon::Limit(limit.clone()));
        let change = lookahead.and_then(|lookahead| lookahead.soonest_first(&mut self.queue));
        let change = if let Some(change) = change { change.ceil() } else { None };
        let changes = change.is_some();
        self.bracket.advance(change.unwrap_or(limit));
        Ok(changes)
    }

    /// The least value of `T` at which [`peek`](Self::peek) would name another item, were there no
    /// update. It is always later than now.
    ///
    /// It skips each subtree that stays as it is until the earliest overtaking found so far, or
    /// that is too far behind to catch up by then. It is O(n) at worst, and O(1) if the top has the
    /// best slope. It remembers nothing, so in a loop use
    /// [`advance_to_change`](Self::advance_to_change).
    ///
    /// # Panics
    ///
    /// If `T` is an [`Exact`](crate::Exact) decimal that cannot write the time of the change.
    #[track_caller]
    pub fn next_change(&self) -> Option<T> {
        Lookahead::new(&self.bracket, Horizon::Unlimited)?.depth_first()?.ceil()
    }

    /// The current time. O(1).
    pub fn now(&self) -> T {
        self.bracket.clock.now.clone()
    }

    /// The item on top now. O(1).
    pub fn peek(&self) -> Option<Entry<'_, T, V>> {
        Some(self.entry(self.bracket.top()?.winner))
    }

    /// The top's key now. O(1).
    ///
    /// # Panics
    ///
    /// If the key does not fit `T`.
    #[inline]
    #[track_caller]
    pub fn peek_value(&self) -> Option<T> {
        Some(self.bracket.top()?.point.dual().at(self.now()))
    }

    /// The top's handle. O(1).
    pub fn peek_handle(&self) -> Option<Handle> {
        Some(self.roster.tenant(self.bracket.top()?.winner).handle)
    }

    /// An item, or `None` if the handle is stale. O(1), or O(log n) for a handle older than the
    /// last [`shrink_to_fit`](Self::shrink_to_fit).
    pub fn get(&self, handle: Handle) -> Option<Entry<'_, T, V>> {
        Some(self.entry(self.roster.find(handle)?))
    }

    /// The number of items. O(1).
    pub fn len(&self) -> usize {
        self.roster.taken().len()
    }

    /// Whether there is no item. O(1).
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Every item, in no particular order. O(1) each.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Entry<'_, T, V>> + ExactSizeIterator + Clone {
        self.roster.taken().iter().map(|&slot| self.entry(slot))
    }

    /// Removes every item and restarts indices at 0. The time stays, and every handle goes stale.
    /// O(log n) for each item.
    pub fn clear(&mut self) {
        while let Some(&slot) = self.roster.taken().last() {
            self.vacate(slot);
        }
        self.first_serial = self.roster.next_serial;
    }

    /// Makes room for `additional` more items. O(n + `additional`) if it has to grow.
    ///
    /// # Panics
    ///
    /// If that is more than 2^31 items in all.
    #[cold]
    #[track_caller]
    pub fn reserve(&mut self, additional: usize) {
        let capacity = capacity_for(self.len(), additional);
        if capacity > self.roster.capacity() {
            self.bracket.redraw(capacity, self.roster.taken().iter().map(|&slot| (slot, slot)));
            self.roster.grow(capacity);
        }
    }

    /// Frees memory, down to the least power of two that holds the items. Handles stay valid.
    /// O(n log n).
    pub fn shrink_to_fit(&mut self) {
        let capacity = capacity_for(self.len(), 0);
        if capacity < self.roster.capacity() {
            self.bracket.redraw(capacity, self.roster.taken().iter().copied().zip(0..));
            self.roster.shrink(capacity);
        }
        self.queue = BinaryHeap::new();
    }

    #[inline]
    fn vacate(&mut self, slot: u32) -> (Line<T>, V) {
        let item = (self.line(slot), self.roster.remove(slot));
        self.bracket.vacate(slot);
        item
    }

    #[inline]
    fn line(&self, slot: u32) -> Line<T> {
        self.bracket.point(slot).dual()
    }

    fn entry(&self, slot: u32) -> Entry<'_, T, V> {
        let tenant = self.roster.tenant(slot);
        Entry { line: self.line(slot), index: tenant.handle.serial - self.first_serial, data: &tenant.data }
    }
}

impl<T: Scalar, V: Debug, S: Side> Debug for KineticTournament<T, V, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "KineticTournament at {:?} ", self.now())?;
        f.debug_list().entries(self.iter()).finish()
    }
}
