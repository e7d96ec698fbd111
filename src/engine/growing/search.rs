//! Steps and searches along the blocks.
//!
//! A search is as `Chain` describes it, but `passes` also gets the edge's divider.

use core::hint::black_box;

use super::{Blocks, Cell, HEAD, Spot, TAIL};
use crate::plane::{CACHED, Decreasing, Increasing, Order, Point, last_reached, narrowed};

/// How many vertices a finger walks within its block before it takes the general way.
const STROLL: usize = 4;

/// A vertex, and where it is stored.
pub type Found<'a, T, V> = (&'a Cell<T, V>, Spot);

/// Whether the wanted vertex is at `upper` or above it, in an array whose x runs in order `O`.
#[inline]
fn climbs<O: Order, T, V>(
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
    let is_reached = move |lower: &Cell<T, V>, upper: &Cell<T, V>| climbs::<O, T, V>(lower, upper, passes);
    let (mut start, mut part) = (0, cells);
    if cells.len() as u64 > CACHED {
        let at = move |offset: u64| &cells[offset as usize];
        let (first, len) = narrowed(
            0..cells.len() as u64,
            move |offset| at(offset).divider == at(offset).point.x,
            move |offset| is_reached(at(offset - 1), at(offset)),
        );
        (start, part) = (first as usize, &cells[first as usize..][..len as usize]);
    }
    let (cell, offset) = last_reached(part, is_reached);
    (cell, Spot::new(block, start + offset))
}

impl<T: Clone + PartialEq, V, S, C> Blocks<T, V, S, C> {
    /// The first vertex. There must be one.
    pub fn first(&self) -> Spot {
        self.head.len().checked_sub(1).map_or_else(|| self.after_head(), |top| Spot::new(HEAD, top))
    }

    /// The last vertex. There must be one.
    pub fn last(&self) -> Spot {
        self.tail.len().checked_sub(1).map_or_else(|| self.before_tail(), |top| Spot::new(TAIL, top))
    }

    #[inline]
    pub fn next(&self, Spot { block, offset }: Spot) -> Option<Spot> {
        let next = match (block, &self.tree) {
            (HEAD, _) if offset > 0 => return Some(Spot { block, offset: offset - 1 }),
            (HEAD, _) => self.after_head(),
            _ if offset as usize + 1 < self.block(block).len() => {
                return Some(Spot { block, offset: offset + 1 });
            }
            (TAIL, _) | (_, None) => return None,
            (leaf, Some(tree)) => Spot::new(tree.leaves[leaf as usize].next.unwrap_or(TAIL), 0),
        };
        (!self.block(next.block).is_empty()).then_some(next)
    }

    #[inline]
    pub fn previous(&self, Spot { block, offset }: Spot) -> Option<Spot> {
        let previous = match (block, &self.tree) {
            (HEAD, _) => Spot { block, offset: offset + 1 },
            _ if offset > 0 => return Some(Spot { block, offset: offset - 1 }),
            (TAIL, _) | (_, None) => self.before_tail(),
            (leaf, Some(tree)) => self.end_of(tree.leaves[leaf as usize].previous),
        };
        ((previous.offset as usize) < self.block(previous.block).len()).then_some(previous)
    }

    /// The vertex with this rank. O(1) in the stacks and at the ends, and otherwise O(log h).
    #[inline]
    pub fn at_rank(&self, rank: usize) -> Spot {
        let Some(rank) = rank.checked_sub(self.head.len()) else {
            return Spot::new(HEAD, self.head.len() - 1 - rank);
        };
        match &self.tree {
            Some(_) if rank == 0 => self.after_head(),
            Some(tree) if rank + 1 == tree.len => self.before_tail(),
            Some(tree) if rank < tree.len => {
                let (block, offset) = tree.directory.locate(rank as u32);
                Spot { block, offset }
            }
            _ => Spot::new(TAIL, rank - self.tree_len()),
        }
    }

    pub fn rank_of(&self, Spot { block, offset }: Spot) -> usize {
        match (block, &self.tree) {
            (HEAD, _) => self.head.len() - 1 - offset as usize,
            (TAIL, _) | (_, None) => self.head.len() + self.tree_len() + offset as usize,
            (leaf, Some(tree)) => self.head.len() + (tree.directory.rank(leaf) + offset) as usize,
        }
    }

    /// O(log h).
    #[inline(always)]
    pub fn search(&self, passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool + Copy) -> Found<'_, T, V> {
        let enters = |from: Spot, to: &Cell<T, V>| passes(&self.cell(from).point, &to.point, &to.divider);
        let (cells, block) = match (self.head.is_empty(), &self.tree, self.tail.first()) {
            (true, None, _) => (&self.tail, TAIL),
            (_, _, Some(bottom)) if enters(self.before_tail(), bottom) => (&self.tail, TAIL),
            (has_no_head, Some(tree), _)
                if has_no_head || enters(Spot::new(HEAD, 0), self.cell(self.after_head())) =>
            {
                let leaf = tree.directory.search(|gate| passes(&gate.from, &gate.to, &gate.divider));
                let cells = &tree.leaves[leaf as usize].cells;
                if tree.len as u64 > CACHED {
                    // The leaf is seldom cached. Reading across it first overlaps the waits.
                    cells.iter().step_by(2).for_each(|cell| _ = black_box(cell.index));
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
        finger: Spot,
        passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool + Copy,
    ) -> Found<'_, T, V> {
        let nearby = match finger.block {
            TAIL => self.stroll::<Increasing>(&self.tail, finger, passes),
            HEAD => self.stroll::<Decreasing>(&self.head, finger, passes),
            leaf => self.stroll::<Increasing>(self.block(leaf), finger, passes),
        };
        nearby.unwrap_or_else(|| self.found(self.walk(finger, passes)))
    }

    /// The vertex, if a few steps within the finger's block are sure of it.
    #[inline(always)]
    fn stroll<'a, O: Order>(
        &'a self,
        cells: &'a [Cell<T, V>],
        Spot { block, offset }: Spot,
        passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool + Copy,
    ) -> Option<Found<'a, T, V>> {
        let top = cells.len().checked_sub(1)?;
        let (start, climbs) =
            (top.min(offset as usize), |to: usize| climbs::<O, T, V>(&cells[to - 1], &cells[to], passes));
        let mut offset = start;
        while offset < top && climbs(offset + 1) {
            offset += 1;
            if offset > start + STROLL {
                return None;
            }
        }
        if offset == start {
            while offset > 0 && !climbs(offset) {
                offset -= 1;
                if offset + STROLL < start {
                    return None;
                }
            }
        }
        let is_sure = (offset < top || block >= HEAD) && (offset > 0 || cells.len() == self.len());
        is_sure.then(|| (&cells[offset], Spot::new(block, offset)))
    }

    /// Walks for as long as a search would take, and then searches.
    #[inline(never)]
    fn walk(&self, finger: Spot, passes: impl Fn(&Point<T>, &Point<T>, &T) -> bool + Copy) -> Spot {
        if let Some(top) = self.block(finger.block).len().checked_sub(1) {
            let crosses = |from, to| climbs::<Increasing, T, V>(self.cell(from), self.cell(to), passes);
            let mut spot = Spot::new(finger.block, top.min(finger.offset as usize));
            for _ in 0..=self.len().ilog2() {
                let forward = self.next(spot).filter(|&next| crosses(spot, next));
                match forward.or_else(|| self.previous(spot).filter(|&previous| !crosses(previous, spot))) {
                    Some(nearer) => spot = nearer,
                    None => return spot,
                }
            }
        }
        self.search(passes).1
    }

    #[inline]
    pub fn found(&self, spot: Spot) -> Found<'_, T, V> {
        (self.cell(spot), spot)
    }

    /// Where the vertex after the head is, if there is one.
    #[inline]
    fn after_head(&self) -> Spot {
        Spot::new(self.tree.as_ref().map_or(TAIL, |tree| tree.first), 0)
    }

    /// Where the vertex before the tail is, if there is one.
    #[inline]
    fn before_tail(&self) -> Spot {
        self.end_of(self.tree.as_ref().map(|tree| tree.last))
    }

    /// The last vertex of a leaf, or else of the head.
    #[inline]
    fn end_of(&self, leaf: Option<u32>) -> Spot {
        leaf.map_or(Spot::new(HEAD, 0), |leaf| Spot::new(leaf, self.block(leaf).len() - 1))
    }
}
