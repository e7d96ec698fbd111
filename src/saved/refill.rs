//! Checks a record, and pushes its items into an empty collection: one way for each way that items
//! leave.

use alloc::vec::Vec;

use super::format::Record;
use super::load_error::LoadError;
use crate::collection::{Handle, PushError, SlotEngine, SlotMap};
use crate::scalar::Scalar;

/// No run counts this far, and none that starts below it overflows.
const MAX_COUNT: u64 = 1 << 63;

pub type Outcome<T, R = ()> = Result<R, LoadError<T>>;

pub type Loaded<T, I> = Record<T, Vec<I>>;

/// The index, the slope or x, the intercept or y, and the payload.
pub type PlaneItem<T, V> = (u64, T, T, V);

/// The index, the rate, the key, the time and the payload.
pub type QueueItem<T, V> = (u64, T, T, T, V);

pub trait HasIndex {
    fn index(&self) -> u64;
}

impl<T, V> HasIndex for PlaneItem<T, V> {
    fn index(&self) -> u64 {
        self.0
    }
}

impl<T, V> HasIndex for QueueItem<T, V> {
    fn index(&self) -> u64 {
        self.0
    }
}

impl<T: Scalar, I: HasIndex> Loaded<T, I> {
    /// What holds for every kind.
    pub fn check(&self) -> Outcome<T> {
        let next_index = self.next_index;
        if self.now.is_some() != self.kind.has_clock() {
            return Err(LoadError::Field("now"));
        }
        if self.first_handle.is_some() != self.kind.has_handles() {
            return Err(LoadError::Field("first_handle"));
        }
        if next_index.saturating_add(self.first_handle.unwrap_or(0)) > MAX_COUNT {
            return Err(LoadError::CountTooHigh);
        }
        for item in &self.items {
            let index = item.index();
            if index >= next_index {
                return Err(LoadError::IndexTooHigh { index, next_index });
            }
        }
        Ok(())
    }

    pub fn time(&mut self) -> Outcome<T, T> {
        let now = self.now.take().ok_or(LoadError::Field("now"))?;
        if T::is_finite_scalar(&now) {
            Ok(now)
        } else {
            Err(LoadError::TimeNotFinite(now))
        }
    }

    /// For a collection with handles. It inserts in the saved order, which is then that of `iter`
    /// again.
    pub fn insert_each<C, V, E: SlotEngine>(
        self,
        mut collection: C,
        slot_map: fn(&mut C) -> &mut SlotMap<V, E>,
        insert: impl Fn(&mut C, I) -> Result<Handle, PushError<T, V>>,
    ) -> Outcome<T, C> {
        let first_serial = self.first_handle.unwrap_or(0);
        for item in self.items {
            let index = item.index();
            let slot_map = slot_map(&mut collection);
            slot_map.next_serial = first_serial + index;
            if slot_map.find(Handle(slot_map.next_serial)).is_some() {
                return Err(LoadError::IndexRepeated(index));
            }
            insert(&mut collection, item)
                .map_err(|error| LoadError::Refused(index, error.without_data()))?;
        }
        let slot_map = slot_map(&mut collection);
        slot_map.first_serial = first_serial;
        slot_map.next_serial = first_serial + self.next_index;
        Ok(collection)
    }
}

impl<T: Scalar, V> Loaded<T, PlaneItem<T, V>> {
    /// The oldest index, if the items are a window.
    pub fn window_start(&self) -> Outcome<T, u64> {
        let mut start = self.next_index;
        for item in self.items.iter().rev() {
            if item.index() + 1 != start {
                return Err(LoadError::IndexOutOfTurn(item.index()));
            }
            start -= 1;
        }
        Ok(start)
    }

    pub fn push_each(
        self,
        mut push: impl FnMut(PlaneItem<T, V>) -> Result<(), PushError<T, V>>,
    ) -> Outcome<T> {
        for item in self.items {
            let index = item.index();
            push(item).map_err(|error| LoadError::Refused(index, error.without_data()))?;
        }
        Ok(())
    }

    /// For a collection that keeps only its vertices. It settles ties by arrival, so the oldest
    /// goes first.
    pub fn push_by_age<C: Default>(
        mut self,
        next_index: fn(&mut C) -> &mut u64,
        push: impl Fn(&mut C, T, T, V) -> Result<(), PushError<T, V>>,
        len: fn(&C) -> usize,
    ) -> Outcome<T, C> {
        self.items.sort_unstable_by_key(|item| item.0);
        if let Some(pair) = self.items.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(LoadError::IndexRepeated(pair[0].0));
        }
        let mut collection = C::default();
        let count = self.items.len();
        let next = self.next_index;
        self.push_each(|(index, x, y, data)| {
            *next_index(&mut collection) = index;
            push(&mut collection, x, y, data)
        })?;
        *next_index(&mut collection) = next;
        match count - len(&collection) {
            0 => Ok(collection),
            covered => Err(LoadError::Covered(covered)),
        }
    }
}
