//! A column of the frame's height, crossed by a bar of its width.
//!
//! The area is piecewise linear in the column's two edges. It bends at each side's breakpoints, and
//! where the two sides have one top or one bottom, so the best is where two of those meet.

use super::cover::{Side, cross_candidates};
use super::path::{between, walk};
use super::{Cover, Fraction, Rect};

/// `[x, top, -bottom]`: an edge of the column, and the heights that span all beyond it.
type ColumnEdge = [Fraction; 3];

const TOP: usize = 1;
const DEPTH: usize = 2;

/// `sides` are the left sides of the outline and of its mirror image.
pub fn crosses(frame: &Rect<Fraction>, sides: [&[ColumnEdge]; 2]) -> impl Iterator<Item = Cover> {
    // The column holds every topmost point, or else the bar is a slab.
    let sides = sides.map(|side| {
        let below_peak = side.partition_point(|edge| edge[TOP] < frame.y2);
        &side[..side.len().min(below_peak + 1)]
    });
    let level_bottoms = walk(sides, DEPTH).map(|pair| cover(frame, pair.each_ref()));
    at_breakpoints(frame, sides)
        .chain(level_tops(frame, sides))
        .chain(level_bottoms)
}

fn cover(frame: &Rect<Fraction>, [left, right]: [&ColumnEdge; 2]) -> Cover {
    let [top, depth] = [TOP, DEPTH].map(|i| Fraction::clone((&left[i]).max(&right[i])));
    let column = Rect {
        x1: left[0].clone(),
        x2: -right[0].clone(),
        ..frame.clone()
    };
    // With nothing beyond either edge, the top can be below the bottom.
    let bar = Rect {
        y1: -depth.clone(),
        y2: top.max(-depth),
        ..frame.clone()
    };
    [column, bar]
}

/// Both edges are at breakpoints, as for boxes.
fn at_breakpoints(
    frame: &Rect<Fraction>,
    sides: [&[ColumnEdge]; 2],
) -> impl Iterator<Item = Cover> {
    let width = &frame.x2 - &frame.x1;
    let height = &frame.y2 - &frame.y1;
    let term = |j: usize, sets_top: bool, sets_bottom: bool| {
        let [x, top, depth] = &sides[1][j];
        let mut span = Fraction::from(0);
        if sets_top {
            span = &span + top;
        }
        if sets_bottom {
            span = &span + depth;
        }
        &(&width * &span) - &(&height * x)
    };
    let [lefts, rights]: [Vec<_>; 2] = sides.map(|side| {
        side.iter()
            .map(|[_, top, depth]| Side { top, depth })
            .collect()
    });
    let pairs = cross_candidates(&lefts, &rights, term);
    pairs
        .into_iter()
        .map(move |(i, j)| cover(frame, [&sides[0][i], &sides[1][j]]))
}

/// The two sides have one top. Where their bottoms change places on the way, they have one bottom
/// too.
fn level_tops(frame: &Rect<Fraction>, sides: [&[ColumnEdge]; 2]) -> impl Iterator<Item = Cover> {
    let mut last: Option<([ColumnEdge; 2], Fraction)> = None;
    walk(sides, TOP).flat_map(move |pair| {
        let gap = &pair[0][DEPTH] - &pair[1][DEPTH];
        let mut both_level = None;
        if let Some((from, gap_before)) = &last
            && (-(gap_before * &gap)).is_positive()
        {
            let share = gap_before / &(gap_before - &gap);
            let edges = [0, 1].map(|i| between(&from[i], &pair[i], &share));
            both_level = Some(cover(frame, edges.each_ref()));
        }
        let here = cover(frame, pair.each_ref());
        last = Some((pair, gap));
        both_level.into_iter().chain([here])
    })
}
