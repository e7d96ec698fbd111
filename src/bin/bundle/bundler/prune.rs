//! Drops the methods that nothing calls. It works on tokens, so that it sees into macros too.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};

use super::tokens::{Names, Words};

#[derive(Clone, PartialEq)]
pub struct Usage {
    pub names: Names,
    /// Those that are called as a method, or end a path.
    pub members: Names,
}

impl Usage {
    pub fn note(&mut self, tokens: TokenStream) {
        let words = Words::new(tokens);
        for (i, token) in words.tokens.iter().enumerate() {
            match token {
                TokenTree::Group(group) if words.before(i, 1) != "#" => self.note(group.stream()),
                TokenTree::Ident(name) => {
                    let is_call = words.before(i, 1) == "." && ["(", ":"].contains(&words.at(i + 1));
                    if is_call || words.follows_colons(i) {
                        self.members.insert(name.to_string());
                    }
                    self.names.insert(name.to_string());
                }
                // A format string can name a constant.
                TokenTree::Literal(_) => {
                    self.names.extend(words.at(i).split(['{', '}']).skip(1).step_by(2).map(String::from));
                }
                _ => {}
            }
        }
    }
}

pub struct Pruner<'a> {
    pub used: &'a Names,
    /// The library's items. An `impl` of any other trait keeps all its members.
    pub defined: &'a Names,
}

impl Pruner<'_> {
    pub fn item(&self, tokens: TokenStream) -> TokenStream {
        self.pieces(tokens, false)
    }

    /// Splits `tokens` after each `;` and each body, and prunes every piece.
    fn pieces(&self, tokens: TokenStream, are_members: bool) -> TokenStream {
        let tokens: Vec<TokenTree> = tokens.into_iter().collect();
        let ends_piece = |token: &TokenTree| match token {
            TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
            TokenTree::Punct(mark) => mark.as_char() == ';',
            _ => false,
        };
        tokens.split_inclusive(ends_piece).flat_map(|piece| self.piece(piece, are_members)).collect()
    }

    fn piece(&self, tokens: &[TokenTree], is_member: bool) -> TokenStream {
        let words = Words::new(tokens.iter().cloned().collect());
        let find = |word| (0..tokens.len()).find(|&i| words.at(i) == word);
        if let Some(keyword) = find("fn").or(find("const")) {
            let is_kept = !is_member || self.used.contains(words.at(keyword + 1));
            return tokens.iter().filter(|_| is_kept).cloned().collect();
        }
        let is_inherent = find("impl").is_some() && find("for").is_none();
        let is_own_trait = find("for").is_some_and(|end| self.defined.contains(words.name_before(end)));
        let is_macro_rule = words.before(tokens.len(), 3) == "=" && words.before(tokens.len(), 2) == ">";
        let has_members = is_inherent || is_own_trait || is_macro_rule || find("trait").is_some();
        let mut pruned = tokens.to_vec();
        for (i, token) in pruned.iter_mut().enumerate() {
            let TokenTree::Group(group) = token else { continue };
            let is_body = group.delimiter() == Delimiter::Brace;
            if is_body || words.before(i, 1) == "$" {
                let inside = self.pieces(group.stream(), is_body && has_members);
                if is_inherent && inside.is_empty() {
                    return inside;
                }
                *group = Group::new(group.delimiter(), inside);
            }
        }
        pruned.into_iter().collect()
    }
}
