//! One server whose waiting jobs gain priority at the rate of their class, so that none starves.
//!
//! Some jobs are cancelled while they wait, and some are escalated to a faster rate.

mod common;

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::fmt::Write;
use std::process::ExitCode;

use line_envelope::{Handle, MaxTournament};

use common::Outcome;

const JOBS: usize = 100_000;

/// Each class's name, and the priority that its jobs gain in a millisecond.
const CLASSES: [(&str, i64); 3] = [("interactive", 8), ("standard", 3), ("batch", 1)];
const ESCALATED_RATE: i64 = 20;

struct Job {
    class: usize,
    arrived: i64,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Event {
    Arrival,
    ServerFree,
    Cancel(Handle),
    Escalate(Handle),
}

#[derive(Default)]
struct Tally {
    waits: Vec<i64>,
    cancelled: usize,
    escalated: usize,
}

fn simulate() -> Outcome<[Tally; 3]> {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut tallies: [Tally; 3] = Default::default();
    let mut queue = MaxTournament::new(0);
    let mut events = BinaryHeap::from([(Reverse(0), Event::Arrival)]);
    let (mut arrivals, mut busy) = (0, false);
    while let Some((Reverse(now), event)) = events.pop() {
        let mut schedule = |delay, event| events.push((Reverse(now + delay), event));
        queue.advance(now)?;
        match event {
            Event::Arrival => {
                let class = rng.usize(..CLASSES.len());
                let rate = CLASSES[class].1;
                let handle = queue.insert(rate, -rate * now, Job { class, arrived: now })?;
                match rng.u8(..10) {
                    0 => schedule(rng.i64(1..2000), Event::Cancel(handle)),
                    1 => schedule(rng.i64(1..2000), Event::Escalate(handle)),
                    _ => {}
                }
                arrivals += 1;
                if arrivals < JOBS {
                    schedule(rng.i64(0..=200), Event::Arrival);
                }
            }
            Event::ServerFree => busy = false,
            // A job that has been served leaves a stale handle, which finds nothing.
            Event::Cancel(handle) => {
                if let Some((_, job)) = queue.remove(handle) {
                    tallies[job.class].cancelled += 1;
                }
            }
            Event::Escalate(handle) => {
                if let Some(entry) = queue.get(handle) {
                    tallies[entry.data.class].escalated += 1;
                    // The job keeps the priority that it has earned.
                    queue.update(handle, ESCALATED_RATE, entry.line.at(now) - ESCALATED_RATE * now)?;
                }
            }
        }
        if !busy && let Some((_, job)) = queue.pop() {
            tallies[job.class].waits.push(now - job.arrived);
            schedule(rng.i64(1..200), Event::ServerFree);
            busy = true;
        }
    }
    Ok(tallies)
}

fn run() -> Outcome<String> {
    let mut text = String::from("class        served  cancelled  escalated  mean wait, ms  longest, ms\n");
    for ((name, _), Tally { waits, cancelled, escalated }) in CLASSES.into_iter().zip(simulate()?) {
        let (served, longest) = (waits.len(), waits.iter().max().unwrap_or(&0));
        let mean = waits.iter().sum::<i64>() as f64 / served as f64;
        writeln!(text, "{name:11} {served:7} {cancelled:10} {escalated:10} {mean:14.0} {longest:12}")?;
    }
    Ok(text)
}

fn main() -> ExitCode {
    common::finish(run())
}
