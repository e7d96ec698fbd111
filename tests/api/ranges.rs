//! The two segment trees against a plain list.

use std::ops::{Bound, Range};

use fastrand::Rng;
use line_envelope::{
    Exact, ExactSum, KineticSegmentTree, Lower, MaxKineticSegmentTree, MaxParametricSegmentTree,
    MinKineticSegmentTree, MinParametricSegmentTree, ParametricSegmentTree, Point, RangeError,
    Side, Upper,
};

use crate::counted::{Number as Counted, assert_grows_as, cost, counted};
use crate::model::{assert_panics, assert_says};
use crate::refusals::NOT_FINITE;
use crate::support::for_every_type;
use crate::support::fraction::Fraction;
use crate::support::number::Number;
use crate::support::script::{Script, run};

/// Each position's rate and key.
struct List<T> {
    items: Vec<Option<(T, T)>>,
    upper: bool,
}

impl<T: Number> List<T> {
    fn in_use(&self, range: Range<usize>) -> impl Iterator<Item = (usize, T, T)> {
        range.filter_map(|position| {
            self.items[position]
                .clone()
                .map(|(rate, key)| (position, rate, key))
        })
    }

    fn best(&self, range: Range<usize>, x: &T) -> Option<(usize, T, T)> {
        let (x, sign) = (x.exact(), Fraction::whole(if self.upper { -1 } else { 1 }));
        self.in_use(range)
            .min_by_key(|(_, rate, key)| &(&(&rate.exact() * &x) + &key.exact()) * &sign)
    }

    fn best_in(&self, range: Range<usize>) -> Option<(usize, T)> {
        self.best(range, &T::zero())
            .map(|(position, _, key)| (position, key))
    }

    /// Adds `factor(rate) * step` to each key.
    fn shift(
        &mut self,
        range: Range<usize>,
        factor: fn(&T) -> T,
        step: &T,
    ) -> Result<(), RangeError<T>> {
        let mut items = self.items.clone();
        for (position, rate, key) in self.in_use(range) {
            let key =
                T::affine(&factor(&rate), step, &key).ok_or(RangeError::Overflow { position })?;
            items[position] = Some((rate, key));
        }
        self.items = items;
        Ok(())
    }
}

/// Often the whole tree, so that tags pile up at the root.
fn some_range(rng: &mut Rng, len: usize) -> Range<usize> {
    let [a, b] = [rng.usize(..=len), rng.usize(..=len)];
    if rng.u8(..4) == 0 {
        0..len
    } else {
        a.min(b)..a.max(b)
    }
}

/// Makes a tree with `$new`, and takes four steps for each in the script. `$step` is the tree's
/// own, and the others are those that both trees have.
macro_rules! replay {
    (
        $script:ident, $upper:ident, $new:expr,
            |$tree:ident, $list:ident, $rng:ident, $point:ident| $step:expr
    ) => {{
        let mut $rng = Rng::with_seed($script.seeds[0] as u64);
        let (mut $tree, items) = $new;
        let (mut $list, len) = (
            List::<T> {
                items,
                upper: $upper,
            },
            $tree.len(),
        );
        for _ in 0..4 * $script.steps.len() {
            let $point: Point<T> = $script.point($rng.u128(..), $rng.u128(..));
            match ($rng.u8(..100), $rng.usize(..).checked_rem(len)) {
                (0, _) => _ = ($tree.clear(), $list.items.fill(None)),
                (1..12, Some(position)) => {
                    assert_eq!($tree.remove(position), $list.items[position].take())
                }
                (12..20, Some(position)) => assert_eq!($tree.get(position), $list.items[position]),
                _ => $step,
            }
            let range = some_range(&mut $rng, len);
            assert_eq!($tree.best_in(range.clone()), $list.best_in(range));
        }
        assert!(
            $tree.iter().eq($list.in_use(0..len))
                && $tree.iter().len() == $list.in_use(0..len).count()
        );
        assert_eq!(
            ($tree.len(), $tree.is_empty()),
            ($list.items.len(), $list.items.is_empty())
        );
        assert!($tree.into_items().eq($list.in_use(0..len)));
    }};
}

/// Sometimes tiny, and mostly deep enough for several levels of bridges.
fn first_items<T: Number>(script: &Script, is_sorted: bool) -> Vec<(T, T)> {
    let mut rng = Rng::with_seed(script.seeds[1] as u64);
    let len = [rng.usize(..5), rng.usize(..40), rng.usize(40..150)][rng.usize(..3)];
    let points = (0..len).map(|_| script.point::<T>(rng.u128(..), rng.u128(..)));
    let mut items: Vec<_> = points.map(|point| (point.x, point.y)).collect();
    if is_sorted {
        items.sort_by(|a, b| a.0.partial_cmp(&b.0).unwrap());
    }
    if rng.bool() {
        items.reverse();
    }
    items
}

/// Half of them are small, so that many updates fit.
fn some_step<T: Number>(rng: &mut Rng, point: Point<T>) -> T {
    if rng.bool() {
        point.y
    } else {
        T::small(rng.i8(-2..4))
    }
}

fn check_kinetic<T: Number + ExactSum, S: Side>(script: &Script, upper: bool) {
    let items = first_items::<T>(script, false);
    let start = match script.seeds[0] % 4 {
        0 => (
            KineticSegmentTree::<T, S>::new(items.len()),
            vec![None; items.len()],
        ),
        _ => (
            KineticSegmentTree::from_items(items.clone()).unwrap(),
            items.into_iter().map(Some).collect(),
        ),
    };
    replay!(script, upper, start, |tree, list, rng, point| {
        let (range, step) = (
            some_range(&mut rng, tree.len()),
            some_step(&mut rng, point.clone()),
        );
        match rng.u8(..4) {
            0 if range.start < tree.len() => {
                tree.set(range.start, point.x.clone(), point.y.clone())
                    .unwrap();
                list.items[range.start] = Some((point.x, point.y));
            }
            1 => assert_eq!(
                tree.add(range.clone(), step.clone()),
                list.shift(range, |_| T::one(), &step)
            ),
            _ if step < T::zero() => {
                assert_eq!(
                    tree.elapse(range, step.clone()),
                    Err(RangeError::NegativeDuration(step))
                )
            }
            _ => assert_eq!(
                tree.elapse(range.clone(), step.clone()),
                list.shift(range, T::clone, &step)
            ),
        }
    });
}

type Shift<T, S> = fn(&mut ParametricSegmentTree<T, S>, &mut List<T>, &mut Rng, Point<T>);

fn shift_both<T: Number + ExactSum, S: Side>(
    tree: &mut ParametricSegmentTree<T, S>,
    list: &mut List<T>,
    rng: &mut Rng,
    point: Point<T>,
) {
    let (range, step) = (some_range(rng, tree.len()), some_step(rng, point));
    if rng.bool() {
        assert_eq!(
            tree.add(range.clone(), step.clone()),
            list.shift(range, |_| T::one(), &step)
        );
    } else {
        assert_eq!(
            tree.elapse(range.clone(), step.clone()),
            list.shift(range, T::clone, &step)
        );
    }
}

fn check_parametric<T: Number, S: Side>(script: &Script, upper: bool, shift: Shift<T, S>) {
    let items = first_items::<T>(script, true);
    let rates: Vec<T> = items.iter().map(|item| item.0.clone()).collect();
    let start = match script.seeds[0] % 4 {
        0 => (
            ParametricSegmentTree::<T, S>::new(rates.clone()).unwrap(),
            vec![None; items.len()],
        ),
        _ => (
            ParametricSegmentTree::from_items(items.clone()).unwrap(),
            items.into_iter().map(Some).collect(),
        ),
    };
    replay!(script, upper, start, |tree, list, rng, point| {
        let range = some_range(&mut rng, tree.len());
        match rng.u8(..3) {
            0 if range.start < tree.len() => {
                tree.set_key(range.start, point.y.clone()).unwrap();
                list.items[range.start] = Some((rates[range.start].clone(), point.y));
            }
            1 => shift(&mut tree, &mut list, &mut rng, point),
            _ => {
                let x = some_step(&mut rng, point);
                match list
                    .best(range.clone(), &x)
                    .map(|(at, rate, key)| (at, T::affine(&rate, &x, &key)))
                {
                    Some((_, None)) => assert_panics(&["fit"], || tree.best_in_at(range, x)),
                    best => {
                        assert_eq!(
                            tree.best_in_at(range, x),
                            best.map(|(at, value)| (at, value.unwrap()))
                        )
                    }
                }
            }
        }
    });
}

mod sums_match_a_plain_list {
    use line_envelope::Exact;

    crate::support::for_every_type!(
        sums_match_a_plain_list: i8 = i8, i16 = i16, i32 = i32, i64 = i64, i128 = i128,
        isize = isize,
        big_int = Exact<num_bigint::BigInt>, big_rational = Exact<num_rational::BigRational>
    );
}
fn sums_match_a_plain_list<T: Number + ExactSum>() {
    // Overflow is common in `i8`.
    run(if size_of::<T>() == 1 { 100 } else { 8 }, &|script| {
        check_kinetic::<T, Lower>(script, false);
        check_kinetic::<T, Upper>(script, true);
        check_parametric::<T, Lower>(script, false, shift_both);
        check_parametric::<T, Upper>(script, true, shift_both);
    });
}

for_every_type!(queries_match_a_plain_list);
fn queries_match_a_plain_list<T: Number>() {
    run(6, &|script| {
        check_parametric::<T, Upper>(script, true, |_, _, _, _| ())
    });
}

#[test]
fn only_a_key_that_leaves_the_type_is_refused() {
    // These two meet after a duration of 255, which no `i8` holds.
    let mut tree = MinKineticSegmentTree::from_items([(1_i8, -128), (0, 127)]).unwrap();
    [127, 127, 1]
        .into_iter()
        .for_each(|duration| tree.elapse(.., duration).unwrap());
    assert_eq!(
        (tree.best_in(..), tree.elapse(.., 1)),
        (Some((0, 127)), Err(RangeError::Overflow { position: 0 }))
    );

    let mut tree =
        MaxParametricSegmentTree::from_items([(2, i64::MIN), (2, i64::MIN + 1)]).unwrap();
    tree.elapse(.., i64::MAX).unwrap();
    assert_eq!(
        (tree.add(.., 1), tree.best_in(..)),
        (
            Err(RangeError::Overflow { position: 1 }),
            Some((1, i64::MAX))
        )
    );
}

#[test]
fn bad_input_is_named() {
    assert_says(
        &MinParametricSegmentTree::new([1, 1, 3, 3, 2]).unwrap_err(),
        &["position 4", "sort"],
    );
    assert_eq!(
        MinParametricSegmentTree::new([3, 3, 1, 2]).unwrap_err(),
        RangeError::Unsorted { position: 3 }
    );
    let mut floats = MinParametricSegmentTree::from_items([(0.5, 1.0)]).unwrap();
    for bad in NOT_FINITE {
        let name = format!("{bad:?}");
        assert_says(
            &MinParametricSegmentTree::new([0.0, bad]).unwrap_err(),
            &["position 1", &name],
        );
        assert_says(
            &MinParametricSegmentTree::from_items([(0.0, bad)]).unwrap_err(),
            &["position 0", &name],
        );
        assert_says(&floats.set_key(0, bad).unwrap_err(), &["finite", &name]);
        assert_panics(&["finite", &name], || floats.best_in_at(0..0, bad));
    }
    assert_eq!(format!("{floats:?}"), "1 positions [(0, 0.5, 1.0)]");

    let mut tree = MaxKineticSegmentTree::<i64>::new(3);
    assert_says(
        &tree.elapse(.., -4).unwrap_err(),
        &["-4", "ParametricSegmentTree"],
    );
    assert_says(
        &RangeError::<i8>::Overflow { position: 7 },
        &["position 7", "wider"],
    );
    assert_panics(&["position 3", "3 positions"], || tree.set(3, 0, 0));
    assert_panics(&["position 3"], || tree.get(3));
    assert_panics(&["position 1"], || floats.set_key(1, 0.0));
    assert_panics(&["0..4"], || tree.add(..=3, 0));
    assert_panics(&["reversed"], || {
        tree.best_in((Bound::Excluded(2), Bound::Excluded(2)))
    });
    assert_panics(&["out of bounds"], || tree.elapse(..=usize::MAX, 0));
}

#[test]
fn a_length_over_the_limit_is_refused_at_once() {
    let len = (1 << 31) + 1;
    assert_panics(&["2147483649", "limit"], || {
        MinKineticSegmentTree::<Exact<i64>>::new(len)
    });
    let error = MinKineticSegmentTree::from_items(std::iter::repeat_n((0, 0), len)).unwrap_err();
    assert_eq!(error, RangeError::TooLong { len });
    assert!(matches!(
        MinParametricSegmentTree::new(std::iter::repeat(0)),
        Err(RangeError::TooLong { .. })
    ));
}

const SIZES: [i64; 3] = [1 << 7, 1 << 10, 1 << 13];

/// Position i is the least at time 2i.
fn parabola(n: i64) -> impl Iterator<Item = (Counted, Counted)> {
    (0..n).map(|i| (counted(-i), counted(i * i)))
}

#[test]
fn building_is_linear() {
    assert_grows_as(
        "kinetic",
        |_| 1.0,
        1.1,
        &SIZES,
        |n| cost(n, || MinKineticSegmentTree::from_items(parabola(n))),
    );
    assert_grows_as(
        "parametric",
        |_| 1.0,
        1.15,
        &SIZES[1..],
        |n| cost(n, || MinParametricSegmentTree::from_items(parabola(n))),
    );
}

#[test]
fn the_kinetic_tree_keeps_its_bounds_when_every_winner_changes() {
    assert_grows_as("a sweep", f64::log2, 1.2, &SIZES, |n| {
        let mut tree = MinKineticSegmentTree::from_items(parabola(n)).unwrap();
        cost(n, || {
            for i in 1..n as usize {
                tree.elapse(.., counted(2)).unwrap();
                assert_eq!(tree.best_in(..).unwrap().0, i);
            }
        })
    });
    assert_grows_as(
        "ranges",
        |n| n.log2().powi(2),
        1.2,
        &SIZES,
        |n| {
            let (mut tree, mut rng) = (
                MinKineticSegmentTree::from_items(parabola(n)).unwrap(),
                Rng::with_seed(1),
            );
            cost(n, || {
                for _ in 0..n {
                    tree.elapse(some_range(&mut rng, n as usize), counted(rng.i64(0..8)))
                        .unwrap();
                    tree.add(some_range(&mut rng, n as usize), counted(rng.i64(-n..n)))
                        .unwrap();
                }
            })
        },
    );
    assert_grows_as(
        "ties",
        |_| 1.0,
        1.0,
        &SIZES,
        |n| {
            let mut tree =
                MinKineticSegmentTree::from_items((0..n).map(|_| (counted(3), counted(0))))
                    .unwrap();
            cost(1, || tree.elapse(.., counted(5)))
        },
    );
    assert_grows_as("a query", f64::log2, 1.2, &SIZES, |n| {
        let tree = MinKineticSegmentTree::from_items(parabola(n)).unwrap();
        cost(1, || tree.best_in(1..n as usize - 1))
    });
}

#[test]
fn no_call_on_the_parametric_tree_passes_its_bound() {
    // The top levels keep no bridge.
    assert_grows_as(
        "the costliest call",
        |n| (n.log2() - 3.0).powi(2),
        1.0,
        &SIZES,
        |n| {
            let (mut tree, mut rng) = (
                MinParametricSegmentTree::from_items(parabola(n)).unwrap(),
                Rng::with_seed(1),
            );
            let calls = (0..400).map(|call| {
                let (range, step) = (
                    some_range(&mut rng, n as usize),
                    counted(rng.i64(-2 * n..2 * n)),
                );
                cost(1, || match call % 4 {
                    0 => _ = tree.elapse(range, step),
                    1 => _ = tree.add(range, step),
                    2 => _ = tree.set_key(range.start / 2, step),
                    _ => _ = tree.best_in_at(range, step),
                })
            });
            calls.fold(0.0, f64::max)
        },
    );
}
