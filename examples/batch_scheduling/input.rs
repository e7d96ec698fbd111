//! Reads a list of jobs.

use std::fmt::Arguments;

use crate::table::{Columns, integer, quote, rows};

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
    pub fn parse(text: &str) -> Result<Self, String> {
        let mut rows = rows(
            text,
            &Columns {
                names: &["time", "weight"],
                repeats: false,
                refused: &[],
                preamble: 2,
            },
        )?;
        // Below a header in another order, n may have moved with its column or not. It is the one
        // that counts the jobs.
        let count = i64::try_from(rows.len() - 1).ok();
        if matches!(rows[0].cells[..], [(first, _), (second,
            n)] if second < first && integer(n).ok() == count)
        {
            rows[0].cells.reverse();
        }
        let mut tokens = rows
            .iter()
            .flat_map(|row| row.cells.iter().map(|&(_, cell)| (row.line, cell)));
        let mut last_line = 1;
        let mut next = |what: Arguments| -> Result<(usize, i128), String> {
            let (line, token) = tokens
                .next()
                .ok_or_else(|| format!("line {last_line}: the file ends before {what}"))?;
            last_line = line;
            Ok((
                line,
                integer(token)
                    .map_err(|cause| format!("line {line}: {what} {cause}"))?
                    .into(),
            ))
        };
        let (line, n) = next(format_args!("the number of jobs"))?;
        if !(0..=1 << 31).contains(&n) {
            return Err(format!(
                "line {line}: the number of jobs is {n}, but must be from 0 to 2^31"
            ));
        }
        let (_, setup) = next(format_args!("the setup time"))?;
        let mut jobs = Self {
            setup,
            time: vec![0],
            weight: vec![0],
        };
        let (mut total_time, mut total_weight, mut duration) = (0, 0, 0_i128);
        for job in 1..=n {
            let (_, time) = next(format_args!("the time of job {job} of {n}"))?;
            let (line, weight) = next(format_args!("the weight of job {job} of {n}"))?;
            if weight < 0 {
                return Err(format!(
                    "line {line}: job {job} has a negative weight, {weight}"
                ));
            }
            (total_time, total_weight) = (total_time + time, total_weight + weight);
            duration += time.abs() + setup.abs();
            if duration.saturating_mul(total_weight) > MAX_COST {
                return Err(format!(
                    "line {line}: overflow at job {job}: total weight x total time passes 2^126"
                ));
            }
            jobs.time.push(total_time);
            jobs.weight.push(total_weight);
        }
        match tokens.next() {
            Some((line, token)) => Err(format!(
                "line {line}: {} follows the last of the {n} jobs",
                quote(token)
            )),
            None => Ok(jobs),
        }
    }
}
