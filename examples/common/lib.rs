//! What the examples share: how they start and end, their pictures, and their input files.

pub mod svg;
pub mod table;

use std::error::Error;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

pub type Outcome<T> = Result<T, Box<dyn Error>>;

/// Refuses an argument that a program does not know.
pub fn unknown_argument(argument: lexopt::Arg) -> Box<dyn Error> {
    format!("{}; see --help", argument.unexpected()).into()
}

/// For a program that takes no argument but `--help`.
pub fn wants_help() -> Outcome<bool> {
    match lexopt::Parser::from_env().next()? {
        None => Ok(false),
        Some(lexopt::Arg::Short('h') | lexopt::Arg::Long("help")) => Ok(true),
        Some(argument) => Err(unknown_argument(argument)),
    }
}

pub fn note_sample() {
    eprintln!("note: no FILE is given, so this is the built-in sample; see --help");
}

/// Prints the output, or one line of error.
pub fn finish(output: Outcome<String>) -> ExitCode {
    match output.and_then(|text| print(&text)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn print(text: &str) -> Outcome<()> {
    match std::io::stdout().write_all(text.as_bytes()) {
        // A reader such as `head` has all that it wants.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        result => Ok(result?),
    }
}
