//! Covers boxes with two axis-parallel rectangles of least total area, in O(n log n) time and O(n)
//! space. This is the problem of Becker et al. that Wang's paper names as its application.
//!
//! It is the union that must cover each box, so a box can be shared, and overlap counts twice. Every
//! side of the boxes' frame touches one of the rectangles. So one of them spans three sides (a slab),
//! or they span opposite sides (a cross), or they sit in opposite corners. There they are apart, abut
//! or overlap. After a sort, each case but the last is a plain sweep.
//!
//! Overlapping rectangles leave two corners of the frame bare, and each bare corner reaches into a
//! step of the staircase around the boxes. With one step fixed, the area is linear in the other, and
//! the steps allowed form a window that slides. So the best is an extreme point of a `SlidingHull`.
//! It moves toward the points that expire, which is where a textbook deque goes wrong.
//!
//! Polygons in place of boxes are out of scope.

#[path = "../common/mod.rs"]
mod common;
mod cover;
mod picture;
#[path = "../common/svg.rs"]
mod svg;
#[path = "../common/table.rs"]
mod table;

use std::fs;
use std::path::PathBuf;
use std::process::ExitCode;

use lexopt::prelude::*;
use line_envelope::SlidingHull;

use common::Outcome;
use cover::{Rect, area, least_cover};
use table::{Columns, Row};

const USAGE: &str = "\
usage: two_rectangles [FILE] [--svg OUT]

FILE has a box `x1 y1 x2 y2` or a point `x y` on each line: whole numbers within +-10^18, corners in
either order. A title or header above them is skipped, and so are # comments. Polygons are not taken.
Without FILE, a small sample runs.

Prints the least total area, then the two rectangles as `x1 y1 x2 y2`. OUT gets a picture.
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

/// A side then fits `i64`, and a total area `i128`.
const REACH: u64 = 10_u64.pow(18);

fn parse_box(Row { line, cells }: &Row) -> Result<Rect, String> {
    let coordinate = |(place, cell)| match table::integer(cell) {
        Ok(value) if value.unsigned_abs() <= REACH => Ok(value),
        Ok(value) => Err(format!("line {line}: cell {place} is {value}, which is out of range: +-10^18")),
        Err(cause) => Err(format!("line {line}: cell {place} {cause}")),
    };
    match cells.iter().copied().map(coordinate).collect::<Result<Vec<_>, _>>()?[..] {
        [x, y] => Ok(Rect::spanning((x, y), (x, y))),
        [x1, y1, x2, y2] => Ok(Rect::spanning((x1, y1), (x2, y2))),
        _ => Err(format!("line {line}: a box has 4 numbers and a point 2, but this has {}", cells.len())),
    }
}

fn parse(text: &str) -> Result<Vec<Rect>, String> {
    let columns =
        Columns { names: &["x", "y", "x", "y"], refused: &["w", "h", "width", "height"], preamble: 0 };
    table::rows(text, &columns)?.iter().map(parse_box).collect()
}

fn run() -> Outcome<String> {
    let (mut file, mut drawing) = (None, None);
    let mut arguments = lexopt::Parser::from_env();
    while let Some(argument) = arguments.next()? {
        match argument {
            Long("svg") => drawing = Some(PathBuf::from(arguments.value()?)),
            Short('h') | Long("help") => return Ok(USAGE.into()),
            Value(path) if file.is_none() => file = Some(PathBuf::from(path)),
            _ => return Err(format!("{}; see --help", argument.unexpected()).into()),
        }
    }
    let boxes = file.as_ref().map_or_else(|| parse(SAMPLE), |path| table::read(path, parse))?;
    let pair = least_cover::<SlidingHull<i64>>(&boxes);
    if let Some(path) = drawing {
        if file
            .and_then(|file| file.canonicalize().ok())
            .is_some_and(|file| path.canonicalize().is_ok_and(|path| path == file))
        {
            return Err(format!("{}: the picture would overwrite the input", path.display()).into());
        }
        fs::write(&path, picture::draw(&boxes, pair)?)
            .map_err(|error| format!("{}: {error}", path.display()))?;
    }
    Ok(format!("{}\n{}\n{}\n", area(pair), pair[0], pair[1]))
}

fn main() -> ExitCode {
    common::finish(run())
}
