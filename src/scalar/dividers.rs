//! A *divider* is a rounded crossing that is stored, so that a search compares x with it and needs
//! no multiplication.

use super::float::{float_quotient, widen};
use super::integer::wide_quotient;
use super::{Diff, Round};

#[doc(hidden)]
pub trait Dividers: Clone {
    /// Whether a search can go by dividers at all.
    const HAS_DIVIDERS: bool = true;

    /// A value that x exceeds just when it is past `num / den`; with `Round::Up`, also when it is
    /// level. `den` is positive. In a float it is only near such a value: see `with_margin`.
    fn divider(num: Diff<Self>, den: Diff<Self>, tie: Round) -> Self;

    /// Whether dividers can be compared with this x.
    #[inline]
    fn trusts_dividers(_: &Self) -> bool {
        Self::HAS_DIVIDERS
    }

    /// `x`, moved by the greatest error of a divider. If a divider is beyond the result, its
    /// crossing is beyond `x`. If `x` is a divider too, it is also beyond the crossing of `x`.
    #[inline]
    fn with_margin(x: &Self, _: Round) -> Self {
        x.clone()
    }
}

macro_rules! integer_dividers {
    ($($int:ty),*) => {$(
        impl Dividers for $int {
            /// The floor of the quotient; with `Round::Up`, one less than its ceiling.
            #[inline]
            fn divider(num: Diff<Self>, den: Diff<Self>, tie: Round) -> Self {
                let bias = Self::from(tie == Round::Up);
                let biased = num
                    .0
                    .checked_sub(*num.1)
                    .and_then(|num| num.checked_sub(bias));
                // The pattern tells the compiler that the division cannot panic.
                if let (Some(num), Some(den @ 1..)) = (biased, den.0.checked_sub(*den.1)) {
                    return num / den - Self::from(num % den < 0);
                }
                let ends = (Self::MIN, Self::MAX);
                match wide_quotient((*num.0, *num.1), (*den.0, *den.1), tie, ends) {
                    Some(rounded) => rounded.saturating_sub(bias),
                    None if tie == Round::Up => Self::MAX,
                    None => Self::MIN,
                }
            }

            /// No divider can be below the least value.
            #[inline]
            fn trusts_dividers(x: &Self) -> bool {
                *x != Self::MIN
            }
        }
    )*};
}

integer_dividers!(i8, i16, i32, i64, i128, isize);

macro_rules! float_dividers {
    ($($float:ty),*) => {$(
        impl Dividers for $float {
            #[inline]
            fn divider(num: Diff<Self>, den: Diff<Self>, _: Round) -> Self {
                let rise = num.0 - num.1;
                let run = den.0 - den.1;
                // One test finds an overflow in either difference or in the quotient.
                if (rise / run).abs() + run <= Self::MAX {
                    return rise / run;
                }
                (float_quotient(widen(num), widen(den)) as Self).clamp(Self::MIN, Self::MAX)
            }

            /// One rounding has a relative error of at most u = `EPSILON / 2`. A divider is rounded
            /// three times, `x` three times if it is a divider, and the sum here once. So a margin
            /// of 8u is enough. A quotient that underflows is off by less than `MIN_POSITIVE`.
            #[inline]
            fn with_margin(x: &Self, round: Round) -> Self {
                let margin = x.abs() * (4.0 * Self::EPSILON) + Self::MIN_POSITIVE;
                match round {
                    Round::Up => x + margin,
                    Round::Down => x - margin,
                }
            }
        }
    )*};
}

float_dividers!(f32, f64);
