//! Memory, and the slowest single pop.

use std::time::{Duration, Instant};

use line_envelope::LowerEnvelope;

use crate::common::workload::{Query, SHAPES, Shape, Step, WINDOWS, Workload};
use crate::timing::markdown;

/// Slides a window along a parabola, on which every line is a piece.
fn slide(envelope: &mut LowerEnvelope<i64>, window: usize, slopes: std::ops::Range<i64>) {
    for slope in slopes {
        envelope.push(slope, slope * slope).unwrap();
        if envelope.len() > window {
            envelope.pop_oldest();
        }
    }
}

/// Growing from empty, with the old and the new block both counted while an array moves.
pub fn peak_bytes_per_line(window: usize) -> f64 {
    let heap = allocation_counter::measure(|| slide(&mut LowerEnvelope::new(), window, 0..3 * window as i64));
    heap.bytes_max as f64 / window as f64
}

/// Over 10^8 steps of a full window, with noise so that lines are covered and come back.
pub fn steady_allocations() -> u64 {
    let (mut envelope, mut rng) = (LowerEnvelope::new(), fastrand::Rng::with_seed(1));
    slide(&mut envelope, 4096, -5000..0);
    let steps = || {
        for slope in 0..100_000_000 {
            envelope.push(slope, slope * slope + rng.i64(0..400)).unwrap();
            envelope.pop_oldest();
            _ = envelope.seek_value(4096 - 2 * slope);
        }
    };
    allocation_counter::measure(steps).count_total
}

/// Each pop counts at its fastest of three runs, which leaves out interruptions.
fn slowest_pop(workload: &Workload<i64>) -> Duration {
    let mut times = vec![Duration::MAX; workload.steps.len()];
    for _ in 0..3 {
        let mut envelope = LowerEnvelope::new();
        for (step, time) in workload.steps.iter().zip(&mut times) {
            envelope.push(step.slope, step.intercept).unwrap();
            let start = Instant::now();
            if envelope.len() > workload.window {
                envelope.pop_oldest();
            }
            *time = start.elapsed().min(*time);
        }
    }
    times.into_iter().max().unwrap()
}

pub fn slowest_pops() -> String {
    let rows = WINDOWS.map(|window| {
        let concave = Workload::new(Shape::Parabola, window, Query::None)
            .map(|step| Step { intercept: -step.intercept, ..step });
        let workloads =
            SHAPES.map(|shape| Workload::new(shape, window, Query::None)).into_iter().chain([concave]);
        [window.to_string()]
            .into_iter()
            .chain(workloads.map(|workload| format!("{:.1?}", slowest_pop(&workload))))
            .collect()
    });
    markdown(&["window", "random", "parabola", "noisy", "concave"], rows)
}
