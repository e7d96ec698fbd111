//! The module that stands in for the crate: the parts of the library that some names lead to.

use proc_macro2::TokenStream;

use super::library::{Library, Part};
use super::prune::{Pruner, TOP, Usage};
use super::tokens::{Names, compact};

/// With these and all that they need, `IncrementalHull` alone would fill a judge's 64 KiB. So they come
/// with `ConvexPolygon`.
const POLYGON_METHODS: [&str; 3] = ["common_tangents", "intersects_polygon", "to_polygon"];

/// Which public methods a module has.
#[derive(Clone, Copy, PartialEq)]
pub enum Methods {
    Named,
    All,
}

/// `roots` are types and methods.
pub fn module(library: &Library, roots: &Names, methods: Methods) -> String {
    let members = roots.iter().map(|name| (name.clone(), TOP)).collect();
    let mut usage = Usage { names: roots & &library.exported, members };
    let code = loop {
        let before = usage.clone();
        let is_idle = |part: &&Part| {
            !part.methods.is_empty() && !part.methods.iter().any(|name| before.members.contains_key(name))
        };
        let idle =
            library.parts.iter().filter(|part| methods == Methods::Named && is_idle(part) && part.is_macro());
        let idle = idle.flat_map(|part| part.keys.clone()).collect();
        let pruner = Pruner { usage: &before, defined: &library.defined, idle };
        let is_reached = |key: &String| before.names.contains(key) || !library.defined.contains(key);
        let mut code: Vec<TokenStream> = Vec::new();
        for part in &library.parts {
            if part.members.iter().any(|name| before.members.contains_key(name)) {
                usage.names.extend(&part.keys & &library.blankets);
            }
            if part.keys.iter().all(is_reached) {
                let tokens = pruner.item(part.tokens.clone(), part.floor);
                usage.note(tokens.clone(), if part.is_macro() { TOP } else { part.floor });
                if methods == Methods::All {
                    usage.members.extend(all_methods(part, roots).map(|name| (name.clone(), TOP)));
                }
                code.push(tokens);
            }
        }
        if usage == before {
            break code;
        }
    };
    let lines = code.into_iter().filter(|tokens| !tokens.is_empty()).map(|tokens| compact(tokens) + "\n");
    let exports: Vec<_> = library.exported.intersection(&usage.names).cloned().collect();
    let is_used = |path: &&String| path.rsplit(':').next().is_some_and(|name| usage.names.contains(name));
    let imports: Vec<_> = library.imports.iter().filter(is_used).cloned().collect();
    format!(
        "pub mod line_envelope{{pub use self::items::{{{}}};\nmod items{{use {{{}}};\n{}}}}}\n",
        exports.join(","),
        imports.join(","),
        lines.collect::<String>()
    )
}

fn all_methods<'a>(part: &'a Part, roots: &Names) -> impl Iterator<Item = &'a String> {
    let has_polygon = roots.contains("ConvexPolygon");
    part.methods.iter().filter(move |name| has_polygon || !POLYGON_METHODS.contains(&name.as_str()))
}

/// What stands before the module. `lints` are those that the solution turns on for its whole file.
pub fn preamble(lints: &Names) -> String {
    let (version, licence) = (env!("CARGO_PKG_VERSION"), env!("CARGO_PKG_LICENSE"));
    let lints: String = lints.iter().map(|lint| format!(",{lint}")).collect();
    format!(
        "// Generated from line-envelope {version} ({licence}).\n#[allow(unused{lints})]#[rustfmt::skip]\n"
    )
}
