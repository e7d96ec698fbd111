//! The leaves: short arrays of vertices in a list, kept in step with their directory.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::mem::take;

use super::Cell;
use super::directory::{Beside, Directory, Separator};
use crate::engine::sizes::block_len;
use crate::plane::{Increasing, Order};

/// The tree is redrawn when its leaves, gone ones included, have this many cells for each vertex.
const MOST_CELLS_PER_VERTEX: usize = 4;

#[derive(Clone)]
pub struct Leaf<T, V> {
    /// By rising x. Fewer than `block_len()`, and none only once the leaf is gone.
    pub cells: Vec<Cell<T, V>>,
    pub previous: Option<u32>,
    pub next: Option<u32>,
}

#[derive(Clone)]
pub struct Tree<T, V> {
    pub leaves: Vec<Leaf<T, V>>,
    pub directory: Directory<T>,
    pub first: u32,
    pub last: u32,
    /// The number of vertices.
    pub len: usize,
}

/// A tree, or none where it would be empty. It is boxed because users keep many small chains.
pub type MiddleTree<T, V> = Option<Box<Tree<T, V>>>;

/// Adds `cells`, which run in order `E`, at the end of the tree that `E` leads to.
pub fn append_cells<E: Order, T: Clone, V>(
    middle: &mut MiddleTree<T, V>,
    spare: &mut Vec<Vec<Cell<T, V>>>,
    mut cells: impl Iterator<Item = Cell<T, V>>,
) {
    while let Some(first) = cells.next() {
        // A quarter of each leaf is left for pushes.
        let fill = block_len() * 3 / 4;
        let mut leaf = empty_leaf(spare);
        leaf.push(first);
        leaf.extend(cells.by_ref().take(fill - 1));
        if E::REVERSED {
            leaf.reverse();
        }
        match middle {
            Some(tree) if E::REVERSED => tree.attach(Beside::Before(tree.first), leaf),
            Some(tree) => tree.attach(Beside::After(tree.last), leaf),
            None => *middle = Some(Box::new(Tree::new(leaf))),
        }
    }
}

fn empty_leaf<C>(spare: &mut Vec<Vec<C>>) -> Vec<C> {
    spare
        .pop()
        .unwrap_or_else(|| Vec::with_capacity(block_len()))
}

/// Takes a leaf out, and returns its cells.
pub fn detach_leaf<T: Clone, V>(middle: &mut MiddleTree<T, V>, leaf: u32) -> Vec<Cell<T, V>> {
    let tree = middle.as_mut().expect("a leaf is in a tree");
    let cells = take(&mut tree.leaves[leaf as usize].cells);
    let Leaf { previous, next, .. } = tree.leaves[leaf as usize];
    if cells.len() == tree.len {
        *middle = None;
    } else {
        tree.recount(leaf, -(cells.len() as i32));
        tree.directory.remove_leaf(leaf);
        tree.join(previous, next);
    }
    cells
}

/// Merges the leaves if too much of them is spare. That takes as many pushes as it moves vertices.
#[inline]
pub fn compact_leaves<T: Clone, V>(middle: &mut MiddleTree<T, V>) {
    let is_sparse =
        |tree: &Tree<T, V>| tree.leaves.len() - 1 > MOST_CELLS_PER_VERTEX * tree.len / block_len();
    match middle.take() {
        Some(tree) if is_sparse(&tree) => {
            let cells = tree.into_leaves().into_iter().flatten();
            append_cells::<Increasing, T, V>(middle, &mut Vec::new(), cells);
        }
        unchanged => *middle = unchanged,
    }
}

impl<T, V> Tree<T, V> {
    /// In order.
    pub fn into_leaves(mut self) -> Vec<Vec<Cell<T, V>>> {
        let mut leaves = Vec::new();
        let mut next = Some(self.first);
        while let Some(number) = next {
            let leaf = &mut self.leaves[number as usize];
            leaves.push(take(&mut leaf.cells));
            next = leaf.next;
        }
        leaves
    }
}

impl<T: Clone, V> Tree<T, V> {
    fn new(cells: Vec<Cell<T, V>>) -> Self {
        let len = cells.len();
        let directory = Directory::new(placeholder_separator(&cells[0]));
        let leaves = alloc::vec![Leaf {
            cells,
            previous: None,
            next: None
        }];
        let mut tree = Self {
            leaves,
            directory,
            first: 0,
            last: 0,
            len: 0,
        };
        tree.recount(0, len as i32);
        tree
    }

    /// The leaf has gained so many cells, or lost them.
    #[inline]
    pub fn recount(&mut self, leaf: u32, change: i32) {
        self.len = self.len.wrapping_add_signed(change as isize);
        self.directory.recount(leaf, change);
    }

    /// Copies the edge that leads to a leaf into the directory.
    pub fn update_separator(&mut self, leaf: u32) {
        let held = &self.leaves[leaf as usize];
        let Some(previous) = held.previous else {
            return;
        };
        if let Some(last) = self.leaves[previous as usize].cells.last() {
            let separator = separator_between(last, &held.cells[0]);
            self.directory.set_separator(leaf, separator);
        }
    }

    #[inline]
    pub fn split_if_full(&mut self, leaf: u32, spare: &mut Vec<Vec<Cell<T, V>>>) {
        let cells = &mut self.leaves[leaf as usize].cells;
        if cells.len() == block_len() {
            let mut moved = empty_leaf(spare);
            moved.extend(cells.drain(block_len() / 2..));
            self.recount(leaf, -(moved.len() as i32));
            self.attach(Beside::After(leaf), moved);
        }
    }

    fn attach(&mut self, beside: Beside, cells: Vec<Cell<T, V>>) {
        let (previous, next) = match beside {
            Beside::Before(next) => (self.leaves[next as usize].previous, Some(next)),
            Beside::After(previous) => (Some(previous), self.leaves[previous as usize].next),
        };
        let leaf = self.leaves.len() as u32;
        self.directory
            .add_leaf(beside, placeholder_separator(&cells[0]));
        self.recount(leaf, cells.len() as i32);
        self.leaves.push(Leaf {
            cells,
            previous,
            next,
        });
        self.join(previous, Some(leaf));
        self.join(Some(leaf), next);
    }

    /// Makes two leaves neighbours. With only one, that is now the first or the last.
    fn join(&mut self, left: Option<u32>, right: Option<u32>) {
        if let Some(left) = left {
            self.leaves[left as usize].next = right;
            if right.is_none() {
                self.last = left;
            }
        }
        if let Some(right) = right {
            self.leaves[right as usize].previous = left;
            if left.is_none() {
                self.first = right;
            }
            self.update_separator(right);
        }
    }
}

fn separator_between<T: Clone, V>(from: &Cell<T, V>, to: &Cell<T, V>) -> Separator<T> {
    Separator {
        from: from.point.clone(),
        to: to.point.clone(),
        divider: to.divider.clone(),
    }
}

/// For a leaf whose neighbour is not known yet, or that has none.
fn placeholder_separator<T: Clone, V>(first: &Cell<T, V>) -> Separator<T> {
    separator_between(first, first)
}
