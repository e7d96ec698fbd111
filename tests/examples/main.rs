//! The example programs, run as a user runs them.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The output, or the one line of error.
fn example(name: &str, arguments: &[&str]) -> Result<String, String> {
    let build = Command::new(env!("CARGO")).args(["build", "--example", name]).output().unwrap();
    assert!(build.status.success(), "{}", String::from_utf8_lossy(&build.stderr));
    let output = Command::new(scratch("../debug/examples").join(name)).args(arguments).output().unwrap();
    let [text, error] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    if output.status.success() {
        return Ok(text);
    }
    assert!(text.is_empty() && error.lines().count() == 1 && error.starts_with("error: "), "{error}");
    Err(error)
}

fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

fn least_cost(file: &str, contents: impl AsRef<[u8]>, options: &[&str]) -> Result<i128, String> {
    let path = scratch(file);
    fs::write(&path, contents).unwrap();
    let output = example("batch_scheduling", &[&[path.to_str().unwrap()], options].concat())?;
    Ok(output.lines().next().unwrap().parse().unwrap())
}

#[test]
fn batch_scheduling_matches_trying_every_split() {
    let mut rng = fastrand::Rng::with_seed(1);
    for max_batch in [1, 2, 3, 5, 14] {
        let setup = rng.i128(0..30);
        let jobs: Vec<(i128, i128)> = (0..14).map(|_| (rng.i128(-20..40), rng.i128(0..3))).collect();
        let cost_of = |cuts: u32| {
            let (mut clock, mut cost, mut start) = (0, 0, 0);
            for end in (1..=jobs.len()).filter(|&end| end == jobs.len() || cuts >> (end - 1) & 1 == 1) {
                let batch = Some(&jobs[start..end]).filter(|batch| batch.len() <= max_batch)?;
                clock += setup + batch.iter().map(|job| job.0).sum::<i128>();
                cost += clock * batch.iter().map(|job| job.1).sum::<i128>();
                start = end;
            }
            Some(cost)
        };
        let text = jobs
            .iter()
            .fold(format!("14\n{setup}\n"), |text, (time, weight)| format!("{text}{time} {weight}\n"));
        let found = least_cost("split.txt", text, &["--max-batch", &max_batch.to_string()]);
        assert_eq!(found.ok(), (0..1 << 13).filter_map(cost_of).min());
    }
}

#[test]
fn batch_scheduling_reads_files_as_people_save_them() {
    let plain = "2\n1\n3 4\n5 6\n";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let files = [
        plain.into(),
        "\u{feff}2\r\n\r\n1\r\n3\t4\r\n5 6".into(),
        "2\r1\r3 4\r5 6\r".into(),
        "2,\n1,\n3, 4\n\"5\",\"6\"\n".into(),
        "2;1\n3;4\n5;6\n".into(),
        utf16(&format!("\u{feff}{plain}"), u16::to_le_bytes),
        utf16(plain, u16::to_be_bytes),
    ];
    for file in files {
        assert_eq!(least_cost("saved.txt", &file, &[]), Ok(4 * 4 + 10 * 6), "{file:?}");
    }
    assert_eq!(least_cost("saved.txt", "0 5", &[]), Ok(0));
    assert_eq!(least_cost("saved.txt", format!("1 0 {0} {0}", 1_i64 << 62), &[]), Ok(1 << 124));
}

#[test]
fn batch_scheduling_names_the_place_of_a_fault() {
    let huge = format!("2 0\n{0} {0}\n{0} {0}", i64::MAX);
    for (file, cause) in [
        ("", "ends before the number of jobs"),
        ("time weight\n1 0\n1 1", "title row"),
        ("-1 0", "line 1: the number of jobs is -1"),
        ("2000000000 0\n1 1", "line 2: the file ends before the time of job 2"),
        ("1 0\n\n1,5 3", "line 3: the time of job 1 of 1 is \"1,5\""),
        ("1 0\n1 -2", "line 2: job 1 has a negative weight"),
        ("1 0\n1 99999999999999999999", "overflows"),
        ("1 0\n1 1\n2 2", "line 3: \"2\" follows the last"),
        (&huge, "line 3: overflow at job 2"),
    ] {
        let error = least_cost("faulty.txt", file, &[]).unwrap_err();
        assert!(error.contains("faulty.txt") && error.contains(cause), "{error}");
    }
    assert!(example("batch_scheduling", &["no-such-file"]).unwrap_err().contains("no-such-file"));
    assert!(example("batch_scheduling", &["--max-batch", "0"]).unwrap_err().contains("1 or more"));
    assert!(example("batch_scheduling", &[]).unwrap().contains("batch 1: jobs 1 to"));
}

#[test]
fn pursuit_race_prints_each_leader_and_draws_the_picture_in_the_docs() {
    let path = scratch("race.svg");
    let output = example("pursuit_race", &["--svg", path.to_str().unwrap()]).unwrap();
    let words =
        |column| output.lines().map(|line| line.split_whitespace().nth(column).unwrap()).collect::<Vec<_>>();
    assert_eq!(words(0), ["0.00", "35.00", "70.00", "90.00", "100.86"]);
    assert_eq!(words(4), ["A", "B", "C", "D", "E"]);
    assert_eq!(words(5), ["starts", "overtakes", "comes", "leads,", "overtakes"]);
    assert!(fs::read_to_string(path).unwrap().lines().eq(include_str!("../docs/race.svg").lines()));
}

#[test]
fn clock_skew_follows_the_drift_more_closely_than_least_squares() {
    let output = example("clock_skew", &[]).unwrap();
    let numbers =
        |line: &str| line.split_whitespace().filter_map(|word| word.parse().ok()).collect::<Vec<f64>>();
    let rows: Vec<Vec<f64>> = output.lines().skip(2).map(numbers).collect();
    let (errors, rows) = rows.split_last().unwrap();
    for (row, drift) in [(&rows[0], 40.0), (&rows[rows.len() - 1], -25.0)] {
        assert!(row[1] == drift && (row[2] - drift).abs() < 1.0, "{row:?}");
    }
    assert!(5.0 * errors[0] < errors[1]);
}

#[test]
fn aging_queue_loses_no_job_and_serves_faster_classes_sooner() {
    let output = example("aging_queue", &[]).unwrap();
    let column = |i| {
        output
            .lines()
            .skip(1)
            .map(move |line| line.split_whitespace().nth(i).unwrap().parse::<u32>().unwrap())
    };
    assert_eq!(column(1).chain(column(2)).sum::<u32>(), 100_000);
    assert!(column(2).chain(column(3)).all(|count| count > 0));
    assert!(column(4).is_sorted_by(|a, b| a < b));
}
