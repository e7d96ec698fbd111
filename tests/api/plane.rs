//! Plane geometry by brute force in exact arithmetic.

use std::cmp::Ordering;

use line_envelope::Point;

use crate::support::fraction::Fraction;
use crate::support::number::Number;

pub type Spot = Point<Fraction>;

pub fn exact<T: Number>(point: &Point<T>) -> Spot {
    Point::new(point.x.exact(), point.y.exact())
}

/// `Greater` if `c` is left of the line from `a` to `b`.
pub fn side(a: &Spot, b: &Spot, c: &Spot) -> Ordering {
    (&(&b.x - &a.x) * &(&c.y - &a.y)).cmp(&(&(&b.y - &a.y) * &(&c.x - &a.x)))
}

/// Whether `b` is on the segment from `a` to `c`, given that the three are in line.
pub fn between(a: &Spot, b: &Spot, c: &Spot) -> bool {
    a.min(c) <= b && b <= a.max(c)
}

/// The places of the hull's vertices, by gift wrapping.
pub fn wrap(points: &[Spot]) -> Vec<usize> {
    let mut hull: Vec<usize> = (0..points.len())
        .min_by_key(|&i| &points[i])
        .into_iter()
        .collect();
    while let Some(&last) = hull.last() {
        let from = &points[last];
        let next = (0..points.len())
            .filter(|&i| points[i] != *from)
            .reduce(|best, i| {
                let turn = side(from, &points[best], &points[i]);
                if turn.is_lt() || (turn.is_eq() && !between(from, &points[i], &points[best])) {
                    i
                } else {
                    best
                }
            });
        match next {
            Some(next) if next != hull[0] => hull.push(next),
            _ => break,
        }
    }
    hull
}

pub fn edges(ring: &[Spot]) -> impl Iterator<Item = (&Spot, &Spot)> {
    ring.iter().zip(ring.iter().cycle().skip(1))
}

/// Two convex rings meet unless one comes wholly before the other, or an edge has the other
/// outside.
pub fn meet(a: &[Spot], b: &[Spot]) -> bool {
    let excludes = |a: &[Spot], b: &[Spot]| {
        a.iter().max() < b.iter().min()
            || edges(a).any(|(from, to)| b.iter().all(|point| side(from, to, point).is_lt()))
    };
    !excludes(a, b) && !excludes(b, a)
}
