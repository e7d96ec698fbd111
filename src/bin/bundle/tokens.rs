//! Reads names out of tokens, and changes them.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::ext::IdentExt;

pub type Names = BTreeSet<String>;

/// Calls `visit` on each token that is no group, at any depth.
pub fn for_each_leaf(tokens: TokenStream, visit: &mut impl FnMut(TokenTree)) {
    for token in tokens {
        match token {
            TokenTree::Group(group) => for_each_leaf(group.stream(), visit),
            leaf => visit(leaf),
        }
    }
}

/// Every identifier.
pub fn names(tokens: TokenStream) -> Names {
    let mut found = Names::new();
    for_each_leaf(tokens, &mut |token| {
        if let TokenTree::Ident(name) = token {
            found.insert(name.to_string());
        }
    });
    found
}

/// Every name that a string could capture as a format string.
pub fn captured_names(tokens: TokenStream) -> Names {
    let mut found = Names::new();
    for_each_leaf(tokens, &mut |token| {
        if let TokenTree::Literal(literal) = token {
            found.extend(names_in_braces(&literal.to_string()));
        }
    });
    found
}

/// The words in each `{..}`, such as `x` and `width` in `{x:>width$}`.
pub fn names_in_braces(text: &str) -> Names {
    let mut found = Names::new();
    for rest in text.split('{').skip(1) {
        if let Some((inside, _)) = rest.split_once('}') {
            let words = inside.split(|c: char| !c.is_alphanumeric() && c != '_');
            found.extend(words.map(String::from));
        }
    }
    found
}

/// A group with `change` made to its contents, or any other token as it is.
pub fn map_inside(token: &TokenTree, change: impl FnOnce(TokenStream) -> TokenStream) -> TokenTree {
    let TokenTree::Group(group) = token else {
        return token.clone();
    };
    let mut changed = Group::new(group.delimiter(), change(group.stream()));
    changed.set_span(group.span());
    changed.into()
}

fn map_names(tokens: TokenStream, change: &impl Fn(Ident) -> Ident) -> TokenStream {
    let map = |token| match token {
        TokenTree::Ident(name) => change(name).into(),
        token => map_inside(&token, |inside| map_names(inside, change)),
    };
    tokens.into_iter().map(map).collect()
}

pub fn renaming(pairs: &[(&str, &str)]) -> BTreeMap<String, String> {
    pairs
        .iter()
        .map(|&(old, new)| (old.into(), new.into()))
        .collect()
}

pub fn renamed(tokens: TokenStream, new_names: &BTreeMap<String, String>) -> TokenStream {
    map_names(tokens, &|name| match new_names.get(&name.to_string()) {
        Some(new) => Ident::new(new, name.span()),
        None => name,
    })
}

/// With each `r#name` as `name`, unless that is a keyword. Every token keeps its span.
pub fn without_raw_names(tokens: TokenStream) -> TokenStream {
    map_names(tokens, &|name| {
        let plain = name.unraw();
        let is_changed = plain != name && syn::parse_str::<Ident>(&plain.to_string()).is_ok();
        if is_changed { plain } else { name }
    })
}

/// One level of tokens, with the text of each. A group's is its opening bracket.
pub struct Words {
    pub tokens: Vec<TokenTree>,
    texts: Vec<String>,
}

impl Words {
    pub fn new(tokens: TokenStream) -> Self {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let text = |token: &TokenTree| match token {
            TokenTree::Group(group) => brackets(group.delimiter())[0].into(),
            token => token.to_string(),
        };
        Self {
            texts: tokens.iter().map(text).collect(),
            tokens,
        }
    }

    /// Empty past the end.
    pub fn at(&self, i: usize) -> &str {
        self.texts.get(i).map_or("", String::as_str)
    }

    pub fn before(&self, i: usize, distance: usize) -> &str {
        self.at(i.wrapping_sub(distance))
    }

    /// The first token that is one of these.
    pub fn find(&self, wanted: &[&str]) -> Option<usize> {
        self.texts
            .iter()
            .position(|text| wanted.contains(&text.as_str()))
    }

    pub fn is_only(&self, word: &str) -> bool {
        self.texts == [word]
    }

    /// Of the rules of a macro: where their bodies are. A rule is a pattern, `=`, `>`, a body and
    /// `;`.
    pub fn macro_bodies(&self) -> impl Iterator<Item = usize> + use<> {
        (3..self.tokens.len()).step_by(5)
    }

    pub fn follows_colons(&self, i: usize) -> bool {
        self.before(i, 1) == ":" && self.before(i, 2) == ":"
    }

    pub fn precedes_colons(&self, i: usize) -> bool {
        self.follows_colons(i + 3)
    }

    /// The name that ends before `end`, less any generic arguments.
    pub fn name_before(&self, end: usize) -> &str {
        let mut depth = 0;
        for text in self.texts[..end].iter().rev() {
            match text.as_str() {
                ">" => depth += 1,
                "<" => depth -= 1,
                name if depth == 0 => return name,
                _ => {}
            }
        }
        ""
    }

    /// What is inside token `i`, if it is a group.
    pub fn inside(&self, i: usize) -> TokenStream {
        match self.tokens.get(i) {
            Some(TokenTree::Group(group)) => group.stream(),
            _ => TokenStream::new(),
        }
    }
}

pub fn brackets(delimiter: Delimiter) -> [&'static str; 2] {
    match delimiter {
        Delimiter::Parenthesis => ["(", ")"],
        Delimiter::Bracket => ["[", "]"],
        Delimiter::Brace => ["{", "}"],
        Delimiter::None => ["", ""],
    }
}
