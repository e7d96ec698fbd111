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

    fn parts(&self) -> (&BigInt, &BigInt) {
        (self.0.numer(), self.0.denom())
    }

    pub fn reduced(&self) -> BigRational {
        let (num, den) = self.parts();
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

impl Add for &Fraction {
    type Output = Fraction;

    fn add(self, other: Self) -> Fraction {
        let (a, b) = self.parts();
        let (c, d) = other.parts();
        if b == d {
            Fraction::new(a + c, b.clone())
        } else {
            Fraction::new(a * d + c * b, b * d)
        }
    }
}

impl Sub for &Fraction {
    type Output = Fraction;

    fn sub(self, other: Self) -> Fraction {
        let (a, b) = self.parts();
        let (c, d) = other.parts();
        if b == d {
            Fraction::new(a - c, b.clone())
        } else {
            Fraction::new(a * d - c * b, b * d)
        }
    }
}

impl Div for &Fraction {
    type Output = Fraction;

    fn div(self, other: Self) -> Fraction {
        let (a, b) = self.parts();
        let (c, d) = other.parts();
        if b == d {
            Fraction::new(a.clone(), c.clone())
        } else {
            Fraction::new(a * d, b * c)
        }
    }
}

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
        let (a, b) = self.parts();
        let (c, d) = other.parts();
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
