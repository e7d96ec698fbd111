//! The oracle's numbers.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Sub};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

/// A `BigRational` that is never reduced: on floats of 2000 bits, reducing would be most of the tests' time.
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
}

macro_rules! operator {
    ($trait:ident $method:ident |$a:ident / $b:ident, $c:ident / $d:ident| $num:expr, $den:expr) => {
        impl $trait for &Fraction {
            type Output = Fraction;

            fn $method(self, other: Self) -> Fraction {
                let ($a, $b, $c, $d) = (self.0.numer(), self.0.denom(), other.0.numer(), other.0.denom());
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
