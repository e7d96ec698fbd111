//! What users would otherwise write, as a strong contestant writes it: lean, and with no checks.

mod arenas;
mod distance;
pub mod hulls;
mod li_chao;
mod queues;
mod ranges;
mod stack;
mod windows;

pub use arenas::{Arena, Scan, SegmentTree};
pub use distance::RowTransform;
pub use li_chao::LeanLiChao;
pub use queues::{FixedKeys, Queue, QueuePerRate, ScannedQueue};
pub use ranges::{Ranges, RecursiveTree};
pub use stack::TextbookStack;
pub use windows::{TextbookDeque, TwoStacks};
