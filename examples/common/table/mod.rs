//! Reads rows of whole numbers, as people and spreadsheets save them.
//!
//! `#` starts a comment. Leading lines in which most cells are not numbers are a title or a header.
//! Every later line is data, so a damaged one is an error. A file has one separator.

mod by_name;
mod by_place;
mod cells;
mod header;
mod text;

use by_name::rows_by_name;
use by_place::rows_by_place;
pub use cells::{integer, quote};
use cells::{is_numeric, own_cells, without_comment};
pub use header::Columns;
use header::Header;
pub use text::{decode, read};

pub struct Row<'a> {
    pub line: usize,
    /// In the order of the columns, each with its place in the file's row, from 1.
    pub cells: Vec<(usize, &'a str)>,
    /// What the row has in the column that groups the rows, if there is one.
    pub group: Option<&'a str>,
}

impl<'a> Row<'a> {
    /// The last pairs of cells can be empty, as for a point among boxes.
    fn new(line: usize, mut cells: Vec<(usize, &'a str)>) -> Result<Self, String> {
        while matches!(cells[..], [_, _, .., (_, ""), (_, "")]) && cells.len().is_multiple_of(2) {
            cells.truncate(cells.len() - 2);
        }
        match cells.iter().find(|(_, cell)| cell.is_empty()) {
            Some((place, _)) => Err(format!("line {line}: cell {place} is empty")),
            None => Ok(Self {
                line,
                cells,
                group: None,
            }),
        }
    }
}

/// Takes each row in turn.
type Visit<'v, 'a> = &'v mut dyn FnMut(Row<'a>) -> Result<(), String>;

/// A line's number, from 1, and its text.
type NumberedLine<'a> = (usize, &'a str);

pub struct Table<'a> {
    text: &'a str,
    /// With its line's number.
    header: Option<(usize, Header)>,
    preamble: usize,
}

impl<'a> Table<'a> {
    pub fn new(text: &'a str, columns: &Columns) -> Result<Self, String> {
        let header = find_header(text, columns)?;
        Ok(Self {
            text,
            header,
            preamble: columns.preamble,
        })
    }

    /// Whether a line of words, such as a header, stands above this line.
    pub fn has_heading_above(&self, line: usize) -> bool {
        filled_lines(self.text)
            .take_while(|&(number, _)| number < line)
            .any(|(_, text)| !is_all_numbers(text))
    }

    /// Hands over the data rows one at a time. There is at least one.
    pub fn for_each_row(
        &self,
        mut visit: impl FnMut(Row<'a>) -> Result<(), String>,
    ) -> Result<(), String> {
        let mut has_row = false;
        self.visit_rows(&mut |row| {
            has_row = true;
            visit(row)
        })?;
        if has_row {
            return Ok(());
        }
        match self.text.lines().count() {
            0 => Err("line 1: the file is empty".into()),
            last => Err(format!(
                "line {last}: the file ends, empty of data: no line holds mostly numbers"
            )),
        }
    }

    fn visit_rows(&self, visit: Visit<'_, 'a>) -> Result<(), String> {
        let lines = filled_lines(self.text);
        let Some((header_line, header)) = &self.header else {
            return rows_by_place(lines, visit);
        };
        // Above a header, a line with any word in it is a title.
        let above = lines
            .clone()
            .take_while(|(line, _)| line < header_line)
            .filter(|(_, text)| is_all_numbers(text));
        if header.is_plain {
            let below = lines.skip_while(|(line, _)| line <= header_line);
            return rows_by_place(above.chain(below), visit);
        }
        let mut preamble = self.preamble;
        rows_by_place(above, &mut |row| {
            preamble = preamble.saturating_sub(row.cells.len());
            visit(row)
        })?;
        let below = self.text.splitn(header_line + 1, '\n').nth(*header_line);
        rows_by_name(
            (header_line + 1, below.unwrap_or("")),
            header,
            preamble,
            visit,
        )
    }
}

fn filled_lines(text: &str) -> impl Iterator<Item = NumberedLine<'_>> + Clone {
    (1..).zip(text.lines()).filter(|(_, text)| !is_blank(text))
}

/// A header can start with `#` too, as the name of a column of numbers.
fn is_blank(line: &str) -> bool {
    let is_header = line.starts_with("#;") || line.starts_with("#,");
    !is_header
        && !without_comment(line).contains(char::is_alphanumeric)
        && own_cells(line).is_empty()
}

fn is_all_numbers(line: &str) -> bool {
    own_cells(line).iter().all(|cell| is_numeric(cell))
}

/// A header stands above the rows that it is about.
fn find_header(text: &str, columns: &Columns) -> Result<Option<(usize, Header)>, String> {
    let mut lines = filled_lines(text);
    let mut numbers = 0;
    while let Some((line, text)) = lines.next() {
        // Each number of the preamble can have a line to itself.
        let first_row = lines.clone().take(columns.preamble + 1).last();
        let first_row = first_row.map_or(text, |(_, text)| text);
        let names = if text.starts_with('#') {
            text
        } else {
            without_comment(text)
        };
        match Header::read(names, first_row, columns) {
            Ok(Some(header)) => return Ok(Some((line, header))),
            Ok(None) => {}
            Err(cause) => return Err(format!("line {line}: {cause}")),
        }
        if is_all_numbers(text) {
            numbers += own_cells(text).len();
        }
        if numbers > columns.preamble {
            break;
        }
    }
    Ok(None)
}
