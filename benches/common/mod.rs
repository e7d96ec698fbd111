//! The workloads and contenders, shared by the criterion benchmark and the report.

mod arenas;
mod envelope;
mod hull;
mod kinetic;
mod ours;
mod rivals;
pub mod run;
pub mod workload;
mod yardsticks;

use run::Group;

/// Every timed comparison.
pub fn groups() -> Vec<Group> {
    [envelope::groups(), kinetic::groups(), hull::groups(), rivals::groups()].into_iter().flatten().collect()
}
