//! Items that come and go in any order: their handles and payloads, and the slots that an engine
//! keeps them in.

use alloc::vec::Vec;

use super::serials::SerialIndex;
use super::{ItemKind, MAX_LEN, PushError, Refusal, UpdateError, capacity_for, drop_all};
use crate::plane::Point;
use crate::scalar::Scalar;

/// Names one item of the collection that issued it, and of copies made while the item was in it.
///
/// Once the item is gone the handle is stale for good: no later item of that collection answers to
/// it. In any other collection, or in a copy made before it was issued, it can name another item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(transparent)
)]
pub struct Handle(
    /// The item's *serial*, which counts every insert, through `clear` too.
    pub(crate) u64,
);

/// An engine that keeps one item and its serial in each taken slot. A lower serial is an older
/// item.
pub trait SlotEngine {
    type Item: Clone;

    fn item_in(&self, slot: u32) -> &Self::Item;

    fn serial_in(&self, slot: u32) -> u64;

    /// Puts an item in a free slot.
    fn fill(&mut self, slot: u32, item: Self::Item, serial: u64);

    /// Puts another item in a taken slot.
    fn refill(&mut self, slot: u32, item: Self::Item);

    fn vacate(&mut self, slot: u32) -> Self::Item;

    fn vacate_all(&mut self, taken: &[u32]);

    /// Changes the number of slots. `moves` takes every item from one slot to another, and when the
    /// number grows, to the same.
    fn resize_slots(&mut self, capacity: usize, moves: impl Iterator<Item = (u32, u32)> + Clone);
}

#[derive(Clone)]
struct Payload<V> {
    data: V,
    /// Where its slot is in `slots`.
    place: u32,
}

#[derive(Clone)]
pub struct Roster<V, E> {
    pub engine: E,
    /// By slot.
    payloads: Vec<Option<Payload<V>>>,
    serials: SerialIndex,
    /// Every slot: the `len` that are taken, then the free ones.
    slots: Vec<u32>,
    len: usize,
    /// The serial of index 0.
    pub first_serial: u64,
    pub next_serial: u64,
}

impl<V, E: SlotEngine> Roster<V, E> {
    pub fn new(engine: E) -> Self {
        let (payloads, serials, slots) = (Vec::new(), SerialIndex::with_slots(0), Vec::new());
        Self {
            engine,
            payloads,
            serials,
            slots,
            len: 0,
            first_serial: 0,
            next_serial: 0,
        }
    }

    pub fn capacity(&self) -> usize {
        self.slots.len()
    }

    #[inline]
    pub fn taken(&self) -> &[u32] {
        &self.slots[..self.len]
    }

    #[inline]
    pub fn find(&self, handle: Handle) -> Option<u32> {
        self.serials
            .find(handle.0, |slot| self.engine.serial_in(slot))
    }

    #[inline]
    pub fn handle(&self, slot: u32) -> Handle {
        Handle(self.engine.serial_in(slot))
    }

    #[inline]
    pub fn index_in(&self, slot: u32) -> u64 {
        self.engine.serial_in(slot) - self.first_serial
    }

    #[inline]
    pub fn data_in(&self, slot: u32) -> &V {
        &self.payloads[slot as usize]
            .as_ref()
            .expect("the slot is taken")
            .data
    }

    pub fn data_mut(&mut self, handle: Handle) -> Option<&mut V> {
        let slot = self.find(handle)?;
        Some(&mut self.payloads[slot as usize].as_mut()?.data)
    }

    #[inline]
    pub fn insert<T>(&mut self, item: E::Item, data: V) -> Result<Handle, PushError<T, V>> {
        self.insert_by(data, |engine, slot, serial| engine.fill(slot, item, serial))
    }

    /// `fill` gives the engine its item, in this slot and with this serial.
    #[inline]
    fn insert_by<T>(
        &mut self,
        data: V,
        fill: impl FnOnce(&mut E, u32, u64),
    ) -> Result<Handle, PushError<T, V>> {
        if self.len == self.capacity() {
            if self.len == MAX_LEN {
                return Err(PushError {
                    refusal: Refusal::Full,
                    data,
                });
            }
            self.reserve(1);
        }
        let (slot, serial) = (self.slots[self.len], self.next_serial);
        self.payloads[slot as usize] = Some(Payload {
            data,
            place: self.len as u32,
        });
        self.serials.insert(serial, slot);
        self.len += 1;
        self.next_serial += 1;
        fill(&mut self.engine, slot, serial);
        Ok(Handle(serial))
    }

    /// Fills an empty roster: it will `store` each point in its slot, and then `build` the engine
    /// from the slots. After a panic the roster must be dropped.
    #[track_caller]
    pub fn fill_at_once<T: Scalar>(
        &mut self,
        kind: ItemKind,
        items: impl Iterator<Item = (Point<T>, V)>,
        store: impl Fn(&mut E, u32, Point<T>, u64),
        build: impl Fn(&mut E, &[u32]),
    ) {
        self.reserve(items.size_hint().0);
        for (Point { x, y }, data) in items {
            let stored = kind.accept(x, y, data).and_then(|(point, data)| {
                self.insert_by(data, |engine, slot, serial| {
                    store(engine, slot, point, serial)
                })
            });
            if let Err(error) = stored {
                panic!("{error}");
            }
        }
        build(&mut self.engine, &self.slots[..self.len]);
    }

    /// A stale handle is blamed before a bad item.
    #[inline]
    pub fn update<T>(
        &mut self,
        handle: Handle,
        item: Result<E::Item, UpdateError<T>>,
    ) -> Result<(), UpdateError<T>> {
        let slot = self.find(handle).ok_or(UpdateError::StaleHandle)?;
        self.engine.refill(slot, item?);
        Ok(())
    }

    /// The last of `taken` moves into the slot's place there.
    #[inline]
    pub fn remove(&mut self, slot: u32) -> (E::Item, V) {
        let Payload { data, place } = self.payloads[slot as usize]
            .take()
            .expect("the slot is taken");
        self.len -= 1;
        if let Some(last) = &mut self.payloads[self.slots[self.len] as usize] {
            last.place = place;
        }
        self.slots.swap(place as usize, self.len);
        self.serials.remove(self.engine.serial_in(slot), slot);
        (self.engine.vacate(slot), data)
    }

    pub fn clear(&mut self) {
        let taken = &self.slots[..self.len];
        taken
            .iter()
            .for_each(|&slot| self.serials.remove(self.engine.serial_in(slot), slot));
        self.engine.vacate_all(taken);
        (self.len, self.first_serial) = (0, self.next_serial);
        drop_all(
            taken
                .iter()
                .map(|&slot| self.payloads[slot as usize].take()),
        );
    }

    /// In the order of `taken`.
    pub fn into_items(mut self) -> Vec<(E::Item, V)> {
        let mut payload = |slot: u32| {
            self.payloads[slot as usize]
                .take()
                .expect("the slot is taken")
                .data
        };
        self.slots[..self.len]
            .iter()
            .map(|&slot| (self.engine.item_in(slot).clone(), payload(slot)))
            .collect()
    }

    #[cold]
    #[track_caller]
    pub fn reserve(&mut self, additional: usize) {
        let capacity = capacity_for(self.len, additional);
        if capacity > self.capacity() {
            self.engine.resize_slots(
                capacity,
                self.slots[..self.len].iter().map(|&slot| (slot, slot)),
            );
            self.slots.extend(self.capacity() as u32..capacity as u32);
            self.payloads.resize_with(capacity, || None);
            self.reindex();
        }
    }

    pub fn shrink_to_fit(&mut self) {
        let capacity = capacity_for(self.len, 0);
        if capacity < self.capacity() {
            let taken = &self.slots[..self.len];
            self.engine
                .resize_slots(capacity, taken.iter().copied().zip(0..));
            let mut payloads = Vec::with_capacity(capacity);
            payloads.extend(
                taken
                    .iter()
                    .map(|&slot| self.payloads[slot as usize].take()),
            );
            payloads.resize_with(capacity, || None);
            (self.payloads, self.slots) = (payloads, (0..capacity as u32).collect());
            self.reindex();
        }
    }

    fn reindex(&mut self) {
        self.serials = SerialIndex::with_slots(self.capacity());
        self.slots[..self.len]
            .iter()
            .for_each(|&slot| self.serials.insert(self.engine.serial_in(slot), slot));
    }
}
