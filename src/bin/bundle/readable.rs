//! The module as a person would format it.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};

use super::Outcome;
use super::tokens::{Words, compact};

/// Stands for the `$` of a variable while a macro's body is formatted as plain Rust.
const DOLLAR: &str = "S_";

/// `prettyplease` prints a macro's body as bare tokens, so each body that can be is formatted
/// apart.
pub fn formatted(module: &str) -> Outcome<String> {
    let mut bodies = Vec::new();
    let file = syn::parse2(without_bodies(module.parse()?, &mut bodies))?;
    let mut text = String::new();
    for line in prettyplease::unparse(&file).lines() {
        let (indent, rest) = line.split_at(line.len() - line.trim_start().len());
        match rest
            .strip_prefix("body_")
            .and_then(|number| bodies.get(number.parse::<usize>().ok()?))
        {
            Some(body) => text.extend(body.lines().map(|line| format!("{indent}{line}\n"))),
            None => text.extend([line, "\n"]),
        }
    }
    Ok(text)
}

/// Moves each body that can be formatted into `bodies`, and leaves a numbered word in its place.
fn without_bodies(tokens: TokenStream, bodies: &mut Vec<String>) -> TokenStream {
    let words = Words::new(tokens);
    let change = |(i, token): (usize, &TokenTree)| -> TokenTree {
        let TokenTree::Group(group) = token else {
            return token.clone();
        };
        if words.before(i, 3) != "macro_rules" {
            return Group::new(group.delimiter(), without_bodies(group.stream(), bodies)).into();
        }
        // A rule is a pattern, `=>`, a body and `;`.
        let mut rules: Vec<TokenTree> = group.stream().into_iter().collect();
        for body in rules.iter_mut().skip(3).step_by(5) {
            let Some(text) = formatted_body(Words::new(body.clone().into()).inside(0)) else {
                continue;
            };
            let word = TokenTree::from(Ident::new(&format!("body_{}", bodies.len()), body.span()));
            *body = Group::new(Delimiter::Brace, word.into()).into();
            bodies.push(text);
        }
        Group::new(group.delimiter(), rules.into_iter().collect()).into()
    };
    words.tokens.iter().enumerate().map(change).collect()
}

/// A body of items or of methods, which can be repeated as a whole.
fn formatted_body(body: TokenStream) -> Option<String> {
    let words = Words::new(body.clone());
    if words.tokens.len() == 3 && [words.at(0), words.at(2)] == ["$", "*"] {
        let lines: String = formatted_body(words.inside(1))?
            .lines()
            .map(|line| format!("    {line}\n"))
            .collect();
        return Some(format!("$(\n{lines})*"));
    }
    let plain = compact(body).replace('$', &format!(" {DOLLAR}"));
    let text = match syn::parse_file(&plain) {
        Ok(items) if !plain.contains(&format!("{DOLLAR}(")) => prettyplease::unparse(&items),
        _ => return None,
    };
    Some(text.replace(DOLLAR, "$"))
}
