//! The live points and their payloads, oldest first, with the chains that follow them.

use alloc::collections::VecDeque;
use core::ops::Range;

use crate::chain::{Follower, Ring};
use crate::direction::Order;
use crate::error::{Item, PushError, Refusal};
use crate::geometry::Point;
use crate::limit::{MAX_LEN, capacity_for};
use crate::scalar::Scalar;

#[derive(Clone)]
pub struct Window<T, V, C> {
    /// By index.
    points: Ring<Point<T>>,
    payloads: VecDeque<V>,
    /// The first live index.
    oldest: u64,
    /// Of the newest point, if there is one.
    newest_x: T,
    pub chains: C,
}

impl<T: Scalar, V, C: Follower<T>> Window<T, V, C> {
    pub fn new(chains: C) -> Self {
        Self { points: Ring::new(), payloads: VecDeque::new(), oldest: 0, newest_x: T::zero(), chains }
    }

    #[cfg(test)]
    pub fn skipping_to(self, oldest: u64) -> Self {
        Self { oldest, ..self }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.payloads.len()
    }

    /// The live indices.
    #[inline]
    pub fn live(&self) -> Range<u64> {
        self.oldest..self.oldest + self.len() as u64
    }

    #[inline]
    pub fn payload(&self, index: u64) -> &V {
        &self.payloads[(index - self.oldest) as usize]
    }

    /// Each point with its index and payload.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (&Point<T>, u64, &V)> + ExactSizeIterator + Clone {
        self.payloads.iter().enumerate().map(|(offset, data)| {
            let index = self.oldest + offset as u64;
            (&self.points[index], index, data)
        })
    }

    #[inline(always)]
    pub fn push<O: Order>(&mut self, item: Item, point: Point<T>, data: V) -> Result<(), PushError<T, V>> {
        if !point.is_finite() {
            return Err(PushError { refusal: Refusal::NotFinite(item, point), data });
        }
        let (len, index) = (self.len(), self.live().end);
        let shares_x = !O::precedes(&self.newest_x, &point.x) && len > 0;
        if shares_x && self.newest_x != point.x {
            let refusal = Refusal::OutOfOrder { item, new: point.x, newest: self.newest_x.clone() };
            return Err(PushError { refusal, data });
        }
        if len >= self.points.capacity() {
            if len == MAX_LEN {
                return Err(PushError { refusal: Refusal::Full, data });
            }
            self.reserve(1);
        }
        self.payloads.push_back(data);
        self.newest_x = point.x.clone();
        self.points[index] = point.clone();
        self.chains.push(point, index, shares_x);
        Ok(())
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<(Point<T>, V)> {
        // Payloads of no size are all alike, and the back is the cheaper end to take from.
        let data = if size_of::<V>() == 0 { self.payloads.pop_back() } else { self.payloads.pop_front() }?;
        let point = self.points[self.oldest].clone();
        self.oldest += 1;
        self.chains.pop(&self.points, self.live());
        Some((point, data))
    }

    pub fn clear(&mut self) {
        self.chains.clear();
        self.oldest = 0;
        self.payloads.clear();
    }

    #[cold]
    #[track_caller]
    pub fn reserve(&mut self, additional: usize) {
        let capacity = capacity_for(self.len(), additional);
        if capacity > self.points.capacity() {
            self.resize(capacity);
        }
    }

    pub fn shrink_to_fit(&mut self) {
        self.resize(capacity_for(self.len(), 0));
    }

    /// Everything grows together, so that a window of steady length never allocates.
    fn resize(&mut self, capacity: usize) {
        self.payloads.reserve_exact(capacity - self.len());
        self.payloads.shrink_to(capacity);
        self.points.resize(capacity, self.live(), Point::origin());
        self.chains.resize(capacity, self.oldest);
    }
}
