//! Rows whose columns a header names. An ignored cell can hold anything: a `#`, or between quotes a
//! line break.

use super::cells::{Quotes, Separator, is_numeric, split, without_comment};
use super::header::Header;
use super::{NumberedLine, Row, Visit};

/// `rest` is all the text below the header, and `preamble` how many numbers come before the rows
/// that the header is about.
pub fn rows_by_name<'a>(
    (mut line, mut rest): NumberedLine<'a>,
    header: &Header,
    mut preamble: usize,
    visit: Visit<'_, 'a>,
) -> Result<(), String> {
    while !rest.is_empty() {
        let Some((text, after)) = split_row(rest, header.separator) else {
            return Err(format!("line {line}: a quote is never closed"));
        };
        if let Some(row) = read_row((line, text), header, preamble > 0)? {
            preamble = preamble.saturating_sub(row.cells.len());
            visit(row)?;
        }
        line += text.split('\n').count();
        rest = after;
    }
    Ok(())
}

/// The first row and what follows it, unless an open quote would swallow the lines after it.
fn split_row(text: &str, separator: Separator) -> Option<(&str, &str)> {
    let mut quotes = Quotes::default();
    for (i, c) in text.char_indices() {
        let is_mark = c == '\n' || separator.map_or(c.is_whitespace(), |mark| c == mark);
        if quotes.is_separator(c, is_mark) && c == '\n' {
            return Some((&text[..i], &text[i + 1..]));
        }
    }
    if quotes.is_open && text.contains('\n') {
        return None;
    }
    Some((text, ""))
}

/// `None` for a blank line or a comment.
fn read_row<'a>(
    (line, text): NumberedLine<'a>,
    header: &Header,
    is_preamble: bool,
) -> Result<Option<Row<'a>>, String> {
    let all = split(text, header.separator);
    let before_comment = split(without_comment(text), header.separator);
    // An id such as `#7` is no comment.
    let has_id = !header.places.contains(&0)
        && text
            .strip_prefix('#')
            .is_some_and(|rest| rest.starts_with(char::is_numeric));
    if before_comment.is_empty() && !has_id {
        return Ok(None);
    }
    if before_comment.len() > header.most_cells {
        return Err(format!(
            "line {line}: it has {} cells, but the header has {}",
            before_comment.len(),
            header.most_cells
        ));
    }
    let cell_at = |place: usize| all.get(place).copied().unwrap_or("");
    let value_at = |place: usize| without_comment(cell_at(place)).trim();
    let mut cells: Vec<_> = header
        .places
        .iter()
        .map(|&place| (place + 1, value_at(place)))
        .collect();
    if is_preamble && !cells.iter().all(|(_, cell)| is_numeric(cell)) {
        cells = (1..)
            .zip(before_comment)
            .filter(|(_, cell)| !cell.is_empty())
            .collect();
    }
    let mut row = Row::new(line, cells)?;
    if let Some(place) = header.group {
        let id = if cell_at(place).starts_with('#') {
            cell_at(place)
        } else {
            value_at(place)
        };
        if id.is_empty() {
            return Err(format!(
                "line {line}: cell {} is empty, but it must name the row's polygon",
                place + 1
            ));
        }
        row.group = Some(id);
    }
    Ok(Some(row))
}
