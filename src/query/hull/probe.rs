//! The hull against a direction, a point, a line or another shape.

use super::corners::{Half, edge_between, vertex_at};
use super::separate::separate;
use super::{CommonTangents, Contact, Corners, Edge, LineHit, Location, Outline, Span, Tangents};
use crate::collection::Vertex;
use crate::engine::Ranked;
use crate::plane::{Arrow, Point, is_left, is_right};
use crate::scalar::{Scalar, assert_finite};

impl<'a, T: Scalar + 'a, V: 'a, L: Ranked<'a, T, V>, U: Ranked<'a, T, V>> Corners<'a, T, V, L, U> {
    /// One search of one chain, so it needs no outline.
    #[inline(always)]
    #[track_caller]
    pub fn extreme((lower, upper): (L, U), direction: Point<T>) -> Option<Vertex<'a, T, V>> {
        let Point { x: dx, y: dy } = direction.finite("the direction");
        let zero = T::zero();
        assert!(
            dx != zero || dy != zero,
            "the direction ({dx:?}, {dy:?}) is zero, so no vertex is extreme"
        );
        if lower.is_empty() {
            return None;
        }
        let beats = |a: &Point<T>, b: &Point<T>| {
            T::product_less((&b.x, &a.x), (&dx, &zero), (&a.y, &b.y), (&dy, &zero))
        };
        if dy < zero {
            return Some(vertex_at(lower, lower.maximum(beats)));
        }
        if dy > zero {
            return Some(vertex_at(upper, upper.maximum(beats)));
        }
        // Straight left or right, the ends of the two chains tie.
        let end = |len: usize| if dx < zero { 0 } else { len - 1 };
        let below = lower.place(end(lower.len()));
        let above = upper.place(end(upper.len()));
        if upper.index(above) < lower.index(below) {
            Some(vertex_at(upper, above))
        } else {
            Some(vertex_at(lower, below))
        }
    }

    #[track_caller]
    pub fn line_intersection(&self, p: Point<T>, q: Point<T>) -> LineHit<'a, T, V> {
        let p = p.finite("p");
        let q = q.finite("q");
        assert!(
            p != q,
            "p == q: both are ({:?}, {:?}), but a line needs two distinct points",
            p.x,
            p.y
        );
        if self.lower.is_empty() {
            return LineHit::Miss;
        }
        // The rising direction first, so that a hull along the line gives its edge from the lesser
        // end.
        let lines = if p < q {
            [(&p, &q), (&q, &p)]
        } else {
            [(&q, &p), (&p, &q)]
        };
        let supports = lines.map(|line| self.farthest_right(line));
        for (line, support) in lines.into_iter().zip(supports) {
            if is_left(line, self.at(support)) {
                return LineHit::Miss;
            }
            if !is_right(line, self.at(support)) {
                let along = self.is_tied(support, line);
                return if along {
                    LineHit::Along(self.side(support))
                } else {
                    LineHit::Touch(self.corner(support))
                };
            }
        }
        let [right, left] = if p < q {
            supports
        } else {
            [supports[1], supports[0]]
        };
        LineHit::Cross {
            enter: self.side(self.edge_across(left, right, (&p, &q))),
            exit: self.side(self.edge_across(right, left, (&q, &p))),
        }
    }

    #[track_caller]
    pub fn tangents(&self, p: Point<T>) -> Option<Tangents<'a, T, V>> {
        let p = p.finite("p");
        if self.lower.is_empty() {
            return None;
        }
        let contact = |near, far| Contact {
            near: self.corner(near),
            far: self.corner(far),
        };
        let Some((first, last)) = self.facing(&p) else {
            // No edge faces `p`, so it can be outside only by lying in line with the whole hull.
            let (near, far) = if p < *self.at(0) {
                (0, self.top())
            } else {
                (self.top(), 0)
            };
            return (!self.spans(&p)).then(|| Tangents {
                left: contact(near, far),
                right: contact(near, far),
            });
        };
        let before = self.distance(1, first);
        let in_line = |edge| !is_left(self.edge(edge), &p);
        Some(Tangents {
            left: contact(first, if in_line(before) { before } else { first }),
            right: contact(last, last + usize::from(in_line(last))),
        })
    }

    #[track_caller]
    pub fn edges_at((lower, upper): (L, U), x: T) -> Option<Span<'a, T, V>> {
        assert_finite("x", &x);
        Some(Span {
            lower: edge_over(lower, &x)?,
            upper: edge_over(upper, &x)?,
        })
    }

    #[track_caller]
    pub fn locate(&self, p: Point<T>) -> Location {
        let p = p.finite("p");
        if self.lower.is_empty() || !self.spans(&p) {
            return Location::Outside;
        }
        let around = |half: Half| self.edge(self.first_edge(half, |edge| half.reaches(edge, &p)));
        let below = around(Half::Rising);
        let above = around(Half::Falling);
        if is_left(below, &p) && is_left(above, &p) {
            Location::Inside
        } else if is_right(below, &p) || is_right(above, &p) {
            Location::Outside
        } else {
            Location::Boundary
        }
    }

    pub fn meets(&self, other: &dyn Outline<T>) -> bool {
        !self.lower.is_empty() && separate(self, other).is_none()
    }

    pub fn common_tangents(&self, other: &dyn Outline<T>) -> Option<CommonTangents<T>> {
        if self.lower.is_empty() {
            return None;
        }
        Some(CommonTangents::new([self, other], separate(self, other)?))
    }

    /// The first and last vertex of the edges that have `point` strictly outside.
    fn facing(&self, point: &Point<T>) -> Option<(usize, usize)> {
        // In each half they are consecutive, and include the one that passes the point.
        let [rising, falling] = [Half::Rising, Half::Falling].map(|half| {
            let start = self.first_edge(half, |edge| {
                half.reaches(edge, point) || is_right(edge, point)
            });
            let end = self.first_edge(half, |edge| {
                half.reaches(edge, point) && !is_right(edge, point)
            });
            start..end
        });
        match (rising.is_empty(), falling.is_empty()) {
            (true, true) => None,
            (false, true) => Some((rising.start, rising.end)),
            (true, false) => Some((falling.start, falling.end)),
            // The two runs meet at the greatest vertex, or else at the least.
            _ if point > self.get(0) => Some((rising.start, falling.end)),
            _ => Some((falling.start, rising.end)),
        }
    }
}

impl Half {
    /// Whether an edge of this half ends at or beyond `point`.
    #[inline]
    fn reaches<T: Scalar>(self, (_, end): Arrow<T>, point: &Point<T>) -> bool {
        match self {
            Self::Rising => end >= point,
            Self::Falling => end <= point,
        }
    }
}

fn edge_over<'a, T: Scalar + 'a, V>(chain: impl Ranked<'a, T, V>, x: &T) -> Option<Edge<'a, T, V>> {
    if chain.len() < 2 {
        return None;
    }
    let last = chain.len() - 1;
    if *x < chain.vertex(0).x || *x > chain.vertex(last).x {
        return None;
    }
    let from = chain.count_edges(|_, to| to.x <= *x).min(last - 1);
    let ends = (chain.place(from), chain.place(from + 1));
    Some(edge_between(chain, ends))
}
