//! Inserts: O(log C) for a line, and O(log² C) for a segment.

use core::mem::replace;

use super::domain::{Domain, Position, Positions};
use super::undo::UndoRecord;
use super::{LiChaoNode, LiChaoNodes, NO_CHILD, NOTHING, PartialSegment};
use crate::plane::{Point, Side, beats_at};
use crate::scalar::Scalar;

impl<T: Scalar, S: Side> LiChaoNodes<T, S> {
    /// Adds the newest item, which is valid on `valid`.
    #[inline]
    pub fn insert(&mut self, point: &Point<T>, item: u32, valid: Positions) {
        if valid.first <= valid.last {
            if self.nodes.is_empty() {
                self.add_node();
            }
            if Domain::<T>::IS_WIDE {
                self.insert_at_root::<i128>((point, item), valid);
            } else {
                self.insert_at_root::<i64>((point, item), valid);
            }
        }
    }

    #[inline(always)]
    fn insert_at_root<P: Position>(&mut self, new: (&Point<T>, u32), valid: Positions) {
        let (whole, valid) = (Positions::<P>::of(self.domain.whole), Positions::of(valid));
        if valid == whole {
            self.insert_line(0, whole, new);
        } else {
            self.insert_segment(0, whole, new, valid);
        }
    }

    /// `valid` is the part of the node's `span` where the item may still win.
    fn insert_segment<P: Position>(
        &mut self,
        mut node: u32,
        mut span: Positions<P>,
        new: (&Point<T>, u32),
        mut valid: Positions<P>,
    ) {
        while valid != span {
            let (holder, middle) = (&self.nodes[node as usize], span.middle());
            let (mut left, mut right) = (valid.first <= middle, valid.last > middle);
            if holder.item != NOTHING {
                // The item is the newer, so it needs to be strictly better.
                let wins =
                    |position| beats_at::<S, T>(new.0, &holder.point, &self.domain.x(position));
                let (at_first, at_last) = (wins(valid.first), wins(valid.last));
                if !(at_first | at_last) {
                    return;
                }
                if left & right & (at_first != at_last) && !wins(middle) {
                    (left, right) = (at_first, at_last);
                }
            }
            if holder.partial == NOTHING {
                let ends = [self.domain.x(valid.first), self.domain.x(valid.last)];
                self.nodes[node as usize].partial = self.partials.len() as u32;
                self.partials.push(PartialSegment {
                    point: new.0.clone(),
                    item: new.1,
                    ends,
                });
                return self.history.record(UndoRecord::Partial { node });
            }
            if left & right {
                let (child, half) = (self.child(node, false), span.half(false));
                self.insert_segment(child, half, new, valid.clip(half));
            }
            (node, span) = (self.child(node, right), span.half(right));
            valid = valid.clip(span);
        }
        self.insert_line(node, span, new);
    }

    /// Adds an item that is valid on all of `span`. The loser at the middle goes down one path.
    #[inline(always)]
    fn insert_line<P: Position>(
        &mut self,
        mut node: u32,
        mut span: Positions<P>,
        new: (&Point<T>, u32),
    ) {
        let mut line = (new.0.clone(), new.1);
        loop {
            let LiChaoNode { point, item, .. } = &self.nodes[node as usize];
            if *item == NOTHING {
                self.exchange(node, line);
                return;
            }
            // Copies stay in registers.
            let (is_older, ours, theirs) = (line.1 < *item, line.0.clone(), point.clone());
            let (newer, older) = if is_older {
                (theirs, ours)
            } else {
                (ours, theirs)
            };
            let wins =
                |position| beats_at::<S, T>(&newer, &older, &self.domain.x(position)) != is_older;
            let (at_first, at_last) = (wins(span.first), wins(span.last));
            if at_first == at_last {
                if at_first {
                    self.exchange(node, line);
                }
                return;
            }
            let at_middle = wins(span.middle());
            if at_middle {
                line = self.exchange(node, line);
            }
            (node, span) = (
                self.child(node, at_first == at_middle),
                span.half(at_first == at_middle),
            );
        }
    }

    /// Returns the line that the node held.
    #[inline(always)]
    fn exchange(&mut self, node: u32, (point, item): (Point<T>, u32)) -> (Point<T>, u32) {
        let holder = &mut self.nodes[node as usize];
        let old = (
            replace(&mut holder.point, point),
            replace(&mut holder.item, item),
        );
        self.history.record(UndoRecord::Line { node, item: old.1 });
        old
    }

    /// Makes the child if there is none.
    #[inline(always)]
    fn child(&mut self, node: u32, is_right: bool) -> u32 {
        let mut child = self.nodes[node as usize].children[usize::from(is_right)];
        if child == NO_CHILD {
            child = self.add_node();
            self.nodes[node as usize].children[usize::from(is_right)] = child;
            self.history.record(UndoRecord::Child { node, is_right });
        }
        child
    }

    #[inline]
    fn add_node(&mut self) -> u32 {
        self.nodes.push(LiChaoNode {
            point: Point::origin(),
            item: NOTHING,
            partial: NOTHING,
            children: [NO_CHILD; 2],
        });
        self.nodes.len() as u32 - 1
    }
}
