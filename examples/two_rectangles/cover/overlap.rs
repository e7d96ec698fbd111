//! Rectangles in the south-west and north-east corners that overlap: the case that needs the hull.

use line_envelope::{Point, SlidingHull};

use super::{Rect, View};

/// Points that arrive and leave from left to right. The tests put a scan in place of the hull.
pub trait Window: Default {
    fn add(&mut self, point: Point<i64>);
    fn drop_left_of(&mut self, x: i64);
    fn farthest(&self, dx: i64, dy: i64) -> Option<Point<i64>>;
}

impl Window for SlidingHull<i64> {
    fn add(&mut self, Point { x, y }: Point<i64>) {
        self.push(x, y).expect("the staircase runs to the right");
    }

    fn drop_left_of(&mut self, x: i64) {
        self.pop_while(|vertex| vertex.point.x < x);
    }

    fn farthest(&self, dx: i64, dy: i64) -> Option<Point<i64>> {
        self.extreme(dx, dy).map(|vertex| vertex.point)
    }
}

impl View {
    /// No box lies north-west of a step p of the upper staircase, or south-east of a step q of the
    /// lower one. If q is south-east of p, two rectangles cover the rest.
    pub(super) fn overlaps<W: Window>(&self) -> impl Iterator<Item = [Rect; 2]> {
        let frame = self.frame;
        let upper = self
            .from_left
            .edges(|rect| rect.x1)
            .map(|(x, left)| Point::new(x, left.y2));
        let lower = self
            .from_right
            .edges(|rect| rect.x2)
            .map(|(x, right)| Point::new(x, right.y1));
        let mut window = W::default();
        let mut waiting = steps(lower);
        steps(upper).into_iter().filter_map(move |p| {
            while let Some(q) = waiting.pop_if(|q| q.y <= p.y) {
                window.add(q);
            }
            window.drop_left_of(p.x);
            // The area is a constant, less the dot product of q and this. With no direction, both
            // rectangles are flat and abut.
            let dx = frame.y1 - p.y;
            let dy = frame.x2 - p.x;
            if dx == 0 && dy == 0 {
                return None;
            }
            let q = window.farthest(dx, dy)?;
            Some([
                Rect {
                    x2: q.x,
                    y2: p.y,
                    ..frame
                },
                Rect {
                    x1: p.x,
                    y1: q.y,
                    ..frame
                },
            ])
        })
    }
}

/// Of the points at each height, the last: it reaches farthest in.
fn steps(points: impl Iterator<Item = Point<i64>>) -> Vec<Point<i64>> {
    points
        .collect::<Vec<_>>()
        .chunk_by(|a, b| a.y == b.y)
        .map(|level| level[level.len() - 1])
        .collect()
}
