//! The `serde` feature, through a text and a binary format.

mod damage;
mod fixtures;
mod formats;
mod resume;
mod subjects;
mod undo;
