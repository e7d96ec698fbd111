//! The sliding hull against a direction, a point or a line.

use std::collections::VecDeque;
use std::ops::RangeBounds;
use std::rc::Rc;

use line_envelope::{
    Contact, Edge, LineHit, Location, Point, PushErrorKind, SlidingHull, Span, Vertex,
};

use crate::model::bounds;
use crate::plane::{Spot, between, edges, exact, meet, side, wrap};
use crate::polygon::check_against;
use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::{Script, run};

/// A hull, beside its vertices as brute force finds them.
struct Checked<'a, T> {
    hull: &'a SlidingHull<T, u64>,
    vertices: Vec<Vertex<'a, T, u64>>,
    ring: Vec<Spot>,
}

impl<'a, T: Number> Checked<'a, T> {
    fn new(hull: &'a SlidingHull<T, u64>) -> Self {
        let live: Vec<_> = hull.iter().collect();
        let spots: Vec<Spot> = live.iter().map(|vertex| exact(&vertex.point)).collect();
        let (vertices, ring) = wrap(&spots)
            .into_iter()
            .map(|i| (live[i].clone(), spots[i].clone()))
            .unzip();
        Self {
            hull,
            vertices,
            ring,
        }
    }

    fn edge(&self, i: usize) -> Edge<'a, T, u64> {
        Edge {
            from: self.vertices[i].clone(),
            to: self.vertices[(i + 1) % self.ring.len()].clone(),
        }
    }

    fn check_outline(&self, range: impl RangeBounds<T> + Clone) {
        assert_eq!(self.hull.vertices().collect::<Vec<_>>(), self.vertices);
        assert_eq!(self.hull.vertices().len(), self.vertices.len());
        let in_range = self
            .vertices
            .iter()
            .filter(|vertex| range.contains(&vertex.point.x));
        assert!(
            self.hull
                .vertices_between(range.clone())
                .rev()
                .eq(in_range.rev().cloned())
        );

        let chain = |runs: fn(&T, &T) -> bool, lone: Option<&Vertex<'a, T, u64>>| {
            let edges = (0..self.ring.len())
                .map(|i| self.edge(i))
                .filter(|edge| runs(&edge.from.point.x, &edge.to.point.x));
            let mut chain: Vec<_> = edges.flat_map(|edge| [edge.from, edge.to]).collect();
            chain.dedup();
            if chain.is_empty() {
                lone.into_iter().cloned().collect()
            } else {
                chain
            }
        };
        assert!(
            self.hull
                .lower_chain()
                .eq(chain(T::lt, self.vertices.first()))
        );
        assert!(
            self.hull
                .upper_chain()
                .rev()
                .eq(chain(T::gt, self.vertices.last()))
        );
    }

    fn check_extreme(&self, direction: &Point<T>) {
        let Point { x: dx, y: dy } = exact(direction);
        let reach = |i: usize| {
            (
                &(&dx * &self.ring[i].x) + &(&dy * &self.ring[i].y),
                !self.vertices[i].index,
            )
        };
        let wanted = (0..self.ring.len())
            .max_by_key(|&i| reach(i))
            .map(|i| self.vertices[i].clone());
        assert_eq!(
            self.hull.extreme(direction.x.clone(), direction.y.clone()),
            wanted
        );
    }

    fn check_point(&self, point: &Point<T>) {
        let p = exact(point);
        let location = match () {
            () if self.ring.is_empty() || !meet(&self.ring, std::slice::from_ref(&p)) => {
                Location::Outside
            }
            () if edges(&self.ring).all(|(from, to)| side(from, to, &p).is_gt()) => {
                Location::Inside
            }
            () => Location::Boundary,
        };
        assert_eq!(self.hull.locate(point.clone()), location);
        assert_eq!(
            self.hull.contains(point.clone()),
            location != Location::Outside
        );

        let tangents = self.hull.tangents(point.clone());
        assert_eq!(
            tangents.is_some(),
            location == Location::Outside && !self.ring.is_empty()
        );
        for (contact, outside) in tangents
            .into_iter()
            .flat_map(|both| [(both.left, 1), (both.right, -1)])
        {
            let touches = |&i: &usize| {
                self.ring
                    .iter()
                    .all(|other| side(&p, &self.ring[i], other) as i8 != outside)
            };
            let touching: Vec<usize> = (0..self.ring.len()).filter(touches).collect();
            let (a, b) = (touching[0], touching[touching.len() - 1]);
            let (near, far) = if between(&p, &self.ring[a], &self.ring[b]) {
                (a, b)
            } else {
                (b, a)
            };
            assert_eq!(
                contact,
                Contact {
                    near: self.vertices[near].clone(),
                    far: self.vertices[far].clone()
                }
            );
        }

        let over = |chain: Vec<Vertex<'a, T, u64>>| {
            let pair = chain
                .windows(2)
                .rfind(|pair| pair[0].point.x <= point.x && point.x <= pair[1].point.x)?;
            Some(Edge {
                from: pair[0].clone(),
                to: pair[1].clone(),
            })
        };
        let span =
            over(self.hull.lower_chain().collect()).zip(over(self.hull.upper_chain().collect()));
        assert_eq!(
            self.hull.edges_at(point.x.clone()),
            span.map(|(lower, upper)| Span { lower, upper })
        );
    }

    fn check_line(&self, p: &Point<T>, q: &Point<T>) {
        let sides: Vec<i8> = self
            .ring
            .iter()
            .map(|vertex| side(&exact(p), &exact(q), vertex) as i8)
            .collect();
        let len = sides.len();
        let leaving = |side| {
            (0..len)
                .find(|&i| sides[i] == side && sides[(i + 1) % len] != side)
                .map(|i| self.edge(i))
        };
        let on: Vec<usize> = (0..len).filter(|&i| sides[i] == 0).collect();
        let wanted = match (leaving(1).zip(leaving(-1)), &on[..]) {
            (Some((enter, exit)), _) => LineHit::Cross { enter, exit },
            (_, []) => LineHit::Miss,
            (_, &[only]) => LineHit::Touch(self.vertices[only].clone()),
            _ => LineHit::Along(self.edge(if on[1] == on[0] + 1 { on[0] } else { on[1] })),
        };
        assert_eq!(
            self.hull.line_intersection(p.clone(), q.clone()),
            wanted.clone()
        );
        assert_eq!(
            self.hull.intersects_line(p.clone(), q.clone()),
            wanted != LineHit::Miss
        );
    }
}

fn check<T: Number>(script: &Script) {
    let (mut hull, mut model, mut pushed) = (SlidingHull::<T, u64>::new(), VecDeque::new(), 0);
    for (position, (step, point)) in script
        .steps
        .iter()
        .zip(script.sorted_points::<T>(false))
        .enumerate()
    {
        match step.draws[5] % 64 {
            0 => {
                hull.clear();
                (model, pushed) = (VecDeque::new(), 0);
            }
            1 => _ = model.drain(..hull.pop_while(|vertex| vertex.point.x < point.x)),
            2..6 => hull.shrink_to_fit(),
            6 => hull.reserve(100),
            _ => {}
        }
        if step.pushes(position) {
            hull.push_with(point.x.clone(), point.y.clone(), !pushed)
                .unwrap();
            model.push_back((point, pushed, !pushed));
            pushed += 1;
        } else {
            assert_eq!(
                hull.pop_oldest(),
                model.pop_front().map(|(point, _, data)| (point, data))
            );
        }
        let [_, p, q] = script.points::<T>(step);
        if hull.newest().is_some_and(|newest| p.x < newest.point.x) {
            let error = hull.push_with(p.x.clone(), p.y.clone(), 7).unwrap_err();
            assert_eq!(
                (error.kind(), error.into_data()),
                (PushErrorKind::OutOfOrder, 7)
            );
        }
        assert!(
            hull.iter()
                .map(|vertex| (vertex.point, vertex.index, *vertex.data))
                .eq(model.iter().cloned())
        );

        let checked = Checked::new(&hull);
        checked.check_outline(bounds(&p.x, &q.x, step.draws[4] >> 32));
        let live = |draw: usize| {
            model
                .get((step.draws[draw] >> 40) as usize % model.len().max(1))
                .map_or(&p, |live| &live.0)
        };
        for (p, q) in [(&p, &q), (live(2), &q), (live(3), live(4))] {
            checked.check_point(p);
            if p != q {
                checked.check_line(p, q);
            }
        }
        let small = Point::new(
            T::small(step.action as i8 % 5 - 2),
            T::small(step.action as i8 / 5 % 3 - 1),
        );
        for direction in [&q, &small]
            .into_iter()
            .filter(|direction| !(direction.x.is_zero() && direction.y.is_zero()))
        {
            checked.check_extreme(direction);
        }
        let recent = script.steps[position..]
            .iter()
            .take(step.action as usize % 4 + 1);
        check_against(
            &hull,
            recent
                .map(|step| script.point(step.draws[4], step.draws[5]))
                .collect(),
        );
    }
}

for_every_type!(matches_brute_force);
fn matches_brute_force<T: Number>() {
    run(24, &check::<T>);
}

#[test]
fn matches_brute_force_on_many_more_scripts() {
    run(200, &check::<i8>);
}

#[test]
fn payloads_are_stored_once() {
    let (token, mut hull) = (Rc::new(()), SlidingHull::default());
    for x in 0..20 {
        hull.push_with(x, x % 3, token.clone()).unwrap();
    }
    assert_eq!(hull.pop_while(|vertex| vertex.index < 5), 5);
    assert_eq!(Rc::strong_count(&token), 16);
    drop(hull);
    assert_eq!(Rc::strong_count(&token), 1);
}
