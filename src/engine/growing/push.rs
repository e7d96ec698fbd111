//! Pushes: O(1) amortized at either end, and O(log h) amortized in between.
//!
//! An end is named by the order `E` of the pushes that arrive there.

use alloc::vec::Vec;
use core::mem::{replace, size_of, swap};
use core::ops::Range;

use super::tree::{append_cells, compact_leaves, detach_leaf};
use super::{Address, BLOCK, Blocks, Cell, HEAD};
use crate::plane::{
    Decreasing, Increasing, Order, Point, Side, divider_of, first_divider, is_corner,
    is_corner_by_dividers,
};
use crate::scalar::Scalar;

/// Of the first array. Most short chains then need no other.
const FIRST_BYTES: usize = 256;

impl<T: Scalar, V, S: Side, const DIVIDED: bool> Blocks<T, V, S, DIVIDED> {
    /// Adds a point, and hands each vertex that it covers to `covered`. If the point is no vertex
    /// itself, its payload comes back.
    #[inline(always)]
    pub fn push(
        &mut self,
        point: Point<T>,
        index: u64,
        data: V,
        covered: impl FnMut(Cell<T, V>),
    ) -> Option<V> {
        let cell = Cell {
            point,
            divider: first_divider::<S, T>(),
            index,
            data,
        };
        if self
            .tail
            .last()
            .is_some_and(|top| top.point.x < cell.point.x)
        {
            self.push_past::<Increasing>(cell, covered);
        } else if self
            .head
            .last()
            .is_some_and(|top| top.point.x > cell.point.x)
        {
            self.push_past::<Decreasing>(cell, covered);
        } else {
            return self.push_anywhere(cell, covered);
        }
        None
    }

    /// Graham's step, for a point strictly beyond an end.
    #[inline(always)]
    fn push_past<E: Order>(&mut self, mut cell: Cell<T, V>, mut covered: impl FnMut(Cell<T, V>)) {
        loop {
            let (reserved, stack) = (self.reserved, self.stack::<E>());
            if let [.., a, b] = &mut stack[..] {
                if Self::keeps::<E>(a, b, &mut cell) {
                    return stack.push(cell);
                }
                stack.pop().into_iter().for_each(&mut covered);
                shrink_if_sparse(stack, reserved);
            } else if stack.len() == self.len() {
                break;
            } else {
                self.refill::<E>();
            }
        }
        let stack = self.stack::<E>();
        if let Some(top) = stack.last_mut() {
            Self::divide::<E>(top, &mut cell);
        }
        stack.push(cell);
    }

    /// Whether `b` stays a corner between `a` and a `new` point. If so, it stores the new divider.
    #[inline(always)]
    fn keeps<E: Order>(a: &Cell<T, V>, b: &mut Cell<T, V>, new: &mut Cell<T, V>) -> bool {
        // In a float, the new divider settles nearly every case. An integer's is too coarse.
        let early = (DIVIDED && T::HAS_DIVIDERS && !T::IS_INTEGER)
            .then(|| divider_of::<S, E, T>(&b.point, &new.point));
        let last = if E::REVERSED { &a.divider } else { &b.divider };
        let quick = early
            .as_ref()
            .and_then(|divider| is_corner_by_dividers::<S, E, T>(last, divider));
        let keeps = quick.unwrap_or_else(|| is_corner::<S, E, T>(&a.point, &b.point, &new.point));
        if keeps {
            match early {
                Some(divider) => (if E::REVERSED { b } else { new }).divider = divider,
                None => Self::divide::<E>(b, new),
            }
        }
        keeps
    }

    /// Most random points are turned away here, after one search and one test.
    #[inline(never)]
    fn push_anywhere(&mut self, cell: Cell<T, V>, covered: impl FnMut(Cell<T, V>)) -> Option<V> {
        if self.is_empty() {
            // A refill hands the array to the head again, if that is where the chain grows.
            if self.head.capacity() > self.tail.capacity() {
                swap(&mut self.head, &mut self.tail);
            }
            self.tail.reserve(FIRST_BYTES / size_of::<Cell<T, V>>());
            self.tail.push(cell);
            return None;
        }
        let Point { x, y } = &cell.point;
        // An end whose stack is empty is found here, since a search for it would not be O(1).
        let (below, address) = if self.head.is_empty() && *x <= self.cell(self.first()).point.x {
            (self.cell(self.first()), self.first())
        } else if self.tail.is_empty() && *x >= self.cell(self.last()).point.x {
            (self.cell(self.last()), self.last())
        } else {
            self.search_x(x)
        };
        let is_vertex = if below.point.x == *x {
            S::precedes(y, &below.point.y)
        } else {
            let above = self.next(address).filter(|_| below.point.x < *x);
            !above.is_some_and(|above| {
                !is_corner::<S, Increasing, T>(&below.point, &cell.point, &self.cell(above).point)
            })
        };
        if !is_vertex {
            return Some(cell.data);
        }
        self.admit(cell, address, covered);
        None
    }

    /// The last vertex that is not right of `x`, or the first. O(1) for the x of a stack's top.
    #[inline(always)]
    fn search_x(&self, x: &T) -> (&Cell<T, V>, Address) {
        match (self.head.last(), self.tail.last()) {
            (Some(top), _) if top.point.x == *x => (top, self.first()),
            (_, Some(top)) if top.point.x == *x => (top, self.last()),
            _ => self.search(|_, to, _| to.x <= *x),
        }
    }

    /// Adds a point that is known to be a vertex. `address` is what `search_x` gives.
    ///
    /// At an end, that is a push on a stack. Elsewhere it walks outward on each side, past the
    /// vertices that the point covers, and splices the point in between the two that stay.
    fn admit(&mut self, cell: Cell<T, V>, mut address: Address, covered: impl FnMut(Cell<T, V>)) {
        let point = &cell.point;
        let left_of = |this: &Self, address| {
            if this.cell(address).point.x < point.x {
                Some(address)
            } else {
                this.previous(address)
            }
        };
        if left_of(self, address).is_none() {
            return self.push_at::<Decreasing>(cell, covered);
        }
        if self.next(address).is_none() {
            return self.push_at::<Increasing>(cell, covered);
        }
        if self.head.len().max(self.tail.len()) >= BLOCK {
            self.spill::<Increasing>();
            self.spill::<Decreasing>();
            address = self.search_x(&point.x).1;
        }
        let (mut left, mut right) = left_of(self, address)
            .zip(self.next(address))
            .expect("it is between the ends");
        let (at, is_corner) = (
            |address| &self.cell(address).point,
            is_corner::<S, Increasing, T>,
        );
        while let Some(outer) = self
            .previous(left)
            .filter(|&outer| !is_corner(at(outer), at(left), point))
        {
            left = outer;
        }
        while let Some(outer) = self
            .next(right)
            .filter(|&outer| !is_corner(point, at(right), at(outer)))
        {
            right = outer;
        }
        self.splice(left, cell, right, covered);
    }

    /// Adds a vertex at an end or beyond it, whose stack can be empty.
    fn push_at<E: Order>(&mut self, cell: Cell<T, V>, mut covered: impl FnMut(Cell<T, V>)) {
        if self.stack::<E>().is_empty() {
            self.refill::<E>();
        }
        let stack = self.stack::<E>();
        if stack.last().is_some_and(|top| top.point.x == cell.point.x) {
            stack.pop().into_iter().for_each(&mut covered);
        }
        self.push_past::<E>(cell, covered);
    }

    /// Puts `cell` in place of all that is between two vertices. Both stacks are short.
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
        Self::divide::<Increasing>(self.cell_mut(left), &mut cell);
        Self::divide::<Decreasing>(self.cell_mut(right), &mut cell);
        let (from, to) = (left.offset as usize, right.offset as usize);
        let is_one_block = left.block == right.block;
        let gone = match (left.block, is_one_block) {
            (HEAD, true) => to + 1..from,
            (HEAD, false) => 0..from,
            (_, true) => from + 1..to,
            (block, false) => from + 1..self.block(block).len(),
        };
        let end = if left.block == HEAD { 0 } else { gone.start };
        self.replace(left.block, gone, Some(cell), &mut covered);
        if !is_one_block {
            while let Some(next) = self
                .next(Address::new(left.block, end))
                .filter(|next| next.block != right.block)
            {
                detach_leaf(&mut self.tree, next.block)
                    .into_iter()
                    .for_each(&mut covered);
            }
            self.replace(right.block, 0..to, None, covered);
        }
        if let Some(tree) = &mut self.tree {
            if !is_one_block && right.block < HEAD {
                tree.update_separator(right.block);
            }
            if left.block < HEAD {
                tree.split_if_full(left.block, &mut self.spare);
            }
        }
        compact_leaves(&mut self.tree);
    }

    fn replace(
        &mut self,
        block: u32,
        gone: Range<usize>,
        new: Option<Cell<T, V>>,
        mut covered: impl FnMut(Cell<T, V>),
    ) {
        let (change, cells) = (
            i32::from(new.is_some()) - gone.len() as i32,
            self.block_mut(block),
        );
        match new {
            Some(cell) if gone.is_empty() => cells.insert(gone.start, cell),
            Some(cell) => {
                covered(replace(&mut cells[gone.start], cell));
                cells.drain(gone.start + 1..gone.end).for_each(covered);
            }
            None => cells.drain(gone).for_each(covered),
        }
        if let Some(tree) = self.tree.as_mut().filter(|_| block < HEAD) {
            tree.recount(block, change);
        }
    }

    /// Stores the divider of a new vertex and a neighbour. It follows the neighbour in order `O`.
    #[inline]
    fn divide<O: Order>(old: &mut Cell<T, V>, new: &mut Cell<T, V>) {
        if DIVIDED {
            let divider = divider_of::<S, O, T>(&old.point, &new.point);
            (if O::REVERSED { old } else { new }).divider = divider;
        }
    }

    #[inline]
    fn stack<E: Order>(&mut self) -> &mut Vec<Cell<T, V>> {
        if E::REVERSED {
            &mut self.head
        } else {
            &mut self.tail
        }
    }

    /// Moves all but the top of a long stack into leaves. The pushes that filled the stack pay for
    /// it.
    ///
    /// ```text
    ///   | leaf |  |------ tail ----->|    becomes    | leaf |  | leaf |  | leaf |  |- tail ->|
    /// ```
    fn spill<E: Order>(&mut self) {
        let stack = if E::REVERSED {
            &mut self.head
        } else {
            &mut self.tail
        };
        if stack.len() >= BLOCK {
            append_cells::<E, T, V>(
                &mut self.tree,
                &mut self.spare,
                stack.drain(..stack.len() - BLOCK / 4),
            );
            stack.shrink_to(self.reserved.max(BLOCK));
        }
    }

    /// Puts more vertices under a stack that has at most one: the nearest leaf, or else the bottom
    /// half of the other stack. A short one gives all, so that a short chain stays in one array,
    /// the larger.
    ///
    /// ```text
    ///   | leaf |  | a b c |  | top >|    becomes    | leaf |  | a b c top >|
    /// ```
    #[cold]
    fn refill<E: Order>(&mut self) {
        let (stack, other) = if E::REVERSED {
            (&mut self.head, &mut self.tail)
        } else {
            (&mut self.tail, &mut self.head)
        };
        let (top, was_leaf) = (stack.pop(), self.tree.is_some());
        if let Some(nearest) = self
            .tree
            .as_ref()
            .map(|tree| if E::REVERSED { tree.first } else { tree.last })
        {
            stack.extend(detach_leaf(&mut self.tree, nearest));
            compact_leaves(&mut self.tree);
        } else if other.len() < BLOCK && other.capacity() > stack.capacity() {
            swap(stack, other);
        } else {
            let count = if other.len() < BLOCK {
                other.len()
            } else {
                other.len() / 2
            };
            // Or else the push that follows would double the array.
            stack.reserve(count + 2);
            stack.extend(other.drain(..count));
            shrink_if_sparse(other, self.reserved);
        }
        if E::REVERSED || !was_leaf {
            stack.reverse();
        }
        stack.extend(top);
    }
}

#[inline(always)]
fn shrink_if_sparse<C>(stack: &mut Vec<C>, reserved: usize) {
    if stack.len() + BLOCK < stack.capacity() / 4 && stack.capacity() > reserved {
        stack.shrink_to(reserved.max(2 * stack.len()));
    }
}
