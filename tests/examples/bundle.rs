//! Bundles, built with bare `rustc` and compared with the crate.

#[path = "solutions/envelope.rs"]
mod envelope;
#[path = "solutions/heap.rs"]
mod heap;
#[path = "solutions/hull.rs"]
mod hull;
#[path = "solutions/tournament.rs"]
mod tournament;

use std::fs::{self, File};
use std::process::Command;

use crate::{example, scratch};

/// Makes a program of a `solve`. It ends in a comment with no newline, which must not swallow the library.
const MAIN: &str = "
fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let numbers: Vec<i64> = input.split_whitespace().map(|word| word.parse().unwrap()).collect();
    print!(\"{}\", solve(&numbers.chunks(2).map(|pair| (pair[0], pair[1])).collect::<Vec<_>>()));
} // the end";

type Solve = fn(&[(i64, i64)]) -> String;

fn bundle(name: &str, solution: &str) -> Result<String, String> {
    let path = scratch(&format!("{name}_solution.rs"));
    fs::write(&path, solution).unwrap();
    example("bundle", &[path.to_str().unwrap()])
}

fn assert_runs_as(solve: Solve, name: &str, source: &str, edition: &str) {
    let [file, program, input] = ["rs", "exe", "in"].map(|extension| scratch(name).with_extension(extension));
    fs::write(&file, source).unwrap();
    let build = Command::new("rustc")
        .args(["-O", "--edition", edition, "-o"])
        .args([&program, &file])
        .output()
        .unwrap();
    assert!(build.status.success() && build.stderr.is_empty(), "{}", String::from_utf8_lossy(&build.stderr));

    let mut rng = fastrand::Rng::with_seed(1);
    let pairs: Vec<(i64, i64)> = (0..300).map(|i| (i * 2 / 3, rng.i64(0..60))).collect();
    fs::write(&input, pairs.iter().map(|(a, b)| format!("{a} {b}\n")).collect::<String>()).unwrap();
    let output = Command::new(program).stdin(File::open(input).unwrap()).output().unwrap();
    assert!(output.stdout.len() > 1000);
    assert_eq!(String::from_utf8(output.stdout).unwrap(), solve(&pairs));
}

fn check(name: &str, source: &str, solve: Solve, limit: usize) {
    let solution = format!("{source}{MAIN}");
    let bundled = bundle(name, &solution).unwrap();
    let (added, module) =
        (bundled.strip_prefix(&solution).unwrap(), example("bundle", &["--module", name]).unwrap());
    // The whole structure is the most that any solution can need of it.
    assert!(added.len().max(module.len()) <= limit, "{} and {} bytes", added.len(), module.len());
    assert!(!module.contains("#[doc") && !module.contains("cfg(test)"));
    for edition in ["2021", "2024"] {
        assert_runs_as(solve, name, &bundled, edition);
    }
}

#[test]
fn envelope() {
    check("envelope", include_str!("solutions/envelope.rs"), envelope::solve, 30_000);
}

#[test]
fn heap() {
    check("heap", include_str!("solutions/heap.rs"), heap::solve, 50_000);
}

#[test]
fn hull() {
    check("hull", include_str!("solutions/hull.rs"), hull::solve, 50_000);
}

#[test]
fn tournament() {
    check("tournament", include_str!("solutions/tournament.rs"), tournament::solve, 50_000);
}

#[test]
fn a_pasted_module_of_every_structure_builds() {
    let module =
        example("bundle", &["--module=envelope", "--module=heap", "--module=hull", "--module=tournament"])
            .unwrap();
    assert_runs_as(
        hull::solve,
        "pasted",
        &[&module, include_str!("solutions/hull.rs"), MAIN].concat(),
        "2021",
    );
}

#[test]
fn what_cannot_be_bundled_is_named() {
    for (solution, cause) in [
        ("use line_envelope::{Exact, Line};", "line 1: `Exact`"),
        ("use line_envelope::*;\nfn f() { Exact(1); }", "line 2: `Exact`"),
        ("use line_envelope::Lines;", "no `Lines`"),
        ("use line_envelope::*;\nuse rand::*;", "line 2: the crate `rand`"),
        ("use line_envelope::*; type F = ordered_float::NotNan<f64>;", "`ordered_float`"),
        ("extern crate line_envelope;", "remove it"),
        ("use line_envelope::*; mod input;", "another file"),
        ("use line_envelope::*; include!(\"a.rs\");", "another file"),
        ("use line_envelope::*; mod a { use line_envelope::Line; }", "name the types"),
        ("use line_envelope::*;\nfn main() { let; }", "line 2: this is not valid Rust"),
        ("fn main() {} // line_envelope", "nothing to bundle"),
    ] {
        let error = bundle("refused", solution).unwrap_err();
        assert!(error.contains("refused_solution.rs") && error.contains(cause), "{error}");
    }
    let own_names = "use line_envelope::*; use std::io; use io::Read; enum Match { Exact } use Match::*; const M: Match = Exact;";
    assert!(bundle("own_names", own_names).is_ok());
    assert!(example("bundle", &["no-such-file.rs"]).unwrap_err().contains("no-such-file.rs"));
    assert!(example("bundle", &["--module", "tree"]).unwrap_err().contains("tournament"));
    assert!(example("bundle", &[]).unwrap_err().contains("--module"));
}
