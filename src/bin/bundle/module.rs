//! The module that stands in for the crate: the parts of the library that some names lead to.

use proc_macro2::TokenStream;

use super::Outcome;
use super::library::{Library, Part};
use super::prune::{Pruner, TOP, Usage};
use super::readable::formatted;
use super::shorten::shortened;
use super::tokens::{Names, compact, names, private};

/// A compact module of more bytes than this has its private names shortened.
const LONG_NAMES_LIMIT: usize = 36_000;

/// They are a third of a hull's module, so they come only with `ConvexPolygon`.
const POLYGON_METHODS: [&str; 3] = ["common_tangents", "intersects_polygon", "to_polygon"];

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    Compact,
    Readable,
}

/// Which public methods a module has.
#[derive(Clone, Copy, PartialEq)]
pub enum Methods {
    Named,
    All,
}

/// `roots` are types and methods. `lints` are those that the solution turns on for its whole file.
pub fn module(
    library: &Library,
    roots: &Names,
    methods: Methods,
    lints: &Names,
    layout: Layout,
) -> Outcome<String> {
    let members = roots.iter().map(|name| (name.clone(), TOP)).collect();
    let mut usage = Usage {
        names: roots & &library.exported,
        members,
    };
    // For each part that has been reached: its words, how they were used when it was last pruned,
    // and the result.
    let mut pruned = vec![None; library.parts.len()];
    let code = loop {
        let before = usage.clone();
        let is_idle = |part: &&Part| {
            !part.methods.is_empty()
                && !part
                    .methods
                    .iter()
                    .any(|name| before.members.contains_key(name))
        };
        let idle = library
            .parts
            .iter()
            .filter(|part| methods == Methods::Named && is_idle(part) && part.is_macro);
        let idle = idle.flat_map(|part| part.keys.clone()).collect();
        let pruner = Pruner {
            usage: &before,
            defined: &library.defined,
            idle,
        };
        let is_reached =
            |key: &String| before.names.contains(key) || !library.defined.contains(key);
        let mut code = Vec::new();
        for (part, pruned) in library.parts.iter().zip(&mut pruned) {
            if part
                .members
                .iter()
                .any(|name| before.members.contains_key(name))
            {
                usage.names.extend(&part.keys & &library.blankets);
            }
            if part.keys.iter().all(is_reached) {
                let (words, last, tokens) = pruned
                    .get_or_insert_with(|| (names(part.tokens.clone()), None, TokenStream::new()));
                let uses = words.iter().map(|word| {
                    (
                        before.members.get(word).copied(),
                        pruner.idle.contains(word),
                    )
                });
                let uses = Some(Vec::from_iter(uses));
                if uses != *last {
                    (*last, *tokens) = (uses, pruner.item(part.tokens.clone(), part.floor));
                    usage.note(tokens.clone(), if part.is_macro { TOP } else { part.floor });
                }
                if methods == Methods::All {
                    usage
                        .members
                        .extend(all_methods(part, roots).map(|name| (name.clone(), TOP)));
                }
                code.push((tokens.clone(), part.is_private));
            }
        }
        if usage == before {
            break code;
        }
    };
    let code: Vec<_> = code
        .into_iter()
        .map(|(tokens, is_private)| if is_private { private(tokens) } else { tokens })
        .collect();
    let lines_of = |code: &[TokenStream]| -> String {
        code.iter()
            .filter(|tokens| !tokens.is_empty())
            .map(|tokens| compact(tokens.clone()) + "\n")
            .collect()
    };
    let mut lines = lines_of(&code);
    if layout == Layout::Compact && lines.len() > LONG_NAMES_LIMIT {
        let imported = library
            .imports
            .iter()
            .flat_map(|path| path.split("::"))
            .map(String::from);
        lines = lines_of(&shortened(
            code,
            library
                .visible
                .iter()
                .chain(roots)
                .cloned()
                .chain(imported)
                .collect(),
        )?);
    }
    let exports: Vec<_> = library
        .exported
        .intersection(&usage.names)
        .cloned()
        .collect();
    let is_used = |path: &&String| {
        path.rsplit(':')
            .next()
            .is_some_and(|name| usage.names.contains(name))
    };
    let imports: Vec<_> = library.imports.iter().filter(is_used).cloned().collect();
    let lints: String = lints.iter().map(|lint| format!(",{lint}")).collect();
    // On the outer module, `rustfmt::skip` would make it count as macro-made, and so clash with the
    // crate.
    let text = format!(
        "#[allow(unused{lints})]pub mod line_envelope{{pub use \
         self::items::{{{}}};\n#[rustfmt::skip]mod items{{use {{{}}};\n{}}}}}\n",
        exports.join(","),
        imports.join(","),
        lines
    );
    Ok(if layout == Layout::Readable {
        formatted(&text)?
    } else {
        text
    })
}

fn all_methods<'a>(part: &'a Part, roots: &Names) -> impl Iterator<Item = &'a String> {
    let has_polygon = roots.contains("ConvexPolygon");
    part.methods
        .iter()
        .filter(move |name| has_polygon || !POLYGON_METHODS.contains(&name.as_str()))
}

pub fn header() -> String {
    format!(
        "// Generated from line-envelope {} ({}).\n",
        env!("CARGO_PKG_VERSION"),
        env!("CARGO_PKG_LICENSE")
    )
}
