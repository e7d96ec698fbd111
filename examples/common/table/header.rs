//! What a header says about the columns.

use super::cells::{MARKS, Separator, is_numeric, quote, split};

/// What a program reads from each row.
pub struct Columns<'a> {
    /// In order. `x` is also `X1`, `x_max`, `left` or `lon`.
    pub names: &'a [&'a str],
    /// The names start again for as long as a row goes on. If a header has them just once, its
    /// other column says which rows belong together.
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
    /// The place of the column that groups the rows.
    pub group: Option<usize>,
    /// The most cells in a row. An ignored last column can hold separators.
    pub most_cells: usize,
    /// It names just the first columns, in order, so it changes nothing.
    pub is_plain: bool,
}

/// One cell of a header.
struct Name {
    place: usize,
    /// Without its case, its number, its unit and which end it is.
    stem: String,
    number: Option<u64>,
    is_last_end: bool,
    is_id: bool,
}

impl Name {
    fn new(place: usize, cell: &str) -> Self {
        let name = cell
            .split(['(', '[', ','])
            .next()
            .unwrap_or(cell)
            .to_lowercase();
        let mut stem = name.replace(|c: char| !c.is_alphabetic(), "");
        let is_last_end = stem.contains("max") || stem.contains("end");
        for end in ["min", "max", "start", "end"] {
            stem = stem.replace(end, "");
        }
        let stem = match stem.as_str() {
            "left" | "right" | "lon" | "lng" | "long" | "longitude" | "easting" => "x".into(),
            "top" | "bottom" | "lat" | "latitude" | "northing" => "y".into(),
            _ => stem,
        };
        let mut words = name.split(|c: char| !c.is_alphabetic());
        Self {
            place,
            stem,
            number: name.replace(|c: char| !c.is_ascii_digit(), "").parse().ok(),
            is_last_end,
            is_id: words.any(|word| ["id", "fid", "index"].contains(&word)),
        }
    }
}

impl Header {
    /// `None` unless the line names two columns or more. `first_row` is the data that follows it.
    pub fn read(line: &str, first_row: &str, columns: &Columns) -> Result<Option<Self>, String> {
        for separator in MARKS.map(Some).into_iter().chain([None]) {
            if let Some(header) = Self::split_by(separator, line, first_row, columns)? {
                return Ok(Some(header));
            }
        }
        Ok(None)
    }

    fn split_by(
        separator: Separator,
        line: &str,
        first_row: &str,
        columns: &Columns,
    ) -> Result<Option<Self>, String> {
        let mut cells = split(line, separator);
        // Between blanks, a unit is a cell of its own.
        cells.retain(|cell| separator.is_some() || !cell.starts_with(['(', '[']));
        // An ellipsis is no column to ignore.
        cells.pop_if(|last| columns.repeats && !last.contains(char::is_alphanumeric));
        if cells.iter().any(|cell| is_numeric(cell)) {
            return Ok(None);
        }
        let filled = cells
            .iter()
            .enumerate()
            .filter(|(_, cell)| !cell.is_empty());
        let (known, others): (Vec<Name>, Vec<Name>) = filled
            .map(|(place, cell)| Name::new(place, cell))
            .partition(|name| columns.names.contains(&name.stem.as_str()));
        let refusal = |cure: &str| format!("the header is {}, but {cure}", quote(&cells.join(" ")));
        let wrong_names = || {
            refusal(&format!(
                "the columns must be {}, in any order",
                columns.names.join(" ")
            ))
        };

        let row_len = split(first_row, separator).len();
        let [_, .., last_known] = &known[..] else {
            // Skipped as a title, such a header would have its ids read as data.
            let has_ids =
                cells.len() > 2 && cells.len() == row_len && others.iter().any(|name| name.is_id);
            return if has_ids {
                Err(wrong_names())
            } else {
                Ok(None)
            };
        };
        // A title can have the columns' names among its words.
        if separator.is_none() && !others.is_empty() && row_len <= last_known.place {
            return Ok(None);
        }
        if others
            .iter()
            .any(|name| columns.refused.contains(&name.stem.as_str()))
        {
            return Err(wrong_names());
        }
        let places = places_in_order(&known, columns).ok_or_else(wrong_names)?;
        let group = match &others[..] {
            _ if !columns.repeats || places.len() > columns.names.len() => None,
            [] => None,
            [only] => Some(only.place),
            _ => {
                return Err(refusal(
                    "with one vertex a row there must be just one other column, which names its \
                     polygon; remove the rest",
                ));
            }
        };
        let is_last_read = last_known.place + 1 == cells.len() || group.is_some();
        Ok(Some(Self {
            separator,
            is_plain: others.is_empty() && places.iter().copied().eq(0..places.len()),
            most_cells: if is_last_read {
                cells.len()
            } else {
                usize::MAX
            },
            places,
            group,
        }))
    }
}

/// The places of these names, in the order that the program reads them, if they make whole pairs.
fn places_in_order(known: &[Name], columns: &Columns) -> Option<Vec<usize>> {
    // Columns of one name go by their numbers and ends, and otherwise in the order of the file.
    let mut left: Vec<&Name> = known.iter().collect();
    left.sort_by_key(|name| (name.number, name.is_last_end));
    if !columns.repeats && left.len() > columns.names.len() {
        return None;
    }
    let mut ordered = Vec::new();
    for wanted in columns.names.iter().cycle().take(known.len()) {
        let next = left.iter().position(|name| name.stem == *wanted)?;
        ordered.push(left.remove(next));
    }
    let (pairs, odd) = ordered.as_chunks();
    let is_vertex = |[x, y]: &[&Name; 2]| x.number == y.number;
    if !odd.is_empty() || (columns.repeats && !pairs.iter().all(is_vertex)) {
        return None;
    }
    Some(ordered.iter().map(|name| name.place).collect())
}
