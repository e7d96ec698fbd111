//! Walks a solution's words, and knows where each stands. It reads tokens, so that it sees into macros.

use proc_macro2::{TokenStream, TokenTree};

use super::condition::is_off;
use super::tokens::Words;

pub const CRATE: &str = "line_envelope";

/// What encloses a token.
#[derive(Clone, Copy, Default)]
pub struct Context {
    /// In a `mod`, or in a macro that one could call.
    pub is_nested: bool,
    pub in_macro_call: bool,
    pub in_use: bool,
    /// In the braces of a `use`, after a path.
    pub continues_path: bool,
    /// That path is the crate's name.
    pub lists_exports: bool,
    /// Behind a `cfg` that is off on a judge.
    pub is_off: bool,
}

/// One token of a solution, among its neighbours.
#[derive(Clone, Copy)]
pub struct Site<'a> {
    pub words: &'a Words,
    pub i: usize,
    pub context: Context,
}

impl<'a> Site<'a> {
    pub fn word(self) -> &'a str {
        self.words.at(self.i)
    }

    pub fn before(self, distance: usize) -> &'a str {
        self.words.before(self.i, distance)
    }

    pub fn after(self, distance: usize) -> &'a str {
        self.words.at(self.i + distance)
    }

    pub fn line(self) -> usize {
        self.words.tokens[self.i].span().start().line
    }

    /// Whether it can be a step of a path, as most keywords and a lifetime cannot.
    pub fn is_segment(self) -> bool {
        let word = self.word();
        self.before(1) != "'"
            && (["crate", "self", "super", "Self"].contains(&word)
                || syn::parse_str::<syn::Ident>(word).is_ok())
    }

    /// Whether a path and `::` stand just before it.
    pub fn extends_path(self) -> bool {
        self.words.follows_colons(self.i) && self.back(3).is_segment()
    }

    /// Whether a path goes on after it.
    pub fn is_prefix(self) -> bool {
        self.words.precedes_colons(self.i)
    }

    pub fn starts_path(self) -> bool {
        match self.before(1) {
            "as" => self.is_prefix(),
            // After `..`, and not a field.
            "." => self.before(2) == ".",
            "$" => false,
            _ => !self.extends_path() && !self.context.continues_path,
        }
    }

    /// Whether it is asked of the crate.
    pub fn is_export(self) -> bool {
        if self.extends_path() { self.before(3) == CRATE } else { self.context.lists_exports }
    }

    /// What is inside, if this is the bracket of a `#![..]`.
    pub fn inner_attribute(self) -> Option<Words> {
        ([self.before(2), self.before(1), self.word()] == ["#", "!", "["]).then(|| self.inside())
    }

    pub fn inside(self) -> Words {
        Words::new(self.words.inside(self.i))
    }

    fn back(self, distance: usize) -> Self {
        Self { i: self.i.wrapping_sub(distance), ..self }
    }

    /// Of the tokens in this group.
    fn inner_context(self) -> Context {
        let mut context = self.context;
        context.is_nested |= self.before(2) == "mod" || self.before(3) == "macro_rules";
        context.in_macro_call |= self.before(1) == "!" && self.back(2).is_segment();
        if context.in_use && self.words.follows_colons(self.i) {
            context.continues_path |= self.extends_path();
            context.lists_exports = self.before(3) == CRATE;
        }
        context
    }
}

/// Visits every token in order, but none inside an attribute.
pub fn scan(tokens: TokenStream, outer: Context, visit: &mut impl FnMut(Site)) {
    let (words, mut context) = (Words::new(tokens), outer);
    for (i, token) in words.tokens.iter().enumerate() {
        let site = Site { words: &words, i, context };
        visit(site);
        match (token, site.word()) {
            (_, "[") if site.before(1) == "#" => context.is_off |= is_off(&site.inside()),
            (_, "use") => context.in_use = site.after(1) != "<",
            (TokenTree::Group(group), _) if site.inner_attribute().is_none() => {
                scan(group.stream(), site.inner_context(), visit);
            }
            _ => {}
        }
        if site.word() == ";" || (site.word() == "{" && !context.in_use) {
            context = outer;
        }
    }
}
