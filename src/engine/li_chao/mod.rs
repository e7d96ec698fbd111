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

mod best;
mod domain;
mod insert;
mod span;
#[cfg(test)]
mod tests;
mod undo;

use alloc::vec::Vec;
use core::marker::PhantomData;

use crate::plane::{Point, Side};
use crate::scalar::Scalar;

pub use domain::Domain;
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
