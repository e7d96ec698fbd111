//! Each template beside the crate, when both make the same calls. Construction is timed.

use super::run::{Group, Input, Pass, grow};
use super::streams::{ANY_ORDER_SHAPES, Query, REACH, SHAPES, WINDOWS, Workload};
use super::{ranges, segments};
use crate::yardsticks::templates;

/// A step pushes a line, pops the oldest, and queries. With undo, it first pushes the line a little
/// lower, queries, and takes that back.
macro_rules! slide {
    ($new:expr, $has_undo:expr) => {
        move |workload: &Workload<i64>| {
            Pass::time(workload.steps.len(), || {
                let mut lines = $new;
                let mut sum = 0_i64;
                for step in &workload.steps {
                    if $has_undo {
                        _ = lines.push(step.slope, step.intercept - 400);
                        sum = sum.wrapping_add(lines.value_at(step.x).unwrap());
                        lines.pop_newest();
                    }
                    _ = lines.push(step.slope, step.intercept);
                    if lines.len() > workload.window {
                        lines.pop_oldest();
                    }
                    sum = sum.wrapping_add(lines.value_at(step.x).unwrap());
                }
                sum
            })
        }
    };
}

fn envelope(name: &'static str, has_undo: bool) -> Group {
    Group::new(name, &SHAPES, &WINDOWS, |shape, window| {
        let input = Input::new(move || Workload::new(shape, window, Query::Random));
        vec![
            input.entrant(
                "template",
                slide!(templates::LowerEnvelope::new(), has_undo),
            ),
            input.entrant(
                "the crate",
                slide!(line_envelope::LowerEnvelope::new(), has_undo),
            ),
        ]
    })
}

fn container() -> Group {
    Group::new(
        "template-container",
        &ANY_ORDER_SHAPES,
        &[1000, 200_000],
        |shape, lines| {
            let input = Input::new(move || Workload::any_order(shape, lines, lines, REACH));
            vec![
                input.entrant("template", grow::<templates::MinLineContainer>),
                input.entrant("the crate", grow::<line_envelope::MinLineContainer<i64>>),
            ]
        },
    )
}

fn li_chao() -> Group {
    Group::new(
        "template-li-chao",
        &segments::SPREADS,
        &[segments::SEGMENTS],
        |spread, _| {
            let input = Input::new(move || segments::segments(spread));
            vec![
                input.entrant("template", |lines| segments::template_segments(lines)),
                input.entrant("the crate", |lines| {
                    segments::our_segments(lines, segments::over)
                }),
            ]
        },
    )
}

fn kinetic_tree() -> Group {
    type Ours = line_envelope::MinKineticSegmentTree<i64>;
    Group::new(
        "template-kinetic",
        &["random", "parabola"],
        &ranges::SIZES,
        |shape, len| {
            let input = Input::new(move || ranges::items(shape, len));
            vec![
                input.entrant("template", |items| {
                    ranges::run::<templates::MinKineticSegmentTree>(items, ranges::FORWARD)
                }),
                input.entrant("the crate", |items| {
                    ranges::run::<Ours>(items, ranges::FORWARD)
                }),
            ]
        },
    )
}

pub fn groups() -> Vec<Group> {
    vec![
        envelope("template-envelope", false),
        envelope("template-undo", true),
        container(),
        li_chao(),
        kinetic_tree(),
    ]
}
