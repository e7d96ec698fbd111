//! Who leads a race in which each runner starts later and runs faster, and all retire after a
//! minute?

#[path = "../common/mod.rs"]
mod common;
mod picture;
#[path = "../common/svg.rs"]
mod svg;

use std::fmt::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use lexopt::prelude::*;
use line_envelope::KineticMaxHeap;

use common::Outcome;

const USAGE: &str = "usage: pursuit_race [--svg FILE]\n";

/// Seconds from a runner's start to retirement.
const STAMINA: f64 = 60.0;

#[derive(PartialEq)]
struct Runner {
    name: char,
    start: f64,
    speed: f64,
}

static RUNNERS: [Runner; 5] = [
    Runner {
        name: 'A',
        start: 0.0,
        speed: 2.5,
    },
    Runner {
        name: 'B',
        start: 10.0,
        speed: 3.5,
    },
    Runner {
        name: 'C',
        start: 30.0,
        speed: 4.0,
    },
    Runner {
        name: 'D',
        start: 52.0,
        speed: 6.0,
    },
    Runner {
        name: 'E',
        start: 70.0,
        speed: 9.5,
    },
];

impl Runner {
    fn position(&self, time: f64) -> f64 {
        self.speed * (time - self.start)
    }

    fn end(&self) -> f64 {
        self.start + STAMINA
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Cause {
    Start,
    Overtaking,
    Retirement,
    /// A retirement that uncovers a runner who, until then, was never going to lead.
    Comeback,
}

struct Lead {
    from: f64,
    runner: &'static Runner,
    cause: Cause,
}

fn race() -> Outcome<Vec<Lead>> {
    let mut events: Vec<_> = RUNNERS
        .iter()
        .flat_map(|runner| [(runner.start, Some(runner)), (runner.end(), None)])
        .collect();
    events.sort_by(|a, b| a.0.total_cmp(&b.0));

    let mut leads: Vec<Lead> = Vec::new();
    let mut record = |heap: &KineticMaxHeap<f64, &'static Runner>, cause| {
        let runner = heap
            .peek()
            .map(|top| *top.data)
            .filter(|&top| leads.last().is_none_or(|lead| lead.runner != top));
        leads.extend(runner.map(|runner| Lead {
            from: heap.now(),
            runner,
            cause,
        }));
    };
    let mut heap = KineticMaxHeap::new(0.0);
    for (time, starter) in events {
        while heap.advance_to_change(time)? {
            record(&heap, Cause::Overtaking);
        }
        if let Some(runner) = starter {
            heap.push_with(runner.speed, runner.position(0.0), runner)?;
            record(&heap, Cause::Start);
        } else {
            let contenders: Vec<u64> = heap
                .envelope()
                .pieces()
                .map(|piece| piece.entry.index)
                .collect();
            heap.pop_oldest();
            let was_covered = heap
                .peek()
                .is_some_and(|top| !contenders.contains(&top.index));
            record(
                &heap,
                if was_covered {
                    Cause::Comeback
                } else {
                    Cause::Retirement
                },
            );
        }
    }
    Ok(leads)
}

fn run() -> Outcome<String> {
    let mut svg = None;
    let mut arguments = lexopt::Parser::from_env();
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("svg") => svg = Some(PathBuf::from(arguments.value()?)),
            Short('h') | Long("help") => return Ok(USAGE.into()),
            _ => return Err(format!("{}; see --help", argument.unexpected()).into()),
        }
    }
    let leads = race()?;
    if let Some(path) = svg {
        std::fs::write(&path, picture::draw(&leads)?)
            .map_err(|error| format!("{}: {error}", path.display()))?;
    }
    let mut text = String::new();
    for Lead {
        from,
        runner,
        cause,
    } in leads
    {
        let how = match cause {
            Cause::Start => "starts alone",
            Cause::Overtaking => "overtakes",
            Cause::Retirement => "leads, as the leader retires",
            Cause::Comeback => "comes back from under the envelope, as the leader retires",
        };
        writeln!(
            text,
            "{from:6.2} s {:6.1} m  {} {how}",
            runner.position(from),
            runner.name
        )?;
    }
    Ok(text)
}

fn main() -> ExitCode {
    common::finish(run())
}
