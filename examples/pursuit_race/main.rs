//! Who leads a race in which each runner starts later and runs faster, and all retire after a
//! minute?

mod picture;

use std::fmt::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use lexopt::prelude::*;
use line_envelope::MaxKineticHeap;

use common::Outcome;

const USAGE: &str = "\
usage: pursuit_race [--svg FILE]

Prints each change of the leader in a race of five runners. FILE gets a picture.
";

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

type Track = MaxKineticHeap<f64, &'static Runner>;

/// Adds the leader now, if that is a new one.
fn record(leads: &mut Vec<Lead>, track: &Track, cause: Cause) {
    let Some(top) = track.peek() else { return };
    let runner = *top.data;
    if leads.last().is_none_or(|lead| lead.runner != runner) {
        leads.push(Lead {
            from: track.now(),
            runner,
            cause,
        });
    }
}

/// Retires the oldest runner, and says what a change of leader would be due to.
fn retire(track: &mut Track) -> Cause {
    let pieces = track.envelope().pieces();
    let contenders: Vec<u64> = pieces.map(|piece| piece.entry.index).collect();
    track.pop_oldest();
    match track.peek() {
        Some(top) if !contenders.contains(&top.index) => Cause::Comeback,
        _ => Cause::Retirement,
    }
}

fn race() -> Outcome<Vec<Lead>> {
    // An event with no runner is a retirement.
    let mut events = Vec::new();
    for runner in &RUNNERS {
        events.push((runner.start, Some(runner)));
        events.push((runner.end(), None));
    }
    events.sort_by(|a, b| a.0.total_cmp(&b.0));

    let mut leads = Vec::new();
    let mut track = Track::new(0.0);
    for (time, starter) in events {
        while track.advance_to_change(time)? {
            record(&mut leads, &track, Cause::Overtaking);
        }
        let cause = match starter {
            Some(runner) => {
                track.push_with(runner.speed, runner.position(0.0), runner)?;
                Cause::Start
            }
            None => retire(&mut track),
        };
        record(&mut leads, &track, cause);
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
            _ => return Err(common::unknown_argument(argument)),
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
