//! The wrappers of `ordered-float`, which defer to the float inside.

use core::ops::Deref;

use ordered_float::{NotNan, OrderedFloat};

use super::float::float_parts;
use super::{Diff, Estimate, Kernel, Primitive, Round, Scalar};

#[inline]
fn inner<F, W: Deref<Target = F>>((a, b): Diff<'_, W>) -> Diff<'_, F> {
    (a, b)
}

macro_rules! wrappers {
    ($($wrapper:ident<$float:ident> => $wrap:expr),*) => {$(
        impl Scalar for $wrapper<$float> {}

        impl Primitive for $wrapper<$float> {}

        impl Kernel for $wrapper<$float> {
            const ORDINALS: (i128, i128) = $float::ORDINALS;

            #[inline]
            fn to_ordinal(value: &Self) -> Option<i128> {
                $float::to_ordinal(value)
            }

            #[inline]
            fn from_ordinal(ordinal: i128) -> Option<Self> {
                $float::from_ordinal(ordinal).and_then($wrap)
            }

            #[inline]
            fn is_finite_scalar(value: &Self) -> bool {
                $float::is_finite_scalar(value)
            }

            #[inline]
            fn product_less(a: Diff<Self>, b: Diff<Self>, c: Diff<Self>, d: Diff<Self>) -> bool {
                $float::product_less(inner(a), inner(b), inner(c), inner(d))
            }

            #[inline]
            fn scaled_less(a: Diff<Self>, x: &Self, c: Diff<Self>) -> bool {
                $float::scaled_less(inner(a), x, inner(c))
            }

            #[inline]
            fn checked_affine(slope: &Self, x: &Self, intercept: &Self) -> Option<Self> {
                $float::checked_affine(slope, x, intercept).and_then($wrap)
            }

            #[inline]
            fn exact_key(rate: &Self, elapsed: Diff<Self>, key: &Self) -> Option<Self> {
                $float::exact_key(rate, inner(elapsed), key).and_then($wrap)
            }

            #[inline]
            fn rounded_key(rate: &Self, elapsed: Diff<Self>, key: &Self) -> Option<Self> {
                $float::rounded_key(rate, inner(elapsed), key).and_then($wrap)
            }

            #[inline]
            fn time_after(now: &Self, duration: f64) -> Option<Self> {
                $float::time_after(now, duration).and_then($wrap)
            }

            fn round_quotient(num: Diff<Self>, den: Diff<Self>, round: Round) -> Option<Self> {
                $float::round_quotient(inner(num), inner(den), round).and_then($wrap)
            }

            #[inline]
            fn divider(num: Diff<Self>, den: Diff<Self>, tie: Round) -> Self {
                Some($float::divider(inner(num), inner(den), tie))
                    .and_then($wrap)
                    .unwrap_or_default()
            }

            #[inline]
            fn beside(x: &Self, up: bool) -> Self {
                Some($float::beside(x, up))
                    .and_then($wrap)
                    .unwrap_or_default()
            }

            #[inline]
            fn rough_difference(difference: Diff<Self>) -> f64 {
                $float::rough_difference(inner(difference))
            }

            fn sum_of_products(terms: &[[Diff<Self>; 3]]) -> Estimate {
                Estimate::of_sum(terms, |value| float_parts((**value).into()))
            }

            fn quotient_to_f64(num: Diff<Self>, den: Diff<Self>) -> f64 {
                $float::quotient_to_f64(inner(num), inner(den))
            }
        }
    )*};
}

wrappers!(
    OrderedFloat<f32> => |value| Some(OrderedFloat(value)),
    NotNan<f32> => |value| NotNan::new(value).ok(),
    OrderedFloat<f64> => |value| Some(OrderedFloat(value)),
        NotNan<f64> => |value| NotNan::new(value).ok()
);
