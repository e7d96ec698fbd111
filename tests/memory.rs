//! Heap use, through a counting allocator. `STRESS=100` makes the streams 10^8 steps long.

use std::hint::black_box;

use allocation_counter::measure;
use line_envelope::{ConvexPolygon, KineticMaxHeap, LowerEnvelope, MinTournament, Point, SlidingHull};

const WINDOW: i64 = 1000;

/// Runs `step` until the window is full, then asserts that it never allocates again.
fn assert_steady(steps: i64, mut step: impl FnMut(i64, i64)) {
    let steps = steps * std::env::var("STRESS").map_or(1, |factor| factor.parse().unwrap());
    let mut rng = fastrand::Rng::with_seed(1);
    // The shape changes, so that first few lines are on the envelope and later all of them.
    let mut step = |i: i64| step(i, i * i + rng.i64(0..1 << (30 - i / 3000 % 31)));
    assert!(measure(|| (0..=WINDOW).for_each(&mut step)).count_total > 0);
    assert_eq!(measure(|| (WINDOW + 1..steps).for_each(step)).count_total, 0);
}

#[test]
fn a_steady_envelope_allocates_nothing() {
    let mut envelope = LowerEnvelope::new();
    assert_steady(1_000_000, |i, y| {
        envelope.push_with(i, y, i).unwrap();
        envelope.pop_while(|entry| *entry.data <= i - WINDOW);
        black_box((envelope.seek_value(WINDOW - 2 * i), envelope.value_at(-i)));
    });
}

#[test]
fn a_steady_heap_allocates_nothing() {
    let mut heap = KineticMaxHeap::new(-WINDOW);
    assert_steady(100_000, |i, y| {
        heap.push(i, -y).unwrap();
        heap.pop_while(|entry| entry.index as i64 <= i - WINDOW);
        while heap.advance_to_change(2 * i - WINDOW).unwrap() {}
    });
}

#[test]
fn a_steady_hull_allocates_nothing() {
    let mut hull = SlidingHull::new();
    let polygon = ConvexPolygon::new(vec![Point::new(0, -9), Point::new(5, -9), Point::new(0, -5)]).unwrap();
    assert_steady(100_000, |x, y| {
        hull.push(x, y).unwrap();
        hull.pop_while(|vertex| vertex.point.x <= x - WINDOW);
        if x % 100 == 0 {
            black_box((
                hull.common_tangents(&polygon),
                hull.tangents((0, 0)),
                hull.line_intersection((0, 0), (x, y)),
            ));
            black_box((
                hull.vertices_between(..x).count(),
                hull.locate((x, y)),
                hull.edges_at(x),
                hull.extreme(x, 1),
            ));
        }
    });
}

#[test]
fn a_churning_tournament_allocates_nothing() {
    let mut tournament = MinTournament::new(0);
    assert_steady(100_000, |i, y| {
        tournament.insert(-(y % 100), y, ()).unwrap();
        tournament.advance(i).unwrap();
        if tournament.len() as i64 > WINDOW {
            black_box((tournament.pop(), tournament.next_change()));
        }
    });
}

#[test]
fn a_line_takes_under_fifty_bytes_at_the_peak() {
    let heap = measure(|| {
        let mut envelope = LowerEnvelope::new();
        (0..1_000_000_i64).for_each(|i| envelope.push(i, i * i).unwrap());
    });
    assert!(heap.bytes_max < 50_000_000, "{heap:?}");
}

#[test]
fn shape_queries_allocate_nothing_and_a_batch_only_its_result() {
    let mut envelope = LowerEnvelope::new();
    (0..100_000_i64).for_each(|i| envelope.push(i, i * i).unwrap());
    let shape =
        || _ = black_box((envelope.pieces_in(-9..).count(), envelope.apex(), envelope.improvement(5, 0)));
    assert_eq!(measure(shape).count_total, 0);
    assert_eq!(measure(|| _ = black_box(envelope.values_at(&[-7; 100]))).bytes_total, 800);
}

#[test]
fn reserving_comes_first_and_shrinking_gives_memory_back() {
    let kept = measure(|| {
        let (mut envelope, mut hull, mut tournament) =
            (LowerEnvelope::new(), SlidingHull::new(), MinTournament::new(0));
        let mut heap = KineticMaxHeap::new(0);
        envelope.reserve(5000);
        hull.reserve(5000);
        tournament.reserve(5000);
        heap.reserve(5000);
        let fill = measure(|| {
            for i in 0..5000_i64 {
                assert!(envelope.push(i, i).is_ok() && hull.push(i, i).is_ok() && heap.push(i, i).is_ok());
                tournament.insert(i, i, ()).unwrap();
            }
        });
        assert_eq!(fill.count_total, 0);
        for _ in 3..5000 {
            _ = (envelope.pop_oldest(), hull.pop_oldest(), tournament.pop(), heap.pop_oldest());
        }
        envelope.shrink_to_fit();
        hull.shrink_to_fit();
        tournament.shrink_to_fit();
        heap.shrink_to_fit();
        std::mem::forget((envelope, hull, tournament, heap));
    });
    assert!(kept.bytes_current < 2000, "{kept:?}");
}
