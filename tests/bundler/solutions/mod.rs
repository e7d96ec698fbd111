//! A solution on every type. Each prints the same from the crate, from a bundle and from a pasted
//! module, in both layouts.

mod container;
mod dynamic;
mod envelope;
mod heap;
mod hull;
mod incremental;
mod li_chao;
mod parametric;
mod polygon;
mod queue;
mod ranges;
mod tournament;

use std::fs::{self, File};
use std::process::Command;

use crate::{STRUCTURES, build, bundler, modules, saved, scratch};

/// Makes a program of a `solve`. It ends in a comment with no newline, which must not swallow the
/// library.
const MAIN: &str = "
fn main() {
    let input = std::io::read_to_string(std::io::stdin()).unwrap();
    let numbers: Vec<i64> = input.split_whitespace().map(|word| word.parse().unwrap()).collect();
    print!(\"{}\", solve(&numbers.chunks(2).map(|pair| (pair[0], pair[1])).collect::<Vec<_>>()));
} // the end";

const LAYOUTS: [&[&str]; 2] = [&[], &["--readable"]];

struct Solution {
    name: &'static str,
    source: &'static str,
    solve: fn(&[(i64, i64)]) -> String,
    /// Those that it needs as a module.
    structures: &'static [&'static str],
}

macro_rules! solutions {
    ($($name:ident: $structures:expr,)*) => {
        [$(Solution {
            name: stringify!($name),
            source: include_str!(concat!(stringify!($name), ".rs")),
            solve: $name::solve,
            structures: &$structures,
        }),*]
    };
}

const SOLUTIONS: [Solution; 12] = solutions![
    container: ["container"],
    dynamic: ["dynamic-hull"],
    envelope: ["envelope"],
    heap: ["heap"],
    hull: ["hull"],
    incremental: ["incremental"],
    li_chao: ["li-chao"],
    parametric: ["parametric"],
    polygon: ["polygon"],
    queue: ["queue"],
    ranges: ["kinetic-segment-tree", "parametric-segment-tree"],
    tournament: ["tournament"],
];

fn assert_runs_as(solve: impl Fn(&[(i64, i64)]) -> String, name: &str, source: &str) {
    let mut rng = fastrand::Rng::with_seed(1);
    let pairs: Vec<(i64, i64)> = (0..300).map(|i| (i * 2 / 3, rng.i64(0..60))).collect();
    let text: String = pairs.iter().map(|(a, b)| format!("{a} {b}\n")).collect();
    let input = scratch(name).with_extension("in");
    fs::write(&input, text).unwrap();
    let output = Command::new(build(name, source, &[]))
        .stdin(File::open(input).unwrap())
        .output()
        .unwrap();
    assert!(output.stdout.len() > 1000, "{name}");
    assert_eq!(
        String::from_utf8(output.stdout).unwrap(),
        solve(&pairs),
        "{name}"
    );
}

fn check_bundled(layout: &[&str], name: &str) {
    for solution in SOLUTIONS {
        let path = saved(
            &format!("{name}_solution"),
            &[solution.source, MAIN].concat(),
        );
        let bundled = bundler(&[&[path.as_str()], layout].concat()).unwrap();
        assert_runs_as(
            solution.solve,
            &format!("{name}_{}", solution.name),
            &bundled,
        );
    }
}

/// It has every part that any of them needs, with short names.
#[test]
#[ignore = "builds every structure; .ci/run runs it"]
fn one_bundle_of_all_the_solutions_runs() {
    let mut source = String::new();
    let mut calls = Vec::new();
    for Solution {
        name, source: code, ..
    } in SOLUTIONS
    {
        source += &format!("mod {name} {{ {code} }}\n");
        calls.push(format!("{name}::solve(pairs)"));
    }
    source += &format!(
        "fn solve(pairs: &[(i64, i64)]) -> String {{ [{}].concat() }}",
        calls.join(", ")
    );
    let bundled = bundler(&[&saved("together_solution", &(source + MAIN))]).unwrap();
    let solve = |pairs: &[_]| SOLUTIONS.map(|solution| (solution.solve)(pairs)).concat();
    assert_runs_as(solve, "together", &bundled);
}

#[test]
#[ignore = "builds many bundles; .ci/run runs it"]
fn each_solution_runs_bundled() {
    check_bundled(LAYOUTS[0], "compact");
}

#[test]
#[ignore = "builds many bundles; .ci/run runs it"]
fn each_solution_runs_bundled_for_reading() {
    check_bundled(LAYOUTS[1], "formatted");
}

#[test]
#[ignore = "builds many bundles; .ci/run runs it"]
fn each_solution_runs_on_its_pasted_module_in_both_layouts() {
    for solution in SOLUTIONS {
        for layout in LAYOUTS {
            let module = bundler(&[&modules(solution.structures), layout].concat()).unwrap();
            // Inside a `mod` of the solution, a pasted module is reached from the root.
            let code = solution
                .source
                .replace("    use line_envelope", "    use crate::line_envelope");
            let source = module + &code + MAIN;
            assert_runs_as(
                solution.solve,
                &format!("module_{}", solution.name),
                &source,
            );
        }
    }
}

#[test]
#[ignore = "builds many bundles; .ci/run runs it"]
fn each_whole_structure_builds_alone_in_both_layouts() {
    for name in STRUCTURES {
        assert!(
            SOLUTIONS
                .iter()
                .any(|solution| solution.structures.contains(name))
        );
        for layout in LAYOUTS {
            let module = bundler(&[&["--module", name], layout].concat()).unwrap();
            let spare = ["#[doc", "cfg(", "serde", "debug_assert"];
            assert!(spare.iter().all(|word| !module.contains(word)), "{name}");
            build("whole", &module, &["--crate-type=lib", "--emit=metadata"]);
        }
    }
}

#[test]
#[ignore = "builds every structure; .ci/run runs it"]
fn a_pasted_module_of_every_structure_runs() {
    let module = bundler(&modules(STRUCTURES)).unwrap();
    let source = [&module, include_str!("hull.rs"), MAIN].concat();
    assert_runs_as(hull::solve, "pasted", &source);
}
