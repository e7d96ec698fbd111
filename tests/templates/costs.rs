//! The stated costs, by counting. The templates are built here on a `Vec` that counts each access,
//! and each element that it moves.

use std::cell::Cell;

use fastrand::Rng;

use counted::{LowerEnvelope, MinKineticSegmentTree, MinLiChaoTree, MinLineContainer};

thread_local! {
    static ACCESSES: Cell<usize> = const { Cell::new(0) };
    static MOVES: Cell<usize> = const { Cell::new(0) };
}

#[allow(dead_code, reason = "the other tests call the rest")]
mod counted {
    use std::ops::{Deref, DerefMut, Range};
    use std::vec::Vec as Plain;

    use super::{ACCESSES, MOVES};

    #[derive(Clone)]
    struct Vec<T>(Plain<T>);

    macro_rules! vec {
        ($($tokens:tt)*) => { Vec(std::vec![$($tokens)*]) };
    }

    impl<T> Default for Vec<T> {
        fn default() -> Self {
            Self(Plain::new())
        }
    }

    impl<T> Deref for Vec<T> {
        type Target = Plain<T>;

        fn deref(&self) -> &Plain<T> {
            ACCESSES.set(ACCESSES.get() + 1);
            &self.0
        }
    }

    impl<T> DerefMut for Vec<T> {
        fn deref_mut(&mut self) -> &mut Plain<T> {
            ACCESSES.set(ACCESSES.get() + 1);
            &mut self.0
        }
    }

    impl<T> Vec<T> {
        fn count_moves_from(&self, index: usize) {
            MOVES.set(MOVES.get() + self.0.len() - index);
        }

        fn insert(&mut self, index: usize, item: T) {
            self.count_moves_from(index);
            self.0.insert(index, item);
        }

        fn remove(&mut self, index: usize) -> T {
            self.count_moves_from(index);
            self.0.remove(index)
        }

        fn drain(&mut self, range: Range<usize>) {
            self.count_moves_from(range.end);
            self.0.drain(range);
        }

        fn split_off(&mut self, index: usize) -> Self {
            self.count_moves_from(index);
            Self(self.0.split_off(index))
        }

        fn extend(&mut self, other: Self) {
            other.count_moves_from(0);
            self.0.extend(other.0);
        }

        fn partition_point(&self, is_before: impl Fn(&T) -> bool) -> usize {
            self.0.partition_point(|item| {
                ACCESSES.set(ACCESSES.get() + 1);
                is_before(item)
            })
        }
    }

    include!("../../templates/envelope.rs");
    include!("../../templates/container.rs");
    include!("../../templates/li_chao.rs");
    include!("../../templates/kinetic_segment_tree.rs");
}

/// Asserts that `work`, which makes O(n) calls, takes O(n log^power n) accesses.
#[track_caller]
fn assert_each_call_takes_log_to_the(power: i32, name: &str, work: impl Fn(i64)) {
    let scaled = [1 << 6, 1 << 9, 1 << 12].map(|n| {
        ACCESSES.set(0);
        work(n);
        ACCESSES.get() as f64 / n as f64 / (n as f64).log2().powi(power)
    });
    assert!(scaled[0] > 0.0, "{name} counted nothing");
    assert!(
        scaled.iter().all(|cost| *cost <= 1.3 * scaled[0]),
        "{name}: {scaled:?}"
    );
}

#[test]
fn each_call_of_the_envelope_is_logarithmic() {
    // A step gets a window of a parabola, the next slope, and the window's first length.
    type Step = fn(&mut LowerEnvelope, i64, i64);
    let steps: [(&str, Step); 5] = [
        ("sliding", |lines, slope, _| {
            lines.push(slope, slope * slope);
            lines.pop_oldest();
        }),
        (
            "a line that covers half comes and goes",
            |lines, slope, n| {
                lines.push(slope, slope * slope - n * n / 4);
                lines.pop_newest();
                lines.push(slope, slope * slope);
            },
        ),
        (
            "one that covers all, with a pop between",
            |lines, slope, n| {
                lines.push(slope, -9 * n * n);
                lines.pop_oldest();
                lines.pop_newest();
                lines.push(slope, slope * slope);
            },
        ),
        ("both ends are eaten in turn", |lines, _, _| {
            lines.pop_oldest();
            lines.pop_newest();
        }),
        ("only the newest leaves", |lines, _, _| lines.pop_newest()),
    ];
    for (name, step) in steps {
        assert_each_call_takes_log_to_the(1, name, |n| {
            let mut lines = LowerEnvelope::new();
            for slope in 0..n {
                lines.push(slope, slope * slope);
            }
            for slope in n..3 * n {
                step(&mut lines, slope, n);
                lines.value_at(-slope);
            }
        });
    }
}

/// Three orders of the slopes `0..n`.
fn orders(n: i64) -> [Vec<i64>; 3] {
    let mut shuffled: Vec<i64> = (0..n).collect();
    Rng::with_seed(1).shuffle(&mut shuffled);
    [(0..n).collect(), (0..n).rev().collect(), shuffled]
}

#[test]
fn a_push_into_the_container_is_logarithmic_and_moves_little() {
    for order in 0..3 {
        assert_each_call_takes_log_to_the(1, "container", |n| {
            MOVES.set(0);
            let mut lines = MinLineContainer::new();
            // Each line of the second round covers a few of the first, or is useless.
            for (round, slope) in orders(n)[order].repeat(2).into_iter().enumerate() {
                let depth = if round < n as usize { 0 } else { slope % 5 * 9 };
                lines.push(slope, slope * slope - depth);
                lines.value_at(-2 * slope);
            }
            assert!(MOVES.get() as i64 <= 2 * n * (128 + n / 64));
        });
    }
}

#[test]
fn a_line_in_the_li_chao_tree_is_logarithmic_and_a_segment_squared() {
    for order in 0..3 {
        assert_each_call_takes_log_to_the(1, "lines", |n| {
            let mut tree = MinLiChaoTree::over(-2 * n..=0);
            for &slope in &orders(n)[order] {
                tree.push(slope, slope * slope);
                tree.value_at(-2 * slope);
            }
        });
        assert_each_call_takes_log_to_the(2, "segments", |n| {
            let mut tree = MinLiChaoTree::over(-2 * n..=0);
            for &slope in &orders(n)[order] {
                tree.push_segment(slope, slope * slope, -n - slope..=-slope);
            }
        });
    }
}

#[test]
fn a_query_of_the_kinetic_tree_is_logarithmic_and_an_update_cubed() {
    // As time passes, each position leads in turn.
    let parabola = |rates: &[i64]| {
        let mut tree = MinKineticSegmentTree::new(rates.len());
        for (position, rate) in rates.iter().enumerate() {
            tree.set(position, -rate, rate * rate);
        }
        tree
    };
    let range =
        |rng: &mut Rng, n: i64| rng.usize(..n as usize / 2)..rng.usize(n as usize / 2..n as usize);
    for order in 0..3 {
        assert_each_call_takes_log_to_the(1, "queries", |n| {
            let mut rng = Rng::with_seed(1);
            let tree = parabola(&orders(n)[order]);
            ACCESSES.set(0);
            for _ in 0..n {
                tree.best_in(range(&mut rng, n));
            }
        });
        assert_each_call_takes_log_to_the(3, "updates", |n| {
            let mut rng = Rng::with_seed(1);
            let mut tree = parabola(&orders(n)[order]);
            for _ in 0..n {
                tree.add(range(&mut rng, n), rng.i64(-n..n));
                tree.elapse(range(&mut rng, n), 4);
            }
        });
    }
}
