//! Bundles, built with bare `rustc` and compared with the crate.

#[path = "solutions/container.rs"]
mod container;
#[path = "solutions/dynamic.rs"]
mod dynamic;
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
#[path = "solutions/queue.rs"]
mod queue;
#[path = "solutions/ranges.rs"]
mod ranges;
#[path = "solutions/tournament.rs"]
mod tournament;

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;

use crate::{example, example_output, scratch};

/// Makes a program of a `solve`. It ends in a comment with no newline, which must not swallow the
/// library.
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

fn assert_runs_as(solve: Solve, name: &str, source: &str) {
    let (program, input) = (build(name, source, &[]), scratch(name).with_extension("in"));
    let mut rng = fastrand::Rng::with_seed(1);
    let pairs: Vec<(i64, i64)> = (0..300).map(|i| (i * 2 / 3, rng.i64(0..60))).collect();
    fs::write(
        &input,
        pairs
            .iter()
            .map(|(a, b)| format!("{a} {b}\n"))
            .collect::<String>(),
    )
    .unwrap();
    let output = Command::new(program)
        .stdin(File::open(input).unwrap())
        .output()
        .unwrap();
    assert!(output.stdout.len() > 1000);
    assert_eq!(String::from_utf8(output.stdout).unwrap(), solve(&pairs));
}

macro_rules! solutions {
    ($($name:ident)*) => {$(
        #[test]
        fn $name() {
            let name = stringify!($name);
            let solution = [
                include_str!(concat!("solutions/", stringify!($name), ".rs")),
                MAIN,
            ]
            .concat();
            let bundled = bundle(name, &solution).unwrap();
            assert_runs_as($name::solve, name, &bundled);
        }
    )*};
}

solutions!(
    container dynamic envelope heap hull incremental li_chao parametric queue ranges tournament
);

#[test]
fn each_whole_structure_builds_alone() {
    for name in STRUCTURES {
        let module = example("bundle", &["--module", name]).unwrap();
        assert!(
            ["#[doc", "cfg(", "serde"]
                .iter()
                .all(|word| !module.contains(word)),
            "{name}"
        );
        build("whole", &module, &["--crate-type=lib", "--emit=metadata"]);
    }
}

#[test]
fn a_pasted_module_of_every_structure_runs() {
    let arguments: Vec<&str> = STRUCTURES
        .iter()
        .flat_map(|name| ["--module", name])
        .collect();
    let module = example("bundle", &arguments).unwrap();
    assert_runs_as(
        hull::solve,
        "pasted",
        &[&module, include_str!("solutions/hull.rs"), MAIN].concat(),
    );
}

#[test]
fn a_plain_use_of_any_collection_adds_at_most_46_000_bytes_with_floats() {
    for (start, calls) in [
        (
            "LowerEnvelope::new()",
            "c.push(0, 0)?; c.push(1, 2)?; c.pop_oldest(); c.value_at(5)",
        ),
        (
            "UpperEnvelope::decreasing()",
            "c.push(9, 0)?; c.push(1, 2)?; c.pop_oldest(); c.seek_value(5)",
        ),
        ("MinLineContainer::new()", "c.push(1, 2)?; c.value_at(5)"),
        ("LowerEnvelope::<_>::from_iter([(1, 2)])", "c.seek_value(5)"),
        (
            "MinLineContainer::new()",
            "c.clear(); c.push(1, 2)?; c.seek_value(5)",
        ),
        (
            "MinLiChaoTree::over(0..9)",
            "c.push(1, 2)?; c.checkpoint(); c.push_segment(0, 0, 1..7)?; c.rollback(); \
             c.value_at(5)",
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
        (
            "MinKineticQueue::new(0)",
            "c.insert_now(0, 0, ())?; c.insert_now(1, 2, ())?; c.pop(); c.advance(5)?; \
             c.peek_value()",
        ),
        (
            "SlidingHull::new()",
            "c.push(0, 0)?; c.push(1, 7)?; c.pop_oldest(); c.extreme(0, 1).map(|v| v.point.y)",
        ),
        (
            "IncrementalHull::new()",
            "c.push(1, 7)?; c.extreme(0, 1).map(|v| v.point.y)",
        ),
        (
            "DynamicHull::new()",
            "c.insert(1, 7, ())?; let h = c.insert(0, 9, ())?; c.remove(h); c.extreme(0, \
             1).map(|v| v.point.y)",
        ),
        (
            "MinKineticSegmentTree::new(3)",
            "c.set(1, 2, 0)?; c.add(.., 1)?; c.elapse(1.., 3)?; c.best_in(..).map(|best| best.1)",
        ),
        (
            "MinParametricSegmentTree::new([1, 2])?",
            "c.set_key(1, 0)?; c.add(.., 1)?; c.elapse(1.., 2)?; c.best_in_at(.., 1).map(|best| \
             best.1)",
        ),
    ] {
        let solution = format!(
            "fn main() -> Result<(), Box<dyn std::error::Error>> {{
                let (mut c, _float) = (line_envelope::{start}, 0.5);
                println!(\"{{}}\", {{ {calls} }}.unwrap_or(0_i64));
                Ok(())
            }}"
        );
        let bundled = bundle("plain", &solution).unwrap();
        let added = bundled.strip_prefix(&solution).unwrap().len();
        println!("{start} adds {added} bytes");
        assert!(added <= 46_000);
        assert_prints_seven("plain", &bundled, &[]);
    }
}

#[test]
fn every_way_to_name_the_crate_builds() {
    let own_macros: String = "assert cfg debug_assert floats format_args matches panic \
                              unreachable vec write"
        .split(' ')
        .map(|name| format!("#[allow(unused_macros)] macro_rules! {name} {{ (own) => {{}}; }}\n"))
        .collect();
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
        "macro_rules! wrap { ($name:ident { $($item:item)* }) => { mod $name { $($item)* } } }
         wrap!(inner { pub use line_envelope::LowerEnvelope; }); use inner::LowerEnvelope;",
        "use line_envelope::*; use std::*; use num::Wrapping; const _: Wrapping<u8> = Wrapping(0);",
        "use line_envelope::*; const _: fn(u8) = { fn f(num: ::core::primitive::u8) { _ = num } f \
         };",
        "use line_envelope::*; mod checks { #![cfg(test)] use line_envelope::Exact; }
         #[test] fn sample() { include_str!(\"sample.txt\"); }",
        "#![warn(unused_imports, reason = \"one, two, three\")] use line_envelope::*;",
        "mod bundled_line_envelope { pub use line_envelope::*; } use bundled_line_envelope::*; \
         mod rustfmt {}",
    ] {
        // Rust 1.75 has no reasons for lints.
        if head.contains("reason") && std::env::var("JUDGE_RUSTC").is_ok() {
            continue;
        }
        assert_prints_seven(
            "named",
            &bundle("named", &[head, SEVEN].concat()).unwrap(),
            &[],
        );
    }
}

#[test]
fn floats_are_bundled_wherever_one_can_arise() {
    for one in [
        "1.",
        "1e0",
        "1_f32",
        "std::time::Duration::from_secs(1).as_secs_f64()",
        "1 as std::ffi::c_double",
    ] {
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
    let arguments: Vec<&str> = STRUCTURES
        .iter()
        .flat_map(|name| ["--module", name])
        .collect();
    let source =
        example("bundle", &arguments).unwrap() + "use line_envelope::LowerEnvelope;" + SEVEN;
    assert_prints_seven("newest", &source, &["--edition=2024"]);
}

#[test]
fn other_crates_are_left_alone_and_named() {
    let library = "#[macro_export] macro_rules! input { ($name:ident) => { let $name = 0; } }";
    let library = build("proconio", library, &["--crate-type=rlib"]);
    fs::rename(library, scratch("libproconio.rlib")).unwrap();
    let solution = [
        "use line_envelope::*; use proconio::input;",
        &SEVEN.replace("let mut", "input!(_x); let mut"),
    ]
    .concat();
    let link = format!("proconio={}", scratch("libproconio.rlib").display());
    assert_prints_seven(
        "judge",
        &bundle("judge", &solution).unwrap(),
        &["--extern", &link],
    );

    let solution = "use line_envelope::*; use itertools::Itertools; use std::io; use io::Read;
                    fn main() { ac_library::Dsu::new(i64::MAX); }";
    let note = example_output("bundle", &[&saved("noted", solution)]).stderr;
    let note = String::from_utf8(note).unwrap();
    assert_eq!(
        note.lines().next(),
        Some("note: not bundled, so the judge must supply: `ac_library`, `itertools`")
    );
}

#[test]
fn what_cannot_be_bundled_is_named() {
    for (solution, cause) in [
        ("use line_envelope::{Exact, Line};", "line 1: `Exact`"),
        (
            "use line_envelope::*;\nfn f() { Exact(1); }",
            "line 2: `Exact`",
        ),
        ("use line_envelope as l;\nuse l::Exact;", "line 2: `Exact`"),
        ("use line_envelope::Lines;", "no `Lines`"),
        ("use line_envelope::*; mod input;", "another file"),
        (
            "use line_envelope::*; #[cfg(not(test))] mod input;",
            "another file",
        ),
        ("use line_envelope::*; include!(\"a.rs\");", "another file"),
        ("#![no_std]\nuse line_envelope::*;", "remove `#![no_std]`"),
        ("extern crate line_envelope as l;", "as a `use`"),
        ("mod line_envelope {}", "already"),
        ("bring!(line_envelope);", "whole path"),
        (
            "use line_envelope::*;\nfn main() { let; }",
            "line 2: this is not valid Rust",
        ),
        (
            "use line_envelope::*;\n\nstruct Cut\n",
            "line 3: this is not valid Rust",
        ),
        (
            "use line_envelope::*;\nfn main() {\n",
            "line 2: this is not valid Rust",
        ),
        (
            "struct S { #[cfg(test)] a: u8,\nb: line_envelope::Exact<u8> }",
            "line 2: `Exact`",
        ),
        (
            "use line_envelope::*; fn f() { match 0 { #[cfg(test)] 0 => 0,\n_ => include!(\"a\") \
             }; }",
            "line 2: an `include`",
        ),
        (
            "mod a { pub use line_envelope::*; } enum M { Exact }\ntype T = a::Exact<u8>;",
            "line 2: `Exact`",
        ),
        (
            "use line_envelope::*; m! { what is\nExact::<u8> }",
            "line 2: `Exact`",
        ),
        (
            "use line_envelope::*; macro_rules! m { ($x:expr) => {\nmod input; $x } }",
            "line 2: `mod input;`",
        ),
        (
            "use line_envelope::*; m! { some items:\nmod input; }",
            "line 2: `mod input;`",
        ),
        (
            "#![doc = include_str!(\"a\")] use line_envelope::*;",
            "another file",
        ),
        (
            "#![cfg_attr(not(test), no_std)] use line_envelope::*;",
            "remove `#![no_std]`",
        ),
        ("fn main() {} // line_envelope", "nothing to bundle"),
    ] {
        let error = bundle("refused", solution).unwrap_err();
        assert!(
            error.contains("refused_solution.rs") && error.contains(cause),
            "{error}"
        );
    }
    let own_names = "use line_envelope::*; use std::io; use io::Read; enum Match { Exact } use \
                     Match::*; const M: Match = Exact;";
    assert!(bundle("own_names", own_names).is_ok());
    assert!(
        example("bundle", &["no-such-file.rs"])
            .unwrap_err()
            .contains("no-such-file.rs")
    );
    assert!(
        example("bundle", &["--module", "tree"])
            .unwrap_err()
            .contains(&STRUCTURES.join(", "))
    );
    assert!(example("bundle", &[]).unwrap_err().contains("--module"));
}

#[test]
fn every_line_keeps_its_number() {
    let solution = "extern\ncrate\nline_envelope;\nuse ::\nline_envelope::Line;\nfn main() {\n \
                    println!(\"{}\", Line::new(0, line!() as i64).at(0)) }";
    assert_prints_seven("lines", &bundle("lines", solution).unwrap(), &[]);
}

#[test]
fn a_bundle_builds_beside_the_crate_that_it_stands_in_for() {
    fs::rename(
        build("line_envelope", "", &["--crate-type=rlib"]),
        scratch("libline_envelope.rlib"),
    )
    .unwrap();
    let link = format!(
        "line_envelope={}",
        scratch("libline_envelope.rlib").display()
    );
    let bundled = bundle(
        "beside",
        &["use line_envelope::LowerEnvelope;", SEVEN].concat(),
    )
    .unwrap();
    assert_prints_seven("beside", &bundled, &["--extern", &link]);
}

#[test]
fn a_bound_on_float_core_builds_without_num_traits() {
    // The crates that the tests were built with suit only their own compiler.
    if std::env::var("JUDGE_RUSTC").is_ok() {
        return;
    }
    let solution = "use line_envelope::*;
        struct Solver { #[cfg(test)] calls: u32, lines: \
                    MinLineContainer<ordered_float::OrderedFloat<f64>> }
        fn origin<T: Scalar + ordered_float::FloatCore>() -> T { T::zero() }
        mod plain { pub fn unit<T: line_envelope::Scalar>() -> T { T::one() } }
        fn main() {
            let mut solver = Solver { lines: Default::default() };
            solver.lines.push(plain::unit(), 7.0.into()).unwrap();
            println!(\"{}\", solver.lines.value_at(origin()).unwrap());
        }";
    let folder = std::env::current_exe().unwrap().with_file_name("");
    let is_wanted = |path: &PathBuf| {
        path.to_str()
            .is_some_and(|path| path.contains("libordered_float-") && path.ends_with(".rlib"))
    };
    let library = fs::read_dir(&folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(is_wanted);
    let library = library
        .max_by_key(|path| path.metadata().unwrap().modified().unwrap())
        .unwrap();
    let link = [
        format!("-Ldependency={}", folder.display()),
        format!("--extern=ordered_float={}", library.display()),
    ];
    assert_prints_seven(
        "float_core",
        &bundle("float_core", solution).unwrap(),
        &[&link[0], &link[1]],
    );
}

#[test]
fn a_readable_bundle_runs_and_a_large_one_gets_a_warning() {
    let path = saved(
        "readable_solution",
        &["use line_envelope::LowerEnvelope;", SEVEN].concat(),
    );
    let readable = example("bundle", &["--readable", &path]).unwrap();
    assert!(
        readable
            .lines()
            .all(|line| line.len() < 120 || line.contains('"'))
    );
    assert!(readable.contains("impl Kernel for $int {\n"));
    assert_prints_seven("readable", &readable, &[]);
    for (arguments, is_large) in [
        (&[path.as_str()][..], false),
        (&["--module", "hull", "--module", "queue"], true),
    ] {
        let output = example_output("bundle", arguments);
        let report = String::from_utf8(output.stderr).unwrap();
        assert!(
            report.starts_with(&format!("note: {} bytes\n", output.stdout.len())),
            "{report}"
        );
        assert_eq!(report.contains("warning: that is over 50,000"), is_large);
    }
}
