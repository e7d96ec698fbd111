//! A Li Chao tree with nodes in a `Vec` and unchecked `i64`, that prunes: it drops a line or a
//! segment that a node's line beats at both ends of the node.

use crate::workloads::run::Grower;
use crate::workloads::streams::REACH;

type Line = (i64, i64);

/// A line that never wins.
const SENTINEL: Line = (0, i64::MAX);

pub struct LeanLiChao {
    nodes: Vec<(Line, [u32; 2])>,
}

#[inline(always)]
fn at((slope, intercept): Line, x: i64) -> i64 {
    slope * x + intercept
}

impl Default for LeanLiChao {
    fn default() -> Self {
        Self {
            nodes: vec![(SENTINEL, [0; 2])],
        }
    }
}

impl LeanLiChao {
    pub fn push_segment(&mut self, line: Line, first: i64, last: i64) {
        self.spread(0, -REACH, REACH, line, first, last);
    }

    #[inline(always)]
    fn child(&mut self, node: usize, side: usize) -> usize {
        if self.nodes[node].1[side] == 0 {
            self.nodes[node].1[side] = self.nodes.len() as u32;
            self.nodes.push((SENTINEL, [0; 2]));
        }
        self.nodes[node].1[side] as usize
    }

    fn spread(&mut self, node: usize, low: i64, high: i64, line: Line, first: i64, last: i64) {
        if first <= low && high <= last {
            return self.settle(node, low, high, line);
        }
        let held = self.nodes[node].0;
        if at(held, low) <= at(line, low) && at(held, high) <= at(line, high) {
            return;
        }
        let middle = (low + high) >> 1;
        if first <= middle {
            let child = self.child(node, 0);
            self.spread(child, low, middle, line, first, last);
        }
        if last > middle {
            let child = self.child(node, 1);
            self.spread(child, middle + 1, high, line, first, last);
        }
    }

    #[inline(always)]
    fn settle(&mut self, mut node: usize, mut low: i64, mut high: i64, mut line: Line) {
        loop {
            let held = &mut self.nodes[node].0;
            let (at_low, at_high) = (
                at(line, low) < at(*held, low),
                at(line, high) < at(*held, high),
            );
            if at_low == at_high {
                if at_low {
                    *held = line;
                }
                return;
            }
            let middle = (low + high) >> 1;
            let at_middle = at(line, middle) < at(*held, middle);
            if at_middle {
                std::mem::swap(held, &mut line);
            }
            if at_low == at_middle {
                (node, low) = (self.child(node, 1), middle + 1);
            } else {
                (node, high) = (self.child(node, 0), middle);
            }
        }
    }
}

impl Grower for LeanLiChao {
    #[inline(always)]
    fn push(&mut self, slope: i64, intercept: i64) {
        self.settle(0, -REACH, REACH, (slope, intercept));
    }

    #[inline(always)]
    fn query(&mut self, x: i64) -> i64 {
        let (mut node, mut low, mut high, mut best) = (0, -REACH, REACH, i64::MAX);
        loop {
            let ((line, children), middle) = (self.nodes[node], (low + high) >> 1);
            best = best.min(at(line, x));
            if x > middle {
                (node, low) = (children[1] as usize, middle + 1);
            } else {
                (node, high) = (children[0] as usize, middle);
            }
            if node == 0 {
                return best;
            }
        }
    }
}
