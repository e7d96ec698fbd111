//! Prints library code in few bytes: no docs, no spare blanks, and nothing that matters only
//! between modules or crates.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};

use super::tokens::{Words, brackets};

/// The macros of `std` that the library calls. A solution may define its own of the same name.
const STANDARD_MACROS: [&str; 6] = ["assert", "matches", "panic", "unreachable", "vec", "write"];

/// Attributes that matter only between crates, or whose condition has been settled.
const SPARE_ATTRIBUTES: [&str; 6] = [
    "cfg",
    "cfg_attr",
    "doc",
    "diagnostic",
    "must_use",
    "non_exhaustive",
];

/// Pairs of marks that would read as one.
const FUSING: &str = ":: -> => == != <= >= && || += -= *= /= %= ^= &= |= << .. // /* <-";

pub fn compact(tokens: TokenStream) -> String {
    let words = Words::new(tokens);
    let mut text = String::new();
    // The last token is the first mark of an operator such as `->`.
    let mut is_joined = false;
    let mut i = 0;
    while i < words.tokens.len() {
        if starts_spare_pair(&words, i) {
            i += 2;
            continue;
        }
        let piece = piece(&words, i);
        if !is_joined && needs_blank(&text, &piece) {
            text.push(' ');
        }
        text.push_str(&piece);
        is_joined =
            matches!(&words.tokens[i], TokenTree::Punct(mark) if mark.spacing() == Spacing::Joint);
        i += 1;
    }
    text
}

/// Whether token `i` and the group after it are an attribute or a visibility that can go.
fn starts_spare_pair(words: &Words, i: usize) -> bool {
    let inside = || Words::new(words.inside(i + 1));
    match words.at(i) {
        "#" => SPARE_ATTRIBUTES.contains(&inside().at(0)) || inside().is_only("inline"),
        "pub" => inside().is_only("crate") || inside().is_only("super"),
        _ => false,
    }
}

fn piece(words: &Words, i: usize) -> String {
    let word = words.at(i);
    let is_bare_macro = words.at(i + 1) == "!" && !words.follows_colons(i);
    match &words.tokens[i] {
        TokenTree::Group(group) => compact_group(group),
        // A string that is continued on the next line.
        TokenTree::Literal(_) => word.split("\\\n").map(str::trim_start).collect(),
        _ if word == "alloc" || word == "core" => "std".into(),
        _ if is_bare_macro && STANDARD_MACROS.contains(&word) => format!("std::{word}"),
        _ => word.into(),
    }
}

fn compact_group(group: &Group) -> String {
    let is_comma =
        |token: &TokenTree| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ',');
    let commas = group.stream().into_iter().filter(is_comma).count();
    let may_be_single_tuple = group.delimiter() == Delimiter::Parenthesis && commas == 1;
    let mut inside = compact(group.stream());
    if inside.ends_with(',') && !may_be_single_tuple {
        inside.pop();
    }
    let [open, close] = brackets(group.delimiter());
    format!("{open}{inside}{close}")
}

/// Whether two pieces would read as one.
fn needs_blank(before: &str, after: &str) -> bool {
    let (Some(last), Some(first)) = (before.chars().next_back(), after.chars().next()) else {
        return false;
    };
    let is_word = |c: char| c.is_alphanumeric() || "_\"'#".contains(c);
    if is_word(first) {
        return is_word(last);
    }
    last.is_ascii_punctuation() && FUSING.contains(&String::from_iter([last, first]))
}
