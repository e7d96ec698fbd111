//! The incremental hull and the polygon's own queries, against brute force and the sliding hull.

use std::rc::Rc;

use line_envelope::{
    ConvexPolygon, Edge, IncrementalHull, LineHit, Point, PushErrorKind, SlidingHull, Vertex,
};

use crate::counted::{Number as Counted, assert_grows_as, cost, counted};
use crate::model::{assert_panics, bounds};
use crate::plane::{exact, wrap};
use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::{Script, run};

/// Every answer but `extreme`'s, with each vertex as its point and its `$label`.
macro_rules! answers {
    ($hull:expr, $label:expr, $p:expr, $q:expr, $other:expr) => {{
        let vertex = |vertex: Vertex<_, _>| (vertex.point.clone(), $label(vertex));
        let edges = |edges: Vec<Edge<_, _>>| {
            edges
                .into_iter()
                .flat_map(|edge| [edge.from, edge.to])
                .map(vertex)
                .collect()
        };
        let hit: (u8, Vec<_>) =
            match ($p != $q).then(|| $hull.line_intersection($p.clone(), $q.clone())) {
                None | Some(LineHit::Miss) => (0, vec![]),
                Some(LineHit::Touch(only)) => (1, vec![vertex(only)]),
                Some(LineHit::Along(edge)) => (2, edges(vec![edge])),
                Some(LineHit::Cross { enter, exit }) => (3, edges(vec![enter, exit])),
            };
        (
            (
                hit,
                $p != $q && $hull.intersects_line($p.clone(), $q.clone()),
            ),
            ($hull.locate($p.clone()), $hull.contains($p.clone())),
            $hull
                .tangents($p.clone())
                .map(|t| [t.left.near, t.left.far, t.right.near, t.right.far].map(vertex)),
            $hull
                .edges_at($p.x.clone())
                .map(|span| edges(vec![span.lower, span.upper])),
            (
                $hull.intersects_polygon($other),
                $hull.common_tangents($other),
            ),
        )
    }};
}
pub(crate) use answers;

/// The payloads are the indices that an incremental hull gives.
fn sliding<T: Number>(points: &[Point<T>]) -> SlidingHull<T, u64> {
    let mut sorted: Vec<_> = points.iter().cloned().zip(0..).collect();
    sorted.sort_by(|a, b| a.0.x.partial_cmp(&b.0.x).unwrap());
    let mut hull = SlidingHull::with_capacity(points.len());
    sorted
        .into_iter()
        .for_each(|(point, index)| hull.push_with(point.x, point.y, index).unwrap());
    hull
}

fn compare<T: Number>(
    hull: &IncrementalHull<T, u64>,
    sliding: &SlidingHull<T, u64>,
    [p, q, r]: [Point<T>; 3],
    bits: u128,
) {
    let (ours, theirs) = (
        |vertex: Vertex<T, u64>| (vertex.index, *vertex.data),
        |vertex: Vertex<T, u64>| (*vertex.data, !vertex.data),
    );
    let (polygon, other) = (
        hull.to_polygon().unwrap(),
        ConvexPolygon::hull_of([p.clone(), q.clone(), r]).unwrap(),
    );
    assert_eq!(Some(&polygon), sliding.to_polygon().as_ref());
    let in_polygon = |vertex: Vertex<T>| ours(hull.vertices().nth(vertex.index as usize).unwrap());
    let wanted = answers!(sliding, theirs, p, q, &other);
    assert_eq!(answers!(hull, ours, p, q, &other), wanted);
    assert_eq!(answers!(polygon, in_polygon, p, q, &other), wanted);

    let range = bounds(&p.x, &q.x, bits);
    assert!(
        hull.vertices_between(range.clone())
            .map(ours)
            .eq(sliding.vertices_between(range).map(theirs))
    );
    assert!(
        hull.lower_chain()
            .map(ours)
            .eq(sliding.lower_chain().map(theirs))
    );
    assert!(
        hull.upper_chain()
            .map(ours)
            .eq(sliding.upper_chain().map(theirs))
    );
}

fn check<T: Number>(script: &Script) {
    let (mut hull, mut points) = (IncrementalHull::<T, u64>::default(), Vec::new());
    for step in &script.steps {
        if step.action == 0 {
            hull.clear();
            points.clear();
            assert!(
                hull.is_empty()
                    && hull.to_polygon().is_none()
                    && hull.extreme(T::one(), T::one()).is_none()
            );
        }
        let [point, p, q] = script.points::<T>(step);
        hull.extend([(point.clone(), !(points.len() as u64))]);
        points.push(point);
        let spots: Vec<_> = points.iter().map(exact).collect();
        let ring = wrap(&spots);
        assert!(
            hull.iter()
                .map(|vertex| vertex.index as usize)
                .eq(ring.iter().copied())
        );
        assert!(hull.len() == ring.len() && hull.iter().eq(&hull));
        let polygon = ConvexPolygon::hull_of(points.clone()).unwrap();
        assert_eq!(hull.to_polygon().as_ref(), Some(&polygon));

        let small = Point::new(
            T::small(step.action as i8 % 5 - 2),
            T::small(step.action as i8 / 5 % 3 - 1),
        );
        for Point { x, y } in [q.clone(), small]
            .into_iter()
            .filter(|to| !(to.x.is_zero() && to.y.is_zero()))
        {
            let reach = |i: usize| &(&x.exact() * &spots[i].x) + &(&y.exact() * &spots[i].y);
            let oldest = ring
                .iter()
                .max_by_key(|&&i| (reach(i), !i))
                .map(|&i| i as u64);
            assert_eq!(
                hull.extreme(x.clone(), y.clone())
                    .map(|vertex| vertex.index),
                oldest
            );
            let first = (0..ring.len()).max_by_key(|&place| (reach(ring[place]), !place));
            assert_eq!(
                polygon.extreme(x, y).map(|vertex| vertex.index as usize),
                first
            );
        }
        let old = points[step.draws[5] as usize % points.len()].clone();
        let probes = if step.action % 2 == 0 {
            [p.clone(), q, p]
        } else {
            [old, p, q]
        };
        compare(&hull, &sliding(&points), probes, step.draws[4] >> 32);
    }
}

for_every_type!(matches_brute_force);
fn matches_brute_force<T: Number>() {
    run(10, &check::<T>);
}

/// Two parabolas, in a seeded order.
pub fn lens(half: i64) -> Vec<Point<i64>> {
    let mut points: Vec<_> = (-half..=half)
        .flat_map(|x| [1, -1].map(|sign| Point::new(x * half, sign * (half * half - x * x))))
        .collect();
    fastrand::Rng::with_seed(1).shuffle(&mut points);
    points
}

#[test]
fn a_hull_of_many_blocks_agrees_with_the_sliding_hull() {
    let (points, mut rng) = (lens(1500), fastrand::Rng::with_seed(2));
    let hull: IncrementalHull<i64, u64> = points
        .iter()
        .copied()
        .zip((0..).map(|index: u64| !index))
        .collect();
    let sliding = sliding(&points);
    assert_eq!(hull.len(), 6000);
    for _ in 0..40 {
        let (x, y) = (
            rng.i64(-4_000_000..4_000_000),
            rng.i64(-4_000_000..4_000_000),
        );
        let probes = [(); 3].map(|()| Point::new(x + rng.i64(0..500_000), y + rng.i64(0..500_000)));
        compare(&hull, &sliding, probes, rng.u128(..));
        assert_eq!(
            hull.extreme(x, y).unwrap().point,
            sliding.extreme(x, y).unwrap().point
        );
    }
}

#[test]
fn a_payload_lives_just_as_long_as_its_vertex() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let (token, mut hull) = (Rc::new(()), IncrementalHull::new());
        for size in 0..20 {
            hull.push_with(
                rng.i8(-size / 3..=size / 3),
                rng.i8(-size / 3..=size / 3),
                token.clone(),
            )
            .unwrap();
            assert_eq!(Rc::strong_count(&token), hull.len() + 1);
            assert!(
                hull.upper_chain()
                    .chain(hull.lower_chain())
                    .all(|vertex| Rc::ptr_eq(vertex.data, &token))
            );
        }
    }
}

#[test]
fn a_point_that_is_not_finite_changes_nothing() {
    let mut hull = IncrementalHull::new();
    assert_eq!(
        hull.push(0.0, f64::NAN).unwrap_err().kind(),
        PushErrorKind::NotFinite
    );
    assert_panics(&["finite", "inf"], || {
        hull.extend([(1.0, 2.0), (f64::INFINITY, 0.0)])
    });
    assert_eq!(
        format!("{hull:?}"),
        "[Vertex { point: Point { x: 1.0, y: 2.0 }, index: 0, data: () }]"
    );
}

#[test]
fn pushes_and_queries_take_logarithmically_many_tests() {
    let point = |x: i64, y: i64| Point::new(counted(x), counted(y));
    let build = |h: i64| {
        lens(h / 4)
            .into_iter()
            .map(|p| (counted(p.x), counted(p.y)))
            .collect::<IncrementalHull<Counted>>()
    };
    assert_grows_as("pushes", f64::log2, 1.2, &[1 << 9, 1 << 15], |h| {
        cost(h, || build(h))
    });
    assert_grows_as("queries", f64::log2, 1.3, &[1 << 9, 1 << 15], |h| {
        let (hull, far) = (build(h), h * h);
        let polygon = ConvexPolygon::hull_of([point(far, 0), point(far, far)]).unwrap();
        cost(1, || {
            _ = (
                hull.extreme(counted(1), counted(2)),
                hull.locate(point(1, 1)),
                hull.tangents(point(far, far)),
            );
            _ = (
                hull.line_intersection(point(0, 0), point(1, 1)),
                hull.edges_at(counted(7)),
            );
            hull.common_tangents(&polygon)
        })
    });
}
