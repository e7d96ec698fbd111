//! The pieces of a chain that cannot count.

use core::iter::{FusedIterator, successors};
use core::marker::PhantomData;

use super::{LineQueries, Piece};
use crate::engine::Chain;
use crate::scalar::Scalar;

/// Left to right. It skips by stepping from vertex to vertex, and makes only the pieces that it
/// returns.
pub struct PieceWalk<'a, T: Scalar, V, C: Chain<'a, T, V>> {
    chain: C,
    next: Option<C::Place>,
    items: PhantomData<&'a (T, V)>,
}

impl<'a, T: Scalar, V, C: Chain<'a, T, V>> PieceWalk<'a, T, V, C> {
    pub fn new(chain: C) -> Self {
        Self {
            chain,
            next: (!chain.is_empty()).then(|| chain.search_rightward(|_, _| false)),
            items: PhantomData,
        }
    }
}

impl<'a, T: Scalar, V, C: Chain<'a, T, V>> Clone for PieceWalk<'a, T, V, C> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<'a, T: Scalar, V, C: Chain<'a, T, V>> Iterator for PieceWalk<'a, T, V, C> {
    type Item = Piece<'a, T, V>;

    fn next(&mut self) -> Option<Self::Item> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        let mut place = self.next.take()?;
        for _ in 0..n {
            place = self.chain.right_of(place)?;
        }
        self.next = self.chain.right_of(place);
        Some(self.chain.piece(place))
    }

    fn count(self) -> usize {
        successors(self.next, |&place| self.chain.right_of(place)).count()
    }

    fn last(self) -> Option<Self::Item> {
        self.next?;
        let rightmost = self.chain.search_rightward(|_, _| true);
        Some(self.chain.piece(rightmost))
    }
}

impl<'a, T: Scalar, V, C: Chain<'a, T, V>> FusedIterator for PieceWalk<'a, T, V, C> {}
