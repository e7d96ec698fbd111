//! A kinetic priority queue of lines in any order.

use core::fmt::{self, Debug};

use super::methods::tournament_methods;
use crate::collection::{Entry, Roster, SlotEngine, handle_iterator, handle_methods, line_updates};
use crate::engine::tournament::Tournament;
use crate::plane::{Line, Lower, Motion, Point, Side, Upper};
use crate::scalar::{Scalar, assert_finite};

/// A priority queue whose keys are `slope * t + intercept` at time t, for items that come, go and
/// change in any order. If you know each key at some other time than 0, use a
/// [`KineticQueue`](crate::KineticQueue), which takes it as it is.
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
    pub(crate) roster: Roster<V, Tournament<T, S>>,
}

/// A [`KineticTournament`] with the least key on top.
///
/// For its methods, see [`KineticTournament`](KineticTournament#implementations).
pub type MinTournament<T, V = ()> = KineticTournament<T, V, Lower>;

/// A [`KineticTournament`] with the greatest key on top.
///
/// For its methods, see [`KineticTournament`](KineticTournament#implementations).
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
        assert_finite("the start time", &start);
        Self {
            roster: Roster::new(Tournament::new(start)),
        }
    }
}

impl<T: Scalar, V, S: Side> KineticTournament<T, V, S> {
    line_updates!("O(log n).");

    /// The top's key now. O(1).
    ///
    /// # Panics
    ///
    /// If the key does not fit `T`.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn peek_value(&self) -> Option<T> {
        Some(self.line_in(self.roster.engine.top()?).at(self.now()))
    }

    tournament_methods!(Entry, Line);
    handle_methods!(Entry, Line, "O(log n).");

    #[inline]
    fn line_in(&self, slot: u32) -> Line<T> {
        let Motion { rate, key, .. } = self.roster.engine.item_in(slot);
        Line::new(rate.clone(), key.clone())
    }

    #[inline]
    fn entry_in(&self, slot: u32) -> Entry<'_, T, V> {
        Entry {
            line: self.line_in(slot),
            index: self.roster.index_in(slot),
            data: self.roster.data_in(slot),
        }
    }

    #[inline]
    fn stored(point: Point<T>) -> Motion<T> {
        Motion::of_line(point)
    }

    #[inline]
    fn owned((motion, data): (Motion<T>, V)) -> (Line<T>, V) {
        (Line::new(motion.rate, motion.key), data)
    }
}

handle_iterator!(KineticTournament<T, V, S>, Entry);

impl<T: Scalar, V: Debug, S: Side> Debug for KineticTournament<T, V, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "KineticTournament at {:?} ", self.now())?;
        f.debug_list().entries(self.iter()).finish()
    }
}
