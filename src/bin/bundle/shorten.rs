//! Shortens the private names of a large module, so that it passes a judge's limit.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};

use super::syntax::{members_of, name_of};
use super::tokens::{Names, Words, for_each_leaf, renamed};

/// Members of `std`'s types that the library also has as private names. A test builds every module
/// together with short names, which finds any that is missing here: the other names that stay do
/// not depend on what is bundled.
const STANDARD_MEMBERS: &str = "\
    abs add all any append as_slice chain cmp collect count drain end extend field fill filter \
    find first flatten fold get insert is_empty is_finite is_none iter join keys last len map \
    max min next peek pop position push reduce remove replace reserve resize rev reverse scan \
    select_unpredictable signum skip split start sum swap take truncate zip";

/// Words of attributes, the kinds of a macro's variables, and the associated type of an iterator.
const SPECIAL_WORDS: &str = "always cold ident item literal path Item";

/// The names that the library itself declares.
#[derive(Default)]
struct Declared {
    all: Names,
    trait_members: Names,
}

impl Declared {
    /// A macro is only tokens, where a variable shows by the `$` or the `let` before it.
    fn note_variables(&mut self, tokens: TokenStream) {
        let words = Words::new(tokens);
        for (i, token) in words.tokens.iter().enumerate() {
            let is_variable = words.before(i, 1) == "$"
                || (words.before(i, 1) == "let" && words.at(i + 1) == "=");
            match token {
                TokenTree::Group(group) => self.note_variables(group.stream()),
                TokenTree::Ident(name) if is_variable => {
                    self.all.insert(name.to_string());
                }
                _ => {}
            }
        }
    }
}

impl<'a> Visit<'a> for Declared {
    fn visit_item(&mut self, item: &'a syn::Item) {
        self.all.extend(name_of(item).map(ToString::to_string));
        visit::visit_item(self, item);
    }

    fn visit_item_impl(&mut self, block: &'a syn::ItemImpl) {
        if block.trait_.is_none() {
            for member in &block.items {
                if let syn::ImplItem::Fn(method) = member {
                    self.all.insert(method.sig.ident.to_string());
                }
            }
        }
        visit::visit_item_impl(self, block);
    }

    fn visit_item_trait(&mut self, declaration: &'a syn::ItemTrait) {
        self.all.extend(members_of(declaration));
        self.trait_members.extend(members_of(declaration));
        visit::visit_item_trait(self, declaration);
    }

    fn visit_trait_item_type(&mut self, member: &'a syn::TraitItemType) {
        self.all.insert(member.ident.to_string());
    }

    fn visit_const_param(&mut self, parameter: &'a syn::ConstParam) {
        self.all.insert(parameter.ident.to_string());
    }

    fn visit_variant(&mut self, variant: &'a syn::Variant) {
        self.all.insert(variant.ident.to_string());
        visit::visit_variant(self, variant);
    }

    fn visit_macro(&mut self, call: &'a syn::Macro) {
        self.note_variables(call.tokens.clone());
    }

    fn visit_field(&mut self, field: &'a syn::Field) {
        self.all
            .extend(field.ident.as_ref().map(ToString::to_string));
    }

    fn visit_pat_ident(&mut self, pattern: &'a syn::PatIdent) {
        let name = pattern.ident.to_string();
        // `None` is such a pattern too.
        if name.starts_with(char::is_lowercase) {
            self.all.insert(name);
        }
    }
}

/// `fixed` are the names that users can see, and those that are imported. `solution` has all the
/// words of the code that will use the module, if that is known.
pub fn shortened(
    items: Vec<TokenStream>,
    mut fixed: Names,
    solution: Option<&Names>,
) -> syn::Result<Vec<TokenStream>> {
    let all = TokenStream::from_iter(items.clone());
    let mut declared = Declared::default();
    declared.visit_file(&syn::parse2(all.clone())?);
    for list in [STANDARD_MEMBERS, SPECIAL_WORDS] {
        fixed.extend(list.split(' ').map(String::from));
    }

    // The commonest names get the shortest.
    let counts = count_names(all);
    let mut long: Vec<&String> = declared.all.difference(&fixed).collect();
    long.retain(|name| name.len() > 2);
    long.sort_by_key(|name| Reverse(counts[*name]));

    let is_taken = |name: &String| {
        counts.contains_key(name) || solution.is_some_and(|words| words.contains(name))
    };
    let mut lowercase = short_names().filter(|name| !is_taken(name));
    let mut uppercase = short_names()
        .map(|name| name.to_uppercase())
        .filter(|name| !is_taken(name));
    let mut new_names = BTreeMap::new();
    for name in long {
        let next = if name.starts_with(char::is_uppercase) {
            uppercase.next()
        } else {
            lowercase.next()
        };
        let mut short = next.expect("short names never run out");
        // Through a bound on `Scalar`, these would be ambiguous with a solution's own `T::m0`.
        if solution.is_none() && declared.trait_members.contains(name) {
            short.push('_');
        }
        new_names.insert(name.clone(), short);
    }
    Ok(items
        .into_iter()
        .map(|item| renamed(item, &new_names))
        .collect())
}

fn count_names(tokens: TokenStream) -> BTreeMap<String, usize> {
    let mut counts = BTreeMap::new();
    for_each_leaf(tokens, &mut |token| {
        if let TokenTree::Ident(name) = token {
            *counts.entry(name.to_string()).or_default() += 1;
        }
    });
    counts
}

/// Each letter, and then each with a number. No member of `std` is such a name. Types such as `u8`
/// are, so their letters are left out.
fn short_names() -> impl Iterator<Item = String> {
    let letters = || ('a'..='z').filter(|&letter| !"fiu".contains(letter));
    let numbered =
        (0..).flat_map(move |number| letters().map(move |letter| format!("{letter}{number}")));
    letters().map(String::from).chain(numbered)
}
