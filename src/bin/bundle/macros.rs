//! The survey inside macros. What parses as Rust is visited as a tree, and only the rest is read as
//! tokens.

use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::visit::Visit;

use super::CRATE;
use super::survey::Survey;
use super::tokens::{Words, map_inside, names};

/// The name that stands for any variable of a macro.
pub const VARIABLE: &str = "Variable_";

/// These leave their arguments in the module where they stand.
const STANDARD_MACROS: [&str; 12] = [
    "assert",
    "assert_eq",
    "assert_ne",
    "dbg",
    "eprint",
    "eprintln",
    "format",
    "print",
    "println",
    "vec",
    "write",
    "writeln",
];

impl Survey {
    pub fn macro_definition(&mut self, name: &Ident, rules: TokenStream) {
        if names(rules.clone()).contains("mod") {
            self.module_macros.insert(name.to_string());
        }
        self.context.is_movable = true;
        let rules = Words::new(rules);
        for body in rules.macro_bodies() {
            self.tokens(without_variables(rules.inside(body)));
        }
    }

    pub fn macro_call(&mut self, name: &Ident, arguments: TokenStream) {
        let text = name.to_string();
        if ["include", "include_str", "include_bytes"].contains(&text.as_str()) {
            self.refuse(
                name.span(),
                "an `include` macro reads another file; paste that in",
            );
        }
        if self.module_macros.contains(&text) {
            self.macro_made.extend(names(arguments.clone()));
        }
        self.within(|survey| {
            survey.context.is_movable |= !STANDARD_MACROS.contains(&text.as_str());
            survey.context.in_macro_call = true;
            survey.tokens(arguments);
        });
    }

    fn tokens(&mut self, tokens: TokenStream) {
        if let Ok(list) =
            Punctuated::<syn::Expr, syn::Token![,]>::parse_terminated.parse2(tokens.clone())
        {
            for expression in &list {
                self.visit_expr(expression);
            }
        } else if let Ok(statements) = syn::Block::parse_within.parse2(tokens.clone()) {
            for statement in &statements {
                self.visit_stmt(statement);
            }
        } else {
            self.words(&Words::new(tokens));
        }
    }

    /// Picks out the items, paths and calls in what is no Rust as a whole.
    fn words(&mut self, words: &Words) {
        let mut i = 0;
        while i < words.tokens.len() {
            if let Some((item, len)) = item_at(words, i) {
                self.visit_item(&item);
                i += len;
            } else if let Some((path, len)) = path_at(words, i) {
                i += len;
                i += self.path_before(&path, words, i);
            } else {
                self.tokens(words.inside(i));
                i += 1;
            }
        }
    }

    /// Visits a path that ends before token `i`. Returns how many more tokens it has read.
    fn path_before(&mut self, path: &syn::Path, words: &Words, i: usize) -> usize {
        // As in `line_envelope: i64`, which declares a variable.
        self.has_namesake |= path.is_ident(CRATE) && words.at(i) == ":";
        self.visit_path(path);
        match (words.at(i), words.tokens.get(i + 1)) {
            ("!", Some(TokenTree::Group(arguments))) => {
                let name = &path.segments[path.segments.len() - 1].ident;
                self.macro_call(name, arguments.stream());
                2
            }
            _ => 0,
        }
    }
}

/// An item that starts at token `i`, and its length.
fn item_at(words: &Words, i: usize) -> Option<(syn::Item, usize)> {
    if !["#", "pub", "use", "mod", "extern", "fn"].contains(&words.at(i)) {
        return None;
    }
    parse_prefix(&words.tokens[i..], syn::parse::Parse::parse)
}

/// A path that starts at token `i`, and its length.
fn path_at(words: &Words, i: usize) -> Option<(syn::Path, usize)> {
    let is_name = |i: usize| matches!(words.tokens.get(i), Some(TokenTree::Ident(_)));
    // Two dots are a range.
    let is_field = words.before(i, 1) == "." && words.before(i, 2) != ".";
    let starts_path = (is_name(i) && !is_field) || words.follows_colons(i + 2);
    if !starts_path {
        return None;
    }
    let mut end = i;
    while is_name(end) || words.at(end) == ":" {
        end += 1;
    }
    // The colons of a turbofish are no part of it.
    while end > i && !is_name(end - 1) {
        end -= 1;
    }
    parse_prefix(&words.tokens[i..end], syn::Path::parse_mod_style)
}

/// What `parse` makes of the first tokens, and how many it takes.
fn parse_prefix<T>(
    tokens: &[TokenTree],
    parse: fn(ParseStream) -> syn::Result<T>,
) -> Option<(T, usize)> {
    let parser = |input: ParseStream| {
        let parsed = parse(input)?;
        let rest: TokenStream = input.parse()?;
        Ok((parsed, tokens.len() - rest.into_iter().count()))
    };
    parser.parse2(tokens.iter().cloned().collect()).ok()
}

/// A macro's body as plain Rust: a variable becomes a name that means nothing, and a repetition
/// stands once.
fn without_variables(body: TokenStream) -> TokenStream {
    let words = Words::new(body);
    let mut plain = Vec::new();
    let mut i = 0;
    while i < words.tokens.len() {
        match (words.at(i), words.tokens.get(i + 1)) {
            ("$", Some(TokenTree::Group(repeated))) => {
                plain.extend(without_variables(repeated.stream()));
                // A separator of up to two marks can stand before the operator.
                let operator = (i + 2..i + 5).find(|&at| ["*", "+", "?"].contains(&words.at(at)));
                i = operator.unwrap_or(i + 1) + 1;
            }
            ("$", Some(TokenTree::Ident(name))) => {
                let word = if name == "crate" { "crate" } else { VARIABLE };
                plain.push(Ident::new(word, name.span()).into());
                i += 2;
            }
            _ => {
                plain.push(map_inside(&words.tokens[i], without_variables));
                i += 1;
            }
        }
    }
    plain.into_iter().collect()
}
