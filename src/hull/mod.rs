//! Convex hulls of points.

mod methods;
mod polygon;
mod polygon_chain;
mod sliding;

pub use polygon::{ConvexPolygon, PolygonError};
pub use sliding::SlidingHull;
