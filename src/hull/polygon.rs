//! A fixed convex polygon.

use alloc::vec::Vec;
use core::fmt::{self, Debug, Display};

use super::methods::hull_queries;
use super::polygon_chain::PolygonChain;
use crate::plane::{Lower, Point, Upper, is_left, is_right};
use crate::scalar::{Scalar, ordering};

/// A convex polygon, a segment or a point, checked once so that queries against it are logarithmic.
///
/// It has the queries of a hull. There h counts its vertices, and the `index` of one is its place
/// in [`vertices`](Self::vertices).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ConvexPolygon<T> {
    vertices: Vec<Point<T>>,
    /// The place of the greatest vertex.
    top: usize,
}

/// Why a ring of points is not a [`ConvexPolygon`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PolygonError<T> {
    /// It has no point.
    Empty,
    /// A coordinate is NaN or infinite.
    NotFinite {
        /// The vertex's place in the ring, from 0.
        index: usize,
        /// The vertex.
        point: Point<T>,
    },
    /// It is concave, doubles back, or crosses itself.
    NotConvex {
        /// The place in the ring, from 0, of a vertex that turns the wrong way or doubles back. If
        /// none does, the ring winds more than once, and this is a vertex on its second lap.
        index: usize,
        /// The vertex.
        point: Point<T>,
    },
}

impl<T: Debug> Display for PolygonError<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => f.write_str("the polygon is empty; give at least one point"),
            Self::NotFinite {
                index,
                point: Point { x, y },
            } => {
                write!(
                    f,
                    "vertex {index}, ({x:?}, {y:?}), is not finite; leave it out"
                )
            }
            Self::NotConvex {
                index,
                point: Point { x, y },
            } => write!(
                f,
                "the ring is not convex at vertex {index}, ({x:?}, {y:?}): it is concave there, \
                 or crosses itself; for the convex hull of the points, call \
                 `ConvexPolygon::hull_of`"
            ),
        }
    }
}

impl<T: Debug> core::error::Error for PolygonError<T> {}

fn check_finite<T: Scalar>(points: &[Point<T>]) -> Result<(), PolygonError<T>> {
    match points.iter().position(|point| !point.is_finite()) {
        Some(index) => Err(PolygonError::NotFinite {
            index,
            point: points[index].clone(),
        }),
        None => Ok(()),
    }
}

/// What a ring does at one of its points.
struct Turn {
    index: usize,
    /// It turns the same way as at its least point.
    is_corner: bool,
    /// It turns the other way, or doubles back.
    is_reflex: bool,
    /// It goes from rising (x, y) to falling, or the reverse.
    reverses: bool,
}

impl<T: Scalar> ConvexPolygon<T> {
    /// The polygon with this boundary. O(m) for m points.
    ///
    /// It takes either winding, any first vertex, a repeated closing vertex, points repeated in a
    /// row, and points along an edge. Points that are all in one line are a segment.
    ///
    /// # Errors
    ///
    /// If the ring is empty, not finite, concave or self-crossing. The error names a vertex.
    pub fn new(ring: Vec<Point<T>>) -> Result<Self, PolygonError<T>> {
        check_finite(&ring)?;
        let least = ring
            .iter()
            .reduce(|a, b| if b < a { b } else { a })
            .ok_or(PolygonError::Empty)?;
        let greatest = ring.iter().fold(least, |a, b| if b > a { b } else { a });
        if !ring
            .iter()
            .any(|point| is_left((least, greatest), point) || is_right((least, greatest), point))
        {
            let mut vertices = [least.clone(), greatest.clone()].to_vec();
            vertices.dedup();
            return Ok(Self {
                top: vertices.len() - 1,
                vertices,
            });
        }

        let mut places: Vec<usize> = (0..ring.len())
            .filter(|&i| ring[i] != ring[(i + 1) % ring.len()])
            .collect();
        let first = places.iter().take_while(|&&i| ring[i] != *least).count();
        places.rotate_left(first);
        let around =
            |i: usize| [i + places.len() - 1, i, i + 1].map(|i| &ring[places[i % places.len()]]);
        let [last, _, second] = around(0);
        let clockwise = is_right((last, least), second);

        let turns = places.iter().enumerate().map(|(i, &index)| {
            let [from, point, to] = around(i);
            let (from, to) = if clockwise { (to, from) } else { (from, to) };
            let reverses = (from < point) != (point < to);
            let is_corner = is_left((from, point), to);
            Turn {
                index,
                is_corner,
                is_reflex: !is_corner && (reverses || is_right((from, point), to)),
                reverses,
            }
        });
        // A convex ring turns one way only, and reverses just twice: at its least and greatest
        // points. A dent can add reversals at convex vertices, so it is looked for first.
        let dent = turns.clone().find(|turn| turn.is_reflex);
        if let Some(Turn { index, .. }) =
            dent.or_else(|| turns.clone().filter(|turn| turn.reverses).nth(2))
        {
            return Err(PolygonError::NotConvex {
                index,
                point: ring[index].clone(),
            });
        }
        let mut vertices: Vec<_> = turns
            .filter(|turn| turn.is_corner)
            .map(|turn| ring[turn.index].clone())
            .collect();
        if clockwise {
            vertices[1..].reverse();
        }
        Ok(Self {
            top: vertices
                .iter()
                .take_while(|&point| point != greatest)
                .count(),
            vertices,
        })
    }

    /// The convex hull of points in any order. O(m log m) for m points.
    ///
    /// # Errors
    ///
    /// If there is no point, or one is not finite. The error gives its place among them.
    ///
    /// ```
    /// let polygon = line_envelope::ConvexPolygon::hull_of([(4, 0), (1, 1), (0, 4), (0, 0)])?;
    /// assert_eq!(polygon.vertices().len(), 3);
    /// assert!(polygon.contains((2, 2)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn hull_of(
        points: impl IntoIterator<Item = impl Into<Point<T>>>,
    ) -> Result<Self, PolygonError<T>> {
        let mut points: Vec<Point<T>> = points.into_iter().map(Into::into).collect();
        check_finite(&points)?;
        points.sort_unstable_by(|a, b| ordering(a < b, || a > b));
        points.dedup();
        // Andrew's scan: rightward below, then back above. Each pass ends where the other starts.
        let mut ring: Vec<Point<T>> = Vec::new();
        for pass in [
            &mut points.iter() as &mut dyn Iterator<Item = _>,
            &mut points.iter().rev(),
        ] {
            let floor = ring.len();
            for point in pass {
                while matches!(&ring[floor..], [.., a, b] if !is_left((a, b), point)) {
                    ring.pop();
                }
                ring.push(point.clone());
            }
            ring.pop();
        }
        Self::from_corners(if ring.is_empty() { points } else { ring }).ok_or(PolygonError::Empty)
    }

    hull_queries!((), "ConvexPolygon::hull_of([(0, 0), (0, 2)])?");

    /// The strict corners, counter-clockwise from the least (x, y). O(1).
    #[must_use]
    pub fn vertices(&self) -> &[Point<T>] {
        &self.vertices
    }

    /// From what `vertices` would give, unless that is nothing.
    pub(super) fn from_corners(vertices: Vec<Point<T>>) -> Option<Self> {
        let top = vertices
            .windows(2)
            .take_while(|edge| edge[0] < edge[1])
            .count();
        (!vertices.is_empty()).then_some(Self { vertices, top })
    }

    pub(super) fn chains(&self) -> (PolygonChain<'_, T, Lower>, PolygonChain<'_, T, Upper>) {
        (
            PolygonChain::new(&self.vertices, self.top),
            PolygonChain::new(&self.vertices, self.top),
        )
    }
}
