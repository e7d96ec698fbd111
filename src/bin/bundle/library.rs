//! The library as a flat list of items.
//!
//! All items land in one module, so no two in src/ may share a name, and paths into the crate may
//! stand only in `use` items, or after `$crate`.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::Item;

use super::Outcome;
use super::prune::Floor;
use super::sources::SOURCES;
use super::stand_ins::{HIDDEN_UNITS, NUM_TRAITS, SELECT, UNIT_METHODS, UNIT_TRAIT, WRAPPER_UNITS};
use super::tokens::{
    Names, flattened, members_of, name_of, names, paths, public_functions, renamed,
};

pub struct Part {
    /// It is needed once all of these are. Those that the library does not define do not count.
    pub keys: Names,
    /// Those of its methods that a solution can call.
    pub methods: Names,
    /// Of a trait.
    pub members: Names,
    pub floor: Floor,
    /// It defines a macro.
    pub is_macro: bool,
    /// No solution can name it.
    pub is_private: bool,
    pub tokens: TokenStream,
}

#[derive(Default)]
pub struct Library {
    pub parts: Vec<Part>,
    pub defined: Names,
    /// Traits of every type within some bounds. Those are used without being named.
    pub blankets: Names,
    pub exported: Names,
    /// What users can name or see printed: those, their methods, and their fields.
    pub visible: Names,
    pub imports: Names,
    has_wrappers: bool,
    /// See `HIDDEN_UNITS`.
    hides_units: bool,
    /// Of the module that is being read.
    floor: Floor,
}

fn source_of(path: &str) -> Outcome<&'static (&'static str, &'static str)> {
    let found = SOURCES
        .iter()
        .find(|(name, _)| [path, &path.replace(".rs", "/mod.rs")].contains(name));
    Ok(found.ok_or(format!("the bundler's list of sources lacks {path}"))?)
}

/// The names at the crate's root, whether a bundle can have them or not.
pub fn crate_exports() -> Outcome<Names> {
    let uses = syn::parse_file(source_of("lib.rs")?.1)?
        .items
        .into_iter()
        .flat_map(|item| match item {
            Item::Use(item) => paths(&item.tree),
            _ => Vec::new(),
        });
    Ok(uses.filter_map(|mut path| path.pop()).collect())
}

impl Library {
    /// `crates` are the others that the solution uses. The judge has those, so the bundle can too.
    /// `words` are all that the solution has.
    pub fn read(exported: Names, crates: &Names, words: &Names) -> Outcome<Self> {
        let mut library = Self {
            has_wrappers: crates.contains("ordered_float"),
            exported,
            ..Self::default()
        };
        let traits = [("num_traits", "num_traits"), ("num", "num::traits")];
        let traits = traits.iter().find(|(name, _)| crates.contains(*name));
        library.hides_units = traits.is_none()
            && library.has_wrappers
            && ["Float", "FloatCore"]
                .iter()
                .any(|name| words.contains(*name));
        library.read_module("lib.rs")?;
        match traits {
            Some((_, path)) => library
                .imports
                .extend(["Zero", "One"].map(|name| format!("{path}::{name}"))),
            None if library.has_wrappers => {
                library.read_items("", &[NUM_TRAITS, WRAPPER_UNITS].concat())?
            }
            None => library.read_items("", NUM_TRAITS)?,
        }
        if std::mem::take(&mut library.hides_units) {
            library.exported.insert(UNIT_METHODS.into());
            library.read_items("", UNIT_TRAIT)?;
        }
        library.read_items("", SELECT)?;
        library
            .exported
            .retain(|name| library.defined.contains(name));
        // A macro must stand before its uses.
        library.parts.sort_by_key(|part| !part.is_macro);
        Ok(library)
    }

    pub fn drop_floats(&mut self) {
        self.parts.retain(|part| !part.keys.contains("f32"));
    }

    /// Whether a solution could be calling a method of this name. Those of `Zero` and `One` come
    /// with `Scalar`.
    pub fn has_member(&self, name: &str) -> bool {
        self.parts.iter().any(|part| part.methods.contains(name))
            || NUM_TRAITS.contains(&format!("fn {name}("))
    }

    fn read_module(&mut self, path: &str) -> Outcome<()> {
        let (path, source) = source_of(path)?;
        self.read_items(path, source)
    }

    fn read_items(&mut self, path: &str, source: &str) -> Outcome<()> {
        // Docs are nearly half of the tokens.
        let code = Vec::from_iter(
            source
                .lines()
                .filter(|line| !line.trim_start().starts_with("//")),
        )
        .join("\n");
        let tokens = if code.contains("$crate") {
            flattened(code.parse()?)
        } else {
            code.parse()?
        };
        let tokens = if self.hides_units {
            renamed(tokens, &HIDDEN_UNITS)
        } else {
            tokens
        };
        for item in syn::parse2::<syn::File>(tokens)?.items {
            match item {
                Item::Mod(module) => {
                    let is_optional = module
                        .attrs
                        .iter()
                        .any(|attribute| attribute.path().is_ident("cfg"));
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
            Item::Macro(syn::ItemMacro {
                ident: None, mac, ..
            }) => names(mac.tokens.clone().into_iter().take(1).collect()),
            Item::Impl(block) => {
                let mut keys = names(block.self_ty.to_token_stream());
                let is_blanket = block
                    .generics
                    .type_params()
                    .any(|of| keys == [of.ident.to_string()].into());
                let implemented = block
                    .trait_
                    .as_ref()
                    .map(|(_, path, _)| path.segments[0].ident.to_string());
                self.blankets
                    .extend(implemented.clone().filter(|_| is_blanket));
                // Most small solutions need no ranks, and all code that does names the trait or a
                // blanket one.
                keys.extend(implemented.filter(|name| is_blanket || name == "Ranked"));
                keys
            }
            _ => {
                let name = name_of(item).ok_or_else(|| {
                    format!(
                        "the bundler does not know this kind of item: {}",
                        item.to_token_stream()
                    )
                })?;
                if !self.defined.insert(name.to_string()) {
                    return Err(format!("two items of the library are called {name}").into());
                }
                [name.to_string()].into()
            }
        };
        let tokens = item.to_token_stream();
        let is_private = !matches!(item, Item::Macro(_)) && keys.is_disjoint(&self.exported);
        let methods = if is_private {
            Names::new()
        } else {
            public_functions(tokens.clone())
        };
        let is_exported =
            name_of(item).is_some_and(|name| self.exported.contains(&name.to_string()));
        self.visible.extend(
            methods
                .iter()
                .chain(keys.iter().filter(|_| is_exported))
                .cloned(),
        );
        match item {
            Item::Struct(record) if is_exported => {
                let public = record
                    .fields
                    .iter()
                    .filter(|field| matches!(field.vis, syn::Visibility::Public(_)));
                self.visible
                    .extend(public.filter_map(|field| Some(field.ident.as_ref()?.to_string())));
            }
            Item::Enum(_) if is_exported => self.visible.extend(names(tokens.clone())),
            Item::Trait(_)
                if keys
                    .iter()
                    .any(|key| ["Zero", "One", UNIT_METHODS].contains(&key.as_str())) =>
            {
                self.visible.extend(members_of(item));
            }
            _ => {}
        }
        let is_macro = matches!(item, Item::Macro(syn::ItemMacro { ident: Some(_), .. }));
        self.parts.push(Part {
            keys,
            methods,
            members: members_of(item),
            floor: self.floor,
            is_macro,
            is_private,
            tokens,
        });
        Ok(())
    }
}
