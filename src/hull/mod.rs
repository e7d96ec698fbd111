//! Convex hulls of points.

mod dynamic;
mod incremental;
mod methods;
mod polygon;
mod polygon_chain;
mod sliding;

pub use dynamic::DynamicHull;
pub use incremental::IncrementalHull;
pub use polygon::{ConvexPolygon, PolygonError};
pub use sliding::SlidingHull;
