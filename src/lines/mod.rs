//! Collections of lines, asked for the best at any x.

mod container;
mod envelope;
mod li_chao;
mod methods;
mod parametric;

pub use container::{LineContainer, MaxLineContainer, MinLineContainer};
pub use envelope::{Envelope, LowerEnvelope, MaxEnvelope, MinEnvelope, UpperEnvelope};
pub use li_chao::{LiChaoTree, MaxLiChaoTree, MinLiChaoTree};
pub(crate) use methods::HasChain;
pub use parametric::{MaxParametricHeap, MinParametricHeap, ParametricHeap};
