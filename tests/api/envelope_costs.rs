//! The bounds of the envelope and the heap, by counting operations.

use line_envelope::{KineticHeap, Lower, LowerEnvelope, Side, Upper};

use crate::counted::{Number, assert_flat, assert_grows_as, cost, counted};

/// The slope and intercept of line `i`, for a window of `n`.
pub type Shape = fn(i64, i64) -> (i64, i64);

fn noise(i: i64) -> i64 {
    fastrand::Rng::with_seed(i as u64).i64(0..1 << 40)
}

pub const SHAPES: [(&str, Shape); 7] = [
    ("parabola", |i, _| (i, i * i)),
    ("noisy", |i, _| (i, i * i + noise(i) % 20)),
    ("random", |i, _| (i, noise(i))),
    ("equal slopes", |i, n| (i / (n / 2), noise(i))),
    // Each deep line hides half a window of the parabola, which comes back when it leaves.
    ("spikes", |i, n| {
        (i, i * i - if i % (n / 2) == 1 { 1 << 50 } else { 0 })
    }),
    // The next one comes after the rebuild, and hides a long older stack while that is popped.
    ("rare spikes", |i, n| {
        (i, i * i - if i % (n + n / 4) == 1 { 1 << 50 } else { 0 })
    }),
    ("bowls", |i, n| (i, (i % n - n / 2).pow(2) * 9 + i / n)),
];

/// Whether operation `k` is a push, for a window of `n` that starts full.
pub type Pattern = fn(i64, i64) -> bool;

pub const PATTERNS: [(&str, Pattern); 4] = [
    ("steady", |k, _| k % 2 == 0),
    ("bursts", |k, n| k / (n / 4) % 2 == 0),
    ("drain and refill", |k, n| k / n % 2 == 1),
    ("pop first, around each rebuild", |k, _| {
        matches!(k % 4, 1 | 2)
    }),
];

/// The cost of an update followed by `query`, which gets the operation's number.
fn step_cost(
    shape: Shape,
    pattern: Pattern,
    n: i64,
    query: impl Fn(&mut LowerEnvelope<Number>, i64),
) -> f64 {
    let mut envelope = LowerEnvelope::new();
    let mut lines = (0..).map(|i| shape(i, n));
    cost(5 * n, || {
        for k in -n..4 * n {
            if k < 0 || pattern(k, n) {
                let (slope, intercept) = lines.next().unwrap();
                envelope.push(counted(slope), counted(intercept)).unwrap();
            } else {
                envelope.pop_oldest();
            }
            query(&mut envelope, k);
        }
    })
}

fn assert_steps_are_flat(query: impl Fn(&mut LowerEnvelope<Number>, i64, i64)) {
    for (shape_name, shape) in SHAPES {
        for (pattern_name, pattern) in PATTERNS {
            let name = format!("{shape_name}, {pattern_name}");
            assert_flat(&name, |n| {
                step_cost(shape, pattern, n, |envelope, k| query(envelope, k, n))
            });
        }
    }
}

#[test]
fn updates_are_constant_amortized() {
    assert_steps_are_flat(|_, _, _| {});
}

#[test]
fn seeks_at_a_falling_x_are_constant_amortized() {
    assert_steps_are_flat(|envelope, k, n| _ = envelope.seek(counted(-k - n)));
}

#[test]
fn seeks_at_a_rising_x_are_constant_amortized() {
    assert_steps_are_flat(|envelope, k, n| _ = envelope.seek(counted(k - 5 * n)));
}

/// `n` lines, after enough pops that both stacks are in use.
pub fn filled(n: i64, intercept: impl Fn(i64) -> i64) -> LowerEnvelope<Number> {
    let mut envelope = LowerEnvelope::new();
    envelope.push(counted(-1), counted(-(1 << 60))).unwrap();
    for i in 0..n {
        envelope.push(counted(i), counted(intercept(i))).unwrap();
        if i == n / 2 {
            envelope.pop_oldest();
        }
    }
    envelope
}

#[test]
fn a_query_on_two_pieces_is_constant_however_many_lines_are_hidden() {
    assert_flat("h = 2", |n| {
        let mut envelope = filled(n, |i| {
            if i == 0 || i == n - 1 {
                -(1 << 50)
            } else {
                i * i
            }
        });
        cost(1, || {
            [-n, n].map(|x| {
                (
                    envelope.value_at(counted(x)),
                    envelope.seek_value(counted(x)),
                )
            })
        })
    });
}

#[test]
fn queries_and_far_seeks_are_logarithmic() {
    assert_grows_as(
        "queries",
        f64::log2,
        1.2,
        &[1 << 7, 1 << 12, 1 << 17],
        |n| {
            let mut envelope = filled(n, |i| i * i);
            let xs = [0, -2 * n, -n / 3, -3 * n / 2].map(counted);
            cost(1, || {
                (
                    envelope.values_at(&xs),
                    xs.map(|x| (envelope.value_at(x.clone()), envelope.seek_value(x))),
                )
            })
        },
    );
}

#[test]
fn shape_queries_are_logarithmic() {
    assert_grows_as("shape", f64::log2, 1.2, &[1 << 7, 1 << 12, 1 << 17], |n| {
        let envelope = filled(n, |i| i * i);
        cost(1, || {
            assert!(
                envelope.apex().is_some()
                    && envelope
                        .improvement(counted(n / 2), counted(n * n / 5))
                        .is_some()
            );
            assert!(envelope.pieces_in(counted(-n)..).next().is_some());
            assert!(
                envelope
                    .pieces_with_slopes(counted(n / 3)..counted(n / 2))
                    .next_back()
                    .is_some()
            );
        })
    });
}

/// A max-heap for lines whose top moves to newer ones, or a min-heap for the reverse.
fn heap_step_cost<S: Side>(shape: Shape, pattern: Pattern, n: i64, sign: i64, start: i64) -> f64 {
    let mut heap = KineticHeap::<_, (), S>::new(counted(start));
    let mut lines = (0..).map(|i| shape(i, n));
    cost(5 * n, || {
        for k in -n..4 * n {
            if k < 0 || pattern(k, n) {
                let (slope, intercept) = lines.next().unwrap();
                heap.push(counted(slope), counted(sign * intercept))
                    .unwrap();
            } else {
                heap.pop_oldest();
            }
            heap.advance(counted(start + n + k)).unwrap();
            _ = (heap.peek_value(), heap.next_change());
        }
    })
}

#[test]
fn heap_steps_are_constant_amortized() {
    for (shape_name, shape) in SHAPES {
        for (pattern_name, pattern) in PATTERNS {
            let name = format!("{shape_name}, {pattern_name}");
            assert_flat(&name, |n| heap_step_cost::<Upper>(shape, pattern, n, -1, 0));
            assert_flat(&name, |n| {
                heap_step_cost::<Lower>(shape, pattern, n, 1, -6 * n)
            });
        }
    }
}

#[test]
fn a_long_jump_of_time_is_logarithmic_and_a_look_is_constant() {
    let heap_of = |n: i64| {
        let mut heap = KineticHeap::<_, (), Upper>::new(counted(0));
        (0..n).for_each(|i| heap.push(counted(i), counted(-i * i)).unwrap());
        heap
    };
    assert_grows_as("jump", f64::log2, 1.2, &[1 << 7, 1 << 12, 1 << 17], |n| {
        let mut heap = heap_of(n);
        cost(1, || heap.advance(counted(3 * n / 2)))
    });
    assert_flat("look", |n| {
        let heap = heap_of(n);
        cost(1, || (heap.peek(), heap.next_change()))
    });
}
