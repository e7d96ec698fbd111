//! The survey inside macros. What parses as Rust is visited as a tree, and only the rest is read as
//! tokens.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::visit::Visit;

use super::CRATE;
use super::survey::Survey;
use super::tokens::{Words, names};

/// These leave their arguments in the module where they stand.
const STANDARD_MACROS: [&str; 12] = [
    "assert",
    "assert_eq",
    "assert_ne",
    "dbg",
    "eprint",
    "eprintln",
    "format",
    "print",
    "println",
    "vec",
    "write",
    "writeln",
];

impl Survey {
    pub fn macro_definition(&mut self, name: &Ident, rules: TokenStream) {
        if names(rules.clone()).contains("mod") {
            self.module_macros.insert(name.to_string());
        }
        self.context.is_movable = true;
        // A rule is a pattern, `=>`, a body and `;`.
        for body in rules.into_iter().skip(3).step_by(5) {
            if let TokenTree::Group(body) = body {
                self.tokens(without_variables(body.stream()));
            }
        }
    }

    pub fn macro_call(&mut self, name: &Ident, arguments: TokenStream) {
        let text = name.to_string();
        if ["include", "include_str", "include_bytes"].contains(&text.as_str()) {
            self.refuse(
                name.span(),
                "an `include` macro reads another file; paste that in",
            );
        }
        if self.module_macros.contains(&text) {
            self.macro_made.extend(names(arguments.clone()));
        }
        self.within(|survey| {
            survey.context.is_movable |= !STANDARD_MACROS.contains(&text.as_str());
            survey.context.in_macro_call = true;
            survey.tokens(arguments);
        });
    }

    fn tokens(&mut self, tokens: TokenStream) {
        if let Ok(list) =
            Punctuated::<syn::Expr, syn::Token![,]>::parse_terminated.parse2(tokens.clone())
        {
            list.iter()
                .for_each(|expression| self.visit_expr(expression));
        } else if let Ok(statements) = syn::Block::parse_within.parse2(tokens.clone()) {
            statements
                .iter()
                .for_each(|statement| self.visit_stmt(statement));
        } else {
            self.words(&Words::new(tokens));
        }
    }

    /// Picks out the items, paths and calls in what is no Rust as a whole.
    fn words(&mut self, words: &Words) {
        let mut i = 0;
        while i < words.tokens.len() {
            let rest = || words.tokens[i..].iter().cloned().collect::<TokenStream>();
            let may_be_item = ["#", "pub", "use", "mod", "extern", "fn"].contains(&words.at(i));
            if let Some((item, len)) = may_be_item
                .then(|| parse_prefix::<syn::Item>(rest(), syn::parse::Parse::parse))
                .flatten()
            {
                self.visit_item(&item);
                i += len;
                continue;
            }
            i += self.word(words, i);
        }
    }

    /// Returns how many tokens it has read.
    fn word(&mut self, words: &Words, i: usize) -> usize {
        let is_field = words.before(i, 1) == "." && words.before(i, 2) != ".";
        let may_be_path = matches!(words.tokens[i], TokenTree::Ident(_) if !is_field)
            || words.follows_colons(i + 2);
        let end = (i..words.tokens.len())
            .find(|&end| words.at(end) != ":" && !matches!(words.tokens[end], TokenTree::Ident(_)));
        let run = words.tokens[i..end.unwrap_or(words.tokens.len())].to_vec();
        match (
            &words.tokens[i],
            may_be_path.then(|| leading_path(run)).flatten(),
        ) {
            (TokenTree::Group(group), _) => self.tokens(group.stream()),
            (_, Some((path, len))) => {
                // As in `line_envelope: i64`, which declares a variable.
                self.has_namesake |= path.is_ident(CRATE) && words.at(i + len) == ":";
                self.visit_path(&path);
                if let ("!", Some(TokenTree::Group(group))) =
                    (words.at(i + len), words.tokens.get(i + len + 1))
                {
                    self.macro_call(
                        &path.segments[path.segments.len() - 1].ident,
                        group.stream(),
                    );
                    return len + 2;
                }
                return len;
            }
            _ => {}
        }
        1
    }
}

/// A path at the start of `run`, which can end in the `::` of a turbofish.
fn leading_path(mut run: Vec<TokenTree>) -> Option<(syn::Path, usize)> {
    while run
        .pop_if(|last| matches!(last, TokenTree::Punct(_)))
        .is_some()
    {}
    parse_prefix(run.into_iter().collect(), syn::Path::parse_mod_style)
}

/// What `parse` makes of the first tokens, and how many it takes.
fn parse_prefix<T>(
    tokens: TokenStream,
    parse: fn(syn::parse::ParseStream) -> syn::Result<T>,
) -> Option<(T, usize)> {
    let len = tokens.clone().into_iter().count();
    let parser = |input: syn::parse::ParseStream| {
        Ok((
            parse(input)?,
            len - input.parse::<TokenStream>()?.into_iter().count(),
        ))
    };
    parser.parse2(tokens).ok()
}

/// A macro's body as plain Rust: a variable becomes a name that means nothing, and a repetition
/// stands once.
fn without_variables(body: TokenStream) -> TokenStream {
    let (words, mut plain, mut i) = (Words::new(body), TokenStream::new(), 0);
    while let Some(token) = words.tokens.get(i) {
        match (
            token,
            words.tokens.get(i + 1).filter(|_| words.at(i) == "$"),
        ) {
            (_, Some(TokenTree::Group(repeated))) => {
                plain.extend(without_variables(repeated.stream()));
                i += (2..5)
                    .find(|&distance| ["*", "+", "?"].contains(&words.at(i + distance)))
                    .unwrap_or(1);
            }
            (_, Some(TokenTree::Ident(name))) => {
                let word = if name == "crate" {
                    "crate"
                } else {
                    "Variable_"
                };
                plain.extend([TokenTree::from(Ident::new(word, name.span()))]);
                i += 1;
            }
            (TokenTree::Group(group), _) => {
                let mut inner = Group::new(group.delimiter(), without_variables(group.stream()));
                inner.set_span(group.span());
                plain.extend([TokenTree::from(inner)]);
            }
            (token, _) => plain.extend([token.clone()]),
        }
        i += 1;
    }
    plain
}
