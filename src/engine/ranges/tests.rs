//! The shape of the tree. The answers are tested through the public types.

use std::vec::Vec;

use super::{RangeTree, Subtree};

#[test]
fn every_length_fills_just_its_nodes() {
    fn walk(subtree: Subtree, nodes: &mut Vec<usize>, leaves: &mut Vec<usize>) {
        nodes.push(subtree.node);
        match subtree.is_leaf() {
            true => leaves.push(subtree.start),
            false => subtree
                .children()
                .into_iter()
                .for_each(|child| walk(child, nodes, leaves)),
        }
    }
    for len in 1..300 {
        let rule = super::KineticRule::<crate::Lower>(core::marker::PhantomData);
        let (tree, mut nodes, mut leaves) = (
            RangeTree::<i8, _, _>::new(rule, (0..len).map(|_| None)),
            Vec::new(),
            Vec::new(),
        );
        walk(tree.root(), &mut nodes, &mut leaves);
        nodes.sort_unstable();
        assert!(nodes.into_iter().eq(1..2 * len) && leaves.into_iter().eq(0..len));
    }
}
