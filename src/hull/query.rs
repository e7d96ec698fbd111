//! The hull against a direction, a point or a line.

use super::outline::Outline;
use super::{Corners, SlidingHull, Vertex};
use crate::chain::{Chain, first_where};
use crate::direction::{Increasing, Side};
use crate::entry::clone_view;
use crate::geometry::{Point, is_left, is_right};
use crate::scalar::{Scalar, assert_finite};

/// Two neighbouring vertices.
#[derive(Debug, PartialEq, Eq)]
pub struct Edge<'a, T, V = ()> {
    /// Where it starts.
    pub from: Vertex<'a, T, V>,
    /// Where it ends.
    pub to: Vertex<'a, T, V>,
}

/// Where a tangent from a point touches the hull: one vertex, unless an edge lies along it.
#[derive(Debug, PartialEq, Eq)]
pub struct Contact<'a, T, V = ()> {
    /// The touching vertex nearest to the point.
    pub near: Vertex<'a, T, V>,
    /// The touching vertex farthest from the point.
    pub far: Vertex<'a, T, V>,
}

/// The two tangents from a point, as seen from it.
#[derive(Debug, PartialEq, Eq)]
pub struct Tangents<'a, T, V = ()> {
    /// The hull is on or right of the line from the point through here.
    pub left: Contact<'a, T, V>,
    /// The hull is on or left of the line from the point through here.
    pub right: Contact<'a, T, V>,
}

/// The edges below and above an x. Both run left to right.
#[derive(Debug, PartialEq, Eq)]
pub struct Span<'a, T, V = ()> {
    /// The edge of the lower chain.
    pub lower: Edge<'a, T, V>,
    /// The edge of the upper chain.
    pub upper: Edge<'a, T, V>,
}

clone_view!(Edge<T: Clone> { from, to });
clone_view!(Contact<T: Clone> { near, far });
clone_view!(Tangents<T: Clone> { left, right });
clone_view!(Span<T: Clone> { lower, upper });

/// How a directed line meets the hull. Edges run counter-clockwise.
#[derive(Debug, PartialEq, Eq)]
pub enum LineHit<'a, T, V = ()> {
    /// Not at all.
    Miss,
    /// At one vertex only.
    Touch(Vertex<'a, T, V>),
    /// Along one edge. For a hull of two vertices, the edge from the lesser.
    Along(Edge<'a, T, V>),
    /// With vertices strictly on both sides.
    Cross {
        /// Goes from strictly left of the line to on or right of it.
        enter: Edge<'a, T, V>,
        /// Goes from strictly right of the line to on or left of it.
        exit: Edge<'a, T, V>,
    },
}

impl<T: Clone, V> Clone for LineHit<'_, T, V> {
    fn clone(&self) -> Self {
        match self {
            Self::Miss => Self::Miss,
            Self::Touch(vertex) => Self::Touch(vertex.clone()),
            Self::Along(edge) => Self::Along(edge.clone()),
            Self::Cross { enter, exit } => Self::Cross { enter: enter.clone(), exit: exit.clone() },
        }
    }
}

impl<T: Copy, V> Copy for LineHit<'_, T, V> {}

/// Where a point is. A hull of one or two vertices has no inside.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Location {
    /// Strictly inside.
    Inside,
    /// On a vertex or an edge.
    Boundary,
    /// Strictly outside, as every point is for an empty hull.
    Outside,
}

#[inline]
#[track_caller]
fn finite<T: Scalar>(name: &str, point: impl Into<Point<T>>) -> Point<T> {
    let point = point.into();
    assert!(point.is_finite(), "{name} must be finite, but it is ({:?}, {:?})", point.x, point.y);
    point
}

impl<T: Scalar, V> SlidingHull<T, V> {
    /// The vertex with the greatest `dx * x + dy * y`; of a tied edge, the older end. O(log h).
    ///
    /// # Panics
    ///
    /// If the direction is zero or not finite.
    #[track_caller]
    pub fn extreme(&self, dx: T, dy: T) -> Option<Vertex<'_, T, V>> {
        let Point { x: dx, y: dy } = finite("the direction", (dx, dy));
        assert!(
            !(dx.is_zero() && dy.is_zero()),
            "the direction ({dx:?}, {dy:?}) is zero, so no vertex is extreme"
        );
        // A quarter turn to (-dy, dx), with nothing negated.
        let along = (&Point::new(dy, T::zero()), &Point::new(T::zero(), dx));
        let corners = self.corners()?;
        let support = corners.support(along);
        let tied = corners.is_tied(support, along).then(|| self.corner(&corners, support + 1));
        let first = self.corner(&corners, support);
        Some(tied.filter(|second| second.index < first.index).unwrap_or(first))
    }

    /// Whether the line through `p` and `q` meets the hull. Touching counts. O(log h).
    ///
    /// # Panics
    ///
    /// If `p == q`, or either is not finite.
    #[track_caller]
    pub fn intersects_line(&self, p: impl Into<Point<T>>, q: impl Into<Point<T>>) -> bool {
        !matches!(self.line_intersection(p, q), LineHit::Miss)
    }

    /// How the line directed from `p` to `q` meets the hull. O(log h).
    ///
    /// # Panics
    ///
    /// If `p == q`, or either is not finite.
    #[track_caller]
    pub fn line_intersection(&self, p: impl Into<Point<T>>, q: impl Into<Point<T>>) -> LineHit<'_, T, V> {
        let (p, q) = (finite("p", p), finite("q", q));
        assert!(p != q, "p == q: both are ({:?}, {:?}), but a line needs two distinct points", p.x, p.y);
        let Some(corners) = self.corners() else { return LineHit::Miss };
        let edge = |i| self.edge(&corners, i);
        // The rising direction first, so that a hull along the line gives its edge from the lesser end.
        let lines = if p < q { [(&p, &q), (&q, &p)] } else { [(&q, &p), (&p, &q)] };
        let supports = lines.map(|line| corners.support(line));
        for (line, support) in lines.into_iter().zip(supports) {
            if is_left(line, corners.at(support)) {
                return LineHit::Miss;
            }
            if !is_right(line, corners.at(support)) {
                let along = corners.is_tied(support, line);
                return if along {
                    LineHit::Along(edge(support))
                } else {
                    LineHit::Touch(self.corner(&corners, support))
                };
            }
        }
        let [right, left] = if p < q { supports } else { [supports[1], supports[0]] };
        let (enter, exit) =
            (corners.edge_across(left, right, (&p, &q)), corners.edge_across(right, left, (&q, &p)));
        LineHit::Cross { enter: edge(enter), exit: edge(exit) }
    }

    /// The two tangents from `p`, or `None` unless `p` is strictly outside a hull that is not
    /// empty. O(log h).
    ///
    /// # Panics
    ///
    /// If `p` is not finite.
    #[track_caller]
    pub fn tangents(&self, p: impl Into<Point<T>>) -> Option<Tangents<'_, T, V>> {
        let p = finite("p", p);
        let corners = self.corners()?;
        let contact =
            |near, far| Contact { near: self.corner(&corners, near), far: self.corner(&corners, far) };
        let Some((first, last)) = corners.facing(&p) else {
            // No edge faces `p`, so it can be outside only by lying in line with the whole hull.
            let (near, far) = if p < *corners.at(0) { (0, corners.top()) } else { (corners.top(), 0) };
            return (!corners.spans(&p))
                .then(|| Tangents { left: contact(near, far), right: contact(near, far) });
        };
        let before = corners.distance(1, first);
        let in_line = |edge| !is_left(corners.edge(edge), &p);
        Some(Tangents {
            left: contact(first, if in_line(before) { before } else { first }),
            right: contact(last, last + usize::from(in_line(last))),
        })
    }

    /// The edges below and above `x`. O(log h).
    ///
    /// At a vertex it gives the edge to the right, and at the last vertex the one to the left. It is
    /// `None` if `x` is outside the hull or all points share one x.
    ///
    /// # Panics
    ///
    /// If `x` is not finite.
    #[track_caller]
    pub fn edges_at(&self, x: T) -> Option<Span<'_, T, V>> {
        assert_finite("x", &x);
        Some(Span { lower: self.edge_at(self.lower(), &x)?, upper: self.edge_at(self.upper(), &x)? })
    }

    /// Whether `p` is inside, on the boundary, or outside. O(log h).
    ///
    /// # Panics
    ///
    /// If `p` is not finite.
    #[track_caller]
    pub fn locate(&self, p: impl Into<Point<T>>) -> Location {
        let p = finite("p", p);
        let Some(corners) = self.corners().filter(|corners| corners.spans(&p)) else {
            return Location::Outside;
        };
        match corners.edges_around(&p) {
            edges if edges.iter().all(|&edge| is_left(edge, &p)) => Location::Inside,
            edges if edges.iter().any(|&edge| is_right(edge, &p)) => Location::Outside,
            _ => Location::Boundary,
        }
    }

    /// Whether `p` is inside or on the boundary. O(log h).
    ///
    /// # Panics
    ///
    /// If `p` is not finite.
    #[track_caller]
    pub fn contains(&self, p: impl Into<Point<T>>) -> bool {
        self.locate(p) != Location::Outside
    }

    fn edge(&self, corners: &Corners<T>, i: usize) -> Edge<'_, T, V> {
        Edge { from: self.corner(corners, i), to: self.corner(corners, i + 1) }
    }

    fn edge_at<S: Side>(&self, chain: &Chain<T, S, Increasing>, x: &T) -> Option<Edge<'_, T, V>> {
        let last = chain.len().checked_sub(2)? + 1;
        (chain.vertex(0).x <= *x && *x <= chain.vertex(last).x).then(|| {
            let to = first_where(1..last, |rank| chain.vertex(rank).x > *x);
            Edge { from: self.vertex(chain, to - 1), to: self.vertex(chain, to) }
        })
    }
}
