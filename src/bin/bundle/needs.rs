//! What a surveyed solution needs beside the library, and what it asks for that a bundle lacks.

use proc_macro2::{TokenStream, TokenTree};

use super::CRATE;
use super::scopes::{ScopedPath, Target};
use super::survey::{Mention, Survey};
use super::tokens::Names;

/// Crates on judges that hand a float only to code that names one.
const WITHOUT_FLOATS: [&str; 3] = ["ac_library", "itertools", "proconio"];

impl Survey {
    fn live_mentions(&self) -> impl Iterator<Item = &Mention> {
        self.mentions
            .iter()
            .filter(|mention| !mention.context.is_off)
    }

    /// Each path that seems to start at another crate, and whether it surely does.
    fn crate_roots(&self) -> impl Iterator<Item = (String, bool)> {
        self.live_mentions().filter_map(
            |Mention {
                 path, is_import, ..
             }| match self.scopes.resolve(path) {
                Target::Crate(name)
                    if (*is_import || path.segments.len() > 1)
                        && !self.macro_made.contains(&name) =>
                {
                    let is_sure =
                        *is_import || path.is_rooted || !self.scopes.has_opaque_glob(path.scope);
                    Some((name, is_sure))
                }
                _ => None,
            },
        )
    }

    pub fn other_crates(&self) -> Names {
        let is_distinctive = |name: &str| ["ordered_float", "num_traits"].contains(&name);
        self.crate_roots()
            .filter(|(name, is_sure)| *is_sure || is_distinctive(name))
            .map(|(name, _)| name)
            .collect()
    }

    pub fn may_hold_floats(&self, tokens: TokenStream) -> bool {
        mentions_floats(tokens)
            || self
                .crate_roots()
                .any(|(name, _)| !WITHOUT_FLOATS.contains(&name.as_str()))
    }

    /// Whether a path starts with the crate's own name.
    pub fn starts_at_library(
        &self,
        Mention {
            path, is_import, ..
        }: &Mention,
    ) -> bool {
        let root = ScopedPath {
            segments: vec![CRATE.into()],
            ..path.clone()
        };
        path.segments.first().is_some_and(|first| first == CRATE)
            && (*is_import || path.segments.len() > 1)
            && self.scopes.resolve(&root) == Target::Library
    }

    pub fn first_fault(&self, exported: &Names) -> Option<(usize, String)> {
        let fault = |mention: &Mention| {
            let is_bare = mention.context.in_macro_call && !mention.is_import && !self.has_namesake;
            let fault = match self.scopes.resolve(&mention.path) {
                Target::Export(name) if name == "Exact" => "`Exact` cannot be bundled: a bundle \
                                                            has the primitive types, such as i128"
                    .into(),
                Target::Export(name) if !exported.contains(&name) && name != "Variable_" => {
                    format!("`line_envelope` has no `{name}`")
                }
                Target::Library if is_bare && mention.path.segments == [CRATE] => {
                    "a macro is given the bare name `line_envelope`; give it a whole path instead"
                        .into()
                }
                _ => return None,
            };
            Some((mention.spans.last()?.start().line, fault))
        };
        self.live_mentions()
            .filter_map(fault)
            .chain(self.faults.clone())
            .min()
    }
}

/// A float's literal or type, or a call such as `as_secs_f64` that gives one.
fn mentions_floats(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => mentions_floats(group.stream()),
        TokenTree::Ident(word) => ["f32", "f64", "c_float", "c_double"]
            .iter()
            .any(|name| word.to_string().contains(name)),
        TokenTree::Literal(literal) => match syn::Lit::new(literal) {
            syn::Lit::Int(number) => number.suffix().starts_with('f'),
            other => matches!(other, syn::Lit::Float(_)),
        },
        TokenTree::Punct(_) => false,
    })
}
