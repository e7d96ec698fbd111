//! Seeded scripts, on which each template must answer as the crate does. Test builds check for
//! overflow.

use std::ops::Range;

use fastrand::Rng;
use line_envelope::{Decreasing, Increasing, Order};

use crate::pasted;

const BILLION: i64 = 1_000_000_000;
const LIMIT: i64 = 4 * BILLION * BILLION;

/// The kind of numbers in a script.
#[derive(Clone, Copy, Debug)]
enum Numbers {
    /// Full of equal slopes, duplicates and ties.
    Tiny,
    /// Near a parabola, so that envelopes are long. Now and then a line covers many.
    Curved,
    /// At the edges of the stated range.
    Edges,
}

/// A number that is often at or next to `limit` in size.
fn edge(rng: &mut Rng, limit: i64) -> i64 {
    match rng.u8(..4) {
        0 => limit - rng.i64(0..=limit.min(1)),
        1 => rng.i64(0..=limit.min(1)) - limit,
        _ => rng.i64(-limit..=limit),
    }
}

impl Numbers {
    /// The greatest size of a slope or an x.
    fn reach(self) -> i64 {
        match self {
            Self::Tiny => 4,
            Self::Curved => 2000,
            Self::Edges => BILLION,
        }
    }

    fn x(self, rng: &mut Rng) -> i64 {
        match self {
            Self::Edges => edge(rng, BILLION),
            _ => rng.i64(-self.reach()..=self.reach()),
        }
    }

    fn intercept(self, rng: &mut Rng, slope: i64) -> i64 {
        match self {
            Self::Tiny => rng.i64(-4..=4),
            Self::Curved if rng.u8(..100) == 0 => slope * slope / 2 - (1 << rng.u32(..20)),
            Self::Curved => slope * slope / 2 - rng.i64(0..2),
            Self::Edges => edge(rng, LIMIT),
        }
    }
}

/// Calls `script` with a generator, a kind of numbers and a length. `STRESS=n` runs n times as
/// many.
fn for_scripts(script: impl Fn(&mut Rng, Numbers, usize)) {
    let factor = std::env::var("STRESS").map_or(1, |factor| factor.parse().unwrap());
    let kinds = [
        (Numbers::Tiny, 300, 40),
        (Numbers::Curved, 10, 3000),
        (Numbers::Edges, 300, 40),
    ];
    for (numbers, scripts, steps) in kinds {
        for seed in 0..scripts * factor {
            println!("{numbers:?}, seed {seed}");
            script(&mut Rng::with_seed(seed), numbers, steps);
        }
    }
}

/// `sign` is 1 if slopes rise, and -1 if they fall.
fn check_envelope<O: Order>(new: fn() -> pasted::LowerEnvelope, sign: i64) {
    for_scripts(|rng, numbers, steps| {
        let mut template = new();
        let mut library = line_envelope::LowerEnvelope::<i64, (), O>::default();
        let reach = numbers.reach();
        for step in 0..steps {
            let is_filling = step % (steps / 2) < steps / 3;
            if rng.u8(..10) < if is_filling { 8 } else { 2 } {
                let newest = library
                    .newest()
                    .map_or(-reach, |entry| sign * entry.line.slope);
                let longest_stride = (8 * reach / steps as i64).max(1);
                let slope = sign * reach.min(newest + rng.i64(0..=longest_stride));
                let intercept = numbers.intercept(rng, slope);
                template.push(slope, intercept);
                library.push(slope, intercept).unwrap();
            } else if rng.bool() {
                template.pop_oldest();
                library.pop_oldest();
            } else {
                template.pop_newest();
                library.pop_newest();
            }
            assert_eq!(template.len(), library.len());
            for x in [-reach, numbers.x(rng), numbers.x(rng), reach] {
                assert_eq!(template.value_at(x), library.value_at(x));
            }
        }
    });
}

#[test]
fn the_envelope_answers_as_the_crate_does() {
    check_envelope::<Increasing>(pasted::LowerEnvelope::new, 1);
    check_envelope::<Decreasing>(pasted::LowerEnvelope::decreasing, -1);
}

#[test]
#[should_panic(expected = "out of order")]
fn a_rising_envelope_refuses_a_lesser_slope() {
    let mut envelope = pasted::LowerEnvelope::new();
    envelope.push(2, 0);
    envelope.push(1, 0);
}

#[test]
#[should_panic(expected = "out of order")]
fn a_falling_envelope_refuses_a_greater_slope() {
    let mut envelope = pasted::LowerEnvelope::decreasing();
    envelope.push(1, 0);
    envelope.push(2, 0);
}

#[test]
fn the_container_answers_as_the_crate_does() {
    for_scripts(|rng, numbers, steps| {
        let mut template = pasted::MinLineContainer::new();
        let mut library = line_envelope::MinLineContainer::new();
        let reach = numbers.reach();
        for _ in 0..steps {
            for x in [-reach, numbers.x(rng), numbers.x(rng), reach] {
                assert_eq!(template.value_at(x), library.value_at(x));
            }
            let slope = numbers.x(rng);
            let intercept = numbers.intercept(rng, slope);
            template.push(slope, intercept);
            library.push(slope, intercept).unwrap();
        }
        if reach < BILLION {
            assert!((-reach..=reach).all(|x| template.value_at(x) == library.value_at(x)));
        }
    });
}

#[test]
fn the_container_takes_large_slopes_or_large_x() {
    let mut rng = Rng::with_seed(1);
    for steepest in [1, 1000, BILLION * BILLION, LIMIT] {
        for _ in 0..200 {
            let mut template = pasted::MinLineContainer::new();
            let mut library = line_envelope::MinLineContainer::new();
            for _ in 0..12 {
                let slope = edge(&mut rng, steepest);
                let intercept = edge(&mut rng, LIMIT);
                template.push(slope, intercept);
                library.push(slope, intercept).unwrap();
                let x = edge(&mut rng, LIMIT / steepest);
                assert_eq!(template.value_at(x), library.value_at(x));
            }
        }
    }
}

#[test]
fn the_li_chao_tree_answers_as_the_crate_does() {
    for_scripts(|rng, numbers, steps| {
        let ends = [numbers.x(rng), numbers.x(rng)];
        let domain = ends[0].min(ends[1])..=ends[0].max(ends[1]);
        let mut template = pasted::MinLiChaoTree::over(domain.clone());
        let mut library = line_envelope::MinLiChaoTree::over(domain.clone());
        for _ in 0..steps {
            let slope = numbers.x(rng);
            let intercept = numbers.intercept(rng, slope);
            // Half of these are empty, and some reach beyond the domain.
            let range = numbers.x(rng)..=numbers.x(rng);
            if rng.u8(..10) == 0 {
                template.push(slope, intercept);
                library.push(slope, intercept).unwrap();
            } else {
                template.push_segment(slope, intercept, range.clone());
                library
                    .push_segment(slope, intercept, range.clone())
                    .unwrap();
            }
            let (first, last) = range.into_inner();
            for x in [
                first - 1,
                first,
                last,
                last + 1,
                ends[0],
                ends[1],
                rng.i64(domain.clone()),
            ] {
                if domain.contains(&x) {
                    assert_eq!(template.value_at(x), library.value_at(x));
                }
            }
        }
    });
}

#[test]
fn a_li_chao_tree_takes_any_range_for_a_segment() {
    let mut tree = pasted::MinLiChaoTree::over(-5..=5);
    tree.push_segment(1, 0, i64::MIN..=i64::MAX);
    assert_eq!(tree.value_at(-5), Some(-5));
}

#[test]
#[should_panic(expected = "outside the domain")]
fn a_li_chao_tree_refuses_an_x_outside_its_domain() {
    pasted::MinLiChaoTree::over(0..=5).value_at(6);
}

/// It can be empty.
fn range_within(rng: &mut Rng, len: usize) -> Range<usize> {
    if rng.u8(..4) == 0 {
        return 0..len;
    }
    let ends = [rng.usize(..=len), rng.usize(..=len)];
    ends[0].min(ends[1])..ends[0].max(ends[1])
}

#[test]
fn the_kinetic_tree_answers_as_the_crate_does() {
    for_scripts(|rng, numbers, steps| {
        let len = rng.usize(..=steps.min(300) / 4);
        let mut template = pasted::MinKineticSegmentTree::new(len);
        let mut library = line_envelope::MinKineticSegmentTree::new(len);
        let mut time_left = BILLION;
        let mut amounts_left = LIMIT;
        for _ in 0..steps {
            let range = range_within(rng, len);
            let (amount, duration) = match numbers {
                Numbers::Edges => (edge(rng, amounts_left), edge(rng, time_left).abs()),
                _ => (numbers.x(rng), rng.i64(0..3)),
            };
            let keeps_keys_in_range = |amount: i64, duration: i64| {
                let mut items = range.clone().filter_map(|position| library.get(position));
                items.all(|(rate, key): (i64, i64)| (key + amount + rate * duration).abs() <= LIMIT)
            };
            match rng.u8(..10) {
                0..2 if keeps_keys_in_range(amount, 0) => {
                    amounts_left -= amount.abs();
                    template.add(range.clone(), amount);
                    library.add(range, amount).unwrap();
                }
                2..5 if keeps_keys_in_range(0, duration) => {
                    time_left -= duration;
                    template.elapse(range.clone(), duration);
                    library.elapse(range, duration).unwrap();
                }
                _ if len == 0 => {}
                5 => {
                    let position = rng.usize(..len);
                    template.remove(position);
                    library.remove(position);
                }
                _ => {
                    let position = rng.usize(..len);
                    let rate = numbers.x(rng);
                    let key = numbers.intercept(rng, rate);
                    template.set(position, rate, key);
                    library.set(position, rate, key).unwrap();
                }
            }
            for range in [0..len, range_within(rng, len), range_within(rng, len)] {
                assert_eq!(template.best_in(range.clone()), library.best_in(range));
            }
        }
    });
}

#[test]
#[should_panic(expected = "cannot go back")]
fn the_kinetic_tree_refuses_a_negative_duration() {
    pasted::MinKineticSegmentTree::new(1).elapse(0..1, -1);
}
