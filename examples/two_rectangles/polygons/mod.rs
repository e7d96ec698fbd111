//! The same search around the edges of polygons, in O(n α(n) log n) time.
//!
//! Two rectangles that cover a ring cover its inside too, so only edges count. The staircases
//! around boxes become four piecewise linear *profiles*, and a rectangle's side can now cut an edge
//! anywhere, so the numbers are rational. The cases are those of boxes.

mod cases;
mod cross;
mod fraction;
mod outline;
mod overlap;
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
    let mut edges = Vec::new();
    for ring in polygons {
        for (i, &from) in ring.iter().enumerate() {
            edges.push([from, ring[(i + 1) % ring.len()]]);
        }
    }
    edges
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

    // Each side of the frame comes to the left once. Transposing gives no new cross or overlap.
    let mut covers = vec![apart];
    let outline = Outline::new(&edges, frame);
    let left = outline.left_side();
    covers.extend(least(
        outline.slabs_and_cuts(&left).chain(outline.overlaps()),
    ));

    let outline = outline.mirrored();
    let right = outline.left_side();
    let best = least(outline.slabs_and_cuts(&right).chain(outline.overlaps()));
    covers.extend(best.map(|cover| cover.map(Rect::mirrored)));
    covers.extend(least(cross::crosses(
        &frame.map(Fraction::from),
        [&left, &right],
    )));
    drop([left, right]);

    let outline = outline.transposed();
    let turned_back = |rect: Rect<Fraction>| rect.transposed().mirrored();
    let best = least(outline.slabs_and_cuts(&outline.left_side()));
    covers.extend(best.map(|cover| cover.map(turned_back)));

    let outline = outline.mirrored();
    let best = least(outline.slabs_and_cuts(&outline.left_side()));
    covers.extend(best.map(|cover| cover.map(|rect| turned_back(rect.mirrored()))));

    let best = least(covers).expect("there is one");
    let total = area(&best).reduced();
    (total, best.map(|rect| rect.map(|value| value.reduced())))
}
