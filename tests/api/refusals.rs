//! Bad input: the error or panic names the cause, and nothing changes.

use line_envelope::{
    KineticMinHeap, Line, LowerEnvelope, MinTournament, PushErrorKind, QueryError, SlidingHull,
    TimeError, UpperEnvelope,
};
use ordered_float::{NotNan, OrderedFloat};

use crate::model::{assert_panics, assert_says};

pub const NOT_FINITE: [f64; 3] = [f64::NAN, f64::INFINITY, f64::NEG_INFINITY];

#[test]
fn a_slope_out_of_order_names_both_slopes_and_the_ways_out() {
    let mut rising = LowerEnvelope::new();
    rising.push(17, 0).unwrap();
    let error: Box<dyn std::error::Error> = rising.push(-23, 0).unwrap_err().into();
    assert_says(
        &error,
        &["17", "-23", "below", "decreasing()", "KineticTournament"],
    );
    assert_says(&format!("{error:?}"), &["OutOfOrder", "17", "-23"]);
    let mut falling = LowerEnvelope::decreasing();
    falling.push(17, 0).unwrap();
    assert_says(&falling.push(23, 0).unwrap_err(), &["17", "23", "above"]);

    rising.pop_oldest();
    rising.push(-23, 0).unwrap();
    assert_eq!(rising.oldest().unwrap().index, 1);
}

#[test]
fn a_line_that_is_not_finite_is_refused() {
    let mut envelope = UpperEnvelope::new();
    envelope.push_with(0.0, 1.0, "kept").unwrap();
    for bad in NOT_FINITE {
        for (slope, intercept) in [(bad, 1.0), (1.0, bad)] {
            let error = envelope.push_with(slope, intercept, "refused").unwrap_err();
            assert_says(&error, &[&format!("{bad:?}"), "finite"]);
            assert_eq!(
                (error.kind(), error.into_data()),
                (PushErrorKind::NotFinite, "refused")
            );
        }
        assert!(
            LowerEnvelope::new()
                .push(OrderedFloat(bad), OrderedFloat(0.0))
                .is_err()
        );
        assert!(LowerEnvelope::new().push(0.0, bad as f32).is_err());
    }
    assert!(
        LowerEnvelope::new()
            .push(NotNan::new(f32::INFINITY).unwrap(), NotNan::default())
            .is_err()
    );
    envelope.push_with(0.0, 2.0, "next").unwrap();
    assert_eq!(
        envelope
            .iter()
            .map(|entry| (entry.index, *entry.data))
            .collect::<Vec<_>>(),
        [(0, "kept"), (1, "next")]
    );
}

#[test]
fn a_query_that_is_not_finite_panics_even_when_empty() {
    let mut envelope = LowerEnvelope::new();
    for _ in 0..2 {
        for bad in NOT_FINITE {
            let words = ["finite", &format!("{bad:?}")];
            assert_panics(&words, || envelope.best_at(bad));
            assert_panics(&words, || envelope.value_at(bad));
            assert_panics(&words, || envelope.values_at(&[0.0, bad]));
            assert_panics(&words, || envelope.seek(bad).is_some());
            assert_panics(&words, || envelope.seek_value(bad));
            assert_panics(&words, || Line::new(0.0, 0.0).at(bad));
            assert_eq!(envelope.try_value_at(bad), Err(QueryError::NotFinite));
            assert_eq!(Line::new(0.0, 0.0).checked_at(bad), None);
        }
        envelope.push(1.0, 1.0).unwrap();
    }
}

#[test]
fn a_value_that_overflows_panics_with_its_operands() {
    let mut envelope = LowerEnvelope::new();
    envelope.push(50_i8, 31).unwrap();
    let words = ["overflow", "50", "31", "2", "i8"];
    assert_panics(&words, || envelope.value_at(2));
    assert_panics(&words, || envelope.seek_value(2));
    assert_panics(&words, || envelope.values_at(&[1, 2]));
    assert_eq!(envelope.seek_value(1), Some(81));
    assert_says(&QueryError::Overflow, &["wider"]);
}

#[test]
fn reserving_past_the_limit_panics_before_it_allocates() {
    let mut envelope = LowerEnvelope::new();
    envelope.push(0, 0).unwrap();
    assert_panics(&["limit", "2147483648"], || envelope.reserve(1 << 31));
    assert_panics(&["limit"], || envelope.reserve(usize::MAX));
}

#[test]
fn a_shape_query_that_is_not_finite_panics() {
    let mut envelope = LowerEnvelope::new();
    envelope.push(0.0, 0.0).unwrap();
    envelope.push(1.0, 0.0).unwrap();
    let crossing = envelope.pieces().next().unwrap().end.unwrap();
    assert_eq!(format!("{crossing:?}"), "Crossing(0.0)");
    for bad in NOT_FINITE {
        let words = ["finite", &format!("{bad:?}")];
        assert_panics(&words, || crossing.cmp_x(bad));
        assert_panics(&words, || envelope.pieces_in(bad..));
        assert_panics(&words, || envelope.pieces_with_slopes(..=bad));
        assert_panics(&words, || envelope.improvement(bad, 0.0));
        assert_panics(&words, || envelope.improvement(0.0, bad));
    }
}

#[test]
fn a_heap_refuses_bad_times() {
    let mut heap = KineticMinHeap::new(5.5);
    heap.push(1.0, 0.0).unwrap();
    assert_says(
        &heap.advance(4.5).unwrap_err(),
        &["backwards", "5.5", "4.5"],
    );
    for bad in NOT_FINITE {
        assert_says(&heap.advance(bad).unwrap_err(), &["not finite"]);
        assert!(matches!(
            heap.advance_to_change(bad),
            Err(TimeError::NotFinite(_))
        ));
        assert_panics(&["start", "finite"], || KineticMinHeap::<f64>::new(bad));
    }
    assert_eq!(
        heap.push(0.0, -9.0).unwrap_err().kind(),
        PushErrorKind::OutOfOrder
    );
    assert_eq!((heap.now(), heap.peek_value()), (5.5, Some(5.5)));
}

#[test]
fn a_hull_refuses_bad_points_and_queries() {
    let mut hull = SlidingHull::new();
    for _ in 0..2 {
        assert_panics(&["direction", "zero"], || hull.extreme(0.0, -0.0));
        assert_panics(&["p == q", "1.5"], || {
            hull.intersects_line((1.5, 0.0), [1.5, -0.0])
        });
        for bad in NOT_FINITE {
            let words = ["finite", &format!("{bad:?}")];
            assert_says(&hull.push(9.0, bad).unwrap_err(), &words);
            assert_panics(&words, || hull.extreme(1.0, bad));
            assert_panics(&words, || hull.line_intersection((0.0, 0.0), (bad, 0.0)));
            assert_panics(&words, || hull.tangents((bad, 0.0)));
            assert_panics(&words, || hull.locate((0.0, bad)));
            assert_panics(&words, || hull.edges_at(bad));
            assert_panics(&words, || hull.vertices_between(..bad));
        }
        hull.push(2.5, 0.0).unwrap();
    }
    assert_says(&hull.push(1.5, 0.0).unwrap_err(), &["1.5", "2.5", "sort"]);
    assert_eq!(
        hull.iter().map(|vertex| vertex.index).collect::<Vec<_>>(),
        [0, 1]
    );
}

#[test]
fn a_tournament_refuses_bad_lines_and_times() {
    let mut tournament = MinTournament::new(1.0);
    let handle = tournament.insert(2.0, 3.0, "kept").unwrap();
    for bad in NOT_FINITE {
        assert_eq!(
            tournament
                .insert(bad, 0.0, "refused")
                .unwrap_err()
                .into_data(),
            "refused"
        );
        assert_says(
            &tournament.update(handle, 0.0, bad).unwrap_err(),
            &["finite", &format!("{bad:?}")],
        );
        assert!(tournament.advance(bad).is_err() && tournament.advance_to_change(bad).is_err());
        assert_panics(&["start", "finite"], || MinTournament::<f64>::new(bad));
    }
    assert_panics(&["limit"], || tournament.reserve(1 << 31));
    assert_eq!((tournament.len(), tournament.peek_value()), (1, Some(5.0)));
    tournament.pop();
    assert_says(
        &tournament.update(handle, 0.0, 0.0).unwrap_err(),
        &["stale"],
    );
}
