//! Points, lines, and the duality between them.

use crate::scalar::{Scalar, assert_finite};

/// The line `y = slope * x + intercept`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Line<T> {
    /// The change in value per unit of x.
    pub slope: T,
    /// The value at x = 0.
    pub intercept: T,
}

/// A point in the plane. Points are ordered by x, then by y.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Point<T> {
    /// The horizontal coordinate, growing to the right.
    pub x: T,
    /// The vertical coordinate, growing upward.
    pub y: T,
}

impl<T> Line<T> {
    /// The line `y = slope * x + intercept`. O(1).
    #[must_use]
    pub const fn new(slope: T, intercept: T) -> Self {
        Self { slope, intercept }
    }
}

impl<T: Clone> Line<T> {
    /// The point `(slope, intercept)`. O(1).
    ///
    /// The lower envelope of some lines has a piece for each vertex of the lower hull of these
    /// points. The same holds for the upper envelope and the upper hull.
    #[must_use]
    pub fn dual(&self) -> Point<T> {
        Point::new(self.slope.clone(), self.intercept.clone())
    }
}

impl<T: Scalar> Line<T> {
    /// The value at `x`. O(1).
    ///
    /// An integer result is right whenever it fits, even if `slope * x` does not. A float result is
    /// `slope * x + intercept` as IEEE 754 rounds it.
    ///
    /// # Panics
    ///
    /// If a number is not finite or the value does not fit `T`.
    ///
    /// ```
    /// assert_eq!(line_envelope::Line::new(100_i8, -128).at(2), 72);
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn at(&self, x: T) -> T {
        match T::checked_affine(&self.slope, &x, &self.intercept) {
            Some(value) => value,
            None => self.clone().does_not_fit(x),
        }
    }

    /// The value that [`at`](Self::at) gives, or `None` where that panics. O(1).
    #[inline]
    #[must_use]
    pub fn checked_at(&self, x: T) -> Option<T> {
        T::checked_affine(&self.slope, &x, &self.intercept)
    }

    #[cold]
    #[track_caller]
    fn does_not_fit(self, x: T) -> ! {
        assert_finite("the slope", &self.slope);
        assert_finite("the intercept", &self.intercept);
        assert_finite("x", &x);
        let Self { slope, intercept } = self;
        let name = core::any::type_name::<T>();
        panic!(
            "overflow: {slope:?} * {x:?} + {intercept:?} does not fit {name}; use a wider number \
             type"
        )
    }
}

impl<T> Point<T> {
    /// The point `(x, y)`. O(1).
    #[must_use]
    pub const fn new(x: T, y: T) -> Self {
        Self { x, y }
    }
}

impl<T: Clone> Point<T> {
    /// The line with slope `x` and intercept `y`: the inverse of [`Line::dual`]. O(1).
    #[must_use]
    pub fn dual(&self) -> Line<T> {
        Line::new(self.x.clone(), self.y.clone())
    }
}

impl<T: Scalar> Point<T> {
    /// [`dual`](Self::dual) with no copy.
    #[inline]
    pub(crate) fn into_dual(self) -> Line<T> {
        Line::new(self.x, self.y)
    }

    pub(crate) fn origin() -> Self {
        Self::new(T::zero(), T::zero())
    }

    #[inline]
    pub(crate) fn is_finite(&self) -> bool {
        T::is_finite_scalar(&self.x) && T::is_finite_scalar(&self.y)
    }

    /// Panics unless the query argument called `name` is finite.
    #[inline]
    #[track_caller]
    pub(crate) fn finite(self, name: &str) -> Self {
        assert!(
            self.is_finite(),
            "{name} must be finite, but it is ({:?}, {:?})",
            self.x,
            self.y
        );
        self
    }
}

impl<T> From<(T, T)> for Line<T> {
    fn from((slope, intercept): (T, T)) -> Self {
        Self { slope, intercept }
    }
}

impl<T> From<(T, T)> for Point<T> {
    fn from((x, y): (T, T)) -> Self {
        Self { x, y }
    }
}

impl<T> From<[T; 2]> for Point<T> {
    fn from([x, y]: [T; 2]) -> Self {
        Self { x, y }
    }
}
