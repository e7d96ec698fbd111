//! The engine's invariants, checked after every push, with small blocks and with those that ship.

use std::vec::Vec;

use super::{Address, BlockCursor, Blocks, Found, GrowingChain, HEAD, OwnPayloads, TAIL};
use crate::engine::reference::{
    Known, check_chain, check_ranks, exact_corners, exact_support, known,
};
use crate::engine::sizes::block_len;
use crate::engine::small_sizes::{at_both_sizes, at_small_sizes};
use crate::engine::{Chain, Ranked};
use crate::plane::{Decreasing, Increasing, Lower, Point, Side, Upper, divider_of};
use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::run;

/// A chain whose payloads are its indices, beside what it must hold.
struct Subject<T, S> {
    blocks: Blocks<T, u64, S, true>,
    corners: Vec<Known>,
    pushed: u64,
    finger: Address,
}

impl<T: Number, S: Side> Subject<T, S> {
    fn new() -> Self {
        Self {
            blocks: Blocks::new(),
            corners: Vec::new(),
            pushed: 0,
            finger: Address::START,
        }
    }

    fn push(&mut self, point: Point<T>, xs: &[T]) {
        let mut before = self.corners.clone();
        before.push(known::<S, T>(&point, self.pushed));
        self.corners = exact_corners(before.clone());
        let mut gone = Vec::new();
        let refused = self
            .blocks
            .push(point, self.pushed, self.pushed, |cell| gone.push(cell.data));
        gone.extend(
            refused
                .iter()
                .chain(self.corners.iter().map(|corner| &corner.1)),
        );
        let mut all: Vec<u64> = before.iter().map(|corner| corner.1).collect();
        all.sort_unstable();
        gone.sort_unstable();
        assert_eq!(gone, all, "each payload is kept or handed over, once");
        self.pushed += 1;
        self.check(xs);
    }

    fn check(&mut self, xs: &[T]) {
        let (blocks, chain) = (
            &self.blocks,
            GrowingChain {
                blocks: &self.blocks,
                payloads: OwnPayloads,
            },
        );
        let places = check_chain(chain, &self.corners);
        check_ranks(chain, &places);
        assert_eq!(
            [blocks.first(), blocks.last()].map(|end| blocks.rank_of(end)),
            [0, places.len() - 1]
        );
        for pair in places.windows(2) {
            let (low, high) = (pair[0].cell, pair[1].cell);
            let wanted = if low.index < high.index {
                divider_of::<S, Increasing, T>(&low.point, &high.point)
            } else {
                divider_of::<S, Decreasing, T>(&high.point, &low.point)
            };
            assert_eq!(
                std::format!("{:?}", high.divider),
                std::format!("{wanted:?}")
            );
        }
        if let Some(tree) = &blocks.tree {
            assert!(
                tree.leaves
                    .iter()
                    .all(|leaf| leaf.cells.len() < block_len())
            );
            assert!(
                tree.directory
                    .branches
                    .iter()
                    .all(|branch| branch.children.len() < block_len())
            );
            assert_eq!(
                tree.leaves
                    .iter()
                    .map(|leaf| leaf.cells.len())
                    .sum::<usize>(),
                tree.len
            );
            assert!(
                tree.leaves.len() <= 4 * tree.len / block_len() + 1,
                "spare leaves"
            );
        }
        assert!(
            [&blocks.head, &blocks.tail]
                .iter()
                .all(|stack| stack.capacity() < 4 * (stack.len() + block_len() + 1))
        );
        // A search is shown only true edges, with their own dividers, wherever they are stored.
        for place in &places {
            let cell = place.cell;
            blocks.search(|from, to, divider| {
                let rank = places.partition_point(|place| place.cell.point.x < to.x);
                let (low, high) = (places[rank - 1].cell, places[rank].cell);
                assert!(low.point == *from && high.point == *to);
                assert!(high.divider == *divider || high.divider.partial_cmp(divider).is_none());
                to.x <= cell.point.x
            });
        }
        for x in xs {
            let wanted = exact_support::<S, T>(&self.corners, x);
            assert_eq!(Some(chain.support(x).cell.data), wanted);
            for finger in [
                Address::new(HEAD, 1),
                Address::new(TAIL, 1),
                Address::new(1, 9),
                self.finger,
            ] {
                let Found { cell, address } = chain.support_from(Some(finger), x);
                assert_eq!(
                    (Some(cell.index), Some(blocks.cell(address).index)),
                    (wanted, wanted)
                );
                self.finger = address;
            }
        }
    }
}

for_every_type!(invariants_hold);
fn invariants_hold<T: Number>() {
    at_both_sizes(|| {
        run(24, &|script| {
            let (mut lower, mut upper) = (Subject::<T, Lower>::new(), Subject::<T, Upper>::new());
            for step in &script.steps {
                let [point, p, _] = script.points::<T>(step);
                let xs = [p.x, T::small(step.action as i8 % 41 - 20)];
                lower.push(point.clone(), &xs);
                upper.push(point, &xs);
            }
        });
    });
}

/// Runs at each end and in the middle, and dips that cover from one vertex to most of them.
#[test]
fn invariants_hold_through_spills_refills_splits_and_merges() {
    at_small_sizes(|| {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut most_leaves = 0;
        for round in 0..30 {
            let (mut subject, mut low, mut high) = (Subject::<i64, Lower>::new(), 0, 0);
            let mut floor = 0;
            for _ in 0..12 {
                let (way, is_sinking) = (rng.u32(0..5), rng.u32(0..4) == 0);
                for _ in 0..rng.u32(1..25) {
                    let x = match if way == 4 { rng.u32(0..3) } else { way } {
                        0 => low - rng.i64(0..9),
                        1 => high + rng.i64(0..9),
                        _ => rng.i64(low..=high),
                    };
                    (low, high) = (low.min(x), high.max(x));
                    floor -= i64::from(is_sinking) * 3;
                    let dip = if rng.u32(0..25) == 0 {
                        1 << rng.u32(0..round / 2 + 1)
                    } else {
                        0
                    };
                    subject.push(
                        Point::new(x, x * x + floor - dip),
                        &[rng.i64(-2 * high - 2..2 - 2 * low), -2 * x],
                    );
                    most_leaves = most_leaves.max(
                        subject
                            .blocks
                            .tree
                            .as_ref()
                            .map_or(0, |tree| tree.leaves.len()),
                    );
                }
            }
            let (corners, cells) = (subject.corners, subject.blocks.into_cells());
            assert!(
                cells
                    .map(|cell| cell.data)
                    .eq(corners.iter().map(|corner| corner.1))
            );
        }
        assert!(
            most_leaves > block_len() * block_len(),
            "the tree must have had three levels of branches"
        );
    });
}

/// At the size that ships, a branch splits only above 3000 vertices. An exact check of so many
/// after each push would take hours, so those pushes are checked together.
#[test]
fn invariants_hold_in_blocks_of_full_size() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (sorted, scattered) in [(0..70, 110), (0..3300, 3)] {
        let mut subject = Subject::<i64, Lower>::new();
        let width = 1000 * sorted.end;
        for x in sorted.map(|i| 1000 * i) {
            let point = Point::new(x, x * x);
            subject
                .corners
                .push(known::<Lower, i64>(&point, subject.pushed));
            subject
                .blocks
                .push(point, subject.pushed, subject.pushed, drop);
            subject.pushed += 1;
        }
        for _ in 0..scattered {
            let x = rng.i64(0..width / 2);
            subject.push(Point::new(x, x * x), &[-rng.i64(0..2 * width)]);
        }
        let tree = subject.blocks.tree.as_ref().unwrap();
        assert!(tree.leaves.len() > 2 && (scattered > 3 || tree.directory.branches.len() > 1));
        // These cover whole leaves, and then drain each stack so that it refills.
        for (x, y) in [
            (width / 2, width * width / 5),
            (width, width * width / 2),
            (-1, -width * width),
        ] {
            subject.push(Point::new(x, y), &[-width]);
        }
    }
}

#[test]
fn sorted_input_stays_in_one_stack_and_a_short_chain_in_one_array() {
    at_small_sizes(|| {
        for sign in [1, -1] {
            let mut subject = Subject::<i64, Upper>::new();
            (0..30).for_each(|i| subject.push(Point::new(sign * i, -i * i), &[]));
            let Blocks {
                head, tree, tail, ..
            } = &subject.blocks;
            assert!(tree.is_none() && (if sign == 1 { tail } else { head }).len() == 30);
        }
        let mut subject = Subject::<i64, Lower>::new();
        for x in [0, -1, 1] {
            subject.push(Point::new(x, x * x), &[]);
            assert_eq!(
                subject
                    .blocks
                    .head
                    .capacity()
                    .min(subject.blocks.tail.capacity()),
                0
            );
        }
    });
}

#[test]
fn a_push_into_a_long_stack_spills_it() {
    at_small_sizes(|| {
        for sign in [1, -1] {
            let mut subject = Subject::<i64, Lower>::new();
            (0..30)
                .map(|i| 2 * i)
                .chain([31])
                .for_each(|x| subject.push(Point::new(sign * x, x * x), &[]));
            assert!(subject.blocks.head.len().max(subject.blocks.tail.len()) < block_len());
        }
    });
}

#[test]
fn an_iterator_steps_through_the_leaves_without_a_search() {
    at_small_sizes(|| {
        let mut subject = Subject::<i64, Lower>::new();
        (0..40)
            .map(|i| i * 7 % 41)
            .for_each(|x| subject.push(Point::new(x, x * x), &[]));
        let mut front = BlockCursor::default();
        let mut back = BlockCursor::default();
        let chain = GrowingChain {
            blocks: &subject.blocks,
            payloads: OwnPayloads,
        };
        _ = (
            chain.place_near(0, &mut front),
            chain.place_near(39, &mut back),
        );
        // A search by rank would now fail.
        subject
            .blocks
            .tree
            .as_mut()
            .unwrap()
            .directory
            .branches
            .clear();
        let chain = GrowingChain {
            blocks: &subject.blocks,
            payloads: OwnPayloads,
        };
        assert!(
            (1..40).all(
                |rank| chain.place_near(rank, &mut front).cell.index == subject.corners[rank].1
            )
        );
        assert!(
        (0..39)
            .rev()
            .all(|rank| chain.place_near(rank, &mut back).cell.index == subject.corners[rank].1)
    );
    });
}
