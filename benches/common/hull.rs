//! The sliding hull beside the envelope, and beside rebuilding the hull at each step.

use std::collections::VecDeque;

use line_envelope::{LowerEnvelope, SlidingHull};

use super::run::{Contender, Group, Input, slide, slide_briefly};
use super::workload::{Query, SHAPES, WINDOWS, Workload};

/// A query is the least `x * px + py`, which is the envelope's value in the dual.
impl Contender<i64> for SlidingHull<i64> {
    fn new(window: usize) -> Self {
        let mut hull = Self::new();
        hull.reserve(window + 1);
        hull
    }

    #[inline(always)]
    fn push(&mut self, x: i64, y: i64) {
        self.push(x, y).unwrap();
    }

    #[inline(always)]
    fn pop(&mut self) {
        self.pop_oldest();
    }

    #[inline(always)]
    fn query(&mut self, x: i64) -> i64 {
        let point = self.extreme(-x, -1).unwrap().point;
        x * point.x + point.y
    }
}

/// Andrew's monotone chain over the whole window, which is already sorted.
#[derive(Default)]
struct Rebuilt {
    points: VecDeque<(i64, i64)>,
    hull: Vec<(i64, i64)>,
}

fn scan<'a>(hull: &mut Vec<(i64, i64)>, points: impl Iterator<Item = &'a (i64, i64)>) {
    let floor = hull.len();
    for &c in points {
        while let [.., a, b] = hull[floor..] {
            if i128::from(b.0 - a.0) * i128::from(c.1 - b.1) > i128::from(b.1 - a.1) * i128::from(c.0 - b.0) {
                break;
            }
            hull.pop();
        }
        hull.push(c);
    }
    hull.pop();
}

impl Contender<i64> for Rebuilt {
    fn new(_: usize) -> Self {
        Self::default()
    }

    fn push(&mut self, x: i64, y: i64) {
        self.points.push_back((x, y));
    }

    fn pop(&mut self) {
        self.points.pop_front();
    }

    fn query(&mut self, x: i64) -> i64 {
        self.hull.clear();
        scan(&mut self.hull, self.points.iter());
        scan(&mut self.hull, self.points.iter().rev());
        self.hull.iter().map(|point| x * point.0 + point.1).min().unwrap()
    }
}

pub fn groups() -> Vec<Group> {
    let updates = Group::new("hull-updates", &SHAPES, &WINDOWS, |shape, window| {
        let input = Input::new(move || Workload::new(shape, window, Query::None));
        vec![
            input.entrant("hull", slide::<_, SlidingHull<i64>>),
            input.entrant("envelope", slide::<_, LowerEnvelope<i64>>),
        ]
    });
    let steps = Group::new("hull-steps", &SHAPES, &WINDOWS, |shape, window| {
        let input = Input::new(move || Workload::new(shape, window, Query::Random));
        vec![
            input.entrant("hull", slide::<_, SlidingHull<i64>>),
            input.entrant("rebuild", slide_briefly::<Rebuilt, SlidingHull<i64>>).differing(),
        ]
    });
    vec![updates, steps]
}
