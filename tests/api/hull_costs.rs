//! The hull's bounds, by counting operations.

use line_envelope::{ConvexPolygon, Point, SlidingHull};

use crate::counted::{Number, assert_flat, assert_grows_as, cost, counted, scaled};
use crate::envelope_costs::SHAPES;

const SIZES: [i64; 3] = [1 << 7, 1 << 12, 1 << 17];

/// Every size fills the same box, from -RADIUS to RADIUS each way, so that queries can stay put.
const RADIUS: i64 = 1 << 40;

fn point(x: i64, y: i64) -> Point<Number> {
    Point::new(counted(x), counted(y))
}

/// Two parabolas with `h` vertices in all, centred on (x, y), in x order. `upright` swaps the axes.
fn lens(h: i64, (x, y): (i64, i64), upright: bool) -> SlidingHull<Number> {
    let half = h / 4;
    let column = |i: i64| {
        [1, -1].map(|sign| {
            (
                i * (RADIUS / half),
                sign * (RADIUS - i * i * (RADIUS / half / half)),
            )
        })
    };
    let mut points: Vec<_> = (-half..=half)
        .flat_map(column)
        .map(|(a, b)| if upright { (b, a) } else { (a, b) })
        .collect();
    points.sort_unstable();
    let mut hull = SlidingHull::new();
    points
        .into_iter()
        .for_each(|(a, b)| hull.push(counted(x + a), counted(y + b)).unwrap());
    assert_eq!(hull.vertices().len() as i64, h);
    hull
}

#[test]
fn updates_are_constant_amortized() {
    for (name, shape) in SHAPES {
        assert_flat(name, |n| {
            let mut hull = SlidingHull::new();
            cost(3 * n, || {
                for (x, y) in (0..3 * n).map(|i| shape(i, n)) {
                    hull.push(counted(x), counted(y)).unwrap();
                    if hull.len() as i64 > n {
                        hull.pop_oldest();
                    }
                }
            })
        });
    }
}

#[test]
fn each_query_is_logarithmic() {
    let hulls = SIZES.map(|h| lens(h, (0, 0), false));
    type Query = fn(&SlidingHull<Number>, i64, i64);
    let queries: [(&str, Query); 7] = [
        ("between", |hull, x, _| {
            _ = hull.vertices_between(counted(x)..).take(3).count()
        }),
        ("extreme", |hull, x, y| {
            _ = hull.extreme(counted(x), counted(y))
        }),
        ("line test", |hull, x, y| {
            _ = hull.intersects_line(point(x, y), point(y, -x))
        }),
        ("tangents", |hull, x, y| _ = hull.tangents(point(x, y))),
        ("line", |hull, x, y| {
            _ = hull.line_intersection(point(x, y), point(0, 1))
        }),
        ("edges", |hull, x, _| _ = hull.edges_at(counted(x))),
        ("locate", |hull, x, y| _ = hull.locate(point(x, y))),
    ];
    for (name, query) in queries {
        assert_grows_as(name, f64::log2, 1.5, &SIZES, |h| {
            let hull = &hulls[SIZES.iter().position(|&size| size == h).unwrap()];
            let mut rng = fastrand::Rng::with_seed(1);
            let mut coordinate = || rng.i64(-2 * RADIUS..2 * RADIUS);
            (0..100)
                .map(|_| cost(1, || query(hull, coordinate(), coordinate())))
                .fold(0.0, f64::max)
        });
    }
}

/// A search of log^2 would be twice as dear at the largest size, by this measure.
#[test]
fn polygon_queries_are_logarithmic() {
    let offsets = [
        (0, 0),
        (9, 1),
        (8, 0),
        (0, 8),
        (5, 7),
        (6, 6),
        (-7, 5),
        (1, -9),
        (-6, -7),
        (400, 90),
    ];
    let (last, slack) = scaled(SIZES[0], SIZES[2], 1.4);
    let sizes = [SIZES[0], last / 32, last];
    let measure = |h, query: fn(&SlidingHull<Number>, &ConvexPolygon<Number>)| {
        let hull = lens(h, (0, 0), false);
        let polygons = (0..)
            .zip(offsets)
            .map(|(i, (x, y))| lens(h, (x * RADIUS / 4, y * RADIUS / 4), i % 2 == 0).to_polygon());
        polygons
            .flatten()
            .map(|polygon| cost(1, || query(&hull, &polygon)))
            .fold(0.0, f64::max)
    };
    assert_grows_as("meet", f64::log2, slack, &sizes, |h| {
        measure(h, |hull, polygon| _ = hull.intersects_polygon(polygon))
    });
    assert_grows_as("tangents", f64::log2, slack, &sizes, |h| {
        measure(h, |hull, polygon| _ = hull.common_tangents(polygon))
    });
}
