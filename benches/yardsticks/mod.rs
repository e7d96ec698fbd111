//! What users would otherwise write, as a strong contestant writes it: lean, and with no checks.

mod arenas;
mod li_chao;
mod queues;
mod stack;
mod windows;

pub use arenas::{Arena, Scan, SegmentTree};
pub use li_chao::LeanLiChao;
pub use queues::{FixedKeys, Queue, QueuePerRate, ScannedQueue};
pub use stack::TextbookStack;
pub use windows::{TextbookDeque, TwoStacks};
