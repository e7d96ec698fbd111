//! Adds a vertex between the two ends of the chain.

use core::mem::replace;
use core::ops::Range;

use super::tree::{compact_leaves, detach_leaf};
use super::{Address, Blocks, Cell, HEAD, is_leaf};
use crate::engine::sizes::block_len;
use crate::plane::{Decreasing, Increasing, Point, Side, is_corner};
use crate::scalar::Scalar;

impl<T: Scalar, V, S: Side, const DIVIDED: bool> Blocks<T, V, S, DIVIDED> {
    /// The last vertex that is strictly left of a point, given its `vertex_below`.
    pub(super) fn left_of(&self, below: Address, point: &Point<T>) -> Option<Address> {
        if self.cell(below).point.x < point.x {
            Some(below)
        } else {
            self.previous(below)
        }
    }

    /// Walks outward on each side, past the vertices that the new one covers, and splices it in
    /// between the two that stay.
    pub(super) fn push_between(
        &mut self,
        cell: Cell<T, V>,
        mut below: Address,
        covered: impl FnMut(Cell<T, V>),
    ) {
        let point = &cell.point;
        // An insert into a long stack would move all of it.
        if self.head.len().max(self.tail.len()) >= block_len() {
            self.spill::<Increasing>();
            self.spill::<Decreasing>();
            below = self.vertex_below(&point.x).address;
        }
        let at = |address| &self.cell(address).point;
        let mut left = self.left_of(below, point).expect("it is not the first");
        while let Some(outer) = self.previous(left) {
            if is_corner::<S, Increasing, T>(at(outer), at(left), point) {
                break;
            }
            left = outer;
        }
        let mut right = self.next(below).expect("it is not the last");
        while let Some(outer) = self.next(right) {
            if is_corner::<S, Increasing, T>(point, at(right), at(outer)) {
                break;
            }
            right = outer;
        }
        self.splice(left, cell, right, covered);
    }

    /// Puts `cell` in place of all that is between two vertices.
    ///
    /// ```text
    ///   | .. left x x |  | x x x |  | x right .. |    becomes    | .. left cell |  | right .. |
    /// ```
    fn splice(
        &mut self,
        left: Address,
        mut cell: Cell<T, V>,
        right: Address,
        mut covered: impl FnMut(Cell<T, V>),
    ) {
        debug_assert!(self.head.len() < block_len() && self.tail.len() < block_len());
        Self::divide::<Increasing>(self.cell_mut(left), &mut cell);
        Self::divide::<Decreasing>(self.cell_mut(right), &mut cell);
        let gone = self.offsets_between(left, right);
        let new = Address::new(left.block, gone.start);
        self.replace_cells(left.block, gone, Some(cell), &mut covered);
        if left.block != right.block {
            self.remove_up_to(new, right, covered);
        }
        if is_leaf(left.block) {
            if let Some(tree) = &mut self.tree {
                tree.split_if_full(left.block, &mut self.spare);
            }
        }
        compact_leaves(&mut self.tree);
    }

    /// The offsets in the block of `left` that lie between it and `right`.
    fn offsets_between(&self, left: Address, right: Address) -> Range<usize> {
        let from = left.offset as usize;
        let to = right.offset as usize;
        match (left.block, left.block == right.block) {
            // The head runs backward.
            (HEAD, true) => to + 1..from,
            (HEAD, false) => 0..from,
            (_, true) => from + 1..to,
            (block, false) => from + 1..self.block(block).len(),
        }
    }

    /// Removes all that is between the last vertex of one block and a vertex of a later block.
    fn remove_up_to(&mut self, last: Address, right: Address, mut covered: impl FnMut(Cell<T, V>)) {
        while let Some(next) = self.next(last) {
            if next.block == right.block {
                break;
            }
            for cell in detach_leaf(&mut self.tree, next.block) {
                covered(cell);
            }
        }
        self.replace_cells(right.block, 0..right.offset as usize, None, covered);
        if is_leaf(right.block) {
            if let Some(tree) = &mut self.tree {
                tree.update_separator(right.block);
            }
        }
    }

    fn replace_cells(
        &mut self,
        block: u32,
        mut gone: Range<usize>,
        new: Option<Cell<T, V>>,
        mut covered: impl FnMut(Cell<T, V>),
    ) {
        let change = i32::from(new.is_some()) - gone.len() as i32;
        let cells = self.block_mut(block);
        if let Some(cell) = new {
            if gone.is_empty() {
                cells.insert(gone.start, cell);
            } else {
                // It takes the first one's place, so that the cells after them move only once.
                covered(replace(&mut cells[gone.start], cell));
                gone.start += 1;
            }
        }
        if !gone.is_empty() {
            for cell in cells.drain(gone) {
                covered(cell);
            }
        }
        if is_leaf(block) {
            if let Some(tree) = &mut self.tree {
                tree.recount(block, change);
            }
        }
    }
}
