//! Closed axis-parallel rectangles.

use std::fmt;
use std::ops::Neg;

/// It can be a segment or a point.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect<T = i64> {
    pub x1: T,
    pub y1: T,
    pub x2: T,
    pub y2: T,
}

impl Rect {
    pub fn spanning((xa, ya): (i64, i64), (xb, yb): (i64, i64)) -> Self {
        Self {
            x1: xa.min(xb),
            y1: ya.min(yb),
            x2: xa.max(xb),
            y2: ya.max(yb),
        }
    }

    /// The bounding box of both.
    pub fn join(self, other: Self) -> Self {
        Self::spanning(
            (self.x1.min(other.x1), self.y1.min(other.y1)),
            (self.x2.max(other.x2), self.y2.max(other.y2)),
        )
    }

    pub fn width(self) -> i128 {
        (self.x2 - self.x1).into()
    }

    pub fn height(self) -> i128 {
        (self.y2 - self.y1).into()
    }
}

impl<T: Neg<Output = T>> Rect<T> {
    pub fn mirrored(self) -> Self {
        Self {
            x1: -self.x2,
            x2: -self.x1,
            ..self
        }
    }

    pub fn transposed(self) -> Self {
        Self {
            x1: self.y1,
            y1: self.x1,
            x2: self.y2,
            y2: self.x2,
        }
    }

    pub fn map<U>(self, convert: impl Fn(T) -> U) -> Rect<U> {
        let [x1, y1, x2, y2] = [self.x1, self.y1, self.x2, self.y2].map(convert);
        Rect { x1, y1, x2, y2 }
    }
}

impl<T: fmt::Display> fmt::Display for Rect<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} {} {} {}", self.x1, self.y1, self.x2, self.y2)
    }
}

pub fn area(pair: [Rect; 2]) -> i128 {
    pair.iter().map(|rect| rect.width() * rect.height()).sum()
}
