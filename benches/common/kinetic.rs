//! The kinetic structures beside their yardsticks.

use line_envelope::{Decreasing, KineticMinHeap, LowerEnvelope};

use super::arenas::{Arena, Scan, SegmentTree, Tournament};
use super::run::{Contender, Entrant, Group, Input, slide, slide_briefly};
use super::workload::{SHAPES, WINDOWS, Workload};

type Heap = KineticMinHeap<i64, (), Decreasing>;

/// Ways for a new line to take an old one's place.
const OLDEST: u8 = 0;
const UPDATE_ANY: u8 = 1;
const REINSERT_ANY: u8 = 2;

/// Once the arena is full, each push replaces an item, so there is nothing to pop.
struct Replacing<A, const WAY: u8> {
    arena: A,
    places: usize,
    pushed: usize,
    rng: fastrand::Rng,
}

impl<A: Arena, const WAY: u8> Contender<i64> for Replacing<A, WAY> {
    fn new(places: usize) -> Self {
        assert!(places.is_power_of_two());
        Self { arena: A::new(places), places, pushed: 0, rng: fastrand::Rng::with_seed(3) }
    }

    #[inline(always)]
    fn push(&mut self, slope: i64, intercept: i64) {
        let place = if WAY == OLDEST || self.pushed < self.places { self.pushed } else { self.rng.usize(..) }
            & (self.places - 1);
        self.pushed += 1;
        if WAY == REINSERT_ANY {
            self.arena.clear(place);
        }
        self.arena.set(place, slope, intercept);
    }

    fn pop(&mut self) {}

    #[inline(always)]
    fn query(&mut self, time: i64) -> i64 {
        self.arena.least_at(time)
    }
}

fn churn<const WAY: u8>(items: usize, pace: i64) -> Vec<Entrant> {
    let input = Input::new(move || Workload::churn(items, pace));
    vec![
        input.entrant("tournament", slide::<_, Replacing<Tournament, WAY>>),
        input.entrant("segment tree", slide::<_, Replacing<SegmentTree, WAY>>),
        input.entrant("scan", slide_briefly::<Replacing<Scan, WAY>, Replacing<Tournament, WAY>>).differing(),
    ]
}

fn tournament() -> Group {
    Group::new("tournament", &["update", "reinsert", "fast clock"], &WINDOWS, |work, items| match work {
        "update" => churn::<UPDATE_ANY>(items, 1),
        "reinsert" => churn::<REINSERT_ANY>(items, 1),
        _ => churn::<UPDATE_ANY>(items, 100),
    })
}

fn windowed() -> Group {
    Group::new("windowed", &SHAPES, &WINDOWS, |shape, window| {
        let input = Input::new(move || Workload::kinetic(shape, window));
        vec![
            input.entrant("tournament", slide::<_, Replacing<Tournament, OLDEST>>),
            input.entrant("segment tree", slide::<_, Replacing<SegmentTree, OLDEST>>),
            input.entrant("kinetic heap", slide::<_, Heap>),
        ]
    })
}

fn heap() -> Group {
    Group::new("heap", &SHAPES, &WINDOWS, |shape, window| {
        let input = Input::new(move || Workload::kinetic(shape, window));
        vec![
            input.entrant("kinetic heap", slide::<_, Heap>),
            input.entrant("seek", slide::<_, LowerEnvelope<i64, (), Decreasing>>),
        ]
    })
}

pub fn groups() -> Vec<Group> {
    vec![heap(), tournament(), windowed()]
}
