//! `cargo bench --bench report` prints every cell, and rewrites the tables and the chart of
//! docs/performance.md. With `-- GROUP...` it only prints those groups; `pauses` is one.

mod chart;
mod page;
mod pauses;
mod timing;
#[path = "../workloads/mod.rs"]
mod workloads;
#[path = "../yardsticks/mod.rs"]
mod yardsticks;

use std::error::Error;
use std::fs;
use std::process::Command;

use page::{PAGE, fill, markdown};
use timing::Table;

/// A row of the page: what a step does, its group, and the yardstick's column there.
type Comparison = (&'static str, &'static str, usize);

/// The page's tables, by the name of their marker.
const SECTIONS: [(&str, &[Comparison]); 6] = [
    (
        "envelope",
        &[
            ("push, pop", "updates", 1),
            ("push, pop, `seek_value`", "sweep", 1),
            ("push, pop, `seek_value`", "sweep", 2),
            ("push, pop, `value_at`", "random", 2),
            ("push, `seek_value`", "filling", 1),
            ("one x of `values_at`", "batches", 1),
            ("sweep in `i128`", "wide", 1),
            ("sweep in `f64`", "floats", 1),
        ],
    ),
    (
        "container",
        &[
            ("rising slopes, `seek_value`", "sorted-sweep", 1),
            ("falling slopes, `seek_value`", "sorted-falling", 1),
            ("rising slopes, `value_at`", "sorted-random", 1),
            ("any order", "any-order", 1),
            ("any order", "rivals", 1),
            ("any order", "rivals", 2),
        ],
    ),
    (
        "li-chao",
        &[
            ("segment, `over`", "segments", 1),
            ("segment, `at`", "segments-at", 1),
            ("whole line, `over`", "whole-lines", 1),
        ],
    ),
    (
        "parametric",
        &[("random x", "churn", 1), ("random x", "churn-small", 1), ("rising x", "churn-rising", 1)],
    ),
    (
        "kinetic",
        &[
            ("heap, sliding window", "heap", 1),
            ("tournament, sliding window", "windowed", 2),
            ("tournament, sliding window", "windowed", 1),
            ("tournament, any order", "tournament", 1),
            ("tournament, any order", "tournament", 2),
        ],
    ),
    (
        "hulls",
        &[
            ("sliding: push, pop", "hull-updates", 1),
            ("sliding: push, pop, `extreme`", "hull-steps", 1),
            ("sliding: `extreme`", "extreme", 1),
            ("sliding: the other queries", "hull-queries", 1),
            ("incremental: push, `contains`", "incremental", 1),
        ],
    ),
];

fn hardware() -> Result<String, Box<dyn Error>> {
    let cpus = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = cpus.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    let compiler = String::from_utf8(Command::new("rustc").arg("--version").output()?.stdout)?;
    Ok(format!(
        "{}, {} cores{}, {} {}, {}.\n",
        model.map_or("An unnamed CPU", |(_, name)| name),
        std::thread::available_parallelism()?,
        if cpus.contains("hypervisor") { " of a virtual machine" } else { "" },
        std::env::consts::OS,
        std::env::consts::ARCH,
        compiler.trim()
    ))
}

fn main() -> Result<(), Box<dyn Error>> {
    let (flags, names): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|word| word.starts_with('-'));
    // `cargo test --benches` runs this too, unoptimised.
    if !flags.iter().any(|flag| flag == "--bench") {
        return Ok(());
    }
    let groups = workloads::groups();
    let known: Vec<&str> = groups.iter().map(|group| group.name).chain(["pauses"]).collect();
    if let Some(name) = names.iter().find(|name| !known.contains(&name.as_str())) {
        return Err(format!("there is no group {name}; there are {}", known.join(", ")).into());
    }
    let chosen =
        groups.into_iter().filter(|group| names.is_empty() || names.iter().any(|name| name == group.name));
    let tables: Vec<Table> = chosen
        .map(Table::measure)
        .inspect(|table| println!("{}\n{}", table.name, table.markdown()))
        .collect();
    if names.iter().any(|name| name == "pauses") {
        println!("{}", pauses::pauses());
    }
    if !names.is_empty() {
        return Ok(());
    }

    let table =
        |name: &str| tables.iter().find(|table| table.name == name).expect("every group was measured");
    let mut page = fs::read_to_string(PAGE)?;
    for (name, comparisons) in SECTIONS {
        let rows = comparisons.iter().map(|&(step, group, yardstick)| table(group).digest(step, yardstick));
        fill(&mut page, name, &markdown(&timing::DIGEST, rows))?;
    }
    for (name, text) in [("hardware", hardware()?), ("pauses", pauses::pauses())] {
        println!("{text}");
        fill(&mut page, name, &text)?;
    }
    let steps =
        [("push + pop", "updates"), ("with a sweeping query", "sweep"), ("with a random query", "random")];
    fs::write("docs/performance.svg", chart::draw(&steps.map(|(title, name)| (title, table(name)))))?;
    Ok(fs::write(PAGE, page)?)
}
