//! *Ordinals* number the finite values of a primitive type in order, so that a range of them can
//! be halved and stepped through exactly.

use core::mem::size_of;

use super::Round;

/// The ordinals of a type's least and greatest finite values.
#[derive(Clone, Copy, Debug)]
pub struct OrdinalRange {
    pub least: i128,
    pub greatest: i128,
}

/// The defaults are for a type that has no ordinals.
#[doc(hidden)]
pub trait Ordinals: Sized {
    const ORDINALS: Option<OrdinalRange> = None;

    #[inline]
    fn to_ordinal(_: &Self) -> Option<i128> {
        None
    }

    /// The ordinal must be within `ORDINALS`.
    #[inline]
    fn from_ordinal(_: i128) -> Option<Self> {
        None
    }

    /// The type's greatest finite value for `Round::Up`, and its least for `Round::Down`.
    #[inline]
    fn last_value(toward: Round) -> Option<Self> {
        let range = Self::ORDINALS?;
        Self::from_ordinal(match toward {
            Round::Up => range.greatest,
            Round::Down => range.least,
        })
    }
}

/// The next finite value above or below.
#[inline]
pub fn next_value<T: Ordinals>(value: &T, toward: Round) -> Option<T> {
    let range = T::ORDINALS?;
    let ordinal = T::to_ordinal(value)?;
    match toward {
        Round::Up if ordinal < range.greatest => T::from_ordinal(ordinal + 1),
        Round::Down if ordinal > range.least => T::from_ordinal(ordinal - 1),
        _ => None,
    }
}

/// An integer is its own ordinal.
macro_rules! integer_ordinals {
    ($($int:ty),*) => {$(
        impl Ordinals for $int {
            const ORDINALS: Option<OrdinalRange> = Some(OrdinalRange {
                least: Self::MIN as i128,
                greatest: Self::MAX as i128,
            });

            #[inline]
            fn to_ordinal(value: &Self) -> Option<i128> {
                Some(*value as i128)
            }

            #[inline]
            fn from_ordinal(ordinal: i128) -> Option<Self> {
                debug_assert!(Self::try_from(ordinal).is_ok());
                Some(ordinal as Self)
            }
        }
    )*};
}

integer_ordinals!(i8, i16, i32, i64, i128, isize);

/// Read as integers, the bits of positive floats rise as the floats do.
macro_rules! float_ordinals {
    ($($float:ty),*) => {$(
        impl Ordinals for $float {
            const ORDINALS: Option<OrdinalRange> = {
                let sign_bit = 1 << (8 * size_of::<Self>() - 1);
                // Infinity has every bit of the exponent set, and no other.
                let infinity = sign_bit - (1 << (Self::MANTISSA_DIGITS - 1));
                Some(OrdinalRange {
                    least: 1 - infinity,
                    greatest: infinity - 1,
                })
            };

            #[inline]
            fn to_ordinal(value: &Self) -> Option<i128> {
                let magnitude = i128::from(value.abs().to_bits());
                Some(if *value < 0.0 { -magnitude } else { magnitude })
            }

            #[inline]
            fn from_ordinal(ordinal: i128) -> Option<Self> {
                let magnitude = Self::from_bits(ordinal.unsigned_abs() as _);
                debug_assert!(magnitude.is_finite());
                Some(if ordinal < 0 { -magnitude } else { magnitude })
            }
        }
    )*};
}

float_ordinals!(f32, f64);
