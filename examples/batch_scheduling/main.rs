//! Groups jobs into consecutive batches so that the sum of weight x finish time is least.
//!
//! A batch takes the setup time plus its jobs' times, and all its jobs finish when it ends.

#[path = "../common/mod.rs"]
mod common;
mod input;
#[path = "../common/table.rs"]
mod table;

use std::fmt::Write;
use std::ops::Range;
use std::path::PathBuf;
use std::process::ExitCode;

use lexopt::prelude::*;
use line_envelope::LowerEnvelope;

use common::Outcome;
use input::Jobs;

const USAGE: &str = "\
usage: batch_scheduling [FILE] [--max-batch K]

FILE holds whole numbers: n, the setup time, then n pairs `time weight`. Without it, a small \
                     sample runs.
A title or header above them is skipped, and so are # comments.
K is the most jobs in one batch; by default there is no limit.
";

const SAMPLE: &str = "8 5  3 2  1 7  6 1  2 4  9 0  4 3  1 5  7 2";

/// The least cost, and for each i where the batch that ends after i jobs best starts.
///
/// With prefix sums T and W, and each setup charged at once to every job that it delays:
/// `cost[i] = min over i - K <= j < i of cost[j] + setup * (W[n] - W[j]) + T[i] * (W[i] - W[j])`.
/// That is the least of the lines with slope `-W[j]`, at x = `T[i]`.
fn schedule(
    Jobs {
        setup,
        time,
        weight,
    }: &Jobs,
    max_batch: usize,
) -> Outcome<(i128, Vec<usize>)> {
    let n = time.len() - 1;
    let (mut cost, mut start) = (0, vec![0; n + 1]);
    let mut lines = LowerEnvelope::decreasing();
    for i in 1..=n {
        lines.push(-weight[i - 1], cost + setup * (weight[n] - weight[i - 1]))?;
        if lines.len() > max_batch {
            lines.pop_oldest();
        }
        let best = lines.best_at(time[i]).expect("the newest line is live");
        cost = best.line.at(time[i]) + time[i] * weight[i];
        start[i] = best.index as usize;
    }
    Ok((cost, start))
}

fn batches(start: &[usize]) -> Vec<Range<usize>> {
    let mut batches = Vec::new();
    let mut end = start.len() - 1;
    while end > 0 {
        batches.push(start[end]..end);
        end = start[end];
    }
    batches.reverse();
    batches
}

fn report(jobs: &Jobs, cost: i128, batches: &[Range<usize>]) -> Outcome<String> {
    const SHOWN: usize = 10;
    let largest = batches.iter().map(Range::len).max().unwrap_or(0);
    let mut text = format!(
        "{cost}\njobs: {}, batches: {}, largest batch: {largest}\n",
        jobs.time.len() - 1,
        batches.len()
    );
    for (number, batch) in (1..).zip(batches).take(SHOWN) {
        let finish = number * jobs.setup + jobs.time[batch.end];
        writeln!(
            text,
            "  batch {number}: jobs {} to {}, done at time {finish}",
            batch.start + 1,
            batch.end
        )?;
    }
    if batches.len() > SHOWN {
        writeln!(text, "  and {} more", batches.len() - SHOWN)?;
    }
    Ok(text)
}

fn run() -> Outcome<String> {
    let (mut file, mut max_batch) = (None, usize::MAX);
    let mut arguments = lexopt::Parser::from_env();
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("max-batch") => {
                let value = arguments.value()?.string()?;
                let limit = value.parse().ok().filter(|&limit| limit > 0);
                max_batch = limit.ok_or(format!(
                    "--max-batch takes a whole number of 1 or more, not {value:?}"
                ))?;
            }
            Short('h') | Long("help") => return Ok(USAGE.into()),
            Value(path) if file.is_none() => file = Some(PathBuf::from(path)),
            _ => return Err(format!("{}; see --help", argument.unexpected()).into()),
        }
    }
    let jobs = match file {
        Some(path) => table::read(&path, Jobs::parse)?,
        None => Jobs::parse(SAMPLE)?,
    };
    let (cost, start) = schedule(&jobs, max_batch)?;
    report(&jobs, cost, &batches(&start))
}

fn main() -> ExitCode {
    common::finish(run())
}
