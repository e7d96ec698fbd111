//! Checkpoints, and the log that leads back to them.

use alloc::vec::Vec;

use super::{LiChaoNodes, NO_CHILD, NOTHING};
use crate::plane::{Point, Side};
use crate::scalar::Scalar;

/// Takes back one change to a node.
#[derive(Clone, Copy)]
pub enum UndoRecord {
    /// The node held this item's line, or `NOTHING`.
    Line { node: u32, item: u32 },
    /// The node had no partial segment.
    Partial { node: u32 },
    /// The node lacked this child.
    Child { node: u32, is_right: bool },
}

/// The lengths of the arrays.
#[derive(Clone, Copy)]
struct Checkpoint {
    nodes: usize,
    partials: usize,
    records: usize,
    items: usize,
}

impl Checkpoint {
    /// Whether a rollback to here needs the record of a later change.
    #[inline]
    fn needs(&self, record: UndoRecord) -> bool {
        // A rollback drops newer nodes whole.
        let is_old = |node: u32| (node as usize) < self.nodes;
        match record {
            // A node that held a newer item had changed before, and that change has its record.
            UndoRecord::Line { node, item } => {
                is_old(node) && (item == NOTHING || (item as usize) < self.items)
            }
            UndoRecord::Partial { node } | UndoRecord::Child { node, .. } => is_old(node),
        }
    }
}

#[derive(Clone, Default)]
pub struct History {
    /// Oldest first. Each owns the records from its own `records` up to the next one's.
    checkpoints: Vec<Checkpoint>,
    records: Vec<UndoRecord>,
    /// How many records the last `compact` left, less those that have been rolled back since.
    compacted: usize,
}

impl History {
    #[inline]
    pub fn record(&mut self, record: UndoRecord) {
        if let Some(newest) = self.checkpoints.last() {
            if newest.needs(record) {
                self.records.push(record);
            }
        }
    }

    /// Drops the newest checkpoint. Its records pass to the one before, which may not need them.
    pub fn commit(&mut self) -> bool {
        if self.checkpoints.pop().is_none() {
            return false;
        }
        // Waiting until the log has doubled lets the new records pay for the pass over all of it.
        let has_doubled = self.records.len() > 2 * self.compacted + self.checkpoints.len();
        if self.checkpoints.is_empty() {
            self.clear();
        } else if has_doubled {
            self.compact();
        }
        true
    }

    /// Drops each record that its checkpoint does not need.
    fn compact(&mut self) {
        let mut kept = 0;
        for i in 0..self.checkpoints.len() {
            let owner = self.checkpoints[i];
            let end = match self.checkpoints.get(i + 1) {
                Some(next) => next.records,
                None => self.records.len(),
            };
            self.checkpoints[i].records = kept;
            for place in owner.records..end {
                if owner.needs(self.records[place]) {
                    self.records[kept] = self.records[place];
                    kept += 1;
                }
            }
        }
        self.records.truncate(kept);
        self.compacted = kept;
    }

    pub fn clear(&mut self) {
        self.checkpoints.clear();
        self.records.clear();
        self.compacted = 0;
    }

    pub fn shrink_to_fit(&mut self) {
        self.compact();
        self.checkpoints.shrink_to_fit();
        self.records.shrink_to_fit();
    }
}

impl<T: Scalar, S: Side> LiChaoNodes<T, S> {
    pub fn checkpoint(&mut self, items: usize) {
        self.history.checkpoints.push(Checkpoint {
            nodes: self.nodes.len(),
            partials: self.partials.len(),
            records: self.history.records.len(),
            items,
        });
    }

    /// Returns to the newest checkpoint, and gives its number of items. `point` is an item's dual.
    pub fn rollback(&mut self, point: impl Fn(usize) -> Point<T>) -> Option<usize> {
        let history = &mut self.history;
        let newest = history.checkpoints.pop()?;
        history.compacted = history.compacted.min(newest.records);
        for record in history.records.drain(newest.records..).rev() {
            match record {
                UndoRecord::Line { node, item } => {
                    let holder = &mut self.nodes[node as usize];
                    holder.item = item;
                    holder.point = match item {
                        NOTHING => Point::origin(),
                        item => point(item as usize),
                    };
                }
                UndoRecord::Partial { node } => self.nodes[node as usize].partial = NOTHING,
                UndoRecord::Child { node, is_right } => {
                    self.nodes[node as usize].children[usize::from(is_right)] = NO_CHILD;
                }
            }
        }
        self.nodes.truncate(newest.nodes);
        self.partials.truncate(newest.partials);
        Some(newest.items)
    }
}
