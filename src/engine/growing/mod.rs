//! One convex chain of points that arrive in any order and never leave.
//!
//! The vertices stand in order of x, in three parts, any of which can be empty:
//!
//! ```text
//!   top          bottom     first          last     bottom          top
//!    |<----- head -----|    | leaf | .. | leaf |    |----- tail ----->|
//! ```
//!
//! The head and the tail are Graham stacks of any length, so sorted input runs on a plain array.
//! The leaves are short arrays under a B-tree. A push into the middle first *spills* a long stack
//! into leaves, and a stack that runs low *refills* from the nearest one. It is Preparata's on-line
//! hull, with the search tree's leaves as arrays.
//!
//! Invariants:
//!
//! - The three parts hold just the strict corners. Each vertex's divider is that of the edge before
//!   it.
//! - No leaf is empty or full, and the tree has the edge that leads to each leaf and its count of
//!   vertices.
//! - Memory is O(h), apart from what `reserve` and `clear` keep.

mod directory;
mod push;
mod search;
mod splice;
mod stacks;
mod step;
#[cfg(test)]
mod tests;
mod tree;
mod view;

use alloc::vec::{Drain, Vec};
use core::marker::PhantomData;

use crate::collection::assert_room;
use crate::plane::Point;

use tree::{MiddleTree, Tree};
pub use view::{BlockCursor, GrowingChain, OwnPayloads, PayloadSource};

/// The blocks that are not leaves.
const HEAD: u32 = u32::MAX - 1;
const TAIL: u32 = u32::MAX;

#[inline]
fn is_leaf(block: u32) -> bool {
    block < HEAD
}

#[derive(Clone)]
pub struct Cell<T, V> {
    pub point: Point<T>,
    /// Of this vertex and the one before it, if there is one and the chain is `DIVIDED`.
    divider: T,
    pub index: u64,
    pub data: V,
}

/// Where a vertex is stored. One kept through pushes is a finger: they shift a vertex no farther
/// than the work that they do, and move it to another block only once in many.
#[derive(Clone, Copy, Debug)]
pub struct Address {
    block: u32,
    offset: u32,
}

impl Address {
    /// As good a first finger as any.
    pub const START: Self = Self {
        block: TAIL,
        offset: 0,
    };

    #[inline]
    fn new(block: u32, offset: usize) -> Self {
        Self {
            block,
            offset: offset as u32,
        }
    }
}

/// A vertex, and where it is stored.
pub struct Found<'a, T, V> {
    pub cell: &'a Cell<T, V>,
    pub address: Address,
}

impl<T, V> Clone for Found<'_, T, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, V> Copy for Found<'_, T, V> {}

/// The chain on side `S`. An envelope's is `DIVIDED`: it stores dividers, which a hull could not
/// use.
#[derive(Clone)]
pub struct Blocks<T, V, S, const DIVIDED: bool> {
    /// By falling x.
    head: Vec<Cell<T, V>>,
    tree: MiddleTree<T, V>,
    tail: Vec<Cell<T, V>>,
    /// A stack does not shrink below this capacity, which `reserve` or `clear` has promised.
    reserved: usize,
    /// Empty leaves that `clear` has kept.
    spare: Vec<Vec<Cell<T, V>>>,
    side: PhantomData<S>,
}

impl<T, V, S, const DIVIDED: bool> Blocks<T, V, S, DIVIDED> {
    pub const fn new() -> Self {
        Self {
            head: Vec::new(),
            tree: None,
            tail: Vec::new(),
            reserved: 0,
            spare: Vec::new(),
            side: PhantomData,
        }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.head.len() + self.tree_len() + self.tail.len()
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.tail.is_empty() && self.head.is_empty() && self.tree.is_none()
    }

    /// Empties the chain, and keeps its arrays. The cells go as the caller drops what this yields.
    pub fn drain_cells(&mut self) -> impl Iterator<Item = Drain<'_, Cell<T, V>>> {
        self.reserved = self.head.capacity().max(self.tail.capacity());
        let first = self.spare.len();
        if let Some(tree) = self.tree.take() {
            self.spare.extend(tree.into_leaves());
        }
        [&mut self.head, &mut self.tail]
            .into_iter()
            .chain(&mut self.spare[first..])
            .map(|cells| cells.drain(..))
    }

    /// Makes room at the end that has been growing.
    #[track_caller]
    pub fn reserve(&mut self, additional: usize) {
        assert_room(self.len(), additional);
        let stack = if self.head.len() > self.tail.len() {
            &mut self.head
        } else {
            &mut self.tail
        };
        stack.reserve(additional);
        self.reserved = self.reserved.max(stack.capacity());
    }

    pub fn shrink_to_fit(&mut self) {
        self.reserved = 0;
        self.spare = Vec::new();
        self.head.shrink_to_fit();
        self.tail.shrink_to_fit();
    }

    /// By rising x.
    pub fn into_cells(self) -> impl Iterator<Item = Cell<T, V>> {
        let middle = self.tree.map_or(Vec::new(), |tree| tree.into_leaves());
        self.head
            .into_iter()
            .rev()
            .chain(middle.into_iter().flatten())
            .chain(self.tail)
    }

    #[inline]
    pub fn cell(&self, address: Address) -> &Cell<T, V> {
        &self.block(address.block)[address.offset as usize]
    }

    #[inline]
    pub fn found(&self, address: Address) -> Found<'_, T, V> {
        Found {
            cell: self.cell(address),
            address,
        }
    }

    #[inline]
    pub fn cell_mut(&mut self, address: Address) -> &mut Cell<T, V> {
        &mut self.block_mut(address.block)[address.offset as usize]
    }

    #[inline]
    fn tree_len(&self) -> usize {
        self.tree.as_ref().map_or(0, |tree| tree.len)
    }

    /// The tree that holds a leaf.
    #[inline]
    fn leaf_tree(&self) -> &Tree<T, V> {
        self.tree.as_ref().expect("a leaf is in a tree")
    }

    /// Empty for a leaf that is gone.
    #[inline]
    fn block(&self, block: u32) -> &[Cell<T, V>] {
        match (block, &self.tree) {
            (TAIL, _) => &self.tail,
            (HEAD, _) => &self.head,
            (leaf, Some(tree)) => tree
                .leaves
                .get(leaf as usize)
                .map_or(&[], |leaf| &leaf.cells),
            (_, None) => &[],
        }
    }

    #[inline]
    fn block_mut(&mut self, block: u32) -> &mut Vec<Cell<T, V>> {
        match block {
            HEAD => &mut self.head,
            TAIL => &mut self.tail,
            leaf => {
                &mut self.tree.as_mut().expect("a leaf is in a tree").leaves[leaf as usize].cells
            }
        }
    }
}
