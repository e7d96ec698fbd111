//! This crate's structures as contenders, through the public API.

use line_envelope::{
    Decreasing, Handle, LowerEnvelope, MinKineticHeap, MinKineticTournament, MinLineContainer,
    MinParametricHeap, Order, Scalar,
};
use num_traits::AsPrimitive;

use super::run::{Contender, Grower};
use super::streams::START;
use crate::yardsticks::Arena;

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

impl Contender<i64> for MinKineticHeap<i64, (), Decreasing> {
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

macro_rules! growers {
    ($($collection:ty),*) => {$(
        impl Grower for $collection {
            #[inline(always)]
            fn push(&mut self, slope: i64, intercept: i64) {
                self.push(slope, intercept).unwrap();
            }

            #[inline(always)]
            fn query(&mut self, x: i64) -> i64 {
                self.value_at(x).unwrap()
            }

            #[inline(always)]
            fn sweep(&mut self, x: i64) -> i64 {
                self.seek_value(x).unwrap()
            }
        }
    )*};
}

growers!(LowerEnvelope<i64>, MinLineContainer<i64>);

/// A collection whose items go by handle, with the handle in each place.
pub struct Placed<C>(C, Vec<Option<Handle>>);

pub type Tournament = Placed<MinKineticTournament<i64>>;
pub type Parametric = Placed<MinParametricHeap<i64>>;

macro_rules! arena {
    ($arena:ty, $new:expr, |$items:ident, $x:ident| $least:expr) => {
        impl Arena for $arena {
            fn new(places: usize) -> Self {
                Self($new, vec![None; places])
            }

            #[inline(always)]
            fn set(&mut self, place: usize, slope: i64, intercept: i64) {
                match self.1[place] {
                    Some(handle) => self.0.update(handle, slope, intercept).unwrap(),
                    None => self.1[place] = Some(self.0.insert(slope, intercept, ()).unwrap()),
                }
            }

            #[inline(always)]
            fn clear(&mut self, place: usize) {
                self.1[place].take().map(|handle| self.0.remove(handle));
            }

            #[inline(always)]
            fn least_at(&mut self, $x: i64) -> i64 {
                let $items = &mut self.0;
                $least.unwrap()
            }
        }
    };
}

arena!(
    Tournament,
    MinKineticTournament::new(START),
    |items, time| items.advance(time).ok().and(items.peek_value())
);
arena!(Parametric, MinParametricHeap::new(), |items, x| items
    .value_at(x));
