//! Reads names out of source code, and prints it in few bytes.

use std::collections::BTreeSet;

use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};

pub type Names = BTreeSet<String>;

/// Every identifier in `tokens`.
pub fn names(tokens: TokenStream) -> Names {
    let mut found = Names::new();
    for token in tokens {
        match token {
            TokenTree::Ident(ident) => _ = found.insert(ident.to_string()),
            TokenTree::Group(group) => found.extend(names(group.stream())),
            _ => {}
        }
    }
    found
}

/// The names after each `pub fn` or `pub const fn`, in macros too.
pub fn public_functions(tokens: TokenStream) -> Names {
    let (words, mut found) = (Words::new(tokens), Names::new());
    for (i, token) in words.tokens.iter().enumerate() {
        match (token, [3, 2, 1].map(|distance| words.before(i, distance))) {
            (TokenTree::Group(group), _) => found.extend(public_functions(group.stream())),
            (TokenTree::Ident(name), [_, "pub", "fn"] | ["pub", "const", "fn"]) => {
                found.insert(name.to_string());
            }
            _ => {}
        }
    }
    found
}

/// With each identifier that is the first of a pair changed to the second.
pub fn renamed(tokens: TokenStream, pairs: &[(&str, &str)]) -> TokenStream {
    let rename = |token| match token {
        TokenTree::Group(group) => {
            Group::new(group.delimiter(), renamed(group.stream(), pairs)).into()
        }
        TokenTree::Ident(word) => pairs
            .iter()
            .find(|pair| word == pair.0)
            .map_or(word.clone(), |pair| Ident::new(pair.1, word.span()))
            .into(),
        token => token,
    };
    tokens.into_iter().map(rename).collect()
}

/// Without `$crate::` and the modules after it, since a bundle has all items in one.
pub fn flattened(tokens: TokenStream) -> TokenStream {
    let (words, mut flat, mut i) = (Words::new(tokens), TokenStream::new(), 0);
    while i < words.tokens.len() {
        if [words.at(i), words.at(i + 1)] == ["$", "crate"] {
            i += 4;
            while words.at(i).starts_with(char::is_lowercase)
                && words.precedes_colons(i)
                && words.at(i + 3) != "<"
            {
                i += 3;
            }
        }
        flat.extend([match &words.tokens[i] {
            TokenTree::Group(group) => {
                Group::new(group.delimiter(), flattened(group.stream())).into()
            }
            token => token.clone(),
        }]);
        i += 1;
    }
    flat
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

    pub fn follows_colons(&self, i: usize) -> bool {
        self.before(i, 1) == ":" && self.before(i, 2) == ":"
    }

    pub fn precedes_colons(&self, i: usize) -> bool {
        self.follows_colons(i + 3)
    }

    /// The name that ends before `end`, less any generic arguments.
    pub fn name_before(&self, end: usize) -> &str {
        let mut depth = 0;
        let name = self.texts[..end].iter().rev().find(|&text| {
            depth += i32::from(text == ">") - i32::from(text == "<");
            depth == 0 && text != "<"
        });
        name.map_or("", String::as_str)
    }

    /// What is inside token `i`, if it is a group.
    pub fn inside(&self, i: usize) -> TokenStream {
        match self.tokens.get(i) {
            Some(TokenTree::Group(group)) => group.stream(),
            _ => TokenStream::new(),
        }
    }
}

fn brackets(delimiter: Delimiter) -> [&'static str; 2] {
    match delimiter {
        Delimiter::Parenthesis => ["(", ")"],
        Delimiter::Bracket => ["[", "]"],
        Delimiter::Brace => ["{", "}"],
        Delimiter::None => ["", ""],
    }
}

/// The macros of `std` that the library calls. A solution may define its own of the same name.
const STANDARD_MACROS: [&str; 9] = [
    "assert",
    "cfg",
    "debug_assert",
    "format_args",
    "matches",
    "panic",
    "unreachable",
    "vec",
    "write",
];

/// Attributes that matter only between crates, or with a feature.
const SPARE_ATTRIBUTES: [&str; 5] = [
    "cfg_attr",
    "doc",
    "diagnostic",
    "must_use",
    "non_exhaustive",
];

/// Pairs of marks that would read as one.
const FUSING: &str = ":: -> => == != <= >= && || += -= *= /= %= ^= &= |= << .. // /* <-";

/// Library code as it stands in a bundle: no docs, no spare blanks, and nothing that matters only
/// between modules or crates.
pub fn compact(tokens: TokenStream) -> String {
    let (words, mut text, mut is_joined) = (Words::new(tokens), String::new(), false);
    let mut places = 0..words.tokens.len();
    while let Some(i) = places.next() {
        let next = || Words::new(words.inside(i + 1));
        let is_spare = match words.at(i) {
            "#" => SPARE_ATTRIBUTES.contains(&next().at(0)) || next().texts == ["inline"],
            "pub" => next().texts == ["crate"] || next().texts == ["super"],
            _ => false,
        };
        if is_spare {
            places.next();
            continue;
        }
        let piece = match (&words.tokens[i], words.at(i)) {
            (TokenTree::Group(group), _) => {
                let ([open, close], inside) =
                    (brackets(group.delimiter()), compact(group.stream()));
                // In round brackets a last comma can make a tuple.
                format!(
                    "{open}{}{close}",
                    if open == "(" {
                        &inside
                    } else {
                        inside.trim_end_matches(',')
                    }
                )
            }
            (_, "alloc" | "core") => "std".into(),
            (_, name)
                if STANDARD_MACROS.contains(&name)
                    && words.at(i + 1) == "!"
                    && !words.follows_colons(i) =>
            {
                format!("std::{name}")
            }
            (TokenTree::Literal(_), word) => word.split("\\\n").map(str::trim_start).collect(),
            (_, word) => word.into(),
        };
        if let (Some(last), Some(first)) = (text.chars().last(), piece.chars().next()) {
            let is_word = |c: char| c.is_alphanumeric() || "_\"'#".contains(c);
            let fuses = || {
                last.is_ascii_punctuation() && FUSING.contains(&String::from_iter([last, first]))
            };
            if !is_joined
                && if is_word(first) {
                    is_word(last)
                } else {
                    fuses()
                }
            {
                text.push(' ');
            }
        }
        text.push_str(&piece);
        is_joined =
            matches!(&words.tokens[i], TokenTree::Punct(mark) if mark.spacing() == Spacing::Joint);
    }
    text
}

/// Each path that a `use` brings in. A glob ends in `*`, and a renamed item in its old name.
pub fn paths(tree: &syn::UseTree) -> Vec<Vec<String>> {
    match tree {
        syn::UseTree::Path(path) => paths(&path.tree)
            .into_iter()
            .map(|rest| [vec![path.ident.to_string()], rest].concat())
            .collect(),
        syn::UseTree::Group(group) => group.items.iter().flat_map(paths).collect(),
        syn::UseTree::Name(syn::UseName { ident })
        | syn::UseTree::Rename(syn::UseRename { ident, .. }) => {
            vec![vec![ident.to_string()]]
        }
        syn::UseTree::Glob(_) => vec![vec!["*".into()]],
    }
}

/// The name that an item defines.
pub fn name_of(item: &syn::Item) -> Option<&syn::Ident> {
    match item {
        syn::Item::Const(item) => Some(&item.ident),
        syn::Item::Enum(item) => Some(&item.ident),
        syn::Item::Fn(item) => Some(&item.sig.ident),
        syn::Item::Macro(item) => item.ident.as_ref(),
        syn::Item::Struct(item) => Some(&item.ident),
        syn::Item::Trait(item) => Some(&item.ident),
        syn::Item::Type(item) => Some(&item.ident),
        _ => None,
    }
}

/// An item without `pub` on its functions, constants and fields, which within one module need none.
pub fn private(item: TokenStream) -> TokenStream {
    let words = Words::new(item);
    // A type stays public, since a public signature can hold it.
    let is_spare = |i: usize| {
        words.at(i) == "pub" && !["(", "struct", "enum", "trait", "type"].contains(&words.at(i + 1))
    };
    let kept = words
        .tokens
        .iter()
        .enumerate()
        .filter(|&(i, _)| !is_spare(i));
    kept.map(|(_, token)| match token {
        TokenTree::Group(group) => Group::new(group.delimiter(), private(group.stream())).into(),
        token => token.clone(),
    })
    .collect()
}

/// The methods and constants that an item declares, if it is a trait.
pub fn members_of(item: &syn::Item) -> Names {
    let syn::Item::Trait(declaration) = item else {
        return Names::new();
    };
    let name = |member: &syn::TraitItem| match member {
        syn::TraitItem::Const(constant) => Some(constant.ident.to_string()),
        syn::TraitItem::Fn(method) => Some(method.sig.ident.to_string()),
        _ => None,
    };
    declaration.items.iter().filter_map(name).collect()
}
