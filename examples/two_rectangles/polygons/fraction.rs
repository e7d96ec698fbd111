//! Rationals that are reduced only on request.
//!
//! Reducing is most of the cost of a `BigRational`. Every number here is a few operations away from
//! the input, so without it they still stay short.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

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

    pub fn reduced(&self) -> BigRational {
        let (num, den) = (self.0.numer(), self.0.denom());
        if den.is_one() || num % den == BigInt::ZERO {
            (num / den).into()
        } else {
            self.0.reduced()
        }
    }

    pub fn is_positive(&self) -> bool {
        self.0.numer().is_positive()
    }
}

impl From<i64> for Fraction {
    fn from(value: i64) -> Self {
        Self(BigInt::from(value).into())
    }
}

macro_rules! operator {
    (
        $trait:ident $method:ident |$a:ident / $b:ident, $c:ident / $d:ident| $alike:expr,
            $unlike:expr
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
                let (num, den) = if $b == $d { $alike } else { $unlike };
                Fraction::new(num, den)
            }
        }
    };
}

operator!(Add add |a / b, c / d| (a + c, b.clone()), (a * d + c * b, b * d));
operator!(Sub sub |a / b, c / d| (a - c, b.clone()), (a * d - c * b, b * d));
operator!(Div div |a / b, c / d| (a.clone(), c.clone()), (a * d, b * c));

impl Mul for &Fraction {
    type Output = Fraction;

    fn mul(self, other: Self) -> Fraction {
        Fraction::new(
            self.0.numer() * other.0.numer(),
            self.0.denom() * other.0.denom(),
        )
    }
}

impl Neg for Fraction {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        let (a, b, c, d) = (
            self.0.numer(),
            self.0.denom(),
            other.0.numer(),
            other.0.denom(),
        );
        if b == d {
            a.cmp(c)
        } else {
            (a * d).cmp(&(c * b))
        }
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
