//! A big number to the precision of `f64`.

use num_traits::{Signed, ToPrimitive};

use crate::scalar::Estimate;

/// The least power of two by which a number is scaled. A number that is divided by it to fit 63
/// bits still has 55.
const STEP_BITS: i32 = 8;

/// Scales `value` by powers of two until `to_f64` can be trusted with it. The default one of
/// `num-traits` has no answer past 64 bits, and drops a fraction.
pub fn estimate_of<T: Signed + ToPrimitive + Clone>(mut value: T) -> Estimate {
    let mut exponent = 0;
    loop {
        match finite_f64(&value) {
            Some(mantissa) if is_precise(&value, mantissa) => {
                return Estimate { mantissa, exponent };
            }
            Some(_) => {
                value = value * least_scale();
                exponent -= STEP_BITS;
            }
            None => {
                let (scale, bits) = scale_below(&value);
                value = value / scale;
                exponent += bits;
            }
        }
    }
}

fn finite_f64<T: ToPrimitive>(value: &T) -> Option<f64> {
    value.to_f64().filter(|float| float.is_finite())
}

/// Whether the conversion of `value` to `float` has kept a full mantissa.
fn is_precise<T: Signed + Clone>(value: &T, float: f64) -> bool {
    if !float.is_normal() {
        return value.is_zero();
    }
    let has_no_room_for_fraction = float.abs() >= (1_u64 << f64::MANTISSA_DIGITS) as f64;
    let has_kept_fraction = float % 1.0 != 0.0;
    has_no_room_for_fraction || has_kept_fraction || (value.clone() % T::one()).is_zero()
}

fn least_scale<T: Signed + Clone>() -> T {
    num_traits::pow(T::one() + T::one(), STEP_BITS as usize)
}

/// A power of two to divide a value that is too large by, and its exponent. Squaring it keeps a
/// huge number quick.
fn scale_below<T: Signed + ToPrimitive + Clone>(value: &T) -> (T, i32) {
    let mut scale: T = least_scale();
    let mut bits = STEP_BITS;
    while finite_f64(&(value.clone() / scale.clone() / scale.clone())).is_none() {
        scale = scale.clone() * scale;
        bits *= 2;
    }
    (scale, bits)
}
