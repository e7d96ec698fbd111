//! Searches along the blocks.
//!
//! A search is as `Chain` describes it, but `passes` also gets the edge's divider.

use core::hint::black_box;

use super::tree::Tree;
use super::{Address, Blocks, Cell, Found, HEAD, TAIL, is_leaf};
use crate::bisect::{LONGEST_CACHED_RUN, last_reached, narrowed, prefetch};
use crate::plane::{Decreasing, Increasing, Order, Point};

/// How many vertices a finger walks within its block before it takes the general way.
const NEARBY_STEPS: usize = 4;

/// Whether the wanted vertex is at `upper` or above it, in an array whose x runs in order `O`.
#[inline]
fn is_at_or_above<O: Order, T, V>(
    lower: &Cell<T, V>,
    upper: &Cell<T, V>,
    passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool,
) -> bool {
    if O::REVERSED {
        !passes(&upper.point, &lower.point, &lower.divider)
    } else {
        passes(&lower.point, &upper.point, &upper.divider)
    }
}

/// Searches the cells of one block.
#[inline(always)]
fn bisect<O: Order, T: PartialEq, V>(
    cells: &[Cell<T, V>],
    block: u32,
    passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool + Copy,
) -> Found<'_, T, V> {
    let is_reached = move |lower: &Cell<T, V>, upper: &Cell<T, V>| {
        is_at_or_above::<O, T, V>(lower, upper, passes)
    };
    let mut start = 0;
    let mut part = cells;
    if cells.len() as u64 > LONGEST_CACHED_RUN {
        let at = move |offset: u64| &cells[offset as usize];
        let (first, len) = narrowed(
            0..cells.len() as u64,
            move |offset| prefetch(&at(offset).divider, &at(offset).point.x),
            move |offset| is_reached(at(offset - 1), at(offset)),
        );
        start = first as usize;
        part = &cells[start..][..len as usize];
    }
    let (cell, offset) = last_reached(part, is_reached);
    Found {
        cell,
        address: Address::new(block, start + offset),
    }
}

/// The cells and the number of the leaf that holds the vertex.
#[inline(always)]
fn find_leaf<T: Clone, V>(
    tree: &Tree<T, V>,
    passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool,
) -> (&[Cell<T, V>], u32) {
    let leaf = tree
        .directory
        .search(|edge| passes(&edge.from, &edge.to, &edge.divider));
    let cells = &tree.leaves[leaf as usize].cells;
    if tree.len as u64 > LONGEST_CACHED_RUN {
        // The leaf is seldom cached. Reading across it first overlaps the waits.
        for cell in cells.iter().step_by(2) {
            black_box(cell.index);
        }
    }
    (cells, leaf)
}

impl<T: Clone + PartialEq, V, S, const DIVIDED: bool> Blocks<T, V, S, DIVIDED> {
    /// O(log h).
    #[inline(always)]
    pub fn search(
        &self,
        passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool + Copy,
    ) -> Found<'_, T, V> {
        debug_assert!(!self.is_empty());
        // It reaches a part if that is the first, or if it passes the edge that leads there.
        let enters =
            |from: Address, to: &Cell<T, V>| passes(&self.cell(from).point, &to.point, &to.divider);
        let has_no_head = self.head.is_empty();
        let is_in_tail = match self.tail.first() {
            _ if has_no_head && self.tree.is_none() => true,
            Some(bottom) => enters(self.before_tail(), bottom),
            None => false,
        };
        let (cells, block) = match &self.tree {
            _ if is_in_tail => (&self.tail[..], TAIL),
            Some(tree)
                if has_no_head || enters(Address::new(HEAD, 0), self.cell(self.after_head())) =>
            {
                find_leaf(tree, passes)
            }
            _ => return bisect::<Decreasing, T, V>(&self.head, HEAD, passes),
        };
        bisect::<Increasing, T, V>(cells, block, passes)
    }

    /// Searches outward from any `finger`. O(min(d, log h)) for a distance of d.
    #[inline(always)]
    pub fn search_from(
        &self,
        finger: Address,
        passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool + Copy,
    ) -> Found<'_, T, V> {
        let nearby = match finger.block {
            TAIL => self.search_nearby::<Increasing>(&self.tail, finger, passes),
            HEAD => self.search_nearby::<Decreasing>(&self.head, finger, passes),
            leaf => self.search_nearby::<Increasing>(self.block(leaf), finger, passes),
        };
        nearby.unwrap_or_else(|| self.found(self.walk(finger, passes)))
    }

    /// The vertex, if a few steps within the finger's block are sure of it.
    #[inline(always)]
    fn search_nearby<'a, O: Order>(
        &'a self,
        cells: &'a [Cell<T, V>],
        finger: Address,
        passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool + Copy,
    ) -> Option<Found<'a, T, V>> {
        let top = cells.len().checked_sub(1)?;
        let is_reached = |to: usize| is_at_or_above::<O, T, V>(&cells[to - 1], &cells[to], passes);
        let found = |offset: usize| Found {
            cell: &cells[offset],
            address: Address::new(finger.block, offset),
        };
        // Nothing lies beyond the top of a stack, but a leaf has a block after it.
        let is_stack = !is_leaf(finger.block);
        let mut offset = top.min(finger.offset as usize);
        if offset < top && is_reached(offset + 1) {
            for _ in 0..NEARBY_STEPS {
                offset += 1;
                if offset >= top {
                    return is_stack.then(|| found(top));
                }
                if !is_reached(offset + 1) {
                    return Some(found(offset));
                }
            }
        } else if offset < top || is_stack {
            for _ in 0..NEARBY_STEPS {
                if offset == 0 {
                    let is_only_block = cells.len() == self.len();
                    return is_only_block.then(|| found(0));
                }
                if is_reached(offset) {
                    return Some(found(offset));
                }
                offset -= 1;
            }
        }
        None
    }

    /// Walks for as long as a search would take, and then searches.
    #[inline(never)]
    fn walk(
        &self,
        finger: Address,
        passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool + Copy,
    ) -> Address {
        if let Some(top) = self.block(finger.block).len().checked_sub(1) {
            let mut address = Address::new(finger.block, top.min(finger.offset as usize));
            for _ in 0..=self.len().ilog2() {
                match self.step_toward(address, passes) {
                    Some(nearer) => address = nearer,
                    None => return address,
                }
            }
        }
        self.search(passes).address
    }

    /// The neighbour that is nearer to the wanted vertex, unless this is it.
    #[inline]
    fn step_toward(
        &self,
        address: Address,
        passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool + Copy,
    ) -> Option<Address> {
        let crosses =
            |from, to| is_at_or_above::<Increasing, T, V>(self.cell(from), self.cell(to), passes);
        if let Some(next) = self.next(address) {
            if crosses(address, next) {
                return Some(next);
            }
        }
        let previous = self.previous(address)?;
        (!crosses(previous, address)).then_some(previous)
    }
}
