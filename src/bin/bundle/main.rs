//! `line-envelope-bundle` prints a solution followed by the parts of this library that it needs, as
//! one source file.

mod condition;
mod library;
mod macros;
mod module;
mod needs;
mod prune;
mod readable;
mod rewrite;
mod scopes;
mod shorten;
mod solution;
mod sources;
mod stand_ins;
mod survey;
mod tokens;

use std::error::Error;
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use lexopt::prelude::*;

use library::{Library, crate_exports};
use module::{Layout, Methods, header, module};
use tokens::Names;

type Outcome<T> = Result<T, Box<dyn Error>>;

const CRATE: &str = "line_envelope";

/// The least limit of the common judges, in bytes.
const LEAST_LIMIT: usize = 50_000;

/// Each structure's name, and its public items that none of its methods mentions.
const STRUCTURES: &[(&str, &[&str])] = &[
    ("envelope", &["LowerEnvelope", "UpperEnvelope"]),
    ("container", &["MinLineContainer", "MaxLineContainer"]),
    ("li-chao", &["MinLiChaoTree", "MaxLiChaoTree"]),
    ("parametric", &["ParametricMinHeap", "ParametricMaxHeap"]),
    ("heap", &["KineticMinHeap", "KineticMaxHeap"]),
    ("tournament", &["MinTournament", "MaxTournament"]),
    (
        "hull",
        &[
            "SlidingHull",
            "ConvexPolygon",
            "orientation",
            "compare_slopes",
        ],
    ),
    (
        "incremental",
        &["IncrementalHull", "orientation", "compare_slopes"],
    ),
    (
        "polygon",
        &["ConvexPolygon", "orientation", "compare_slopes"],
    ),
    ("queue", &["MinKineticQueue", "MaxKineticQueue"]),
    (
        "kinetic-segment-tree",
        &["MinKineticSegmentTree", "MaxKineticSegmentTree"],
    ),
    (
        "parametric-segment-tree",
        &["MinParametricSegmentTree", "MaxParametricSegmentTree"],
    ),
    (
        "dynamic-hull",
        &["DynamicHull", "orientation", "compare_slopes"],
    ),
];

fn structure_names() -> String {
    STRUCTURES
        .iter()
        .map(|structure| structure.0)
        .collect::<Vec<_>>()
        .join(", ")
}

fn usage() -> String {
    format!(
        "usage: line-envelope-bundle SOLUTION.rs > submit.rs   the solution, then the parts of \
         the library that it uses\n       line-envelope-bundle --module STRUCTURE        a whole \
         structure, as a module to paste\n\nSTRUCTURE is one of {}.\nRepeat --module for more \
         than one.\n--readable formats the library for reading, which makes it about twice as \
         large.\n",
        structure_names()
    )
}

fn bundle(path: &Path, layout: Layout) -> Outcome<String> {
    let source = String::from_utf8(std::fs::read(path)?)
        .map_err(|_| "this is not UTF-8 text; save it as UTF-8")?;
    solution::bundle(&source, layout)
}

fn run() -> Outcome<String> {
    let (mut solution, mut types, mut layout) = (None, Vec::<&str>::new(), Layout::Compact);
    let mut arguments = lexopt::Parser::from_env();
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("module") => {
                let name = arguments.value()?.string()?;
                let known = STRUCTURES.iter().find(|structure| structure.0 == name);
                types.extend(
                    known
                        .ok_or(format!("{name:?} is not one of {}", structure_names()))?
                        .1,
                );
            }
            Long("readable") => layout = Layout::Readable,
            Short('h') | Long("help") => return Ok(usage()),
            Value(path) if solution.is_none() => solution = Some(PathBuf::from(path)),
            _ => return Err(format!("{}; see --help", argument.unexpected()).into()),
        }
    }
    let text = match (solution, &types[..]) {
        (Some(path), []) => {
            bundle(&path, layout).map_err(|error| format!("{}: {error}", path.display()))?
        }
        (None, [_, ..]) => {
            let (none, roots) = (
                Names::new(),
                types.iter().map(|name| name.to_string()).collect(),
            );
            header()
                + &module(
                    &Library::read(crate_exports()?, &none, &none)?,
                    &roots,
                    Methods::All,
                    &none,
                    layout,
                )?
        }
        _ => return Err("give either a solution file or --module STRUCTURE; see --help".into()),
    };
    eprintln!("note: {} bytes", text.len());
    if text.len() > LEAST_LIMIT {
        eprintln!(
            "warning: that is over 50,000 bytes, where SPOJ and CodeChef stop; check your judge's \
             limit"
        );
    }
    Ok(text)
}

pub fn main() -> ExitCode {
    let printed = run().and_then(|text| match std::io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    });
    printed.map_or_else(
        |error| {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
