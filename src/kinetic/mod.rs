//! Priority queues whose keys are linear in time.

mod clock;
mod heap;
mod methods;
mod queue;
mod tournament;

pub use clock::{TimeError, check_time};
pub use heap::{KineticHeap, MaxKineticHeap, MinKineticHeap};
pub use queue::{KineticQueue, MaxKineticQueue, MinKineticQueue, QueueEntry};
pub use tournament::{KineticTournament, MaxKineticTournament, MinKineticTournament};
