//! The leaves: short arrays of vertices in a list, kept in step with their directory.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::mem::take;

use super::directory::{Beside, Directory, Separator};
use super::{BLOCK, Cell};
use crate::plane::{Increasing, Order};

/// How full a leaf is made, to leave room for pushes.
const FILL: usize = BLOCK * 3 / 4;

/// The tree is redrawn when its leaves, gone ones included, have this many cells for each vertex.
const MOST_CELLS_PER_VERTEX: usize = 4;

#[derive(Clone)]
pub struct Leaf<T, V> {
    /// By rising x. Fewer than `BLOCK`, and none only once the leaf is gone.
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
        let mut leaf = spare.pop().unwrap_or_else(|| Vec::with_capacity(BLOCK));
        leaf.push(first);
        leaf.extend(cells.by_ref().take(FILL - 1));
        if E::REVERSED {
            leaf.reverse();
        }
        match middle {
            Some(tree) => tree.attach(
                if E::REVERSED {
                    Beside::Before(tree.first)
                } else {
                    Beside::After(tree.last)
                },
                leaf,
            ),
            None => *middle = Some(Box::new(Tree::new(leaf))),
        }
    }
}

/// Takes a leaf out, and returns its cells.
pub fn detach_leaf<T: Clone, V>(middle: &mut MiddleTree<T, V>, leaf: u32) -> Vec<Cell<T, V>> {
    let tree = middle.as_mut().expect("a leaf is in a tree");
    let Leaf {
        cells,
        previous,
        next,
    } = &mut tree.leaves[leaf as usize];
    let (cells, previous, next) = (take(cells), *previous, *next);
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
    if middle
        .as_ref()
        .is_some_and(|tree| tree.leaves.len() - 1 > MOST_CELLS_PER_VERTEX * tree.len / BLOCK)
    {
        let leaves = middle.take().map_or(Vec::new(), |tree| tree.into_leaves());
        append_cells::<Increasing, T, V>(middle, &mut Vec::new(), leaves.into_iter().flatten());
    }
}

impl<T, V> Tree<T, V> {
    /// In order.
    pub fn into_leaves(mut self) -> Vec<Vec<Cell<T, V>>> {
        let (mut leaves, mut next) = (Vec::new(), Some(self.first));
        while let Some(leaf) = next.map(|leaf| &mut self.leaves[leaf as usize]) {
            leaves.push(take(&mut leaf.cells));
            next = leaf.next;
        }
        leaves
    }
}

impl<T: Clone, V> Tree<T, V> {
    fn new(cells: Vec<Cell<T, V>>) -> Self {
        let (len, directory) = (
            cells.len(),
            Directory::new(separator_between(&cells[0], &cells[0])),
        );
        let leaves = [Leaf {
            cells,
            previous: None,
            next: None,
        }]
        .into();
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
        let Leaf {
            cells, previous, ..
        } = &self.leaves[leaf as usize];
        if let Some(last) =
            previous.and_then(|previous| self.leaves[previous as usize].cells.last())
        {
            self.directory
                .set_separator(leaf, separator_between(last, &cells[0]));
        }
    }

    #[inline]
    pub fn split_if_full(&mut self, leaf: u32, spare: &mut Vec<Vec<Cell<T, V>>>) {
        let cells = &mut self.leaves[leaf as usize].cells;
        if cells.len() == BLOCK {
            let mut moved = spare.pop().unwrap_or_else(|| Vec::with_capacity(BLOCK));
            moved.extend(cells.drain(BLOCK / 2..));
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
            .add_leaf(beside, separator_between(&cells[0], &cells[0]));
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
            self.last = if right.is_none() { left } else { self.last };
        }
        if let Some(right) = right {
            self.leaves[right as usize].previous = left;
            self.first = if left.is_none() { right } else { self.first };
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
