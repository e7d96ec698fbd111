//! `cargo bench --bench memory` prints each structure's peak, and rewrites that table of docs/performance.md.
//!
//! It is a program of its own because the counting allocator copies on every growth, which would skew times.

#[path = "report/page.rs"]
mod page;
#[allow(dead_code)]
mod workloads;
#[allow(dead_code)]
mod yardsticks;

use std::error::Error;
use std::fs;

use line_envelope::{LowerEnvelope, MinLineContainer, MinTournament, ParametricMinHeap};

use page::{PAGE, fill, markdown};
use workloads::segments::{SEGMENTS, at, lean_segments, our_segments, over};
use workloads::streams::{REACH, SHAPES, Shape, Workload};

const MILLION: usize = 1_000_000;

/// The peak from empty, for each item. It counts the old and the new block while an array moves.
fn peak(items: usize, work: impl FnOnce()) -> String {
    format!("{:.0}", allocation_counter::measure(work).bytes_max as f64 / items as f64)
}

fn memory() -> String {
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

fn main() -> Result<(), Box<dyn Error>> {
    // `cargo test --benches` runs this too, unoptimised.
    if !std::env::args().any(|flag| flag == "--bench") {
        return Ok(());
    }
    let (mut page, table) = (fs::read_to_string(PAGE)?, memory());
    println!("{table}");
    fill(&mut page, "memory", &table)?;
    Ok(fs::write(PAGE, page)?)
}
