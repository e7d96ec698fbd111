//! Moves vertices between a stack and the rest of the chain.
//!
//! An end is named by the order `E` of the pushes that arrive there.

use alloc::vec::Vec;
use core::mem::swap;

use super::tree::{append_cells, compact_leaves, detach_leaf};
use super::{Blocks, Cell};
use crate::engine::sizes::block_len;
use crate::plane::Order;

impl<T: Clone, V, S, const DIVIDED: bool> Blocks<T, V, S, DIVIDED> {
    #[inline]
    pub(super) fn stack<E: Order>(&mut self) -> &mut Vec<Cell<T, V>> {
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
    pub(super) fn spill<E: Order>(&mut self) {
        let stack = if E::REVERSED {
            &mut self.head
        } else {
            &mut self.tail
        };
        if stack.len() >= block_len() {
            let bottom = stack.drain(..stack.len() - block_len() / 4);
            append_cells::<E, T, V>(&mut self.tree, &mut self.spare, bottom);
            stack.shrink_to(self.reserved.max(block_len()));
        }
    }

    /// Puts more vertices under a stack that has at most one: the nearest leaf, or else some of the
    /// other stack.
    ///
    /// ```text
    ///   | leaf |  | a b c |  | top >|    becomes    | leaf |  | a b c top >|
    /// ```
    #[cold]
    pub(super) fn refill<E: Order>(&mut self) {
        debug_assert!(self.stack::<E>().len() <= 1);
        let top = self.stack::<E>().pop();
        if let Some(tree) = &self.tree {
            let nearest = if E::REVERSED { tree.first } else { tree.last };
            let mut cells = detach_leaf(&mut self.tree, nearest);
            compact_leaves(&mut self.tree);
            if E::REVERSED {
                cells.reverse();
            }
            self.stack::<E>().append(&mut cells);
        } else {
            self.refill_from_other::<E>();
        }
        self.stack::<E>().extend(top);
    }

    /// An empty stack takes the bottom half of the other. A short one gives all, so that a short
    /// chain stays in one array, the larger.
    fn refill_from_other<E: Order>(&mut self) {
        let (stack, other) = if E::REVERSED {
            (&mut self.head, &mut self.tail)
        } else {
            (&mut self.tail, &mut self.head)
        };
        let is_short = other.len() < block_len();
        if is_short && other.capacity() > stack.capacity() {
            swap(stack, other);
        } else {
            let count = if is_short {
                other.len()
            } else {
                other.len() / 2
            };
            // Or else the push that follows would double the array.
            stack.reserve(count + 2);
            stack.extend(other.drain(..count));
            shrink_if_sparse(other, self.reserved);
        }
        // The two stacks run opposite ways.
        stack.reverse();
    }
}

/// Keeps a stack's memory in proportion to its length, but not below what is `reserved`.
#[inline]
pub fn shrink_if_sparse<C>(stack: &mut Vec<C>, reserved: usize) {
    if stack.len() + block_len() < stack.capacity() / 4 && stack.capacity() > reserved {
        stack.shrink_to(reserved.max(2 * stack.len()));
    }
}
