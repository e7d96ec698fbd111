//! The blocks as a chain.

use super::search::Found;
use super::{Blocks, Cell, Crossings, Spot};
use crate::collection::Cursor;
use crate::engine::{Chain, Ranked};
use crate::plane::{Increasing, Point, Side, beats_at, steeper_wins};
use crate::scalar::Scalar;

/// `payload` finds a cell's payload, which a hull keeps in just one of its two chains.
pub struct BlockChain<'a, T, D, S, P, C> {
    pub blocks: &'a Blocks<T, D, S, C>,
    pub payload: P,
}

impl<T, D, S, P: Copy, C> Clone for BlockChain<'_, T, D, S, P, C> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, D, S, P: Copy, C> Copy for BlockChain<'_, T, D, S, P, C> {}

impl<'a, T: Scalar, V: 'a, D, S: Side, P, C: Crossings> BlockChain<'a, T, D, S, P, C>
where
    P: Copy + Fn(&'a Cell<T, D>) -> &'a V,
{
    /// `support`, searched outward from any `finger`.
    #[inline(always)]
    pub fn support_from(self, finger: Spot, x: &T) -> Found<'a, T, D> {
        if C::ARE_STORED && T::trusts_dividers(x) {
            return self.blocks.search_from(finger, |_, _, divider| steeper_wins::<S, T>(divider, x));
        }
        self.blocks.found(self.confirm(finger, x))
    }

    /// The same, by the exact test alone.
    #[inline(never)]
    fn confirm(self, guess: Spot, x: &T) -> Spot {
        let beats = |a: &Point<T>, b: &Point<T>| beats_at::<S, T>(a, b, x);
        self.older_of_tie(self.blocks.search_from(guess, |from, to, _| beats(to, from)), beats).1
    }
}

impl<'a, T: Scalar, V: 'a, D, S: Side, P, C: Crossings> Chain<'a, T, V> for BlockChain<'a, T, D, S, P, C>
where
    P: Copy + Fn(&'a Cell<T, D>) -> &'a V,
{
    type Side = S;
    type Order = Increasing;
    type Place = Found<'a, T, D>;

    #[inline]
    fn is_empty(self) -> bool {
        self.blocks.is_empty()
    }

    #[inline]
    fn point(self, (cell, _): Self::Place) -> &'a Point<T> {
        &cell.point
    }

    #[inline]
    fn index(self, (cell, _): Self::Place) -> u64 {
        cell.index
    }

    #[inline]
    fn data(self, (cell, _): Self::Place) -> &'a V {
        (self.payload)(cell)
    }

    #[inline]
    fn next(self, (_, spot): Self::Place) -> Option<Self::Place> {
        Some(self.blocks.found(self.blocks.next(spot)?))
    }

    #[inline]
    fn previous(self, (_, spot): Self::Place) -> Option<Self::Place> {
        Some(self.blocks.found(self.blocks.previous(spot)?))
    }

    #[inline]
    fn search(self, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> Self::Place {
        self.blocks.search(|from, to, _| passes(from, to))
    }

    #[inline]
    fn support(self, x: &T) -> Self::Place {
        if !(C::ARE_STORED && T::HAS_DIVIDERS) {
            return self.maximum(|a, b| beats_at::<S, T>(a, b, x));
        }
        let guess = self.blocks.search(|_, _, divider| steeper_wins::<S, T>(divider, x));
        if T::trusts_dividers(x) { guess } else { self.blocks.found(self.confirm(guess.1, x)) }
    }
}

impl<'a, T: Scalar, V: 'a, D, S: Side, P, C: Crossings> Ranked<'a, T, V> for BlockChain<'a, T, D, S, P, C>
where
    P: Copy + Fn(&'a Cell<T, D>) -> &'a V,
{
    const HAS_QUICK_RANKS: bool = false;

    #[inline]
    fn len(self) -> usize {
        self.blocks.len()
    }

    #[inline]
    fn place(self, rank: usize) -> Self::Place {
        self.blocks.found(self.blocks.at_rank(rank))
    }

    #[inline]
    fn place_near(self, rank: usize, cursor: &mut Cursor) -> Self::Place {
        let neighbour = cursor.and_then(|(last, [block, offset])| match rank.wrapping_sub(last) {
            1 => self.blocks.next(Spot { block, offset }),
            usize::MAX => self.blocks.previous(Spot { block, offset }),
            _ => None,
        });
        let spot = neighbour.unwrap_or_else(|| self.blocks.at_rank(rank));
        *cursor = Some((rank, [spot.block, spot.offset]));
        self.blocks.found(spot)
    }

    fn rank(self, (_, spot): Self::Place) -> usize {
        self.blocks.rank_of(spot)
    }
}
