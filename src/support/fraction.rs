//! The oracle's numbers.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Sub};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::number::Number;

/// A `BigRational` that is never reduced: on floats of 2000 bits, reducing would be most of the
/// tests' time.
#[derive(Clone, Debug)]
pub struct Fraction(pub BigRational);

impl Fraction {
    fn new(num: BigInt, den: BigInt) -> Self {
        Self(if den.is_negative() {
            BigRational::new_raw(-num, -den)
        } else {
            BigRational::new_raw(num, den)
        })
    }

    pub fn whole(value: impl Into<BigInt>) -> Self {
        Self(BigRational::from_integer(value.into()))
    }

    pub fn sign(&self) -> Ordering {
        self.0.numer().cmp(&BigInt::ZERO)
    }

    /// Asserts that `found` is within a few units in the last place.
    #[track_caller]
    pub fn assert_close(&self, found: f64) {
        let [near, wanted] =
            [found, self.0.to_f64().unwrap()].map(|value| value.clamp(f64::MIN, f64::MAX));
        assert!(
            (near - wanted).abs() <= wanted.abs() * (4.0 * f64::EPSILON) + 1e-323,
            "{found:e} for {wanted:e}"
        );
    }

    /// Asserts that `found` is the nearest value of `T` above or below.
    #[track_caller]
    pub fn assert_rounds_to<T: Number>(&self, found: &Option<T>, up: bool) {
        let on_its_side = |value: &T| {
            if up {
                value.exact() >= *self
            } else {
                value.exact() <= *self
            }
        };
        let Some(value) = found else {
            return assert!((0..22).all(|bits| !on_its_side(&T::extreme(bits))));
        };
        assert!(
            on_its_side(value) && value.step(!up).is_none_or(|closer| !on_its_side(&closer)),
            "{value:?}"
        );
        assert!(!T::DENSE || value.exact() == *self);
    }
}

macro_rules! operator {
    (
        $trait:ident $method:ident |$a:ident / $b:ident, $c:ident / $d:ident| $num:expr, $den:expr
    ) => {
        impl $trait for &Fraction {
            type Output = Fraction;

            fn $method(self, other: Self) -> Fraction {
                let ($a, $b, $c, $d) = (
                    self.0.numer(),
                    self.0.denom(),
                    other.0.numer(),
                    other.0.denom(),
                );
                Fraction::new($num, $den)
            }
        }
    };
}

operator!(Add add |a / b, c / d| a * d + c * b, b * d);
operator!(Sub sub |a / b, c / d| a * d - c * b, b * d);
operator!(Mul mul |a / b, c / d| a * c, b * d);
operator!(Div div |a / b, c / d| a * d, b * c);

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.0.numer() * other.0.denom()).cmp(&(other.0.numer() * self.0.denom()))
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Fraction {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Fraction {}
