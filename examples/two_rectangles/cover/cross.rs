//! A column of the frame's height, crossed by a bar of its width.

use std::collections::VecDeque;
use std::ops::Range;

use super::{Rect, View};

/// How far up and down the bar must reach, for all that lies beyond one edge of the column.
pub struct Side<T> {
    pub top: T,
    /// The bottom, negated.
    pub depth: T,
}

/// The least term in a range of positions whose two ends only move forward.
struct SlidingMinimum<K> {
    /// Positions, with rising terms.
    candidates: VecDeque<(usize, K)>,
    next: usize,
}

impl<K: Ord> SlidingMinimum<K> {
    fn best_in(&mut self, range: Range<usize>, term: impl Fn(usize) -> K) -> Option<usize> {
        while self.next < range.end {
            let new = term(self.next);
            while self.candidates.back().is_some_and(|(_, old)| *old >= new) {
                self.candidates.pop_back();
            }
            self.candidates.push_back((self.next, new));
            self.next += 1;
        }
        while self.candidates.front()?.0 < range.start {
            self.candidates.pop_front();
        }
        Some(self.candidates[0].0)
    }
}

/// Pairs of positions in `lefts` and `rights`, among which is the best. Both lists go inward, so
/// that they only grow.
///
/// Once it is known which side sets the bar's top and which its bottom, the area is a term for the
/// left edge plus `term(right edge, sets_top, sets_bottom)`. The right edges that fit form a
/// sliding window.
pub fn cross_candidates<T: Ord, K: Ord>(
    lefts: &[Side<T>],
    rights: &[Side<T>],
    term: impl Fn(usize, bool, bool) -> K,
) -> Vec<(usize, usize)> {
    let fitting = |sets: bool, within: usize| {
        if sets {
            within..rights.len()
        } else {
            0..within
        }
    };
    let mut pairs = Vec::new();
    for (sets_top, sets_bottom) in [(false, false), (false, true), (true, false), (true, true)] {
        let mut window = SlidingMinimum {
            candidates: VecDeque::new(),
            next: 0,
        };
        // So many right edges need no higher top than the left one, and no lower bottom.
        let mut within_top = 0;
        let mut within_bottom = 0;
        for (i, left) in lefts.iter().enumerate() {
            while within_top < rights.len() && rights[within_top].top <= left.top {
                within_top += 1;
            }
            while within_bottom < rights.len() && rights[within_bottom].depth <= left.depth {
                within_bottom += 1;
            }
            let tops = fitting(sets_top, within_top);
            let bottoms = fitting(sets_bottom, within_bottom);
            let both = tops.start.max(bottoms.start)..tops.end.min(bottoms.end);
            if let Some(j) = window.best_in(both, |j| term(j, sets_top, sets_bottom)) {
                pairs.push((i, j));
            }
        }
    }
    pairs
}

fn sides(edges: &[(i64, Rect)]) -> Vec<Side<i64>> {
    let side = |(_, rest): &(i64, Rect)| Side {
        top: rest.y2,
        depth: -rest.y1,
    };
    edges.iter().map(side).collect()
}

impl View {
    /// The bar spans the heights of all that lies left and right of the column.
    pub(super) fn crosses(&self) -> impl Iterator<Item = [Rect; 2]> {
        let frame = self.frame;
        // The column holds every topmost point, or else the bar is a slab.
        let highest = self.from_left.boxes.iter().max_by_key(|rect| rect.y2);
        let peak = highest.expect("there is a box").x1;
        let lefts = self.from_left.edges(|rect| rect.x1);
        let lefts: Vec<_> = lefts.take_while(|&(x, _)| x <= peak).collect();
        let rights = self.from_right.edges(|rect| rect.x2);
        let rights: Vec<_> = rights.take_while(|&(x, _)| x >= peak).collect();
        let term = |j: usize, sets_top: bool, sets_bottom: bool| {
            let (x, right) = rights[j];
            let height = i64::from(sets_top) * right.y2 - i64::from(sets_bottom) * right.y1;
            frame.height() * i128::from(x) + frame.width() * i128::from(height)
        };
        let pairs = cross_candidates(&sides(&lefts), &sides(&rights), term);
        pairs.into_iter().map(move |(i, j)| {
            let (x1, left) = lefts[i];
            let (x2, right) = rights[j];
            let Rect { y1, y2, .. } = left.join(right);
            [Rect { x1, x2, ..frame }, Rect { y1, y2, ..frame }]
        })
    }
}
