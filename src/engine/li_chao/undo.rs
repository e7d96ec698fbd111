//! Checkpoints, and the log that leads back to them.

use super::{LiChaoNodes, NO_CHILD, NOTHING};
use crate::plane::{Point, Side};
use crate::scalar::Scalar;

/// Takes back one change to a node that is older than the newest checkpoint.
#[derive(Clone, Copy)]
pub enum UndoRecord {
    Line { node: u32, item: u32 },
    Partial { node: u32 },
    Child { node: u32, is_right: bool },
}

/// The lengths of the arrays.
#[derive(Clone, Copy)]
pub struct Checkpoint {
    nodes: usize,
    partials: usize,
    log: usize,
    items: usize,
}

impl<T: Scalar, S: Side> LiChaoNodes<T, S> {
    /// A rollback drops newer nodes whole, so their changes need no record.
    #[inline]
    pub(super) fn record(&mut self, node: u32, record: UndoRecord) {
        if self
            .checkpoints
            .last()
            .is_some_and(|newest| (node as usize) < newest.nodes)
        {
            self.log.push(record);
        }
    }

    pub fn checkpoint(&mut self, items: usize) {
        let (nodes, partials, log) = (self.nodes.len(), self.partials.len(), self.log.len());
        self.checkpoints.push(Checkpoint {
            nodes,
            partials,
            log,
            items,
        });
    }

    /// An older checkpoint still needs the records.
    pub fn commit(&mut self) -> bool {
        if self.checkpoints.len() == 1 {
            self.log.clear();
        }
        self.checkpoints.pop().is_some()
    }

    /// Returns to the newest checkpoint, and gives its number of items. `point` is an item's dual.
    pub fn rollback(&mut self, point: impl Fn(usize) -> Point<T>) -> Option<usize> {
        let newest = self.checkpoints.pop()?;
        for record in self.log.drain(newest.log..).rev() {
            match record {
                UndoRecord::Line { node, item } => {
                    let holder = &mut self.nodes[node as usize];
                    holder.point = if item == NOTHING {
                        Point::origin()
                    } else {
                        point(item as usize)
                    };
                    holder.item = item;
                }
                UndoRecord::Partial { node } => self.nodes[node as usize].partial = NOTHING,
                UndoRecord::Child { node, is_right } => {
                    self.nodes[node as usize].children[usize::from(is_right)] = NO_CHILD
                }
            }
        }
        self.nodes.truncate(newest.nodes);
        self.partials.truncate(newest.partials);
        Some(newest.items)
    }
}
