//! Estimates a clock's drift from one-way delays.
//!
//! A measured delay is the path's fixed delay, plus the offset between the two clocks, plus time
//! spent in queues. Queues only ever add, so the truth lies along the underside of the samples:
//! the drift is the slope of the lower hull. A least-squares line chases the queues instead.

mod common;

use std::fmt::Write;
use std::process::ExitCode;

use line_envelope::{Point, SlidingHull};

use common::Outcome;

/// Times are in seconds and delays in microseconds, so drift is in parts per million.
const SAMPLES: u32 = 2400;
const WINDOW: usize = 300;
const CHANGE_AT: f64 = SAMPLES as f64 / 2.0;

fn true_drift(time: f64) -> f64 {
    if time < CHANGE_AT { 40.0 } else { -25.0 }
}

/// One sample a second, through a queue that is congested now and then.
fn samples() -> impl Iterator<Item = (f64, f64)> {
    let mut rng = fastrand::Rng::with_seed(7);
    let (mut offset, mut congested) = (0.0, false);
    (0..SAMPLES).map(f64::from).map(move |time| {
        offset += true_drift(time);
        congested ^= rng.f64() < 0.02;
        let queueing = -(1.0 - rng.f64()).ln() * if congested { 9000.0 } else { 800.0 };
        (time, 20_000.0 + offset + queueing)
    })
}

fn hull_drift(window: &SlidingHull<f64>, mean_time: f64) -> Option<f64> {
    Some(window.edges_at(mean_time)?.lower.slope_f64())
}

fn least_squares_drift(window: &SlidingHull<f64>, mean_time: f64) -> f64 {
    let sum = |term: fn(f64, Point<f64>) -> f64| {
        window
            .iter()
            .map(|sample| term(sample.point.x - mean_time, sample.point))
            .sum::<f64>()
    };
    sum(|dx, point| dx * point.y) / sum(|dx, _| dx * dx)
}

fn run() -> Outcome<String> {
    let mut text = String::from(
        "drift in ppm, at the window's mean time\n  time     true     hull  least squares\n",
    );
    let (mut window, mut total_time) = (SlidingHull::new(), 0.0);
    let (mut errors, mut estimates) = ([0.0; 2], 0.0);
    for (count, (time, delay)) in (1..).zip(samples()) {
        window.push(time, delay)?;
        total_time += time;
        if window.len() > WINDOW {
            total_time -= window.pop_oldest().map_or(0.0, |(sample, ())| sample.x);
        }
        if count >= WINDOW && count % 100 == 0 {
            let mean_time = total_time / WINDOW as f64;
            let hull = hull_drift(&window, mean_time).ok_or("the window spans no time")?;
            let (truth, fit) = (
                true_drift(mean_time),
                least_squares_drift(&window, mean_time),
            );
            writeln!(text, "{mean_time:6.0} {truth:8.2} {hull:8.2} {fit:14.2}")?;
            errors = [
                errors[0] + (hull - truth).abs(),
                errors[1] + (fit - truth).abs(),
            ];
            estimates += 1.0;
        }
    }
    writeln!(
        text,
        "mean error: hull {:.2} ppm, least squares {:.2} ppm",
        errors[0] / estimates,
        errors[1] / estimates
    )?;
    Ok(text)
}

fn main() -> ExitCode {
    common::finish(run())
}
