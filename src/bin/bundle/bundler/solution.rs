//! Joins a solution to the library, or says why one file cannot hold it.

use super::Outcome;
use super::library::{Library, preamble};
use super::survey::{CRATE, HOME, Survey};
use super::tokens::names;

pub fn bundle(source: &str) -> Outcome<String> {
    let file = syn::parse_file(source)
        .map_err(|error| format!("line {}: this is not valid Rust: {error}", error.span().start().line))?;
    // A byte-order mark and a `#!` line are not tokens.
    let mark = source.len() - source.trim_start_matches('\u{feff}').len();
    let (head, code) = source.split_at(mark + file.shebang.map_or(0, |line| line.len()));
    let tokens: proc_macro2::TokenStream = code.parse()?;
    let mut words = names(tokens.clone());
    if !words.contains(CRATE) {
        return Err("it does not use `line_envelope`, so there is nothing to bundle".into());
    }
    let survey = Survey::of(tokens);
    let crates = survey.other_crates();
    let library = Library::read(&crates)?;
    if let Some((line, fault)) = survey.first_fault(&library.exported) {
        return Err(format!("line {line}: {fault}").into());
    }
    if !crates.is_empty() {
        let list = crates.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ");
        eprintln!("note: not bundled, so the judge must supply: {list}");
    }

    words.retain(|word| library.exported.contains(word) || library.has_member(word));
    let (mut code, mut module) = (code.to_string(), library.module(&words));
    if survey.needs_edits {
        for (range, text) in survey.edits.iter().rev() {
            code.replace_range(range.clone(), text);
        }
        module = format!("mod {HOME}{{{module}}}\n");
    }
    Ok(format!("{head}{code}\n{}{module}", preamble(&survey.lints)))
}
