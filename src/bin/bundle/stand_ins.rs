//! What a bundle has in place of other crates, and of a newer `std`.

/// What the library needs of `num-traits`.
pub const NUM_TRAITS: &str = "
pub trait Zero: Sized + std::ops::Add<Output = Self> {
    fn zero() -> Self;
    fn is_zero(&self) -> bool;
    fn set_zero(&mut self) { *self = Self::zero() }
}
pub trait One: Sized + std::ops::Mul<Output = Self> {
    fn one() -> Self;
    fn is_one(&self) -> bool where Self: PartialEq { *self == Self::one() }
    fn set_one(&mut self) { *self = Self::one() }
}
macro_rules! units { ($($t:ty)*) => {$(
    impl Zero for $t {
        fn zero() -> Self { 0 as $t }
        fn is_zero(&self) -> bool { *self == 0 as $t }
    }
    impl One for $t { fn one() -> Self { 1 as $t } }
)*} }
units!(i8 i16 i32 i64 i128 isize f32 f64);
";

/// The same for the types of `ordered-float`.
pub const WRAPPER_UNITS: &str = "
macro_rules! wrapper_units { ($($t:ty),*) => {$(
    impl Zero for $t {
        fn zero() -> Self { 0_i8.into() }
        fn is_zero(&self) -> bool { **self == 0.0 }
    }
    impl One for $t { fn one() -> Self { 1_i8.into() } }
)*} }
wrapper_units!(OrderedFloat<f32>, OrderedFloat<f64>, NotNan<f32>, NotNan<f64>);
";

/// A solution with a bound on `FloatCore` gets the real `Zero` and `One` through it, and a
/// stand-in's methods would be ambiguous with theirs. So those take other names, and `UNIT_TRAIT`
/// offers the usual ones. It is no supertrait of `Scalar`, so the compiler prefers a method that
/// comes from a bound.
pub const HIDDEN_UNITS: [(&str, &str); 6] = [
    ("zero", "zero_"),
    ("is_zero", "is_zero_"),
    ("set_zero", "set_zero_"),
    ("one", "one_"),
    ("is_one", "is_one_"),
    ("set_one", "set_one_"),
];

pub const UNIT_METHODS: &str = "UnitMethods";

pub const UNIT_TRAIT: &str = "
pub trait UnitMethods: Scalar {
    fn zero() -> Self { Self::zero_() }
    fn is_zero(&self) -> bool { self.is_zero_() }
    fn set_zero(&mut self) { self.set_zero_() }
    fn one() -> Self { Self::one_() }
    fn is_one(&self) -> bool { self.is_one_() }
    fn set_one(&mut self) { self.set_one_() }
}
impl<T: Scalar> UnitMethods for T {}
";

/// From Rust 1.88 the glob supplies `std`'s hint, which hides the plain `if`.
pub const SELECT: &str = "
#[allow(clippy::incompatible_msrv)]
fn select_unpredictable<T>(test: bool, yes: T, no: T) -> T {
    fn select_unpredictable<T>(test: bool, yes: T, no: T) -> T { if test { yes } else { no } }
    { use std::hint::*; select_unpredictable(test, yes, no) }
}
";
