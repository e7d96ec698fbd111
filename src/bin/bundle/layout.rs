//! Prints the chosen parts of the library as one module, in a style that suits a judge's limit.

use super::compact::compact;
use super::readable::formatted;
use super::select::Selection;
use super::shorten::shortened;
use super::tokens::Names;
use super::{CRATE, Outcome};

/// The least limit of the common judges, in bytes.
pub const LEAST_LIMIT: usize = 50_000;

/// The most that the library adds with its names in full. That leaves a solution some room to grow.
const MOST_ADDED: usize = 46_000;

/// What the user asks for.
#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    Compact,
    Readable,
}

#[derive(Clone, Copy)]
pub enum Style<'a> {
    Compact,
    /// Compact, with short private names. They differ from these words of the solution, if it is
    /// known.
    Shortened(Option<&'a Names>),
    Readable,
}

/// A file that has been checked to be Rust.
pub struct Bundle {
    pub text: String,
    pub is_shortened: bool,
}

impl Layout {
    /// `print` gives the whole file, for a solution of so many bytes and with these words.
    pub fn fit(
        self,
        solution_len: usize,
        words: Option<&Names>,
        print: impl Fn(Style) -> Outcome<String>,
    ) -> Outcome<Bundle> {
        let mut text = print(match self {
            Self::Compact => Style::Compact,
            Self::Readable => Style::Readable,
        })?;
        let is_large = text.len() > solution_len + MOST_ADDED || text.len() > LEAST_LIMIT;
        let is_shortened = self == Self::Compact && is_large;
        if is_shortened {
            text = print(Style::Shortened(words))?;
        }
        if let Err(error) = syn::parse_file(&text) {
            let line = error.span().start().line;
            return Err(format!(
                "a fault in the bundler: line {line} of its output is not Rust: {error}"
            )
            .into());
        }
        Ok(Bundle { text, is_shortened })
    }
}

impl Selection {
    /// `lints` are those that the solution turns on for its whole file.
    pub fn module(&self, style: Style, lints: &Names) -> Outcome<String> {
        let mut items = self.items.clone();
        if let Style::Shortened(solution) = style {
            items = shortened(items, self.fixed_names.clone(), solution)?;
        }
        let lines: String = items.into_iter().map(|item| compact(item) + "\n").collect();
        let lints: String = lints.iter().map(|lint| format!(",{lint}")).collect();
        let exports = self.exports.join(",");
        let imports = self.imports.join(",");
        // On the outer module, `rustfmt::skip` would make it count as macro-made, and so clash with
        // the crate.
        let text = format!(
            "#[allow(unused{lints})]pub mod {CRATE}{{pub use self::items::{{{exports}}};\n\
             #[rustfmt::skip]mod items{{use {{{imports}}};\n{lines}}}}}\n"
        );
        match style {
            Style::Readable => formatted(&text),
            _ => Ok(text),
        }
    }
}

pub fn header() -> String {
    format!(
        "// Generated from line-envelope {} ({}).\n",
        env!("CARGO_PKG_VERSION"),
        env!("CARGO_PKG_LICENSE")
    )
}

#[cfg(test)]
mod tests {
    use super::{Layout, Style};

    #[test]
    fn output_that_is_not_rust_is_an_error() {
        for layout in [Layout::Compact, Layout::Readable] {
            let error = layout
                .fit(0, None, |_| Ok("\nconst I$INTEGER: u8 = 0;".into()))
                .err()
                .unwrap();
            assert!(
                error
                    .to_string()
                    .contains("line 2 of its output is not Rust")
            );
        }
    }

    #[test]
    fn names_are_shortened_only_past_either_limit() {
        for (solution, added, is_wanted) in [
            (10, 46_000, false),
            (10, 46_001, true),
            (9_000, 41_000, false),
            (9_000, 41_001, true),
        ] {
            let print = |style: Style| match style {
                Style::Shortened(_) => Ok(String::new()),
                _ => Ok(" ".repeat(solution + added)),
            };
            let bundle = Layout::Compact.fit(solution, None, print).unwrap();
            assert_eq!(
                [bundle.is_shortened, bundle.text.is_empty()],
                [is_wanted; 2]
            );
            assert!(
                !Layout::Readable
                    .fit(solution, None, print)
                    .unwrap()
                    .is_shortened
            );
        }
    }
}
