//! This crate's structures as contenders, through the public API.

use line_envelope::{LowerEnvelope, Scalar};
use num_traits::AsPrimitive;

use super::run::Contender;

impl<T: Scalar + AsPrimitive<i64>> Contender<T> for LowerEnvelope<T> {
    fn new(window: usize) -> Self {
        let mut envelope = Self::new();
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
