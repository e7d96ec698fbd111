//! Estimates a clock's drift from one-way delays.
//!
//! A measured delay is the path's fixed delay, plus the offset between the two clocks, plus time
//! spent in queues. Queues only ever add, so the truth lies along the underside of the samples:
//! the drift is the slope of the lower hull. A least-squares line chases the queues instead.

use std::fmt::Write;
use std::process::ExitCode;

use line_envelope::SlidingHull;

use common::Outcome;

const USAGE: &str = "\
usage: clock_skew

Simulates a drifting clock, and estimates its drift by a convex hull and by least squares.
";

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
    let mut offset = 0.0;
    let mut congested = false;
    (0..SAMPLES).map(f64::from).map(move |time| {
        offset += true_drift(time);
        if rng.f64() < 0.02 {
            congested = !congested;
        }
        let mean_queueing = if congested { 9000.0 } else { 800.0 };
        let queueing = -(1.0 - rng.f64()).ln() * mean_queueing;
        (time, 20_000.0 + offset + queueing)
    })
}

fn hull_drift(window: &SlidingHull<f64>, mean_time: f64) -> Option<f64> {
    Some(window.edges_at(mean_time)?.lower.slope_f64())
}

fn least_squares_drift(window: &SlidingHull<f64>, mean_time: f64) -> f64 {
    let mut covariance = 0.0;
    let mut variance = 0.0;
    for sample in window {
        let dx = sample.point.x - mean_time;
        covariance += dx * sample.point.y;
        variance += dx * dx;
    }
    covariance / variance
}

fn run() -> Outcome<String> {
    if common::wants_help()? {
        return Ok(USAGE.into());
    }
    let mut text = String::from(
        "drift in ppm, at the window's mean time\n  time     true     hull  least squares\n",
    );
    let mut window = SlidingHull::new();
    let mut total_time = 0.0;
    let mut hull_error = 0.0;
    let mut fit_error = 0.0;
    let mut estimates = 0.0;
    for (count, (time, delay)) in (1..).zip(samples()) {
        window.push(time, delay)?;
        total_time += time;
        if window.len() > WINDOW
            && let Some((oldest, ())) = window.pop_oldest()
        {
            total_time -= oldest.x;
        }
        if count >= WINDOW && count % 100 == 0 {
            let mean_time = total_time / WINDOW as f64;
            let hull = hull_drift(&window, mean_time).ok_or("the window spans no time")?;
            let truth = true_drift(mean_time);
            let fit = least_squares_drift(&window, mean_time);
            writeln!(text, "{mean_time:6.0} {truth:8.2} {hull:8.2} {fit:14.2}")?;
            hull_error += (hull - truth).abs();
            fit_error += (fit - truth).abs();
            estimates += 1.0;
        }
    }
    writeln!(
        text,
        "mean error: hull {:.2} ppm, least squares {:.2} ppm",
        hull_error / estimates,
        fit_error / estimates
    )?;
    Ok(text)
}

fn main() -> ExitCode {
    common::finish(run())
}
