//! Joins a solution to the library, or says why one file cannot hold it.

use syn::spanned::Spanned;

use super::Outcome;
use super::library::Library;
use super::module::{Methods, module, preamble};
use super::rewrite::Rewrite;
use super::scan::{CRATE, Context, scan};
use super::survey::Survey;
use super::tokens::names;

pub fn bundle(source: &str) -> Outcome<String> {
    let file = syn::parse_file(source)
        .map_err(|error| format!("line {}: this is not valid Rust: {error}", error.span().start().line))?;
    // A byte-order mark and a `#!` line are not tokens.
    let mark = source.len() - source.trim_start_matches('\u{feff}').len();
    let (head, code) = source.split_at(mark + file.shebang.as_ref().map_or(0, |line| line.len()));
    let tokens: proc_macro2::TokenStream = code.parse()?;
    let mut words = names(tokens.clone());
    if !words.contains(CRATE) {
        return Err("it does not use `line_envelope`, so there is nothing to bundle".into());
    }
    let (mut survey, mut rewrite) = (Survey::default(), Rewrite::default());
    scan(tokens, Context::default(), &mut |site| {
        survey.note(site);
        rewrite.note(site);
    });
    let crates = survey.other_crates();
    let mut library = Library::read(&crates)?;
    if let Some((line, fault)) = survey.first_fault(&library.exported) {
        return Err(format!("line {line}: {fault}").into());
    }
    if !crates.is_empty() {
        let list = crates.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ");
        eprintln!("note: not bundled, so the judge must supply: {list}");
    }
    if crates.iter().any(|name| name.starts_with("serde")) {
        eprintln!("note: a bundle leaves out the `serde` feature, so the library's types cannot be saved");
    }

    if !survey.may_hold_floats() {
        library.drop_floats();
    }
    words.retain(|word| library.exported.contains(word) || library.has_member(word));
    let first_item = file.items.first().map_or(0, |item| item.span().byte_range().start);
    let (code, module) = rewrite.apply(code, first_item, module(&library, &words, Methods::Named));
    Ok(format!("{head}{code}\n{}{module}", preamble(&rewrite.lints)))
}
