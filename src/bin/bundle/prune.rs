//! Drops the methods that nothing calls. It works on tokens, so that it sees into macros too.

use std::collections::BTreeMap;

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

use super::tokens::{Names, Words};

/// A module's place in lib.rs. Code can call the inherent methods only of its own floor and those
/// below.
pub type Floor = usize;

/// Of a solution, and of a macro, which can be expanded anywhere.
pub const TOP: Floor = Floor::MAX;

#[derive(Clone, PartialEq)]
pub struct Usage {
    pub names: Names,
    /// Those that are called as a method or end a path, with the highest floor that does so.
    pub members: BTreeMap<String, Floor>,
}

impl Usage {
    pub fn note(&mut self, tokens: TokenStream, floor: Floor) {
        let words = Words::new(tokens);
        for (i, token) in words.tokens.iter().enumerate() {
            match token {
                TokenTree::Group(group) if words.before(i, 1) != "#" => {
                    self.note(group.stream(), floor)
                }
                TokenTree::Ident(name) => {
                    let is_call =
                        words.before(i, 1) == "." && ["(", ":"].contains(&words.at(i + 1));
                    if is_call || (words.follows_colons(i) && words.before(i, 3) != "Vec") {
                        let highest = self.members.entry(name.to_string()).or_default();
                        *highest = floor.max(*highest);
                    }
                    self.names.insert(name.to_string());
                }
                // A format string can name a constant.
                TokenTree::Literal(_) => {
                    self.names.extend(
                        words
                            .at(i)
                            .split(['{', '}'])
                            .skip(1)
                            .step_by(2)
                            .map(String::from),
                    );
                }
                _ => {}
            }
        }
    }
}

pub struct Pruner<'a> {
    pub usage: &'a Usage,
    /// The library's items. An `impl` of any other trait keeps all its members.
    pub defined: &'a Names,
    /// Macros that would add no method.
    pub idle: Names,
}

impl Pruner<'_> {
    pub fn item(&self, tokens: TokenStream, floor: Floor) -> TokenStream {
        self.pieces(tokens, floor, None)
    }

    /// Splits `tokens` after each `;` and each body, and prunes every piece. If they are members,
    /// `callers` is the lowest floor that can call them.
    fn pieces(&self, tokens: TokenStream, floor: Floor, callers: Option<Floor>) -> TokenStream {
        let words = Words::new(tokens);
        let ends_piece =
            |&i: &usize| words.at(i) == ";" || (words.at(i) == "{" && words.at(i + 1) != ";");
        let (mut pruned, mut start) = (TokenStream::new(), 0);
        for end in (0..words.tokens.len())
            .filter(ends_piece)
            .map(|i| i + 1)
            .chain([words.tokens.len()])
        {
            pruned.extend(self.piece(&words.tokens[start..end], floor, callers));
            start = end;
        }
        pruned
    }

    fn piece(&self, tokens: &[TokenTree], floor: Floor, callers: Option<Floor>) -> TokenStream {
        let words = Words::new(tokens.iter().cloned().collect());
        let find = |wanted: &[&str]| (0..tokens.len()).find(|&i| wanted.contains(&words.at(i)));
        if words.at(1) == "!" && self.idle.contains(words.at(0)) {
            return TokenStream::new();
        }
        let keyword = find(&["fn", "const", "impl", "trait"]).unwrap_or(tokens.len());
        if let "fn" | "const" = words.at(keyword) {
            let name = words.at(find(&["fn"]).unwrap_or(keyword) + 1);
            let is_called =
                callers.is_none_or(|lowest| self.usage.members.get(name) >= Some(&lowest));
            return tokens.iter().filter(|_| is_called).cloned().collect();
        }
        let implemented = find(&["for"]).map(|end| words.name_before(end));
        let is_inherent = words.at(keyword) == "impl" && implemented.is_none();
        let is_own_trait = words.at(keyword) == "trait"
            || implemented.is_some_and(|name| self.defined.contains(name));
        let mut pruned = tokens.to_vec();
        for (i, token) in pruned.iter_mut().enumerate() {
            let TokenTree::Group(group) = token else {
                continue;
            };
            let is_body = group.delimiter() == Delimiter::Brace;
            let is_macro_rule = words.before(i, 2) == "=" && words.before(i, 1) == ">";
            if is_body || words.before(i, 1) == "$" {
                let callers = if is_inherent || is_macro_rule {
                    Some(floor)
                } else {
                    is_own_trait.then_some(0)
                };
                let inside = self.pieces(group.stream(), floor, callers.filter(|_| is_body));
                if is_inherent && inside.is_empty() {
                    return inside;
                }
                *group = Group::new(group.delimiter(), inside);
            }
        }
        pruned.into_iter().collect()
    }
}
