//! The tree's invariants, checked after every step.

use core::ops::Bound::Included;
use std::vec::Vec;

use super::span::Positions;
use super::{Domain, LiChaoNodes, NO_CHILD, NOTHING};
use crate::plane::{Lower, Point, Side, Upper};
use crate::support::for_every_type;
use crate::support::fraction::Fraction;
use crate::support::number::Number;
use crate::support::script::{Script, run};

/// An item's dual point, and where it is valid.
type Item<T> = (Point<T>, Positions);

/// A node's line, partial segment and children.
type Links = (u32, u32, [u32; 2]);

fn links<T, S>(tree: &LiChaoNodes<T, S>) -> Vec<Links> {
    tree.nodes
        .iter()
        .map(|node| (node.item, node.partial, node.children))
        .collect()
}

/// Asserts that a subtree holds items only where they are valid. Returns its number of nodes and of
/// partial segments.
fn check_subtree<T: Number, S: Side>(
    tree: &LiChaoNodes<T, S>,
    items: &[Item<T>],
    node: u32,
    span: Positions,
) -> [usize; 2] {
    let held = &tree.nodes[node as usize];
    let mut counts = [1, 0];
    if held.item != NOTHING {
        let (point, valid) = &items[held.item as usize];
        assert!(held.point == *point && span.clip(*valid) == span);
    }
    if held.partial != NOTHING {
        let partial = &tree.partials[held.partial as usize];
        let (point, valid) = &items[partial.item as usize];
        let ends = tree
            .domain
            .within((Included(&partial.ends[0]), Included(&partial.ends[1])));
        assert!(partial.point == *point && ends.clip(span).clip(*valid) == ends && ends != span);
        counts[1] += 1;
    }
    for (child, is_right) in held.children.into_iter().zip([false, true]) {
        if child != NO_CHILD {
            let below = check_subtree(tree, items, child, span.half(is_right));
            counts = [counts[0] + below[0], counts[1] + below[1]];
        }
    }
    counts
}

fn check<T: Number, S: Side>(tree: &LiChaoNodes<T, S>, items: &[Item<T>], xs: &[T]) {
    if !tree.nodes.is_empty() {
        let counts = check_subtree(tree, items, 0, tree.domain.whole);
        assert_eq!(
            counts,
            [tree.nodes.len(), tree.partials.len()],
            "all is reachable"
        );
    }
    let sign = Fraction::whole(if S::REVERSED { -1 } else { 1 });
    for x in xs {
        let position = tree.domain.position(x).unwrap();
        let valid = (0..)
            .zip(items)
            .filter(|(_, (_, valid))| valid.first <= position && position <= valid.last);
        let best = valid.min_by_key(|(_, (point, _))| {
            &(&(&point.x.exact() * &x.exact()) + &point.y.exact()) * &sign
        });
        assert_eq!(
            tree.best(x, position).map(|best| best.1),
            best.map(|best| best.0),
            "the best is on the path"
        );
    }
}

fn replay<T: Number, S: Side>(script: &Script, domain: Domain<T>, xs: &[T]) {
    let mut tree = LiChaoNodes::<T, S>::new(domain);
    let mut items: Vec<Item<T>> = Vec::new();
    let mut snapshots = Vec::new();
    for step in &script.steps {
        match step.action {
            0..20 => {
                tree.checkpoint(items.len());
                snapshots.push((items.len(), links(&tree)));
            }
            20..30 => assert_eq!(tree.history.commit(), snapshots.pop().is_some()),
            30..33 => tree.shrink_to_fit(),
            33..42 => {
                let len = tree.rollback(|item| items[item].0.clone());
                assert_eq!(len.map(|len| (len, links(&tree))), snapshots.pop());
                items.truncate(len.unwrap_or(items.len()));
            }
            action => {
                let [point, ..] = script.points::<T>(step);
                let end = |draw: usize| Included(&xs[step.draws[draw] as usize % xs.len()]);
                let valid = if action < 55 {
                    tree.domain.whole
                } else {
                    tree.domain.within((end(4), end(5)))
                };
                tree.insert(&point, items.len() as u32, valid);
                items.push((point, valid));
            }
        }
        check(&tree, &items, xs);
    }
}

for_every_type!(invariants_hold);
fn invariants_hold<T: Number>() {
    run(6, &|script| {
        let xs: Vec<T> = (0..7)
            .map(|i| script.point(script.seeds[0] >> (9 * i), 0).x)
            .collect();
        replay::<T, Lower>(script, Domain::list(xs.clone()), &xs);
        if T::ORDINALS.is_some() {
            let all = (core::ops::Bound::Unbounded, core::ops::Bound::Unbounded);
            replay::<T, Upper>(script, Domain::range(all), &xs);
        }
    });
}
