//! What collections have in common: entries, errors, handles and their roster, iterators and a limit.

mod drop_all;
mod entry;
mod error;
mod extend;
mod handle_methods;
mod indexed;
mod limit;
mod roster;
mod serials;

pub use drop_all::{Removed, drop_all};
pub(crate) use entry::clone_view;
pub use entry::{Entry, Vertex};
pub use error::{ItemKind, PushError, PushErrorKind, QueryError, Refusal, UpdateError};
pub(crate) use extend::from_pushes;
pub(crate) use handle_methods::{handle_iterator, handle_methods, line_updates};
pub use indexed::{Cursor, Indexed};
pub use limit::{MAX_LEN, assert_room, capacity_for};
pub use roster::{Handle, Roster, SlotEngine};
