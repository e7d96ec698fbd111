//! The last resort for a bundle that is too long: short names for all that a solution cannot see.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use syn::visit::{self, Visit};

use crate::common::Outcome;
use crate::tokens::{Names, compact, name_of};

/// Names that the library declares, and that also name something it uses of `std` or `num-traits`.
const SHARED_WITH_STD: &str = "Item clear end fill find get insert is_finite iter len new next pop push remove resize start zero one is_zero";

/// Long names from `std`, which an import can shorten.
const ALIASED: [&str; 7] = [
    "clone::Clone",
    "cmp::PartialEq",
    "cmp::PartialOrd",
    "iter::DoubleEndedIterator",
    "iter::ExactSizeIterator",
    "option::Option",
    "primitive::usize",
];

/// Attributes that change no answer.
const HINTS: [&str; 3] = ["[inline", "[track_caller", "[diagnostic"];

#[derive(Default)]
struct Declared {
    exported: Names,
    locals: Names,
    members: Names,
    /// What a solution can name or print.
    visible: Names,
    in_exported: bool,
}

impl Declared {
    fn add(&mut self, name: &Ident, is_public: bool) {
        let names = if is_public && self.in_exported { &mut self.visible } else { &mut self.members };
        names.insert(name.to_string());
    }
}

impl Visit<'_> for Declared {
    fn visit_item(&mut self, item: &syn::Item) {
        let name = match item {
            syn::Item::Impl(block) => match &*block.self_ty {
                syn::Type::Path(owner) => Some(&owner.path.segments[0].ident),
                _ => None,
            },
            item => name_of(item),
        };
        self.in_exported = name.is_some_and(|name| self.exported.contains(&name.to_string()));
        name.inspect(|name| self.add(name, true));
        visit::visit_item(self, item);
    }

    fn visit_item_struct(&mut self, item: &syn::ItemStruct) {
        let is_printed =
            item.attrs.iter().any(|attribute| quote::quote!(#attribute).to_string().contains("Debug"));
        for field in &item.fields {
            field.ident.as_ref().inspect(|name| {
                self.add(name, is_printed || matches!(field.vis, syn::Visibility::Public(_)))
            });
        }
    }

    fn visit_variant(&mut self, variant: &syn::Variant) {
        variant
            .fields
            .iter()
            .filter_map(|field| field.ident.as_ref())
            .chain([&variant.ident])
            .for_each(|name| self.add(name, true));
    }

    fn visit_item_impl(&mut self, block: &syn::ItemImpl) {
        for member in block.items.iter().filter(|_| block.trait_.is_none()) {
            match member {
                syn::ImplItem::Fn(method) => {
                    self.add(&method.sig.ident, matches!(method.vis, syn::Visibility::Public(_)))
                }
                syn::ImplItem::Const(constant) => self.add(&constant.ident, false),
                _ => {}
            }
        }
        visit::visit_item_impl(self, block);
    }

    fn visit_trait_item_fn(&mut self, method: &syn::TraitItemFn) {
        self.add(&method.sig.ident, true);
        visit::visit_trait_item_fn(self, method);
    }

    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        self.locals
            .extend(Some(pattern.ident.to_string()).filter(|name| name.starts_with(char::is_lowercase)));
    }
}

/// How the tokens use each name.
#[derive(Default)]
struct Uses {
    counts: BTreeMap<String, usize>,
    /// After `.` or `::`, or before `!` or `::`, where a local variable cannot stand.
    qualified: Names,
    /// Inside the braces of a string.
    formatted: Names,
}

impl Uses {
    fn count(&mut self, tokens: TokenStream) {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let marks = |run: &[TokenTree]| -> String {
            run.iter()
                .map(|token| if let TokenTree::Punct(mark) = token { mark.as_char() } else { ' ' })
                .collect()
        };
        for (i, token) in tokens.iter().enumerate() {
            match token {
                TokenTree::Group(group) => self.count(group.stream()),
                TokenTree::Ident(name) => {
                    *self.counts.entry(name.to_string()).or_default() += 1;
                    let (before, after) = (
                        marks(&tokens[i.saturating_sub(2)..i]),
                        marks(&tokens[i + 1..tokens.len().min(i + 3)]),
                    );
                    if (before.ends_with('.') && before != "..")
                        || before == "::"
                        || ["::", "! "].contains(&&*after)
                    {
                        self.qualified.insert(name.to_string());
                    }
                }
                TokenTree::Literal(text) => {
                    let text = text.to_string();
                    self.formatted.extend(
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
}

fn rewrite(tokens: TokenStream, short: &BTreeMap<String, String>) -> TokenStream {
    let mut output: Vec<TokenTree> = Vec::new();
    for token in tokens {
        match token {
            TokenTree::Group(group) if HINTS.iter().any(|hint| group.to_string().starts_with(hint)) => {
                _ = output.pop()
            }
            TokenTree::Group(group) => {
                output.push(Group::new(group.delimiter(), rewrite(group.stream(), short)).into())
            }
            TokenTree::Ident(name) => output.push(
                short
                    .get(&name.to_string())
                    .map_or(name.clone(), |short| Ident::new(short, name.span()))
                    .into(),
            ),
            token => output.push(token),
        }
    }
    output.into_iter().collect()
}

/// `code` is the items of one module, of which a solution sees only those `exported`.
pub fn shorten(code: &str, exported: &Names) -> Outcome<String> {
    let tokens: TokenStream = code.parse()?;
    let (mut declared, mut uses) =
        (Declared { exported: exported.clone(), ..Declared::default() }, Uses::default());
    declared.visit_file(&syn::parse2(tokens.clone())?);
    uses.count(tokens.clone());

    let aliased = ALIASED.map(|path| (path, path.rsplit(':').next().unwrap_or(path)));
    let is_hidden = |name: &String| {
        let is_own = declared.members.contains(name)
            || (declared.locals.contains(name) && !uses.qualified.contains(name));
        let is_fixed = declared.visible.contains(name)
            || uses.formatted.contains(name)
            || SHARED_WITH_STD.split(' ').any(|shared| shared == name);
        (is_own && !is_fixed && name.len() > 2) || aliased.iter().any(|alias| alias.1 == name)
    };
    let mut hidden: Vec<&String> = uses.counts.keys().filter(|name| is_hidden(name)).collect();
    hidden.sort_by_key(|name| Reverse(uses.counts[*name]));
    let letters = || ('a'..='z').chain('A'..='Z');
    let words = letters()
        .map(String::from)
        .chain(letters().flat_map(|first| letters().map(move |second| format!("{first}{second}"))));
    let free = words.filter(|word| !uses.counts.contains_key(word) && syn::parse_str::<Ident>(word).is_ok());
    let short: BTreeMap<String, String> = hidden.into_iter().cloned().zip(free).collect();

    let aliases: Vec<String> =
        aliased.iter().filter_map(|(path, name)| Some(format!("{path} as {}", short.get(*name)?))).collect();
    Ok(format!(
        "#![allow(nonstandard_style)]use std::{{{}}};{}",
        aliases.join(","),
        compact(rewrite(tokens, &short))
    ))
}
