//! The filter: `f64` lines that enclose each key, for all the children of a node at once.
//!
//! Keys are mirrored for the upper side, so that less is always better. Time is counted from the
//! tournament's *epoch*, so it is never negative. The loops are plain ones, for the compiler to
//! vectorise.
//!
//! # Error analysis
//!
//! Let u = `EPSILON / 2`, the relative error of one rounding. At `elapsed` after the epoch, the key
//! is `(key + change) + rate * elapsed`, where `change = rate * (epoch - time)`.
//!
//! - The first part is off by at most 7u × `size`, where `size = |key| + |change|`. Making `change`
//!   takes three roundings, and then come the sum, the slack, the width and the final addition.
//! - The second is off by at most 6u × `|rate| * elapsed`: the rate, its slack, the ceiling's
//!   slope, `elapsed`, the product and the final addition.
//!
//! The floor lowers both parts by `SLACK`, which is 16u, and the ceiling raises them by at least as
//! much. A lead is a gap over a closing speed. It takes four roundings, and is cut by `SLACK` too.

use core::array::from_fn;

use super::WIDTH;
use crate::plane::{Motion, Side};
use crate::scalar::Scalar;

const SLACK: f64 = 8.0 * f64::EPSILON;

/// Larger numbers are left to the exact tests, so that no product here overflows.
const LARGEST: f64 = 1e75;

/// Above any key that is made of smaller numbers, which is at most about `LARGEST` squared.
pub const ABOVE_ALL: f64 = 1e160;

/// Far below any product of two rough numbers that is not zero, which is at least 1e-200. It is
/// still so large that a rate divided by it does not overflow.
const TINY: f64 = 1e-220;

/// A line that is never above the key: its *floor*. With `width` and a slightly greater slope, it
/// is never below: its *ceiling*.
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
        intercept: ABOVE_ALL,
        width: 0.0,
    };

    /// Of a key that the filter cannot handle. Every test on it is too close to call.
    const UNKNOWN: Self = Self {
        slope: 0.0,
        intercept: -ABOVE_ALL,
        width: f64::NAN,
    };

    #[inline]
    pub fn new<S: Side, T: Scalar>(motion: &Motion<T>, epoch: &T) -> Self {
        let zero = &T::zero();
        let sign = if S::REVERSED { -1.0 } else { 1.0 };
        let rate = T::rough_difference((&motion.rate, zero));
        let key = T::rough_difference((&motion.key, zero));
        let change = rate * T::rough_difference((epoch, &motion.time));
        let size = key.abs() + change.abs();
        // NaN fails this test too.
        if size + rate.abs() < LARGEST {
            Self {
                slope: sign * rate - SLACK * rate.abs(),
                intercept: sign * (key + change) - SLACK * size,
                // It is never zero, so that a key is always too close to call against itself.
                width: 2.0 * SLACK * size + TINY,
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

    #[inline]
    pub fn is_surely_ahead(self, rival: Self, elapsed: f64) -> bool {
        rival.floor_at(elapsed) > self.ceiling_at(elapsed)
    }

    /// The *lead*: for how long this key is sure to stay ahead of `rival`, if it is surely ahead
    /// now.
    #[inline]
    pub fn lead_over(self, rival: Self, elapsed: f64) -> Option<f64> {
        let gap = rival.floor_at(elapsed) - self.ceiling_at(elapsed);
        if gap > 0.0 {
            let closing = greater(self.ceiling_slope() - rival.slope, 0.0);
            Some((1.0 - SLACK) * gap / closing)
        } else {
            None
        }
    }
}

/// The time since the epoch as the filter takes it: NaN if it cannot.
#[inline]
pub fn filter_time<T: Scalar>(now: &T, epoch: &T) -> f64 {
    let elapsed = T::rough_difference((now, epoch));
    if elapsed < LARGEST { elapsed } else { f64::NAN }
}

/// Whether `elapsed`, which is rounded, is sure to have grown by the end of this lead. If it has
/// not, the filter would find the same lead again and again.
#[inline]
pub fn is_measurable(lead: f64, elapsed: f64) -> bool {
    lead > SLACK * elapsed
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
        debug_assert!(lane < WIDTH);
        // This changes nothing, and spares a bounds check.
        let lane = lane % WIDTH;
        Enclosure {
            slope: self.slopes[lane],
            intercept: self.intercepts[lane],
            width: self.widths[lane],
        }
    }

    #[inline]
    pub fn set_lane(&mut self, lane: usize, new: Enclosure) {
        self.slopes[lane] = new.slope;
        self.intercepts[lane] = new.intercept;
        self.widths[lane] = new.width;
    }

    #[inline]
    pub fn floors_at(&self, elapsed: f64) -> [f64; WIDTH] {
        from_fn(|lane| self.lane(lane).floor_at(elapsed))
    }

    /// The best lane and its lead over all the others, unless that is too close to call.
    #[inline(always)]
    pub fn clear_winner(&self, elapsed: f64) -> Option<(usize, f64)> {
        let floors = self.floors_at(elapsed);
        let (best, others) = lowest_lane(&floors);
        let ceiling = self.lane(best).ceiling_at(elapsed);
        let slope = self.lane(best).ceiling_slope();
        // The reciprocal of a lane's time to catch up. The best lane's own is not positive.
        let urgency = |lane: usize| (slope - self.slopes[lane]) / (floors[lane] - ceiling);
        let mut most = [0.0; 2];
        for pair in (0..WIDTH).step_by(2) {
            most = from_fn(|i| greater(most[i], urgency(pair + i)));
        }
        if others > ceiling {
            Some((best, (1.0 - SLACK) / greater(most[0], most[1])))
        } else {
            None
        }
    }
}

/// A lane's number replaces this many of the lowest bits of its floor.
const TAG_BITS: u32 = 6;

/// A tag moves a floor by less than 2^`TAG_BITS` units in the last place. This is twice that.
const TAG_ERROR: f64 = (2 << TAG_BITS) as f64 * f64::EPSILON;

/// A lane whose floor is least or nearly so, and a floor for all the others. It takes two lanes at
/// a time, as the narrowest vector unit does.
#[inline(always)]
pub fn lowest_lane(floors: &[f64; WIDTH]) -> (usize, f64) {
    let mut least = [tagged(floors[0], 0), tagged(floors[1], 1)];
    let mut second = [ABOVE_ALL; 2];
    for pair in (2..WIDTH).step_by(2) {
        let new = [
            tagged(floors[pair], pair),
            tagged(floors[pair + 1], pair + 1),
        ];
        second = from_fn(|i| lesser(second[i], greater(least[i], new[i])));
        least = from_fn(|i| lesser(least[i], new[i]));
    }
    let lane = lesser(least[0], least[1]).to_bits() as usize % WIDTH;
    let others = lesser(lesser(second[0], second[1]), greater(least[0], least[1]));
    (lane, others - TAG_ERROR * others.abs() - TINY)
}

/// A floor that carries its lane, so that a minimum of floats finds both.
#[inline]
fn tagged(floor: f64, lane: usize) -> f64 {
    // The tag's top bit is set, so that lane 0 compiles like the others.
    let tag = (1 << (TAG_BITS - 1)) + lane as u64;
    let untagged = floor.to_bits() >> TAG_BITS << TAG_BITS;
    // Adding zero keeps the compiler from selecting among bits, which is slower.
    f64::from_bits(untagged | tag) + 0.0
}

/// One instruction, where `f64::min` takes several to deal with NaN.
#[inline]
fn lesser(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline]
fn greater(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}
