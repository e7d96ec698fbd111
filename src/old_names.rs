//! Aliases that programs may still use, and that the documentation leaves out.

use crate::{Increasing, KineticHeap, KineticTournament, Lower, ParametricHeap, Upper};

#[doc(hidden)]
pub type KineticMinHeap<T, V = (), O = Increasing> = KineticHeap<T, V, Lower, O>;

#[doc(hidden)]
pub type KineticMaxHeap<T, V = (), O = Increasing> = KineticHeap<T, V, Upper, O>;

#[doc(hidden)]
pub type MinTournament<T, V = ()> = KineticTournament<T, V, Lower>;

#[doc(hidden)]
pub type MaxTournament<T, V = ()> = KineticTournament<T, V, Upper>;

#[doc(hidden)]
pub type ParametricMinHeap<T, V = ()> = ParametricHeap<T, V, Lower>;

#[doc(hidden)]
pub type ParametricMaxHeap<T, V = ()> = ParametricHeap<T, V, Upper>;
