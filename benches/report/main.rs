//! `cargo bench --bench report` measures everything, and rewrites the tables and the chart of
//! docs/performance.md. With `-- GROUP...` it only prints those groups.

mod chart;
#[path = "../common/mod.rs"]
mod common;
mod resources;
mod timing;

use std::error::Error;
use std::fs;
use std::process::Command;

use timing::{Table, markdown};

fn summary<'a>(table: impl Fn(&str) -> &'a Table) -> String {
    let mut rows = Vec::new();
    let mut row = |measure: &str, value: f64, unit: &str, target: f64, aim: &str| {
        let (relation, met) =
            if unit.contains("faster") { ("≥", value >= target) } else { ("≤", value <= target) };
        let verdict = if met { "yes" } else { "**no**" };
        rows.push(vec![
            measure.into(),
            if unit.is_empty() { value.to_string() } else { format!("{value:.2}{unit}") },
            format!("{relation} {target}"),
            verdict.into(),
            aim.into(),
        ]);
    };
    let worst = |name, yardstick, size: Option<usize>| {
        let rows = table(name).rows.iter().filter(|row| size.is_none_or(|size| row.size == size));
        rows.map(|row| row.ratio(yardstick)).fold(0.0, f64::max)
    };
    let rivals = ["rivals-random", "rivals-sweep"]
        .into_iter()
        .flat_map(|name| [1, 2].map(|rival| worst(name, rival, None)));
    row("push + pop, against the textbook deque", table("updates").headline(1), "x the time", 2.5, "1.5");
    row("push + pop + `seek_value`, the same", table("sweep").headline(1), "x the time", 2.5, "1.5");
    row(
        "push + pop + `value_at`, against two stacks",
        1.0 / table("random").headline(2),
        "x faster",
        1.25,
        "2",
    );
    row("the same, in its worst cell", 1.0 / worst("random", 2, None), "x faster", 1.0, "");
    row("`f64` against `i64`", table("floats").headline(1), "x the time", 1.5, "1.1");
    row(
        "`f64` with every test a tie, against generic `f64`",
        table("ties").headline(1),
        "x the time",
        4.0,
        "2",
    );
    row(
        "`values_at` on 10^6 pieces, against a loop",
        1.0 / worst("batches", 1, Some(1_000_000)),
        "x faster",
        2.5,
        "5",
    );
    row("no expiry, worst cell against either crate", 1.0 / rivals.fold(0.0, f64::max), "x faster", 1.0, "5");
    row(
        "peak heap for each line, window 10^6",
        resources::peak_bytes_per_line(1_000_000),
        " bytes",
        80.0,
        "48",
    );
    row("allocations in 10^8 steps of a steady window", resources::steady_allocations() as f64, "", 0.0, "");
    row("kinetic heap step, against `seek`", table("heap").headline(1), "x the time", 1.2, "");
    row("hull update, against an envelope update", table("hull-updates").headline(1), "x the time", 2.2, "");
    let tournament = worst("tournament", 1, Some(4096));
    row("tournament at 4096 items, worst cell against the segment tree", tournament, "x the time", 1.0, "");
    row("the same, on windowed input", worst("windowed", 1, Some(4096)), "x the time", 1.0, "");
    markdown(&["measure", "result", "target", "met", "aim"], rows)
}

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

/// Replaces what stands between `<!-- name -->` and the next `<!-- end -->`.
fn fill(page: &mut String, name: &str, text: &str) -> Result<(), String> {
    let marker = format!("<!-- {name} -->\n");
    let start = page.find(&marker).ok_or(format!("the page lacks {marker}"))? + marker.len();
    let len = page[start..].find("<!-- end -->").ok_or(format!("nothing ends {marker}"))?;
    page.replace_range(start..start + len, &format!("\n{text}\n"));
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let (flags, names): (Vec<String>, Vec<String>) =
        std::env::args().skip(1).partition(|word| word.starts_with('-'));
    // `cargo test --benches` runs this too, unoptimised.
    if !flags.iter().any(|flag| flag == "--bench") {
        return Ok(());
    }
    let groups = common::groups();
    let known: Vec<&str> = groups.iter().map(|group| group.name).collect();
    if let Some(name) = names.iter().find(|name| !known.contains(&name.as_str())) {
        return Err(format!("there is no group {name}; there are {}", known.join(", ")).into());
    }
    let chosen =
        groups.into_iter().filter(|group| names.is_empty() || names.iter().any(|name| name == group.name));
    let tables: Vec<Table> = chosen
        .map(Table::measure)
        .inspect(|table| println!("{}\n{}", table.name, table.markdown()))
        .collect();
    if !names.is_empty() {
        return Ok(());
    }

    let table =
        |name: &str| tables.iter().find(|table| table.name == name).expect("every group was measured");
    let mut page = fs::read_to_string("docs/performance.md")?;
    for table in &tables {
        fill(&mut page, table.name, &table.markdown())?;
    }
    for (name, text) in
        [("hardware", hardware()?), ("slowest-pop", resources::slowest_pops()), ("summary", summary(table))]
    {
        println!("{text}");
        fill(&mut page, name, &text)?;
    }
    let steps =
        [("push + pop", "updates"), ("with a sweeping query", "sweep"), ("with a random query", "random")];
    fs::write("docs/performance.svg", chart::draw(&steps.map(|(title, name)| (title, table(name)))))?;
    Ok(fs::write("docs/performance.md", page)?)
}
