//! Reads a list of jobs, as people save it.

use std::fmt::Arguments;
use std::num::IntErrorKind::{NegOverflow, PosOverflow};
use std::path::Path;

use crate::common::Outcome;

/// The most that total weight x total duration may be. No step of the DP is over twice that.
const MAX_COST: i128 = i128::MAX / 2;

pub struct Jobs {
    pub setup: i128,
    /// `time[i]` is the total of the first i jobs.
    pub time: Vec<i128>,
    /// Likewise.
    pub weight: Vec<i128>,
}

impl Jobs {
    pub fn read(path: &Path) -> Outcome<Self> {
        Self::parse(&decode(&std::fs::read(path)?)?)
    }

    pub fn parse(text: &str) -> Outcome<Self> {
        let lines = text.lines().flat_map(|line| line.split('\r'));
        let mut tokens =
            (1..).zip(lines).flat_map(|(number, line)| cells(line).map(move |cell| (number, cell)));
        let mut last_line = 1;
        let mut next = |what: Arguments| -> Outcome<(usize, i128)> {
            let (line, token) =
                tokens.next().ok_or_else(|| format!("line {last_line}: the file ends before {what}"))?;
            last_line = line;
            Ok((line, integer(token).map_err(|cause| format!("line {line}: {what} {cause}"))?))
        };
        let (line, n) = next(format_args!("the number of jobs"))?;
        if !(0..=1 << 31).contains(&n) {
            return Err(format!("line {line}: the number of jobs is {n}, but must be from 0 to 2^31").into());
        }
        let (_, setup) = next(format_args!("the setup time"))?;
        let mut jobs = Self { setup, time: vec![0], weight: vec![0] };
        let (mut total_time, mut total_weight, mut duration) = (0, 0, 0_i128);
        for job in 1..=n {
            let (_, time) = next(format_args!("the time of job {job} of {n}"))?;
            let (line, weight) = next(format_args!("the weight of job {job} of {n}"))?;
            if weight < 0 {
                return Err(format!("line {line}: job {job} has a negative weight, {weight}").into());
            }
            (total_time, total_weight) = (total_time + time, total_weight + weight);
            duration += time.abs() + setup.abs();
            if duration.saturating_mul(total_weight) > MAX_COST {
                return Err(format!(
                    "line {line}: overflow at job {job}: total weight x total time passes 2^126"
                )
                .into());
            }
            jobs.time.push(total_time);
            jobs.weight.push(total_weight);
        }
        match tokens.next() {
            Some((line, token)) => {
                Err(format!("line {line}: {} follows the last of the {n} jobs", quote(token)).into())
            }
            None => Ok(jobs),
        }
    }
}

/// UTF-8 or UTF-16, with or without a byte-order mark. Numbers are the same in older encodings.
fn decode(bytes: &[u8]) -> Outcome<String> {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    if text.contains('\0') {
        return Err("this is not UTF-8 or UTF-16 text; save it as plain text".into());
    }
    Ok(text.trim_start_matches('\u{feff}').into())
}

/// A line has one kind of separator, so that `1,5 3` is a bad token and not three numbers.
fn cells(line: &str) -> impl Iterator<Item = &str> {
    let fits = |&mark: &char| {
        line.contains(mark) && line.split(mark).all(|cell| !cell.trim().contains(char::is_whitespace))
    };
    let mark = [';', ','].into_iter().find(fits);
    let cells = line.split(move |c: char| mark.map_or(c.is_whitespace(), |mark| c == mark));
    cells.map(|cell| cell.trim().trim_matches('"')).filter(|cell| !cell.is_empty())
}

fn integer(token: &str) -> Result<i128, String> {
    token.parse::<i64>().map(i128::from).map_err(|error| {
        let cause = match error.kind() {
            PosOverflow | NegOverflow => "overflows 64 bits",
            _ if token.contains(|c: char| c.is_ascii_digit()) => "is not a whole number",
            _ => "is not a whole number; the file takes no title row or comment",
        };
        format!("is {}, which {cause}", quote(token))
    })
}

fn quote(token: &str) -> String {
    format!("{:?}", token.chars().take(40).collect::<String>())
}
