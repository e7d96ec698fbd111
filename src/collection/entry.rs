//! Borrowed views of one stored item.

use crate::plane::{Line, Point};

/// Implements `Clone` and `Copy` for a struct that only borrows its payloads. Deriving them would
/// ask the same of `V`.
macro_rules! clone_view {
    ($name:ident<T: $bound:path> { $($field:ident),* }) => {
        impl<T: $bound, V> Clone for $name<'_, T, V> {
            fn clone(&self) -> Self {
                Self { $($field: Clone::clone(&self.$field)),* }
            }
        }

        impl<T: $bound + Copy, V> Copy for $name<'_, T, V> {}
    };
}
pub(crate) use clone_view;

/// A live line, with its place in the order of arrival and its payload.
#[derive(Debug, PartialEq, Eq)]
pub struct Entry<'a, T, V = ()> {
    /// The line.
    pub line: Line<T>,
    /// Its number in the order of arrival, from 0. The count starts again after `clear`, and an
    /// undo gives back the numbers of the lines that it removes.
    pub index: u64,
    /// Its payload.
    pub data: &'a V,
}

clone_view!(Entry<T: Clone> { line, index, data });

/// A live point, with its place in the order of arrival and its payload.
#[derive(Debug, PartialEq, Eq)]
pub struct Vertex<'a, T, V = ()> {
    /// The point.
    pub point: Point<T>,
    /// Its number in the order of arrival, from 0. The count starts again after `clear`, and an
    /// undo gives back the numbers of the points that it removes.
    pub index: u64,
    /// Its payload.
    pub data: &'a V,
}

clone_view!(Vertex<T: Clone> { point, index, data });
