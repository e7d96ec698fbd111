//! The engine's invariants, checked after every step.

use core::ops::Range;
use std::vec::Vec;

use super::Stacks;
use crate::collection::{ItemKind, MAX_LEN, PushErrorKind, Ring, Window, WindowEngine};
use crate::engine::small_sizes::{at_both_sizes, at_small_sizes};
use crate::plane::{Decreasing, Increasing, Lower, Order, Point, Side, Upper};
use crate::scalar::Scalar;
use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::{Script, Step, Update, run};

type Followed<T, S, O> = Window<T, (), Stacks<T, S, O>>;

/// The indices of the chain of `points`, built from nothing.
fn corners<T: Scalar, S: Side, O: Order>(points: &[(&Point<T>, u64)]) -> Vec<u64> {
    let mut stack: Vec<(&Point<T>, u64)> = Vec::new();
    for column in points.chunk_by(|a, b| a.0.x == b.0.x) {
        let best = *column
            .iter()
            .reduce(|best, next| {
                if S::precedes(&next.0.y, &best.0.y) {
                    next
                } else {
                    best
                }
            })
            .unwrap();
        while matches!(stack[..], [.., a, b] if !Stacks::<T, S, O>::is_convex(a.0, b.0, best.0)) {
            stack.pop();
        }
        stack.push(best);
    }
    stack.iter().map(|corner| corner.1).collect()
}

fn check<T: Scalar, S: Side, O: Order>(window: &Followed<T, S, O>) {
    let (chain, oldest) = (&window.chains, window.live().start);
    let live: Vec<_> = (0..window.len())
        .map(|offset| window.item(offset))
        .map(|(point, index, ())| (point, index))
        .collect();
    let indices = |slots: &mut dyn Iterator<Item = u64>| -> Vec<u64> {
        let check_point = |slot| {
            assert_eq!(
                chain.point(slot),
                live[(chain.index(slot, oldest) - oldest) as usize].0
            )
        };
        slots
            .inspect(|&slot| check_point(slot))
            .map(|slot| chain.index(slot, oldest))
            .collect()
    };
    assert!(
        [
            chain.start,
            chain.gap_start,
            chain.base,
            chain.gap_end,
            chain.end
        ]
        .is_sorted()
    );

    let (older, newer) = live.split_at((chain.boundary - oldest) as usize);
    assert_eq!(
        indices(&mut (chain.base..chain.end)),
        corners::<T, S, O>(newer),
        "newer stack"
    );
    let stack = indices(&mut (chain.start..chain.base));
    let with_next = corners::<T, S, O>(&live[..live.len().min(older.len() + 1)]);
    assert!(
        stack == corners::<T, S, O>(older) || [&stack[..], &[chain.boundary]].concat() == with_next,
        "older stack"
    );
    assert!(!chain.seamless || chain.gap_start == chain.gap_end);
    if chain.is_logging {
        assert_eq!(stack, corners::<T, S, O>(older), "whole older stack");
        assert!(!chain.seamless && chain.push_limit == 0);
        assert!((chain.end..=chain.base + newer.len() as u64).contains(&chain.written_end));
    } else if let Some(last) = older.len().checked_sub(1) {
        let (covered, exposed) = (
            indices(&mut (chain.base..chain.covered_end)),
            corners::<T, S, O>(&live[last..]),
        );
        assert!((chain.base..=chain.gap_end).contains(&chain.covered_end));
        assert!(
            covered.iter().all(|index| !exposed.contains(index)),
            "covered vertices"
        );
    }

    let slots: Vec<u64> = (0..chain.len()).map(|rank| chain.slot(rank)).collect();
    assert_eq!(
        indices(&mut slots.iter().copied()),
        corners::<T, S, O>(&live),
        "chain"
    );
    for slot in chain.start - 2..chain.end + 2 {
        assert_eq!(chain.is_vertex(slot), slots.contains(&slot));
    }
    for (rank, &slot) in slots.iter().enumerate() {
        assert_eq!(chain.next(slot), slots.get(rank + 1).copied());
        assert_eq!(
            chain.previous(slot),
            rank.checked_sub(1).map(|rank| slots[rank])
        );
    }
}

/// Every search finds every vertex, from every finger.
fn check_searches<T: Scalar, S: Side, O: Order>(chain: &Stacks<T, S, O>) {
    let targets: Vec<&Point<T>> = (0..chain.len()).map(|rank| chain.vertex(rank)).collect();
    let passes = |target: &&Point<T>, from: &Point<T>, to: &Point<T>| {
        assert!(
            targets.windows(2).any(|edge| edge == [from, to]),
            "not an edge"
        );
        O::precedes(&from.x, &target.x)
    };
    for (rank, target) in targets.iter().enumerate() {
        let slot = chain.slot(rank);
        assert_eq!(chain.rank(slot), rank);
        assert_eq!(chain.is_first(slot), rank == 0);
        assert_eq!(chain.search(|from, to| passes(target, from, to)), slot);
        for finger in (chain.start - 1..=chain.end).chain([0, 1 << 40]) {
            assert_eq!(
                chain.search_from(finger, |from, to| passes(target, from, to)),
                slot
            );
        }
    }
}

/// The low halves of its indices wrap round during a script.
fn new_window<T: Scalar, S: Side, O: Order>() -> Followed<T, S, O> {
    let mut window = Window::new(Stacks::new());
    window.clear(u64::from(u32::MAX) - 9);
    window
}

fn maybe_clear_or_resize<T: Scalar, S: Side, O: Order>(
    window: &mut Followed<T, S, O>,
    step: &Step,
) {
    match step.draws[5] % 64 {
        0 => window.clear(0),
        1..4 => window.reserve(step.action.into()),
        4..12 => window.shrink(),
        _ => {}
    }
}

fn replay<T: Number, S: Side, O: Order>(script: &Script, inspect: impl Fn(&Followed<T, S, O>)) {
    let mut window = new_window();
    let points = script.sorted_points::<T>(O::REVERSED);
    for (position, (step, point)) in script.steps.iter().zip(points).enumerate() {
        maybe_clear_or_resize(&mut window, step);
        if step.pushes(position) {
            window.push::<O>(ItemKind::Point, point, ()).unwrap();
        } else {
            window.pop();
        }
        inspect(&window);
    }

    let mut window = new_window();
    for (step, update) in script
        .steps
        .iter()
        .zip(script.updates_with_undo(O::REVERSED))
    {
        maybe_clear_or_resize(&mut window, step);
        match update {
            Update::Push(point) => window.push::<O>(ItemKind::Point, point, ()).unwrap(),
            Update::PopOldest => _ = window.pop(),
            Update::PopNewest => _ = window.pop_newest(),
        }
        inspect(&window);
    }
}

for_every_type!(invariants_hold);
fn invariants_hold<T: Number>() {
    at_both_sizes(|| {
        run(32, &|script| {
            replay::<T, Lower, Increasing>(script, check);
            replay::<T, Lower, Decreasing>(script, check);
            replay::<T, Upper, Increasing>(script, check);
            replay::<T, Upper, Decreasing>(script, check);
        });
    });
}

#[test]
fn invariants_hold_on_many_more_scripts() {
    at_small_sizes(|| {
        run(2000, &|script| {
            replay::<i64, Lower, Increasing>(script, check)
        });
    });
}

/// Only a long chain outgrows the first rings at the size that ships.
#[test]
fn invariants_hold_while_the_rings_double() {
    let mut window: Followed<i64, Lower, Increasing> = Window::new(Stacks::new());
    for x in 0..600 {
        window
            .push::<Increasing>(ItemKind::Point, Point::new(x, x * x + x % 7 / 6 * 9), ())
            .unwrap();
        check(&window);
    }
    while window.pop().is_some() {
        check(&window);
    }
}

#[test]
fn an_undisturbed_vertex_has_kept_its_neighbours() {
    type Subject = Stacks<i64, Lower, Increasing>;
    let around = |chain: &Subject, slot| {
        [chain.previous(slot), Some(slot), chain.next(slot)]
            .map(|slot| slot.map(|slot| chain.indices[slot]))
    };
    run(200, &|script| {
        let mut window = Window::new(Subject::new());
        for (position, (step, point)) in script
            .steps
            .iter()
            .zip(script.sorted_points(false))
            .enumerate()
        {
            if !step.pushes(position) {
                window.pop();
            }
            let before = window.chains.clone();
            window
                .push::<Increasing>(ItemKind::Point, point, ())
                .unwrap();
            let after = &window.chains;
            for slot in (after.start - 2..after.end + 2).filter(|&slot| after.is_undisturbed(slot))
            {
                assert!(before.is_vertex(slot) && after.is_vertex(slot));
                assert_eq!(around(&before, slot), around(after, slot));
            }
        }
    });
}

#[test]
fn searches_find_every_vertex() {
    run(100, &|script| {
        replay::<i64, Lower, Increasing>(script, |window| check_searches(&window.chains))
    });
}

#[test]
fn searches_find_every_vertex_of_a_long_chain() {
    let mut window: Followed<i64, Lower, Increasing> = Window::new(Stacks::new());
    (0..20_000).for_each(|x| {
        window
            .push::<Increasing>(ItemKind::Point, Point::new(x, x * x), ())
            .unwrap()
    });
    for _ in 0..3 {
        window.pop();
        let chain = &window.chains;
        for rank in 0..chain.len() {
            assert_eq!(
                chain.search(|from, _| from.x < chain.vertex(rank).x),
                chain.slot(rank)
            );
        }
    }
}

#[test]
fn invariants_hold_for_every_short_sequence_on_a_tiny_grid() {
    fn explore(window: &Followed<i8, Lower, Increasing>, x: i8, pushes: u32) {
        check(window);
        let mut popped = window.clone();
        if popped.pop().is_some() {
            explore(&popped, x, pushes);
        }
        for (x, y) in [x, x + 1]
            .into_iter()
            .flat_map(|x| [(x, 0), (x, 1), (x, 2)])
            .filter(|_| pushes > 0)
        {
            let mut pushed = window.clone();
            pushed
                .push::<Increasing>(ItemKind::Point, Point::new(x, y), ())
                .unwrap();
            explore(&pushed, x, pushes - 1);
        }
    }
    // The first point is alike for both values of x, so it is pushed here.
    for y in 0..3 {
        at_small_sizes(|| {
            let mut window = Window::new(Stacks::new());
            window
                .push::<Increasing>(ItemKind::Point, Point::new(0, y), ())
                .unwrap();
            explore(&window, 0, 4);
        });
    }
}

#[test]
fn invariants_hold_for_every_short_sequence_with_undo_on_a_tiny_grid() {
    /// `pushes` and `pops` are how many of each may still follow.
    fn explore(window: &Followed<i8, Lower, Increasing>, pushes: u32, pops: u32) {
        check(window);
        if pops > 0 && window.len() > 0 {
            for pop in [Window::pop, Window::pop_newest] {
                let mut popped = window.clone();
                pop(&mut popped);
                explore(&popped, pushes, pops - 1);
            }
        }
        if pushes == 0 {
            return;
        }
        let xs = match window.len().checked_sub(1) {
            Some(newest) => window.item(newest).0.x..=window.item(newest).0.x + 1,
            None => 0..=0,
        };
        for x in xs {
            for y in 0..3 {
                let mut pushed = window.clone();
                pushed
                    .push::<Increasing>(ItemKind::Point, Point::new(x, y), ())
                    .unwrap();
                explore(&pushed, pushes - 1, pops);
            }
        }
    }
    let extra = u32::from(std::env::var_os("STRESS").is_some());
    at_small_sizes(|| {
        let mut window = Window::new(Stacks::new());
        explore(&window, 4 + extra, 4);
        // The same with logging on from the start.
        window
            .push::<Increasing>(ItemKind::Point, Point::new(0, 0), ())
            .unwrap();
        window.pop_newest();
        explore(&window, 4 + extra, 2 + 2 * extra);
    });
}

/// The short scripts never make a search gallop far.
#[test]
fn invariants_hold_when_deep_points_come_and_go_in_a_long_window() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut window: Followed<i64, Lower, Increasing> = Window::new(Stacks::new());
    for step in 0..2500 {
        let newest = window.len().checked_sub(1);
        let x = newest.map_or(0, |offset| window.item(offset).0.x) + rng.i64(0..4);
        let is_filling = step % 500 < 250;
        if rng.u8(..10) < if is_filling { 7 } else { 3 } {
            let is_deep = rng.u8(..8) == 0;
            let depth = if is_deep { 1 << rng.u32(..18) } else { 0 };
            window
                .push::<Increasing>(ItemKind::Point, Point::new(x, x * x - depth), ())
                .unwrap();
            if is_deep && rng.u8(..8) > 0 {
                check(&window);
                window.pop_newest();
            }
        } else if rng.bool() {
            window.pop();
        } else {
            window.pop_newest();
        }
        check(&window);
    }
}

#[test]
#[ignore = "takes 4 GB, and needs a release build"]
fn a_full_window_without_chains_refuses_a_push_until_a_pop() {
    struct NoChain;
    impl WindowEngine<i8> for NoChain {
        fn push(&mut self, _: Point<i8>, _: u64, _: bool) {}
        fn pop(&mut self, _: &Ring<Point<i8>>, _: Range<u64>) {}
        fn pop_newest(&mut self, _: &Ring<Point<i8>>, _: Range<u64>) {}
        fn resize(&mut self, _: usize, _: Range<u64>, _: bool) {}
        fn clear(&mut self, _: u64, _: u64) {}
    }
    let mut window = Window::new(NoChain);
    let push = |window: &mut Window<i8, (), NoChain>| {
        window.push::<Increasing>(ItemKind::Point, Point::new(0, 0), ())
    };
    (0..MAX_LEN).for_each(|_| push(&mut window).unwrap());
    assert_eq!(push(&mut window).unwrap_err().kind(), PushErrorKind::Full);
    window.pop();
    assert_eq!((push(&mut window), window.len()), (Ok(()), MAX_LEN));
}

#[test]
fn the_tangent_does_not_overshoot_when_a_deep_point_leaves() {
    let points = [
        (-2, 0),
        (-1, -1000),
        (0, 0),
        (10, 0),
        (11, -5),
        (12, -6),
        (100, 50),
    ];
    for before_first_pop in 1..=points.len() {
        let mut window: Followed<i64, Lower, Increasing> = Window::new(Stacks::new());
        for (pushed, point) in points.into_iter().enumerate() {
            window
                .push::<Increasing>(ItemKind::Point, point.into(), ())
                .unwrap();
            if pushed + 1 == before_first_pop {
                window.pop();
            }
        }
        while window.pop().is_some() {
            check(&window);
        }
    }
}
