//! The filter: `f64` lines that enclose each key, for all the children of a node at once.
//!
//! Keys are mirrored for the upper side, so that less is always better. Time is counted from the
//! tournament's epoch, so it is never negative. The loops are plain ones, for the compiler to
//! vectorise.

use core::array::from_fn;

use super::WIDTH;
use crate::plane::{Motion, Side};
use crate::scalar::Scalar;

/// Sixteen roundings. Making a bound and evaluating it take fewer than twelve.
const SLACK: f64 = 8.0 * f64::EPSILON;

/// Larger numbers are left to the exact tests, so that nothing here overflows or underflows.
const LARGEST: f64 = 1e75;

/// Above any key that is made of smaller numbers.
pub const BEYOND: f64 = 1e160;

/// A line that is never above the key. With `width` and a slightly greater slope, it is never
/// below.
#[derive(Clone, Copy)]
pub struct Enclosure {
    slope: f64,
    intercept: f64,
    width: f64,
}

impl Enclosure {
    /// Of an empty lane. It is behind every key, and falls farther behind.
    pub const ABSENT: Self = Self {
        slope: 10.0 * LARGEST,
        intercept: BEYOND,
        width: 0.0,
    };

    /// Of a key that the filter cannot handle. Every test on it is too close to call.
    const UNKNOWN: Self = Self {
        slope: 0.0,
        intercept: -BEYOND,
        width: f64::NAN,
    };

    #[inline]
    pub fn new<S: Side, T: Scalar>(motion: &Motion<T>, epoch: &T) -> Self {
        let (zero, sign) = (&T::zero(), if S::REVERSED { -1.0 } else { 1.0 });
        let (rate, key) = (
            T::rough_difference((&motion.rate, zero)),
            T::rough_difference((&motion.key, zero)),
        );
        let change = rate * T::rough_difference((epoch, &motion.time));
        let size = key.abs() + change.abs();
        if size + rate.abs() < LARGEST {
            let (slope, intercept) = (
                sign * rate - SLACK * rate.abs(),
                sign * (key + change) - SLACK * size,
            );
            // The width is never zero, so that a key is always too close to call against itself.
            Self {
                slope,
                intercept,
                width: 2.0 * SLACK * size + 1e-220,
            }
        } else {
            Self::UNKNOWN
        }
    }

    #[inline]
    pub fn floor_at(self, elapsed: f64) -> f64 {
        self.slope * elapsed + self.intercept
    }

    #[inline]
    pub fn ceiling_at(self, elapsed: f64) -> f64 {
        self.ceiling_slope() * elapsed + (self.intercept + self.width)
    }

    #[inline]
    fn ceiling_slope(self) -> f64 {
        self.slope + 3.0 * SLACK * self.slope.abs()
    }

    /// For how long this key is sure to stay ahead of `rival`, if it is surely ahead now.
    #[inline]
    pub fn lead_over(self, rival: Self, elapsed: f64) -> Option<f64> {
        let gap = rival.floor_at(elapsed) - self.ceiling_at(elapsed);
        (gap > 0.0).then(|| (1.0 - SLACK) * gap / greater(self.ceiling_slope() - rival.slope, 0.0))
    }
}

/// The time since the epoch as the filter takes it: NaN if it cannot.
#[inline]
pub fn filter_time<T: Scalar>(now: &T, epoch: &T) -> f64 {
    Some(T::rough_difference((now, epoch)))
        .filter(|&elapsed| elapsed < LARGEST)
        .unwrap_or(f64::NAN)
}

/// An enclosure for each lane, as parallel arrays.
#[derive(Clone)]
#[repr(align(16))]
pub struct Enclosures {
    slopes: [f64; WIDTH],
    intercepts: [f64; WIDTH],
    widths: [f64; WIDTH],
}

impl Enclosures {
    pub const EMPTY: Self = Self {
        slopes: [Enclosure::ABSENT.slope; WIDTH],
        intercepts: [Enclosure::ABSENT.intercept; WIDTH],
        widths: [Enclosure::ABSENT.width; WIDTH],
    };

    #[inline]
    pub fn lane(&self, lane: usize) -> Enclosure {
        let lane = lane % WIDTH;
        Enclosure {
            slope: self.slopes[lane],
            intercept: self.intercepts[lane],
            width: self.widths[lane],
        }
    }

    #[inline]
    pub fn set_lane(&mut self, lane: usize, new: Enclosure) {
        (self.slopes[lane], self.intercepts[lane], self.widths[lane]) =
            (new.slope, new.intercept, new.width);
    }

    #[inline(always)]
    pub fn floors_at(&self, elapsed: f64) -> [f64; WIDTH] {
        from_fn(|lane| self.lane(lane).floor_at(elapsed))
    }

    /// The best lane, and for how long it is sure to stay so, unless that is too close to call.
    #[inline(always)]
    pub fn clear_winner(&self, elapsed: f64) -> Option<(usize, f64)> {
        let floors = self.floors_at(elapsed);
        let (best, others) = lowest_lane(&floors);
        let (ceiling, slope) = (
            self.lane(best).ceiling_at(elapsed),
            self.lane(best).ceiling_slope(),
        );
        // The reciprocal of each lane's time to catch up. The best lane's own is not positive.
        let mut urgency = [0.0; 2];
        for pair in (0..WIDTH).step_by(2) {
            urgency = from_fn(|i| {
                greater(
                    urgency[i],
                    (slope - self.slopes[pair + i]) / (floors[pair + i] - ceiling),
                )
            });
        }
        (others > ceiling).then(|| (best, (1.0 - SLACK) / greater(urgency[0], urgency[1])))
    }
}

/// A lane whose floor is least or nearly so, and a floor for all the others. It takes two lanes at
/// a time, as the narrowest vector unit does.
#[inline(always)]
pub fn lowest_lane(floors: &[f64; WIDTH]) -> (usize, f64) {
    // Each lane's number replaces the lowest six bits of its value, as 32 and up, so that every
    // lane compiles alike. Adding zero keeps the compiler from selecting among bits, which is
    // slower than a minimum of floats.
    let tagged =
        |lane: usize| f64::from_bits(floors[lane].to_bits() & !63 | (32 + lane) as u64) + 0.0;
    let (mut first, mut second) = ([tagged(0), tagged(1)], [BEYOND; 2]);
    for pair in (2..WIDTH).step_by(2) {
        let new = [tagged(pair), tagged(pair + 1)];
        second = from_fn(|i| lesser(second[i], greater(first[i], new[i])));
        first = from_fn(|i| lesser(first[i], new[i]));
    }
    let others = lesser(lesser(second[0], second[1]), greater(first[0], first[1]));
    (
        lesser(first[0], first[1]).to_bits() as usize % WIDTH,
        others - 16.0 * SLACK * others.abs() - 1e-220,
    )
}

#[inline(always)]
fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline(always)]
fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}
