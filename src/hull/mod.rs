//! Convex hulls of points.

mod dynamic;
mod incremental;
mod methods;
mod polygon;
mod polygon_chain;
mod polygon_corners;
mod polygon_error;
mod sliding;

pub use dynamic::DynamicHull;
pub use incremental::IncrementalHull;
pub use polygon::ConvexPolygon;
pub use polygon_error::PolygonError;
pub use sliding::SlidingHull;
