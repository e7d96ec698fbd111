//! The changes to a solution that let a module stand in for the crate.
//!
//! A module at the top of the file can do so only in plain paths at the top. For any other use the
//! module moves into `HOME`, and every path to it is spelled from the root.

use std::ops::Range;

use super::scan::{CRATE, Site};
use super::tokens::{Names, Words, compact, names};

const HOME: &str = "bundled_line_envelope";

#[derive(Default)]
pub struct Rewrite {
    /// Bytes to replace, in order. They are made only if one is needed.
    edits: Vec<(Range<usize>, String)>,
    is_needed: bool,
    /// Lints that are on for the whole file.
    pub lints: Names,
}

impl Rewrite {
    pub fn note(&mut self, site: Site) {
        if let Some(attribute) = site.inner_attribute() {
            self.lint_level(&attribute);
        } else if site.word() == CRATE && site.starts_path() {
            self.crate_name(site);
        } else if site.word() == "{" && site.context.in_use && site.words.follows_colons(site.i) {
            self.use_group(site);
        }
    }

    /// The solution and the module as they stand in the bundle. The first item starts at `first_item`.
    pub fn apply(&self, code: &str, first_item: usize, module: String) -> (String, String) {
        if !self.is_needed {
            return (code.into(), module);
        }
        // No path goes through a `use line_envelope;` any longer.
        let mut edits = vec![(first_item..first_item, "#![allow(unused_imports)] ".to_string())];
        edits.extend(self.edits.iter().cloned());
        edits.sort_by_key(|(range, _)| range.start);
        let mut code = code.to_string();
        for (range, text) in edits.into_iter().rev() {
            code.replace_range(range, &text);
        }
        (code, format!("mod {HOME}{{{module}}}\n"))
    }

    fn crate_name(&mut self, site: Site) {
        let (path, Site { words, i, context }) = (format!("crate::{HOME}::{CRATE}"), site);
        if site.before(2) == "extern" {
            self.edit(words, i - 2..i + 1, &format!("use {path}"));
            self.is_needed = true;
        } else if site.is_prefix() || context.in_use {
            let is_global = words.follows_colons(i);
            self.edit(words, i - 2 * usize::from(is_global)..i + 1, &path);
            self.is_needed |= is_global || !site.is_prefix() || context.is_nested;
        }
    }

    /// The braces of `use line_envelope::{self}` or of `use ::{line_envelope::Line}`.
    fn use_group(&mut self, site: Site) {
        let listed = names(site.words.inside(site.i));
        if site.extends_path() {
            self.is_needed |= site.before(3) == CRATE && listed.contains("self");
        } else {
            self.edit(site.words, site.i - 2..site.i, "");
            self.is_needed |= listed.contains(CRATE);
        }
    }

    fn lint_level(&mut self, attribute: &Words) {
        let list = compact(attribute.inside(1));
        let is_lint = |word: &&str| !["", "unsafe_code"].contains(word) && !word.contains(['=', '"']);
        let lints: Vec<String> = list.split(',').filter(is_lint).map(String::from).collect();
        match attribute.at(0) {
            "warn" | "deny" => self.lints.extend(lints),
            // The library could not allow these for itself.
            "forbid" if !lints.is_empty() => {
                self.edit(attribute, 0..1, "deny");
                self.is_needed = true;
                self.lints.extend(lints);
            }
            "cfg_attr" => {
                let rest = attribute.inside(1).into_iter().skip_while(|token| token.to_string() != ",");
                self.lint_level(&Words::new(rest.skip(1).collect()));
            }
            _ => {}
        }
    }

    fn edit(&mut self, words: &Words, tokens: Range<usize>, text: &str) {
        let [first, last] = [tokens.start, tokens.end - 1].map(|i| words.tokens[i].span().byte_range());
        self.edits.push((first.start..last.end, text.into()));
    }
}
