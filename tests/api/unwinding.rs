//! A payload whose `Drop` panics, or a closure that does, leaves each item wholly in or out.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use line_envelope::*;

thread_local! {
    /// The drop that finds 1 here panics.
    static FUSE: Cell<u32> = const { Cell::new(0) };
    static ALIVE: Cell<usize> = const { Cell::new(0) };
}

struct Fragile;

impl Fragile {
    fn new() -> Self {
        ALIVE.set(ALIVE.get() + 1);
        Self
    }
}

fn burn_fuse() {
    if FUSE.replace(FUSE.get().saturating_sub(1)) == 1 {
        resume_unwind(Box::new(()));
    }
}

impl Drop for Fragile {
    fn drop(&mut self) {
        ALIVE.set(ALIVE.get() - 1);
        burn_fuse();
    }
}

/// Pushes points near a parabola, with dips that cover many, and now and then calls `$remove` or
/// clears. After each step, `$is_right` must hold, and just the items in the collection must have
/// their payloads.
macro_rules! survives {
    ($new:expr, $add:ident, $is_sorted:expr, |$it:ident| $remove:expr, $is_right:expr) => {{
        let (mut $it, mut rng, mut panics) = ($new, fastrand::Rng::with_seed(1), 0);
        for step in 0..1500_i64 {
            let x = if $is_sorted { step } else { rng.i64(-900..900) };
            let y = x * x - if step % 50 == 49 { rng.i64(0..9000) } else { 0 };
            FUSE.set(rng.u32(0..4));
            let outcome = catch_unwind(AssertUnwindSafe(|| match step % 500 {
                499 => $it.clear(),
                turn if turn % 9 == 0 => _ = $remove,
                _ => assert!($it.$add(x, y, Fragile::new()).is_ok()),
            }));
            FUSE.set(0);
            panics += usize::from(outcome.is_err());
            assert_eq!([$it.len(), $it.iter().count()], [ALIVE.get(); 2]);
            assert!($is_right, "{} at step {step}", stringify!($new));
        }
        assert!(panics > 10);
    }};
}

fn every_seventh(index: u64) -> bool {
    burn_fuse();
    index.is_multiple_of(7)
}

fn least<'a>(entries: impl Iterator<Item = Entry<'a, i64, Fragile>>, x: i64) -> Option<i64> {
    entries.map(|entry| entry.line.at(x)).min()
}

#[test]
fn in_collections_of_lines() {
    macro_rules! lines {
        ($new:expr, $add:ident, $is_sorted:expr, |$it:ident| $remove:expr) => {
            survives!(
                $new,
                $add,
                $is_sorted,
                |$it| $remove,
                [-999, 5]
                    .iter()
                    .all(|&x| $it.value_at(x) == least($it.iter(), x))
            )
        };
    }
    lines!(LowerEnvelope::new(), push_with, true, |it| it
        .pop_while(|entry| !every_seventh(entry.index)));
    lines!(MinLineContainer::new(), push_with, false, |it| ());
    lines!(MinLineContainer::new(), push_with, true, |it| ());
    lines!(
        MinLiChaoTree::over(..),
        push_with,
        false,
        |it| if !it.rollback() {
            it.checkpoint()
        }
    );
    lines!(ParametricMinHeap::new(), insert, false, |it| it
        .retain(|entry| !every_seventh(entry.index)));
}

#[test]
fn in_kinetic_collections() {
    survives!(
        KineticMinHeap::new(-99),
        push_with,
        true,
        |it| it.pop_while(|entry| !every_seventh(entry.index)),
        it.peek_value() == least(it.iter(), -99)
    );
    survives!(
        MinTournament::new(5),
        insert,
        false,
        |it| it.retain(|entry| !every_seventh(entry.index)),
        it.peek_value() == least(it.iter(), 5)
    );
    survives!(
        MinKineticQueue::new(5),
        insert_now,
        false,
        |it| it.pop(),
        it.peek_value() == it.iter().map(|entry| entry.motion.key).min()
    );
}

#[test]
fn in_hulls() {
    macro_rules! hull {
        ($new:expr, $add:ident, $is_sorted:expr, |$it:ident| $remove:expr) => {
            survives!(
                $new,
                $add,
                $is_sorted,
                |$it| $remove,
                $it.to_polygon()
                    == ConvexPolygon::hull_of($it.iter().map(|vertex| vertex.point)).ok()
            )
        };
    }
    hull!(SlidingHull::new(), push_with, true, |it| it
        .pop_while(|vertex| !every_seventh(vertex.index)));
    hull!(IncrementalHull::new(), push_with, false, |it| ());
    hull!(DynamicHull::new(), insert, false, |it| it
        .retain(|vertex| !every_seventh(vertex.index)));
}

#[test]
fn the_line_whose_push_panics_in_a_drop_is_in() {
    let mut lines = MinLineContainer::new();
    [0, 1]
        .into_iter()
        .for_each(|slope| assert!(lines.push_with(slope, 0, Fragile::new()).is_ok()));
    FUSE.set(1);
    assert!(
        catch_unwind(AssertUnwindSafe(|| lines
            .push_with(2, -1, Fragile::new())
            .is_ok()))
        .is_err()
    );
    assert_eq!(lines.value_at(-5), Some(-11));
}
