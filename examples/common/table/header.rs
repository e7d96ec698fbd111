//! What a header says about the columns.

use super::cells::{MARKS, Separator, is_numeric, quote, split};

/// What a program reads from each row.
pub struct Columns<'a> {
    /// In order. `x` is also `X1`, `x_max` or `left`, and repeats in the order of the file.
    pub names: &'a [&'a str],
    /// The names start again for as long as a row goes on.
    pub repeats: bool,
    /// Names that would change what the others mean, and so cannot be ignored.
    pub refused: &'a [&'a str],
    /// How many numbers stand before the rows that the header is about.
    pub preamble: usize,
}

pub struct Header {
    pub separator: Separator,
    /// The place of each column that it names, in the order of `Columns::names`.
    pub places: Vec<usize>,
    /// The most cells in a row. An ignored last column can hold separators.
    pub most_cells: usize,
    /// It names just the first columns, in order, so it changes nothing.
    pub is_plain: bool,
}

/// A name without its case, its number, its unit and which end it is.
fn stem(cell: &str) -> String {
    let name = cell
        .split(['(', '[', ','])
        .next()
        .unwrap_or(cell)
        .to_lowercase()
        .replace(|c: char| !c.is_alphabetic(), "");
    match name.as_str() {
        "left" | "right" => "x".into(),
        "top" | "bottom" => "y".into(),
        _ => ["min", "max", "start", "end"]
            .iter()
            .fold(name, |name, end| name.replace(end, "")),
    }
}

impl Header {
    /// `None` unless the line names two columns or more. `next` is the line of data after it.
    pub fn read(line: &str, next: &str, columns: &Columns) -> Option<Result<Self, String>> {
        let mut separators = MARKS.map(Some).into_iter().chain([None]);
        separators.find_map(|separator| Self::split_by(separator, line, next, columns))
    }

    fn split_by(
        separator: Separator,
        line: &str,
        next: &str,
        columns: &Columns,
    ) -> Option<Result<Self, String>> {
        let mut cells = split(line, separator);
        cells.retain(|cell| separator.is_some() || !cell.starts_with(['(', '[']));
        // An ellipsis is no column to ignore.
        cells.pop_if(|last| columns.repeats && !last.contains(char::is_alphanumeric));
        let stems: Vec<String> = cells.iter().map(|cell| stem(cell)).collect();
        let is_in = |names: &[&str], place: usize| names.contains(&stems[place].as_str());
        let named: Vec<usize> = (0..cells.len())
            .filter(|&place| is_in(columns.names, place))
            .collect();
        let filled = cells.iter().filter(|cell| !cell.is_empty()).count();
        // A title can have the columns' names among its words.
        let is_title = separator.is_none()
            && named.len() < filled
            && split(next, None).len() <= named[named.len().checked_sub(1)?];
        if named.len() < 2 || is_title || cells.iter().any(|cell| is_numeric(cell)) {
            return None;
        }
        let mut places = Vec::new();
        for name in columns.names.iter().cycle().take(if columns.repeats {
            usize::MAX
        } else {
            columns.names.len()
        }) {
            let Some(&place) = named
                .iter()
                .find(|place| stems[**place] == *name && !places.contains(*place))
            else {
                break;
            };
            places.push(place);
        }
        if places.len() < named.len()
            || places.len() % 2 == 1
            || (0..cells.len()).any(|place| is_in(columns.refused, place))
        {
            let (found, wanted) = (quote(&cells.join(" ")), columns.names.join(" "));
            return Some(Err(format!(
                "the header is {found}, but the columns must be {wanted}, in any order"
            )));
        }
        let is_plain = named.len() == filled
            && places.windows(2).all(|pair| pair[0] + 1 == pair[1])
            && places[0] == 0;
        let most_cells = if named.contains(&(cells.len() - 1)) {
            cells.len()
        } else {
            usize::MAX
        };
        Some(Ok(Self {
            separator,
            places,
            most_cells,
            is_plain,
        }))
    }
}
