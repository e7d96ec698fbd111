//! Rectangles that meet along a line. Each case lists covers, among which is the best of its kind.

use super::path::{between, walk};
use super::{Cover, Fraction, Outline, Rect};

/// The width and the height of each rectangle of a cover.
type Sizes = [[Fraction; 2]; 2];

impl Outline {
    pub fn slabs_and_cuts(&self, left_side: &[[Fraction; 3]]) -> impl Iterator<Item = Cover> {
        self.slabs(left_side).chain(self.cuts())
    }

    /// One rectangle is the frame from some x on, and the other bounds all to the left of that.
    fn slabs(&self, left_side: &[[Fraction; 3]]) -> impl Iterator<Item = Cover> {
        let frame = &self.frame;
        let cover = move |[x, top, depth]: &[Fraction; 3]| {
            let rest = Rect {
                x1: frame.x1.clone(),
                y1: -depth.clone(),
                x2: x.clone(),
                y2: top.clone(),
            };
            let slab = Rect {
                x1: x.clone(),
                ..frame.clone()
            };
            [rest, slab]
        };
        // On the frame's left side there is nothing to bound, and the top can be below the bottom.
        with_minima(left_side.iter().cloned(), cover).filter(|[rest, _]| rest.y1 <= rest.y2)
    }

    /// Rectangles in the south-west and north-east corners abut on a vertical line.
    fn cuts(&self) -> impl Iterator<Item = Cover> {
        let pairs = walk([&self.north_west, &self.south_east], 0);
        let cuts = pairs.map(|[[x, top], [_, bottom]]| [x, top, bottom]);
        let cover = |[x, top, bottom]: &[Fraction; 3]| self.corners([x, top], [x, bottom]);
        with_minima(cuts, cover).flat_map(covering_the_cut)
    }

    /// The frame, less what is north-west of `p` and south-east of `q`.
    pub fn corners(&self, p: [&Fraction; 2], q: [&Fraction; 2]) -> Cover {
        let south_west = Rect {
            x2: q[0].clone(),
            y2: p[1].clone(),
            ..self.frame.clone()
        };
        let north_east = Rect {
            x1: p[0].clone(),
            y1: q[1].clone(),
            ..self.frame.clone()
        };
        [south_west, north_east]
    }
}

/// If two rectangles that abut do not meet, one or the other must grow to cover the line itself.
fn covering_the_cut([first, second]: Cover) -> Vec<Cover> {
    if first.y2 >= second.y1 {
        return vec![[first, second]];
    }
    let raised = Rect {
        y2: second.y1.clone(),
        ..first.clone()
    };
    let lowered = Rect {
        y1: first.y2.clone(),
        ..second.clone()
    };
    vec![[raised, second], [first, lowered]]
}

/// The cover at each breakpoint of a path. Between two, the sides move linearly and the area is a
/// parabola, so it also gives the cover at each parabola's minimum.
fn with_minima(
    path: impl Iterator<Item = [Fraction; 3]>,
    cover: impl Fn(&[Fraction; 3]) -> Cover,
) -> impl Iterator<Item = Cover> {
    let mut last: Option<([Fraction; 3], Sizes)> = None;
    path.flat_map(move |to| {
        let here = cover(&to);
        let sizes = here
            .each_ref()
            .map(|rect| [&rect.x2 - &rect.x1, &rect.y2 - &rect.y1]);
        let mut minimum = None;
        if let Some((from, before)) = &last
            && let Some(share) = share_at_minimum(before, &sizes)
        {
            minimum = Some(cover(&between(from, &to, &share)));
        }
        last = Some((to, sizes));
        minimum.into_iter().chain([here])
    })
}

/// How far from one cover to the next the area is least, if that is strictly between them.
fn share_at_minimum(before: &Sizes, after: &Sizes) -> Option<Fraction> {
    let growth = [0, 1].map(|i| [0, 1].map(|axis| &after[i][axis] - &before[i][axis]));
    // The area's derivative at one end of the step, by the product rule. It is linear in between.
    let derivative = |at: &Sizes| {
        let [a, b] = [0, 1].map(|i| &(&at[i][0] * &growth[i][1]) + &(&at[i][1] * &growth[i][0]));
        &a + &b
    };
    let fall = -derivative(before);
    if !fall.is_positive() {
        return None;
    }
    let rise = derivative(after);
    rise.is_positive().then(|| &fall / &(&fall + &rise))
}
