//! The library as a flat list of items, from which a bundle keeps those that it reaches by name.
//!
//! All items land in one module, so no two in src/ may share a name, and paths into the crate may
//! stand only in `use` items.

use std::path::Path;

use quote::ToTokens;
use syn::{ImplItem, Item};

use crate::common::Outcome;
use crate::shorten::shorten;
use crate::solution::Needs;
use crate::tokens::{Names, compact, is_test_only, name_of, names, paths};

/// The modules that need other crates.
const LEFT_OUT: [&str; 2] = ["big", "ordered"];

/// The most that a bundle should add for the envelope alone, and with any of `LARGER`. Judges
/// stop near 64 KB.
const BUDGETS: [usize; 2] = [30_000, 50_000];
const LARGER: [&str; 3] = ["KineticHeap", "KineticTournament", "SlidingHull"];

/// What the rest needs of `num-traits`.
const NUM_TRAITS: &str = "\
pub trait Zero:Sized+std::ops::Add<Output=Self>{fn zero()->Self;fn is_zero(&self)->bool;}
pub trait One:Sized+std::ops::Mul<Output=Self>{fn one()->Self;}
macro_rules!units{($($t:ty)*)=>{$(impl Zero for $t{fn zero()->Self{0 as $t}fn is_zero(&self)->bool{*self==0 as $t}}\
impl One for $t{fn one()->Self{1 as $t}})*}}
units!(i8 i16 i32 i64 i128 isize f32 f64);
";

/// An item, or one member of an inherent `impl`.
struct Part {
    /// It is needed once all of these are. Those that the library does not define do not count.
    keys: Names,
    mentions: Names,
    /// The head of the `impl` that it is a member of.
    block: Option<String>,
    text: String,
}

#[derive(Default)]
pub struct Library {
    parts: Vec<Part>,
    /// Every item and member.
    defined: Names,
    pub methods: Names,
    pub exported: Names,
    /// Paths below `std`.
    imports: Names,
}

impl Library {
    pub fn read(src: &Path) -> Outcome<Self> {
        let mut library = Self::default();
        library.read_module(&src.join("lib.rs"), true)?;
        library.exported.retain(|name| library.defined.contains(name));
        // A macro must stand before its uses, and members with one head can share it.
        library.parts.sort_by_key(|part| (!part.text.starts_with("macro_rules"), part.block.clone()));
        Ok(library)
    }

    fn read_module(&mut self, path: &Path, is_root: bool) -> Outcome<()> {
        let source = std::fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()))?;
        for item in syn::parse_file(&source)?.items {
            match item {
                Item::Mod(module)
                    if is_test_only(&module.attrs) || LEFT_OUT.iter().any(|name| module.ident == name) => {}
                Item::Mod(module) => {
                    let folder = path.with_file_name(module.ident.to_string());
                    self.read_module(
                        &if folder.is_dir() { folder.join("mod.rs") } else { folder.with_extension("rs") },
                        false,
                    )?;
                }
                Item::Use(item) if is_root => {
                    self.exported.extend(paths(&item.tree).into_iter().filter_map(|mut path| path.pop()))
                }
                Item::Use(item) => {
                    let standard =
                        paths(&item.tree).into_iter().filter(|path| path[0] == "core" || path[0] == "alloc");
                    self.imports.extend(standard.map(|path| path[1..].join("::").replace("::self", "")));
                }
                Item::ExternCrate(_) => {}
                Item::Impl(block) => self.add_impl(block)?,
                item => self.add_item(&item)?,
            }
        }
        Ok(())
    }

    fn add_item(&mut self, item: &Item) -> Outcome<()> {
        if let Item::Macro(syn::ItemMacro { ident: None, mac, .. }) = item {
            // A call implements traits for the type that it names first.
            return self.add_part(names(mac.tokens.clone().into_iter().take(1).collect()), None, item);
        }
        let name = name_of(item).ok_or_else(|| {
            format!("the bundler does not know this kind of item: {}", item.to_token_stream())
        })?;
        self.defined.insert(name.to_string());
        self.add_part([name.to_string()].into(), None, item)
    }

    fn add_impl(&mut self, mut block: syn::ItemImpl) -> Outcome<()> {
        let owner = names(block.self_ty.to_token_stream().into_iter().take(1).collect());
        if block.trait_.is_some() {
            return self.add_part(owner, None, &block);
        }
        let members = std::mem::take(&mut block.items);
        let head = compact(block.to_token_stream()).trim_end_matches('}').to_string();
        for member in &members {
            let name = match member {
                ImplItem::Fn(method) if is_test_only(&method.attrs) => continue,
                ImplItem::Fn(syn::ImplItemFn { sig: syn::Signature { ident, .. }, .. })
                | ImplItem::Const(syn::ImplItemConst { ident, .. }) => ident.to_string(),
                _ => {
                    return Err(format!(
                        "the bundler does not know this kind of member: {}",
                        member.to_token_stream()
                    )
                    .into());
                }
            };
            self.defined.insert(name.clone());
            if matches!(member, ImplItem::Fn(method) if matches!(method.vis, syn::Visibility::Public(_))) {
                self.methods.insert(name.clone());
            }
            self.add_part(owner.iter().cloned().chain([name]).collect(), Some(head.clone()), member)?;
        }
        Ok(())
    }

    fn add_part(&mut self, keys: Names, block: Option<String>, code: &impl ToTokens) -> Outcome<()> {
        let text = compact(code.to_token_stream());
        let whole = block.as_ref().map_or(text.clone(), |head| format!("{head}{text}}}"));
        self.parts.push(Part { keys, mentions: names(whole.parse()?), block, text });
        Ok(())
    }

    /// The names that `roots` lead to, and the parts that define them.
    fn reach(&self, roots: &Names) -> (Names, Vec<&Part>) {
        let mut reached = roots.clone();
        loop {
            let is_needed = |part: &&Part| {
                part.keys.iter().all(|key| reached.contains(key) || !self.defined.contains(key))
            };
            let (parts, before): (Vec<&Part>, _) =
                (self.parts.iter().filter(is_needed).collect(), reached.len());
            reached.extend(parts.iter().flat_map(|part| part.mentions.iter().cloned()));
            if reached.len() == before {
                return (reached, parts);
            }
        }
    }

    /// The source text that stands in for the crate.
    pub fn module(&self, needs: &Needs) -> Outcome<String> {
        let (reached, parts) = self.reach(&needs.names);
        let list = |all: &Names| {
            let used =
                all.iter().filter(|path| path.rsplit("::").next().is_some_and(|name| reached.contains(name)));
            used.cloned().collect::<Vec<_>>().join(",")
        };
        let mut code = format!("use std::{{{}}};\n{NUM_TRAITS}", list(&self.imports));
        for run in parts.chunk_by(|a, b| a.block.is_some() && a.block == b.block) {
            let text = run.iter().map(|part| part.text.as_str()).collect::<Vec<_>>().join("\n");
            code += &run[0]
                .block
                .as_ref()
                .map_or_else(|| format!("{text}\n"), |head| format!("{head}{text}}}\n"));
        }
        // Only a crate's name is in scope in every module, so there the solution's own crate takes the name.
        let (name, alias) = match needs.in_inner_module {
            true => (
                "line_envelope_items",
                "extern crate self as line_envelope;\n#[allow(unused)]use line_envelope_items::*;\n",
            ),
            false => ("line_envelope", ""),
        };
        let wrap = |code: &str| {
            let (version, licence, exports) =
                (env!("CARGO_PKG_VERSION"), env!("CARGO_PKG_LICENSE"), list(&self.exported));
            format!(
                "// Generated from line-envelope {version} ({licence}).\n{alias}#[allow(unused)]#[rustfmt::skip]\n\
                 mod {name}{{pub use self::items::{{{exports}}};\nmod items{{{code}}}}}\n"
            )
        };
        let budget = BUDGETS[usize::from(LARGER.iter().any(|name| reached.contains(*name)))];
        Ok(if wrap(&code).len() < budget { wrap(&code) } else { wrap(&shorten(&code, &self.exported)?) })
    }
}
