//! What the collections of lines in any order must answer, by brute force.

use line_envelope::{Apex, Entry, Piece, QueryError};

use crate::model::{Model, assert_same};
use crate::shape::{assert_crossing, check_apex, expected_pieces};
use crate::support::number::Number;

/// Checks the pieces and the apex. Returns the values of `T` beside each corner.
pub fn check_pieces<T: Number>(
    pieces: &[Piece<T, u64>],
    apex: Option<Apex<T, u64>>,
    model: &Model<T>,
) -> Vec<T> {
    let wanted = expected_pieces(model);
    assert_eq!(pieces.len(), wanted.len());
    check_apex(apex, pieces, &wanted);
    let mut corners = Vec::new();
    for (place, (piece, (item, [_, end]))) in pieces.iter().zip(&wanted).enumerate() {
        assert_same(Some(piece.entry.clone()), Some(item));
        assert_eq!(
            piece.start,
            place
                .checked_sub(1)
                .and_then(|left| pieces[left].end.clone())
        );
        corners.extend(assert_crossing(&piece.end, end));
    }
    corners
}

/// What each query must give at one x, read off pieces that are known to be right.
pub struct AtX<'a, T: Number> {
    pub piece: Option<Piece<'a, T, u64>>,
    pub best: Option<Entry<'a, T, u64>>,
    pub value: Result<T, QueryError>,
}

impl<'a, T: Number> AtX<'a, T> {
    pub fn new(pieces: &[Piece<'a, T, u64>], x: &T) -> Self {
        let starts_by = |piece: &&Piece<T, u64>| {
            piece
                .start
                .as_ref()
                .is_none_or(|start| start.cmp_x(x.clone()).is_le())
        };
        let reaches = |piece: &&Piece<T, u64>| {
            piece
                .end
                .as_ref()
                .is_none_or(|end| end.cmp_x(x.clone()).is_ge())
        };
        let touching = pieces.iter().filter(starts_by).filter(reaches);
        let best = touching
            .clone()
            .map(|piece| piece.entry.clone())
            .min_by_key(|entry| entry.index);
        let value = best.as_ref().ok_or(QueryError::Empty);
        let value = value.and_then(|best| {
            T::affine(&best.line.slope, x, &best.line.intercept).ok_or(QueryError::Overflow)
        });
        Self {
            piece: touching.clone().next_back().cloned(),
            best,
            value,
        }
    }
}

/// The queries that `Envelope`, `LineContainer` and `ParametricHeap` share.
macro_rules! check_at {
    ($lines:expr, $wanted:expr, $x:expr) => {
        assert_eq!($lines.piece_at($x.clone()), $wanted.piece);
        assert_eq!($lines.best_at($x.clone()), $wanted.best);
        assert_eq!($lines.try_value_at($x.clone()), $wanted.value);
        if $wanted.value != Err(line_envelope::QueryError::Overflow) {
            assert_eq!($lines.value_at($x.clone()), $wanted.value.clone().ok());
        }
    };
}
pub(crate) use check_at;
