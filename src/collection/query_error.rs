//! Why a query has no value.

use core::fmt::{self, Display};

/// Why `try_value_at` has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum QueryError {
    /// There is no line, or in a Li Chao tree no item's range has x.
    Empty,
    /// x is NaN or infinite.
    NotFinite,
    /// The best line's value does not fit the number type.
    Overflow,
    /// x is not in the domain of the Li Chao tree.
    OutsideDomain,
}

impl Display for QueryError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Empty => "no line covers x; push one first",
            Self::OutsideDomain => "x is outside the tree's domain; include it in `over` or `at`",
            Self::NotFinite => "x is NaN or infinite; query at a finite x",
            Self::Overflow => {
                "the value overflows; use a wider number type, or `best_at` for the line alone"
            }
        })
    }
}

impl core::error::Error for QueryError {}
