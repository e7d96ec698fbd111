//! Primitive floats: an error-bound filter, then integer arithmetic on the mantissas.
//!
//! `f32` widens to `f64` without loss and shares its code.

use core::mem::size_of;

use super::{Diff, Estimate, Kernel, Primitive, Round, Scalar};

type Pair = (f64, f64);

/// Each product has been rounded three times, by at most `EPSILON / 2` each; the fourth part
/// covers the rounding of the test itself.
const RELATIVE_ERROR: f64 = 2.0 * f64::EPSILON;

#[inline]
fn filtered_product_less(a: Pair, b: Pair, c: Pair, d: Pair) -> bool {
    let (left, right) = ((a.0 - a.1) * (b.0 - b.1), (c.0 - c.1) * (d.0 - d.1));
    let gap = left - right;
    // `MIN_POSITIVE` covers underflow. Overflow makes the bound infinite or NaN, and the test
    // false.
    if gap.abs() > (left.abs() + right.abs()) * RELATIVE_ERROR + f64::MIN_POSITIVE {
        return left < right;
    }
    close_product_less(a, b, c, d)
}

/// Data on a grid ties often. Its differences are exact, and on a coarse grid its products too.
#[cold]
#[inline(never)]
fn close_product_less(a: Pair, b: Pair, c: Pair, d: Pair) -> bool {
    let [Some(a), Some(b), Some(c), Some(d)] = [a, b, c, d].map(exact_difference) else {
        return expanded_product_less(a, b, c, d);
    };
    // Factors that `f32` holds have exact products.
    if [a, b, c, d].iter().fold(true, |all, &factor| {
        all & (f64::from(factor as f32) == factor)
    }) {
        return a * b < c * d;
    }
    long_product_less(a, b, c, d)
}

#[inline(never)]
fn long_product_less(a: f64, b: f64, c: f64, d: f64) -> bool {
    match (exact_product(a, b), exact_product(c, d)) {
        (Some(left), Some(right)) => left < right,
        _ => sum_is_negative([Term::product(a, b), Term::product(-c, d)]),
    }
}

#[inline(never)]
fn expanded_product_less(a: Pair, b: Pair, c: Pair, d: Pair) -> bool {
    let expand = |(m, n): Pair, (p, q): Pair| [(m, p), (-m, q), (-n, p), (n, q)];
    let factors = [expand(a, b), expand((c.1, c.0), d)];
    sum_is_negative::<8>(core::array::from_fn(|i| {
        let (m, n) = factors[i / 4][i % 4];
        Term::product(m, n)
    }))
}

/// `a - b` if it needs no rounding. Undoing it from the larger operand is always exact.
#[inline]
pub fn exact_difference((a, b): Pair) -> Option<f64> {
    let difference = a - b;
    (a - difference == b && difference + b == a).then_some(difference)
}

/// `a * b` if it is plain that it needs no rounding.
#[inline]
pub fn exact_product(a: f64, b: f64) -> Option<f64> {
    let significant_bits = |value: f64| 53 - (value.to_bits() | 1 << 52).trailing_zeros();
    let product = a * b;
    let in_range = product.is_finite() && product.abs() > f64::MIN_POSITIVE;
    ((in_range && significant_bits(a) + significant_bits(b) <= 53) || a == 0.0 || b == 0.0)
        .then_some(product)
}

/// The value as `mantissa * 2^exponent`.
#[inline]
pub fn float_parts(value: f64) -> (i128, i32) {
    let bits = value.abs().to_bits();
    // Subnormals share the least normal exponent, and lack the leading 1 left in here.
    let exponent = (bits >> 52).saturating_sub(1);
    let mantissa = (bits - (exponent << 52)) as i64;
    (
        if value.is_sign_negative() {
            -mantissa
        } else {
            mantissa
        }
        .into(),
        exponent as i32 - 1074,
    )
}

/// `mantissa * 2^exponent`.
struct Term {
    mantissa: i128,
    exponent: i32,
}

impl Term {
    #[inline]
    fn product(a: f64, b: f64) -> Self {
        let [(m, e), (n, f)] = [a, b].map(float_parts);
        Self {
            mantissa: m * n,
            exponent: e + f,
        }
    }
}

/// Adds from the least exponent up. Bits shifted out are a fraction in `[0, 1)` of the current
/// unit, so they cannot make up for a negative sum. Mantissas have 106 bits: the sum fits.
#[inline]
fn sum_is_negative<const N: usize>(mut terms: [Term; N]) -> bool {
    terms.sort_unstable_by_key(|term| term.exponent);
    let (mut sum, mut exponent) = (0_i128, terms[0].exponent);
    for term in terms {
        sum = (sum >> (term.exponent - exponent).min(127)) + term.mantissa;
        exponent = term.exponent;
    }
    sum < 0
}

#[cold]
fn float_quotient(num: Pair, den: Pair) -> f64 {
    // A difference that overflows is taken at half size; its operands are too large to lose a bit.
    let [(num, num_scale), (den, den_scale)] = [num, den].map(|(a, b)| {
        if (a - b).is_finite() {
            (a - b, 1.0)
        } else {
            (a / 2.0 - b / 2.0, 2.0)
        }
    });
    num / den * (num_scale / den_scale)
}

#[inline]
fn widen<F: Copy + Into<f64>>((&a, &b): Diff<F>) -> Pair {
    (a.into(), b.into())
}

macro_rules! floats {
    ($($float:ty),*) => {$(
        impl Scalar for $float {}

        impl Primitive for $float {}

        impl Kernel for $float {
            const ORDINALS: (i128, i128) = {
                // The exponent's bits are all ones only past the finite values.
                let last =
                    (1 << (8 * size_of::<Self>() - 1)) - (1 << (Self::MANTISSA_DIGITS - 1)) - 1;
                (-last, last)
            };

            #[inline]
            fn to_ordinal(value: &Self) -> Option<i128> {
                let magnitude = i128::from(value.abs().to_bits());
                Some(if *value < 0.0 { -magnitude } else { magnitude })
            }

            #[inline]
            fn from_ordinal(ordinal: i128) -> Option<Self> {
                let magnitude = Self::from_bits(ordinal.unsigned_abs() as _);
                Some(if ordinal < 0 { -magnitude } else { magnitude })
            }

            #[inline]
            fn is_finite_scalar(value: &Self) -> bool {
                // It takes half the instructions of `is_finite`.
                !(value * 0.0).is_nan()
            }

            #[inline]
            fn product_less(a: Diff<Self>, b: Diff<Self>, c: Diff<Self>, d: Diff<Self>) -> bool {
                filtered_product_less(widen(a), widen(b), widen(c), widen(d))
            }

            #[inline]
            fn scaled_less(a: Diff<Self>, x: &Self, c: Diff<Self>) -> bool {
                Self::product_less(a, (x, &0.0), c, (&1.0, &0.0))
            }

            #[inline]
            fn checked_affine(slope: &Self, x: &Self, intercept: &Self) -> Option<Self> {
                Some(slope * x + intercept).filter(Self::is_finite_scalar)
            }

            #[inline]
            fn exact_key(&rate: &Self, elapsed: Diff<Self>, &key: &Self) -> Option<Self> {
                let change = exact_product(rate.into(), exact_difference(widen(elapsed))?)?;
                let wide = exact_difference((key.into(), -change))?;
                Some(wide as Self).filter(|&narrow| f64::from(narrow) == wide)
            }

            #[inline]
            fn rounded_key(rate: &Self, elapsed: Diff<Self>, key: &Self) -> Option<Self> {
                Self::checked_affine(rate, &(elapsed.0 - elapsed.1), key).or_else(|| {
                    // Only a step on the way may have overflowed.
                    let unit = (&1.0, &0.0);
                    let sum = Self::sum_of_products(&[
                        [(rate, &0.0), elapsed, unit],
                        [(key, &0.0), unit, unit],
                    ]);
                    Some(sum.over(Self::sum_of_products(&[[unit; 3]])) as Self)
                        .filter(|value| value.is_finite())
                })
            }

            /// Rounding is monotone, so it passes no value of the type.
            #[inline]
            fn time_after(&now: &Self, duration: f64) -> Option<Self> {
                let time = (f64::from(now) + duration) as Self;
                Some(if time < Self::MAX { time } else { Self::MAX })
            }

            fn round_quotient(num: Diff<Self>, den: Diff<Self>, round: Round) -> Option<Self> {
                let up = round == Round::Up;
                let step = |value: Self, up| {
                    Self::from_ordinal(Self::to_ordinal(&value)? + if up { 1 } else { -1 })
                        .filter(|next| next.is_finite())
                };
                // Negating both differences turns "below the quotient" into "above it".
                let (n, d) = if up {
                    (num, den)
                } else {
                    ((num.1, num.0), (den.1, den.0))
                };
                let falls_short = |value: &Self| Self::scaled_less(d, value, n);
                // The estimate is a few steps off at most.
                let mut value =
                    (Self::quotient_to_f64(num, den) as Self).clamp(Self::MIN, Self::MAX);
                if falls_short(&value) {
                    value = step(value, up)?;
                    while falls_short(&value) {
                        value = step(value, up)?;
                    }
                } else {
                    while let Some(closer) = step(value, !up).filter(|closer| !falls_short(closer))
                    {
                        value = closer;
                    }
                }
                // Turns -0.0 into 0.0.
                Some(value + 0.0)
            }

            #[inline]
            fn divider(num: Diff<Self>, den: Diff<Self>, _: Round) -> Self {
                let (rise, run) = (num.0 - num.1, den.0 - den.1);
                if (rise / run).abs() + run <= Self::MAX {
                    return rise / run;
                }
                (float_quotient(widen(num), widen(den)) as Self).clamp(Self::MIN, Self::MAX)
            }

            /// Two dividers have been rounded six times, and this sum once.
            #[inline]
            fn beside(x: &Self, up: bool) -> Self {
                let margin = x.abs() * (4.0 * Self::EPSILON) + Self::MIN_POSITIVE;
                if up { x + margin } else { x - margin }
            }

            #[inline]
            fn rough_difference(difference: Diff<Self>) -> f64 {
                let (a, b) = widen(difference);
                if a == b || (a - b).abs() > 1e-100 {
                    a - b
                } else {
                    f64::NAN
                }
            }

            fn sum_of_products(terms: &[[Diff<Self>; 3]]) -> Estimate {
                Estimate::of_sum(terms, |&value| float_parts(value.into()))
            }

            fn quotient_to_f64(num: Diff<Self>, den: Diff<Self>) -> f64 {
                float_quotient(widen(num), widen(den))
            }
        }
    )*};
}

floats!(f32, f64);
