//! The wrappers of `ordered-float`, which defer to the float inside.

use core::ops::Deref;

use num_traits::float::FloatCore;
use ordered_float::{NotNan, OrderedFloat};

use super::{Diff, Kernel, Round, Scalar};

#[inline(always)]
fn inner<W: Deref<Target: Sized>>((a, b): Diff<'_, W>) -> Diff<'_, W::Target> {
    (a, b)
}

macro_rules! wrappers {
    ($($wrapper:ident => $wrap:expr),*) => {$(
        impl Scalar for $wrapper<f32> {}
        impl Scalar for $wrapper<f64> {}

        impl<F: Kernel + FloatCore> Kernel for $wrapper<F> {
            #[inline]
            fn is_finite_scalar(value: &Self) -> bool {
                F::is_finite_scalar(value)
            }

            #[inline(always)]
            fn product_less(a: Diff<Self>, b: Diff<Self>, c: Diff<Self>, d: Diff<Self>) -> bool {
                F::product_less(inner(a), inner(b), inner(c), inner(d))
            }

            #[inline(always)]
            fn scaled_less(a: Diff<Self>, x: &Self, c: Diff<Self>) -> bool {
                F::scaled_less(inner(a), x, inner(c))
            }

            #[inline]
            fn checked_affine(slope: &Self, x: &Self, intercept: &Self) -> Option<Self> {
                F::checked_affine(slope, x, intercept).and_then($wrap)
            }

            fn round_quotient(num: Diff<Self>, den: Diff<Self>, round: Round) -> Option<Self> {
                F::round_quotient(inner(num), inner(den), round).and_then($wrap)
            }

            fn quotient_to_f64(num: Diff<Self>, den: Diff<Self>) -> f64 {
                F::quotient_to_f64(inner(num), inner(den))
            }
        }
    )*};
}

wrappers!(OrderedFloat => |value| Some(OrderedFloat(value)), NotNan => |value| NotNan::new(value).ok());
