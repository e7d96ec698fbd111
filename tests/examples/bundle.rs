//! Bundles, built with bare `rustc` and compared with the crate.

#[path = "solutions/container.rs"]
mod container;
#[path = "solutions/envelope.rs"]
mod envelope;
#[path = "solutions/heap.rs"]
mod heap;
#[path = "solutions/hull.rs"]
mod hull;
#[path = "solutions/incremental.rs"]
mod incremental;
#[path = "solutions/li_chao.rs"]
mod li_chao;
#[path = "solutions/parametric.rs"]
mod parametric;
#[path = "solutions/tournament.rs"]
mod tournament;

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;

use crate::{example, example_output, scratch};

/// Makes a program of a `solve`. It ends in a comment with no newline, which must not swallow the library.
const MAIN: &str = "
fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let numbers: Vec<i64> = input.split_whitespace().map(|word| word.parse().unwrap()).collect();
    print!(\"{}\", solve(&numbers.chunks(2).map(|pair| (pair[0], pair[1])).collect::<Vec<_>>()));
} // the end";

/// Prints 7, given `LowerEnvelope`.
const SEVEN: &str = "
fn main() {
    let mut lines = LowerEnvelope::new();
    lines.push(1_i64, 2).unwrap();
    println!(\"{}\", lines.value_at(5).unwrap());
}";

const STRUCTURES: [&str; 9] = [
    "envelope",
    "container",
    "li-chao",
    "parametric",
    "heap",
    "tournament",
    "hull",
    "incremental",
    "polygon",
];

type Solve = fn(&[(i64, i64)]) -> String;

fn saved(name: &str, source: &str) -> String {
    let path = scratch(&format!("{name}.rs"));
    fs::write(&path, source).unwrap();
    path.to_str().unwrap().into()
}

fn bundle(name: &str, solution: &str) -> Result<String, String> {
    example("bundle", &[&saved(&format!("{name}_solution"), solution)])
}

/// `JUDGE_RUSTC` names another compiler to build with. It must give no warning.
fn build(name: &str, source: &str, arguments: &[&str]) -> PathBuf {
    let (rustc, built) =
        (std::env::var("JUDGE_RUSTC").unwrap_or("rustc".into()), scratch(name).with_extension("out"));
    let edition = if arguments.contains(&"--edition=2024") { None } else { Some("--edition=2021") };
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
    assert_eq!(Command::new(build(name, source, arguments)).output().unwrap().stdout, b"7\n", "{name}");
}

fn assert_runs_as(solve: Solve, name: &str, source: &str) {
    let (program, input) = (build(name, source, &[]), scratch(name).with_extension("in"));
    let mut rng = fastrand::Rng::with_seed(1);
    let pairs: Vec<(i64, i64)> = (0..300).map(|i| (i * 2 / 3, rng.i64(0..60))).collect();
    fs::write(&input, pairs.iter().map(|(a, b)| format!("{a} {b}\n")).collect::<String>()).unwrap();
    let output = Command::new(program).stdin(File::open(input).unwrap()).output().unwrap();
    assert!(output.stdout.len() > 1000);
    assert_eq!(String::from_utf8(output.stdout).unwrap(), solve(&pairs));
}

macro_rules! solutions {
    ($($name:ident)*) => {$(
        #[test]
        fn $name() {
            let name = stringify!($name);
            let solution = [include_str!(concat!("solutions/", stringify!($name), ".rs")), MAIN].concat();
            let bundled = bundle(name, &solution).unwrap();
            assert!(bundled.len() - solution.len() <= 60_000);
            assert_runs_as($name::solve, name, &bundled);
        }
    )*};
}

solutions!(container envelope heap hull incremental li_chao parametric tournament);

#[test]
fn each_whole_structure_builds_alone_in_60_000_bytes() {
    for name in STRUCTURES {
        let module = example("bundle", &["--module", name]).unwrap();
        assert!(module.len() <= 60_000, "{name} takes {} bytes", module.len());
        assert!(["#[doc", "cfg(", "serde"].iter().all(|word| !module.contains(word)), "{name}");
        build("whole", &module, &["--crate-type=lib", "--emit=metadata"]);
    }
}

#[test]
fn a_pasted_module_of_every_structure_runs() {
    let arguments: Vec<&str> = STRUCTURES.iter().flat_map(|name| ["--module", name]).collect();
    let module = example("bundle", &arguments).unwrap();
    assert_runs_as(hull::solve, "pasted", &[&module, include_str!("solutions/hull.rs"), MAIN].concat());
}

/// `calls` on the collection `c` must give 7.
fn assert_adds_at_most(limit: usize, start: &str, calls: &str) {
    let solution = format!(
        "fn main() -> Result<(), Box<dyn std::error::Error>> {{
            let mut c = line_envelope::{start};
            println!(\"{{}}\", {{ {calls} }}.unwrap_or(0_i64));
            Ok(())
        }}"
    );
    let name = format!("plain_{limit}");
    let bundled = bundle(&name, &solution).unwrap();
    let added = bundled.strip_prefix(&solution).unwrap().len();
    assert!(added <= limit, "{start} adds {added} bytes");
    assert_prints_seven(&name, &bundled, &[]);
}

#[test]
fn a_plain_use_of_any_other_collection_of_lines_adds_at_most_30_000_bytes() {
    for (start, calls) in [
        ("LowerEnvelope::new()", "c.push(0, 0)?; c.push(1, 2)?; c.pop_oldest(); c.value_at(5)"),
        ("UpperEnvelope::decreasing()", "c.push(9, 0)?; c.push(1, 2)?; c.pop_oldest(); c.seek_value(5)"),
        (
            "MinLiChaoTree::over(0..9)",
            "c.push(1, 2)?; c.checkpoint(); c.push_segment(0, 0, 1..7)?; c.rollback(); c.value_at(5)",
        ),
        (
            "ParametricMinHeap::new()",
            "c.insert(1, 2, ())?; let h = c.insert(0, 0, ())?; c.remove(h); c.value_at(5)",
        ),
        (
            "KineticMinHeap::new(0)",
            "c.push(0, 0)?; c.push(1, 2)?; c.pop_oldest(); c.advance(5)?; c.peek_value()",
        ),
        (
            "MinTournament::new(0)",
            "c.insert(0, 0, ())?; c.insert(1, 2, ())?; c.pop(); c.advance(5)?; c.peek_value()",
        ),
    ] {
        assert_adds_at_most(30_000, start, calls);
    }
}

#[test]
fn a_plain_use_of_the_container_adds_what_the_manual_says() {
    assert_adds_at_most(41_000, "MinLineContainer::new()", "c.push(1, 2)?; c.value_at(5)");
}

#[test]
fn every_way_to_name_the_crate_builds() {
    let own_macros: String =
        ["assert", "debug_assert", "format_args", "matches", "panic", "unreachable", "vec", "write"]
            .map(|name| format!("#[allow(unused_macros)] macro_rules! {name} {{ (own) => {{}}; }}\n"))
            .concat();
    for head in [
        "#![deny(warnings)]\nuse line_envelope;\nuse line_envelope::LowerEnvelope;",
        "//! Docs.\n/// More.\nuse line_envelope::{self, LowerEnvelope};",
        "\u{feff}#![forbid(unused, unsafe_code)]\nuse ::line_envelope::LowerEnvelope;",
        "use ::{line_envelope::LowerEnvelope};",
        "use line_envelope as lines; use lines::LowerEnvelope;",
        "extern crate line_envelope; use line_envelope::*;",
        "mod a { pub mod b { pub use line_envelope::*; } } use a::b::LowerEnvelope;",
        "macro_rules! bring { () => { use line_envelope::LowerEnvelope; } } bring!();",
        "use line_envelope::*; #[cfg(feature = \"local\")] mod debug; #[cfg(test)] mod tests;",
        &(own_macros + "use line_envelope::LowerEnvelope;"),
    ] {
        assert_prints_seven("named", &bundle("named", &[head, SEVEN].concat()).unwrap(), &[]);
    }
}

#[test]
fn floats_are_bundled_wherever_one_can_arise() {
    for one in
        ["1.", "1e0", "1_f32", "std::time::Duration::from_secs(1).as_secs_f64()", "1 as std::ffi::c_double"]
    {
        let solution = format!(
            "fn main() {{
                let (mut lines, one) = (line_envelope::MinLineContainer::new(), {one});
                lines.push(one + one, one).unwrap();
                println!(\"{{}}\", lines.value_at(one + one + one).unwrap());
            }}"
        );
        assert_prints_seven("floats", &bundle("floats", &solution).unwrap(), &[]);
    }
}

#[test]
fn a_bundle_builds_in_edition_2024() {
    let arguments: Vec<&str> = STRUCTURES.iter().flat_map(|name| ["--module", name]).collect();
    let source = example("bundle", &arguments).unwrap() + "use line_envelope::LowerEnvelope;" + SEVEN;
    assert_prints_seven("newest", &source, &["--edition=2024"]);
}

#[test]
fn other_crates_are_left_alone_and_named() {
    let library = "#[macro_export] macro_rules! input { ($name:ident) => { let $name = 0; } }";
    let library = build("proconio", library, &["--crate-type=rlib"]);
    fs::rename(library, scratch("libproconio.rlib")).unwrap();
    let solution =
        ["use line_envelope::*; use proconio::input;", &SEVEN.replace("let mut", "input!(_x); let mut")]
            .concat();
    let link = format!("proconio={}", scratch("libproconio.rlib").display());
    assert_prints_seven("judge", &bundle("judge", &solution).unwrap(), &["--extern", &link]);

    let solution = "use line_envelope::*; use itertools::Itertools; use std::io; use io::Read;
                    fn main() { ac_library::Dsu::new(i64::MAX); }";
    let note = example_output("bundle", &[&saved("noted", solution)]).stderr;
    assert_eq!(
        String::from_utf8(note).unwrap(),
        "note: not bundled, so the judge must supply: `ac_library`, `itertools`\n"
    );
}

#[test]
fn what_cannot_be_bundled_is_named() {
    for (solution, cause) in [
        ("use line_envelope::{Exact, Line};", "line 1: `Exact`"),
        ("use line_envelope::*;\nfn f() { Exact(1); }", "line 2: `Exact`"),
        ("use line_envelope as l;\nuse l::Exact;", "line 2: `Exact`"),
        ("use line_envelope::Lines;", "no `Lines`"),
        ("use line_envelope::*; mod input;", "another file"),
        ("use line_envelope::*; #[cfg(not(test))] mod input;", "another file"),
        ("use line_envelope::*; include!(\"a.rs\");", "another file"),
        ("#![no_std]\nuse line_envelope::*;", "remove `#![no_std]`"),
        ("extern crate line_envelope as l;", "as a `use`"),
        ("mod line_envelope {}", "already"),
        ("bring!(line_envelope);", "whole path"),
        ("use line_envelope::*;\nfn main() { let; }", "line 2: this is not valid Rust"),
        ("fn main() {} // line_envelope", "nothing to bundle"),
    ] {
        let error = bundle("refused", solution).unwrap_err();
        assert!(error.contains("refused_solution.rs") && error.contains(cause), "{error}");
    }
    let own_names = "use line_envelope::*; use std::io; use io::Read; enum Match { Exact } use Match::*; const M: Match = Exact;";
    assert!(bundle("own_names", own_names).is_ok());
    assert!(example("bundle", &["no-such-file.rs"]).unwrap_err().contains("no-such-file.rs"));
    assert!(example("bundle", &["--module", "tree"]).unwrap_err().contains(&STRUCTURES.join(", ")));
    assert!(example("bundle", &[]).unwrap_err().contains("--module"));
}
