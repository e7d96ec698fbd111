//! Whether a chain stores a divider with each vertex.

use super::Cell;
use crate::plane::{Order, Side, divider_of};
use crate::scalar::Scalar;

pub trait Crossings {
    const ARE_STORED: bool = false;

    /// Stores the divider of a new vertex and a neighbour. It follows the neighbour in order `O`.
    #[inline]
    fn divide<S: Side, O: Order, T: Scalar, V>(_old: &mut Cell<T, V>, _new: &mut Cell<T, V>) {}
}

/// For an envelope, whose searches then compare x with dividers.
#[derive(Clone)]
pub struct Divided;

/// For a hull, whose searches could not use them.
#[derive(Clone)]
pub struct Undivided;

impl Crossings for Divided {
    const ARE_STORED: bool = true;

    #[inline]
    fn divide<S: Side, O: Order, T: Scalar, V>(old: &mut Cell<T, V>, new: &mut Cell<T, V>) {
        let divider = divider_of::<S, O, T>(&old.point, &new.point);
        (if O::REVERSED { old } else { new }).divider = divider;
    }
}

impl Crossings for Undivided {}
