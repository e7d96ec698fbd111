//! Bundles, built with bare `rustc` and compared with the crate.

mod forms;
mod layouts;
#[path = "../support/rustc.rs"]
mod rustc;
mod solutions;

use std::process::{Command, Output};

use rustc::{build, saved, scratch};

/// Prints 7, given `LowerEnvelope`.
const SEVEN: &str = "
fn main() {
    let mut lines = LowerEnvelope::new();
    lines.push(1_i64, 2).unwrap();
    println!(\"{}\", lines.value_at(5).unwrap());
}";

const STRUCTURES: &[&str] = &[
    "envelope",
    "container",
    "li-chao",
    "parametric",
    "heap",
    "tournament",
    "hull",
    "incremental",
    "polygon",
    "queue",
    "kinetic-segment-tree",
    "parametric-segment-tree",
    "dynamic-hull",
];

fn bundler_output(arguments: &[&str]) -> Output {
    let program = env!("CARGO_BIN_EXE_line-envelope-bundle");
    Command::new(program).args(arguments).output().unwrap()
}

/// The output, or the one line of error.
fn bundler(arguments: &[&str]) -> Result<String, String> {
    let output = bundler_output(arguments);
    let [text, error] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    if output.status.success() {
        return Ok(text);
    }
    assert!(
        text.is_empty() && error.lines().count() == 1 && error.starts_with("error: "),
        "{error}"
    );
    Err(error)
}

fn bundle(name: &str, solution: &str) -> Result<String, String> {
    bundler(&[&saved(&format!("{name}_solution"), solution)])
}

/// The arguments for one module of these structures.
fn modules<'a>(structures: &[&'a str]) -> Vec<&'a str> {
    structures
        .iter()
        .flat_map(|name| ["--module", name])
        .collect()
}

fn assert_prints_seven(name: &str, source: &str, arguments: &[&str]) {
    assert_eq!(
        Command::new(build(name, source, arguments))
            .output()
            .unwrap()
            .stdout,
        b"7\n",
        "{name}"
    );
}
