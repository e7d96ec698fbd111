//! What a solution needs beside the library, and what in it cannot be bundled.

use super::scan::{CRATE, Site};
use super::tokens::{Names, names};

/// Words that can start a path and are no other crate.
const BUILT_IN: &str = "std core alloc crate self super line_envelope clippy rustfmt diagnostic bool char str \
                        f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize";

/// Crates on judges that hand a float only to code that names one.
const WITHOUT_FLOATS: [&str; 3] = ["ac_library", "itertools", "proconio"];

#[derive(Default)]
pub struct Survey {
    /// The solution's own items and imports.
    declared: Names,
    /// The first words of `use` items, and of other paths.
    use_roots: Names,
    path_roots: Names,
    has_foreign_glob: bool,
    mentions_floats: bool,
    /// By line: names asked of the crate, other mentions of `Exact`, and what cannot be bundled.
    wanted: Vec<(usize, String)>,
    bare_exact: Option<usize>,
    faults: Vec<(usize, String)>,
}

impl Survey {
    pub fn other_crates(&self) -> Names {
        // A glob can bring in any module, so beside one only a `use` is taken to name a crate.
        let roots = self.use_roots.iter().chain(self.path_roots.iter().filter(|_| !self.has_foreign_glob));
        let numbers =
            self.path_roots.iter().filter(|name| ["ordered_float", "num_traits"].contains(&name.as_str()));
        roots.chain(numbers).filter(|name| self.is_crate(name)).cloned().collect()
    }

    pub fn may_hold_floats(&self) -> bool {
        let mut roots = self.use_roots.iter().chain(&self.path_roots).filter(|name| self.is_crate(name));
        self.mentions_floats || roots.any(|name| !WITHOUT_FLOATS.contains(&name.as_str()))
    }

    fn is_crate(&self, name: &str) -> bool {
        name.starts_with(char::is_lowercase)
            && !self.declared.contains(name)
            && !BUILT_IN.split(' ').any(|word| word == name)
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

    pub fn note(&mut self, site: Site) {
        self.mentions_floats |= is_float(site.word());
        if site.context.is_off {
            return;
        }
        if let Some(fault) = self.fault(site) {
            self.faults.push((site.line(), fault));
        } else if site.word() == "*" && site.context.in_use {
            self.has_foreign_glob |= !site.is_export();
        } else if is_enum_body(site) {
            self.declared.extend(names(site.words.inside(site.i)));
        } else if site.is_segment() {
            self.name(site);
        }
    }

    fn fault(&self, site: Site) -> Option<String> {
        let word = site.word();
        if let Some(attribute) = site.inner_attribute() {
            let name =
                Some(attribute.at(0)).filter(|name| ["no_std", "no_implicit_prelude"].contains(name))?;
            return Some(format!("a bundle needs `std`'s prelude; remove `#![{name}]`"));
        }
        Some(match (site.before(1), word, site.after(1)) {
            ("mod", CRATE, _) => "it has a `mod line_envelope` already".into(),
            ("mod", _, ";") => format!("`mod {word};` is another file; write it as `mod {word} {{ .. }}`"),
            (_, "include" | "include_str" | "include_bytes", "!") if site.after(2) != "=" => {
                "an `include` macro reads another file; paste that in".into()
            }
            ("crate", CRATE, "as") => "write this `extern crate` as a `use`".into(),
            (_, CRATE, _) if site.context.in_macro_call && self.is_bare_crate(site) => {
                "a macro is given the bare name `line_envelope`; give it a whole path instead".into()
            }
            _ => return None,
        })
    }

    fn is_bare_crate(&self, site: Site) -> bool {
        let is_import = site.context.in_use || site.before(1) == "crate";
        site.starts_path()
            && !site.is_prefix()
            && !is_import
            && !is_declaration(site)
            && !self.declared.contains(CRATE)
    }

    fn name(&mut self, site: Site) {
        let (word, in_use) = (site.word().to_string(), site.context.in_use);
        if is_declaration(site) {
            self.declared.insert(word);
        } else if site.is_export() && word != "self" {
            self.wanted.push((site.line(), word));
        } else if word == "Exact" && (!in_use || self.declared.contains(site.before(3))) {
            self.bare_exact.get_or_insert(site.line());
        } else if site.starts_path() && (in_use || site.before(1) == "crate") {
            self.use_roots.insert(word);
        } else if in_use && !self.use_roots.contains(&word) {
            // `use proconio::input` declares a name, but `use itertools::itertools` hides no crate.
            self.declared.insert(word);
        } else if site.starts_path() && site.is_prefix() && site.after(3) != "<" {
            self.path_roots.insert(word);
        }
    }
}

/// Of a name that could be taken for a crate's or for `Exact`.
fn is_declaration(site: Site) -> bool {
    let is_variable = ["let", "mut"].contains(&site.before(1)) || site.after(1) == ":";
    let is_item = ["as", "mod", "struct", "enum", "type", "trait"].contains(&site.before(1));
    !site.is_prefix() && (is_item || (is_variable && site.word() == CRATE))
}

/// A float's literal or type, or a call such as `as_secs_f64` that gives one.
fn is_float(word: &str) -> bool {
    let is_number = word.starts_with(|first: char| first.is_ascii_digit()) && !word.starts_with("0x");
    (is_number && word.trim_end_matches("size").contains(['.', 'e', 'E']))
        || ["f32", "f64", "c_float", "c_double"].iter().any(|name| word.contains(name))
}

fn is_enum_body(site: Site) -> bool {
    let head = (1..=site.i).map(|distance| site.before(distance));
    site.word() == "{" && head.take_while(|word| !["{", ";"].contains(word)).any(|word| word == "enum")
}
