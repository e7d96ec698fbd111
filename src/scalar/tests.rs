//! Each kernel operation against big-number arithmetic.

use num_bigint::BigInt;
use num_rational::BigRational;

use super::{Diff, Exact, Kernel, Round, cmp_quotient};
use crate::geometry::Point;
use crate::support::for_every_type;
use crate::support::fraction::Fraction;
use crate::support::number::Number;
use crate::support::script::run;

fn exact<T: Number>((a, b): Diff<T>) -> Fraction {
    &a.exact() - &b.exact()
}

/// Calls `test` with the differences in x and in y of two pairs of points.
fn for_differences<T: Number>(test: impl Fn([Diff<T>; 4])) {
    run(64, &|script| {
        for step in &script.steps {
            let [p, q, r]: [Point<T>; 3] = script.points(step);
            test([(&q.x, &p.x), (&q.y, &p.y), (&r.x, &q.x), (&r.y, &q.y)]);
        }
    });
}

for_every_type!(products_compare_exactly);
fn products_compare_exactly<T: Number>() {
    for_differences::<T>(|[a, b, c, d]| {
        let order = (&exact(a) * &exact(d)).cmp(&(&exact(b) * &exact(c)));
        assert_eq!(T::product_less(a, d, b, c), order.is_lt());
        assert_eq!(T::product_less(b, c, a, d), order.is_gt());
        assert_eq!(T::scaled_less(a, c.0, b), &exact(a) * &c.0.exact() < exact(b));
        assert_eq!(T::checked_affine(a.0, c.0, b.0), T::affine(a.0, c.0, b.0));
    });
}

for_every_type!(quotients_round_to_the_nearest_value_on_their_side);
fn quotients_round_to_the_nearest_value_on_their_side<T: Number>() {
    for_differences::<T>(|[den, num, ..]| {
        if den.0 <= den.1 {
            return;
        }
        let quotient = &exact(num) / &exact(den);
        quotient.assert_close(T::quotient_to_f64(num, den));
        for (round, up) in [(Round::Down, false), (Round::Up, true)] {
            let found = T::round_quotient(num, den, round);
            quotient.assert_rounds_to(&found, up);
            let Some(value) = found else { continue };
            for x in [value.step(true), value.step(false), Some(value)].into_iter().flatten() {
                assert_eq!(cmp_quotient(num, den, &x), quotient.cmp(&x.exact()));
            }
        }
    });
}

#[test]
fn i8_is_right_for_every_line_at_its_limits() {
    let edges = [i8::MIN, -127, -1, 0, 1, 126, i8::MAX];
    for (a, x) in (i8::MIN..=i8::MAX).flat_map(|a| (i8::MIN..=i8::MAX).map(move |x| (a, x))) {
        for b in edges {
            let [wide_a, wide_x, wide_b] = [a, x, b].map(i32::from);
            assert_eq!(i8::checked_affine(&a, &x, &b), (wide_a * wide_x + wide_b).try_into().ok());
            assert_eq!(i8::scaled_less((&a, &b), &x, (&b, &x)), (wide_a - wide_b) * wide_x < wide_b - wide_x);
            let less = (wide_a - wide_b) * (wide_x - wide_b) < (wide_x - wide_a) * (wide_b - 1);
            assert_eq!(i8::product_less((&a, &b), (&x, &b), (&x, &a), (&b, &1)), less);
        }
    }
}

#[test]
fn big_quotients_outside_the_range_of_f64_still_convert() {
    let zero = Exact(BigInt::ZERO);
    let powers = [0, 1, 70, 1000, 1030, 1100, 1140, 2100, 2300];
    for (top, bottom) in powers.into_iter().flat_map(|top| powers.map(|bottom| (top, bottom))) {
        for factor in [5, -5, 0] {
            let (num, den) = (Exact(BigInt::from(factor) << top), Exact(BigInt::from(3) << bottom));
            let quotient = &num.exact() / &den.exact();
            quotient.assert_close(Exact::quotient_to_f64((&num, &zero), (&den, &zero)));
            let [num, den, zero] =
                [num, den, zero.clone()].map(|n| Exact(BigRational::new(n.0, BigInt::from(1) << 1200)));
            quotient.assert_close(Exact::quotient_to_f64((&num, &zero), (&den, &zero)));
        }
    }
}
