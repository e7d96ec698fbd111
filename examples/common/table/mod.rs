//! Reads rows of whole numbers, as people and spreadsheets save them.
//!
//! `#` starts a comment. Leading lines in which most cells are not numbers are a title or a header.
//! Every later line is data, so a damaged one is an error. A file has one separator.

mod cells;
mod header;

use std::path::Path;

use cells::{MARKS, Quotes, Separator, is_numeric, split, without_comment};
#[allow(unused_imports, reason = "not every example quotes a cell itself")]
pub use cells::{integer, quote};
pub use header::Columns;
use header::Header;

pub struct Row<'a> {
    pub line: usize,
    /// In the order of the columns, each with its place in the file's row, from 1.
    pub cells: Vec<(usize, &'a str)>,
}

/// Hands a file's text to `parse`, and puts the file's name before any error.
pub fn read<T>(path: &Path, parse: impl Fn(&str) -> Result<T, String>) -> Result<T, String> {
    let bytes = std::fs::read(path).map_err(|error| error.to_string());
    bytes
        .and_then(|bytes| parse(&decode(&bytes)?))
        .map_err(|error| format!("{}: {error}", path.display()))
}

/// UTF-8 or UTF-16, with or without a byte-order mark. Numbers are the same in older encodings.
pub fn decode(bytes: &[u8]) -> Result<String, String> {
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let (units, rest) = bytes.as_chunks();
        let text = String::from_utf16_lossy(&units.iter().copied().map(unit).collect::<Vec<_>>());
        text + if rest.is_empty() { "" } else { "\u{fffd}" }
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches('\u{1a}');
    let text = text
        .replace("\r\n", "\n")
        .replace('\r', "\n")
        .replace('\u{2212}', "-");
    match text.lines().position(|line| line.contains('\0')) {
        Some(i) => Err(format!(
            "line {}: this is not UTF-8 or UTF-16 text; save it as plain text",
            i + 1
        )),
        None => Ok(text),
    }
}

/// The data rows, of which there is at least one.
pub fn rows<'a>(text: &'a str, columns: &Columns) -> Result<Vec<Row<'a>>, String> {
    let lines: Vec<NumberedLine> = (1..)
        .zip(text.lines())
        .filter(|(_, text)| !is_blank(text))
        .collect();
    let rows = match find_header(&lines, columns)? {
        None => by_place(&lines)?,
        Some((at, header)) => {
            // Above a header, a line with any word in it is a title.
            let is_data =
                |(_, text): &&NumberedLine| own_cells(text).iter().all(|cell| is_numeric(cell));
            let above: Vec<_> = lines[..at].iter().filter(is_data).copied().collect();
            if header.is_plain {
                by_place(&[&above[..], &lines[at + 1..]].concat())?
            } else {
                by_name(
                    by_place(&above)?,
                    text,
                    lines[at].0,
                    &header,
                    columns.preamble,
                )?
            }
        }
    };
    match text.lines().count() {
        _ if !rows.is_empty() => Ok(rows),
        0 => Err("line 1: the file is empty".into()),
        last => Err(format!(
            "line {last}: the file ends, empty of data: no line holds mostly numbers"
        )),
    }
}

type NumberedLine<'a> = (usize, &'a str);

/// A header can start with `#` too, as the name of a column of numbers.
fn is_blank(line: &str) -> bool {
    let is_header = line
        .strip_prefix('#')
        .is_some_and(|rest| rest.starts_with([';', ',']));
    !is_header
        && !without_comment(line).contains(char::is_alphanumeric)
        && own_cells(line).is_empty()
}

/// A header stands above the rows that it is about.
fn find_header(
    lines: &[NumberedLine],
    columns: &Columns,
) -> Result<Option<(usize, Header)>, String> {
    let mut numbers = 0;
    for (at, &(line, text)) in lines.iter().enumerate() {
        let next = lines[at..]
            .iter()
            .take(columns.preamble + 2)
            .next_back()
            .map_or("", |next| next.1);
        if let Some(header) = Header::read(
            if text.starts_with('#') {
                text
            } else {
                without_comment(text)
            },
            next,
            columns,
        ) {
            return header
                .map(|header| Some((at, header)))
                .map_err(|cause| format!("line {line}: {cause}"));
        }
        let cells = own_cells(text);
        numbers += if cells.iter().all(|cell| is_numeric(cell)) {
            cells.len()
        } else {
            0
        };
        if numbers > columns.preamble {
            break;
        }
    }
    Ok(None)
}

/// The separator that one line suggests.
fn own_separator(line: &str) -> Separator {
    let is_padding = |mark| mark == '\t' && line.contains(",\t");
    MARKS.into_iter().find(|&mark| {
        line.contains(mark) && !is_padding(mark) && split(&format!("{line}."), Some(mark)).len() > 1
    })
}

/// A line's cells by its own separator, less the empty ones.
fn own_cells(line: &str) -> Vec<&str> {
    let line = without_comment(line);
    split(line, own_separator(line))
        .into_iter()
        .filter(|cell| !cell.is_empty())
        .collect()
}

/// Rows whose cells are the columns, in order.
fn by_place<'a>(lines: &[NumberedLine<'a>]) -> Result<Vec<Row<'a>>, String> {
    let is_heading = |(_, text): &&NumberedLine| {
        let cells = own_cells(text);
        cells.is_empty() || 2 * cells.iter().filter(|cell| is_numeric(cell)).count() < cells.len()
    };
    let data: Vec<_> = lines
        .iter()
        .skip_while(is_heading)
        .map(|&(line, text)| (line, without_comment(text)))
        .collect();
    // A comma can be part of a number, so it separates only if it does in the first row of several
    // cells.
    let marked = data
        .iter()
        .filter(|(_, text)| text.contains(';') || text.contains('|'));
    let certain = marked
        .filter_map(|(_, text)| own_separator(text))
        .find(|mark| ";|".contains(*mark));
    let first = data
        .iter()
        .find(|(_, text)| own_cells(text).len() > 1)
        .or(data.first());
    let separator = certain.or_else(|| own_separator(first?.1));
    // Tabs may only align, unless they make as many cells as a full row has.
    let is_full = |text: &&str| text.split('\t').all(|cell| !cell.trim().is_empty());
    let tabbed = data
        .iter()
        .map(|row| row.1)
        .filter(|_| separator == Some('\t'));
    let tab_width = tabbed
        .filter(is_full)
        .map(|text| text.split('\t').count())
        .max();
    let (mut rows, mut margin) = (Vec::new(), None);
    for (line, text) in data {
        let is_aligned = separator == Some('\t') && Some(text.split('\t').count()) != tab_width;
        let cells = split(text, separator.filter(|_| !is_aligned));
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
        rows.push(Row::new(line, (1..).zip(cells).skip(start).collect())?);
    }
    Ok(rows)
}

/// Adds the rows below a header. An ignored cell can hold anything: a `#`, or between quotes a line
/// break.
fn by_name<'a>(
    mut rows: Vec<Row<'a>>,
    text: &'a str,
    header_line: usize,
    header: &Header,
    preamble: usize,
) -> Result<Vec<Row<'a>>, String> {
    let rest = text
        .splitn(header_line + 1, '\n')
        .nth(header_line)
        .unwrap_or("");
    let (mut next_line, mut quotes) = (header_line + 1, Quotes::default());
    let mut numbers: usize = rows.iter().map(|row| row.cells.len()).sum();
    let is_mark =
        |c: char| c == '\n' || header.separator.map_or(c.is_whitespace(), |mark| c == mark);
    for text in rest
        .split(|c| quotes.is_separator(c, is_mark(c)) && c == '\n')
        .collect::<Vec<_>>()
    {
        let line = next_line;
        next_line += text.split('\n').count();
        if next_line > line + 1 && quotes.is_open && rest.ends_with(text) {
            return Err(format!("line {line}: a quote is never closed"));
        }
        let (all, bare) = (
            split(text, header.separator),
            split(without_comment(text), header.separator),
        );
        let value = |place: usize| {
            (
                place + 1,
                all.get(place)
                    .map_or("", |cell| without_comment(cell).trim()),
            )
        };
        // An id such as `#7` is no comment.
        let has_id = !header.places.contains(&0)
            && text
                .strip_prefix('#')
                .is_some_and(|rest| rest.starts_with(char::is_numeric));
        if bare.is_empty() && !has_id {
            continue;
        }
        if bare.len() > header.most_cells {
            return Err(format!(
                "line {line}: it has {} cells, but the header has {}",
                bare.len(),
                header.most_cells
            ));
        }
        let mut cells: Vec<_> = header.places.iter().map(|&place| value(place)).collect();
        if numbers < preamble && !cells.iter().all(|(_, cell)| is_numeric(cell)) {
            cells = (1..)
                .zip(bare)
                .filter(|(_, cell)| !cell.is_empty())
                .collect();
        }
        rows.push(Row::new(line, cells)?);
        numbers += rows[rows.len() - 1].cells.len();
    }
    Ok(rows)
}

impl<'a> Row<'a> {
    /// The last pairs of cells can be empty, as for a point among boxes.
    fn new(line: usize, mut cells: Vec<(usize, &'a str)>) -> Result<Self, String> {
        while matches!(cells[..], [_, _, .., (_, ""), (_, "")]) && cells.len().is_multiple_of(2) {
            cells.truncate(cells.len() - 2);
        }
        match cells.iter().find(|(_, cell)| cell.is_empty()) {
            Some((place, _)) => Err(format!("line {line}: cell {place} is empty")),
            None => Ok(Self { line, cells }),
        }
    }
}
