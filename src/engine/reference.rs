//! Any engine's chain against one built from nothing, in exact arithmetic.

use std::vec::Vec;

use super::{Chain, Ranked};
use crate::plane::{Direction, Point};
use crate::support::fraction::Fraction;
use crate::support::number::Number;

/// A point's index, and its exact value, mirrored for an upper chain.
pub type Known = (Point<Fraction>, u64);

pub fn known<S: Direction, T: Number>(point: &Point<T>, index: u64) -> Known {
    let sign = Fraction::whole(if S::REVERSED { -1 } else { 1 });
    (Point::new(point.x.exact(), &point.y.exact() * &sign), index)
}

/// The strict corners of the lower chain.
pub fn exact_corners(mut points: Vec<Known>) -> Vec<Known> {
    points.sort();
    points.dedup_by(|later, earlier| later.0.x == earlier.0.x);
    let mut stack: Vec<Known> = Vec::new();
    for next in points {
        let is_covered = |a: &Point<Fraction>, b: &Point<Fraction>| {
            &(&b.x - &a.x) * &(&next.0.y - &a.y) <= &(&b.y - &a.y) * &(&next.0.x - &a.x)
        };
        while matches!(&stack[..], [.., a, b] if is_covered(&a.0, &b.0)) {
            stack.pop();
        }
        stack.push(next);
    }
    stack
}

/// Checks every step and every search. Returns the places in order.
pub fn check_chain<'a, T: Number, V: 'a, C: Chain<'a, T, V>>(
    chain: C,
    corners: &[Known],
) -> Vec<C::Place> {
    assert_eq!(chain.is_empty(), corners.is_empty());
    let first = (!chain.is_empty()).then(|| chain.search(|_, _| false));
    let places: Vec<_> = core::iter::successors(first, |&place| chain.next(place))
        .take(corners.len() + 1)
        .collect();
    assert!(
        places
            .iter()
            .map(|&place| chain.index(place))
            .eq(corners.iter().map(|corner| corner.1))
    );
    for (rank, &place) in places.iter().enumerate() {
        let previous = chain.previous(place).map(|previous| chain.index(previous));
        assert_eq!(previous, rank.checked_sub(1).map(|rank| corners[rank].1));
        assert_eq!(
            chain.index(chain.search(|from, _| from.x < chain.point(place).x)),
            corners[rank].1
        );
    }
    places
}

pub fn check_ranks<'a, T: Number, V: 'a, C: Ranked<'a, T, V>>(chain: C, places: &[C::Place]) {
    assert_eq!(chain.len(), places.len());
    for (rank, &place) in places.iter().enumerate() {
        assert_eq!(
            (chain.rank(place), chain.index(chain.place(rank))),
            (rank, chain.index(place))
        );
    }
}

/// The index that `support` must find.
pub fn exact_support<S: Direction, T: Number>(corners: &[Known], x: &T) -> Option<u64> {
    let x = &x.exact() * &Fraction::whole(if S::REVERSED { -1 } else { 1 });
    corners
        .iter()
        .map(|(point, index)| (&(&point.x * &x) + &point.y, *index))
        .min()
        .map(|best| best.1)
}
