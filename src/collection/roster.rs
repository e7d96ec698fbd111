//! Items that come and go in any order: their handles and payloads, and the slots that an engine
//! keeps their points in.

use alloc::vec::Vec;

use super::serials::SerialIndex;
use crate::collection::{Entry, Item, MAX_LEN, PushError, Refusal, UpdateError, capacity_for};
use crate::plane::{Line, Point};
use crate::scalar::Scalar;

/// Names one item of the collection that issued it, and of copies made while the item was in it.
///
/// Once the item is gone the handle is stale for good: no later item of that collection answers to
/// it. In any other collection, or in a copy made before it was issued, it can name another item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(transparent))]
pub struct Handle(
    /// The item's *serial*, which counts every insert, through `clear` too.
    pub(crate) u64,
);

/// An engine that keeps one point in each taken slot.
pub trait Seating {
    type Number;

    fn point(&self, slot: u32) -> &Point<Self::Number>;

    /// Puts a point in a free slot. A lower serial is an older point.
    fn fill(&mut self, slot: u32, point: Point<Self::Number>, serial: u64);

    /// Puts another point in a taken slot.
    fn reseat(&mut self, slot: u32, point: Point<Self::Number>, serial: u64);

    fn vacate(&mut self, slot: u32);

    fn vacate_all(&mut self, taken: &[u32]);

    /// Adds free slots.
    fn grow(&mut self, capacity: usize, taken: &[u32]);

    /// Has fewer slots from now on, with the points of `taken` in the first of them.
    fn pack(&mut self, capacity: usize, taken: &[u32]);
}

#[derive(Clone)]
struct Tenant<V> {
    data: V,
    /// Where its slot is in `slots`.
    place: u32,
}

#[derive(Clone)]
pub struct Roster<V, E> {
    pub engine: E,
    /// By slot.
    tenants: Vec<Option<Tenant<V>>>,
    serials: SerialIndex,
    /// Every slot: the `len` that are taken, then the free ones.
    slots: Vec<u32>,
    len: usize,
    /// The serial of index 0.
    pub first_serial: u64,
    pub next_serial: u64,
}

impl<T: Scalar, V, E: Seating<Number = T>> Roster<V, E> {
    pub fn new(engine: E) -> Self {
        let (tenants, serials, slots) = (Vec::new(), SerialIndex::default(), Vec::new());
        Self { engine, tenants, serials, slots, len: 0, first_serial: 0, next_serial: 0 }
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
        self.serials.find(handle.0)
    }

    #[inline]
    pub fn handle(&self, slot: u32) -> Handle {
        Handle(self.serials.of(slot))
    }

    #[inline]
    pub fn index_in(&self, slot: u32) -> u64 {
        self.serials.of(slot) - self.first_serial
    }

    #[inline]
    pub fn data_in(&self, slot: u32) -> &V {
        &self.tenants[slot as usize].as_ref().expect("the slot is taken").data
    }

    pub fn data_mut(&mut self, handle: Handle) -> Option<&mut V> {
        let slot = self.find(handle)?;
        Some(&mut self.tenants[slot as usize].as_mut()?.data)
    }

    pub fn entry_in(&self, slot: u32) -> Entry<'_, T, V> {
        Entry { line: self.engine.point(slot).dual(), index: self.index_in(slot), data: self.data_in(slot) }
    }

    #[inline]
    pub fn insert(&mut self, point: Point<T>, data: V) -> Result<Handle, PushError<T, V>> {
        if !point.is_finite() {
            return Err(PushError { refusal: Refusal::NotFinite(Item::Line, point), data });
        }
        if self.len == self.capacity() {
            if self.len == MAX_LEN {
                return Err(PushError { refusal: Refusal::Full, data });
            }
            self.reserve(1);
        }
        let (slot, serial) = (self.slots[self.len], self.next_serial);
        self.tenants[slot as usize] = Some(Tenant { data, place: self.len as u32 });
        self.serials.insert(serial, slot);
        self.len += 1;
        self.next_serial += 1;
        self.engine.fill(slot, point, serial);
        Ok(Handle(serial))
    }

    #[inline]
    pub fn update(&mut self, handle: Handle, point: Point<T>) -> Result<(), UpdateError<T>> {
        let slot = self.find(handle).ok_or(UpdateError::StaleHandle)?;
        if !point.is_finite() {
            return Err(UpdateError::NotFinite(point.dual()));
        }
        self.engine.reseat(slot, point, handle.0);
        Ok(())
    }

    /// The last of `taken` moves into the slot's place there.
    #[inline]
    pub fn remove(&mut self, slot: u32) -> (Line<T>, V) {
        let Tenant { data, place } = self.tenants[slot as usize].take().expect("the slot is taken");
        self.len -= 1;
        if let Some(last) = &mut self.tenants[self.slots[self.len] as usize] {
            last.place = place;
        }
        self.slots.swap(place as usize, self.len);
        self.serials.remove(slot);
        let line = self.engine.point(slot).dual();
        self.engine.vacate(slot);
        (line, data)
    }

    pub fn clear(&mut self) {
        let taken = &self.slots[..self.len];
        self.engine.vacate_all(taken);
        taken.iter().for_each(|&slot| self.serials.remove(slot));
        (self.len, self.first_serial) = (0, self.next_serial);
        taken.iter().for_each(|&slot| self.tenants[slot as usize] = None);
    }

    #[cold]
    #[track_caller]
    pub fn reserve(&mut self, additional: usize) {
        let capacity = capacity_for(self.len, additional);
        if capacity > self.capacity() {
            let taken = &self.slots[..self.len];
            self.engine.grow(capacity, taken);
            self.serials = self.serials.redrawn(capacity, taken.iter().map(|&slot| (slot, slot)));
            self.slots.extend(self.capacity() as u32..capacity as u32);
            self.tenants.resize_with(capacity, || None);
        }
    }

    pub fn shrink_to_fit(&mut self) {
        let capacity = capacity_for(self.len, 0);
        if capacity < self.capacity() {
            let taken = &self.slots[..self.len];
            self.engine.pack(capacity, taken);
            self.serials = self.serials.redrawn(capacity, taken.iter().copied().zip(0..));
            let mut tenants = Vec::with_capacity(capacity);
            tenants.extend(taken.iter().map(|&slot| self.tenants[slot as usize].take()));
            tenants.resize_with(capacity, || None);
            (self.tenants, self.slots) = (tenants, (0..capacity as u32).collect());
        }
    }
}
