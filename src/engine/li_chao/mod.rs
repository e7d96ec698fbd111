//! A Li Chao tree with nodes made on demand, segments and undo.
//!
//! Each node stands for a span of the domain, and its children for the two halves. It can hold one
//! line that is valid on all its span, and one *partial* segment that is valid on a part. The first
//! segment to reach a node without covering it stays there for good, so a lone segment makes no
//! path of nodes.
//!
//! The invariant: the best item at an x is held on the path from the root to that x.
//!
//! Lines are ordered at each x by value and then by age. Two of them still change places at most
//! once along the domain, so ties need no case of their own.

mod domain;
mod insert;
mod undo;

use alloc::vec::Vec;
use core::hint::select_unpredictable;
use core::marker::PhantomData;

use crate::plane::{Point, Side, beats_at};
use crate::scalar::Scalar;

pub use domain::Domain;
use domain::{Position, Positions};
use undo::History;

/// In place of an item or a partial segment.
const NOTHING: u32 = u32::MAX;

/// The root is no node's child.
const NO_CHILD: u32 = 0;

#[derive(Clone)]
struct LiChaoNode<T> {
    /// A copy of the item's dual point.
    point: Point<T>,
    item: u32,
    /// A place in `partials`.
    partial: u32,
    children: [u32; 2],
}

#[derive(Clone)]
struct PartialSegment<T> {
    point: Point<T>,
    item: u32,
    /// The least and greatest x at which it holds.
    ends: [T; 2],
}

#[derive(Clone)]
pub struct LiChaoNodes<T, S> {
    pub domain: Domain<T>,
    /// The first is the root.
    nodes: Vec<LiChaoNode<T>>,
    partials: Vec<PartialSegment<T>>,
    pub history: History,
    side: PhantomData<S>,
}

impl<T: Scalar, S: Side> LiChaoNodes<T, S> {
    pub fn new(domain: Domain<T>) -> Self {
        Self {
            domain,
            nodes: Vec::new(),
            partials: Vec::new(),
            history: History::default(),
            side: PhantomData,
        }
    }

    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// The dual point and the item that are best at `x`, which has this position.
    #[inline]
    pub fn best(&self, x: &T, position: i128) -> Option<(&Point<T>, u32)> {
        let root = self.nodes.first()?;
        // An integer's value is exact where it fits. Unlike a match, it does not wait for the one
        // before.
        if T::IS_INTEGER && !Domain::<T>::IS_WIDE {
            let (mut best, mut least, mut all_fit) = (&root.point, i128::MAX, true);
            self.visit_path(x, position, |point, item| {
                let Some(value) = T::checked_affine(&point.x, x, &point.y)
                    .and_then(|value| T::to_ordinal(&value))
                else {
                    all_fit = false;
                    return;
                };
                let value = select_unpredictable(
                    item == NOTHING,
                    i64::MAX,
                    if S::REVERSED { !value } else { value } as i64,
                );
                // By value, and then by age.
                let rank = i128::from(value) << 64 | i128::from(item);
                (best, least) = select_unpredictable(rank < least, (point, rank), (best, least));
            });
            if all_fit {
                return Some((best, least as u32)).filter(|best| best.1 != NOTHING);
            }
        }
        self.best_by_matches(x, position)
    }

    fn best_by_matches(&self, x: &T, position: i128) -> Option<(&Point<T>, u32)> {
        let mut best = (&self.nodes[0].point, NOTHING);
        self.visit_path(x, position, |point, item| {
            if item != NOTHING {
                best = select_unpredictable(
                    best.1 == NOTHING || Self::wins((point, item), best, x),
                    (point, item),
                    best,
                );
            }
        });
        Some(best).filter(|best| best.1 != NOTHING)
    }

    /// Visits all that is held on the way to `x`. The item is `NOTHING` where none is valid there.
    #[inline(always)]
    fn visit_path<'a>(&'a self, x: &T, position: i128, visit: impl FnMut(&'a Point<T>, u32)) {
        if Domain::<T>::IS_WIDE {
            self.descend(x, position, visit)
        } else {
            self.descend(x, position as i64, visit)
        }
    }

    #[inline(always)]
    fn descend<'a, P: Position>(
        &'a self,
        x: &T,
        position: P,
        mut visit: impl FnMut(&'a Point<T>, u32),
    ) {
        let (mut node, mut span) = (&self.nodes[0], Positions::<P>::of(self.domain.whole));
        loop {
            visit(&node.point, node.item);
            if let Some(PartialSegment { point, item, ends }) =
                self.partials.get(node.partial as usize)
            {
                visit(
                    point,
                    select_unpredictable((ends[0] <= *x) & (*x <= ends[1]), *item, NOTHING),
                );
            }
            let is_right = position > span.middle();
            let child = node.children[usize::from(is_right)];
            if child == NO_CHILD {
                return;
            }
            (node, span) = (&self.nodes[child as usize], span.half(is_right));
        }
    }

    /// Whether the first item is the better at `x`, or as good and older.
    #[inline(always)]
    fn wins((a, item): (&Point<T>, u32), (b, rival): (&Point<T>, u32), x: &T) -> bool {
        let (newer, older) = select_unpredictable(item < rival, (b, a), (a, b));
        beats_at::<S, T>(newer, older, x) != (item < rival)
    }

    pub fn clear(&mut self) {
        self.nodes.clear();
        self.partials.clear();
        self.history.clear();
    }

    pub fn reserve(&mut self, nodes: usize) {
        self.nodes.reserve(nodes);
    }

    /// How many more nodes there is room for.
    pub fn room(&self) -> usize {
        self.nodes.capacity() - self.nodes.len()
    }

    pub fn shrink_to_fit(&mut self) {
        self.nodes.shrink_to_fit();
        self.partials.shrink_to_fit();
        self.history.shrink_to_fit();
    }
}
