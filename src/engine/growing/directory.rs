//! The branches of the B-tree: which leaf holds an edge or a rank.
//!
//! A node is removed when it is empty, and never merged or reused; `Tree` redraws everything once
//! too much is spare. So the height follows the number of leaves made since then, which is O(h).

use alloc::vec::Vec;

use super::BLOCK;
use crate::plane::{Point, last_reached};

/// The edge that leads to a subtree's first vertex.
#[derive(Clone)]
pub struct Gate<T> {
    pub from: Point<T>,
    pub to: Point<T>,
    pub divider: T,
}

/// A node's place in its parent.
#[derive(Clone, Copy)]
pub struct Seat {
    branch: usize,
    child: usize,
}

#[derive(Clone)]
pub struct Branch<T> {
    /// Each child's gate and number. The first gate means nothing: an ancestor has that one.
    pub(super) children: Vec<(Gate<T>, u32)>,
    /// How many vertices are under each child and those before it.
    totals: Vec<u32>,
    /// `None` for the root.
    seat: Option<Seat>,
    has_leaves: bool,
}

#[derive(Clone)]
pub struct Directory<T> {
    pub(super) branches: Vec<Branch<T>>,
    root: usize,
    /// By leaf.
    seats: Vec<Seat>,
}

/// Where a new leaf goes, beside an old one.
#[derive(Clone, Copy)]
pub enum Beside {
    Before(u32),
    After(u32),
}

impl<T: Clone> Directory<T> {
    /// Of one leaf, number 0, with no vertex.
    pub fn new(gate: Gate<T>) -> Self {
        let root = Branch { children: [(gate, 0)].into(), totals: [0].into(), seat: None, has_leaves: true };
        Self { branches: [root].into(), root: 0, seats: [Seat { branch: 0, child: 0 }].into() }
    }

    /// The last leaf whose gate `passes`, or the first.
    #[inline]
    pub fn search(&self, passes: impl Fn(&Gate<T>) -> bool) -> u32 {
        self.descend(|branch| last_reached(&branch.children, |_, (gate, _)| passes(gate)).0.1)
    }

    /// The leaf that holds a rank, and the offset there.
    pub fn locate(&self, mut rank: u32) -> (u32, u32) {
        let leaf = self.descend(|branch| {
            let child = branch.totals.partition_point(|&total| total <= rank);
            rank -= branch.before(child);
            branch.children[child].1
        });
        (leaf, rank)
    }

    /// How many vertices are in earlier leaves.
    pub fn rank(&self, leaf: u32) -> u32 {
        self.ancestry(leaf).map(|seat| self.branches[seat.branch].before(seat.child)).sum()
    }

    /// Does nothing for the first leaf.
    pub fn set_gate(&mut self, leaf: u32, gate: Gate<T>) {
        let seat = self.ancestry(leaf).find(|seat| seat.child > 0);
        if let Some(seat) = seat {
            self.branches[seat.branch].children[seat.child].0 = gate;
        }
    }

    /// The leaf has gained so many vertices, or lost them.
    #[inline]
    pub fn recount(&mut self, leaf: u32, change: i32) {
        let mut seat = Some(self.seats[leaf as usize]);
        while let Some(Seat { branch, child }) = seat {
            let branch = &mut self.branches[branch];
            branch.totals[child..].iter_mut().for_each(|total| *total = total.wrapping_add_signed(change));
            seat = branch.seat;
        }
    }

    /// Adds a leaf with the next number and no vertex. Its gate and the next leaf's must then be set.
    pub fn add_leaf(&mut self, beside: Beside, gate: Gate<T>) {
        let (Beside::Before(neighbour) | Beside::After(neighbour)) = beside;
        let mut seat = self.seats[neighbour as usize];
        seat.child += usize::from(matches!(beside, Beside::After(_)));
        self.seats.push(seat);
        let total = self.branches[seat.branch].before(seat.child);
        self.branches[seat.branch].totals.insert(seat.child, total);
        self.adopt(seat, (gate, self.seats.len() as u32 - 1));
    }

    /// Removes a leaf that has no vertex, and is not the only one. The next leaf's gate must then be set.
    pub fn remove_leaf(&mut self, leaf: u32) {
        let mut seat = self.seats[leaf as usize];
        loop {
            let branch = &mut self.branches[seat.branch];
            branch.children.remove(seat.child);
            branch.totals.remove(seat.child);
            match branch.seat {
                Some(parent) if branch.children.is_empty() => seat = parent,
                _ => return self.reseat(seat),
            }
        }
    }

    /// Inserts a child whose total is in place already, and splits the branch if that fills it.
    fn adopt(&mut self, seat: Seat, child: (Gate<T>, u32)) {
        self.branches[seat.branch].children.insert(seat.child, child);
        self.reseat(seat);
        if self.branches[seat.branch].children.len() == BLOCK {
            self.split(seat.branch);
        }
    }

    fn split(&mut self, left: usize) {
        let right = self.branches.len();
        let branch = &mut self.branches[left];
        let (children, mut totals) =
            (branch.children.split_off(BLOCK / 2), branch.totals.split_off(BLOCK / 2));
        let (kept, gate) = (branch.before(BLOCK / 2), children[0].0.clone());
        let (whole, seat, has_leaves) = (totals[totals.len() - 1], branch.seat, branch.has_leaves);
        totals.iter_mut().for_each(|total| *total -= kept);
        self.branches.push(Branch { children, totals, seat, has_leaves });
        self.reseat(Seat { branch: right, child: 0 });
        let Seat { branch, child } = seat.unwrap_or_else(|| {
            self.root = self.branches.len();
            let children = [(gate.clone(), left as u32)].into();
            self.branches.push(Branch { children, totals: [whole].into(), seat: None, has_leaves: false });
            *self.branches[left].seat.insert(Seat { branch: self.root, child: 0 })
        });
        let total = self.branches[branch].before(child) + kept;
        self.branches[branch].totals.insert(child, total);
        self.adopt(Seat { branch, child: child + 1 }, (gate, right as u32));
    }

    /// Tells the child in `first`, and those after it, where they now sit.
    fn reseat(&mut self, first: Seat) {
        for child in first.child..self.branches[first.branch].children.len() {
            let (branch, seat) = (&self.branches[first.branch], Seat { child, ..first });
            let node = branch.children[child].1 as usize;
            if branch.has_leaves {
                self.seats[node] = seat;
            } else {
                self.branches[node].seat = Some(seat);
            }
        }
    }

    #[inline]
    fn descend(&self, mut choose: impl FnMut(&Branch<T>) -> u32) -> u32 {
        let mut branch = &self.branches[self.root];
        loop {
            let node = choose(branch);
            if branch.has_leaves {
                return node;
            }
            branch = &self.branches[node as usize];
        }
    }

    /// The leaf's seat, then its parent's, and so on up.
    fn ancestry(&self, leaf: u32) -> impl Iterator<Item = Seat> + '_ {
        core::iter::successors(Some(self.seats[leaf as usize]), |seat| self.branches[seat.branch].seat)
    }
}

impl<T> Branch<T> {
    /// How many vertices are under the children before this one.
    #[inline]
    fn before(&self, child: usize) -> u32 {
        child.checked_sub(1).map_or(0, |previous| self.totals[previous])
    }
}
