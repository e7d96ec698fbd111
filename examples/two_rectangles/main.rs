//! Covers boxes with two axis-parallel rectangles of least total area, in O(n log n) time and O(n)
//! space. This is the problem of Becker et al. that Wang's paper names as its application.
//!
//! It is the union that must cover each box, so a box can be shared, and overlap counts twice.
//! Every side of the boxes' frame touches one of the rectangles. So one of them spans three sides
//! (a slab), or they span opposite sides (a cross), or they sit in opposite corners. There they are
//! apart, abut or overlap. After a sort, each case but the last is a plain sweep.
//!
//! Overlapping rectangles leave two corners of the frame bare, and each bare corner reaches into a
//! step of the staircase around the boxes. With one step fixed, the area is linear in the other,
//! and the steps allowed form a window that slides. So the best is an extreme point of a
//! `SlidingHull`. It moves toward the points that expire, which is where a textbook deque goes
//! wrong.
//!
//! With `--polygons` it covers polygons, which is the paper's second application; see
//! `polygons/mod.rs`.

#[path = "../common/mod.rs"]
mod common;
mod cover;
mod picture;
mod polygons;
#[path = "../common/svg.rs"]
mod svg;
#[path = "../common/table.rs"]
mod table;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use lexopt::prelude::*;
use line_envelope::SlidingHull;
use num_traits::ToPrimitive;

use common::Outcome;
use cover::{Rect, area, least_cover};
use polygons::Polygon;
use table::{Columns, Row};

const USAGE: &str = "\
usage: two_rectangles [FILE] [--polygons] [--svg OUT]

FILE has a box `x1 y1 x2 y2` or a point `x y` on each line: whole numbers within +-10^18, corners \
                     in
either order. A title or header above them is skipped, and so are # comments. Without FILE, a small
sample runs.

Prints the least total area, then the two rectangles as `x1 y1 x2 y2`. OUT gets a picture.

With --polygons, each line is a polygon `x1 y1 x2 y2 x3 y3 ...`, a segment or a point. Numbers are
printed exactly, as an integer or `p/q`, and the second line is the area as a decimal.
";

const SAMPLE: &str = "\
0 0 9 7
2 12 12 22
13 2 26 9
8 8 22 19
19 14 33 24
16 25 25 34
27 27 44 31
34 13 42 20
30 33 38 36
";

const SAMPLE_POLYGONS: &str = "\
0 0 14 3 20 16 5 12
17 9 38 22 41 35 24 30
";

/// A side then fits `i64`, and a total area `i128`.
const REACH: u64 = 10_u64.pow(18);

fn numbers(Row { line, cells }: &Row) -> Result<Vec<i64>, String> {
    let coordinate = |(place, cell)| match table::integer(cell) {
        Ok(value) if value.unsigned_abs() <= REACH => Ok(value),
        Ok(value) => Err(format!(
            "line {line}: cell {place} is {value}, which is out of range: +-10^18"
        )),
        Err(cause) => Err(format!("line {line}: cell {place} {cause}")),
    };
    cells.iter().copied().map(coordinate).collect()
}

fn parse_box(row: &Row) -> Result<Rect, String> {
    match numbers(row)?[..] {
        [x, y] => Ok(Rect::spanning((x, y), (x, y))),
        [x1, y1, x2, y2] => Ok(Rect::spanning((x1, y1), (x2, y2))),
        ref all => Err(format!(
            "line {}: a box has 4 numbers and a point 2, but this has {}{}",
            row.line,
            all.len(),
            if all.len() % 2 == 0 {
                "; for polygons, add --polygons"
            } else {
                ""
            }
        )),
    }
}

fn parse_polygon(row: &Row) -> Result<Polygon, String> {
    match numbers(row)?.as_chunks() {
        (vertices, []) => Ok(vertices.iter().map(|&[x, y]| (x, y)).collect()),
        _ => Err(format!(
            "line {}: each vertex has 2 numbers, but this line has an odd count, {}",
            row.line,
            row.cells.len()
        )),
    }
}

const BOX_COLUMNS: Columns = Columns {
    names: &["x", "y", "x", "y"],
    repeats: false,
    refused: &["w", "h", "width", "height"],
    preamble: 0,
};
const POLYGON_COLUMNS: Columns = Columns {
    names: &["x", "y"],
    repeats: true,
    ..BOX_COLUMNS
};

fn read<T>(
    file: Option<&Path>,
    sample: &str,
    columns: &Columns,
    parse: fn(&Row) -> Result<T, String>,
) -> Result<Vec<T>, String> {
    let parse_all = |text: &str| table::rows(text, columns)?.iter().map(parse).collect();
    file.map_or_else(|| parse_all(sample), |path| table::read(path, parse_all))
}

/// The output, and the picture if it `draws`.
fn cover_boxes(file: Option<&Path>, draws: bool) -> Outcome<(String, Option<String>)> {
    let boxes = read(file, SAMPLE, &BOX_COLUMNS, parse_box)?;
    let pair = least_cover::<SlidingHull<i64>>(&boxes);
    let picture = draws.then(|| picture::of_boxes(&boxes, pair)).transpose()?;
    Ok((
        format!("{}\n{}\n{}\n", area(pair), pair[0], pair[1]),
        picture,
    ))
}

fn cover_polygons(file: Option<&Path>, draws: bool) -> Outcome<(String, Option<String>)> {
    let polygons = read(file, SAMPLE_POLYGONS, &POLYGON_COLUMNS, parse_polygon)?;
    let (area, pair) = polygons::least_cover(&polygons);
    let picture = draws
        .then(|| picture::of_polygons(&polygons, &area, &pair))
        .transpose()?;
    let decimal = area.to_f64().expect("a rational is no NaN");
    Ok((
        format!("{area}\n{decimal}\n{}\n{}\n", pair[0], pair[1]),
        picture,
    ))
}

fn run() -> Outcome<String> {
    let (mut file, mut drawing, mut has_polygons) = (None, None, false);
    let mut arguments = lexopt::Parser::from_env();
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("polygons") => has_polygons = true,
            Long("svg") => drawing = Some(PathBuf::from(arguments.value()?)),
            Short('h') | Long("help") => return Ok(USAGE.into()),
            Value(path) if file.is_none() => file = Some(PathBuf::from(path)),
            _ => return Err(format!("{}; see --help", argument.unexpected()).into()),
        }
    }
    if let Some((file, path)) = file
        .as_ref()
        .and_then(|file| file.canonicalize().ok())
        .zip(drawing.as_ref())
        && path.canonicalize().is_ok_and(|path| path == file)
    {
        return Err(format!("{}: the picture would overwrite the input", path.display()).into());
    }
    let cover = if has_polygons {
        cover_polygons
    } else {
        cover_boxes
    };
    let (output, picture) = cover(file.as_deref(), drawing.is_some())?;
    if let Some((path, picture)) = drawing.zip(picture) {
        fs::write(&path, picture).map_err(|error| format!("{}: {error}", path.display()))?;
    }
    Ok(output)
}

fn main() -> ExitCode {
    common::finish(run())
}
