//! The names that a solution declares, and what a path leads to. It knows modules and types, not
//! values.

use std::collections::BTreeMap;

use super::CRATE;
use super::tokens::Names;

/// Roots of paths that are no other crate.
const BUILT_IN: &str = "clippy rustfmt diagnostic bool char str f32 f64 i8 i16 i32 i64 i128 isize \
                        u8 u16 u32 u64 u128 usize";

/// What `use std::*` brings in.
const STANDARD_MODULES: &str = "\
     alloc any arch array ascii backtrace borrow boxed cell clone cmp collections convert default \
     env error ffi fmt fs future hash hint io iter marker mem net num ops option os panic path \
     pin prelude primitive process ptr rc result slice string sync task thread time vec";

pub type ScopeId = usize;

pub const FILE: ScopeId = 0;

/// A path as it is written, in a scope.
#[derive(Clone)]
pub struct ScopedPath {
    pub scope: ScopeId,
    /// It starts with `::`.
    pub is_rooted: bool,
    pub segments: Vec<String>,
}

#[derive(Clone, PartialEq)]
pub enum Target {
    Library,
    /// A name that is asked of the library, or something inside it.
    Export(String),
    Standard,
    /// Another crate, or something inside it.
    Crate(String),
    /// A module or an enum of the solution.
    Scope(ScopeId),
    Other,
}

pub enum Binding {
    Known(Target),
    Import(ScopedPath),
}

#[derive(Default)]
struct Scope {
    parent: ScopeId,
    /// A block sees the names around it, and a module does not.
    is_block: bool,
    names: BTreeMap<String, Binding>,
    globs: Vec<ScopedPath>,
}

pub struct Scopes {
    scopes: Vec<Scope>,
    /// What a glob of the library brings in.
    pub exports: Names,
}

/// The lookups in progress. An import cannot lead through itself.
type Trail = Vec<(ScopeId, String)>;

impl Scopes {
    pub fn new() -> Self {
        Self {
            scopes: vec![Scope::default()],
            exports: Names::new(),
        }
    }

    pub fn open(&mut self, parent: ScopeId, is_block: bool) -> ScopeId {
        self.scopes.push(Scope {
            parent,
            is_block,
            ..Scope::default()
        });
        self.scopes.len() - 1
    }

    pub fn declare(&mut self, scope: ScopeId, name: String, binding: Binding) {
        // An import can be of a function or a macro, which hides no module of that name.
        if matches!(binding, Binding::Known(_)) || !self.scopes[scope].names.contains_key(&name) {
            self.scopes[scope].names.insert(name, binding);
        }
    }

    pub fn add_glob(&mut self, path: ScopedPath) {
        self.scopes[path.scope].globs.push(path);
    }

    pub fn module_of(&self, mut scope: ScopeId) -> ScopeId {
        while self.scopes[scope].is_block {
            scope = self.scopes[scope].parent;
        }
        scope
    }

    /// Whether a glob of something unknown could supply any name here.
    pub fn has_opaque_glob(&self, scope: ScopeId) -> bool {
        let Scope {
            globs,
            is_block,
            parent,
            ..
        } = &self.scopes[scope];
        globs
            .iter()
            .any(|glob| matches!(self.resolve(glob), Target::Crate(_) | Target::Other))
            || (*is_block && self.has_opaque_glob(*parent))
    }

    pub fn resolve(&self, path: &ScopedPath) -> Target {
        self.follow(path, &mut Trail::new())
    }

    fn follow(&self, path: &ScopedPath, trail: &mut Trail) -> Target {
        let Some((first, rest)) = path.segments.split_first() else {
            return Target::Other;
        };
        let (module, is_listed) = (self.module_of(path.scope), |list: &str| {
            list.split(' ').any(|word| word == first)
        });
        let local = match first.as_str() {
            "crate" => Some(Target::Scope(FILE)),
            "self" | "super" => self.member(Target::Scope(module), first, trail).into(),
            _ if path.is_rooted => None,
            name => self.look_up(path.scope, name, trail),
        };
        let root = local.unwrap_or_else(|| match first.as_str() {
            CRATE => Target::Library,
            "std" | "core" | "alloc" => Target::Standard,
            name if name.starts_with(char::is_lowercase) && !is_listed(BUILT_IN) => {
                Target::Crate(name.into())
            }
            _ => Target::Other,
        });
        rest.iter()
            .fold(root, |target, name| self.member(target, name, trail))
    }

    fn member(&self, target: Target, name: &str, trail: &mut Trail) -> Target {
        match (target, name) {
            (target, "self") => target,
            (Target::Scope(scope), "super") => {
                Target::Scope(self.module_of(self.scopes[scope].parent))
            }
            (Target::Scope(scope), _) => self.look_up(scope, name, trail).unwrap_or(Target::Other),
            (Target::Library, _) => Target::Export(name.into()),
            (Target::Standard, _) => Target::Other,
            (target, _) => target,
        }
    }

    fn look_up(&self, scope: ScopeId, name: &str, trail: &mut Trail) -> Option<Target> {
        let (
            Scope {
                parent,
                is_block,
                names,
                globs,
            },
            step,
        ) = (&self.scopes[scope], (scope, name.to_string()));
        let mut found = None;
        if !trail.contains(&step) {
            trail.push(step);
            found = match names.get(name) {
                Some(Binding::Known(target)) => Some(target.clone()),
                Some(Binding::Import(path)) => Some(self.follow(path, trail)),
                None => {
                    let targets: Vec<Target> = globs
                        .iter()
                        .map(|glob| self.glob_target(glob, trail))
                        .collect();
                    let is_standard = STANDARD_MODULES.split(' ').any(|module| module == name);
                    let own = targets.iter().find_map(|target| match target {
                        Target::Standard => is_standard.then_some(Target::Other),
                        Target::Scope(other) => self.look_up(*other, name, trail),
                        _ => None,
                    });
                    let is_export =
                        targets.contains(&Target::Library) && self.exports.contains(name);
                    own.or_else(|| is_export.then(|| Target::Export(name.into())))
                }
            };
            trail.pop();
        }
        found.or_else(|| is_block.then(|| self.look_up(*parent, name, trail))?)
    }

    /// A glob's own path is not looked up through the globs beside it, which would take factorial
    /// time.
    fn glob_target(&self, glob: &ScopedPath, trail: &mut Trail) -> Target {
        let (first, len) = (
            glob.segments.first().cloned().unwrap_or_default(),
            trail.len(),
        );
        if !self.scopes[glob.scope].names.contains_key(&first) {
            trail.push((glob.scope, first));
        }
        let target = self.follow(glob, trail);
        trail.truncate(len);
        target
    }
}
