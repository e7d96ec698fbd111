//! What users would otherwise write, as a strong contestant writes it: lean, and with no checks.

mod arenas;
mod li_chao;
mod stack;
mod windows;

pub use arenas::{Arena, Scan, SegmentTree};
pub use li_chao::LeanLiChao;
pub use stack::TextbookStack;
pub use windows::{TextbookDeque, TwoStacks};
