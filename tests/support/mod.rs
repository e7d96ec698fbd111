//! The exact arithmetic and the seeded scripts of the library's unit tests.

#[path = "../../src/support/mod.rs"]
mod shared;

pub(crate) use shared::*;
