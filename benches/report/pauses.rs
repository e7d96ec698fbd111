//! The slowest single call of each type.

use std::hint::black_box;
use std::time::{Duration, Instant};

use line_envelope::*;

use crate::page::markdown;
use crate::workloads::streams::{Query, REACH, SHAPES, START, Shape, Step, Workload};

const LARGE: usize = 1 << 20;
const RUNS: usize = 3;

/// Each call counts at its fastest of several runs, which leaves out interruptions.
#[derive(Default)]
struct Stopwatch {
    times: Vec<Duration>,
    position: usize,
}

impl Stopwatch {
    fn time<R>(&mut self, call: impl FnOnce() -> R) -> R {
        let start = Instant::now();
        let result = black_box(call());
        let time = start.elapsed();
        match self.times.get_mut(self.position) {
            Some(least) => *least = time.min(*least),
            None => self.times.push(time),
        }
        self.position += 1;
        result
    }
}

/// The time of each call that `run` times, in order.
fn times(run: impl Fn(&mut Stopwatch)) -> Vec<Duration> {
    let mut watch = Stopwatch::default();
    for _ in 0..RUNS {
        watch.position = 0;
        run(&mut watch);
    }
    watch.times
}

fn slowest(run: impl Fn(&mut Stopwatch)) -> Duration {
    times(run).into_iter().max().unwrap()
}

/// The mean and the slowest step of a full window, without and then with `avoid_pauses`.
fn slide<W>(
    shape: Shape,
    new: impl Fn(bool) -> W,
    step: impl Fn(&mut W, &Step<i64>, bool) -> i64,
) -> Vec<String> {
    let steps = Workload::new(shape, LARGE, Query::Sweep).steps;
    let (first, rest) = steps.split_at(LARGE);
    let filled = |avoids_pauses: bool| {
        let mut window = new(avoids_pauses);
        for line in first {
            step(&mut window, line, false);
        }
        window
    };
    // The two take turns, so that the machine's drift does not pass for a difference. There is no
    // clock between steps.
    let totals = times(|watch| {
        for avoids_pauses in [false, true] {
            let mut window = filled(avoids_pauses);
            watch.time(|| {
                for line in rest {
                    black_box(step(&mut window, line, true));
                }
            });
        }
    });
    let mut cells = Vec::new();
    for (avoids_pauses, total) in [false, true].into_iter().zip(totals) {
        let slowest_step = slowest(|watch| {
            let mut window = filled(avoids_pauses);
            for line in rest {
                watch.time(|| step(&mut window, line, true));
            }
        });
        let mean_step = total / rest.len() as u32;
        cells.push(format!("{mean_step:.0?}"));
        cells.push(format!("{slowest_step:.1?}"));
    }
    cells
}

/// A row for a window type. It is mirrored, so that x rises.
macro_rules! window_row {
    ($name:literal, $shape:expr, $new:expr, |$window:ident, $x:ident| $query:expr) => {{
        let new = |avoids_pauses: bool| {
            let mut window = $new;
            if avoids_pauses {
                window.avoid_pauses();
            }
            window
        };
        let cells = slide($shape, new, |$window, step, is_full| {
            $window.push(step.slope, -step.intercept).unwrap();
            if !is_full {
                return 0;
            }
            $window.pop_oldest();
            let $x = -step.x;
            $query
        });
        let mut row = vec![$name.to_string(), $shape.to_string()];
        row.extend(cells);
        row
    }};
}

pub fn of_windows() -> String {
    let room = LARGE + 1;
    let mut rows = Vec::new();
    for shape in SHAPES {
        let lines = || UpperEnvelope::with_capacity(room);
        rows.push(window_row!("`Envelope`", shape, lines(), |lines, x| lines
            .seek_value(x)
            .unwrap()));
        let heap = || MaxKineticHeap::with_capacity(START, room);
        rows.push(window_row!("`KineticHeap`", shape, heap(), |heap, x| {
            heap.advance(x).unwrap();
            heap.peek_value().unwrap()
        }));
        let hull = || SlidingHull::with_capacity(room);
        rows.push(window_row!("`SlidingHull`", shape, hull(), |hull, x| hull
            .extreme(x, 1)
            .unwrap()
            .point
            .x));
    }
    rows.sort_by_key(|row| row[0].clone());
    let head = [
        "type",
        "input",
        "mean step",
        "slowest step",
        "mean, after `avoid_pauses`",
        "slowest, after it",
    ];
    markdown(&head, rows)
}

fn parabola_in_any_order(len: usize) -> Vec<Step<i64>> {
    Workload::any_order(Shape::Parabola, len, len, REACH).steps
}

/// Adds one item more than a power of two.
fn grow<C, R>(new: impl Fn() -> C, add: impl Fn(&mut C, i64, i64) -> R) -> Duration {
    let steps = parabola_in_any_order(LARGE + 1);
    slowest(|watch| {
        let mut collection = new();
        for step in &steps {
            watch.time(|| add(&mut collection, step.slope, step.intercept));
        }
    })
}

/// Times one call on a collection that is built afresh for each run.
fn one_call<C, R>(new: impl Fn() -> C, call: impl Fn(&mut C) -> R) -> Duration {
    slowest(|watch| {
        let mut collection = new();
        watch.time(|| call(&mut collection));
    })
}

fn churn<C>(
    new: impl Fn() -> C,
    insert: impl Fn(&mut C, i64, i64) -> Handle,
    remove: impl Fn(&mut C, Handle) -> bool,
) -> Duration {
    let steps = parabola_in_any_order(LARGE + LARGE / 8);
    slowest(|watch| {
        let mut collection = new();
        let mut handles = Vec::with_capacity(LARGE);
        let mut rng = fastrand::Rng::with_seed(1);
        for step in &steps {
            if handles.len() == LARGE {
                let handle = handles.swap_remove(rng.usize(..LARGE));
                watch.time(|| remove(&mut collection, handle));
            }
            handles.push(watch.time(|| insert(&mut collection, step.slope, step.intercept)));
        }
    })
}

/// All of these lines meet at time 1000. An odd multiplier shuffles their rates.
fn fan() -> impl Iterator<Item = (i64, i64)> {
    let rates = (0..LARGE).map(|i| (i * 648_055 % LARGE) as i64);
    rates.map(|rate| (rate, -1000 * rate))
}

/// The fan, and a top that it overtakes just after it has met.
fn fan_queue() -> MaxKineticQueue<i64> {
    let mut queue = MaxKineticQueue::with_capacity(0, LARGE + 1);
    queue.insert_now(0, LARGE as i64, ()).unwrap();
    for (rate, key) in fan() {
        queue.insert_now(rate, key, ()).unwrap();
    }
    queue
}

/// Identical items always tie, and it is the exact tests of ties that pay for moving the epoch.
fn move_epoch() -> Duration {
    slowest(|watch| {
        let mut queue = MaxKineticQueue::with_capacity(0, LARGE);
        for _ in 0..LARGE {
            queue.insert_now(1, 0, ()).unwrap();
        }
        for now in 0..LARGE as i64 / 4 {
            watch.time(|| queue.advance(now)).unwrap();
            queue.pop();
            queue.insert_at(1, 0, 0, ()).unwrap();
        }
    })
}

pub fn of_other_types() -> String {
    const GROWTH: &str = "an insert that grows the arrays";
    const CHURN: &str = "an insert or a removal, within the capacity";
    const QUEUE: &str = "`KineticQueue`, `KineticTournament`";
    let parabola = || (0..LARGE as i64).map(|a| (a, a * a));
    let deep = (LARGE as i64 / 2, -(1 << 50));
    let mut rows = Vec::new();
    let mut row = |name: &str, call: &str, time: Duration| {
        rows.push(vec![name.into(), call.into(), format!("{time:.1?}")]);
    };

    let time = grow(
        || MaxKineticQueue::new(0),
        |queue, a, b| queue.insert_now(a, b, ()),
    );
    row(QUEUE, GROWTH, time);
    row(QUEUE, "an `advance` that moves the epoch", move_epoch());
    let time = one_call(fan_queue, |queue| queue.advance(1000));
    row(QUEUE, "an `advance` at which all the items cross", time);
    let time = one_call(fan_queue, |queue| queue.next_change());
    row(QUEUE, "a `next_change` that must look past that time", time);

    let time = grow(MinParametricHeap::new, |heap, a, b| heap.insert(a, b, ()));
    row("`ParametricHeap`", GROWTH, time);
    let time = churn(
        || MinParametricHeap::with_capacity(LARGE),
        |heap, a, b| heap.insert(a, b, ()).unwrap(),
        |heap, handle| heap.remove(handle).is_some(),
    );
    row("`ParametricHeap`", CHURN, time);
    let time = grow(DynamicHull::new, |hull, x, y| hull.insert(x, y, ()));
    row("`DynamicHull`", GROWTH, time);
    let time = churn(
        || DynamicHull::with_capacity(LARGE),
        |hull, x, y| hull.insert(x, y, ()).unwrap(),
        |hull, handle| hull.remove(handle).is_some(),
    );
    row("`DynamicHull`", CHURN, time);

    let time = one_call(
        || MinLineContainer::from_iter(parabola()),
        |lines| lines.push(deep.0, deep.1),
    );
    row("`LineContainer`", "a push that covers every line", time);
    let time = one_call(
        || IncrementalHull::from_iter(parabola()),
        |hull| hull.push(deep.0, deep.1),
    );
    row("`IncrementalHull`", "a push that covers every vertex", time);
    let time = grow(
        || MinLiChaoTree::over(-REACH..=REACH),
        |tree, a, b| tree.push(a, b),
    );
    row("`LiChaoTree`", GROWTH, time);

    let time = one_call(
        || MaxKineticSegmentTree::from_items(fan()).unwrap(),
        |tree| tree.elapse(.., 1000),
    );
    row(
        "`KineticSegmentTree`",
        "an `elapse` at which all the items cross",
        time,
    );
    let time = slowest(|watch| {
        let mut tree = MinParametricSegmentTree::from_items(parabola()).unwrap();
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..10_000 {
            let range = rng.usize(..LARGE / 2)..rng.usize(LARGE / 2..LARGE);
            watch
                .time(|| tree.elapse(range, rng.i64(-99..100)))
                .unwrap();
        }
    });
    row("`ParametricSegmentTree`", "any `elapse`", time);
    markdown(&["type", "call", "time"], rows)
}
