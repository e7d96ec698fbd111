//! A chain read as the envelope of the lines dual to its points: a vertex is a piece, and an edge
//! the crossing of two.

mod answers;
mod batch;
mod best;
mod crossing_tree;
mod shape;
mod walk;

pub use answers::{Apex, Interval, Piece};
pub use batch::values_at;
pub use best::LineQueries;
pub use shape::RankedLineQueries;
pub use walk::PieceWalk;
