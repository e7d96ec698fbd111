//! The module as a person would format it.
//!
//! `prettyplease` prints a macro's body as bare tokens. So each body that is plain Rust, but for
//! its variables, is formatted apart and put back afterwards.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};

use super::Outcome;
use super::tokens::{Words, for_each_leaf, map_inside};

/// Letters that the library never has. The first stands for the `$` of a variable, and the second,
/// with a number, for a body.
const DOLLAR: &str = "Ð";
const BODY: &str = "Þ";

pub fn formatted(module: &str) -> Outcome<String> {
    let tokens: TokenStream = module.parse()?;
    let mut bodies = Vec::new();
    let file = syn::parse2(without_bodies(tokens.clone(), &mut bodies))?;
    let mut text = String::new();
    for line in prettyplease::unparse(&file).lines() {
        match line.split_once(BODY) {
            Some((indent, number)) => text += &indented(&bodies[number.parse::<usize>()?], indent),
            None => text.extend([line, "\n"]),
        }
    }
    // A macro's body parses whatever it holds, so parsing the result would not show a fault there.
    if spelling(text.parse()?) != spelling(tokens) {
        return Err(
            "a fault in the bundler: formatting has changed the code; leave out --readable".into(),
        );
    }
    Ok(text)
}

/// The names and the `$` signs, in order. Formatting changes only other marks.
fn spelling(tokens: TokenStream) -> Vec<String> {
    let mut words = Vec::new();
    for_each_leaf(tokens, &mut |token| {
        let text = token.to_string();
        if matches!(token, TokenTree::Ident(_)) || text == "$" {
            words.push(text);
        }
    });
    words
}

fn indented(text: &str, indent: &str) -> String {
    text.lines()
        .map(|line| format!("{indent}{line}\n"))
        .collect()
}

/// Moves each body that can be formatted into `bodies`, and leaves a numbered word in its place.
fn without_bodies(tokens: TokenStream, bodies: &mut Vec<String>) -> TokenStream {
    let words = Words::new(tokens);
    let mut changed = Vec::new();
    for (i, token) in words.tokens.iter().enumerate() {
        if words.before(i, 3) == "macro_rules" {
            changed.push(map_inside(token, |rules| {
                rules_without_bodies(rules, bodies)
            }));
        } else {
            changed.push(map_inside(token, |inside| without_bodies(inside, bodies)));
        }
    }
    changed.into_iter().collect()
}

fn rules_without_bodies(rules: TokenStream, bodies: &mut Vec<String>) -> TokenStream {
    let mut rules = Words::new(rules);
    for i in rules.macro_bodies() {
        if let Some(text) = formatted_body(rules.inside(i)) {
            let word = Ident::new(&format!("{BODY}{}", bodies.len()), rules.tokens[i].span());
            rules.tokens[i] = Group::new(Delimiter::Brace, TokenTree::from(word).into()).into();
            bodies.push(text);
        }
    }
    rules.tokens.into_iter().collect()
}

/// A body of items or of methods, which can be repeated as a whole.
fn formatted_body(body: TokenStream) -> Option<String> {
    let words = Words::new(body.clone());
    if words.tokens.len() == 3 && words.at(0) == "$" && words.at(2) == "*" {
        let repeated = formatted_body(words.inside(1))?;
        return Some(format!("$(\n{})*", indented(&repeated, "    ")));
    }
    let items = syn::parse2(with_variables_as_names(body)).ok()?;
    Some(prettyplease::unparse(&items).replace(DOLLAR, "$"))
}

/// The `$` of a repetition stays, so a body that has one does not parse.
fn with_variables_as_names(body: TokenStream) -> TokenStream {
    let words = Words::new(body);
    let mut plain = Vec::new();
    for (i, token) in words.tokens.iter().enumerate() {
        if let (TokenTree::Ident(name), "$") = (token, words.before(i, 1)) {
            plain.pop();
            plain.push(Ident::new(&format!("{DOLLAR}{name}"), name.span()).into());
        } else {
            plain.push(map_inside(token, with_variables_as_names));
        }
    }
    plain.into_iter().collect()
}
