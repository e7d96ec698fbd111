//! Reads names out of source code, and prints it in few bytes.

use std::collections::BTreeSet;

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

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

/// Pairs of marks that would read as one.
const FUSING: &str = ":: -> => == != <= >= && || += -= *= /= %= ^= &= |= << .. // /* <-";

/// Library code as it stands in a bundle: no docs, no spare blanks, and nothing that matters only
/// between modules or crates.
pub fn compact(tokens: TokenStream) -> String {
    let mut text = String::new();
    let mut tokens = tokens.into_iter().peekable();
    let mut is_joined = false;
    while let Some(token) = tokens.next() {
        let next = match tokens.peek() {
            Some(TokenTree::Group(group)) => group.to_string(),
            _ => String::new(),
        };
        let piece = match &token {
            TokenTree::Group(group) => {
                let inside = compact(group.stream());
                match group.delimiter() {
                    Delimiter::Parenthesis => format!("({inside})"),
                    Delimiter::Bracket => format!("[{inside}]"),
                    Delimiter::Brace => format!("{{{}}}", inside.trim_end_matches(',')),
                    Delimiter::None => inside,
                }
            }
            token => token.to_string(),
        };
        let is_spare = match piece.as_str() {
            "#" => next.starts_with("[doc") || ["[inline]", "[non_exhaustive]"].contains(&next.as_str()),
            "pub" => ["(crate)", "(super)"].contains(&next.as_str()),
            _ => false,
        };
        if is_spare {
            tokens.next();
            continue;
        }
        if let (Some(last), Some(first)) = (text.chars().last(), piece.chars().next()) {
            let is_word = |c: char| c.is_alphanumeric() || "_\"'#".contains(c);
            let fuses = FUSING.split(' ').any(|pair| pair.chars().eq([last, first]));
            if !is_joined && (fuses || (is_word(last) && is_word(first))) {
                text.push(' ');
            }
        }
        text.push_str(if piece == "alloc" { "std" } else { &piece });
        is_joined = matches!(token, TokenTree::Punct(mark) if mark.spacing() == Spacing::Joint);
    }
    text
}

/// Each path that a `use` brings in. A glob ends in `*`, and a renamed item in its old name.
pub fn paths(tree: &syn::UseTree) -> Vec<Vec<String>> {
    match tree {
        syn::UseTree::Path(path) => {
            paths(&path.tree).into_iter().map(|rest| [vec![path.ident.to_string()], rest].concat()).collect()
        }
        syn::UseTree::Group(group) => group.items.iter().flat_map(paths).collect(),
        syn::UseTree::Name(syn::UseName { ident }) | syn::UseTree::Rename(syn::UseRename { ident, .. }) => {
            vec![vec![ident.to_string()]]
        }
        syn::UseTree::Glob(_) => vec![vec!["*".into()]],
    }
}

pub fn is_test_only(attributes: &[syn::Attribute]) -> bool {
    attributes.iter().any(|attribute| matches!(&attribute.meta, syn::Meta::List(list) if list.path.is_ident("cfg") && list.tokens.to_string().ends_with("test")))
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
