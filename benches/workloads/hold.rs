//! The hold model: advance, pop the top, and insert an item whose key is 0 now.

use line_envelope::{MaxKineticQueue, MaxKineticTournament};

use super::run::{Entrant, Group, Input, Pass, Real};
use crate::yardsticks::{FixedKeys, Queue, QueuePerRate, ScannedQueue, TreeQueue};

pub const FEW_RATES: [i64; 3] = [1, 3, 8];
const SIZES: [usize; 4] = [16, 256, 4096, 1 << 17];

impl<T: Real> Queue<T> for MaxKineticQueue<T> {
    fn new(_: usize) -> Self {
        Self::new(T::zero())
    }

    #[inline(always)]
    fn insert(&mut self, rate: T, now: T) {
        self.advance(now).unwrap();
        self.insert_now(rate, T::zero(), ()).unwrap();
    }

    #[inline(always)]
    fn pop(&mut self, now: T) -> T {
        self.advance(now).unwrap();
        self.pop().unwrap().0.rate
    }
}

impl<T: Real> Queue<T> for MaxKineticTournament<T> {
    fn new(_: usize) -> Self {
        Self::new(T::zero())
    }

    #[inline(always)]
    fn insert(&mut self, rate: T, now: T) {
        self.advance(now).unwrap();
        self.insert(rate, -rate * now, ()).unwrap();
    }

    #[inline(always)]
    fn pop(&mut self, now: T) -> T {
        self.advance(now).unwrap();
        self.pop().unwrap().0.slope
    }
}

/// The rate and the time of each arrival. In `f64` the times have fractions, and so do many rates.
fn arrivals<T: Real>(has_few_rates: bool, count: usize) -> Vec<(T, T)> {
    let (mut rng, mut now) = (fastrand::Rng::with_seed(1), T::zero());
    let arrival = |_| {
        now = now + T::near(rng.i64(1..=2000), &mut rng);
        (
            if has_few_rates {
                T::whole(FEW_RATES[rng.usize(..3)])
            } else {
                T::near(rng.i64(1..=1000), &mut rng)
            },
            now,
        )
    };
    (0..count).map(arrival).collect()
}

#[inline(never)]
pub fn hold<T: Real, Q: Queue<T>>(items: usize, arrivals: &[(T, T)]) -> Pass {
    let (first, rest) = arrivals.split_at(items);
    Pass::time(rest.len(), || {
        let mut queue = Q::new(items);
        first
            .iter()
            .for_each(|&(rate, now)| queue.insert(rate, now));
        rest.iter().fold(0_i64, |sum, &(rate, now)| {
            let popped = queue.pop(now);
            queue.insert(rate, now);
            sum.wrapping_mul(3).wrapping_add(popped.as_())
        })
    })
}

fn entrant<T: Real, Q: Queue<T>>(name: &'static str, rates: &str, items: usize) -> Entrant {
    let has_few_rates = rates == "3 rates";
    Input::new(move || arrivals::<T>(has_few_rates, items + (4 * items).max(1 << 16)))
        .entrant(name, move |arrivals| hold::<T, Q>(items, arrivals))
}

fn beside_yardsticks<T: Real, Q: Queue<T>>(
    names: [&'static str; 3],
    subject: &'static str,
) -> [Group; 3] {
    let (rates, ours) = (["3 rates", "1000 rates"], |rates, items| {
        entrant::<T, Q>(subject, rates, items)
    });
    [
        Group::new(names[0], &rates, &SIZES, |rates, items| {
            vec![
                ours(rates, items),
                entrant::<T, FixedKeys<T>>("`BinaryHeap`", rates, items).differing(),
            ]
        }),
        // The scan has no rule for ties.
        Group::new(names[1], &rates, &SIZES[..2], |rates, items| {
            vec![
                ours(rates, items),
                entrant::<T, ScannedQueue<T>>("scan", rates, items).differing(),
            ]
        }),
        Group::new(names[2], &rates[..1], &SIZES, |rates, items| {
            vec![
                ours(rates, items),
                entrant::<T, QueuePerRate<T>>("a queue for each rate", rates, items),
            ]
        }),
    ]
}

fn beside_tree() -> Group {
    Group::new(
        "hold-tree",
        &["3 rates", "1000 rates"],
        &SIZES,
        |rates, items| {
            vec![
                entrant::<i64, MaxKineticQueue<i64>>("queue", rates, items),
                entrant::<i64, TreeQueue>("kinetic tournament", rates, items),
            ]
        },
    )
}

fn top_ten() -> Group {
    const CALLS: usize = 50;
    Group::new("top-ten", &["1000 rates"], &[100_000], |_, items| {
        let input = Input::new(move || {
            let (arrivals, mut queue) = (arrivals::<i64>(false, items), MaxKineticQueue::new(0));
            arrivals
                .iter()
                .for_each(|&(rate, now)| Queue::insert(&mut queue, rate, now));
            (ScannedQueue(arrivals), queue)
        });
        let repeat = |sum: &dyn Fn() -> i64| {
            Pass::time(CALLS, || {
                (0..CALLS).map(|_| std::hint::black_box(sum)()).sum()
            })
        };
        vec![
            input.entrant("iter_sorted", move |(_, queue)| {
                repeat(&|| {
                    queue
                        .iter_sorted()
                        .take(10)
                        .map(|entry| entry.motion.key_at(queue.now()))
                        .sum()
                })
            }),
            input.entrant("scan", move |(scan, queue)| {
                repeat(&|| scan.top_ten(queue.now()).iter().sum())
            }),
        ]
    })
}

pub fn groups() -> Vec<Group> {
    let [tournament, scan, _] = beside_yardsticks::<i64, MaxKineticTournament<i64>>(
        ["hold-lines", "hold-lines-scan", ""],
        "tournament",
    );
    let [floats, float_scan, _] = beside_yardsticks::<f64, MaxKineticTournament<f64>>(
        ["hold-lines-f64", "hold-lines-scan-f64", ""],
        "tournament",
    );
    let queues = [
        beside_yardsticks::<i64, MaxKineticQueue<i64>>(
            ["hold", "hold-scan", "hold-rates"],
            "queue",
        ),
        beside_yardsticks::<f64, MaxKineticQueue<f64>>(
            ["hold-f64", "hold-scan-f64", "hold-rates-f64"],
            "queue",
        ),
    ];
    queues
        .into_iter()
        .flatten()
        .chain([
            tournament,
            scan,
            floats,
            float_scan,
            beside_tree(),
            top_ten(),
        ])
        .collect()
}
