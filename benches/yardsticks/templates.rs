//! The files of `templates/`, as contenders.

#![allow(dead_code, reason = "no benchmark calls every method")]

use std::ops::Range;

use super::Ranges;
use crate::workloads::run::{Contender, Grower};
use crate::workloads::streams::REACH;

include!("../../templates/envelope.rs");
include!("../../templates/container.rs");
include!("../../templates/li_chao.rs");
include!("../../templates/kinetic_segment_tree.rs");

/// The envelope, for slopes that rise or that fall.
pub struct TwoStacks<const IS_FALLING: bool = false>(LowerEnvelope);

impl<const IS_FALLING: bool> Contender<i64> for TwoStacks<IS_FALLING> {
    fn new(window: usize) -> Self {
        let mut envelope = if IS_FALLING {
            LowerEnvelope::decreasing()
        } else {
            LowerEnvelope::new()
        };
        // As the crate's `reserve` does, this takes memory before the timing starts.
        for hull in [&mut envelope.older, &mut envelope.newer] {
            hull.lines.resize(window + 1, (0, 0));
            hull.log.resize(window + 1, ((0, 0), 0));
            hull.log.clear();
        }
        envelope.lines.reserve(window + 1);
        Self(envelope)
    }

    #[inline(always)]
    fn push(&mut self, slope: i64, intercept: i64) {
        self.0.push(slope, intercept);
    }

    #[inline(always)]
    fn pop(&mut self) {
        self.0.pop_oldest();
    }

    #[inline(always)]
    fn query(&mut self, x: i64) -> i64 {
        self.0.value_at(x).unwrap()
    }
}

impl Default for MinLiChaoTree {
    fn default() -> Self {
        Self::over(-REACH..=REACH)
    }
}

macro_rules! growers {
    ($($template:ty),*) => {$(
        impl Grower for $template {
            #[inline(always)]
            fn push(&mut self, slope: i64, intercept: i64) {
                self.push(slope, intercept);
            }

            #[inline(always)]
            fn query(&mut self, x: i64) -> i64 {
                self.value_at(x).unwrap()
            }
        }
    )*};
}

growers!(MinLineContainer, MinLiChaoTree);

impl Ranges for MinKineticSegmentTree {
    /// In O(n), as the crate's `from_items` is.
    fn new(items: &[(i64, i64)]) -> Self {
        let mut tree = Self::new(items.len());
        for (position, &(rate, key)) in items.iter().enumerate() {
            tree.nodes[tree.leaves + position] =
                KineticNode::leaf(Some(position as u32), rate, key);
        }
        for node in (1..tree.leaves).rev() {
            tree.pull_up(node);
        }
        tree
    }

    fn add(&mut self, range: Range<usize>, amount: i64) {
        self.add(range, amount);
    }

    fn elapse(&mut self, range: Range<usize>, duration: i64) {
        self.elapse(range, duration);
    }

    fn least(&mut self, range: Range<usize>) -> i64 {
        self.best_in(range).unwrap().1
    }
}
