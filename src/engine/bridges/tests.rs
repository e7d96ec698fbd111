//! The tree's invariants, checked after every update.

use std::vec::Vec;

use super::{BridgeChain, Bridges, LEAF, NO_PARENT};
use crate::collection::SlotMap;
use crate::engine::Chain;
use crate::engine::reference::{
    Known, check_chain, check_ranks, exact_corners, exact_support, known,
};
use crate::plane::{Lower, Point, Side, Upper};
use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::run;

type Subject<T, S> = SlotMap<(), Bridges<T, S, true>>;

/// Returns the subtree's height, its leaves in order, and its corners.
fn check_subtree<T: Number, S: Side>(
    slot_map: &Subject<T, S>,
    link: u32,
    parent: u32,
) -> (u8, Vec<u32>, Vec<Known>) {
    let tree = &slot_map.engine;
    let of = |link: u32| known::<S, T>(&tree.leaf(link).point, slot_map.index_in(link & !LEAF));
    let Some(node) = tree.node(link) else {
        assert_eq!(tree.leaf(link).parent, parent);
        return (0, [link].into(), [of(link)].into());
    };
    let [
        (left_height, left, left_corners),
        (right_height, right, right_corners),
    ] = node
        .children
        .map(|child| check_subtree(slot_map, child, link));
    assert_eq!(
        (node.parent, node.heights),
        (parent, [left_height, right_height])
    );
    assert!(left_height.abs_diff(right_height) < 2, "balance");
    let (last, first) = (tree.leaf(left[left.len() - 1]), tree.leaf(right[0]));
    assert!(Bridges::<T, S, true>::comes_after(first, last), "order");
    assert!(
        last.point.x <= node.separator && node.separator <= first.point.x,
        "separator"
    );

    let corners = exact_corners([&left_corners[..], &right_corners[..]].concat());
    let on_left = corners
        .iter()
        .filter(|corner| left_corners.contains(corner))
        .count();
    let bridge = [
        &corners[on_left - 1],
        corners.get(on_left).unwrap_or(&right_corners[0]),
    ];
    assert_eq!(node.ends.map(of).each_ref(), bridge, "bridge");
    assert_eq!(node.is_vertical(), on_left == corners.len());
    assert_eq!(
        node.bridge,
        node.ends.map(|end| tree.leaf(end).point.clone())
    );
    assert_eq!(tree.chain_len(link) as usize, corners.len());
    (tree.height(link), [left, right].concat(), corners)
}

fn step<T: Number, S: Side>(
    slot_map: &mut Subject<T, S>,
    action: u8,
    choice: usize,
    point: Point<T>,
    x: &T,
) {
    match (
        action,
        choice
            .checked_rem(slot_map.taken().len())
            .map(|place| slot_map.taken()[place]),
    ) {
        (0..60, _) | (_, None) => _ = slot_map.insert::<T>(point, ()).unwrap(),
        (60..72, Some(slot)) => slot_map.update(slot, point),
        (72..97, Some(slot)) => _ = slot_map.remove(slot),
        (97..99, _) => slot_map.shrink_to_fit(),
        _ => slot_map.clear(),
    }
    let tree = &slot_map.engine;
    let (_, leaves, corners) = tree.root.map_or_else(Default::default, |root| {
        check_subtree(slot_map, root, NO_PARENT)
    });
    assert_eq!(leaves.len(), slot_map.taken().len());
    let spare = core::iter::successors(tree.node(tree.spare), |node| tree.node(node.parent));
    assert_eq!(
        spare.take(tree.nodes.len() + 1).count() + leaves.len().saturating_sub(1),
        tree.nodes.len()
    );
    let chain = BridgeChain::new(slot_map, tree);
    check_ranks(chain, &check_chain(chain, &corners));
    assert_eq!(
        (!chain.is_empty()).then(|| chain.index(chain.support(x))),
        exact_support::<S, T>(&corners, x)
    );
}

for_every_type!(invariants_hold);
fn invariants_hold<T: Number>() {
    run(16, &|script| {
        let mut lower = Subject::<T, Lower>::new(Bridges::new());
        let mut upper = Subject::<T, Upper>::new(Bridges::new());
        for next in &script.steps {
            let [point, p, _] = script.points::<T>(next);
            step(
                &mut lower,
                next.action,
                next.draws[3] as usize,
                point.clone(),
                &p.x,
            );
            step(&mut upper, next.action, next.draws[3] as usize, point, &p.x);
        }
    });
}

#[test]
fn invariants_hold_in_deeper_trees_full_of_ties() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (width, bend, noise) in [
        (0, 0, 2),
        (1, 0, 1),
        (3, 1, 1),
        (9, 0, 0),
        (9, 1, 0),
        (9, 1, 3),
        (40, 1, 0),
        (40, 1, 30),
    ] {
        let mut slot_map = Subject::<i64, Lower>::new(Bridges::new());
        for i in 0..260 {
            let x = rng.i64(-width..=width);
            let action = rng.u8(if i < 160 { 0..80 } else { 50..98 });
            let point = Point::new(x, bend * x * x + x + rng.i64(0..=noise));
            step(
                &mut slot_map,
                action,
                rng.usize(..),
                point,
                &(rng.i64(-2 * width..=2 * width) - 1),
            );
        }
    }
}
