//! The four profiles around the edges.

use super::path::{Path, walk};
use super::profile::profile;
use super::{Edge, Fraction, Rect};

/// Each path runs from left to right, between two corners of the frame. From any point of it, the
/// open quadrant that the path is named for holds no edge.
pub struct Outline {
    pub frame: Rect<Fraction>,
    pub north_west: Path<2>,
    pub north_east: Path<2>,
    pub south_west: Path<2>,
    pub south_east: Path<2>,
}

fn mirrored(path: Path<2>) -> Path<2> {
    path.into_iter().rev().map(|[x, y]| [-x, y]).collect()
}

fn flipped(path: Path<2>) -> Path<2> {
    path.into_iter().map(|[x, y]| [x, -y]).collect()
}

impl Outline {
    pub fn new(edges: &[Edge], frame: Rect) -> Self {
        let reflected = |x_sign: i64, y_sign: i64| {
            let reflect = |(x, y)| (x_sign * x, y_sign * y);
            let frame =
                Rect::spanning(reflect((frame.x1, frame.y1)), reflect((frame.x2, frame.y2)));
            profile(edges.iter().map(|edge| edge.map(reflect)), frame)
        };
        Self {
            frame: frame.map(Fraction::from),
            north_west: reflected(1, 1),
            north_east: mirrored(reflected(-1, 1)),
            south_west: flipped(reflected(1, -1)),
            south_east: flipped(mirrored(reflected(-1, -1))),
        }
    }

    pub fn mirrored(self) -> Self {
        Self {
            frame: self.frame.mirrored(),
            north_west: mirrored(self.north_east),
            north_east: mirrored(self.north_west),
            south_west: mirrored(self.south_east),
            south_east: mirrored(self.south_west),
        }
    }

    pub fn transposed(self) -> Self {
        let rising = |path: Path<2>| path.into_iter().map(|[x, y]| [y, x]).collect();
        let falling = |path: Path<2>| path.into_iter().rev().map(|[x, y]| [y, x]).collect();
        Self {
            frame: self.frame.transposed(),
            north_west: rising(self.south_east),
            north_east: falling(self.north_east),
            south_west: falling(self.south_west),
            south_east: rising(self.north_west),
        }
    }

    /// For each x, the heights that span all to its left, as `[x, top, -bottom]`. None of the three
    /// falls.
    pub fn left_side(&self) -> Path<3> {
        let pairs = walk([&self.north_west, &self.south_west], 0);
        pairs
            .map(|[[x, top], [_, bottom]]| [x, top, -bottom])
            .collect()
    }
}
