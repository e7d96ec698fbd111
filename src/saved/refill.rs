//! Checks a record, and pushes its items into an empty collection: one way for each way that items leave.

use super::damage::Damage;
use super::format::{Item, Kind, Loaded};
use crate::collection::PushError;
use crate::engine::roster::{Handle, Roster, Seating};
use crate::plane::Point;
use crate::scalar::Scalar;

/// No run counts this far, and none that starts below it overflows.
const MAX_COUNT: u64 = 1 << 63;

pub type Outcome<T, R = ()> = Result<R, Damage<T>>;

impl<T: Scalar, V> Loaded<T, V> {
    /// What holds for every kind.
    pub fn check(&self, wanted: Kind) -> Outcome<T> {
        let has_clock = matches!(wanted, Kind::KineticHeap(..) | Kind::KineticTournament(_));
        let has_handles = matches!(wanted, Kind::KineticTournament(_) | Kind::ParametricHeap(_));
        let next_index = self.next_index;
        if self.kind != wanted {
            Err(Damage::OtherKind { saved: self.kind, wanted })
        } else if self.now.is_some() != has_clock {
            Err(Damage::Field("now"))
        } else if self.first_handle.is_some() != has_handles {
            Err(Damage::Field("first_handle"))
        } else if next_index.saturating_add(self.first_handle.unwrap_or(0)) > MAX_COUNT {
            Err(Damage::CountTooHigh)
        } else if let Some(&(index, ..)) = self.items.0.iter().find(|item| item.0 >= next_index) {
            Err(Damage::IndexTooHigh { index, next_index })
        } else {
            Ok(())
        }
    }

    pub fn time(&mut self) -> Outcome<T, T> {
        let now = self.now.take().ok_or(Damage::Field("now"))?;
        if T::is_finite_scalar(&now) { Ok(now) } else { Err(Damage::TimeNotFinite(now)) }
    }

    /// The oldest index, if the items are a window.
    pub fn window_start(&self) -> Outcome<T, u64> {
        let mut turns = self.items.0.iter().rev().zip(1..);
        match turns.find(|(item, age)| item.0 + age != self.next_index) {
            Some((item, _)) => Err(Damage::IndexOutOfTurn(item.0)),
            None => Ok(self.next_index - self.items.0.len() as u64),
        }
    }

    pub fn push_each(self, mut push: impl FnMut(Item<T, V>) -> Result<(), PushError<T, V>>) -> Outcome<T> {
        self.items.0.into_iter().try_for_each(|item| {
            let index = item.0;
            push(item).map_err(|error| Damage::Refused(index, error.without_data()))
        })
    }

    /// For a collection that keeps only its vertices. It settles ties by arrival, so the oldest goes first.
    pub fn regrow<C: Default>(
        mut self,
        next_index: fn(&mut C) -> &mut u64,
        push: impl Fn(&mut C, T, T, V) -> Result<(), PushError<T, V>>,
        len: fn(&C) -> usize,
    ) -> Outcome<T, C> {
        self.items.0.sort_unstable_by_key(|item| item.0);
        if let Some(pair) = self.items.0.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(Damage::IndexRepeated(pair[0].0));
        }
        let (mut collection, count, next) = (C::default(), self.items.0.len(), self.next_index);
        self.push_each(|(index, x, y, data)| {
            *next_index(&mut collection) = index;
            push(&mut collection, x, y, data)
        })?;
        *next_index(&mut collection) = next;
        match count - len(&collection) {
            0 => Ok(collection),
            covered => Err(Damage::Covered(covered)),
        }
    }

    /// In the saved order, which is then that of `iter` again.
    pub fn enrol(self, roster: &mut Roster<V, impl Seating<Number = T>>) -> Outcome<T> {
        roster.first_serial = self.first_handle.unwrap_or(0);
        for (index, x, y, data) in self.items.0 {
            roster.next_serial = roster.first_serial + index;
            if roster.find(Handle(roster.next_serial)).is_some() {
                return Err(Damage::IndexRepeated(index));
            }
            roster
                .insert(Point::new(x, y), data)
                .map_err(|error| Damage::Refused(index, error.without_data()))?;
        }
        roster.next_serial = roster.first_serial + self.next_index;
        Ok(())
    }
}
