//! The blocks as a chain.

use super::search::Found;
use super::{Address, Blocks, Cell};
use crate::collection::Cursor;
use crate::engine::{Chain, Ranked};
use crate::plane::{Increasing, Point, Side, beats_at, steeper_wins, with_margins};
use crate::scalar::Scalar;

/// `payload` finds a cell's payload, which a hull keeps in just one of its two chains.
pub struct GrowingChain<'a, T, D, S, P, const DIVIDED: bool> {
    pub blocks: &'a Blocks<T, D, S, DIVIDED>,
    pub payload: P,
}

impl<T, D, S, P: Copy, const DIVIDED: bool> Clone for GrowingChain<'_, T, D, S, P, DIVIDED> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, D, S, P: Copy, const DIVIDED: bool> Copy for GrowingChain<'_, T, D, S, P, DIVIDED> {}

impl<'a, T: Scalar, V: 'a, D, S: Side, P, const DIVIDED: bool> GrowingChain<'a, T, D, S, P, DIVIDED>
where
    P: Copy + Fn(&'a Cell<T, D>) -> &'a V,
{
    /// `support`, searched outward from a `finger` if there is one. Any address will do.
    #[inline(always)]
    pub fn support_from(self, finger: Option<Address>, x: &T) -> Found<'a, T, D> {
        if !(DIVIDED && T::trusts_dividers(x)) {
            return match finger {
                Some(finger) => self.blocks.found(self.confirm(finger, x)),
                None => self.maximum(|a, b| beats_at::<S, T>(a, b, x)),
            };
        }
        let [maybe, surely] = with_margins::<S, T>(x);
        let passes =
            |_: &Point<T>, _: &Point<T>, divider: &T| steeper_wins::<S, T>(divider, &maybe);
        let found = match finger {
            Some(finger) => self.blocks.search_from(finger, passes),
            None => self.blocks.search(passes),
        };
        // The edge after it is surely not passed, so only the one before it is in doubt.
        let is_sure =
            |(cell, _): Found<T, D>| T::IS_INTEGER || steeper_wins::<S, T>(&cell.divider, &surely);
        if is_sure(found) {
            return found;
        }
        match self.previous(found).filter(|&before| is_sure(before)) {
            Some(before) => {
                let (older, newer) = if before.0.index < found.0.index {
                    (before, found)
                } else {
                    (found, before)
                };
                if beats_at::<S, T>(&newer.0.point, &older.0.point, x) {
                    newer
                } else {
                    older
                }
            }
            None => self.blocks.found(self.confirm(found.1, x)),
        }
    }

    /// The same, by the exact test alone.
    #[inline(never)]
    fn confirm(self, guess: Address, x: &T) -> Address {
        let beats = |a: &Point<T>, b: &Point<T>| beats_at::<S, T>(a, b, x);
        self.older_of_tie(
            self.blocks
                .search_from(guess, |from, to, _| beats(to, from)),
            beats,
        )
        .1
    }
}

impl<'a, T: Scalar, V: 'a, D, S: Side, P, const DIVIDED: bool> Chain<'a, T, V>
    for GrowingChain<'a, T, D, S, P, DIVIDED>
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
    fn next(self, (_, address): Self::Place) -> Option<Self::Place> {
        Some(self.blocks.found(self.blocks.next(address)?))
    }

    #[inline]
    fn previous(self, (_, address): Self::Place) -> Option<Self::Place> {
        Some(self.blocks.found(self.blocks.previous(address)?))
    }

    #[inline]
    fn search(self, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> Self::Place {
        self.blocks.search(|from, to, _| passes(from, to))
    }

    #[inline]
    fn support(self, x: &T) -> Self::Place {
        self.support_from(None, x)
    }

    #[inline(always)]
    fn support_near(self, (_, finger): Self::Place, x: &T) -> Self::Place {
        self.support_from(Some(finger), x)
    }
}

impl<'a, T: Scalar, V: 'a, D, S: Side, P, const DIVIDED: bool> Ranked<'a, T, V>
    for GrowingChain<'a, T, D, S, P, DIVIDED>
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
            1 => self.blocks.next(Address { block, offset }),
            usize::MAX => self.blocks.previous(Address { block, offset }),
            _ => None,
        });
        let address = neighbour.unwrap_or_else(|| self.blocks.at_rank(rank));
        *cursor = Some((rank, [address.block, address.offset]));
        self.blocks.found(address)
    }

    fn rank(self, (_, address): Self::Place) -> usize {
        self.blocks.rank_of(address)
    }
}
