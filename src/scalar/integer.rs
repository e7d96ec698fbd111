//! Primitive integers: checked machine arithmetic first, sign and magnitude when that overflows.

use core::mem::size_of;

use super::{Diff, Durations, Estimate, ExactSum, Kernel, Primitive, Round, Scalar};

/// `isize` has only the fallible conversion. It never fails.
#[inline]
fn to_i128<I: TryInto<i128>>(n: I) -> i128 {
    n.try_into().unwrap_or_default()
}

/// A difference of any two primitive integers. Its magnitude can need all 128 bits.
#[derive(Clone, Copy)]
struct Wide {
    sign: i8,
    magnitude: u128,
}

impl Wide {
    #[inline]
    fn new<I: TryInto<i128>>((a, b): (I, I)) -> Self {
        let [a, b] = [a, b].map(to_i128);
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

    fn to_f64(self) -> f64 {
        self.magnitude as f64 * f64::from(self.sign)
    }
}

/// The 256-bit product, high half first.
#[inline]
fn full_product(a: u128, b: u128) -> (u128, u128) {
    let halves = |n: u128| (n >> 64, u128::from(n as u64));
    let ((a1, a0), (b1, b0)) = (halves(a), halves(b));
    let (carry, middle) = halves(a1 * b0 + ((a0 * b0) >> 64));
    (
        a1 * b1 + carry + ((a0 * b1 + middle) >> 64),
        a.wrapping_mul(b),
    )
}

/// Copies narrow operands and refers to `i128`, so that the hot path can keep its own in registers.
#[inline(always)]
fn slow_product_less<I: Copy + TryInto<i128>>(
    a: Diff<I>,
    b: Diff<I>,
    c: Diff<I>,
    d: Diff<I>,
) -> bool {
    if size_of::<I>() > 8 {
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
    let product = |m: Diff<I>, n: Diff<I>| {
        let difference = |(&from, &to)| to_i128(from).checked_sub(to_i128(to));
        difference(m)?.checked_mul(difference(n)?)
    };
    if let (Some(left), Some(right)) = (product(a, b), product(c, d)) {
        return left < right;
    }
    let [a, b, c, d] = [a, b, c, d].map(|n| Wide::new((*n.0, *n.1)));
    let sign = a.sign * b.sign;
    let order = sign.cmp(&(c.sign * d.sign)).then_with(|| {
        let (left, right) = (
            full_product(a.magnitude, b.magnitude),
            full_product(c.magnitude, d.magnitude),
        );
        if sign.is_negative() {
            right.cmp(&left)
        } else {
            left.cmp(&right)
        }
    });
    order.is_lt()
}

#[cold]
fn affine(slope: i128, x: (i128, i128), intercept: i128) -> Option<i128> {
    // No intercept brings a product of 2^128 or more back into range.
    let x = Wide::new(x);
    let magnitude = slope.unsigned_abs().checked_mul(x.magnitude)?;
    Wide {
        sign: slope.signum() as i8 * x.sign,
        magnitude,
    }
    .plus(intercept)
}

/// `ends` are the least and greatest values of `I`.
#[cold]
#[inline(never)]
fn wide_quotient<I: TryInto<i128> + TryFrom<i128>>(
    num: (I, I),
    den: (I, I),
    up: bool,
    ends: (I, I),
) -> Option<I> {
    let (num, den) = (Wide::new(num), Wide::new(den).magnitude);
    let away_from_zero = up != num.sign.is_negative();
    let magnitude = if away_from_zero {
        num.magnitude.div_ceil(den)
    } else {
        num.magnitude / den
    };
    let quotient = Wide { magnitude, ..num }
        .plus(0)
        .and_then(|n| n.try_into().ok());
    // Past the type's range, only rounding toward zero finds a value: the range's end.
    quotient.or((!away_from_zero).then_some(if up { ends.0 } else { ends.1 }))
}

/// It compares the halves, or the compiler would multiply all 128 bits after all.
#[inline]
fn fit_64_bits<I: TryInto<i128>>(a: I, b: I) -> bool {
    let fits = |n: i128| (n >> 64) as i64 == n as i64 >> 63;
    fits(to_i128(a)) && fits(to_i128(b))
}

/// `$a * $b` in their own type, if it fits and both are `$factor`s.
macro_rules! quick_product {
    ($factor:ty, $a:ident, $b:ident) => {
        Self::from($a as $factor)
            .checked_mul(Self::from($b as $factor))
            .filter(|_| fit_64_bits($a, $b))
    };
}

/// A `$product` holds that of any two `$factor`s, and takes one multiplication. Most numbers are
/// factors.
macro_rules! integers {
    ($($int:ty => $factor:ty, $product:ty);*) => {$(
        impl Scalar for $int {}

        impl Primitive for $int {}

        impl Kernel for $int {
            const IS_INTEGER: bool = true;
            const ORDINALS: (i128, i128) = (Self::MIN as i128, Self::MAX as i128);

            #[inline]
            fn to_ordinal(value: &Self) -> Option<i128> {
                Some(*value as i128)
            }

            #[inline]
            fn from_ordinal(ordinal: i128) -> Option<Self> {
                Some(ordinal as Self)
            }

            #[inline]
            fn product_less(a: Diff<Self>, b: Diff<Self>, c: Diff<Self>, d: Diff<Self>) -> bool {
                let narrow = |(&m, &n): Diff<Self>| {
                    (m as $factor)
                        .checked_sub(n as $factor)
                        .filter(|_| fit_64_bits(m, n))
                };
                let product = |m, n| Some(narrow(m)? as $product * narrow(n)? as $product);
                if let Some(left) = product(a, b) {
                    if let Some(right) = product(c, d) {
                        return left < right;
                    }
                }
                slow_product_less(a, b, c, d)
            }

            #[inline]
            fn scaled_less(a: Diff<Self>, &x: &Self, c: Diff<Self>) -> bool {
                if let Some(left) =
                    a.0.checked_sub(*a.1)
                        .and_then(|a| quick_product!($factor, a, x))
                {
                    if let Some(right) = c.0.checked_sub(*c.1) {
                        return left < right;
                    }
                }
                slow_product_less(a, (&{ x }, &0), c, (&1, &0))
            }

            #[inline]
            fn checked_affine(&slope: &Self, &x: &Self, &intercept: &Self) -> Option<Self> {
                match quick_product!($factor, slope, x) {
                    Some(product) => product.checked_add(intercept),
                    None => affine(slope as i128, (x as i128, 0), intercept as i128)?
                        .try_into()
                        .ok(),
                }
            }

            #[inline]
            fn wrapping_sum(change: &Self, value: &Self) -> Self {
                change.wrapping_add(*value)
            }

            #[inline]
            fn wrapping_affine(rate: &Self, duration: &Self, value: &Self) -> Self {
                rate.wrapping_mul(*duration).wrapping_add(*value)
            }

            #[inline]
            fn exact_key(&rate: &Self, (&to, &from): Diff<Self>, &key: &Self) -> Option<Self> {
                match to
                    .checked_sub(from)
                    .and_then(|elapsed| quick_product!($factor, rate, elapsed))
                {
                    Some(product) => product.checked_add(key),
                    None => affine(rate as i128, (to as i128, from as i128), key as i128)?
                        .try_into()
                        .ok(),
                }
            }

            #[inline]
            fn time_after(now: &Self, duration: f64) -> Option<Self> {
                Some(now.saturating_add(duration as Self).saturating_add(1))
            }

            #[inline]
            fn round_quotient(num: Diff<Self>, den: Diff<Self>, round: Round) -> Option<Self> {
                let up = round == Round::Up;
                if let (Some(num), Some(den)) =
                    (num.0.checked_sub(*num.1), den.0.checked_sub(*den.1))
                {
                    let (truncated, rest) = (num / den, num % den);
                    return Some(if up {
                        truncated + Self::from(rest > 0)
                    } else {
                        truncated - Self::from(rest < 0)
                    });
                }
                wide_quotient(
                    (*num.0, *num.1),
                    (*den.0, *den.1),
                    up,
                    (Self::MIN, Self::MAX),
                )
            }

            #[inline]
            fn divider(num: Diff<Self>, den: Diff<Self>, tie: Round) -> Self {
                let up = tie == Round::Up;
                let lowered = num
                    .0
                    .checked_sub(*num.1)
                    .and_then(|num| num.checked_sub(up.into()));
                if let (Some(num), Some(den @ 1..)) = (lowered, den.0.checked_sub(*den.1)) {
                    return num / den - Self::from(num % den < 0);
                }
                match wide_quotient(
                    (*num.0, *num.1),
                    (*den.0, *den.1),
                    up,
                    (Self::MIN, Self::MAX),
                ) {
                    Some(rounded) => rounded.saturating_sub(up.into()),
                    None => {
                        if up {
                            Self::MAX
                        } else {
                            Self::MIN
                        }
                    }
                }
            }

            /// No divider can be below the least value.
            #[inline]
            fn trusts_dividers(x: &Self) -> bool {
                *x != Self::MIN
            }

            #[inline]
            fn rough_difference((a, b): Diff<Self>) -> f64 {
                a.checked_sub(*b).map_or_else(
                    || Wide::new((*a, *b)).to_f64(),
                    |difference| difference as f64,
                )
            }

            fn sum_of_products(terms: &[[Diff<Self>; 3]]) -> Estimate {
                Estimate::of_sum(terms, |&n| (n as i128, 0))
            }

            fn quotient_to_f64(num: Diff<Self>, den: Diff<Self>) -> f64 {
                let [num, den] = [num, den].map(|n| Wide::new((*n.0, *n.1)).to_f64());
                num / den
            }
        }
    )*};
}

integers!(
    i8 => i8, i16; i16 => i16, i32; i32 => i32, i64; i64 => i64, i128; isize => isize, i128;
    i128 => i64, i128
);

macro_rules! durations {
    (Durations for $($int:ty),*) => {$(
        impl ExactSum for $int {}

        impl Durations for $int {
            #[inline]
            fn forever() -> Self {
                -1
            }

            /// As unsigned numbers.
            #[inline]
            fn is_shorter(a: &Self, b: &Self) -> bool {
                (a ^ Self::MIN) < (b ^ Self::MIN)
            }

            #[inline]
            fn shortened(&duration: &Self, by: &Self) -> Self {
                duration.wrapping_sub(*by) | duration >> (Self::BITS - 1)
            }
        }
    )*};
}

durations!(Durations for i8, i16, i32, i64, i128, isize);
