//! Prints each comparison as a table: `cargo bench --bench report -- [GROUP]...`.

#[path = "../common/mod.rs"]
mod common;
mod timing;

use timing::Table;

fn main() {
    let names: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    for group in common::groups() {
        if names.is_empty() || names.iter().any(|name| name == group.name) {
            let table = Table::measure(group);
            let headlines: Vec<f64> =
                (1..table.entrants.len()).map(|yardstick| table.headline(yardstick)).collect();
            println!("{}, headline ratios {headlines:.2?}\n{}", table.name, table.markdown());
        }
    }
}
