//! This crate's structures as contenders, through the public API.

use line_envelope::{Decreasing, KineticMinHeap, LowerEnvelope, Order, Scalar};
use num_traits::AsPrimitive;

use super::run::Contender;
use super::workload::START;

impl<T: Scalar + AsPrimitive<i64>, O: Order> Contender<T> for LowerEnvelope<T, (), O> {
    fn new(window: usize) -> Self {
        let mut envelope = Self::default();
        envelope.reserve(window + 1);
        envelope
    }

    #[inline(always)]
    fn push(&mut self, slope: T, intercept: T) {
        self.push(slope, intercept).unwrap();
    }

    #[inline(always)]
    fn pop(&mut self) {
        self.pop_oldest();
    }

    #[inline(always)]
    fn sweep(&mut self, x: T) -> i64 {
        self.seek_value(x).unwrap().as_()
    }

    #[inline(always)]
    fn query(&mut self, x: T) -> i64 {
        self.value_at(x).unwrap().as_()
    }
}

impl Contender<i64> for KineticMinHeap<i64, (), Decreasing> {
    fn new(window: usize) -> Self {
        let mut heap = Self::decreasing(START);
        heap.reserve(window + 1);
        heap
    }

    #[inline(always)]
    fn push(&mut self, slope: i64, intercept: i64) {
        self.push(slope, intercept).unwrap();
    }

    #[inline(always)]
    fn pop(&mut self) {
        self.pop_oldest();
    }

    #[inline(always)]
    fn query(&mut self, time: i64) -> i64 {
        self.advance(time).unwrap();
        self.peek_value().unwrap()
    }
}
