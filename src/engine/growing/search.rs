//! Steps and searches along the blocks.
//!
//! A search is as `Chain` describes it, but `passes` also gets the edge's divider.

use core::hint::black_box;

use super::{Address, Blocks, Cell, HEAD, TAIL};
use crate::plane::{
    Decreasing, Increasing, LONGEST_CACHED_RUN, Order, Point, last_reached, narrowed,
};

/// How many vertices a finger walks within its block before it takes the general way.
const NEARBY_STEPS: usize = 4;

/// A vertex, and where it is stored.
pub type Found<'a, T, V> = (&'a Cell<T, V>, Address);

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

#[inline(always)]
fn bisect<O: Order, T: PartialEq, V>(
    cells: &[Cell<T, V>],
    block: u32,
    passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool + Copy,
) -> Found<'_, T, V> {
    let is_reached = move |lower: &Cell<T, V>, upper: &Cell<T, V>| {
        is_at_or_above::<O, T, V>(lower, upper, passes)
    };
    let (mut start, mut part) = (0, cells);
    if cells.len() as u64 > LONGEST_CACHED_RUN {
        let at = move |offset: u64| &cells[offset as usize];
        let (first, len) = narrowed(
            0..cells.len() as u64,
            move |offset| at(offset).divider == at(offset).point.x,
            move |offset| is_reached(at(offset - 1), at(offset)),
        );
        (start, part) = (first as usize, &cells[first as usize..][..len as usize]);
    }
    let (cell, offset) = last_reached(part, is_reached);
    (cell, Address::new(block, start + offset))
}

impl<T: Clone + PartialEq, V, S, const DIVIDED: bool> Blocks<T, V, S, DIVIDED> {
    /// The first vertex. There must be one.
    pub fn first(&self) -> Address {
        self.head
            .len()
            .checked_sub(1)
            .map_or_else(|| self.after_head(), |top| Address::new(HEAD, top))
    }

    /// The last vertex. There must be one.
    pub fn last(&self) -> Address {
        self.tail
            .len()
            .checked_sub(1)
            .map_or_else(|| self.before_tail(), |top| Address::new(TAIL, top))
    }

    #[inline]
    pub fn next(&self, Address { block, offset }: Address) -> Option<Address> {
        let next = match block {
            HEAD if offset > 0 => {
                return Some(Address {
                    block,
                    offset: offset - 1,
                });
            }
            HEAD => self.after_head(),
            _ if offset as usize + 1 < self.block(block).len() => {
                return Some(Address {
                    block,
                    offset: offset + 1,
                });
            }
            TAIL => return None,
            leaf => Address::new(
                self.leaf_tree().leaves[leaf as usize].next.unwrap_or(TAIL),
                0,
            ),
        };
        (!self.block(next.block).is_empty()).then_some(next)
    }

    #[inline]
    pub fn previous(&self, Address { block, offset }: Address) -> Option<Address> {
        let previous = match block {
            HEAD => Address {
                block,
                offset: offset + 1,
            },
            _ if offset > 0 => {
                return Some(Address {
                    block,
                    offset: offset - 1,
                });
            }
            TAIL => self.before_tail(),
            leaf => self.end_of(self.leaf_tree().leaves[leaf as usize].previous),
        };
        ((previous.offset as usize) < self.block(previous.block).len()).then_some(previous)
    }

    /// The vertex with this rank. O(1) in the stacks and at the ends, and otherwise O(log h).
    #[inline]
    pub fn at_rank(&self, rank: usize) -> Address {
        let Some(rank) = rank.checked_sub(self.head.len()) else {
            return Address::new(HEAD, self.head.len() - 1 - rank);
        };
        match &self.tree {
            Some(_) if rank == 0 => self.after_head(),
            Some(tree) if rank + 1 == tree.len => self.before_tail(),
            Some(tree) if rank < tree.len => {
                let (block, offset) = tree.directory.locate(rank as u32);
                Address { block, offset }
            }
            _ => Address::new(TAIL, rank - self.tree_len()),
        }
    }

    pub fn rank_of(&self, Address { block, offset }: Address) -> usize {
        match block {
            HEAD => self.head.len() - 1 - offset as usize,
            TAIL => self.head.len() + self.tree_len() + offset as usize,
            leaf => self.head.len() + (self.leaf_tree().directory.rank(leaf) + offset) as usize,
        }
    }

    /// O(log h).
    #[inline(always)]
    pub fn search(
        &self,
        passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool + Copy,
    ) -> Found<'_, T, V> {
        let enters =
            |from: Address, to: &Cell<T, V>| passes(&self.cell(from).point, &to.point, &to.divider);
        let (cells, block) = match (self.head.is_empty(), &self.tree, self.tail.first()) {
            (true, None, _) => (&self.tail, TAIL),
            (_, _, Some(bottom)) if enters(self.before_tail(), bottom) => (&self.tail, TAIL),
            (has_no_head, Some(tree), _)
                if has_no_head || enters(Address::new(HEAD, 0), self.cell(self.after_head())) =>
            {
                let leaf = tree
                    .directory
                    .search(|separator| passes(&separator.from, &separator.to, &separator.divider));
                let cells = &tree.leaves[leaf as usize].cells;
                if tree.len as u64 > LONGEST_CACHED_RUN {
                    // The leaf is seldom cached. Reading across it first overlaps the waits.
                    cells
                        .iter()
                        .step_by(2)
                        .for_each(|cell| _ = black_box(cell.index));
                }
                (cells, leaf)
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
        Address { block, offset }: Address,
        passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool + Copy,
    ) -> Option<Found<'a, T, V>> {
        let top = cells.len().checked_sub(1)?;
        let is_at_or_above =
            |to: usize| is_at_or_above::<O, T, V>(&cells[to - 1], &cells[to], passes);
        let found = |offset: usize| Some((&cells[offset], Address::new(block, offset)));
        let mut offset = top.min(offset as usize);
        if offset < top && is_at_or_above(offset + 1) {
            for _ in 0..NEARBY_STEPS {
                offset += 1;
                if offset >= top {
                    return found(top).filter(|_| block >= HEAD);
                }
                if !is_at_or_above(offset + 1) {
                    return found(offset);
                }
            }
        } else if offset < top || block >= HEAD {
            for _ in 0..NEARBY_STEPS {
                if offset == 0 {
                    return found(0).filter(|_| cells.len() == self.len());
                }
                if is_at_or_above(offset) {
                    return found(offset);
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
            let crosses = |from, to| {
                is_at_or_above::<Increasing, T, V>(self.cell(from), self.cell(to), passes)
            };
            let mut address = Address::new(finger.block, top.min(finger.offset as usize));
            for _ in 0..=self.len().ilog2() {
                let forward = self.next(address).filter(|&next| crosses(address, next));
                match forward.or_else(|| {
                    self.previous(address)
                        .filter(|&previous| !crosses(previous, address))
                }) {
                    Some(nearer) => address = nearer,
                    None => return address,
                }
            }
        }
        self.search(passes).1
    }

    #[inline]
    pub fn found(&self, address: Address) -> Found<'_, T, V> {
        (self.cell(address), address)
    }

    /// Where the vertex after the head is, if there is one.
    #[inline]
    fn after_head(&self) -> Address {
        Address::new(self.tree.as_ref().map_or(TAIL, |tree| tree.first), 0)
    }

    /// Where the vertex before the tail is, if there is one.
    #[inline]
    fn before_tail(&self) -> Address {
        self.end_of(self.tree.as_ref().map(|tree| tree.last))
    }

    /// The last vertex of a leaf, or else of the head.
    #[inline]
    fn end_of(&self, leaf: Option<u32>) -> Address {
        leaf.map_or(Address::new(HEAD, 0), |leaf| {
            Address::new(leaf, self.block(leaf).len() - 1)
        })
    }
}
