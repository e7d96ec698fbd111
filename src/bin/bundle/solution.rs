//! Joins a solution to the library, or says why one file cannot hold it.

use syn::spanned::Spanned;

use super::library::{Library, crate_exports};
use super::module::{Layout, Methods, header, module};
use super::rewrite::Rewrite;
use super::stand_ins::UNIT_METHODS;
use super::survey::Survey;
use super::tokens::names;
use super::{CRATE, Outcome};

pub fn bundle(source: &str, layout: Layout) -> Outcome<String> {
    let file = syn::parse_file(source).map_err(|error| {
        // The end of the input has no span.
        let is_at_end =
            error.span().byte_range().is_empty() && error.to_string().contains("end of input");
        let line = if is_at_end {
            source.trim_end().lines().count()
        } else {
            error.span().start().line
        };
        format!("line {line}: this is not valid Rust: {error}")
    })?;
    // A byte-order mark and a `#!` line are not tokens.
    let mark = source.len() - source.trim_start_matches('\u{feff}').len();
    let (head, code) = source.split_at(mark + file.shebang.as_ref().map_or(0, |line| line.len()));
    let tokens: proc_macro2::TokenStream = code.parse()?;
    let mut words = names(tokens.clone());
    if !words.contains(CRATE) {
        return Err("it does not use `line_envelope`, so there is nothing to bundle".into());
    }
    let mut survey = Survey::new(&file);
    let crates = survey.other_crates();
    let exports = crate_exports()?;
    survey.scopes.exports = exports.clone();
    if let Some((line, fault)) = survey.first_fault(&exports) {
        return Err(format!("line {line}: {fault}").into());
    }
    if !crates.is_empty() {
        let list = crates
            .iter()
            .map(|name| format!("`{name}`"))
            .collect::<Vec<_>>()
            .join(", ");
        eprintln!("note: not bundled, so the judge must supply: {list}");
    }
    if crates.iter().any(|name| name.starts_with("serde")) {
        eprintln!(
            "note: a bundle leaves out the `serde` feature, so the library's types cannot be saved"
        );
    }

    let mut library = Library::read(exports, &crates, &words)?;
    if !survey.may_hold_floats(tokens) {
        library.drop_floats();
    }
    let mut rewrite = Rewrite::new(&survey, &words);
    if library.exported.contains(UNIT_METHODS) {
        rewrite.import_everywhere(&survey, UNIT_METHODS, code.len());
        words.insert(UNIT_METHODS.into());
    }
    words.retain(|word| library.exported.contains(word) || library.has_member(word));
    let first_item = file
        .items
        .first()
        .map_or(0, |item| item.span().byte_range().start);
    let module = module(&library, &words, Methods::Named, &rewrite.lints, layout)?;
    let (code, module) = rewrite.apply(code, first_item, module);
    Ok(format!("{head}{code}\n{}{module}", header()))
}
