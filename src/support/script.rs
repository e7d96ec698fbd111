//! Seeded lists of operations, which each test reads in its own number type.

use std::collections::VecDeque;
use std::vec::Vec;

use line_envelope::Point;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::number::Number;

/// The kind of numbers in a script.
#[derive(Clone, Copy, Debug)]
pub enum Flavour {
    /// Full of duplicates, shared x and collinear points.
    Tiny,
    /// Near a parabola, so that most points are vertices.
    Curved,
    /// Within one step of a line.
    NearTie,
    Subnormal,
    Extreme,
    Any,
}

#[derive(Clone, Debug)]
pub struct Step {
    /// A percentage that picks the operation.
    pub action: u8,
    pub draws: [u128; 6],
}

#[derive(Clone, Debug)]
pub struct Script {
    pub flavour: Flavour,
    pub seeds: [u128; 2],
    pub steps: Vec<Step>,
}

/// An update of a window.
#[derive(Clone, Debug)]
pub enum Update<T> {
    Push(Point<T>),
    PopOldest,
    PopNewest,
}

impl Step {
    /// Whether a window should push at this step. Pops come in runs, so that it also drains.
    pub fn pushes(&self, position: usize) -> bool {
        self.action < if position % 24 < 14 { 80 } else { 30 }
    }
}

impl Script {
    pub fn point<T: Number>(&self, x: u128, y: u128) -> Point<T> {
        let within = |bits: u128, radius: i8| (bits % (2 * radius as u128 + 1)) as i8 - radius;
        let k = within(x, 10);
        match self.flavour {
            Flavour::Tiny => Point::new(
                T::small(within(x, 1 + (self.seeds[0] % 8) as i8)),
                T::small(within(y, 2)),
            ),
            Flavour::Curved => {
                // One arc or both.
                let flips = [0, 1, y >> 64 & 1][(self.seeds[0] % 3) as usize];
                let height = 100 - k * k + within(y, 1);
                Point::new(
                    T::small(k),
                    T::small(if flips == 1 { -height } else { height }),
                )
            }
            Flavour::NearTie => {
                let on_line = T::term(k, self.seeds[1]);
                let nudged = on_line.step(y.is_multiple_of(4)).filter(|_| y % 4 < 2);
                Point::new(T::term(k, self.seeds[0]), nudged.unwrap_or(on_line))
            }
            Flavour::Subnormal => Point::new(T::least(k), T::least(within(y, 10))),
            Flavour::Extreme => Point::new(T::extreme(x), T::extreme(y)),
            Flavour::Any => Point::new(T::any(x), T::any(y)),
        }
    }

    /// The three points that a step draws.
    pub fn points<T: Number>(&self, step: &Step) -> [Point<T>; 3] {
        [0, 2, 4].map(|i| self.point(step.draws[i], step.draws[i + 1]))
    }

    /// Each step's first point, ordered by x.
    pub fn sorted_points<T: Number>(&self, descending: bool) -> Vec<Point<T>> {
        let mut points: Vec<Point<T>> = self
            .steps
            .iter()
            .map(|step| self.point(step.draws[0], step.draws[1]))
            .collect();
        points.sort_by(|a, b| {
            if descending {
                b.x.partial_cmp(&a.x)
            } else {
                a.x.partial_cmp(&b.x)
            }
            .unwrap()
        });
        points
    }

    /// An update for each step. A push is in order with the newest live point, but need not be so
    /// with one that was taken back.
    pub fn updates_with_undo<T: Number>(&self, descending: bool) -> Vec<Update<T>> {
        let points = self.sorted_points::<T>(descending);
        let mut live_ranks: VecDeque<usize> = VecDeque::new();
        let mut updates = Vec::new();
        for (position, step) in self.steps.iter().enumerate() {
            let draw = (step.draws[4] >> 100) as usize;
            if step.pushes(position) {
                let newest = live_ranks.back().copied().unwrap_or(position / 2);
                let rank = (newest + draw % 4).min(points.len() - 1);
                live_ranks.push_back(rank);
                updates.push(Update::Push(points[rank].clone()));
            } else if draw % 5 < 2 {
                live_ranks.pop_front();
                updates.push(Update::PopOldest);
            } else {
                live_ranks.pop_back();
                updates.push(Update::PopNewest);
            }
        }
        updates
    }
}

/// Runs `test` on `cases` scripts, and shrinks one that fails. `STRESS=n` runs n times as many.
pub fn run(cases: u32, test: &dyn Fn(&Script)) {
    use Flavour::*;
    let flavour = proptest::sample::select(
        &[Tiny, Tiny, Curved, Curved, NearTie, Subnormal, Extreme, Any][..],
    );
    let step = (0..100_u8, any::<[u128; 6]>().no_shrink())
        .prop_map(|(action, draws)| Step { action, draws });
    let scripts = (
        flavour,
        any::<[u128; 2]>().no_shrink(),
        proptest::collection::vec(step, 0..48),
    )
        .prop_map(|(flavour, seeds, steps)| Script {
            flavour,
            seeds,
            steps,
        });
    let cases = cases * std::env::var("STRESS").map_or(1, |factor| factor.parse().unwrap());
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    let result = TestRunner::new(config).run(&scripts, |script| {
        test(&script);
        Ok(())
    });
    result.unwrap();
}
