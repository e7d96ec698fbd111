//! Small inputs, each of a kind that breaks hand-written envelopes.

use crate::pasted::{LowerEnvelope, MinKineticSegmentTree, MinLiChaoTree, MinLineContainer};

enum Step {
    Push(i64, i64),
    Pop,
    /// An x, and the best value there.
    Query(i64, Option<i64>),
}
use Step::{Pop, Push, Query};

const MINIMUM: i64 = 1;
const MAXIMUM: i64 = -1;

/// The answers of the three templates that get the live lines anew for each query.
fn least_of(lines: &[(i64, i64)], x: i64) -> [Option<i64>; 3] {
    const START: i64 = -20;
    let mut container = MinLineContainer::new();
    let mut li_chao = MinLiChaoTree::over(START..=20);
    let mut kinetic = MinKineticSegmentTree::new(lines.len());
    for (position, &(slope, intercept)) in lines.iter().enumerate() {
        container.push(slope, intercept);
        li_chao.push(slope, intercept);
        kinetic.set(position, slope, slope * START + intercept);
    }
    kinetic.elapse(0..lines.len(), x - START);
    let least_key = kinetic.best_in(0..lines.len()).map(|(_, key)| key);
    [container.value_at(x), li_chao.value_at(x), least_key]
}

/// For the maximum, it negates as the templates say to.
#[track_caller]
fn check(mut envelope: LowerEnvelope, side: i64, steps: &[Step]) {
    let mut live = Vec::new();
    for step in steps {
        match *step {
            Push(slope, intercept) => {
                envelope.push(side * slope, side * intercept);
                live.push((side * slope, side * intercept));
            }
            Pop => {
                envelope.pop_oldest();
                live.remove(0);
            }
            Query(x, best) => {
                let least = best.map(|best| side * best);
                assert_eq!(envelope.value_at(x), least);
                assert_eq!(least_of(&live, x), [least; 3]);
            }
        }
    }
}

#[test]
fn a_covered_line_returns_when_its_neighbour_expires() {
    let steps = [
        Push(-1, 0),
        Push(0, 1),
        Push(1, 0),
        Query(5, Some(-5)),
        Pop,
        Query(5, Some(1)),
    ];
    check(LowerEnvelope::new(), MINIMUM, &steps);
}

#[test]
fn crossings_less_than_one_apart() {
    let steps = [
        Push(11, 0),
        Push(7, 3),
        Push(6, -3),
        Push(-7, 9),
        Push(-10, 0),
        Query(0, Some(-3)),
        Query(-1, Some(-11)),
        Query(1, Some(-10)),
    ];
    check(LowerEnvelope::decreasing(), MINIMUM, &steps);
}

#[test]
fn crossings_at_negative_x() {
    let steps = [
        Push(7, 10),
        Push(0, 0),
        Push(-3, -2),
        Query(-2, Some(-4)),
        Query(-1, Some(0)),
        Query(0, Some(-2)),
    ];
    check(LowerEnvelope::decreasing(), MINIMUM, &steps);
}

#[test]
fn pushes_cover_the_last_answer() {
    let steps = [
        Push(-2, 2),
        Push(0, 1),
        Push(2, -3),
        Query(4, Some(5)),
        Push(3, 4),
        Push(5, -20),
        Query(5, Some(19)),
        Query(13, Some(45)),
    ];
    check(LowerEnvelope::decreasing(), MAXIMUM, &steps);
}

#[test]
fn parallel_and_identical_lines_leave_in_turn() {
    let steps = [
        Push(2, 0),
        Push(2, 5),
        Push(2, 5),
        Query(1, Some(2)),
        Pop,
        Push(2, 3),
        Query(1, Some(5)),
        Pop,
        Pop,
        Query(1, Some(5)),
        Pop,
        Query(1, None),
        Push(-9, 0),
        Query(1, Some(-9)),
    ];
    check(LowerEnvelope::new(), MINIMUM, &steps);
}

#[test]
fn three_lines_meet_in_one_point() {
    let steps = [
        Push(-1, 4),
        Push(0, 3),
        Push(1, 2),
        Query(1, Some(3)),
        Pop,
        Query(1, Some(3)),
        Pop,
        Query(1, Some(3)),
    ];
    check(LowerEnvelope::decreasing(), MAXIMUM, &steps);
}
