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
        let before = i.checked_sub(1).map(|before| &pieces[before].line);
        path.extend(
            before
                .into_iter()
                .chain([line])
                .map(|line| [x.clone(), line.at(&x)]),
        );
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
    let slope = (left != right).then(|| piece(left.0, Line::through(edge)));
    slope
        .into_iter()
        .chain([piece(right.0, Line::level(right.1))])
        .collect()
}

/// `second` does not start before `first`.
fn merge(mut first: Vec<Piece>, second: &[Piece]) -> Vec<Piece> {
    let overlap =
        first.split_off(first.partition_point(|piece| piece.start <= second[0].start) - 1);
    let mut merged = first;
    merged.extend(
        overlap
            .first()
            .filter(|piece| piece.start < second[0].start)
            .cloned(),
    );
    let mut follow = |start: &Rc<Fraction>, line: &Rc<Line>| {
        if merged
            .last()
            .is_none_or(|last| !Rc::ptr_eq(&last.line, line))
        {
            merged.push(Piece {
                start: start.clone(),
                line: line.clone(),
            });
        }
    };
    let (mut rests, mut start) = ([&overlap[..], second], &second[0].start);
    loop {
        let ends = rests.map(|rest| rest.get(1).map(|next| &next.start));
        let end = ends.into_iter().flatten().min();
        let [a, b] = rests.map(|rest| &rest[0].line);
        let (gain, lead) = (&b.slope - &a.slope, &a.intercept - &b.intercept);
        if gain == 0.into() {
            follow(start, if lead.is_positive() { a } else { b });
        } else {
            let (crossing, [early, late]) = (
                Rc::new(&lead / &gain),
                if gain.is_positive() { [a, b] } else { [b, a] },
            );
            if crossing > *start {
                follow(start, early);
            }
            if end.is_none_or(|end| crossing < *end) {
                follow(start.max(&crossing), late);
            }
        }
        let Some(end) = end else { return merged };
        rests = [0, 1].map(|side| &rests[side][usize::from(ends[side] == Some(end))..]);
        start = end;
    }
}
