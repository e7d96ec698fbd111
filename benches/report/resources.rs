//! Memory, and the slowest single update.

use std::time::{Duration, Instant};

use line_envelope::{LowerEnvelope, MinLineContainer, MinTournament, ParametricMinHeap};

use crate::common::segments::{SEGMENTS, at, lean_segments, our_segments, over};
use crate::common::workload::{Query, REACH, SHAPES, Shape, Workload};
use crate::timing::markdown;

const MILLION: usize = 1_000_000;
const LARGE: usize = 1 << 20;

/// The peak from empty, for each item. It counts the old and the new block while an array moves.
fn peak(items: usize, work: impl FnOnce()) -> String {
    format!("{:.0}", allocation_counter::measure(work).bytes_max as f64 / items as f64)
}

pub fn memory() -> String {
    let steps = Workload::any_order(Shape::Parabola, MILLION, MILLION, REACH).steps;
    let lines = || steps.iter().map(|step| (step.slope, step.intercept));
    let slide = || {
        let mut envelope = LowerEnvelope::new();
        for slope in 0..3 * MILLION as i64 {
            envelope.push(slope, slope * slope).unwrap();
            if envelope.len() > MILLION {
                envelope.pop_oldest();
            }
        }
    };
    let (mut heap, mut tournament) = (ParametricMinHeap::new(), MinTournament::new(0));
    let workloads = SHAPES.map(|shape| Workload::any_order(shape, SEGMENTS, SEGMENTS, REACH));
    let segments =
        |run: fn(&Workload<i64>)| workloads.each_ref().map(|each| peak(SEGMENTS, || run(each))).join(" / ");
    let rows = [
        ("`Envelope`, a window of 10^6", peak(MILLION, slide)),
        (
            "`LineContainer`, 10^6 pieces in random order",
            peak(MILLION, || _ = MinLineContainer::from_iter(lines())),
        ),
        (
            "`ParametricHeap`, 10^6 lines",
            peak(MILLION, || lines().for_each(|(a, b)| _ = heap.insert(a, b, ()))),
        ),
        (
            "`KineticTournament`, the same",
            peak(MILLION, || lines().for_each(|(a, b)| _ = tournament.insert(a, b, ()))),
        ),
        (
            "`LiChaoTree::over`, 200,000 segments: random / parabola / noisy",
            segments(|each| _ = our_segments(each, over)),
        ),
        ("`LiChaoTree::at`, the same", segments(|each| _ = our_segments(each, at))),
        ("lean Li Chao, the same", segments(|each| _ = lean_segments(each))),
    ];
    markdown(&["structure", "peak bytes for each item"], rows.map(|(name, bytes)| vec![name.into(), bytes]))
}

/// `run` calls its argument around each update. An update counts at its fastest of three runs, which
/// leaves out interruptions.
fn slowest(run: impl Fn(&mut dyn FnMut(&mut dyn FnMut()))) -> String {
    let mut times: Vec<Duration> = Vec::new();
    for _ in 0..3 {
        let mut position = 0;
        run(&mut |update| {
            let start = Instant::now();
            update();
            let time = start.elapsed();
            match times.get_mut(position) {
                Some(least) => *least = time.min(*least),
                None => times.push(time),
            }
            position += 1;
        });
    }
    format!("{:.1?}", times.into_iter().max().unwrap())
}

fn slowest_pop(shape: Shape) -> String {
    let steps = Workload::new(shape, LARGE, Query::None).steps;
    slowest(|timed| {
        let mut envelope = LowerEnvelope::with_capacity(LARGE + 1);
        for step in &steps {
            envelope.push(step.slope, step.intercept).unwrap();
            if envelope.len() > LARGE {
                timed(&mut || _ = envelope.pop_oldest());
            }
        }
    })
}

fn slowest_update(shape: Shape) -> String {
    let steps = Workload::any_order(shape, LARGE, LARGE + LARGE / 4, REACH).steps;
    slowest(|timed| {
        let (mut heap, mut handles, mut rng) =
            (ParametricMinHeap::new(), Vec::with_capacity(LARGE), fastrand::Rng::with_seed(1));
        heap.reserve(LARGE);
        for step in &steps {
            if handles.len() == LARGE {
                let handle = handles.swap_remove(rng.usize(..LARGE));
                timed(&mut || _ = heap.remove(handle));
            }
            timed(&mut || handles.push(heap.insert(step.slope, step.intercept, ()).unwrap()));
        }
    })
}

pub fn pauses() -> String {
    let row =
        |name: &str, time: fn(Shape) -> String| [name.into()].into_iter().chain(SHAPES.map(time)).collect();
    let rows = [
        row("`Envelope::pop_oldest`", slowest_pop),
        row("`ParametricHeap::insert` or `remove`", slowest_update),
    ];
    markdown(&["slowest call at 2^20 lines", "random", "parabola", "noisy"], rows)
}
