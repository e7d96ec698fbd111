//! Which slot each handle names, and the payloads.

use alloc::vec::Vec;

/// Names one item of the tournament that issued it, and of that tournament's clones.
///
/// Once the item is gone the handle is stale for good: no later item answers to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Handle {
    /// Counts every insert, through `clear` too.
    pub(crate) serial: u64,
    /// The slot that the item had first.
    slot: u32,
}

#[derive(Clone)]
pub struct Tenant<V> {
    pub handle: Handle,
    pub data: V,
    /// Where its slot is in `slots`.
    place: u32,
}

#[derive(Clone)]
pub struct Roster<V> {
    /// By slot.
    tenants: Vec<Option<Tenant<V>>>,
    /// Every slot: the `len` that are taken, then the free ones.
    slots: Vec<u32>,
    len: usize,
    /// The items that `shrink` took out of their first slot, with the slot they have now. Sorted.
    moved: Vec<(Handle, u32)>,
    pub next_serial: u64,
}

impl<V> Roster<V> {
    pub const fn new() -> Self {
        Self { tenants: Vec::new(), slots: Vec::new(), len: 0, moved: Vec::new(), next_serial: 0 }
    }

    pub fn capacity(&self) -> usize {
        self.slots.len()
    }

    #[inline]
    pub fn taken(&self) -> &[u32] {
        &self.slots[..self.len]
    }

    #[inline]
    pub fn tenant(&self, slot: u32) -> &Tenant<V> {
        self.tenants[slot as usize].as_ref().expect("the slot is taken")
    }

    #[inline]
    pub fn find(&self, handle: Handle) -> Option<u32> {
        let holds = |&slot: &u32| matches!(self.tenants.get(slot as usize), Some(Some(tenant)) if tenant.handle == handle);
        Some(handle.slot).filter(holds).or_else(|| {
            let place = self.moved.binary_search_by_key(&handle, |moved| moved.0).ok()?;
            Some(self.moved[place].1).filter(holds)
        })
    }

    /// Takes a free slot, which must exist.
    #[inline]
    pub fn insert(&mut self, data: V) -> (u32, Handle) {
        let slot = self.slots[self.len];
        let handle = Handle { serial: self.next_serial, slot };
        self.tenants[slot as usize] = Some(Tenant { handle, data, place: self.len as u32 });
        self.len += 1;
        self.next_serial += 1;
        (slot, handle)
    }

    #[inline]
    pub fn remove(&mut self, slot: u32) -> V {
        let Tenant { data, place, .. } = self.tenants[slot as usize].take().expect("the slot is taken");
        self.len -= 1;
        if let Some(last) = &mut self.tenants[self.slots[self.len] as usize] {
            last.place = place;
        }
        self.slots.swap(place as usize, self.len);
        data
    }

    pub fn grow(&mut self, capacity: usize) {
        self.slots.extend(self.capacity() as u32..capacity as u32);
        self.tenants.resize_with(capacity, || None);
    }

    /// Packs the items into the first slots, in the order of `taken`.
    pub fn shrink(&mut self, capacity: usize) {
        let mut packed = Self { len: self.len, next_serial: self.next_serial, ..Self::new() };
        packed.grow(capacity);
        for (slot, &old) in (0..).zip(&self.slots[..self.len]) {
            let tenant = self.tenants[old as usize].take();
            packed.moved.extend(
                tenant
                    .as_ref()
                    .filter(|tenant| tenant.handle.slot != slot)
                    .map(|tenant| (tenant.handle, slot)),
            );
            packed.tenants[slot as usize] = tenant;
        }
        packed.moved.sort_unstable();
        *self = packed;
    }
}
