//! Number types whose own arithmetic is exact.

use core::cmp::Ordering;
use core::fmt::{self, Debug, Display};
use core::ops::{Add, Mul, Neg, Sub};

use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Diff, Kernel, Round, Scalar, cmp_quotient};

/// Makes a [`Scalar`] of a type whose arithmetic neither rounds nor overflows: `BigInt`,
/// `BigRational`, or your own.
///
/// Division must be exact, as in a rational, or give a whole number less than 1 from the exact
/// quotient, as in an integer. Costs stated in this crate count operations on `T`.
///
/// ```
/// use line_envelope::{Exact, LowerEnvelope};
/// use num_bigint::BigInt;
///
/// let huge = BigInt::from(10).pow(40);
/// let mut envelope = LowerEnvelope::new();
/// envelope.push(Exact(huge.clone()), Exact(BigInt::from(1)))?;
/// assert_eq!(envelope.value_at(Exact(huge)), Some(Exact(BigInt::from(10).pow(80) + 1)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Exact<T>(
    /// The number.
    pub T,
);

impl<T> From<T> for Exact<T> {
    fn from(value: T) -> Self {
        Self(value)
    }
}

impl<T: Display> Display for Exact<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident),*) => {$(
        impl<T: $operator<Output = T>> $operator for Exact<T> {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul);

impl<T: Neg<Output = T>> Neg for Exact<T> {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<T: Zero> Zero for Exact<T> {
    fn zero() -> Self {
        Self(T::zero())
    }

    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl<T: One> One for Exact<T> {
    fn one() -> Self {
        Self(T::one())
    }
}

fn evaluate<T: Clone + Sub<Output = T>>((a, b): Diff<Exact<T>>) -> T {
    a.0.clone() - b.0.clone()
}

impl<T: Signed + ToPrimitive + Ord + Clone + Debug> Scalar for Exact<T> {}

impl<T: Signed + ToPrimitive + Ord + Clone> Kernel for Exact<T> {
    fn product_less(a: Diff<Self>, b: Diff<Self>, c: Diff<Self>, d: Diff<Self>) -> bool {
        evaluate(a) * evaluate(b) < evaluate(c) * evaluate(d)
    }

    fn scaled_less(a: Diff<Self>, x: &Self, c: Diff<Self>) -> bool {
        evaluate(a) * x.0.clone() < evaluate(c)
    }

    fn checked_affine(slope: &Self, x: &Self, intercept: &Self) -> Option<Self> {
        Some(slope.clone() * x.clone() + intercept.clone())
    }

    fn round_quotient(num: Diff<Self>, den: Diff<Self>, round: Round) -> Option<Self> {
        let quotient = Self(evaluate(num) / evaluate(den));
        Some(match (cmp_quotient(num, den, &quotient), round) {
            (Ordering::Greater, Round::Up) => quotient + Self::one(),
            (Ordering::Less, Round::Down) => quotient - Self::one(),
            _ => quotient,
        })
    }

    fn quotient_to_f64(num: Diff<Self>, den: Diff<Self>) -> f64 {
        let (mut num, den) = (evaluate(num), evaluate(den));
        if num.is_zero() {
            return 0.0;
        }
        let normal = |value: &T| value.to_f64().filter(|value| value.is_normal());
        if let (Some(num), Some(den)) = (normal(&num), normal(&den)) {
            return num / den;
        }
        // An operand is outside f64's range, so `T` must divide. Scaling up first leaves a
        // whole-number quotient with 64 good bits; after 18 steps the result would underflow.
        let step = num_traits::pow(T::one() + T::one(), 64);
        let (enough, mut steps) = (den.clone() * step.clone(), 0);
        while steps < 18 && num.abs() < enough {
            num = num * step.clone();
            steps += 1;
        }
        let overflow = if num.is_negative() { f64::NEG_INFINITY } else { f64::INFINITY };
        let scaled = (num / den).to_f64().unwrap_or(overflow);
        (0..steps).fold(scaled, |value, _| value / (1_u128 << 64) as f64)
    }
}
