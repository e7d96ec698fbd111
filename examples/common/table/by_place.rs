//! Rows whose cells are the columns, in order.

use super::cells::{Separator, is_numeric, own_cells, own_separator, split, without_comment};
use super::{NumberedLine, Row, Visit};

pub fn rows_by_place<'a>(
    lines: impl Iterator<Item = NumberedLine<'a>> + Clone,
    visit: Visit<'_, 'a>,
) -> Result<(), String> {
    let data = lines
        .skip_while(|(_, text)| is_heading(text))
        .map(|(line, text)| (line, without_comment(text)));
    let texts = data.clone().map(|(_, text)| text);
    let separator = separator_of(texts.clone());
    let tabbed_cells = if separator == Some('\t') {
        most_tabbed_cells(texts)
    } else {
        None
    };
    // The first row's line, and how many empty cells it starts with.
    let mut margin = None;
    for (line, text) in data {
        // Tabs may only align, unless they make as many cells as a full row has.
        let is_aligned = separator == Some('\t') && Some(text.split('\t').count()) != tabbed_cells;
        let cells = split(text, if is_aligned { None } else { separator });
        let Some(start) = cells.iter().position(|cell| !cell.is_empty()) else {
            continue;
        };
        let (first_line, first_start) = *margin.get_or_insert((line, start));
        if start != first_start {
            let shifted = if start > first_start {
                line
            } else {
                first_line
            };
            return Err(format!("line {shifted}: the first cell is empty"));
        }
        visit(Row::new(line, (1..).zip(cells).skip(start).collect())?)?;
    }
    Ok(())
}

fn is_heading(line: &str) -> bool {
    let cells = own_cells(line);
    let numbers = cells.iter().filter(|cell| is_numeric(cell)).count();
    cells.is_empty() || 2 * numbers < cells.len()
}

fn separator_of<'a>(mut lines: impl Iterator<Item = &'a str> + Clone) -> Separator {
    // These two cannot be part of a number, so one of them anywhere settles it.
    for line in lines.clone().filter(|line| line.contains([';', '|'])) {
        if let Some(mark @ (';' | '|')) = own_separator(line) {
            return Some(mark);
        }
    }
    // A comma can, so it separates only if it does in the first row of several cells.
    let several = lines.clone().find(|line| own_cells(line).len() > 1);
    own_separator(several.or_else(|| lines.next())?)
}

/// The most cells that tabs make of a line, with none empty.
fn most_tabbed_cells<'a>(lines: impl Iterator<Item = &'a str>) -> Option<usize> {
    let is_full = |line: &&str| line.split('\t').all(|cell| !cell.trim().is_empty());
    lines
        .filter(is_full)
        .map(|line| line.split('\t').count())
        .max()
}
