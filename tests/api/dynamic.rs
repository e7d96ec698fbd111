//! The dynamic hull, against brute force and an incremental hull of the same points.

use std::collections::BTreeMap;

use line_envelope::{
    ConvexPolygon, DynamicHull, Edge, Handle, IncrementalHull, LineHit, Point, PushErrorKind,
    UpdateError, Vertex,
};

use crate::counted::{Number as Counted, assert_grows_as, cost, counted};
use crate::incremental::{answers, lens};
use crate::model::{assert_panics, assert_says, bounds};
use crate::plane::{exact, wrap};
use crate::refusals::NOT_FINITE;
use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::{Script, run};

/// Each payload is `!index`. That of `fresh` is the index that the point has in `hull`.
fn compare<T: Number>(
    hull: &DynamicHull<T, u64>,
    fresh: &IncrementalHull<T, u64>,
    [p, q, r]: [Point<T>; 3],
    bits: u128,
) {
    let ours = |vertex: Vertex<T, u64>| (vertex.index, *vertex.data);
    let theirs = |vertex: Vertex<T, u64>| (*vertex.data, !vertex.data);
    let other = ConvexPolygon::hull_of([p.clone(), q.clone(), r.clone()]).unwrap();
    assert_eq!(
        answers!(hull, ours, p, q, &other),
        answers!(fresh, theirs, p, q, &other)
    );
    assert_eq!(hull.to_polygon(), fresh.to_polygon());
    if !(r.x.is_zero() && r.y.is_zero()) {
        assert_eq!(
            hull.extreme(r.x.clone(), r.y.clone()).map(ours),
            fresh.extreme(r.x, r.y).map(theirs)
        );
    }
    let range = bounds(&p.x, &q.x, bits);
    assert!(
        hull.vertices_between(range.clone())
            .map(ours)
            .eq(fresh.vertices_between(range).map(theirs))
    );
    assert!(
        hull.vertices()
            .rev()
            .map(ours)
            .eq(fresh.vertices().rev().map(theirs))
    );
    assert!(
        hull.lower_chain()
            .map(ours)
            .eq(fresh.lower_chain().map(theirs))
    );
    assert!(
        hull.upper_chain()
            .map(ours)
            .eq(fresh.upper_chain().map(theirs))
    );
}

fn fresh<T: Number>(live: &BTreeMap<u64, Point<T>>) -> IncrementalHull<T, u64> {
    live.iter()
        .map(|(&index, point)| (point.clone(), index))
        .collect()
}

fn check<T: Number>(script: &Script) {
    let first = script.steps.iter().take(script.seeds[1] as usize % 3 * 6);
    let mut live: BTreeMap<u64, _> = (0..)
        .zip(first.map(|step| script.points::<T>(step)[1].clone()))
        .collect();
    let mut hull: DynamicHull<T, u64> = live
        .iter()
        .map(|(index, point)| (point.clone(), !index))
        .collect();
    let (mut pushed, mut stale) = (live.len() as u64, Vec::<Handle>::new());
    for step in &script.steps {
        let [point, p, q] = script.points::<T>(step);
        let chosen = live
            .keys()
            .nth(step.draws[3] as usize % live.len().max(1))
            .copied();
        match (
            step.action,
            chosen.map(|index| (index, hull.handle_of(index).unwrap())),
        ) {
            (0..52, _) | (_, None) => {
                let handle = hull
                    .insert(point.x.clone(), point.y.clone(), !pushed)
                    .unwrap();
                assert_eq!(
                    [hull.handle_of(pushed), hull.handle_of(pushed + 1)],
                    [Some(handle), None]
                );
                live.insert(pushed, point);
                pushed += 1;
            }
            (52..70, Some((index, handle))) => {
                hull.update(handle, point.x.clone(), point.y.clone())
                    .unwrap();
                live.insert(index, point);
            }
            (70..92, Some((index, handle))) => {
                assert_eq!(
                    hull.remove(handle),
                    live.remove(&index).map(|point| (point, !index))
                );
                assert_eq!(hull.handle_of(index), None);
                stale.push(handle);
            }
            (92..95, _) => {
                hull.retain(|vertex| vertex.index % 3 != 0);
                live.retain(|index, _| index % 3 != 0);
            }
            (95..99, _) => hull.shrink_to_fit(),
            _ => {
                stale.extend(hull.handles());
                _ = (hull.clear(), live.clear(), pushed = 0);
            }
        }
        for &handle in &stale {
            assert!(hull.get(handle).is_none() && hull.remove(handle).is_none());
            assert_eq!(
                hull.update(handle, T::zero(), T::zero()),
                Err(UpdateError::StaleHandle)
            );
        }
        assert_eq!(
            BTreeMap::from_iter(hull.iter().map(|vertex| (vertex.index, vertex.point))),
            live
        );

        let (indices, spots): (Vec<u64>, Vec<_>) = live
            .iter()
            .map(|(index, point)| (index, exact(point)))
            .unzip();
        assert!(
            hull.vertices()
                .map(|vertex| vertex.index)
                .eq(wrap(&spots).into_iter().map(|i| indices[i]))
        );
        let old = chosen
            .and_then(|index| live.get(&index))
            .unwrap_or(&q)
            .clone();
        let small = Point::new(
            T::small(step.action as i8 % 5 - 2),
            T::small(step.action as i8 / 5 % 3 - 1),
        );
        let probes = if step.action % 2 == 0 {
            [p, q, small]
        } else {
            [old, p, q]
        };
        compare(&hull, &fresh(&live), probes, step.draws[4] >> 32);
    }
}

for_every_type!(matches_brute_force);
fn matches_brute_force<T: Number>() {
    run(8, &check::<T>);
}

#[test]
fn matches_brute_force_on_many_more_scripts() {
    run(200, &check::<i8>);
}

#[test]
fn a_large_hull_brings_back_what_its_vertices_hid() {
    let mut rng = fastrand::Rng::with_seed(1);
    let layers = [150, 149, 100].into_iter().flat_map(lens);
    let mut live: BTreeMap<u64, _> = (0..).zip(layers).collect();
    let mut hull: DynamicHull<i64, u64> =
        live.iter().map(|(index, &point)| (point, !index)).collect();
    for step in 0..live.len() {
        let peak = hull
            .extreme(rng.i64(-99..99), rng.i64(..) | 1)
            .unwrap()
            .index;
        assert_eq!(
            hull.remove(hull.handle_of(peak).unwrap())
                .map(|item| item.0),
            live.remove(&peak)
        );
        if step % 40 == 0 {
            let (x, y) = (rng.i64(-30_000..30_000), rng.i64(-30_000..30_000));
            let probes = [(); 3].map(|()| Point::new(x + rng.i64(0..9000), y + rng.i64(0..9000)));
            compare(&hull, &fresh(&live), probes, rng.u128(..));
        }
    }
    assert!(hull.is_empty() && hull.to_polygon().is_none());
}

#[test]
fn a_point_that_is_not_finite_changes_nothing() {
    let mut hull = DynamicHull::new();
    let handle = hull.insert(1.0, 2.0, "kept").unwrap();
    for bad in NOT_FINITE {
        let error = hull.insert(bad, 0.0, "refused").unwrap_err();
        assert_eq!(
            (error.kind(), error.into_data()),
            (PushErrorKind::NotFinite, "refused")
        );
        let error = hull.update(handle, 0.0, bad).unwrap_err();
        assert!(matches!(error, UpdateError::PointNotFinite(_)));
        assert_says(&error, &["finite", &format!("{bad:?}")]);
        assert_panics(&["finite"], || {
            DynamicHull::from_iter([(0.0, 0.0), (bad, 0.0)])
        });
    }
    assert_eq!(
        format!("{hull:?}"),
        r#"[Vertex { point: Point { x: 1.0, y: 2.0 }, index: 0, data: "kept" }]"#
    );
    assert_eq!(hull.handle_of(u64::MAX), None);
}

#[test]
fn no_single_call_passes_its_bound() {
    const SIZES: [i64; 3] = [1 << 7, 1 << 10, 1 << 14];
    let point = |x: i64, y: i64| Point::new(counted(x), counted(y));
    let build = |n: i64| {
        DynamicHull::<Counted>::from_iter(lens(n / 4).iter().map(|p| (counted(p.x), counted(p.y))))
    };
    let squared = |n: f64| n.log2().powi(2);
    assert_grows_as("a bulk build", f64::log2, 1.0, &SIZES, |n| {
        cost(n, || build(n))
    });
    assert_grows_as("updates", squared, 1.2, &SIZES[1..], |n| {
        let mut hull = build(n);
        let handles: Vec<_> = hull.handles().step_by(n as usize / 64).collect();
        // Each vertex first hides half of the others, and then goes.
        let calls = handles.into_iter().flat_map(|handle| {
            let far = cost(1, || hull.update(handle, counted(0), counted(n * n)));
            [far, cost(1, || hull.remove(handle))]
        });
        calls.fold(0.0, f64::max)
    });
    assert_grows_as("searches", f64::log2, 1.3, &SIZES, |n| {
        let (hull, far) = (build(n), point(n * n, n * n));
        let extreme = || hull.extreme(counted(1), counted(2));
        cost(1, || {
            (
                extreme(),
                hull.locate(point(1, 1)),
                hull.tangents(far),
                hull.edges_at(counted(7)),
            )
        })
    });
    assert_grows_as("queries by rank", squared, 1.2, &SIZES, |n| {
        let (hull, polygon) = (
            build(n),
            ConvexPolygon::hull_of([point(n * n, 0), point(n * n, n * n)]).unwrap(),
        );
        cost(1, || {
            (
                hull.line_intersection(point(0, 0), point(1, 1)),
                hull.common_tangents(&polygon),
            )
        })
    });
}
