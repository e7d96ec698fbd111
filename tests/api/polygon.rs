//! Convex polygons, and the hull against them.

use line_envelope::{ConvexPolygon, Point, PolygonError, SlidingHull};

use crate::model::assert_says;
use crate::plane::{Spot, between, edges, exact, meet, side, wrap};
use crate::support::number::Number;

fn corners<T: Number>(points: &[Point<T>]) -> Vec<Point<T>> {
    wrap(&points.iter().map(exact).collect::<Vec<_>>())
        .into_iter()
        .map(|i| points[i].clone())
        .collect()
}

/// Checks the hull against the convex hull of `points`.
pub fn check_against<T: Number, V>(hull: &SlidingHull<T, V>, points: Vec<Point<T>>) {
    let polygon = ConvexPolygon::new(corners(&points)).unwrap();
    let vertices: Vec<Point<T>> = hull.vertices().map(|vertex| vertex.point).collect();
    assert_eq!(hull.to_polygon(), ConvexPolygon::new(vertices.clone()).ok());
    let shapes =
        [&vertices, polygon.vertices()].map(|ring| ring.iter().map(exact).collect::<Vec<Spot>>());
    let meets = !hull.is_empty() && meet(&shapes[0], &shapes[1]);
    assert_eq!(
        hull.intersects_polygon(&polygon),
        meets,
        "{vertices:?} {polygon:?}"
    );
    let Some(tangents) = hull.common_tangents(&polygon) else {
        return assert!(meets || hull.is_empty());
    };
    assert!(!meets);
    let tangents = tangents.outer.iter().chain(&tangents.inner);
    for ((from, to), insides) in tangents.zip([[1, 1], [-1, -1], [1, -1], [-1, 1]]) {
        let ends = [exact(from), exact(to)];
        for ((shape, inside), end) in shapes.iter().zip(insides).zip(&ends) {
            let is_right = |vertex: &Spot| match side(&ends[0], &ends[1], vertex) as i8 {
                0 => vertex == end || !between(&ends[0], vertex, &ends[1]),
                side => side == inside,
            };
            assert!(
                shape.contains(end) && shape.iter().all(is_right),
                "{vertices:?} {polygon:?} {insides:?}"
            );
        }
    }
}

fn hull_of(mut points: Vec<Point<i64>>) -> SlidingHull<i64> {
    points.sort();
    let mut hull = SlidingHull::new();
    points
        .into_iter()
        .for_each(|point| hull.push(point.x, point.y).unwrap());
    hull
}

#[test]
fn small_shapes_on_a_tiny_grid() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut shape = || {
        let (x, y, size) = (rng.i64(0..4), rng.i64(0..4), rng.i64(1..5));
        (0..rng.usize(1..7))
            .map(|_| Point::new(x + rng.i64(0..size), y + rng.i64(0..size)))
            .collect()
    };
    (0..4000).for_each(|_| check_against(&hull_of(shape()), shape()));
}

#[test]
fn many_sided_shapes_of_any_size_and_slant() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut shape = || {
        let mut length = |bits: u32| (rng.f64() - 0.5) * f64::from(1 << rng.u32(bits..12));
        let [x, y, a, b, c, d] = [11, 11, 6, 4, 4, 6].map(&mut length);
        let point = |(sin, cos): (f64, f64)| {
            Point::new(
                (x + a * cos + b * sin) as i64,
                (y + c * cos + d * sin) as i64,
            )
        };
        (0..rng.usize(1..30))
            .map(|_| point((rng.f64() * 7.0).sin_cos()))
            .collect()
    };
    (0..600).for_each(|_| check_against(&hull_of(shape()), shape()));
}

/// Whether `ring` goes once round the boundary of its own hull, or has no area.
fn is_convex(ring: &[Point<i8>]) -> bool {
    let hull: Vec<Spot> = corners(ring).iter().map(exact).collect();
    let goes_round = |ring: Vec<Spot>| {
        let moves: Vec<_> = edges(&ring).filter(|(from, to)| from != to).collect();
        let follows = |&(from, to): &(&Spot, &Spot)| {
            edges(&hull).any(|(a, b)| {
                side(a, b, from).is_eq() && side(a, b, to).is_eq() && (a < b) == (from < to)
            })
        };
        moves.iter().all(follows) && moves.iter().filter(|(from, _)| **from == hull[0]).count() == 1
    };
    hull.len() < 3
        || goes_round(ring.iter().map(exact).collect())
        || goes_round(ring.iter().rev().map(exact).collect())
}

#[test]
fn a_ring_is_accepted_exactly_when_it_is_convex() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..6000 {
        let ring: Vec<Point<i8>> = (0..rng.usize(1..7))
            .map(|_| Point::new(rng.i8(0..3), rng.i8(0..3)))
            .collect();
        match ConvexPolygon::new(ring.clone()) {
            Ok(polygon) => assert!(
                is_convex(&ring) && polygon.vertices() == corners(&ring),
                "{ring:?}"
            ),
            Err(PolygonError::NotConvex { index, point }) => {
                assert!(!is_convex(&ring) && ring[index] == point, "{ring:?}")
            }
            Err(error) => panic!("{error}"),
        }
    }
}

#[test]
fn a_refused_ring_names_the_vertex() {
    let refusal = |ring: &[(f64, f64)]| {
        ConvexPolygon::new(ring.iter().map(|&point| point.into()).collect()).unwrap_err()
    };
    assert_says(&refusal(&[]), &["empty"]);
    assert_says(
        &refusal(&[(0.0, 0.0), (1.0, f64::NAN)]),
        &["vertex 1", "NaN"],
    );
    assert_says(
        &refusal(&[(4.0, 0.0), (1.0, 1.5), (0.0, 4.0), (0.0, 0.0)]),
        &["vertex 1", "(1.0, 1.5)", "concave"],
    );
    let star = [(0.0, 3.0), (6.0, 3.0), (1.0, 0.0), (3.0, 5.0), (5.0, 0.0)];
    assert_says(&refusal(&star), &["crosses itself"]);
    assert_says(
        &refusal(&[(0.0, 0.0), (1.0, 0.0), (0.0, 1.0)].repeat(2)),
        &["vertex 3"],
    );
}
