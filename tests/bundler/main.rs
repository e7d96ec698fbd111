//! Bundles, built with bare `rustc` and compared with the crate.

mod forms;
mod layouts;
mod solutions;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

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

fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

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

fn saved(name: &str, source: &str) -> String {
    let path = scratch(&format!("{name}.rs"));
    fs::write(&path, source).unwrap();
    path.to_str().unwrap().into()
}

/// `JUDGE_RUSTC` names another compiler to build with. It must give no warning.
fn build(name: &str, source: &str, arguments: &[&str]) -> PathBuf {
    let (rustc, built) = (
        std::env::var("JUDGE_RUSTC").unwrap_or("rustc".into()),
        scratch(name).with_extension("out"),
    );
    let edition = if arguments.contains(&"--edition=2024") {
        None
    } else {
        Some("--edition=2021")
    };
    let build = Command::new(rustc)
        .args(arguments)
        .args(edition)
        .arg("-o")
        .arg(&built)
        .arg(saved(name, source))
        .output()
        .unwrap();
    assert!(
        build.status.success() && build.stderr.is_empty(),
        "{name}: {}",
        String::from_utf8_lossy(&build.stderr)
    );
    built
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
