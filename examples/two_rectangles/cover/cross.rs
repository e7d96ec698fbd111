//! A column of the frame's height, crossed by a bar of its width.

use std::collections::VecDeque;

use super::{Rect, View};

impl View {
    /// The bar spans the heights of all that lies left and right of the column.
    ///
    /// Once it is known which side sets the bar's top and which its bottom, the area is a term for the
    /// left edge plus a term for the right edge. The right edges that fit form a sliding window.
    pub(super) fn crosses(&self) -> Vec<[Rect; 2]> {
        let frame = self.frame;
        // The column holds every topmost point, or else the bar is a slab.
        let peak = self.from_left.boxes.iter().max_by_key(|rect| rect.y2).expect("there is a box").x1;
        let rights: Vec<_> = self.from_right.edges(|rect| rect.x2).take_while(|&(x, _)| x >= peak).collect();
        let mut pairs = Vec::new();
        for (sets_top, sets_bottom) in [(false, false), (false, true), (true, false), (true, true)] {
            let term = |j: usize| {
                let (x, right) = rights[j];
                let height = i64::from(sets_top) * right.y2 - i64::from(sets_bottom) * right.y1;
                frame.height() * i128::from(x) + frame.width() * i128::from(height)
            };
            // Positions in `rights`, with rising terms.
            let (mut window, mut next) = (VecDeque::new(), 0);
            for (x1, left) in self.from_left.edges(|rect| rect.x1).take_while(|&(x, _)| x <= peak) {
                let fitting = |sets, within: usize| if sets { within..rights.len() } else { 0..within };
                let tops = fitting(sets_top, rights.partition_point(|(_, right)| right.y2 <= left.y2));
                let bottoms = fitting(sets_bottom, rights.partition_point(|(_, right)| right.y1 >= left.y1));
                while next < tops.end.min(bottoms.end) {
                    while window.back().is_some_and(|&j| term(j) >= term(next)) {
                        window.pop_back();
                    }
                    window.push_back(next);
                    next += 1;
                }
                while window.front().is_some_and(|&j| j < tops.start.max(bottoms.start)) {
                    window.pop_front();
                }
                if let Some(&(x2, right)) = window.front().map(|&j| &rights[j]) {
                    let Rect { y1, y2, .. } = left.join(right);
                    pairs.push([Rect { x1, x2, ..frame }, Rect { y1, y2, ..frame }]);
                }
            }
        }
        pairs
    }
}
