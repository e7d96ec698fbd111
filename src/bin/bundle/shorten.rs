//! Shortens the private names of a large module, so that it passes a judge's limit.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::visit::{self, Visit};

use super::tokens::{Names, name_of, names, renamed};

/// Members of `std`'s types that the library also has as private names. The tests build every
/// module.
const STANDARD_MEMBERS: &str = "\
     abs all any chain cmp count drain end extend fill filter find first flatten fold get insert \
     is_empty is_finite iter join keys last len map max min next peek pop position push rank \
     reduce remove replace reserve resize rev reverse scan select_unpredictable signum skip split \
     start sum swap take truncate zip";

/// The names that the library itself declares.
#[derive(Default)]
struct Declared {
    own: Names,
}

impl<'a> Visit<'a> for Declared {
    fn visit_item(&mut self, item: &'a syn::Item) {
        self.own.extend(name_of(item).map(Ident::to_string));
        visit::visit_item(self, item);
    }

    fn visit_item_impl(&mut self, block: &'a syn::ItemImpl) {
        for member in block.items.iter().filter(|_| block.trait_.is_none()) {
            if let syn::ImplItem::Fn(method) = member {
                self.own.insert(method.sig.ident.to_string());
            }
        }
        visit::visit_item_impl(self, block);
    }

    fn visit_trait_item_fn(&mut self, method: &'a syn::TraitItemFn) {
        self.own.insert(method.sig.ident.to_string());
        visit::visit_trait_item_fn(self, method);
    }

    fn visit_field(&mut self, field: &'a syn::Field) {
        self.own.extend(field.ident.as_ref().map(Ident::to_string));
    }

    fn visit_pat_ident(&mut self, pattern: &'a syn::PatIdent) {
        // `None` is such a pattern too.
        self.own.extend(
            Some(pattern.ident.to_string()).filter(|name| name.starts_with(char::is_lowercase)),
        );
    }
}

/// Counts each word. Those in a string, which can name a variable, are `kept`.
fn count(tokens: TokenStream, counts: &mut BTreeMap<String, usize>, kept: &mut Names) {
    for token in tokens {
        match token {
            TokenTree::Ident(word) => *counts.entry(word.to_string()).or_default() += 1,
            TokenTree::Group(group) => count(group.stream(), counts, kept),
            TokenTree::Literal(text) => {
                let text = text.to_string();
                kept.extend(
                    text.split('{')
                        .skip(1)
                        .filter_map(|rest| rest.split([':', '}']).next())
                        .map(String::from),
                );
            }
            TokenTree::Punct(_) => {}
        }
    }
}

/// `kept` are the names that users can see, and those that are imported.
pub fn shortened(items: Vec<TokenStream>, mut kept: Names) -> syn::Result<Vec<TokenStream>> {
    let (all, mut declared, mut counts) = (
        TokenStream::from_iter(items.clone()),
        Declared::default(),
        BTreeMap::new(),
    );
    declared.visit_file(&syn::parse2(all.clone())?);
    count(all.clone(), &mut counts, &mut kept);
    // Attributes and the fragments of macros have words of their own.
    kept.extend(
        STANDARD_MEMBERS
            .split_whitespace()
            .chain(["always", "cold", "ident", "item", "path", "literal"])
            .map(String::from),
    );
    let mut long: Vec<&String> = declared
        .own
        .difference(&kept)
        .filter(|name| name.len() > 2)
        .collect();
    long.sort_by_key(|name| Reverse(counts[*name]));
    // No member of `std` is a letter, or a letter and a number. Types such as `u8` are.
    let (used, letters) = (names(all), || {
        ('a'..='z')
            .filter(|letter| !"fiu".contains(*letter))
            .map(String::from)
    });
    let numbered =
        (0..).flat_map(|number| letters().map(move |letter| format!("{letter}{number}")));
    let mut free = letters()
        .chain(numbered)
        .filter(|name| !used.contains(name) && !used.contains(&name.to_uppercase()));
    let pairs: Vec<(&str, String)> = long
        .into_iter()
        .zip(&mut free)
        .map(|(name, short)| {
            (
                name.as_str(),
                if name.starts_with(char::is_uppercase) {
                    short.to_uppercase()
                } else {
                    short
                },
            )
        })
        .collect();
    let pairs: Vec<(&str, &str)> = pairs
        .iter()
        .map(|(name, short)| (*name, short.as_str()))
        .collect();
    Ok(items
        .into_iter()
        .map(|item| renamed(item, &pairs))
        .collect())
}
