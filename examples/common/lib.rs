//! How every example ends.

use std::error::Error;
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

pub type Outcome<T> = Result<T, Box<dyn Error>>;

/// Prints the output, or one line of error.
pub fn finish(output: Outcome<String>) -> ExitCode {
    let printed = output.and_then(|text| match std::io::stdout().write_all(text.as_bytes()) {
        // A reader such as `head` has all that it wants.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        result => Ok(result?),
    });
    if let Err(error) = &printed {
        eprintln!("error: {error}");
    }
    ExitCode::from(u8::from(printed.is_err()))
}
