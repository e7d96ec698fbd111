//! The convex hull trick for rising slopes that never expire.

use crate::workloads::run::Grower;

type Line = (i64, i64);

/// One Graham stack with `i128` products, and a moving head or a branch-free search.
#[derive(Default)]
pub struct TextbookStack {
    lines: Vec<Line>,
    head: usize,
}

#[inline(always)]
fn minus(a: Line, b: Line, x: i64) -> i128 {
    i128::from(a.0 - b.0) * i128::from(x) + i128::from(a.1 - b.1)
}

/// Graham's step, on the part of `hull` from `floor` on: pops what the next line or point covers.
#[inline(always)]
pub fn pop_covered(hull: &mut Vec<Line>, floor: usize, c: Line) {
    while let [.., a, b] = hull[floor..] {
        if i128::from(b.0 - a.0) * i128::from(c.1 - b.1)
            > i128::from(b.1 - a.1) * i128::from(c.0 - b.0)
        {
            break;
        }
        hull.pop();
    }
}

/// The least value at `x` on a hull that is not empty, by a search with no branch.
#[inline(always)]
pub fn search(lines: &[Line], x: i64) -> i64 {
    let mut first = 0;
    let mut len = lines.len();
    while len > 1 {
        let half = len / 2;
        // The sign as a mask: the compiler turns a select into a branch here.
        first += half & (minus(lines[first + half], lines[first + half - 1], x) >> 127) as usize;
        len -= half;
    }
    lines[first].0 * x + lines[first].1
}

impl Grower for TextbookStack {
    #[inline(always)]
    fn push(&mut self, slope: i64, intercept: i64) {
        pop_covered(&mut self.lines, 0, (slope, intercept));
        self.head = self.head.min(self.lines.len().saturating_sub(1));
        self.lines.push((slope, intercept));
    }

    #[inline(always)]
    fn query(&mut self, x: i64) -> i64 {
        search(&self.lines, x)
    }

    #[inline(always)]
    fn sweep(&mut self, x: i64) -> i64 {
        while self.head + 1 < self.lines.len()
            && minus(self.lines[self.head + 1], self.lines[self.head], x) < 0
        {
            self.head += 1;
        }
        self.lines[self.head].0 * x + self.lines[self.head].1
    }
}
