//! What items declare and import.

use proc_macro2::{TokenStream, TokenTree};
use syn::{Item, TraitItem, UseTree};

use super::tokens::{Names, Words};

/// Each path that a `use` brings in. A glob ends in `*`, and a renamed item in its old name.
pub fn paths(tree: &UseTree) -> Vec<Vec<String>> {
    match tree {
        UseTree::Path(step) => {
            let mut all = paths(&step.tree);
            for path in &mut all {
                path.insert(0, step.ident.to_string());
            }
            all
        }
        UseTree::Group(group) => group.items.iter().flat_map(paths).collect(),
        UseTree::Name(leaf) => vec![vec![leaf.ident.to_string()]],
        UseTree::Rename(leaf) => vec![vec![leaf.ident.to_string()]],
        UseTree::Glob(_) => vec![vec!["*".into()]],
    }
}

/// The name that an item defines.
pub fn name_of(item: &Item) -> Option<&syn::Ident> {
    match item {
        Item::Const(item) => Some(&item.ident),
        Item::Enum(item) => Some(&item.ident),
        Item::Fn(item) => Some(&item.sig.ident),
        Item::Macro(item) => item.ident.as_ref(),
        Item::Struct(item) => Some(&item.ident),
        Item::Trait(item) => Some(&item.ident),
        Item::Type(item) => Some(&item.ident),
        _ => None,
    }
}

/// For the kinds of item that have any in the library.
pub fn attributes_of(item: &Item) -> &[syn::Attribute] {
    match item {
        Item::Enum(item) => &item.attrs,
        Item::Fn(item) => &item.attrs,
        Item::Mod(item) => &item.attrs,
        Item::Struct(item) => &item.attrs,
        Item::Use(item) => &item.attrs,
        _ => &[],
    }
}

/// The methods and constants that a trait declares.
pub fn members_of(declaration: &syn::ItemTrait) -> Names {
    let name = |member: &TraitItem| match member {
        TraitItem::Const(constant) => Some(constant.ident.to_string()),
        TraitItem::Fn(method) => Some(method.sig.ident.to_string()),
        _ => None,
    };
    declaration.items.iter().filter_map(name).collect()
}

/// The names after each `pub fn` or `pub const fn`, in macros too.
pub fn public_functions(tokens: TokenStream) -> Names {
    let words = Words::new(tokens);
    let mut found = Names::new();
    for (i, token) in words.tokens.iter().enumerate() {
        let before = [3, 2, 1].map(|distance| words.before(i, distance));
        if let TokenTree::Group(group) = token {
            found.extend(public_functions(group.stream()));
        } else if let [_, "pub", "fn"] | ["pub", "const", "fn"] = before {
            found.insert(words.at(i).into());
        }
    }
    found
}

/// The name in each `impl Name for`, in macros too.
pub fn implemented_traits(tokens: TokenStream) -> Vec<String> {
    let words = Words::new(tokens);
    let mut found = Vec::new();
    for i in 0..words.tokens.len() {
        if words.at(i) == "impl" && words.at(i + 2) == "for" {
            found.push(words.at(i + 1).into());
        }
        found.extend(implemented_traits(words.inside(i)));
    }
    found
}
