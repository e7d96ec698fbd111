//! A kinetic priority queue for items in any order.

mod bracket;
mod lookahead;
mod node;

use alloc::collections::BinaryHeap;
use core::fmt::{self, Debug};
use core::iter::FusedIterator;

use super::{Clock, TimeError};
use crate::collection::{Entry, Indexed, PushError, UpdateError};
use crate::engine::roster::{Handle, Roster};
use crate::methods::handle_methods;
use crate::plane::{Line, Lower, Point, Side, Upper};
use crate::scalar::Scalar;

use bracket::Bracket;
use lookahead::{Horizon, Lookahead, Waiting};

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
    pub(crate) roster: Roster<V, Bracket<T, S>>,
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
    #[must_use]
    pub fn new(start: T) -> Self
    where
        T: Scalar,
    {
        Self { roster: Roster::new(Bracket::new(Clock::new(start))), queue: BinaryHeap::new() }
    }
}

impl<T: Scalar, V, S: Side> KineticTournament<T, V, S> {
    handle_methods!("O(log n).");

    /// Removes the top. O(log n).
    #[inline]
    pub fn pop(&mut self) -> Option<(Line<T>, V)> {
        Some(self.roster.remove(self.roster.engine.top()?.winner))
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
        self.roster.engine.advance(self.roster.engine.clock.admit(time)?);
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
        let limit = self.roster.engine.clock.admit(limit)?;
        let lookahead = Lookahead::new(&self.roster.engine, Horizon::Limit(limit.clone()));
        // A closure would hide the caller from a panic.
        let change =
            if let Some(lookahead) = lookahead { lookahead.soonest_first(&mut self.queue) } else { None };
        let changes = change.is_some();
        self.roster.engine.advance(change.unwrap_or(limit));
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
    #[must_use]
    pub fn next_change(&self) -> Option<T> {
        Lookahead::new(&self.roster.engine, Horizon::Unlimited)?.depth_first()
    }

    /// The current time. O(1).
    #[must_use]
    pub fn now(&self) -> T {
        self.roster.engine.clock.now.clone()
    }

    /// The item on top now. O(1).
    #[must_use]
    pub fn peek(&self) -> Option<Entry<'_, T, V>> {
        Some(self.roster.entry_in(self.roster.engine.top()?.winner))
    }

    /// The top's key now. O(1).
    ///
    /// # Panics
    ///
    /// If the key does not fit `T`.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn peek_value(&self) -> Option<T> {
        Some(self.roster.engine.top()?.point.dual().at(self.now()))
    }

    /// The top's handle. O(1).
    #[must_use]
    pub fn peek_handle(&self) -> Option<Handle> {
        Some(self.roster.handle(self.roster.engine.top()?.winner))
    }

    /// Removes every item and restarts indices at 0. The time stays, and every handle goes stale.
    /// O(log n) for each item.
    pub fn clear(&mut self) {
        self.roster.clear();
    }

    /// Frees memory, down to the least power of two that holds the items. Handles stay valid. O(n).
    pub fn shrink_to_fit(&mut self) {
        self.roster.shrink_to_fit();
        self.queue = BinaryHeap::new();
    }
}

impl<'a, T: Scalar, V, S: Side> IntoIterator for &'a KineticTournament<T, V, S> {
    type Item = Entry<'a, T, V>;
    type IntoIter = Indexed<Self, Self::Item>;

    fn into_iter(self) -> Self::IntoIter {
        Indexed::new(self, 0..self.len(), |this, place| this.roster.entry_in(this.roster.taken()[place]))
    }
}

impl<T: Scalar, V: Debug, S: Side> Debug for KineticTournament<T, V, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "KineticTournament at {:?} ", self.now())?;
        f.debug_list().entries(self.iter()).finish()
    }
}
