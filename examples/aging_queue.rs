//! One server whose waiting jobs gain priority at the rate of their class, so that none starves.
//!
//! The clock is nanoseconds since 1970. In the first run some jobs are cancelled while they wait,
//! and some are escalated to a faster rate. The second run has neither, so its mean waits have a
//! closed form: L. Kleinrock's delay-dependent priorities, 1964.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::fmt::Write;
use std::process::ExitCode;

use line_envelope::{Handle, MaxKineticQueue};

use common::Outcome;

const USAGE: &str = "\
usage: aging_queue

Simulates a server whose waiting jobs gain priority, and prints the mean wait of each class.
";

const JOBS: usize = 100_000;
const START: i64 = 1_800_000_000_000_000_000;
const MILLISECOND: f64 = 1e6;

/// Each class's name, and the rate at which its jobs gain priority. The classes are equally likely.
const CLASSES: [(&str, i64); 3] = [("interactive", 8), ("standard", 3), ("batch", 1)];
const ESCALATED_RATE: i64 = 20;

/// In milliseconds. Arrivals are Poisson, and a service takes anything up to the longest,
/// uniformly.
const MEAN_GAP: f64 = 100.0;
const LONGEST_SERVICE: f64 = 160.0;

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
    /// In milliseconds.
    waits: Vec<f64>,
    cancelled: usize,
    escalated: usize,
}

impl Tally {
    fn mean_wait(&self) -> f64 {
        self.waits.iter().sum::<f64>() / self.waits.len() as f64
    }
}

fn simulate(has_changes: bool) -> Outcome<[Tally; 3]> {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut tallies: [Tally; 3] = Default::default();
    let mut queue = MaxKineticQueue::new(START);
    let mut events = BinaryHeap::from([(Reverse(START), Event::Arrival)]);
    let mut arrivals = 0;
    let mut busy = false;
    while let Some((Reverse(now), event)) = events.pop() {
        let mut schedule =
            |delay: f64, event| events.push((Reverse(now + (delay * MILLISECOND) as i64), event));
        queue.advance(now)?;
        match event {
            Event::Arrival => {
                let class = rng.usize(..CLASSES.len());
                let (_, rate) = CLASSES[class];
                let job = Job {
                    class,
                    arrived: now,
                };
                let handle = queue.insert_now(rate, 0, job)?;
                match rng.u8(..10) {
                    0 if has_changes => schedule(500.0 * rng.f64(), Event::Cancel(handle)),
                    1 if has_changes => schedule(500.0 * rng.f64(), Event::Escalate(handle)),
                    _ => {}
                }
                arrivals += 1;
                if arrivals < JOBS {
                    schedule(-MEAN_GAP * (1.0 - rng.f64()).ln(), Event::Arrival);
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
                    queue.set_rate(handle, ESCALATED_RATE)?;
                }
            }
        }
        if !busy && let Some((_, job)) = queue.pop() {
            let wait = (now - job.arrived) as f64 / MILLISECOND;
            tallies[job.class].waits.push(wait);
            schedule(LONGEST_SERVICE * rng.f64(), Event::ServerFree);
            busy = true;
        }
    }
    Ok(tallies)
}

/// Each class's mean wait in milliseconds. It follows from those of the slower classes.
fn theory() -> [f64; 3] {
    let load = LONGEST_SERVICE / 2.0 / MEAN_GAP;
    let first_come_wait = LONGEST_SERVICE.powi(2) / 3.0 / (2.0 * MEAN_GAP) / (1.0 - load);
    // A class's load, times the share of a wait in which the faster of the two classes can
    // overtake.
    let overtaking = |fast: usize, slow: usize| {
        load / 3.0 * (1.0 - CLASSES[slow].1 as f64 / CLASSES[fast].1 as f64)
    };
    let mut waits = [0.0; 3];
    for class in (0..3).rev() {
        let saved: f64 = (class + 1..3)
            .map(|slow| overtaking(class, slow) * waits[slow])
            .sum();
        let lost: f64 = (0..class).map(|fast| overtaking(fast, class)).sum();
        waits[class] = (first_come_wait - saved) / (1.0 - lost);
    }
    waits
}

fn run() -> Outcome<String> {
    if common::wants_help()? {
        return Ok(USAGE.into());
    }
    let mut text = String::from(
        "class        served  cancelled  escalated  mean wait, ms  with neither  in theory\n",
    );
    let with_changes = simulate(true)?;
    let with_neither = simulate(false)?;
    let theory = theory();
    for (class, (name, _)) in CLASSES.into_iter().enumerate() {
        let tally = &with_changes[class];
        writeln!(
            text,
            "{name:11} {:7} {:10} {:10} {:14.0} {:13.0} {:10.0}",
            tally.waits.len(),
            tally.cancelled,
            tally.escalated,
            tally.mean_wait(),
            with_neither[class].mean_wait(),
            theory[class]
        )?;
    }
    Ok(text)
}

fn main() -> ExitCode {
    common::finish(run())
}
