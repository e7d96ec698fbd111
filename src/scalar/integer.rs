//! Arithmetic on primitive integers: one machine multiplication for most numbers, and sign and
//! magnitude for those that overflow it.

use core::mem::size_of;

use super::{Diff, Round};

/// Products that take one multiplication. `None` means that the caller must use the wide
/// arithmetic below, and not that the result is too large.
pub trait QuickProducts: Copy {
    type Product: Ord;

    /// `a * b`, in the type itself.
    fn quick_product(a: Self, b: Self) -> Option<Self>;

    /// `(a.0 - a.1) * (b.0 - b.1)`.
    fn quick_difference_product(a: (Self, Self), b: (Self, Self)) -> Option<Self::Product>;
}

/// A `$product` holds that of any two `$int`s.
macro_rules! quick_products {
    ($($int:ty => $product:ty),*) => {$(
        impl QuickProducts for $int {
            type Product = $product;

            #[inline]
            fn quick_product(a: Self, b: Self) -> Option<Self> {
                a.checked_mul(b)
            }

            #[inline]
            fn quick_difference_product(a: (Self, Self), b: (Self, Self)) -> Option<$product> {
                let a = a.0.checked_sub(a.1)?;
                let b = b.0.checked_sub(b.1)?;
                Some(a as $product * b as $product)
            }
        }
    )*};
}

quick_products!(i8 => i16, i16 => i32, i32 => i64, i64 => i128, isize => i128);

/// Most values of an `i128` fit 64 bits, and are then multiplied as `i64`.
impl QuickProducts for i128 {
    type Product = i128;

    #[inline]
    fn quick_product(a: Self, b: Self) -> Option<Self> {
        Some(Self::from(narrow_to_i64(a)?) * Self::from(narrow_to_i64(b)?))
    }

    #[inline]
    fn quick_difference_product(a: (Self, Self), b: (Self, Self)) -> Option<Self> {
        let a = (narrow_to_i64(a.0)?, narrow_to_i64(a.1)?);
        let b = (narrow_to_i64(b.0)?, narrow_to_i64(b.1)?);
        i64::quick_difference_product(a, b)
    }
}

/// With `try_from`, the compiler would go on to multiply all 128 bits after all.
#[inline]
fn narrow_to_i64(n: i128) -> Option<i64> {
    let high = (n >> 64) as i64;
    let low = n as i64;
    if high == low >> 63 { Some(low) } else { None }
}

/// A difference of any two primitive integers. Its magnitude can need all 128 bits.
#[derive(Clone, Copy)]
struct Wide {
    /// -1, 0 or 1.
    sign: i8,
    magnitude: u128,
}

impl Wide {
    #[inline]
    fn difference<I: TryInto<i128>>(a: I, b: I) -> Self {
        let a = to_i128(a);
        let b = to_i128(b);
        Self {
            sign: a.cmp(&b) as i8,
            magnitude: a.abs_diff(b),
        }
    }

    /// `self + value`, if it fits.
    fn plus(self, value: i128) -> Option<i128> {
        if self.sign.is_negative() {
            value.checked_sub_unsigned(self.magnitude)
        } else {
            value.checked_add_unsigned(self.magnitude)
        }
    }
}

#[cold]
#[inline(never)]
pub fn wide_difference_to_f64<I: TryInto<i128>>(a: I, b: I) -> f64 {
    let difference = Wide::difference(a, b);
    difference.magnitude as f64 * f64::from(difference.sign)
}

/// `isize` has only the fallible conversion. It never fails.
#[inline]
fn to_i128<I: TryInto<i128>>(n: I) -> i128 {
    n.try_into().unwrap_or_default()
}

/// Whether `a * b < c * d`, for any differences.
///
/// The hot path calls this. It copies narrow operands and refers to `i128`, so that the caller can
/// keep its own in registers.
#[inline(always)]
pub fn slow_product_less<I: Copy + TryInto<i128>>(
    a: Diff<I>,
    b: Diff<I>,
    c: Diff<I>,
    d: Diff<I>,
) -> bool {
    if size_of::<I>() > size_of::<i64>() {
        return wide_product_less(a, b, c, d);
    }
    let n = [*a.0, *a.1, *b.0, *b.1, *c.0, *c.1, *d.0, *d.1];
    wide_product_less(
        (&n[0], &n[1]),
        (&n[2], &n[3]),
        (&n[4], &n[5]),
        (&n[6], &n[7]),
    )
}

#[cold]
#[inline(never)]
fn wide_product_less<I: Copy + TryInto<i128>>(
    a: Diff<I>,
    b: Diff<I>,
    c: Diff<I>,
    d: Diff<I>,
) -> bool {
    let difference = |n: Diff<I>| to_i128(*n.0).checked_sub(to_i128(*n.1));
    let product = |m, n| difference(m)?.checked_mul(difference(n)?);
    if let (Some(left), Some(right)) = (product(a, b), product(c, d)) {
        return left < right;
    }
    let [a, b, c, d] = [a, b, c, d].map(|n| Wide::difference(*n.0, *n.1));
    let left_sign = a.sign * b.sign;
    let right_sign = c.sign * d.sign;
    if left_sign != right_sign {
        return left_sign < right_sign;
    }
    let left = full_product(a.magnitude, b.magnitude);
    let right = full_product(c.magnitude, d.magnitude);
    if left_sign.is_negative() {
        left > right
    } else {
        left < right
    }
}

/// The 256-bit product, high half first, by long multiplication with 64-bit digits.
#[inline]
fn full_product(a: u128, b: u128) -> (u128, u128) {
    let digits = |n: u128| (n >> 64, u128::from(n as u64));
    let (a1, a0) = digits(a);
    let (b1, b0) = digits(b);
    let (carry, middle) = digits(a1 * b0 + ((a0 * b0) >> 64));
    let high = a1 * b1 + carry + ((a0 * b1 + middle) >> 64);
    (high, a.wrapping_mul(b))
}

/// `slope * (x.0 - x.1) + intercept`, if it fits.
#[cold]
pub fn wide_affine(slope: i128, x: (i128, i128), intercept: i128) -> Option<i128> {
    let x = Wide::difference(x.0, x.1);
    let product = Wide {
        sign: slope.signum() as i8 * x.sign,
        // No intercept brings a product of 2^128 or more back into range.
        magnitude: slope.unsigned_abs().checked_mul(x.magnitude)?,
    };
    product.plus(intercept)
}

/// `Quotients::round_quotient` for any differences. `ends` are the least and greatest values of
/// `I`.
#[cold]
#[inline(never)]
pub fn wide_quotient<I: TryInto<i128> + TryFrom<i128>>(
    num: (I, I),
    den: (I, I),
    round: Round,
    ends: (I, I),
) -> Option<I> {
    let num = Wide::difference(num.0, num.1);
    let den = Wide::difference(den.0, den.1).magnitude;
    let is_away_from_zero = (round == Round::Up) != num.sign.is_negative();
    let magnitude = if is_away_from_zero {
        num.magnitude.div_ceil(den)
    } else {
        num.magnitude / den
    };
    let quotient = Wide { magnitude, ..num }.plus(0);
    if let Some(Ok(quotient)) = quotient.map(I::try_from) {
        return Some(quotient);
    }
    // Past the type's range, only rounding toward zero finds a value: the range's end.
    match round {
        _ if is_away_from_zero => None,
        Round::Up => Some(ends.0),
        Round::Down => Some(ends.1),
    }
}
