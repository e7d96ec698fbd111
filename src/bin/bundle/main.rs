//! `line-envelope-bundle`: a contest solution and the library as one source file.

mod bundler;

fn main() -> std::process::ExitCode {
    bundler::main()
}
