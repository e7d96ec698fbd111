//! The public predicates, an edge's slope and height, and which vertex a refused ring names.

use line_envelope::{
    ConvexPolygon, Edge, Line, Orientation, Point, PolygonError, Vertex, compare_slopes,
    orientation,
};

use crate::model::{assert_panics, assert_says};
use crate::plane::{exact, side};
use crate::refusals::NOT_FINITE;
use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::run;

fn edge<T>(from: impl Into<Point<T>>, to: impl Into<Point<T>>) -> Edge<'static, T> {
    let vertex = |point| Vertex {
        point,
        index: 0,
        data: &(),
    };
    Edge {
        from: vertex(from.into()),
        to: vertex(to.into()),
    }
}

for_every_type!(matches_exact_arithmetic);
fn matches_exact_arithmetic<T: Number>() {
    run(24, &|script| {
        for [p, q, r] in script.steps.iter().map(|step| script.points::<T>(step)) {
            let [a, b, c] = [&p, &q, &r].map(exact);
            let turns = [
                Orientation::Clockwise,
                Orientation::Collinear,
                Orientation::CounterClockwise,
            ];
            assert_eq!(
                orientation(p.clone(), q.clone(), r.clone()),
                turns[(side(&a, &b, &c) as i8 + 1) as usize]
            );
            if p.x != q.x {
                let (slope, edge) = (&(&b.y - &a.y) / &(&b.x - &a.x), edge(p.clone(), q.clone()));
                slope.assert_close(edge.slope_f64());
                (&a.y + &(&slope * &(&c.x - &a.x))).assert_close(edge.y_at_f64(r.x.clone()));
                if q.x != r.x {
                    assert_eq!(
                        compare_slopes((p, q.clone()), (r, q)),
                        slope.cmp(&(&(&c.y - &b.y) / &(&c.x - &b.x)))
                    );
                }
            }
        }
    });
}

#[test]
fn vertical_pairs_and_numbers_that_are_not_finite_are_named() {
    assert_eq!(
        [
            edge((1, 0), (1, 5)).slope_f64(),
            edge((1, 5), (1, 0)).slope_f64()
        ],
        [f64::INFINITY, f64::NEG_INFINITY]
    );
    assert_panics(&["vertical", "(1, 5)"], || edge((1, 0), (1, 5)).y_at_f64(1));
    assert_panics(&["vertical", "(2, 7)"], || {
        compare_slopes(((0, 0), (1, 1)), ((2, 7), [2, 7]))
    });
    for bad in NOT_FINITE {
        let name = format!("{bad:?}");
        assert_panics(&["finite", &name], || {
            orientation((0.0, 0.0), (1.0, 1.0), (0.0, bad))
        });
        assert_panics(&["finite", &name], || {
            compare_slopes(((0.0, bad), (1.0, 1.0)), ((0.0, 0.0), (1.0, 1.0)))
        });
        assert_panics(&["finite", &name], || {
            edge((0.0, 0.0), (1.0, 1.0)).y_at_f64(bad)
        });
        assert_panics(&["the slope", &name], || Line::new(bad, 0.0).at(1.0));
        assert_panics(&["the intercept", &name], || Line::new(0.0, bad).at(1.0));
        assert_says(
            &ConvexPolygon::hull_of([(0.0, 0.0), (bad, 1.0)]).unwrap_err(),
            &["vertex 1", &name],
        );
    }
    assert_eq!(
        ConvexPolygon::hull_of([(0, 0); 0]),
        Err(PolygonError::Empty)
    );
}

fn blamed(ring: &[Point<i64>]) -> usize {
    match ConvexPolygon::new(ring.to_vec()) {
        Err(PolygonError::NotConvex { index, .. }) => index,
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_concave_ring_is_blamed_on_a_reflex_vertex() {
    assert_eq!(
        blamed(&[(2, 1), (0, 2), (1, 1), (0, 0)].map(Point::from)),
        2
    );
    // Points on rays from the origin, in order of angle, make a ring that never crosses itself.
    let rays = [
        (1, 0),
        (2, 1),
        (1, 2),
        (0, 1),
        (-1, 1),
        (-1, 0),
        (-2, -1),
        (0, -1),
        (1, -1),
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let mut ring = rays
            .map(|(x, y)| (rng.i64(1..6), x, y))
            .map(|(length, x, y)| Point::new(x * length, y * length));
        ring.rotate_left(rng.usize(..9));
        let reflex = if rng.bool() {
            Orientation::Clockwise
        } else {
            Orientation::CounterClockwise
        };
        if reflex == Orientation::CounterClockwise {
            ring.reverse();
        }
        let is_reflex =
            |i: usize| orientation(ring[(i + 8) % 9], ring[i], ring[(i + 1) % 9]) == reflex;
        assert!(
            !(0..9).any(is_reflex) || is_reflex(blamed(&ring)),
            "{ring:?}"
        );
    }
}

#[test]
fn a_ring_that_winds_twice_is_blamed_on_its_second_lap() {
    let lap = [(0, 0), (2, 0), (3, 1), (2, 2), (0, 2)].map(Point::from);
    assert_eq!(blamed(&lap.repeat(2)), 5);
}
