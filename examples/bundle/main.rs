//! Prints a solution followed by the parts of this library that it needs, as one source file.

#[path = "../common/mod.rs"]
mod common;
mod library;
mod shorten;
mod solution;
mod tokens;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use lexopt::prelude::*;

use common::Outcome;
use library::Library;
use solution::Needs;

const USAGE: &str = "\
usage: bundle SOLUTION.rs > submit.rs     the solution, then the parts of the library that it uses
       bundle --module STRUCTURE          a whole structure, as a module to paste

STRUCTURE is envelope, heap, hull or tournament. Repeat --module for more than one.
";

/// Each structure's name, and its public types that none of its methods mentions.
const STRUCTURES: [(&str, &[&str]); 4] = [
    ("envelope", &["LowerEnvelope", "UpperEnvelope"]),
    ("heap", &["KineticMinHeap", "KineticMaxHeap"]),
    ("hull", &["SlidingHull"]),
    ("tournament", &["MinTournament", "MaxTournament"]),
];

fn bundle(library: &Library, path: &Path) -> Outcome<String> {
    let source =
        String::from_utf8(std::fs::read(path)?).map_err(|_| "this is not UTF-8 text; save it as UTF-8")?;
    let needs = Needs::of(&source, library)?;
    Ok(format!("{source}\n{}", library.module(&needs)?))
}

fn run() -> Outcome<String> {
    let (mut solution, mut types) = (None, Vec::new());
    let mut arguments = lexopt::Parser::from_env();
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("module") => {
                let name = arguments.value()?.string()?;
                let known = STRUCTURES.iter().find(|structure| structure.0 == name);
                types.extend(known.ok_or(format!("{name:?} is not envelope, heap, hull or tournament"))?.1);
            }
            Short('h') | Long("help") => return Ok(USAGE.into()),
            Value(path) if solution.is_none() => solution = Some(PathBuf::from(path)),
            _ => return Err(format!("{}; see --help", argument.unexpected()).into()),
        }
    }
    let library = Library::read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"))?;
    match (solution, &types[..]) {
        (Some(path), []) => {
            Ok(bundle(&library, &path).map_err(|error| format!("{}: {error}", path.display()))?)
        }
        (None, [_, ..]) => library.module(&Needs::all_of(&types, &library)),
        _ => Err("give either a solution file or --module STRUCTURE; see --help".into()),
    }
}

fn main() -> ExitCode {
    common::finish(run())
}
