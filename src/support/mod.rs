//! What the unit tests and the API tests share: exact arithmetic, and seeded scripts of operations.

pub mod fraction;
pub mod number;
pub mod script;

/// One `#[test]` for each number type, in a module named after the generic function that it calls.
macro_rules! for_every_type {
    ($test:ident) => {
        mod $test {
            use line_envelope::Exact;
            use ordered_float::{NotNan, OrderedFloat};

            $crate::support::for_every_type!(
                $test: i8 = i8, i16 = i16, i32 = i32, i64 = i64, i128 = i128, isize = isize,
                f32 = f32, f64 = f64,
                ordered_f32 = OrderedFloat<f32>, ordered_f64 = OrderedFloat<f64>,
                not_nan_f32 = NotNan<f32>, not_nan_f64 = NotNan<f64>,
                big_int = Exact<num_bigint::BigInt>, big_rational = Exact<num_rational::BigRational>
            );
        }
    };
    ($test:ident: $($name:ident = $type:ty),*) => {$(
        #[test]
        fn $name() {
            super::$test::<$type>();
        }
    )*};
}
pub(crate) use for_every_type;
