//! Each kernel operation against big-number arithmetic.

use std::vec::Vec;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use super::float::{exact_difference, exact_product};
use super::{Diff, Exact, Predicates, Quotients, Round, Values, cmp_quotient, sum_sign};
use crate::plane::Point;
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

for_every_type!(products_compare_exactly, always);
fn products_compare_exactly<T: Number>() {
    for_differences::<T>(|[a, b, c, d]| {
        let order = (&exact(a) * &exact(d)).cmp(&(&exact(b) * &exact(c)));
        assert_eq!(T::product_less(a, d, b, c), order.is_lt());
        assert_eq!(T::product_less(b, c, a, d), order.is_gt());
        assert_eq!(
            T::scaled_less(a, c.0, b),
            &exact(a) * &c.0.exact() < exact(b)
        );
        assert_eq!(T::checked_affine(a.0, c.0, b.0), T::affine(a.0, c.0, b.0));
    });
}

#[test]
fn short_floats_compare_exactly_where_their_products_underflow_or_overflow() {
    let scales = [-1022, -537, 0, 512, 1000].map(|exponent| 2_f64.powi(exponent));
    let values = [scales, scales.map(|scale| scale * 1.25)].concat();
    let pairs: Vec<_> = values
        .iter()
        .flat_map(|a| values.iter().map(move |b| (a, b)))
        .collect();
    for ((a, b), (c, d)) in pairs
        .iter()
        .flat_map(|&left| pairs.iter().map(move |&right| (left, right)))
    {
        let less = &a.exact() * &b.exact() < &c.exact() * &d.exact();
        assert_eq!(
            f64::product_less((a, &0.0), (b, &0.0), (c, &0.0), (d, &0.0)),
            less,
            "{a:e} {b:e} {c:e} {d:e}"
        );
    }
}

#[test]
fn float_shortcuts_are_taken_just_where_nothing_is_rounded() {
    let sizes = [
        0.0,
        1.0,
        3.0,
        1e6 + 1.0,
        2_f64.powi(-120),
        2_f64.powi(-60),
        2_f64.powi(60),
    ];
    let values = [sizes, sizes.map(|size| -size)].concat();
    for (&a, &b) in values
        .iter()
        .flat_map(|a| values.iter().map(move |b| (a, b)))
    {
        assert_eq!(
            exact_difference((a, b)),
            Some(a - b).filter(|found| found.exact() == exact((&a, &b)))
        );
        assert_eq!(
            exact_product(a, b).map(|found| found.exact()),
            Some(&a.exact() * &b.exact())
        );
    }
    assert_eq!(exact_product(0.1, 3.0), None);
}

for_every_type!(
    sums_of_three_products_have_their_exact_sign_and_size,
    always
);
fn sums_of_three_products_have_their_exact_sign_and_size<T: Number>() {
    let (one, zero) = (T::one(), T::zero());
    for_differences::<T>(|[a, b, c, d]| {
        // The second and third cancel wholly or nearly, on points that are in line or nearly.
        for terms in [
            [[a, b, c], [b, c, d], [d, d, a]],
            [[a, d, c], [(b.1, b.0), c, c], [(&zero, &zero), a, b]],
        ] {
            let products = terms.map(|[p, q, r]| &(&exact(p) * &exact(q)) * &exact(r));
            let sum = &(&products[0] + &products[1]) + &products[2];
            assert_eq!(sum_sign(terms), sum.sign());
            sum.assert_close(
                T::sum_of_products(&terms).ratio(T::sum_of_products(&[[(&one, &zero); 3]])),
            );
        }
    });
}

fn check_quotient<T: Number>(num: Diff<T>, den: Diff<T>) {
    let quotient = &exact(num) / &exact(den);
    quotient.assert_close(T::quotient_to_f64(num, den));
    for (round, up) in [(Round::Down, false), (Round::Up, true)] {
        let found = T::round_quotient(num, den, round);
        quotient.assert_rounds_to(&found, up);
        let divider = T::divider(num, den, round);
        let near = found
            .iter()
            .flat_map(|value| [value.step(true), value.step(false), Some(value.clone())]);
        for x in near
            .flatten()
            .chain((0..14).map(T::extreme))
            .filter(T::trusts_dividers)
        {
            let is_past = if up {
                x.exact() >= quotient
            } else {
                x.exact() > quotient
            };
            assert_eq!(
                T::with_margin(&x, if is_past { Round::Up } else { Round::Down }) > divider,
                is_past,
                "{x:?} {divider:?}"
            );
        }
        let Some(value) = found else { continue };
        for x in [value.step(true), value.step(false), Some(value)]
            .into_iter()
            .flatten()
        {
            assert_eq!(cmp_quotient(num, den, &x), quotient.cmp(&x.exact()));
        }
    }
}

for_every_type!(quotients_round_to_the_nearest_value_on_their_side, always);
fn quotients_round_to_the_nearest_value_on_their_side<T: Number>() {
    for_differences::<T>(|[den, num, ..]| {
        if den.0 > den.1 {
            check_quotient(num, den);
        }
    });
}

for_every_type!(
    quotients_at_and_past_the_ends_of_the_range_round_inward_only,
    always
);
fn quotients_at_and_past_the_ends_of_the_range_round_inward_only<T: Number>() {
    for (a, b) in (0..14).flat_map(|a| (0..14).map(move |b| (T::extreme(a), T::extreme(b)))) {
        for den in [T::small(1), T::small(2), T::least(1)] {
            check_quotient((&a, &b), (&den, &T::zero()));
        }
    }
}

#[test]
fn a_quotient_that_rounds_to_zero_has_no_minus_sign() {
    for (num, round) in [
        (0.0, Round::Down),
        (0.0, Round::Up),
        (-1e-300, Round::Up),
        (1e-300, Round::Down),
    ] {
        assert_eq!(
            f64::round_quotient((&num, &0.0), (&1e300, &0.0), round).map(f64::to_bits),
            Some(0)
        );
    }
}

#[test]
fn exact_acts_as_the_number_inside() {
    let [zero, two, five] = [0, 2, 5].map(|n| Exact::from(BigInt::from(n)));
    assert!(zero.is_zero() && !two.is_zero());
    assert_eq!(std::format!("{:>4}", -(five.clone() * five - two)), " -23");
}

#[test]
fn i8_is_right_for_every_line_at_its_limits() {
    let edges = [i8::MIN, -127, -1, 0, 1, 126, i8::MAX];
    for (a, x) in (i8::MIN..=i8::MAX).flat_map(|a| (i8::MIN..=i8::MAX).map(move |x| (a, x))) {
        for b in edges {
            let [wide_a, wide_x, wide_b] = [a, x, b].map(i32::from);
            assert_eq!(
                i8::checked_affine(&a, &x, &b),
                (wide_a * wide_x + wide_b).try_into().ok()
            );
            assert_eq!(
                i8::scaled_less((&a, &b), &x, (&b, &x)),
                (wide_a - wide_b) * wide_x < wide_b - wide_x
            );
            let less = (wide_a - wide_b) * (wide_x - wide_b) < (wide_x - wide_a) * (wide_b - 1);
            assert_eq!(
                i8::product_less((&a, &b), (&x, &b), (&x, &a), (&b, &1)),
                less
            );
        }
    }
}

#[test]
fn big_quotients_outside_the_range_of_f64_still_convert() {
    let zero = Exact(BigInt::ZERO);
    let powers = [0, 1, 70, 1000, 1030, 1100, 1140, 2100, 2300];
    for (top, bottom) in powers
        .into_iter()
        .flat_map(|top| powers.map(|bottom| (top, bottom)))
    {
        for factor in [5, -5, 0] {
            let (num, den) = (
                Exact(BigInt::from(factor) << top),
                Exact(BigInt::from(3) << bottom),
            );
            let quotient = &num.exact() / &den.exact();
            quotient.assert_close(Exact::quotient_to_f64((&num, &zero), (&den, &zero)));
            let [num, den, zero] = [num, den, zero.clone()]
                .map(|n| Exact(BigRational::new(n.0, BigInt::from(1) << 1200)));
            quotient.assert_close(Exact::quotient_to_f64((&num, &zero), (&den, &zero)));
        }
    }
}
