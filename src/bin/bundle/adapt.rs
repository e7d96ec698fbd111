//! The changes that library code needs, or can do with, once it stands in one module of a solution.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use super::tokens::{Words, map_inside};

/// The variant that keeps a `non_exhaustive` enum open.
pub const OPEN_VARIANT: &str = "NonExhaustive";

/// Without `$crate::` and the modules after it, since a bundle has all items in one.
pub fn flattened(tokens: TokenStream) -> TokenStream {
    let words = Words::new(tokens);
    let is_module = |i: usize| {
        let is_generic_function = words.at(i + 3) == "<";
        words.at(i).starts_with(char::is_lowercase)
            && words.precedes_colons(i)
            && !is_generic_function
    };
    let mut flat = Vec::new();
    let mut i = 0;
    while i < words.tokens.len() {
        if words.at(i) == "$" && words.at(i + 1) == "crate" {
            // Each colon is a token.
            i += 4;
            while is_module(i) {
                i += 3;
            }
        }
        flat.push(map_inside(&words.tokens[i], flattened));
        i += 1;
    }
    flat.into_iter().collect()
}

/// They check the library and not its caller, and a judge builds without them.
pub fn without_debug_assertions(tokens: TokenStream) -> TokenStream {
    let words = Words::new(tokens);
    let mut kept = Vec::new();
    let mut i = 0;
    while i < words.tokens.len() {
        if words.at(i) == "debug_assert" {
            // The name, `!`, the arguments and `;`.
            i += 4;
        } else {
            kept.push(map_inside(&words.tokens[i], without_debug_assertions));
            i += 1;
        }
    }
    kept.into_iter().collect()
}

/// A private type without `Debug` in its `derive`. Nothing prints it, so that is only there for a
/// lint.
pub fn without_derived_debug(item: TokenStream) -> TokenStream {
    let words = Words::new(item);
    let mut kept = Vec::new();
    for (i, token) in words.tokens.iter().enumerate() {
        let is_its_comma = words.at(i) == "," && words.before(i, 1) == "Debug";
        if words.at(i) != "Debug" && !is_its_comma {
            kept.push(map_inside(token, without_derived_debug));
        }
    }
    kept.into_iter().collect()
}

/// An `impl` of an enum that has `OPEN_VARIANT`, with an arm for that in each `match self`.
pub fn with_open_matches(tokens: TokenStream) -> TokenStream {
    let words = Words::new(tokens);
    let change = |(i, token): (usize, &TokenTree)| {
        if words.before(i, 2) == "match" && words.before(i, 1) == "self" {
            map_inside(token, |arms| quote!(#arms _ => unreachable!()))
        } else {
            map_inside(token, with_open_matches)
        }
    };
    words.tokens.iter().enumerate().map(change).collect()
}

/// An item without `pub` on its functions, constants and fields, which within one module need none.
pub fn without_pub(item: TokenStream) -> TokenStream {
    let words = Words::new(item);
    let mut kept = Vec::new();
    for (i, token) in words.tokens.iter().enumerate() {
        // A type stays public, since a public signature can hold it. `compact` drops `pub(crate)`.
        let is_needed = ["(", "struct", "enum", "trait", "type"].contains(&words.at(i + 1));
        if words.at(i) != "pub" || is_needed {
            kept.push(map_inside(token, without_pub));
        }
    }
    kept.into_iter().collect()
}
