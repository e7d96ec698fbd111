//! The blocks as a chain.

use super::{Address, Blocks, Cell, Found};
use crate::engine::{Chain, Ranked};
use crate::plane::{Increasing, Point, Side, beats_at, steeper_wins, with_margins};
use crate::scalar::Scalar;

/// Finds the payload of a cell whose own data is a `D`. A hull keeps a payload in just one of its
/// two chains.
pub trait PayloadSource<'a, T, D>: Copy {
    type Payload: 'a;

    fn payload_of(self, cell: &'a Cell<T, D>) -> &'a Self::Payload;
}

/// For a chain in which each cell has its own.
#[derive(Clone, Copy)]
pub struct OwnPayloads;

impl<'a, T, V: 'a> PayloadSource<'a, T, V> for OwnPayloads {
    type Payload = V;

    #[inline]
    fn payload_of(self, cell: &'a Cell<T, V>) -> &'a V {
        &cell.data
    }
}

/// The rank that an iterator last read, and where that vertex is stored.
#[derive(Debug, Default)]
pub struct BlockCursor(Option<(usize, Address)>);

pub struct GrowingChain<'a, T, D, S, P, const DIVIDED: bool> {
    pub blocks: &'a Blocks<T, D, S, DIVIDED>,
    pub payloads: P,
}

impl<T, D, S, P: Copy, const DIVIDED: bool> Clone for GrowingChain<'_, T, D, S, P, DIVIDED> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, D, S, P: Copy, const DIVIDED: bool> Copy for GrowingChain<'_, T, D, S, P, DIVIDED> {}

impl<'a, T: Scalar, D, S: Side, P: PayloadSource<'a, T, D>, const DIVIDED: bool>
    GrowingChain<'a, T, D, S, P, DIVIDED>
{
    /// `support`, searched outward from a `finger` if there is one. Any address will do.
    #[inline(always)]
    pub fn support_from(self, finger: Option<Address>, x: &T) -> Found<'a, T, D> {
        if !(DIVIDED && T::trusts_dividers(x)) {
            return match finger {
                Some(finger) => self.blocks.found(self.exact_support_from(finger, x)),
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
        let is_sure = |found: Found<T, D>| {
            T::IS_INTEGER || steeper_wins::<S, T>(&found.cell.divider, &surely)
        };
        if is_sure(found) {
            return found;
        }
        match self.previous(found) {
            Some(before) if is_sure(before) => Self::better_at(before, found, x),
            _ => self.blocks.found(self.exact_support_from(found.address, x)),
        }
    }

    /// Of two that tie, the older.
    #[inline]
    fn better_at(a: Found<'a, T, D>, b: Found<'a, T, D>, x: &T) -> Found<'a, T, D> {
        let (older, newer) = if a.cell.index < b.cell.index {
            (a, b)
        } else {
            (b, a)
        };
        if beats_at::<S, T>(&newer.cell.point, &older.cell.point, x) {
            newer
        } else {
            older
        }
    }

    /// `support_from` without the dividers.
    #[inline(never)]
    fn exact_support_from(self, finger: Address, x: &T) -> Address {
        let beats = |a: &Point<T>, b: &Point<T>| beats_at::<S, T>(a, b, x);
        let first = self
            .blocks
            .search_from(finger, |from, to, _| beats(to, from));
        self.older_of_tie(first, beats).address
    }
}

impl<'a, T: Scalar, D, S: Side, P: PayloadSource<'a, T, D>, const DIVIDED: bool>
    Chain<'a, T, P::Payload> for GrowingChain<'a, T, D, S, P, DIVIDED>
{
    type Side = S;
    type Order = Increasing;
    type Place = Found<'a, T, D>;

    #[inline]
    fn is_empty(self) -> bool {
        self.blocks.is_empty()
    }

    #[inline]
    fn point(self, place: Self::Place) -> &'a Point<T> {
        &place.cell.point
    }

    #[inline]
    fn index(self, place: Self::Place) -> u64 {
        place.cell.index
    }

    #[inline]
    fn data(self, place: Self::Place) -> &'a P::Payload {
        self.payloads.payload_of(place.cell)
    }

    #[inline]
    fn next(self, place: Self::Place) -> Option<Self::Place> {
        Some(self.blocks.found(self.blocks.next(place.address)?))
    }

    #[inline]
    fn previous(self, place: Self::Place) -> Option<Self::Place> {
        Some(self.blocks.found(self.blocks.previous(place.address)?))
    }

    #[inline]
    fn search(self, passes: impl Fn(&Point<T>, &Point<T>) -> bool) -> Self::Place {
        self.blocks.search(|from, to, _| passes(from, to))
    }

    #[inline]
    fn support(self, x: &T) -> Self::Place {
        self.support_from(None, x)
    }

    #[inline]
    fn support_near(self, finger: Self::Place, x: &T) -> Self::Place {
        self.support_from(Some(finger.address), x)
    }
}

impl<'a, T: Scalar, D, S: Side, P: PayloadSource<'a, T, D>, const DIVIDED: bool>
    Ranked<'a, T, P::Payload> for GrowingChain<'a, T, D, S, P, DIVIDED>
{
    type Cursor = BlockCursor;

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
    fn place_near(self, rank: usize, cursor: &mut BlockCursor) -> Self::Place {
        let neighbour = match cursor.0 {
            Some((last, address)) if rank == last + 1 => self.blocks.next(address),
            Some((last, address)) if rank + 1 == last => self.blocks.previous(address),
            _ => None,
        };
        let address = neighbour.unwrap_or_else(|| self.blocks.at_rank(rank));
        cursor.0 = Some((rank, address));
        self.blocks.found(address)
    }

    fn rank(self, place: Self::Place) -> usize {
        self.blocks.rank_of(place.address)
    }
}
