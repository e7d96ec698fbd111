//! The recursive kinetic segment tree of contest libraries, for the minimum: plain `i64`, and no
//! checks.

use std::ops::Range;

pub trait Ranges {
    /// Of (rate, key).
    fn new(items: &[(i64, i64)]) -> Self;
    fn add(&mut self, range: Range<usize>, amount: i64);
    fn elapse(&mut self, range: Range<usize>, duration: i64);
    fn least(&mut self, range: Range<usize>) -> i64;
}

#[derive(Clone, Copy, Default)]
struct Node {
    rate: i64,
    key: i64,
    /// The longest duration that changes no winner here or below.
    melts: i64,
    amount: i64,
    duration: i64,
}

impl Node {
    #[inline(always)]
    fn apply(&mut self, amount: i64, duration: i64) {
        self.key += amount + self.rate * duration;
        self.melts -= duration;
        self.amount += amount;
        self.duration += duration;
    }
}

pub struct RecursiveTree {
    nodes: Vec<Node>,
    len: usize,
}

impl RecursiveTree {
    #[inline(always)]
    fn push(&mut self, node: usize) {
        let Node {
            amount, duration, ..
        } = self.nodes[node];
        self.nodes[2 * node].apply(amount, duration);
        self.nodes[2 * node + 1].apply(amount, duration);
        (self.nodes[node].amount, self.nodes[node].duration) = (0, 0);
    }

    #[inline(always)]
    fn pull(&mut self, node: usize) {
        let (a, b) = (self.nodes[2 * node], self.nodes[2 * node + 1]);
        let (winner, loser) = if a.key <= b.key { (a, b) } else { (b, a) };
        let mut melts = a.melts.min(b.melts);
        if loser.rate < winner.rate {
            melts = melts.min((loser.key - winner.key) / (winner.rate - loser.rate));
        }
        self.nodes[node] = Node {
            melts,
            amount: 0,
            duration: 0,
            ..winner
        };
    }

    fn build(&mut self, node: usize, items: &[(i64, i64)]) {
        if let [(rate, key)] = *items {
            self.nodes[node] = Node {
                rate,
                key,
                melts: i64::MAX,
                ..Node::default()
            };
            return;
        }
        let (left, right) = items.split_at(items.len() / 2);
        self.build(2 * node, left);
        self.build(2 * node + 1, right);
        self.pull(node);
    }

    fn update(
        &mut self,
        node: usize,
        low: usize,
        high: usize,
        range: &Range<usize>,
        (amount, duration): (i64, i64),
    ) {
        if range.start <= low && high <= range.end && duration <= self.nodes[node].melts {
            return self.nodes[node].apply(amount, duration);
        }
        let middle = low.midpoint(high);
        self.push(node);
        if range.start < middle {
            self.update(2 * node, low, middle, range, (amount, duration));
        }
        if middle < range.end {
            self.update(2 * node + 1, middle, high, range, (amount, duration));
        }
        self.pull(node);
    }

    fn query(&mut self, node: usize, low: usize, high: usize, range: &Range<usize>) -> i64 {
        if range.start <= low && high <= range.end {
            return self.nodes[node].key;
        }
        let middle = low.midpoint(high);
        self.push(node);
        let left = if range.start < middle {
            self.query(2 * node, low, middle, range)
        } else {
            i64::MAX
        };
        left.min(if middle < range.end {
            self.query(2 * node + 1, middle, high, range)
        } else {
            i64::MAX
        })
    }
}

impl Ranges for RecursiveTree {
    fn new(items: &[(i64, i64)]) -> Self {
        let mut tree = Self {
            nodes: vec![Node::default(); 2 * items.len().next_power_of_two()],
            len: items.len(),
        };
        tree.build(1, items);
        tree
    }

    fn add(&mut self, range: Range<usize>, amount: i64) {
        self.update(1, 0, self.len, &range, (amount, 0));
    }

    fn elapse(&mut self, range: Range<usize>, duration: i64) {
        self.update(1, 0, self.len, &range, (0, duration));
    }

    fn least(&mut self, range: Range<usize>) -> i64 {
        self.query(1, 0, self.len, &range)
    }
}
