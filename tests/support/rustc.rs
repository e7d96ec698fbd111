//! Builds one source file with bare `rustc`, as a judge does.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

pub fn saved(name: &str, source: &str) -> String {
    let path = scratch(&format!("{name}.rs"));
    fs::write(&path, source).unwrap();
    path.to_str().unwrap().into()
}

/// `JUDGE_RUSTC` names another compiler to build with. It must give no warning.
pub fn build(name: &str, source: &str, arguments: &[&str]) -> PathBuf {
    let built = scratch(name).with_extension("out");
    let mut rustc = Command::new(std::env::var("JUDGE_RUSTC").unwrap_or("rustc".into()));
    rustc.args(arguments);
    if !arguments.contains(&"--edition=2024") {
        rustc.arg("--edition=2021");
    }
    let output = rustc
        .arg("-o")
        .arg(&built)
        .arg(saved(name, source))
        .output()
        .unwrap();
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{name}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    built
}
