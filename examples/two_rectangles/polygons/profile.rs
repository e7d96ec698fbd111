//! The north-west profile of some edges: at each x, the highest y of all that lies to the left.
//!
//! It is the upper envelope of the edges, each continued to the right at its highest y. That has
//! O(n α(n)) pieces, and merging halves finds it in O(n α(n) log n) time.

use std::rc::Rc;

use super::path::Path;
use super::{Edge, Fraction, Rect};

struct Line {
    slope: Fraction,
    intercept: Fraction,
}

impl Line {
    fn level(y: i64) -> Rc<Self> {
        Rc::new(Self {
            slope: 0.into(),
            intercept: y.into(),
        })
    }

    fn through([(xa, ya), (xb, yb)]: Edge) -> Rc<Self> {
        let [run, rise, x, y] = [xb - xa, yb - ya, xa, ya].map(Fraction::from);
        Rc::new(Self {
            slope: &rise / &run,
            intercept: &(&(&y * &run) - &(&x * &rise)) / &run,
        })
    }

    fn at(&self, x: &Fraction) -> Fraction {
        Fraction((&(&self.slope * x) + &self.intercept).reduced())
    }
}

/// The profile follows `line` from `start` to the start of the next piece. The last is level, and
/// has no end.
#[derive(Clone)]
struct Piece {
    start: Rc<Fraction>,
    line: Rc<Line>,
}

/// From the frame's south-west corner to its north-east one. Neither x nor y falls, and a jump is a
/// vertical step.
pub fn profile(edges: impl Iterator<Item = Edge>, frame: Rect) -> Path<2> {
    let pieces = envelope(&rising_edges(edges));
    let mut path = vec![[frame.x1, frame.y1].map(Fraction::from)];
    for (i, Piece { start, line }) in pieces.iter().enumerate() {
        let x = Fraction(start.reduced());
        if i > 0 {
            path.push([x.clone(), pieces[i - 1].line.at(&x)]);
        }
        path.push([x.clone(), line.at(&x)]);
    }
    path.push([frame.x2, frame.y2].map(Fraction::from));
    path.dedup();
    path
}

/// The edges that can show, from left to right. Of one that does not rise, only the highest point
/// can.
fn rising_edges(edges: impl Iterator<Item = Edge>) -> Vec<Edge> {
    let rising = |[a, b]: Edge| match (a.min(b), a.max(b)) {
        (left, right) if left.1 >= right.1 => [left, left],
        (left, right) if left.0 == right.0 => [right, right],
        (left, right) => [left, right],
    };
    let mut edges: Vec<Edge> = edges.map(rising).collect();
    edges.sort_unstable();
    // An edge is hidden if an earlier one starts as high as it ends.
    let mut highest = i64::MIN;
    edges.retain(|[left, right]| {
        let is_hidden = right.1 <= highest;
        highest = highest.max(left.1);
        !is_hidden
    });
    edges
}

fn envelope(edges: &[Edge]) -> Vec<Piece> {
    let &[edge @ [left, right]] = edges else {
        let (first, second) = edges.split_at(edges.len() / 2);
        return merge(envelope(first), &envelope(second));
    };
    let piece = |x: i64, line| Piece {
        start: Rc::new(x.into()),
        line,
    };
    let level = piece(right.0, Line::level(right.1));
    if left == right {
        vec![level]
    } else {
        vec![piece(left.0, Line::through(edge)), level]
    }
}

/// `second` does not start before `first`.
fn merge(mut first: Vec<Piece>, second: &[Piece]) -> Vec<Piece> {
    let mut start = &second[0].start;
    // The pieces that end before `second` starts stay as they are.
    let overlap = first.split_off(first.partition_point(|piece| piece.start <= *start) - 1);
    let mut merged = first;
    if overlap[0].start < *start {
        merged.push(overlap[0].clone());
    }
    let mut rests = [&overlap[..], second];
    loop {
        let ends = rests.map(|rest| rest.get(1).map(|next| &next.start));
        let end = ends.into_iter().flatten().min();
        append_higher(&mut merged, rests.map(|rest| &rest[0].line), start, end);
        let Some(end) = end else { return merged };
        for (rest, own_end) in rests.iter_mut().zip(ends) {
            if own_end == Some(end) {
                *rest = &rest[1..];
            }
        }
        start = end;
    }
}

/// Appends the higher of two lines, from `start` to `end`.
fn append_higher(
    pieces: &mut Vec<Piece>,
    [a, b]: [&Rc<Line>; 2],
    start: &Rc<Fraction>,
    end: Option<&Rc<Fraction>>,
) {
    let gain = &b.slope - &a.slope;
    let lead = &a.intercept - &b.intercept;
    if gain == 0.into() {
        append(pieces, start, if lead.is_positive() { a } else { b });
        return;
    }
    let crossing = Rc::new(&lead / &gain);
    let [early, late] = if gain.is_positive() { [a, b] } else { [b, a] };
    if crossing > *start {
        append(pieces, start, early);
    }
    if end.is_none_or(|end| crossing < *end) {
        append(pieces, start.max(&crossing), late);
    }
}

/// Starts a piece, unless the last one follows the same line.
fn append(pieces: &mut Vec<Piece>, start: &Rc<Fraction>, line: &Rc<Line>) {
    if pieces
        .last()
        .is_none_or(|last| !Rc::ptr_eq(&last.line, line))
    {
        pieces.push(Piece {
            start: start.clone(),
            line: line.clone(),
        });
    }
}
