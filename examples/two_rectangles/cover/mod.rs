//! The search: every case of the method, in each of four views of the boxes.

mod cross;
mod overlap;
mod rect;

pub use cross::{Side, cross_candidates};
pub use overlap::Window;
pub use rect::{Rect, area};

/// A way to turn the plane, and the way back.
type Turn = [fn(Rect) -> Rect; 2];

/// Each side of the frame comes to the left once, and each diagonal rises twice.
const TURNS: [Turn; 4] = [
    [|rect| rect, |rect| rect],
    [Rect::mirrored, Rect::mirrored],
    [Rect::transposed, Rect::transposed],
    [
        |rect| rect.transposed().mirrored(),
        |rect| rect.mirrored().transposed(),
    ],
];

/// A pair of least total area. There must be a box.
pub fn least_cover<W: Window>(boxes: &[Rect]) -> [Rect; 2] {
    let best_in = |[turn, back]: Turn| {
        let view = View::new(boxes.iter().copied().map(turn).collect());
        let pairs = view.slabs().chain(view.gaps()).chain(view.cuts());
        let pairs = pairs.chain(view.crosses()).chain(view.overlaps::<W>());
        pairs
            .min_by_key(|&pair| area(pair))
            .expect("a slab can be the whole frame")
            .map(back)
    };
    TURNS
        .map(best_in)
        .into_iter()
        .min_by_key(|&pair| area(pair))
        .expect("there are four")
}

/// The boxes, sorted from both sides. Each case lists pairs that cover them all.
struct View {
    frame: Rect,
    /// By rising left edge, and by falling right edge.
    from_left: Sweep,
    from_right: Sweep,
}

/// Boxes in order, and the bounding box of each with all before it.
struct Sweep {
    boxes: Vec<Rect>,
    bounds: Vec<Rect>,
}

impl Sweep {
    fn new(boxes: Vec<Rect>) -> Self {
        let mut bounds = boxes.clone();
        for i in 1..bounds.len() {
            bounds[i] = bounds[i].join(bounds[i - 1]);
        }
        Self { boxes, bounds }
    }

    /// The bounding box of the leading boxes for which `holds` is true.
    fn bound_while(&self, holds: impl Fn(&Rect) -> bool) -> Option<Rect> {
        self.bounds[..self.boxes.partition_point(holds)]
            .last()
            .copied()
    }

    /// Each distinct `edge` but the first, with the bounding box of all before it.
    fn edges(&self, edge: fn(&Rect) -> i64) -> impl Iterator<Item = (i64, Rect)> {
        let steps = self.boxes.windows(2).zip(&self.bounds);
        steps
            .filter(move |(two, _)| edge(&two[0]) != edge(&two[1]))
            .map(move |(two, &bound)| (edge(&two[1]), bound))
    }
}

impl View {
    fn new(mut boxes: Vec<Rect>) -> Self {
        boxes.sort_unstable_by_key(|rect| rect.x1);
        let from_left = Sweep::new(boxes.clone());
        boxes.sort_unstable_by_key(|rect| -rect.x2);
        Self {
            frame: from_left.bounds[boxes.len() - 1],
            from_left,
            from_right: Sweep::new(boxes),
        }
    }

    /// One rectangle is the frame up to some x, and the other bounds what reaches past that.
    /// Between right edges, a wider slab saves nothing.
    fn slabs(&self) -> impl Iterator<Item = [Rect; 2]> {
        let frame = self.frame;
        let corner = Rect::spanning((frame.x2, frame.y2), (frame.x2, frame.y2));
        let narrowest = self
            .from_right
            .bound_while(|rect| rect.x2 > frame.x1)
            .map(|rest| (frame.x1, rest));
        let cuts = self.from_right.edges(|rect| rect.x2).chain(narrowest);
        let pairs = cuts.map(move |(x, rest)| {
            [
                Rect { x2: x, ..frame },
                Rect {
                    x1: rest.x1.max(x),
                    ..rest
                },
            ]
        });
        [[frame, corner]].into_iter().chain(pairs)
    }

    /// The rectangles are apart, so they share no box: one holds the leftmost boxes.
    fn gaps(&self) -> impl Iterator<Item = [Rect; 2]> {
        let Sweep { boxes, bounds } = &self.from_left;
        let rests = Sweep::new(boxes.iter().rev().copied().collect()).bounds;
        bounds
            .iter()
            .zip(rests.into_iter().rev().skip(1))
            .map(|(&first, rest)| [first, rest])
    }

    /// The rectangles abut on a vertical line. Between edges, the area is linear in its x.
    fn cuts(&self) -> impl Iterator<Item = [Rect; 2]> {
        let frame = self.frame;
        let lefts = self.from_left.boxes.iter().map(|rect| rect.x1);
        let rights = self.from_right.boxes.iter().map(|rect| rect.x2);
        lefts.chain(rights).flat_map(move |x| {
            let left = self.from_left.bound_while(|rect| rect.x1 < x);
            let right = self.from_right.bound_while(|rect| rect.x2 > x);
            let top = left.map_or(frame.y1, |left| left.y2);
            let bottom = right.map_or(frame.y2, |right| right.y1);
            let pair = |y2, y1| [Rect { x2: x, y2, ..frame }, Rect { x1: x, y1, ..frame }];
            // If they do not meet, one must grow to cover the line itself.
            [pair(top.max(bottom), bottom), pair(top, top.min(bottom))]
        })
    }
}
