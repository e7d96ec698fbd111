//! The library as a flat list of items, from which a bundle keeps those that it reaches by name.
//!
//! All items land in one module, so no two in src/ may share a name, and paths into the crate may
//! stand only in `use` items.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::Item;

use super::Outcome;
use super::prune::{Floor, Pruner, TOP, Usage};
use super::sources::SOURCES;
use super::tokens::{Names, compact, name_of, names, paths, private};

/// What the library needs of `num-traits`.
const NUM_TRAITS: &str = "
pub trait Zero: Sized + std::ops::Add<Output = Self> {
    fn zero() -> Self;
    fn is_zero(&self) -> bool;
    fn set_zero(&mut self) { *self = Self::zero() }
}
pub trait One: Sized + std::ops::Mul<Output = Self> {
    fn one() -> Self;
    fn is_one(&self) -> bool where Self: PartialEq { *self == Self::one() }
    fn set_one(&mut self) { *self = Self::one() }
}
macro_rules! units { ($($t:ty)*) => {$(
    impl Zero for $t { fn zero() -> Self { 0 as $t } fn is_zero(&self) -> bool { *self == 0 as $t } }
    impl One for $t { fn one() -> Self { 1 as $t } }
)*} }
units!(i8 i16 i32 i64 i128 isize f32 f64);
";

const WRAPPER_UNITS: &str = "
macro_rules! wrapper_units { ($($t:ty),*) => {$(
    impl Zero for $t { fn zero() -> Self { 0_i8.into() } fn is_zero(&self) -> bool { **self == 0.0 } }
    impl One for $t { fn one() -> Self { 1_i8.into() } }
)*} }
wrapper_units!(OrderedFloat<f32>, OrderedFloat<f64>, NotNan<f32>, NotNan<f64>);
";

/// From Rust 1.88 the glob supplies `std`'s hint, which hides the plain `if`.
const SELECT: &str = "
#[allow(clippy::incompatible_msrv)]
fn select_unpredictable<T>(test: bool, yes: T, no: T) -> T {
    fn select_unpredictable<T>(test: bool, yes: T, no: T) -> T { if test { yes } else { no } }
    { use std::hint::*; select_unpredictable(test, yes, no) }
}
";

/// With these and all that they need, `IncrementalHull` alone would fill a judge's 64 KiB. So they come
/// with `ConvexPolygon`.
const POLYGON_METHODS: [&str; 3] = ["common_tangents", "intersects_polygon", "to_polygon"];

struct Part {
    /// It is needed once all of these are. Those that the library does not define do not count.
    keys: Names,
    /// Those of its methods that a solution can call.
    methods: Names,
    floor: Floor,
    tokens: TokenStream,
}

impl Part {
    fn is_macro(&self) -> bool {
        self.tokens
            .clone()
            .into_iter()
            .any(|token| matches!(token, TokenTree::Ident(word) if word == "macro_rules"))
    }
}

/// Which public methods a module has.
#[derive(Clone, Copy, PartialEq)]
pub enum Methods {
    Named,
    All,
}

#[derive(Default)]
pub struct Library {
    parts: Vec<Part>,
    defined: Names,
    pub exported: Names,
    imports: Names,
    has_wrappers: bool,
    /// Of the module that is being read.
    floor: Floor,
}

impl Library {
    /// `crates` are the others that the solution uses. The judge has those, so the bundle can too.
    pub fn read(crates: &Names) -> Outcome<Self> {
        let mut library = Self { has_wrappers: crates.contains("ordered_float"), ..Self::default() };
        library.read_module("lib.rs")?;
        let traits = [("num_traits", "num_traits"), ("num", "num::traits")];
        match traits.iter().find(|(name, _)| crates.contains(*name)) {
            Some((_, path)) => library.imports.extend(["Zero", "One"].map(|name| format!("{path}::{name}"))),
            None if library.has_wrappers => library.read_items("", &[NUM_TRAITS, WRAPPER_UNITS].concat())?,
            None => library.read_items("", NUM_TRAITS)?,
        }
        library.read_items("", SELECT)?;
        library.exported.retain(|name| library.defined.contains(name));
        // A macro must stand before its uses.
        library.parts.sort_by_cached_key(|part| !part.is_macro());
        Ok(library)
    }

    pub fn drop_floats(&mut self) {
        self.parts.retain(|part| !part.keys.contains("f32"));
    }

    /// Whether a solution could be calling a method of this name. Those of `Zero` and `One` come with `Scalar`.
    pub fn has_member(&self, name: &str) -> bool {
        self.parts.iter().any(|part| part.methods.contains(name))
            || NUM_TRAITS.contains(&format!("fn {name}("))
    }

    fn read_module(&mut self, path: &str) -> Outcome<()> {
        let found = SOURCES.iter().find(|(name, _)| [path, &path.replace(".rs", "/mod.rs")].contains(name));
        let (path, source) = found.ok_or(format!("the bundler's list of sources lacks {path}"))?;
        self.read_items(path, source)
    }

    fn read_items(&mut self, path: &str, source: &str) -> Outcome<()> {
        let mut items = syn::parse_file(source)?.items;
        // What is exported must be known before the modules are read.
        items.sort_by_key(|item| !matches!(item, Item::Use(_)));
        for item in items {
            match item {
                Item::Mod(module) => {
                    let is_optional = module.attrs.iter().any(|attribute| attribute.path().is_ident("cfg"));
                    // These two need other crates.
                    if !is_optional
                        && module.ident != "big"
                        && (module.ident != "ordered" || self.has_wrappers)
                    {
                        self.floor += Floor::from(path == "lib.rs");
                        let folder = &path[..path.rfind('/').map_or(0, |slash| slash + 1)];
                        self.read_module(&format!("{folder}{}.rs", module.ident))?;
                    }
                }
                Item::Use(item) if path == "lib.rs" => {
                    self.exported.extend(paths(&item.tree).into_iter().filter_map(|mut path| path.pop()));
                }
                Item::Use(item) => paths(&item.tree).iter().for_each(|path| self.import(path)),
                Item::ExternCrate(_) => {}
                item => self.add(&item)?,
            }
        }
        Ok(())
    }

    fn import(&mut self, path: &[String]) {
        let rest = path[1..].join("::").replace("::self", "");
        match path[0].as_str() {
            "core" | "alloc" if rest != "hint::select_unpredictable" => {
                self.imports.insert(format!("std::{rest}"))
            }
            "ordered_float" => self.imports.insert(format!("ordered_float::{rest}")),
            _ => false,
        };
    }

    fn add(&mut self, item: &Item) -> Outcome<()> {
        let keys = match item {
            // A call implements traits for the type that it names first.
            Item::Macro(syn::ItemMacro { ident: None, mac, .. }) => {
                names(mac.tokens.clone().into_iter().take(1).collect())
            }
            // A trait for every type within some bounds is used without being named.
            Item::Impl(block)
                if block
                    .generics
                    .type_params()
                    .any(|of| names(block.self_ty.to_token_stream()) == [of.ident.to_string()].into()) =>
            {
                names(block.generics.to_token_stream())
            }
            Item::Impl(block) => names(block.self_ty.to_token_stream()),
            _ => {
                let name = name_of(item).ok_or_else(|| {
                    format!("the bundler does not know this kind of item: {}", item.to_token_stream())
                })?;
                if !self.defined.insert(name.to_string()) {
                    return Err(format!("two items of the library are called {name}").into());
                }
                [name.to_string()].into()
            }
        };
        let (mut tokens, mut methods) = (item.to_token_stream(), Names::new());
        if matches!(item, Item::Macro(_)) || !keys.is_disjoint(&self.exported) {
            let text = compact(tokens.clone());
            for rest in text.split("pub fn ").skip(1).chain(text.split("pub const fn ").skip(1)) {
                methods.extend(rest.split(['(', '<']).next().map(String::from));
            }
        } else {
            tokens = private(tokens);
        }
        self.parts.push(Part { keys, methods, floor: self.floor, tokens });
        Ok(())
    }

    /// The module that stands in for the crate, with all that `roots` lead to.
    pub fn module(&self, roots: &Names, methods: Methods) -> String {
        let mut usage = Usage {
            names: roots & &self.exported,
            members: roots.iter().map(|name| (name.clone(), TOP)).collect(),
        };
        let code = loop {
            let is_needed = |part: &&Part| {
                part.keys.iter().all(|key| usage.names.contains(key) || !self.defined.contains(key))
            };
            let pruner = Pruner { usage: &usage, defined: &self.defined };
            let needed: Vec<_> = self.parts.iter().filter(is_needed).collect();
            let code: Vec<_> =
                needed.iter().map(|part| pruner.item(part.tokens.clone(), part.floor)).collect();
            let before = usage.clone();
            if methods == Methods::All {
                let is_wanted = |name: &&String| {
                    roots.contains("ConvexPolygon") || !POLYGON_METHODS.contains(&name.as_str())
                };
                usage.members.extend(
                    needed
                        .iter()
                        .flat_map(|part| &part.methods)
                        .filter(is_wanted)
                        .map(|name| (name.clone(), TOP)),
                );
            }
            for (part, tokens) in needed.iter().zip(&code) {
                usage.note(tokens.clone(), if part.is_macro() { TOP } else { part.floor });
            }
            if usage == before {
                break code;
            }
        };
        let lines = code.into_iter().filter(|tokens| !tokens.is_empty()).map(|tokens| compact(tokens) + "\n");
        let exports: Vec<_> = self.exported.intersection(&usage.names).cloned().collect();
        let is_used = |path: &&String| path.rsplit(':').next().is_some_and(|name| usage.names.contains(name));
        let imports: Vec<_> = self.imports.iter().filter(is_used).cloned().collect();
        format!(
            "pub mod line_envelope{{pub use self::items::{{{}}};\nmod items{{use {{{}}};\n{}}}}}\n",
            exports.join(","),
            imports.join(","),
            lines.collect::<String>()
        )
    }
}

/// What stands before the module. `lints` are those that the solution turns on for its whole file.
pub fn preamble(lints: &Names) -> String {
    let (version, licence) = (env!("CARGO_PKG_VERSION"), env!("CARGO_PKG_LICENSE"));
    let lints: String = lints.iter().map(|lint| format!(",{lint}")).collect();
    format!(
        "// Generated from line-envelope {version} ({licence}).\n#[allow(unused{lints})]#[rustfmt::skip]\n"
    )
}
