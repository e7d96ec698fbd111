//! A lower and an upper chain read as a convex hull: the queries of the paper's Theorem 1.

mod answers;
mod corners;
mod fit;
mod outline;
mod probe;
mod separate;
mod tangent;

pub use answers::{CommonTangents, Contact, Edge, LineHit, Location, Span, Tangents};
pub use corners::{Corners, chain_vertices};
pub use fit::Fit;
pub use outline::Outline;
