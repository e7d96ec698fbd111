//! Windows that are saved between calls of `pop_newest`.

use fastrand::Rng;
use line_envelope::*;

use crate::subjects::{Subject, reloaded, text};

/// A copy that is saved and loaded now and then goes on as one that never was.
fn resumes<C: Subject>(pop_newest: impl Fn(&mut C) -> String) {
    let step = |subject: &mut C, rng: &mut Rng| match rng.u8(..6) {
        0 => pop_newest(subject),
        _ => subject.step(rng),
    };
    for seed in 0..40 {
        let mut rng = Rng::with_seed(seed);
        let mut original = C::empty();
        let mut copy = C::empty();
        for turn in 0..80 {
            let outcome = step(&mut copy, &mut rng.clone());
            assert_eq!(outcome, step(&mut original, &mut rng), "seed {seed}");
            assert_eq!(copy.view(), original.view(), "seed {seed}");
            if turn % 7 == 0 {
                copy = reloaded(&copy).into_iter().nth(turn % 3).unwrap();
            }
        }
    }
}

#[test]
fn each_window_resumes_after_an_undo() {
    resumes::<LowerEnvelope<i64, u8>>(|lines| format!("{:?}", lines.pop_newest()));
    resumes::<MaxKineticHeap<i64, u8, Decreasing>>(|heap| format!("{:?}", heap.pop_newest()));
    resumes::<SlidingHull<i64, u8>>(|hull| format!("{:?}", hull.pop_newest()));
}

#[test]
fn an_undo_leaves_no_trace_in_the_saved_form() {
    let plain = LowerEnvelope::<i64>::from_iter([(0, 5), (1, 0)]);
    let mut undone = plain.clone();
    undone.push(7, -99).unwrap();
    undone.pop_newest();
    assert_eq!(text(&undone), text(&plain));
}
