//! Filling a collection from an iterator.

/// `Extend` and `FromIterator` for a type with `push_with`: of `($item<T>, V)`, and of `(T, T)`.
macro_rules! from_pushes {
    ($name:ident<T, V $(, $side:ident)?>, $item:ident { $x:ident, $y:ident }) => {
        impl<T: Scalar, V $(, $side: Side)?> Extend<($item<T>, V)> for $name<T, V $(, $side)?> {
            /// Pushes each item in turn.
            ///
            /// # Panics
            ///
            /// If a number is not finite. The items before it stay.
            #[track_caller]
            fn extend<I: IntoIterator<Item = ($item<T>, V)>>(&mut self, items: I) {
                for (item, data) in items {
                    if let Err(error) = self.push_with(item.$x, item.$y, data) {
                        panic!("{error}");
                    }
                }
            }
        }

        impl<T: Scalar $(, $side: Side)?> Extend<(T, T)> for $name<T, () $(, $side)?> {
            #[track_caller]
            fn extend<I: IntoIterator<Item = (T, T)>>(&mut self, pairs: I) {
                self.extend(pairs.into_iter().map(|pair| ($item::<T>::from(pair), ())));
            }
        }

        impl<T: Scalar, V $(, $side: Side)?> FromIterator<($item<T>, V)> for $name<T, V $(, $side)?> {
            #[track_caller]
            fn from_iter<I: IntoIterator<Item = ($item<T>, V)>>(items: I) -> Self {
                let mut all = Self::new();
                all.extend(items);
                all
            }
        }

        impl<T: Scalar $(, $side: Side)?> FromIterator<(T, T)> for $name<T, () $(, $side)?> {
            #[track_caller]
            fn from_iter<I: IntoIterator<Item = (T, T)>>(pairs: I) -> Self {
                Self::from_iter(pairs.into_iter().map(|pair| ($item::<T>::from(pair), ())))
            }
        }
    };
}
pub(crate) use from_pushes;
