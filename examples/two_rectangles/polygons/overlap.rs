//! Rectangles in the south-west and north-east corners that overlap.

use std::cmp::Ordering;

use line_envelope::{Exact, SlidingHull, Vertex};
use num_rational::BigRational;

use super::{Cover, Fraction, Outline};

impl Outline {
    /// As for boxes, with a point p of one profile fixed the area is linear in the point q of the
    /// other, and the q that are south-east of p form a window that slides.
    pub fn overlaps(&self) -> impl Iterator<Item = Cover> {
        let mut window = SlidingHull::new();
        let mut waiting = corners_turning(&self.south_east, RIGHT).peekable();
        let mut finger = 0;
        corners_turning(&self.north_west, LEFT).filter_map(move |[x, y]| {
            window.pop_while(|q| coordinates(q)[0] < *x);
            while let Some([qx, qy]) = waiting.next_if(|q| q[1] <= *y) {
                if qx >= x {
                    let pushed = window.push(Exact(qx.0.clone()), Exact(qy.0.clone()));
                    pushed.expect("a profile runs to the right");
                }
            }
            // The area is a constant, less the dot product of q and this.
            let direction = [&self.frame.y1 - y, &self.frame.x2 - x];
            let [qx, qy] = farthest(&window, direction, &mut finger)?;
            Some(self.corners([x, y], [&qx, &qy]))
        })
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
    let last = hull.upper_chain().len().checked_sub(1)?;
    *finger = last.min(*finger);
    while *finger < last && reach(*finger + 1) > reach(*finger) {
        *finger += 1;
    }
    while *finger > 0 && reach(*finger - 1) > reach(*finger) {
        *finger -= 1;
    }
    vertex(*finger)
}

/// The sign of the cross product at a turn.
const LEFT: Ordering = Ordering::Greater;
const RIGHT: Ordering = Ordering::Less;

/// Where a rising path turns one way. Only there can a linear measure of its points be best.
fn corners_turning(path: &[[Fraction; 2]], way: Ordering) -> impl Iterator<Item = &[Fraction; 2]> {
    let turns = move |three: &&[[Fraction; 2]]| {
        let [dx, dy] = [0, 1].map(|axis| &three[1][axis] - &three[0][axis]);
        let [next_dx, next_dy] = [0, 1].map(|axis| &three[2][axis] - &three[1][axis]);
        (&dx * &next_dy).cmp(&(&dy * &next_dx)) == way
    };
    path.windows(3).filter(turns).map(|three| &three[1])
}
