//! The contest bundler, run from a clone. `cargo install` builds the same code as
//! `line-envelope-bundle`.

#[path = "../src/bin/bundle/main.rs"]
mod bundler;

fn main() -> std::process::ExitCode {
    bundler::main()
}
