//! Items that come and go in any order: their handles and payloads, and the slots that an engine
//! keeps them in.

use alloc::vec::Vec;

use super::serials::SerialIndex;
use super::{
    Indexed, ItemKind, MAX_LEN, PushError, Refusal, UpdateError, add_each, capacity_for, drop_all,
};
use crate::plane::Point;
use crate::scalar::Scalar;

/// Names one item of a collection, so that you can change or remove it later.
///
/// Once the item has left, the handle is *stale* for good, and never names a later item. It also
/// works in a clone that was made while the item was there. Do not use it in any other collection:
/// there it can name a different item, with no error.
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
pub struct SlotMap<V, E> {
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

impl<V, E: SlotEngine> SlotMap<V, E> {
    pub fn new(engine: E) -> Self {
        Self {
            engine,
            payloads: Vec::new(),
            serials: SerialIndex::with_slots(0),
            slots: Vec::new(),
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

    pub fn handle_at_index(&self, index: u64) -> Option<Handle> {
        let handle = Handle(self.first_serial.checked_add(index)?);
        self.find(handle)?;
        Some(handle)
    }

    /// In the order of `taken`.
    pub fn handles(&self) -> Indexed<&Self, Handle> {
        Indexed::new(self, 0..self.len, |map, place, _| {
            map.handle(map.slots[place])
        })
    }

    #[inline]
    pub fn index_in(&self, slot: u32) -> u64 {
        self.engine.serial_in(slot) - self.first_serial
    }

    #[inline]
    pub fn data_in(&self, slot: u32) -> &V {
        let payload = self.payloads[slot as usize].as_ref();
        &payload.expect("the slot is taken").data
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
                return Err(Refusal::Full.with_payload(data));
            }
            self.reserve(1);
        }
        let slot = self.slots[self.len];
        let serial = self.next_serial;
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

    /// Fills an empty slot map: it will `store` each point in its slot, and then `build` the engine
    /// from the slots. After a panic the slot map must be dropped.
    #[track_caller]
    pub fn fill_at_once<T: Scalar>(
        &mut self,
        kind: ItemKind,
        items: impl Iterator<Item = (Point<T>, V)>,
        store: impl Fn(&mut E, u32, Point<T>, u64),
        build: impl Fn(&mut E, &[u32]),
    ) {
        debug_assert!(self.len == 0);
        self.reserve(items.size_hint().0);
        add_each(items, |(Point { x, y }, data)| {
            let (point, data) = kind.accept(x, y, data)?;
            self.insert_by(data, |engine, slot, serial| {
                store(engine, slot, point, serial)
            })
        });
        build(&mut self.engine, &self.slots[..self.len]);
    }

    /// An update calls this first, so that a stale handle is blamed before a bad item.
    #[inline]
    pub fn slot_to_update<T>(&self, handle: Handle) -> Result<u32, UpdateError<T>> {
        self.find(handle).ok_or(UpdateError::StaleHandle)
    }

    #[inline]
    pub fn update(&mut self, slot: u32, item: E::Item) {
        debug_assert!(self.payloads[slot as usize].is_some());
        self.engine.refill(slot, item);
    }

    /// The last of `taken` moves into the slot's place there.
    #[inline]
    pub fn remove(&mut self, slot: u32) -> (E::Item, V) {
        let Payload { data, place } = self.take_payload(slot);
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
        for &slot in taken {
            self.serials.remove(self.engine.serial_in(slot), slot);
        }
        self.engine.vacate_all(taken);
        self.len = 0;
        self.first_serial = self.next_serial;
        // The payloads go last, since a drop can panic.
        let payloads = taken
            .iter()
            .map(|&slot| self.payloads[slot as usize].take());
        drop_all(payloads);
    }

    /// In the order of `taken`.
    pub fn into_items(mut self) -> Vec<(E::Item, V)> {
        let mut items = Vec::with_capacity(self.len);
        for place in 0..self.len {
            let slot = self.slots[place];
            let item = self.engine.item_in(slot).clone();
            items.push((item, self.take_payload(slot).data));
        }
        items
    }

    #[inline]
    fn take_payload(&mut self, slot: u32) -> Payload<V> {
        self.payloads[slot as usize]
            .take()
            .expect("the slot is taken")
    }

    #[cold]
    #[track_caller]
    pub fn reserve(&mut self, additional: usize) {
        let capacity = capacity_for(self.len, additional);
        if capacity > self.capacity() {
            let stays = self.slots[..self.len].iter().map(|&slot| (slot, slot));
            self.engine.resize_slots(capacity, stays);
            self.slots.extend(self.capacity() as u32..capacity as u32);
            self.payloads.resize_with(capacity, || None);
            self.reindex();
        }
    }

    pub fn shrink_to_fit(&mut self) {
        let capacity = capacity_for(self.len, 0);
        if capacity >= self.capacity() {
            return;
        }
        // Each item moves to the slot whose number is its place in `taken`.
        let taken = &self.slots[..self.len];
        self.engine
            .resize_slots(capacity, taken.iter().copied().zip(0..));
        let mut payloads = Vec::with_capacity(capacity);
        for &slot in taken {
            payloads.push(self.payloads[slot as usize].take());
        }
        payloads.resize_with(capacity, || None);
        self.payloads = payloads;
        self.slots = (0..capacity as u32).collect();
        self.reindex();
    }

    fn reindex(&mut self) {
        self.serials = SerialIndex::with_slots(self.capacity());
        for &slot in &self.slots[..self.len] {
            self.serials.insert(self.engine.serial_in(slot), slot);
        }
    }
}
