//! Reads rows of whole numbers, as people and spreadsheets save them.
//!
//! `#` starts a comment. Leading lines in which most cells are not numbers are a title or a header.
//! Every later line is data, so a damaged one is an error.

use std::borrow::Cow;
use std::num::IntErrorKind::{NegOverflow, PosOverflow};
use std::path::Path;

/// What spreadsheets put in a cell that has no value. These are not comments.
const BROKEN_CELLS: [&str; 7] = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"];

pub struct Row<'a> {
    pub line: usize,
    pub cells: Vec<&'a str>,
}

/// Hands a file's text to `parse`, and puts the file's name before any error.
pub fn read<T>(path: &Path, parse: impl Fn(&str) -> Result<T, String>) -> Result<T, String> {
    let bytes = std::fs::read(path).map_err(|error| error.to_string());
    bytes.and_then(|bytes| parse(&decode(&bytes)?)).map_err(|error| format!("{}: {error}", path.display()))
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
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    let text = text.replace("\r\n", "\n").replace('\r', "\n").replace('\u{2212}', "-");
    match text.lines().position(|line| line.contains('\0')) {
        Some(i) => Err(format!("line {}: this is not UTF-8 or UTF-16 text; save it as plain text", i + 1)),
        None => Ok(text),
    }
}

/// The data rows, of which there is at least one.
///
/// A header made of `columns` and `other_columns` must list `columns` in order, since cells are read
/// by position.
pub fn rows<'a>(text: &'a str, columns: &[&str], other_columns: &[&str]) -> Result<Vec<Row<'a>>, String> {
    let lines = || text.lines().map(without_comment);
    let is_full = |line: &&str| line.contains('\t') && line.split('\t').all(|cell| !cell.trim().is_empty());
    let tab_width = lines().filter(is_full).map(|line| line.split('\t').count()).max();
    let (mut rows, mut margin) = (Vec::new(), None);
    for (line, text) in (1..).zip(lines()) {
        let mut cells = cells(text, tab_width);
        let Some(start) = cells.iter().position(|cell| !cell.is_empty()) else { continue };
        cells.drain(..start);
        if margin.is_none() && is_heading(&cells) {
            check_header(&cells, columns, other_columns).map_err(|cause| format!("line {line}: {cause}"))?;
            continue;
        }
        let (first_line, first_start) = *margin.get_or_insert((line, start));
        if start != first_start {
            let shifted = if start > first_start { line } else { first_line };
            return Err(format!("line {shifted}: the first cell is empty"));
        }
        if let Some(gap) = cells.iter().position(|cell| cell.is_empty()) {
            return Err(format!("line {line}: cell {} is empty", start + gap + 1));
        }
        rows.push(Row { line, cells });
    }
    match text.lines().count() {
        _ if !rows.is_empty() => Ok(rows),
        0 => Err("line 1: the file is empty".into()),
        last => Err(format!("line {last}: the file ends, empty of data: no line holds mostly numbers")),
    }
}

fn without_comment(line: &str) -> &str {
    let is_comment = |&start: &usize| !BROKEN_CELLS.iter().any(|cell| line[start..].starts_with(cell));
    &line[..line.match_indices('#').map(|(start, _)| start).find(is_comment).unwrap_or(line.len())]
}

/// A line has one kind of separator, so that `1,5 3` is a bad cell and not three numbers. Tabs may
/// only align, unless they make as many cells as a full row has. Empty cells at the end are dropped.
fn cells(line: &str, tab_width: Option<usize>) -> Vec<&str> {
    let is_one_value = |cell: &&str| !(is_numeric(cell) && cell.contains(char::is_whitespace));
    let marks = ['\t', ';', '|', ','].into_iter().filter(|&mark| line.contains(mark));
    let separated = marks.map(|mark| (mark, split(line, |c| c == mark))).find(|(mark, cells)| {
        cells.len() > 1 && cells.iter().all(is_one_value) && (*mark != '\t' || Some(cells.len()) == tab_width)
    });
    let Some((_, mut cells)) = separated else {
        return split(line, char::is_whitespace).into_iter().filter(|cell| !cell.is_empty()).collect();
    };
    while cells.pop_if(|cell| cell.is_empty()).is_some() {}
    cells
}

fn split(line: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let mut is_quoted = false;
    let cells = line.split(|c| {
        is_quoted ^= c == '"';
        !is_quoted && is_separator(c)
    });
    cells.map(|cell| cell.trim_matches(|c: char| c == '"' || c.is_whitespace())).collect()
}

fn is_heading(cells: &[&str]) -> bool {
    let filled = || cells.iter().filter(|cell| !cell.is_empty());
    2 * filled().filter(|cell| is_numeric(cell)).count() < filled().count()
}

/// Whether a number was meant, even a damaged or a missing one. A date or a time is none.
fn is_numeric(cell: &str) -> bool {
    let rest = cell.trim_start_matches(|c: char| !c.is_alphanumeric());
    let is_date = rest.contains(':') || rest.matches(['-', '/']).count() > 1;
    let is_missing = |word: &&str| rest.eq_ignore_ascii_case(word.trim_start_matches('#'));
    (rest.starts_with(char::is_numeric) && !is_date)
        || ["NaN", "inf", "NA", "null", "None"].iter().chain(&BROKEN_CELLS).any(is_missing)
}

fn check_header(cells: &[&str], columns: &[&str], other_columns: &[&str]) -> Result<(), String> {
    let stem = |cell: &&str| {
        cell.to_lowercase().replace("min", "").replace("max", "").replace(|c: char| !c.is_alphabetic(), "")
    };
    let names: Vec<String> = cells.iter().map(stem).collect();
    let is_known = |name: &String| columns.iter().chain(other_columns).any(|column| column == name);
    if names.len() > 1 && names.iter().all(is_known) && names.iter().zip(columns).any(|(a, b)| a != b) {
        return Err(format!(
            "the header is {}, but the columns must be {}",
            quote(&cells.join(" ")),
            columns.join(" ")
        ));
    }
    Ok(())
}

/// The error continues a sentence that starts with the cell's meaning.
pub fn integer(cell: &str) -> Result<i64, String> {
    let digits = plain_digits(cell).unwrap_or(cell.into());
    digits.parse().map_err(|error: std::num::ParseIntError| {
        let cause = match error.kind() {
            PosOverflow | NegOverflow => "is out of range: it overflows 64 bits",
            _ if is_numeric(cell) => "is not a whole number",
            _ => "is not a number; if this line is no data, start it with #",
        };
        format!("is {}, which {cause}", quote(cell))
    })
}

/// A whole number that is spelled `4.0` or `1.5e3`. Not `4.000`, whose zeros could be thousands.
fn plain_digits(cell: &str) -> Option<Cow<'_, str>> {
    let Some((mantissa, exponent)) = cell.split_once(['e', 'E']) else {
        return cell.strip_suffix(".0").or(cell.strip_suffix(".00")).map(Cow::from);
    };
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (fraction, places) = (fraction.trim_end_matches('0'), usize::from(exponent.parse::<u8>().ok()?));
    let is_whole = whole.ends_with(|c: char| c.is_ascii_digit()) && fraction.len() <= places;
    is_whole.then(|| format!("{whole}{fraction:0<places$}").into())
}

pub fn quote(cell: &str) -> String {
    format!("{:?}", cell.chars().take(40).collect::<String>())
}
