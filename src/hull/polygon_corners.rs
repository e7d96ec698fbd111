//! Finds the strict corners of a polygon, counter-clockwise from the least. All points are finite.

use alloc::vec::Vec;

use super::PolygonError;
use crate::plane::{Point, is_left, is_right};
use crate::scalar::{Scalar, compare};

/// Andrew's monotone chain: rightward below, and then back above.
pub fn corners_of_hull<T: Scalar>(mut points: Vec<Point<T>>) -> Vec<Point<T>> {
    points.sort_unstable_by(compare);
    points.dedup();
    if points.len() < 2 {
        return points;
    }
    let mut corners = Vec::new();
    append_chain(&mut corners, points.iter());
    append_chain(&mut corners, points.iter().rev());
    corners
}

/// Leaves out the last point, with which the other chain starts.
fn append_chain<'a, T: Scalar + 'a>(
    corners: &mut Vec<Point<T>>,
    points: impl Iterator<Item = &'a Point<T>>,
) {
    let start = corners.len();
    for point in points {
        while let [.., a, b] = &corners[start..] {
            if is_left((a, b), point) {
                break;
            }
            corners.pop();
        }
        corners.push(point.clone());
    }
    corners.pop();
}

/// Checks that a ring is convex, in either winding.
pub fn corners_of_ring<T: Scalar>(ring: &[Point<T>]) -> Result<Vec<Point<T>>, PolygonError<T>> {
    let mut least = ring.first().ok_or(PolygonError::Empty)?;
    let mut greatest = least;
    for point in ring {
        if point < least {
            least = point;
        }
        if point > greatest {
            greatest = point;
        }
    }
    let line = (least, greatest);
    if !ring
        .iter()
        .any(|point| is_left(line, point) || is_right(line, point))
    {
        let mut ends = alloc::vec![least.clone(), greatest.clone()];
        ends.dedup();
        return Ok(ends);
    }
    // The places in the ring, from the least point on, less those of repeated points.
    let mut places: Vec<usize> = (0..ring.len())
        .filter(|&i| ring[i] != ring[(i + 1) % ring.len()])
        .collect();
    let first = places.iter().take_while(|&&i| ring[i] != *least).count();
    places.rotate_left(first);
    corners_by_turns(ring, &places)
}

/// A convex ring turns one way only, and it reverses between rising and falling just twice: at its
/// least and greatest points.
fn corners_by_turns<T: Scalar>(
    ring: &[Point<T>],
    places: &[usize],
) -> Result<Vec<Point<T>>, PolygonError<T>> {
    let around =
        |i: usize| [i + places.len() - 1, i, i + 1].map(|i| &ring[places[i % places.len()]]);
    let not_convex = |index: usize| PolygonError::NotConvex {
        index,
        point: ring[index].clone(),
    };
    let [last, least, second] = around(0);
    let is_clockwise = is_right((last, least), second);
    let mut corners = Vec::new();
    let mut reversals = 0;
    let mut third_reversal = None;
    for (i, &index) in places.iter().enumerate() {
        let [before, point, after] = around(i);
        let (from, to) = if is_clockwise {
            (after, before)
        } else {
            (before, after)
        };
        let reverses = (from < point) != (point < to);
        if is_left((from, point), to) {
            corners.push(point.clone());
        } else if reverses || is_right((from, point), to) {
            return Err(not_convex(index));
        }
        reversals += usize::from(reverses);
        if reverses && reversals == 3 {
            third_reversal = Some(index);
        }
    }
    // A dent can add reversals at convex vertices, so this is blamed only if there is no dent.
    if let Some(index) = third_reversal {
        return Err(not_convex(index));
    }
    if is_clockwise {
        corners[1..].reverse();
    }
    Ok(corners)
}
