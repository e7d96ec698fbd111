//! What every collection has: views of its items, iterators, errors and a limit.

mod entry;
mod error;
mod extend;
mod indexed;
mod limit;

pub(crate) use entry::clone_view;
pub use entry::{Entry, Vertex};
pub use error::{Item, PushError, PushErrorKind, QueryError, Refusal, UpdateError};
pub(crate) use extend::from_pushes;
pub use indexed::Indexed;
pub use limit::{MAX_LEN, assert_room, capacity_for};
