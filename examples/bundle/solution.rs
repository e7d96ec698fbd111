//! What a solution needs of the library, and whether one file can hold it.

use proc_macro2::Span;
use quote::ToTokens;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};

use crate::common::Outcome;
use crate::library::Library;
use crate::tokens::{Names, is_test_only, names, paths};

const CRATE: &str = "line_envelope";
const BUILT_IN: [&str; 7] = ["std", "core", "alloc", "crate", "self", "super", CRATE];
const NUMBER_CRATES: [&str; 4] = ["num_bigint", "num_rational", "num_traits", "ordered_float"];

pub struct Needs {
    /// Public types and methods.
    pub names: Names,
    /// The crate is named inside a `mod`.
    pub in_inner_module: bool,
}

impl Needs {
    /// The given types, with every method.
    pub fn all_of(types: &[&str], library: &Library) -> Self {
        let names = types.iter().map(|name| name.to_string()).chain(library.methods.clone()).collect();
        Self { names, in_inner_module: false }
    }

    pub fn of(source: &str, library: &Library) -> Outcome<Self> {
        let at = |span: Span, fault: &str| format!("line {}: {fault}", span.start().line);
        let file = syn::parse_file(source)
            .map_err(|error| at(error.span(), &format!("this is not valid Rust: {error}")))?;
        let words = names(file.to_token_stream());
        if !words.contains(CRATE) {
            return Err("it does not use `line_envelope`, so there is nothing to bundle".into());
        }
        let mut survey = Survey::default();
        survey.visit_file(&file);
        if let Some((span, fault)) = survey.faults(library).min_by_key(|(span, _)| span.start().line) {
            return Err(at(span, &fault).into());
        }
        let names = words
            .into_iter()
            .filter(|word| library.exported.contains(word) || library.methods.contains(word));
        Ok(Self { names: names.collect(), in_inner_module: survey.in_inner_module() })
    }
}

/// A path in a `use`, a type or an expression.
struct Mention {
    path: Vec<String>,
    span: Span,
    is_use: bool,
    /// How many modules it is inside.
    depth: usize,
}

#[derive(Default)]
struct Survey {
    mentions: Vec<Mention>,
    /// Modules, types and imports of the solution's own.
    declared: Names,
    refused: Vec<(Span, String)>,
    depth: usize,
}

impl Survey {
    fn in_inner_module(&self) -> bool {
        self.mentions.iter().any(|mention| mention.depth > 0 && mention.path[0] == CRATE)
    }

    fn faults(&self, library: &Library) -> impl Iterator<Item = (Span, String)> {
        let faults =
            self.mentions.iter().filter_map(|mention| Some((mention.span, self.fault(mention, library)?)));
        faults.chain(self.refused.clone())
    }

    fn fault(&self, Mention { path, is_use, depth, .. }: &Mention, library: &Library) -> Option<String> {
        // A glob can bring in any name, so beside one an unknown name need not be a crate.
        let has_foreign_glob = || {
            self.mentions.iter().any(|other| {
                other.path[0] != CRATE && other.path[0] != path[0] && other.path.ends_with(&["*".into()])
            })
        };
        let is_unknown = |name: &str| !BUILT_IN.contains(&name) && !self.declared.contains(name);
        let is_crate = |name: &str| {
            NUMBER_CRATES.contains(&name)
                || (*is_use && name.starts_with(char::is_lowercase) && !has_foreign_glob())
        };
        let primitives = "a bundle has only the primitive number types, such as i64, i128 and f64";
        Some(match path.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            [CRATE, "Exact", ..] => format!("`Exact` cannot be bundled: {primitives}"),
            ["Exact", ..] if is_unknown("Exact") => format!("`Exact` cannot be bundled: {primitives}"),
            [CRATE, "*"] if *depth == 0 && self.in_inner_module() => {
                "`line_envelope::*` cannot be bundled beside a use inside a `mod`; name the types here".into()
            }
            [CRATE, name, ..] if !["*", "self"].contains(&name) && !library.exported.contains(name) => {
                format!("`line_envelope` has no `{name}`")
            }
            [name, _, ..] if is_unknown(name) && is_crate(name) => {
                format!("the crate `{name}` cannot be bundled: a bundle has only `std` and `line_envelope`")
            }
            _ => return None,
        })
    }
}

impl Visit<'_> for Survey {
    fn visit_item(&mut self, item: &syn::Item) {
        match item {
            syn::Item::Mod(module) if is_test_only(&module.attrs) => return,
            syn::Item::Mod(syn::ItemMod { ident, content: None, .. }) => {
                self.refused.push((
                    ident.span(),
                    format!("`mod {ident};` is another file; write it as `mod {ident} {{ .. }}`"),
                ));
            }
            syn::Item::ExternCrate(syn::ItemExternCrate { ident, .. })
                if !BUILT_IN[..3].iter().any(|name| ident == name) =>
            {
                self.refused
                    .push((ident.span(), format!("`extern crate {ident}` cannot be bundled; remove it")));
            }
            syn::Item::Mod(syn::ItemMod { ident, .. })
            | syn::Item::Struct(syn::ItemStruct { ident, .. })
            | syn::Item::Enum(syn::ItemEnum { ident, .. })
            | syn::Item::Type(syn::ItemType { ident, .. }) => _ = self.declared.insert(ident.to_string()),
            syn::Item::Use(item) => {
                for path in paths(&item.tree) {
                    self.declared.extend(path[1..].iter().cloned());
                    self.mentions.push(Mention { path, span: item.span(), is_use: true, depth: self.depth });
                }
            }
            _ => {}
        }
        let deeper = usize::from(matches!(item, syn::Item::Mod(_)));
        self.depth += deeper;
        visit::visit_item(self, item);
        self.depth -= deeper;
    }

    fn visit_use_rename(&mut self, rename: &syn::UseRename) {
        self.declared.insert(rename.rename.to_string());
    }

    fn visit_variant(&mut self, variant: &syn::Variant) {
        self.declared.insert(variant.ident.to_string());
        visit::visit_variant(self, variant);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        let words = path.segments.iter().map(|segment| segment.ident.to_string()).collect();
        self.mentions.push(Mention { path: words, span: path.span(), is_use: false, depth: self.depth });
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        if ["include", "include_str", "include_bytes"].iter().any(|name| call.path.is_ident(name)) {
            self.refused.push((call.span(), "an `include` macro reads another file; paste that in".into()));
        }
        if names(call.tokens.clone()).contains(CRATE) {
            self.mentions.push(Mention {
                path: vec![CRATE.into()],
                span: call.span(),
                is_use: false,
                depth: self.depth,
            });
        }
        visit::visit_macro(self, call);
    }
}
