//! The same search around the edges of polygons, in O(n α(n) log n) time.
//!
//! Two rectangles that cover a ring cover its inside too, so only edges count. The staircases
//! around boxes become four piecewise linear *profiles*, and a rectangle's side can now cut an edge
//! anywhere, so the numbers are rational. The cases are those of boxes.

mod cases;
mod fraction;
mod outline;
mod path;
mod profile;

use line_envelope::SlidingHull;
use num_rational::BigRational;

use super::cover::{self, Rect};
use fraction::Fraction;
use outline::Outline;

pub type Polygon = Vec<(i64, i64)>;

/// Its two ends, which can be the same.
pub type Edge = [(i64, i64); 2];

/// Two rectangles that cover every edge.
type Cover = [Rect<Fraction>; 2];

pub fn edges(polygons: &[Polygon]) -> Vec<Edge> {
    let ring = |ring: &'_ Polygon| -> Vec<Edge> {
        ring.iter()
            .zip(ring.iter().cycle().skip(1))
            .map(|(&from, &to)| [from, to])
            .collect()
    };
    polygons.iter().flat_map(ring).collect()
}

fn area(cover: &Cover) -> Fraction {
    let [first, second] = cover
        .each_ref()
        .map(|rect| &(&rect.x2 - &rect.x1) * &(&rect.y2 - &rect.y1));
    &first + &second
}

fn least(covers: impl IntoIterator<Item = Cover>) -> Option<Cover> {
    covers.into_iter().min_by_key(area)
}

/// The least total area, and two rectangles that have it. There must be a vertex.
pub fn least_cover(polygons: &[Polygon]) -> (BigRational, [Rect<BigRational>; 2]) {
    let edges = edges(polygons);
    // Rectangles that are apart share no edge, so they cover each edge's bounding box.
    let boxes: Vec<Rect> = edges
        .iter()
        .map(|&[from, to]| Rect::spanning(from, to))
        .collect();
    let apart = cover::least_cover::<SlidingHull<i64>>(&boxes).map(|rect| rect.map(Fraction::from));
    let frame = boxes
        .into_iter()
        .reduce(Rect::join)
        .expect("there is a vertex");

    let (upright, outline) = in_both_mirrors(Outline::new(&edges, frame), true);
    let (transposed, _) = in_both_mirrors(outline.transposed(), false);
    let transposed = transposed.map(|cover| cover.map(|rect| rect.transposed().mirrored()));
    let best = least([apart].into_iter().chain(upright).chain(transposed)).expect("there is one");
    (
        area(&best).reduced(),
        best.map(|rect| rect.map(|value| value.reduced())),
    )
}

/// The best cover for the outline or its mirror image, and that image. Transposing gives no new
/// cross or overlap, so those are only tried if it `is_upright`.
fn in_both_mirrors(outline: Outline, is_upright: bool) -> (Option<Cover>, Outline) {
    let best_in = |view: &Outline| {
        let side = view.left_side();
        let overlap = is_upright.then(|| least(view.overlaps())).flatten();
        (
            least(view.slabs(&side).chain(view.cuts()).chain(overlap)),
            side,
        )
    };
    let ((plain, left), frame) = (best_in(&outline), outline.frame.clone());
    let image = outline.mirrored();
    let (mirrored, right) = best_in(&image);
    let cross = is_upright
        .then(|| least(cases::crosses(&frame, [&left, &right])))
        .flatten();
    (
        least(
            [
                plain,
                mirrored.map(|cover| cover.map(Rect::mirrored)),
                cross,
            ]
            .into_iter()
            .flatten(),
        ),
        image,
    )
}
