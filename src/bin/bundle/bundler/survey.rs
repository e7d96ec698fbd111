//! How a solution names the crate, and what else it needs. It reads tokens, so that it sees into macros.
//!
//! A module at the top of the file can stand in for the crate only in plain paths at the top. For any
//! other use the module moves into `HOME`, and every path to it is spelled from the root.

use std::ops::Range;

use proc_macro2::{TokenStream, TokenTree};

use super::tokens::{Names, Words, compact, names};

pub const CRATE: &str = "line_envelope";
pub const HOME: &str = "bundled_line_envelope";

/// Words that can start a path and are no other crate.
const BUILT_IN: &str = "std core alloc crate self super line_envelope clippy rustfmt diagnostic bool char str \
                        f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize";

/// Where a token stands.
#[derive(Clone, Copy, Default)]
struct Context {
    /// In a `mod`, or in a macro that one could call.
    is_nested: bool,
    in_macro_call: bool,
    in_use: bool,
    /// In the braces of a `use`, after a path.
    continues_path: bool,
    /// That path is the crate's name.
    lists_exports: bool,
    /// Behind a `cfg` that is off on a judge.
    is_off: bool,
}

#[derive(Default)]
pub struct Survey {
    /// Bytes to replace, in order. They are made only if one is needed.
    pub edits: Vec<(Range<usize>, String)>,
    pub needs_edits: bool,
    /// Lints that are on for the whole file.
    pub lints: Names,
    /// The solution's own items and imports.
    declared: Names,
    /// The first words of `use` items, and of other paths.
    use_roots: Names,
    path_roots: Names,
    has_foreign_glob: bool,
    /// By line: names asked of the crate, other mentions of `Exact`, and what cannot be bundled.
    wanted: Vec<(usize, String)>,
    bare_exact: Option<usize>,
    faults: Vec<(usize, String)>,
}

impl Survey {
    pub fn of(tokens: TokenStream) -> Self {
        let mut survey = Self::default();
        survey.walk(tokens, Context::default());
        survey
    }

    pub fn other_crates(&self) -> Names {
        // A glob can bring in any module, so beside one only a `use` is taken to name a crate.
        let roots = self.use_roots.iter().chain(self.path_roots.iter().filter(|_| !self.has_foreign_glob));
        let is_crate = |name: &&String| {
            name.starts_with(char::is_lowercase)
                && !self.declared.contains(*name)
                && !BUILT_IN.split(' ').any(|word| word == *name)
        };
        let numbers =
            self.path_roots.iter().filter(|name| ["ordered_float", "num_traits"].contains(&name.as_str()));
        roots.chain(numbers).filter(is_crate).cloned().collect()
    }

    pub fn first_fault(&self, exported: &Names) -> Option<(usize, String)> {
        let bare =
            self.bare_exact.filter(|_| !self.declared.contains("Exact")).map(|line| (line, "Exact".into()));
        let missing = self.wanted.iter().cloned().chain(bare).filter(|(_, name)| !exported.contains(name));
        let explain = |(line, name): (usize, String)| match name.as_str() {
            "Exact" => {
                (line, "`Exact` cannot be bundled: a bundle has the primitive types, such as i128".into())
            }
            _ => (line, format!("`line_envelope` has no `{name}`")),
        };
        missing.map(explain).chain(self.faults.clone()).min()
    }

    fn walk(&mut self, tokens: TokenStream, outer: Context) {
        let (words, mut context) = (Words::new(tokens), outer);
        for (i, token) in words.tokens.iter().enumerate() {
            match (token, words.at(i)) {
                (_, "[") if words.before(i, 1) == "#" => {
                    context.is_off |= is_off(&Words::new(words.inside(i)))
                }
                (_, "[") if words.before(i, 1) == "!" && words.before(i, 2) == "#" => {
                    self.inner_attribute(&Words::new(words.inside(i)));
                }
                (TokenTree::Group(_), _) => self.group(&words, i, context),
                (_, "use") => context.in_use = words.at(i + 1) != "<",
                (_, "*") if context.in_use => {
                    self.has_foreign_glob |= !context.lists_exports && words.before(i, 3) != CRATE;
                }
                (TokenTree::Ident(_), _) => self.word(&words, i, context),
                _ => {}
            }
            if words.at(i) == ";" || (words.at(i) == "{" && !context.in_use) {
                context = outer;
            }
        }
    }

    fn group(&mut self, words: &Words, i: usize, outer: Context) {
        let mut context = outer;
        context.is_nested |= words.before(i, 2) == "mod" || words.before(i, 3) == "macro_rules";
        context.in_macro_call |= words.before(i, 1) == "!" && is_segment(words, i.wrapping_sub(2));
        if context.in_use && words.follows_colons(i) {
            let has_path = is_segment(words, i.wrapping_sub(3));
            context.continues_path |= has_path;
            context.lists_exports = words.before(i, 3) == CRATE;
            if !has_path {
                self.edit(words, i - 2..i, "");
            }
            self.needs_edits |= (context.lists_exports && names(words.inside(i)).contains("self"))
                || (!has_path && names(words.inside(i)).contains(CRATE));
        }
        if (1..i)
            .take_while(|&back| !["{", ";"].contains(&words.before(i, back)))
            .any(|back| words.before(i, back + 1) == "enum")
        {
            self.declared.extend(names(words.inside(i)));
        }
        self.walk(words.inside(i), context);
    }

    fn word(&mut self, words: &Words, i: usize, context: Context) {
        let (word, previous, line) = (words.at(i), words.before(i, 1), words.tokens[i].span().start().line);
        let is_continued = words.follows_colons(i) && is_segment(words, i.wrapping_sub(3));
        let starts_path = !is_continued && !context.continues_path && ![".", "$", "as"].contains(&previous)
            || (previous == "as" && words.precedes_colons(i))
            || (previous == "." && words.before(i, 2) == ".");
        let is_export = if is_continued { words.before(i, 3) == CRATE } else { context.lists_exports };
        if word == CRATE && starts_path {
            self.crate_name(words, i, context);
        }
        if context.is_off {
            return;
        }
        let mut refuse = |fault: String| self.faults.push((line, fault));
        match (previous, word, words.at(i + 1)) {
            ("mod", CRATE, _) => refuse("it has a `mod line_envelope` already".into()),
            ("mod", _, ";") => {
                refuse(format!("`mod {word};` is another file; write it as `mod {word} {{ .. }}`"))
            }
            (_, "include" | "include_str" | "include_bytes", "!")
                if ["(", "[", "{"].contains(&words.at(i + 2)) =>
            {
                refuse("an `include` macro reads another file; paste that in".into());
            }
            ("crate", CRATE, "as") => refuse("write this `extern crate` as a `use`".into()),
            ("as", ..) if !words.precedes_colons(i) => _ = self.declared.insert(word.into()),
            ("mod" | "struct" | "enum" | "type" | "trait", ..) => _ = self.declared.insert(word.into()),
            _ if is_export && is_segment(words, i) && word != "self" => self.wanted.push((line, word.into())),
            (_, "Exact", _) if !context.in_use => _ = self.bare_exact.get_or_insert(line),
            _ if !is_segment(words, i) => {}
            _ if starts_path && (context.in_use || previous == "crate") => {
                _ = self.use_roots.insert(word.into())
            }
            _ if context.in_use && word == "Exact" && self.declared.contains(words.before(i, 3)) => {
                self.bare_exact.get_or_insert(line);
            }
            // `use proconio::input` declares a name, but `use itertools::{iproduct, itertools}` hides no crate.
            _ if context.in_use && !self.use_roots.contains(word) => _ = self.declared.insert(word.into()),
            _ if starts_path && words.precedes_colons(i) && words.at(i + 3) != "<" => {
                self.path_roots.insert(word.into());
            }
            _ => {}
        }
    }

    /// The crate's name starts a path, or is the solution's own word for something else.
    fn crate_name(&mut self, words: &Words, i: usize, context: Context) {
        let (path, is_prefix) = (format!("crate::{HOME}::{CRATE}"), words.precedes_colons(i));
        if words.before(i, 2) == "extern" {
            self.edit(words, i - 2..i + 1, &format!("use {path}"));
            self.needs_edits = true;
        } else if is_prefix || context.in_use {
            let is_global = words.follows_colons(i);
            self.edit(words, i - 2 * usize::from(is_global)..i + 1, &path);
            self.needs_edits |= is_global || !is_prefix || context.is_nested;
        } else if ["let", "mut"].contains(&words.before(i, 1)) || words.at(i + 1) == ":" {
            self.declared.insert(CRATE.into());
        } else if context.in_macro_call && !context.is_off && !self.declared.contains(CRATE) {
            let fault = "a macro is given the bare name `line_envelope`; give it a whole path instead";
            self.faults.push((words.tokens[i].span().start().line, fault.into()));
        }
    }

    fn inner_attribute(&mut self, words: &Words) {
        let line = words.tokens.first().map_or(0, |token| token.span().start().line);
        let list = compact(words.inside(1));
        let lints =
            list.split(',').filter(|lint| !["", "unsafe_code"].contains(lint) && !lint.contains(['=', '"']));
        let lints: Vec<String> = lints.map(String::from).collect();
        match words.at(0) {
            name @ ("no_std" | "no_implicit_prelude") => {
                self.faults.push((line, format!("a bundle needs `std`'s prelude; remove `#![{name}]`")));
            }
            "warn" | "deny" => self.lints.extend(lints),
            // The library could not allow these for itself.
            "forbid" if !lints.is_empty() => {
                self.edit(words, 0..1, "deny");
                self.needs_edits = true;
                self.lints.extend(lints);
            }
            "cfg_attr" => {
                let rest = words.inside(1).into_iter().skip_while(|token| token.to_string() != ",").skip(1);
                let inner = Words::new(rest.collect());
                if ["warn", "deny", "forbid"].contains(&inner.at(0)) {
                    self.inner_attribute(&inner);
                }
            }
            _ => {}
        }
    }

    fn edit(&mut self, words: &Words, tokens: Range<usize>, text: &str) {
        let [first, last] = [tokens.start, tokens.end - 1].map(|i| words.tokens[i].span().byte_range());
        self.edits.push((first.start..last.end, text.into()));
    }
}

/// Whether word `i` can be a step of a path, as most keywords and a lifetime cannot.
fn is_segment(words: &Words, i: usize) -> bool {
    let word = words.at(i);
    words.before(i, 1) != "'"
        && (["crate", "self", "super", "Self"].contains(&word) || syn::parse_str::<syn::Ident>(word).is_ok())
}

fn is_off(attribute: &Words) -> bool {
    attribute.at(0) == "cfg" && holds_on_a_judge(&Words::new(attribute.inside(1))) == Some(false)
}

/// A judge builds with optimisation, and sets no feature. `None` for what depends on the judge.
fn holds_on_a_judge(condition: &Words) -> Option<bool> {
    let list: Vec<TokenTree> = condition.inside(1).into_iter().collect();
    let parts = list.split(|token| token.to_string() == ",").filter(|part| !part.is_empty());
    let parts: Vec<_> =
        parts.map(|part| holds_on_a_judge(&Words::new(part.iter().cloned().collect()))).collect();
    let unless_unknown = |value| (!parts.contains(&None)).then_some(value);
    match condition.at(0) {
        "not" => Some(!(*parts.first()?)?),
        "all" if parts.contains(&Some(false)) => Some(false),
        "any" if parts.contains(&Some(true)) => Some(true),
        "all" => unless_unknown(true),
        "any" => unless_unknown(false),
        "true" => Some(true),
        "unix" | "panic" | "ONLINE_JUDGE" | "online_judge" => None,
        name if name.starts_with("target_") => None,
        _ => Some(false),
    }
}
