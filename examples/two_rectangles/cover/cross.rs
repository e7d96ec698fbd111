//! A column of the frame's height, crossed by a bar of its width.

use std::collections::VecDeque;

use super::{Rect, View};

/// How far up and down the bar must reach, for all that lies beyond one edge of the column.
pub struct Side<T> {
    pub top: T,
    /// The bottom, negated.
    pub depth: T,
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
    let mut pairs = Vec::new();
    for (sets_top, sets_bottom) in [(false, false), (false, true), (true, false), (true, true)] {
        // Positions in `rights`, with rising terms.
        let (mut window, mut next) = (VecDeque::<(usize, K)>::new(), 0);
        // So many right edges need no higher top than the left one, and no lower bottom.
        let (mut within_top, mut within_bottom) = (0, 0);
        for (i, left) in lefts.iter().enumerate() {
            within_top += rights[within_top..]
                .iter()
                .take_while(|right| right.top <= left.top)
                .count();
            within_bottom += rights[within_bottom..]
                .iter()
                .take_while(|right| right.depth <= left.depth)
                .count();
            let fitting = |sets, within: usize| {
                if sets {
                    within..rights.len()
                } else {
                    0..within
                }
            };
            let (tops, bottoms) = (
                fitting(sets_top, within_top),
                fitting(sets_bottom, within_bottom),
            );
            while next < tops.end.min(bottoms.end) {
                let new = term(next, sets_top, sets_bottom);
                while window.back().is_some_and(|(_, old)| *old >= new) {
                    window.pop_back();
                }
                window.push_back((next, new));
                next += 1;
            }
            while window
                .front()
                .is_some_and(|&(j, _)| j < tops.start.max(bottoms.start))
            {
                window.pop_front();
            }
            pairs.extend(window.front().map(|&(j, _)| (i, j)));
        }
    }
    pairs
}

impl View {
    /// The bar spans the heights of all that lies left and right of the column.
    pub(super) fn crosses(&self) -> impl Iterator<Item = [Rect; 2]> {
        let frame = self.frame;
        // The column holds every topmost point, or else the bar is a slab.
        let peak = self
            .from_left
            .boxes
            .iter()
            .max_by_key(|rect| rect.y2)
            .expect("there is a box")
            .x1;
        let lefts: Vec<_> = self
            .from_left
            .edges(|rect| rect.x1)
            .take_while(|&(x, _)| x <= peak)
            .collect();
        let rights: Vec<_> = self
            .from_right
            .edges(|rect| rect.x2)
            .take_while(|&(x, _)| x >= peak)
            .collect();
        let term = |j: usize, sets_top: bool, sets_bottom: bool| {
            let (x, right) = rights[j];
            let height = i64::from(sets_top) * right.y2 - i64::from(sets_bottom) * right.y1;
            frame.height() * i128::from(x) + frame.width() * i128::from(height)
        };
        let sides = |edges: &[(i64, Rect)]| -> Vec<_> {
            edges
                .iter()
                .map(|(_, rest)| Side {
                    top: rest.y2,
                    depth: -rest.y1,
                })
                .collect()
        };
        cross_candidates(&sides(&lefts), &sides(&rights), term)
            .into_iter()
            .map(move |(i, j)| {
                let ((x1, left), (x2, right)) = (lefts[i], rights[j]);
                let Rect { y1, y2, .. } = left.join(right);
                [Rect { x1, x2, ..frame }, Rect { y1, y2, ..frame }]
            })
    }
}
