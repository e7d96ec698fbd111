//! Inserts: O(log C) for a line, and O(log² C) for a segment.

use core::mem::replace;

use super::best::Held;
use super::span::{Position, Positions};
use super::undo::UndoRecord;
use super::{Domain, LiChaoNode, LiChaoNodes, NO_CHILD, NOTHING, PartialSegment};
use crate::plane::{Point, Side, beats_at};
use crate::scalar::Scalar;

impl<T: Scalar, S: Side> LiChaoNodes<T, S> {
    /// Adds the newest item, which is valid on `valid`.
    #[inline]
    pub fn insert(&mut self, point: &Point<T>, item: u32, valid: Positions) {
        if valid.is_empty() {
            return;
        }
        if self.nodes.is_empty() {
            self.add_node();
        }
        if Domain::<T>::IS_WIDE {
            self.insert_at_root::<i128>((point, item), valid);
        } else {
            self.insert_at_root::<i64>((point, item), valid);
        }
    }

    #[inline]
    fn insert_at_root<P: Position>(&mut self, new: Held<T>, valid: Positions) {
        let whole = Positions::<P>::of(self.domain.whole);
        let valid = Positions::of(valid);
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
        new: Held<T>,
        mut valid: Positions<P>,
    ) {
        while valid != span {
            let Some([left, right]) = self.halves_to_enter(node, span.middle(), new.0, valid)
            else {
                return;
            };
            if self.nodes[node as usize].partial == NOTHING {
                self.hold_partial(node, new, valid);
                return;
            }
            if left & right {
                let child = self.child(node, false);
                let half = span.half(false);
                self.insert_segment(child, half, new, valid.clip(half));
            }
            node = self.child(node, right);
            span = span.half(right);
            valid = valid.clip(span);
        }
        self.insert_line(node, span, new);
    }

    /// Whether a new segment may win in a node's left and right half. `None` if in neither.
    #[inline]
    fn halves_to_enter<P: Position>(
        &self,
        node: u32,
        middle: P,
        point: &Point<T>,
        valid: Positions<P>,
    ) -> Option<[bool; 2]> {
        let holder = &self.nodes[node as usize];
        let left = valid.first <= middle;
        let right = valid.last > middle;
        if holder.item == NOTHING {
            return Some([left, right]);
        }
        // The segment is the newer, so it needs to be strictly better.
        let wins = |position| beats_at::<S, T>(point, &holder.point, &self.domain.x(position));
        let at_first = wins(valid.first);
        let at_last = wins(valid.last);
        if !(at_first | at_last) {
            return None;
        }
        // Lines cross once, so one that loses at the middle and at an end loses all that half.
        if left & right & (at_first != at_last) && !wins(middle) {
            return Some([at_first, at_last]);
        }
        Some([left, right])
    }

    #[inline]
    fn hold_partial<P: Position>(
        &mut self,
        node: u32,
        (point, item): Held<T>,
        valid: Positions<P>,
    ) {
        let ends = [self.domain.x(valid.first), self.domain.x(valid.last)];
        self.nodes[node as usize].partial = self.partials.len() as u32;
        self.partials.push(PartialSegment {
            point: point.clone(),
            item,
            ends,
        });
        self.history.record(UndoRecord::Partial { node });
    }

    /// Adds an item that is valid on all of `span`. The loser at the middle goes down one path.
    #[inline]
    fn insert_line<P: Position>(&mut self, mut node: u32, mut span: Positions<P>, new: Held<T>) {
        let mut line = (new.0.clone(), new.1);
        loop {
            let LiChaoNode { point, item, .. } = &self.nodes[node as usize];
            if *item == NOTHING {
                self.exchange(node, line);
                return;
            }
            // Copies stay in registers.
            let ours = line.0.clone();
            let theirs = point.clone();
            let is_older = line.1 < *item;
            let (newer, older) = if is_older {
                (theirs, ours)
            } else {
                (ours, theirs)
            };
            let wins =
                |position| beats_at::<S, T>(&newer, &older, &self.domain.x(position)) != is_older;
            let at_first = wins(span.first);
            let at_last = wins(span.last);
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
            // The lines cross in the half whose two ends have different winners.
            let is_right = at_first == at_middle;
            node = self.child(node, is_right);
            span = span.half(is_right);
        }
    }

    /// Returns the line that the node held.
    #[inline]
    fn exchange(&mut self, node: u32, (point, item): (Point<T>, u32)) -> (Point<T>, u32) {
        let holder = &mut self.nodes[node as usize];
        let old_point = replace(&mut holder.point, point);
        let old_item = replace(&mut holder.item, item);
        self.history.record(UndoRecord::Line {
            node,
            item: old_item,
        });
        (old_point, old_item)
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
