//! Steps along the blocks, and ranks.

use super::{Address, Blocks, HEAD, TAIL};

impl<T: Clone, V, S, const DIVIDED: bool> Blocks<T, V, S, DIVIDED> {
    pub fn first(&self) -> Address {
        debug_assert!(!self.is_empty());
        match self.head.len() {
            0 => self.after_head(),
            len => Address::new(HEAD, len - 1),
        }
    }

    pub fn last(&self) -> Address {
        debug_assert!(!self.is_empty());
        match self.tail.len() {
            0 => self.before_tail(),
            len => Address::new(TAIL, len - 1),
        }
    }

    /// The first or the last vertex, if one of them has this index.
    pub fn end_with_index(&self, index: u64) -> Option<Address> {
        let ends = [self.first(), self.last()];
        ends.into_iter().find(|&end| self.cell(end).index == index)
    }

    #[inline]
    pub fn next(&self, address: Address) -> Option<Address> {
        let offset = address.offset as usize;
        let next = match address.block {
            // The head runs backward.
            HEAD if offset > 0 => return Some(Address::new(HEAD, offset - 1)),
            HEAD => self.after_head(),
            block if offset + 1 < self.block(block).len() => {
                return Some(Address::new(block, offset + 1));
            }
            TAIL => return None,
            leaf => {
                let next_leaf = self.leaf_tree().leaves[leaf as usize].next;
                Address::new(next_leaf.unwrap_or(TAIL), 0)
            }
        };
        self.if_in_use(next)
    }

    #[inline]
    pub fn previous(&self, address: Address) -> Option<Address> {
        let offset = address.offset as usize;
        let previous = match address.block {
            HEAD => Address::new(HEAD, offset + 1),
            block if offset > 0 => return Some(Address::new(block, offset - 1)),
            TAIL => self.before_tail(),
            leaf => self.end_of(self.leaf_tree().leaves[leaf as usize].previous),
        };
        self.if_in_use(previous)
    }

    #[inline]
    fn if_in_use(&self, address: Address) -> Option<Address> {
        let len = self.block(address.block).len();
        ((address.offset as usize) < len).then_some(address)
    }

    /// The vertex with this rank. O(1) in the stacks and at the ends, and otherwise O(log h).
    #[inline]
    pub fn at_rank(&self, rank: usize) -> Address {
        debug_assert!(rank < self.len());
        if rank < self.head.len() {
            return Address::new(HEAD, self.head.len() - 1 - rank);
        }
        let rank = rank - self.head.len();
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

    /// Where the vertex after the head is, if there is one.
    #[inline]
    pub(super) fn after_head(&self) -> Address {
        Address::new(self.tree.as_ref().map_or(TAIL, |tree| tree.first), 0)
    }

    /// Where the vertex before the tail is, if there is one.
    #[inline]
    pub(super) fn before_tail(&self) -> Address {
        self.end_of(self.tree.as_ref().map(|tree| tree.last))
    }

    /// The last vertex of a leaf, or else of the head.
    #[inline]
    fn end_of(&self, leaf: Option<u32>) -> Address {
        match leaf {
            Some(leaf) => Address::new(leaf, self.block(leaf).len() - 1),
            None => Address::new(HEAD, 0),
        }
    }
}
