//! What collections have in common: entries, errors and iterators, and the two ways to hold items
//! for an engine. A `Window` lets them leave oldest first, and a `Roster` by handle.

mod drop_all;
mod entry;
mod error;
mod extend;
mod habits;
mod handle_methods;
mod indexed;
mod limit;
mod ring;
mod roster;
mod serials;
mod window;
mod window_methods;

pub use drop_all::{Removed, drop_all};
pub(crate) use entry::clone_view;
pub use entry::{Entry, Vertex};
pub use error::{ItemKind, PushError, PushErrorKind, QueryError, Refusal, UpdateError};
pub(crate) use extend::from_pushes;
pub(crate) use habits::{default_and_debug, with_capacity};
pub(crate) use handle_methods::{handle_iterator, handle_methods, line_updates};
pub use indexed::{Cursor, Indexed};
pub use limit::{MAX_LEN, assert_room, capacity_for};
pub use ring::Ring;
pub use roster::{Handle, Roster, SlotEngine};
pub use window::{Window, WindowEngine};
pub(crate) use window_methods::window_methods;
