//! The workloads and contenders, shared by the criterion benchmark and the report.

mod envelope;
mod growing;
mod hull;
mod kinetic;
mod ours;
mod rivals;
pub mod run;
pub mod segments;
pub mod workload;
mod yardsticks;

use run::Group;

/// Every timed comparison.
pub fn groups() -> Vec<Group> {
    [
        envelope::groups(),
        kinetic::groups(),
        hull::groups(),
        growing::groups(),
        rivals::groups(),
        segments::groups(),
    ]
    .into_iter()
    .flatten()
    .collect()
}
