//! The kinetic structures beside their yardsticks.

use line_envelope::{Decreasing, KineticMinHeap, LowerEnvelope};

use super::run::{Group, Input, slide};
use super::workload::{SHAPES, WINDOWS, Workload};

fn heap() -> Group {
    Group::new("heap", &SHAPES, &WINDOWS, |shape, window| {
        let input = Input::new(move || Workload::kinetic(shape, window));
        vec![
            input.entrant("kinetic heap", slide::<_, KineticMinHeap<i64, (), Decreasing>>),
            input.entrant("seek", slide::<_, LowerEnvelope<i64, (), Decreasing>>),
        ]
    })
}

pub fn groups() -> Vec<Group> {
    vec![heap()]
}
