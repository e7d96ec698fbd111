//! Exact arithmetic on `f64`: tests of whether an operation rounds, and integer arithmetic on the
//! mantissas where it does. `f32` widens to `f64` without loss and shares this code.

use super::Diff;

/// The difference `.0 - .1`.
pub type Pair = (f64, f64);

/// The bits of an `f64` below its exponent.
pub const FRACTION_BITS: u32 = 52;

/// The least positive `f64` is 2 to this power.
pub const LEAST_EXPONENT: i32 = -1074;

#[inline]
pub fn widen<F: Copy + Into<f64>>((&a, &b): Diff<F>) -> Pair {
    (a.into(), b.into())
}

/// Whether `a * b < c * d`, where rounded products are too close to tell.
///
/// Data on a grid ties often. Its differences are exact, and on a coarse grid its products too.
#[cold]
#[inline(never)]
pub fn close_product_less(a: Pair, b: Pair, c: Pair, d: Pair) -> bool {
    let [Some(a), Some(b), Some(c), Some(d)] = [a, b, c, d].map(exact_difference) else {
        return expanded_product_less(a, b, c, d);
    };
    // Factors that `f32` holds have exact products.
    let is_short = |factor: f64| f64::from(factor as f32) == factor;
    if is_short(a) & is_short(b) & is_short(c) & is_short(d) {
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

/// Multiplies `a * b - c * d` out, so that no difference has to be evaluated.
#[inline(never)]
fn expanded_product_less(a: Pair, b: Pair, c: Pair, d: Pair) -> bool {
    sum_is_negative([
        Term::product(a.0, b.0),
        Term::product(-a.0, b.1),
        Term::product(-a.1, b.0),
        Term::product(a.1, b.1),
        Term::product(-c.0, d.0),
        Term::product(c.0, d.1),
        Term::product(c.1, d.0),
        Term::product(-c.1, d.1),
    ])
}

/// `a - b` if it needs no rounding. Undoing it from the larger operand is always exact.
#[inline]
pub fn exact_difference((a, b): Pair) -> Option<f64> {
    let difference = a - b;
    let is_exact = a - difference == b && difference + b == a;
    is_exact.then_some(difference)
}

/// `a * b` if it is plain that it needs no rounding.
#[inline]
pub fn exact_product(a: f64, b: f64) -> Option<f64> {
    let product = a * b;
    let is_in_range = product.is_finite() && product.abs() > f64::MIN_POSITIVE;
    let fits = is_in_range && significant_bits(a) + significant_bits(b) <= f64::MANTISSA_DIGITS;
    (fits || a == 0.0 || b == 0.0).then_some(product)
}

/// The length of the mantissa, without its trailing zeros.
#[inline]
fn significant_bits(value: f64) -> u32 {
    let leading_one = 1 << FRACTION_BITS;
    f64::MANTISSA_DIGITS - (value.to_bits() | leading_one).trailing_zeros()
}

/// The value as `mantissa * 2^exponent`.
#[inline]
pub fn float_parts(value: f64) -> (i128, i32) {
    let bits = value.abs().to_bits();
    // Subnormals share the least normal exponent, and lack the leading 1 that is left in here.
    let exponent = (bits >> FRACTION_BITS).saturating_sub(1);
    let magnitude = (bits - (exponent << FRACTION_BITS)) as i64;
    let mantissa = if value.is_sign_negative() {
        -magnitude
    } else {
        magnitude
    };
    (mantissa.into(), exponent as i32 + LEAST_EXPONENT)
}

/// `mantissa * 2^exponent`.
struct Term {
    mantissa: i128,
    exponent: i32,
}

impl Term {
    #[inline]
    fn product(a: f64, b: f64) -> Self {
        let (a_mantissa, a_exponent) = float_parts(a);
        let (b_mantissa, b_exponent) = float_parts(b);
        Self {
            mantissa: a_mantissa * b_mantissa,
            exponent: a_exponent + b_exponent,
        }
    }
}

/// Adds from the least exponent up. Bits shifted out are a fraction in `[0, 1)` of the current
/// unit, so they cannot make up for a negative sum. Mantissas have 106 bits, so the sum fits.
#[inline]
fn sum_is_negative<const N: usize>(mut terms: [Term; N]) -> bool {
    terms.sort_unstable_by_key(|term| term.exponent);
    let mut sum = 0_i128;
    let mut exponent = terms[0].exponent;
    for term in terms {
        sum >>= (term.exponent - exponent).min(127);
        sum += term.mantissa;
        exponent = term.exponent;
    }
    sum < 0
}

/// `num / den`, rounded three times, even if a difference overflows.
#[cold]
pub fn float_quotient(num: Pair, den: Pair) -> f64 {
    let (num, num_scale) = scaled_difference(num);
    let (den, den_scale) = scaled_difference(den);
    num / den * (num_scale / den_scale)
}

/// A difference, and what to multiply it by. One that overflows is taken at half size: its
/// operands are too large to lose a bit.
fn scaled_difference((a, b): Pair) -> (f64, f64) {
    if (a - b).is_finite() {
        (a - b, 1.0)
    } else {
        (a / 2.0 - b / 2.0, 2.0)
    }
}
