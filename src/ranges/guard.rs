//! Refuses an update that would overflow a key, and no other.
//!
//! It keeps bounds on all the keys and rates, which every update widens. While the bounds fit the
//! type, so do the keys. When they do not, it reads the keys of the range, and once that has cost
//! as much as reading them all, it makes the bounds tight again.

use core::ops::Range;

use super::RangeError;
use crate::engine::ranges::{RangeTree, Rule};
use crate::plane::Point;
use crate::scalar::Scalar;

#[derive(Clone)]
pub struct OverflowGuard<T> {
    /// The least and the greatest.
    keys: [T; 2],
    rates: [T; 2],
    /// How many positions have been read since the bounds were tight.
    reads: usize,
}

/// What multiplies the step of an update.
#[derive(Clone, Copy, PartialEq)]
pub enum Factor {
    One,
    Rate,
}

#[inline]
fn widen_bounds<T: Scalar>([least, greatest]: &mut [T; 2], value: &T) {
    *least = if *value < *least { value } else { &*least }.clone();
    *greatest = if *value > *greatest {
        value
    } else {
        &*greatest
    }
    .clone();
}

impl<T: Scalar> OverflowGuard<T> {
    pub fn of<M: Clone, R: Rule<T, M>>(tree: &RangeTree<T, M, R>) -> Self {
        let mut guard = Self {
            keys: [T::zero(), T::zero()],
            rates: [T::zero(), T::zero()],
            reads: 0,
        };
        if T::IS_INTEGER {
            tree.for_each_item(&(0..tree.len()), |_, point| guard.include(&point));
        }
        guard
    }

    #[inline]
    pub fn include(&mut self, point: &Point<T>) {
        if T::IS_INTEGER {
            widen_bounds(&mut self.rates, &point.x);
            widen_bounds(&mut self.keys, &point.y);
        }
    }

    /// Whether each key in the range can gain `factor * step`. If so, the bounds hold after that.
    #[inline]
    pub fn admit<M: Clone, R: Rule<T, M>>(
        &mut self,
        tree: &RangeTree<T, M, R>,
        range: &Range<usize>,
        factor: Factor,
        step: &T,
    ) -> Result<(), RangeError<T>> {
        if !T::IS_INTEGER {
            return Ok(());
        }
        let factors = if factor == Factor::One {
            [T::one(), T::one()]
        } else {
            self.rates.clone()
        };
        let mut keys = self.keys.clone();
        let mut widens = |factor| {
            self.keys.iter().all(|key| {
                T::checked_affine(factor, step, key)
                    .map(|new| widen_bounds(&mut keys, &new))
                    .is_some()
            })
        };
        if widens(&factors[0]) && widens(&factors[1]) {
            self.keys = keys;
            return Ok(());
        }
        self.read_keys(tree, range, factor, step)
    }

    #[cold]
    fn read_keys<M: Clone, R: Rule<T, M>>(
        &mut self,
        tree: &RangeTree<T, M, R>,
        range: &Range<usize>,
        factor: Factor,
        step: &T,
    ) -> Result<(), RangeError<T>> {
        self.reads += range.len();
        if self.reads >= tree.len() {
            *self = Self::of(tree);
        }
        let mut fault = None;
        tree.for_each_item(
            range,
            |position, Point { x: rate, y: key }| match T::checked_affine(
                &if factor == Factor::One {
                    T::one()
                } else {
                    rate
                },
                step,
                &key,
            ) {
                Some(new) => widen_bounds(&mut self.keys, &new),
                None => fault = fault.or(Some(position)),
            },
        );
        fault.map_or(Ok(()), |position| Err(RangeError::Overflow { position }))
    }
}
