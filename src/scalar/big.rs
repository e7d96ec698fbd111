//! Number types whose own arithmetic is exact.

use core::fmt::{self, Debug, Display};
use core::ops::{Add, Mul, Neg, Sub};

use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Diff, Durations, Estimate, ExactSum, Kernel, Round, Scalar};

/// Makes a [`Scalar`] of a type whose `+`, `-` and `*` neither round nor overflow: `BigInt`,
/// `BigRational`, `BigDecimal`, or your own.
///
/// Division may round, and is checked. A type that has fractions must halve 1 exactly; one that has
/// none must divide to within 1. Where a decimal type cannot write a crossing, such as a third, the
/// calls that would have to return it panic. Costs stated in this crate count operations on `T`.
///
/// `Exact<i64>`, `Ratio<i64>` and fixed-width decimals compile, but they overflow or round, and
/// then answers are wrong. Use plain `i64`, `BigRational`, or `i128` in your least unit.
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
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(transparent)
)]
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

impl<T: Signed + ToPrimitive + Ord + Clone + Debug> ExactSum for Exact<T> {}

impl<T: Signed + Ord + Clone> Durations for Exact<T> {
    fn forever() -> Self {
        -Self::one()
    }

    fn is_shorter(a: &Self, b: &Self) -> bool {
        !a.0.is_negative() && (b.0.is_negative() || a < b)
    }

    fn shortened(duration: &Self, by: &Self) -> Self {
        if duration.0.is_negative() {
            duration.clone()
        } else {
            duration.clone() - by.clone()
        }
    }
}

impl<T: Signed + ToPrimitive + Ord + Clone + Debug> Kernel for Exact<T> {
    fn product_less(a: Diff<Self>, b: Diff<Self>, c: Diff<Self>, d: Diff<Self>) -> bool {
        evaluate(a) * evaluate(b) < evaluate(c) * evaluate(d)
    }

    fn scaled_less(a: Diff<Self>, x: &Self, c: Diff<Self>) -> bool {
        evaluate(a) * x.0.clone() < evaluate(c)
    }

    fn checked_affine(slope: &Self, x: &Self, intercept: &Self) -> Option<Self> {
        Some(slope.clone() * x.clone() + intercept.clone())
    }

    fn wrapping_sum(change: &Self, value: &Self) -> Self {
        change.clone() + value.clone()
    }

    fn wrapping_affine(rate: &Self, duration: &Self, value: &Self) -> Self {
        rate.clone() * duration.clone() + value.clone()
    }

    fn exact_key(rate: &Self, elapsed: Diff<Self>, key: &Self) -> Option<Self> {
        Some(Self(rate.0.clone() * evaluate(elapsed) + key.0.clone()))
    }

    fn is_discrete() -> bool {
        let half = T::one() / (T::one() + T::one());
        half.clone() + half != T::one()
    }

    fn round_quotient(num: Diff<Self>, den: Diff<Self>, round: Round) -> Option<Self> {
        Some(Self(Division::new(num, den).toward(round)))
    }

    #[track_caller]
    fn nearest_quotient(num: Diff<Self>, den: Diff<Self>, round: Round) -> Option<Self> {
        let division = Division::new(num, den);
        let is_settled = division.excess.is_zero() || Self::is_discrete();
        Some(Self(if is_settled {
            division.toward(round)
        } else {
            division.exactly()
        }))
    }

    /// A division costs more than the products that it would save.
    const HAS_DIVIDERS: bool = false;

    fn divider(_: Diff<Self>, _: Diff<Self>, _: Round) -> Self {
        Self::zero()
    }

    fn sum_of_products(terms: &[[Diff<Self>; 3]]) -> Estimate {
        estimate(terms.iter().fold(T::zero(), |sum, &[a, b, c]| {
            sum + evaluate(a) * evaluate(b) * evaluate(c)
        }))
    }

    fn quotient_to_f64(num: Diff<Self>, den: Diff<Self>) -> f64 {
        estimate(evaluate(num)).over(estimate(evaluate(den)))
    }
}

/// How many times a decimal division is continued in the hope that it ends.
const LONG_DIVISIONS: usize = 32;

/// What `T` makes of `num / den`, and by how much that is wrong.
struct Division<T> {
    num: T,
    den: T,
    quotient: T,
    /// `quotient * den - num`, which is exact.
    excess: T,
}

impl<T: Signed + ToPrimitive + Ord + Clone + Debug> Division<T> {
    fn new(num: Diff<Exact<T>>, den: Diff<Exact<T>>) -> Self {
        let (num, den) = (evaluate(num), evaluate(den));
        let quotient = num.clone() / den.clone();
        Self {
            excess: quotient.clone() * den.clone() - num.clone(),
            num,
            den,
            quotient,
        }
    }

    fn error(&self) -> T {
        self.excess.clone() / self.den.clone()
    }

    fn subtract(&mut self, step: T) {
        self.excess = self.excess.clone() - step.clone() * self.den.clone();
        self.quotient = self.quotient.clone() - step;
    }

    /// A value that is checked to be on the given side.
    fn toward(mut self, round: Round) -> T {
        assert!(
            self.excess.abs() < self.den || !Exact::<T>::is_discrete(),
            "{:?} / {:?} gave {:?}, which is off by 1 or more; `Exact` needs a type that divides \
             more closely",
            self.num,
            self.den,
            self.quotient
        );
        let is_astray = |excess: &T| {
            if round == Round::Up {
                excess.is_negative()
            } else {
                excess.is_positive()
            }
        };
        if is_astray(&self.excess) {
            let mut step = Some(self.error())
                .filter(|step| !step.is_zero())
                .unwrap_or(self.excess.signum());
            while is_astray(&self.excess) {
                self.subtract(step.clone());
                step = step.clone() + step;
            }
        }
        self.quotient
    }

    /// In a type with fractions, only the quotient itself is a nearest value.
    #[track_caller]
    fn exactly(mut self) -> T {
        for _ in 0..LONG_DIVISIONS {
            self.subtract(self.error());
            if self.excess.is_zero() {
                return self.quotient;
            }
        }
        panic!(
            "the lines cross at {:?} / {:?}, which {} cannot write exactly, so it has no nearest \
             value; use `BigRational`, or calls that need none, such as `advance`, `cmp_x` and \
             `to_f64`",
            self.num,
            self.den,
            core::any::type_name::<T>()
        )
    }
}

/// Scales `value` by powers of two until `to_f64` can be trusted with it. The default one of
/// `num-traits` has no answer past 64 bits, and drops a fraction.
fn estimate<T: Signed + ToPrimitive + Clone>(mut value: T) -> Estimate {
    let convert = |value: &T| value.to_f64().filter(|float| float.is_finite());
    let byte = || (num_traits::pow(T::one() + T::one(), 8), 8);
    let mut exponent = 0;
    loop {
        if let Some(mantissa) = convert(&value) {
            let is_whole = || (value.clone() % T::one()).is_zero();
            let is_precise =
                mantissa.abs() >= (1_u64 << 53) as f64 || mantissa % 1.0 != 0.0 || is_whole();
            if value.is_zero() || (mantissa.is_normal() && is_precise) {
                return Estimate { mantissa, exponent };
            }
            let (stride, bits) = byte();
            (value, exponent) = (value * stride, exponent - bits);
            continue;
        }
        // Strides that double keep a huge number quick; the last one is a byte, to leave 55 bits.
        let (mut stride, mut bits) = byte();
        while convert(&(value.clone() / stride.clone() / stride.clone())).is_none() {
            (stride, bits) = (stride.clone() * stride, 2 * bits);
        }
        (value, exponent) = (value / stride, exponent + bits);
    }
}
