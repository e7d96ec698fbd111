//! The public methods that several types share, each written once so that one name has one meaning.

mod hulls;
mod lines;
mod window;

pub(crate) use hulls::{hull_listings, hull_queries};
pub(crate) use lines::{line_queries, ranked_line_queries};
pub(crate) use window::window_methods;
