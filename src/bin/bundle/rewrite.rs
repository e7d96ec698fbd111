//! The changes to a solution that let a module stand in for the crate. Every line keeps its number.
//!
//! A module at the top of the file can do so only in plain paths at the top. For any other use the
//! module moves into a *home* of its own, and every path to it is spelled from the root.

use std::collections::BTreeMap;

use proc_macro2::Span;
use quote::ToTokens;
use syn::Meta;

use super::CRATE;
use super::condition::{arguments, name, unfolded};
use super::scopes::FILE;
use super::survey::{Mention, Survey};
use super::tokens::{Names, compact};

pub struct Rewrite {
    /// By their first byte: where the bytes to replace end, and their replacement.
    edits: BTreeMap<usize, (usize, String)>,
    /// The edits are made only if one is needed.
    is_needed: bool,
    home: String,
    /// Lints that are on for the whole file.
    pub lints: Names,
}

impl Rewrite {
    /// `words` are all that the solution has, which the home's name must differ from.
    pub fn new(survey: &Survey, words: &Names) -> Self {
        let mut home = format!("bundled_{CRATE}");
        while words.contains(&home) {
            home.push('_');
        }
        let mut rewrite = Self {
            edits: BTreeMap::new(),
            is_needed: false,
            home,
            lints: Names::new(),
        };
        let library = format!("crate::{}::{CRATE}", rewrite.home);
        for mention in survey
            .mentions
            .iter()
            .filter(|mention| survey.starts_at_library(mention))
        {
            let Mention {
                path,
                spans,
                root_colons,
                context,
                ..
            } = mention;
            let names_itself =
                path.segments.get(1).is_none_or(|second| second == "self") && !mention.is_glob;
            let is_elsewhere = context.is_movable || survey.scopes.module_of(path.scope) != FILE;
            rewrite.is_needed |= path.is_rooted || names_itself || is_elsewhere;
            root_colons
                .iter()
                .flatten()
                .for_each(|&colon| rewrite.edit(colon, ""));
            rewrite.edit(spans[0], &library);
        }
        for &[first, second, name] in &survey.extern_crates {
            [(first, "use"), (second, ""), (name, &library)]
                .into_iter()
                .for_each(|(span, text)| rewrite.edit(span, text));
            rewrite.is_needed = true;
        }
        survey
            .attributes
            .iter()
            .flat_map(|meta| unfolded(meta, |_| true))
            .for_each(|meta| rewrite.lint_level(&meta));
        rewrite
    }

    /// Brings one of the library's items into scope in every module. `end` is the end of the file.
    pub fn import_everywhere(&mut self, survey: &Survey, item: &str, end: usize) {
        let import = format!("use crate::{}::{CRATE}::{item} as _;", self.home);
        survey
            .module_ends
            .iter()
            .for_each(|&brace| self.edit(brace, &format!("{import}}}")));
        self.edits.insert(end, (end, format!("\n{import}")));
        self.is_needed = true;
    }

    /// The solution and the module as they stand in the bundle. The first item starts at
    /// `first_item`.
    pub fn apply(mut self, code: &str, first_item: usize, module: String) -> (String, String) {
        if !self.is_needed {
            return (code.into(), module);
        }
        // No path goes through a `use line_envelope;` any longer.
        let (_, first) = self
            .edits
            .entry(first_item)
            .or_insert((first_item, String::new()));
        first.insert_str(0, "#![allow(unused_imports)] ");
        let mut code = code.to_string();
        for (start, (end, text)) in self.edits.into_iter().rev() {
            code.replace_range(start..end, &text);
        }
        (code, format!("mod {}{{{module}}}\n", self.home))
    }

    fn lint_level(&mut self, attribute: &Meta) {
        let is_lint =
            |meta: &Meta| matches!(meta, Meta::Path(path) if !path.is_ident("unsafe_code"));
        let lints: Names = arguments(attribute)
            .into_iter()
            .filter(is_lint)
            .map(|lint| compact(lint.to_token_stream()))
            .collect();
        match name(attribute).as_str() {
            "warn" | "deny" => self.lints.extend(lints),
            // The library could not allow these for itself.
            "forbid" if !lints.is_empty() => {
                self.edit(attribute.path().segments[0].ident.span(), "deny");
                self.is_needed = true;
                self.lints.extend(lints);
            }
            _ => {}
        }
    }

    /// Replaces one token, which holds no line break.
    fn edit(&mut self, token: Span, text: &str) {
        self.edits.insert(
            token.byte_range().start,
            (token.byte_range().end, text.into()),
        );
    }
}
