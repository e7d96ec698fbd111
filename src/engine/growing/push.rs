//! Pushes: O(1) amortized at either end, and O(log h) amortized in between.
//!
//! An end is named by the order `E` of the pushes that arrive there.

use core::mem::{size_of, swap};

use super::stacks::shrink_if_sparse;
use super::{Blocks, Cell, Found};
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
        let x = &cell.point.x;
        if self.tail.last().is_some_and(|top| top.point.x < *x) {
            self.push_past::<Increasing>(cell, covered);
        } else if self.head.last().is_some_and(|top| top.point.x > *x) {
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
            let reserved = self.reserved;
            let stack = self.stack::<E>();
            if let [.., a, b] = &mut stack[..] {
                if Self::keeps::<E>(a, b, &mut cell) {
                    stack.push(cell);
                    return;
                }
                if let Some(top) = stack.pop() {
                    covered(top);
                }
                shrink_if_sparse(stack, reserved);
            } else if stack.len() == self.len() {
                // The last vertex at the far end is never covered.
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
    #[inline]
    fn keeps<E: Order>(a: &Cell<T, V>, b: &mut Cell<T, V>, new: &mut Cell<T, V>) -> bool {
        // An integer's divider is too coarse to decide by, so it is made only for a corner.
        if !DIVIDED || !T::HAS_DIVIDERS || T::IS_INTEGER {
            let keeps = is_corner::<S, E, T>(&a.point, &b.point, &new.point);
            if keeps {
                Self::divide::<E>(b, new);
            }
            return keeps;
        }
        // In a float, the new divider settles nearly every case.
        let divider = divider_of::<S, E, T>(&b.point, &new.point);
        let last = if E::REVERSED { &a.divider } else { &b.divider };
        let keeps = match is_corner_by_dividers::<S, E, T>(last, &divider) {
            Some(keeps) => keeps,
            None => Self::settle_close_call::<E>(&a.point, &b.point, new.point.clone()),
        };
        if keeps {
            Self::store_divider::<E>(b, new, divider);
        }
        keeps
    }

    /// Inlined, this would make the usual path load both coordinates of `b` at once, which stalls
    /// just after they were stored one by one.
    #[inline(never)]
    fn settle_close_call<E: Order>(a: &Point<T>, b: &Point<T>, new: Point<T>) -> bool {
        is_corner::<S, E, T>(a, b, &new)
    }

    /// Stores the divider of a new vertex and a neighbour. It follows the neighbour in order `O`.
    #[inline]
    pub(super) fn divide<O: Order>(old: &mut Cell<T, V>, new: &mut Cell<T, V>) {
        if DIVIDED {
            let divider = divider_of::<S, O, T>(&old.point, &new.point);
            Self::store_divider::<O>(old, new, divider);
        }
    }

    /// A divider is kept with the vertex on its right.
    #[inline]
    fn store_divider<O: Order>(old: &mut Cell<T, V>, new: &mut Cell<T, V>, divider: T) {
        if O::REVERSED {
            old.divider = divider;
        } else {
            new.divider = divider;
        }
    }

    /// Most random points are turned away here, after one search and one test.
    #[inline(never)]
    fn push_anywhere(&mut self, cell: Cell<T, V>, covered: impl FnMut(Cell<T, V>)) -> Option<V> {
        if self.is_empty() {
            self.push_first(cell);
            return None;
        }
        let below = self.vertex_below(&cell.point.x);
        if !self.is_new_vertex(below, &cell.point) {
            return Some(cell.data);
        }
        let address = below.address;
        if self.left_of(address, &cell.point).is_none() {
            self.push_at::<Decreasing>(cell, covered);
        } else if self.next(address).is_none() {
            self.push_at::<Increasing>(cell, covered);
        } else {
            self.push_between(cell, address, covered);
        }
        None
    }

    fn push_first(&mut self, cell: Cell<T, V>) {
        // A refill hands the array to the head again, if that is where the chain grows.
        if self.head.capacity() > self.tail.capacity() {
            swap(&mut self.head, &mut self.tail);
        }
        self.tail.reserve(FIRST_BYTES / size_of::<Cell<T, V>>());
        self.tail.push(cell);
    }

    /// The last vertex that is not right of `x`, or the first. It is O(1) at either end, for an x
    /// that is not beyond the top of a stack.
    #[inline(always)]
    pub(super) fn vertex_below(&self, x: &T) -> Found<'_, T, V> {
        let is_first = match self.head.last() {
            Some(top) => top.point.x == *x,
            None => *x <= self.cell(self.first()).point.x,
        };
        if is_first {
            return self.found(self.first());
        }
        let is_last = match self.tail.last() {
            Some(top) => top.point.x == *x,
            None => *x >= self.cell(self.last()).point.x,
        };
        if is_last {
            return self.found(self.last());
        }
        self.search(|_, to, _| to.x <= *x)
    }

    /// Whether a point would be on the chain, given its `vertex_below`.
    #[inline]
    fn is_new_vertex(&self, below: Found<T, V>, point: &Point<T>) -> bool {
        let left = &below.cell.point;
        if left.x == point.x {
            return S::precedes(&point.y, &left.y);
        }
        match self.next(below.address) {
            Some(above) if left.x < point.x => {
                is_corner::<S, Increasing, T>(left, point, &self.cell(above).point)
            }
            // It is beyond an end.
            _ => true,
        }
    }

    /// Adds a vertex at an end or beyond it, whose stack can be empty.
    fn push_at<E: Order>(&mut self, cell: Cell<T, V>, mut covered: impl FnMut(Cell<T, V>)) {
        if self.stack::<E>().is_empty() {
            self.refill::<E>();
        }
        let stack = self.stack::<E>();
        if stack.last().is_some_and(|top| top.point.x == cell.point.x) {
            covered(stack.remove(stack.len() - 1));
        }
        self.push_past::<E>(cell, covered);
    }
}
