//! Quotients of differences, rounded to a chosen side.

use super::float::{float_quotient, widen};
use super::integer::wide_quotient;
use super::ordinals::next_value;
use super::{Diff, Filter, Predicates};

/// Which way an inexact number goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Round {
    Down,
    Up,
}

impl Round {
    #[inline]
    pub fn opposite(self) -> Self {
        match self {
            Self::Down => Self::Up,
            Self::Up => Self::Down,
        }
    }
}

/// In each function, `den` is positive.
#[doc(hidden)]
pub trait Quotients: Sized {
    /// Whether each value has a next one, as integers and floats do. Rationals and decimals do not.
    #[inline]
    fn is_discrete() -> bool {
        true
    }

    /// A value on the given side of `num / den`, if there is one.
    ///
    /// In a discrete type it is the nearest. A decimal type may have no nearest, and gives a close
    /// one.
    fn round_quotient(num: Diff<Self>, den: Diff<Self>, round: Round) -> Option<Self>;

    /// The same, but the nearest or a panic.
    #[inline]
    #[track_caller]
    fn nearest_quotient(num: Diff<Self>, den: Diff<Self>, round: Round) -> Option<Self> {
        Self::round_quotient(num, den, round)
    }

    /// `num / den` to within a few units in the last place.
    fn quotient_to_f64(num: Diff<Self>, den: Diff<Self>) -> f64;
}

macro_rules! integer_quotients {
    ($($int:ty),*) => {$(
        impl Quotients for $int {
            #[inline]
            fn round_quotient(num: Diff<Self>, den: Diff<Self>, round: Round) -> Option<Self> {
                debug_assert!(den.0 > den.1);
                let narrow_num = num.0.checked_sub(*num.1);
                let narrow_den = den.0.checked_sub(*den.1);
                if let (Some(num), Some(den)) = (narrow_num, narrow_den) {
                    // Division rounds toward zero, and the remainder has the sign of what is lost.
                    return Some(match round {
                        Round::Up => num / den + Self::from(num % den > 0),
                        Round::Down => num / den - Self::from(num % den < 0),
                    });
                }
                wide_quotient(
                    (*num.0, *num.1),
                    (*den.0, *den.1),
                    round,
                    (Self::MIN, Self::MAX),
                )
            }

            fn quotient_to_f64(num: Diff<Self>, den: Diff<Self>) -> f64 {
                Self::rough_difference(num) / Self::rough_difference(den)
            }
        }
    )*};
}

integer_quotients!(i8, i16, i32, i64, i128, isize);

macro_rules! float_quotients {
    ($($float:ty),*) => {$(
        impl Quotients for $float {
            fn round_quotient(num: Diff<Self>, den: Diff<Self>, round: Round) -> Option<Self> {
                debug_assert!(den.0 > den.1);
                let is_on_wrong_side = |value: &Self| match round {
                    Round::Up => Self::scaled_less(den, value, num),
                    // Negating both differences turns "below the quotient" into "above it".
                    Round::Down => Self::scaled_less((den.1, den.0), value, (num.1, num.0)),
                };
                // The estimate is a few steps off at most.
                let estimate = Self::quotient_to_f64(num, den) as Self;
                let mut value = estimate.clamp(Self::MIN, Self::MAX);
                if is_on_wrong_side(&value) {
                    value = next_value(&value, round)?;
                    while is_on_wrong_side(&value) {
                        value = next_value(&value, round)?;
                    }
                } else {
                    while let Some(closer) = next_value(&value, round.opposite()) {
                        if is_on_wrong_side(&closer) {
                            break;
                        }
                        value = closer;
                    }
                }
                // Turns -0.0 into 0.0.
                Some(value + 0.0)
            }

            fn quotient_to_f64(num: Diff<Self>, den: Diff<Self>) -> f64 {
                float_quotient(widen(num), widen(den))
            }
        }
    )*};
}

float_quotients!(f32, f64);
