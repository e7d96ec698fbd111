//! The queries that take one search, and so suit any chain.

use super::{Apex, Piece};
use crate::collection::{Entry, QueryError};
use crate::engine::Chain;
use crate::plane::{Crossing, Direction, Point, beats_at};
use crate::scalar::{Scalar, assert_finite};

pub trait LineQueries<'a, T: Scalar + 'a, V: 'a>: Chain<'a, T, V> {
    /// Whether later vertices are pieces farther to the right.
    const RIGHTWARD: bool = Self::Side::REVERSED != Self::Order::REVERSED;

    #[inline]
    fn entry(self, place: Self::Place) -> Entry<'a, T, V> {
        Entry {
            line: self.point(place).dual(),
            index: self.index(place),
            data: self.data(place),
        }
    }

    #[inline]
    #[track_caller]
    fn value(self, place: Self::Place, x: T) -> T {
        self.point(place).dual().at(x)
    }

    #[inline]
    fn left_of(self, place: Self::Place) -> Option<Self::Place> {
        if Self::RIGHTWARD {
            self.previous(place)
        } else {
            self.next(place)
        }
    }

    #[inline]
    fn right_of(self, place: Self::Place) -> Option<Self::Place> {
        if Self::RIGHTWARD {
            self.next(place)
        } else {
            self.previous(place)
        }
    }

    /// A search over the pieces from the left, by `passes(left, right)`.
    #[inline]
    fn search_rightward(self, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> Self::Place {
        self.search(|from, to| {
            if Self::RIGHTWARD {
                passes(from, to)
            } else {
                !passes(to, from)
            }
        })
    }

    /// The best line at `x`, unless there is none.
    #[inline(always)]
    #[track_caller]
    fn best(self, x: &T) -> Option<Self::Place> {
        assert_finite("x", x);
        if self.is_empty() {
            None
        } else {
            Some(self.support(x))
        }
    }

    #[inline]
    #[track_caller]
    fn best_at(self, x: &T) -> Option<Entry<'a, T, V>> {
        Some(self.entry(self.best(x)?))
    }

    #[inline(always)]
    #[track_caller]
    fn value_at(self, x: T) -> Option<T> {
        Some(self.value(self.best(&x)?, x))
    }

    #[inline]
    fn try_value_at(self, x: T) -> Result<T, QueryError> {
        if !T::is_finite_scalar(&x) {
            return Err(QueryError::NotFinite);
        }
        let place = self.best(&x).ok_or(QueryError::Empty)?;
        self.point(place)
            .dual()
            .checked_at(x)
            .ok_or(QueryError::Overflow)
    }

    fn crossing(self, a: Self::Place, b: Self::Place) -> Crossing<T> {
        Crossing::new(self.point(a), self.point(b))
    }

    fn piece(self, place: Self::Place) -> Piece<'a, T, V> {
        Piece {
            entry: self.entry(place),
            start: self.left_of(place).map(|left| self.crossing(left, place)),
            end: self
                .right_of(place)
                .map(|right| self.crossing(place, right)),
        }
    }

    #[track_caller]
    fn piece_at(self, x: &T) -> Option<Piece<'a, T, V>> {
        assert_finite("x", x);
        if self.is_empty() {
            return None;
        }
        let has_ended =
            |left: &Point<T>, right: &Point<T>| !beats_at::<Self::Side, T>(left, right, x);
        Some(self.piece(self.search_rightward(has_ended)))
    }

    fn apex(self) -> Option<Apex<'a, T, V>> {
        if self.is_empty() {
            return None;
        }
        // A lower envelope climbs toward its apex where the slope is positive.
        let climbs = |line: &Point<T>| Self::Side::precedes(&T::zero(), &line.x);
        let right = self.search_rightward(|left, _| climbs(left));
        if climbs(self.point(right)) {
            return Some(Apex::UnboundedRight);
        }
        if self.point(right).x.is_zero() {
            return Some(Apex::Flat(self.piece(right)));
        }
        let Some(left) = self.left_of(right) else {
            return Some(Apex::UnboundedLeft);
        };
        Some(Apex::Corner {
            at: self.crossing(left, right),
            left: self.entry(left),
            right: self.entry(right),
        })
    }
}

impl<'a, T: Scalar + 'a, V: 'a, C: Chain<'a, T, V>> LineQueries<'a, T, V> for C {}
