//! The ways in which two rectangles can meet. Each lists covers, among which is the best of its
//! kind.

use line_envelope::{Exact, SlidingHull, Vertex};
use num_rational::BigRational;

use super::cover::{Side, cross_candidates};
use super::path::{between, walk};
use super::{Cover, Fraction, Outline, Rect};

impl Outline {
    /// One rectangle is the frame from some x on, and the other bounds all to the left of that.
    pub fn slabs(&self, left_side: &[[Fraction; 3]]) -> impl Iterator<Item = Cover> {
        let frame = &self.frame;
        let cover = move |[x, top, depth]: &[Fraction; 3]| {
            let rest = Rect {
                x1: frame.x1.clone(),
                y1: -depth.clone(),
                x2: x.clone(),
                y2: top.clone(),
            };
            [
                rest,
                Rect {
                    x1: x.clone(),
                    ..frame.clone()
                },
            ]
        };
        // On the frame's left side there is nothing to bound, and the top can be below the bottom.
        with_minima(left_side.iter().cloned(), cover).filter(|[rest, _]| rest.y1 <= rest.y2)
    }

    /// Rectangles in the south-west and north-east corners abut on a vertical line.
    pub fn cuts(&self) -> impl Iterator<Item = Cover> {
        let cuts = walk([&self.north_west, &self.south_east], 0)
            .map(|[[x, top], [_, bottom]]| [x, top, bottom]);
        let cover = |[x, top, bottom]: &[Fraction; 3]| self.corners([x, top], [x, bottom]);
        with_minima(cuts, cover).flat_map(|[first, second]| {
            // If they do not meet, one must grow to cover the line itself.
            let grown = (first.y2 < second.y1).then(|| {
                [
                    Rect {
                        y2: second.y1.clone(),
                        ..first.clone()
                    },
                    second.clone(),
                ]
            });
            let y1 = second.y1.clone().min(first.y2.clone());
            grown.into_iter().chain([[first, Rect { y1, ..second }]])
        })
    }

    /// They overlap. As for boxes, with a point p of one profile fixed the area is linear in the
    /// point q of the other, and the q that are south-east of p form a window that slides.
    pub fn overlaps(&self) -> impl Iterator<Item = Cover> {
        let (mut window, mut waiting) = (
            SlidingHull::new(),
            inner_corners(&self.south_east, false).peekable(),
        );
        let mut finger = 0;
        inner_corners(&self.north_west, true).filter_map(move |[x, y]| {
            window.pop_while(|q| coordinates(q)[0] < *x);
            while let Some([qx, qy]) = waiting.next_if(|q| q[1] <= *y) {
                if qx >= x {
                    window
                        .push(Exact(qx.0.clone()), Exact(qy.0.clone()))
                        .expect("a profile runs to the right");
                }
            }
            // The area is a constant, less the dot product of q and this.
            let [qx, qy] = farthest(
                &window,
                [&self.frame.y1 - y, &self.frame.x2 - x],
                &mut finger,
            )?;
            Some(self.corners([x, y], [&qx, &qy]))
        })
    }

    /// The frame, less what is north-west of `p` and south-east of `q`.
    fn corners(&self, p: [&Fraction; 2], q: [&Fraction; 2]) -> Cover {
        [
            Rect {
                x2: q[0].clone(),
                y2: p[1].clone(),
                ..self.frame.clone()
            },
            Rect {
                x1: p[0].clone(),
                y1: q[1].clone(),
                ..self.frame.clone()
            },
        ]
    }
}

fn coordinates(Vertex { point, .. }: Vertex<Exact<BigRational>>) -> [Fraction; 2] {
    [point.x, point.y].map(|value| Fraction(value.0))
}

/// A vertex that `extreme` could give for a direction to the north-west. This walks from the last
/// one, at the rank `finger`, which is O(1) amortized while the direction turns one way.
fn farthest(
    hull: &SlidingHull<Exact<BigRational>>,
    [dx, dy]: [Fraction; 2],
    finger: &mut usize,
) -> Option<[Fraction; 2]> {
    let vertex = |rank| hull.upper_chain().nth(rank).map(coordinates);
    let reach = |rank| vertex(rank).map(|[x, y]| &(&dx * &x) + &(&dy * &y));
    *finger = hull.upper_chain().len().checked_sub(1)?.min(*finger);
    while reach(*finger + 1) > reach(*finger) {
        *finger += 1;
    }
    while *finger > 0 && reach(*finger - 1) > reach(*finger) {
        *finger -= 1;
    }
    vertex(*finger)
}

/// Where a rising path turns left, or right. Only there can a linear measure of its points be best.
fn inner_corners(path: &[[Fraction; 2]], turns_left: bool) -> impl Iterator<Item = &[Fraction; 2]> {
    let turn = |[a, b, c]: [&[Fraction; 2]; 3]| {
        (&(&b[0] - &a[0]) * &(&c[1] - &b[1])).cmp(&(&(&b[1] - &a[1]) * &(&c[0] - &b[0])))
    };
    let is_inner = move |three: &&[[Fraction; 2]]| {
        turn([&three[0], &three[1], &three[2]]) == turns_left.cmp(&!turns_left)
    };
    path.windows(3).filter(is_inner).map(|three| &three[1])
}

/// The cover at each breakpoint of a path. Between two, the sides move linearly and the area is a
/// parabola, so it also gives the cover at each parabola's minimum.
fn with_minima(
    path: impl Iterator<Item = [Fraction; 3]>,
    cover: impl Fn(&[Fraction; 3]) -> Cover,
) -> impl Iterator<Item = Cover> {
    let mut last: Option<([Fraction; 3], [[Fraction; 2]; 2])> = None;
    path.flat_map(move |to| {
        let here = cover(&to);
        let sizes = here
            .each_ref()
            .map(|rect| [&rect.x2 - &rect.x1, &rect.y2 - &rect.y1]);
        let minimum = last.as_ref().and_then(|(from, before)| {
            // The area's derivative at one end of the step. It is linear in between.
            let growth = [0, 1].map(|i| [0, 1].map(|axis| &sizes[i][axis] - &before[i][axis]));
            let derivative = |at: &[[Fraction; 2]; 2]| {
                let [a, b] =
                    [0, 1].map(|i| &(&at[i][0] * &growth[i][1]) + &(&at[i][1] * &growth[i][0]));
                &a + &b
            };
            let fall = Some(-derivative(before)).filter(Fraction::is_positive)?;
            let rise = Some(derivative(&sizes)).filter(Fraction::is_positive)?;
            Some(cover(&between(from, &to, &(&fall / &(&fall + &rise)))))
        });
        last = Some((to, sizes));
        minimum.into_iter().chain([here])
    })
}

/// A column of the frame's height is crossed by a bar of its width. `sides` are the left sides of
/// the outline and of its mirror image.
///
/// The area is piecewise linear in the column's two edges. It bends at each side's breakpoints, and
/// where the two sides have one top or one bottom, so the best is where two of those meet.
pub fn crosses(
    frame: &Rect<Fraction>,
    sides: [&[[Fraction; 3]]; 2],
) -> impl Iterator<Item = Cover> {
    // The column holds every topmost point, or else the bar is a slab.
    let sides = sides.map(|side| {
        &side[..side
            .len()
            .min(side.partition_point(|[_, top, _]| *top < frame.y2) + 1)]
    });
    let cover = |[left, right]: [&[Fraction; 3]; 2]| {
        let [top, depth] = [1, 2].map(|i| (&left[i]).max(&right[i]).clone());
        [
            Rect {
                x1: left[0].clone(),
                x2: -right[0].clone(),
                ..frame.clone()
            },
            Rect {
                y1: -depth.clone(),
                y2: top.max(-depth),
                ..frame.clone()
            },
        ]
    };

    let (width, height) = (&frame.x2 - &frame.x1, &frame.y2 - &frame.y1);
    let term = |j: usize, sets_top: bool, sets_bottom: bool| {
        let [x, top, depth] = &sides[1][j];
        let parts = [top, depth]
            .into_iter()
            .zip([sets_top, sets_bottom])
            .filter(|part| part.1);
        &(&width * &parts.fold(0.into(), |sum, part| &sum + part.0)) - &(&height * x)
    };
    let [lefts, rights] =
        sides.map(|side| Vec::from_iter(side.iter().map(|[_, top, depth]| Side { top, depth })));
    let at_breakpoints = cross_candidates(&lefts, &rights, term)
        .into_iter()
        .map(move |(i, j)| cover([&sides[0][i], &sides[1][j]]));

    let mut last: Option<([[Fraction; 3]; 2], Fraction)> = None;
    let level_tops = walk(sides, 1).flat_map(move |pair| {
        let gap = &pair[0][2] - &pair[1][2];
        let both_level = last
            .as_ref()
            .filter(|(_, before)| (-(before * &gap)).is_positive())
            .map(|(from, before)| {
                let t = before / &(before - &gap);
                cover([0, 1].map(|i| between(&from[i], &pair[i], &t)).each_ref())
            });
        let here = cover(pair.each_ref());
        last = Some((pair, gap));
        both_level.into_iter().chain([here])
    });
    at_breakpoints
        .chain(level_tops)
        .chain(walk(sides, 2).map(move |pair| cover(pair.each_ref())))
}
