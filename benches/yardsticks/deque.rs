//! The textbook deque: `i128` products, a branch-free search, and an index for each line.

use crate::workloads::run::Contender;

#[derive(Clone, Copy, Default)]
struct Node {
    slope: i64,
    intercept: i64,
    index: usize,
}

impl Node {
    #[inline(always)]
    fn at(&self, x: i64) -> i64 {
        self.slope * x + self.intercept
    }

    #[inline(always)]
    fn minus(&self, other: &Self, x: i64) -> i128 {
        i128::from(self.slope - other.slope) * i128::from(x)
            + i128::from(self.intercept - other.intercept)
    }
}

#[inline(always)]
fn covered(a: &Node, b: &Node, c: &Node) -> bool {
    i128::from(b.slope - a.slope) * i128::from(c.intercept - b.intercept)
        <= i128::from(b.intercept - a.intercept) * i128::from(c.slope - b.slope)
}

#[inline(always)]
fn search<'a>(mut first: usize, mut len: usize, node: impl Fn(usize) -> &'a Node, x: i64) -> i64 {
    while len > 1 {
        let half = len / 2;
        // The sign as a mask: the compiler turns a select into a branch here.
        first += half & (node(first + half).minus(node(first + half - 1), x) >> 127) as usize;
        len -= half;
    }
    node(first).at(x)
}

/// One Graham stack that drops an expired front. Wrong once a covered line should come back.
pub struct TextbookDeque {
    ring: Vec<Node>,
    front: usize,
    back: usize,
    pushed: usize,
    popped: usize,
}

impl TextbookDeque {
    #[inline(always)]
    fn node(&self, position: usize) -> &Node {
        &self.ring[position & (self.ring.len() - 1)]
    }
}

impl Contender<i64> for TextbookDeque {
    fn new(window: usize) -> Self {
        Self {
            ring: vec![Node::default(); (window + 1).next_power_of_two()],
            front: 0,
            back: 0,
            pushed: 0,
            popped: 0,
        }
    }

    #[inline(always)]
    fn push(&mut self, slope: i64, intercept: i64) {
        let node = Node {
            slope,
            intercept,
            index: self.pushed,
        };
        self.pushed += 1;
        while self.back - self.front >= 2
            && covered(self.node(self.back - 2), self.node(self.back - 1), &node)
        {
            self.back -= 1;
        }
        let mask = self.ring.len() - 1;
        self.ring[self.back & mask] = node;
        self.back += 1;
    }

    #[inline(always)]
    fn pop(&mut self) {
        self.front += usize::from(self.node(self.front).index == self.popped);
        self.popped += 1;
    }

    #[inline(always)]
    fn sweep(&mut self, x: i64) -> i64 {
        while self.back - self.front >= 2
            && self.node(self.front + 1).minus(self.node(self.front), x) < 0
        {
            self.front += 1;
        }
        self.node(self.front).at(x)
    }

    #[inline(always)]
    fn query(&mut self, x: i64) -> i64 {
        search(
            self.front,
            self.back - self.front,
            |position| self.node(position),
            x,
        )
    }
}
