//! Filling a collection from an iterator.

/// `Extend` and `FromIterator`, of `($item<T>, V)` and of `(T, T)`, for a type that `$add`s one
/// item.
///
/// `$collect` is a method that fills an empty collection, where there is a quicker way than
/// `extend`. Both are paths, so that the bundler sees that they are called.
macro_rules! from_pushes {
    (
        $name:ident<T, V $(, $marker:ident: $role:ident)*>, $item:ident { $x:ident, $y:ident },
            $add:path
    ) => {
        from_pushes!($name<T, V $(, $marker: $role)*>, $item { $x, $y }, $add, Self::extend);
    };
    (
        $name:ident<T, V $(, $marker:ident: $role:ident)*>, $item:ident { $x:ident, $y:ident },
            $add:path, $collect:path
    ) => {
        impl<T: $crate::Scalar, V $(, $marker: $crate::$role)*> Extend<($crate::$item<T>, V)>
            for $name<T, V $(, $marker)*>
        {
            /// Adds each item in turn.
            ///
            /// # Panics
            ///
            /// If one is refused. The items before it stay.
            #[inline]
            #[track_caller]
            fn extend<I: IntoIterator<Item = ($crate::$item<T>, V)>>(&mut self, items: I) {
                for (item, data) in items {
                    if let Err(error) = $add(self, item.$x, item.$y, data) {
                        panic!("{error}");
                    }
                }
            }
        }

        impl<T: $crate::Scalar $(, $marker: $crate::$role)*> Extend<(T, T)>
            for $name<T, () $(, $marker)*>
        {
            #[inline]
            #[track_caller]
            fn extend<I: IntoIterator<Item = (T, T)>>(&mut self, pairs: I) {
                self.extend(pairs.into_iter().map(|pair| ($crate::$item::<T>::from(pair), ())));
            }
        }

        impl<T: $crate::Scalar, V $(, $marker: $crate::$role)*> FromIterator<($crate::$item<T>, V)>
            for $name<T, V $(, $marker)*>
        {
            #[track_caller]
            fn from_iter<I: IntoIterator<Item = ($crate::$item<T>, V)>>(items: I) -> Self {
                let mut all = Self::default();
                $collect(&mut all, items);
                all
            }
        }

        impl<T: $crate::Scalar $(, $marker: $crate::$role)*> FromIterator<(T, T)>
            for $name<T, () $(, $marker)*>
        {
            #[track_caller]
            fn from_iter<I: IntoIterator<Item = (T, T)>>(pairs: I) -> Self {
                Self::from_iter(pairs.into_iter().map(|pair| ($crate::$item::<T>::from(pair), ())))
            }
        }
    };
}
pub(crate) use from_pushes;
