//! The bundler as an example, so that it runs from a clone with no feature turned on.

#[path = "main.rs"]
mod bundler;

fn main() -> std::process::ExitCode {
    bundler::main()
}
