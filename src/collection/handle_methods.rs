//! The public methods of the collections whose items come and go by handle.

/// For a type with a `roster`, an `entry_in(slot)` that gives an `$entry`, and an `owned` that
/// turns the engine's item into an `$item`. `$update` is the cost of one removal.
macro_rules! handle_methods {
    ($entry:ident, $item:ident, $update:literal) => {
        /// Removes an item, or returns `None` if the handle is stale.
        #[doc = $update]
        #[inline]
        pub fn remove(&mut self, handle: $crate::Handle) -> Option<($crate::$item<T>, V)> {
            Some(Self::owned(self.roster.remove(self.roster.find(handle)?)))
        }

        /// Removes each item for which `keep` is false. It sees every item once, in no particular
        /// order. O(1) for each that stays, and a [`remove`](Self::remove) for each that goes.
        pub fn retain(&mut self, mut keep: impl FnMut($crate::$entry<'_, T, V>) -> bool) {
            for place in (0..self.len()).rev() {
                let slot = self.roster.taken()[place];
                if !keep(self.entry_in(slot)) {
                    self.roster.remove(slot);
                }
            }
        }

        /// An item, or `None` if the handle is stale. O(1).
        #[must_use]
        pub fn get(&self, handle: $crate::Handle) -> Option<$crate::$entry<'_, T, V>> {
            Some(self.entry_in(self.roster.find(handle)?))
        }

        /// An item's payload, to change, or `None` if the handle is stale. O(1).
        #[must_use]
        pub fn data_mut(&mut self, handle: $crate::Handle) -> Option<&mut V> {
            self.roster.data_mut(handle)
        }

        /// The number of items. O(1).
        #[must_use]
        pub fn len(&self) -> usize {
            self.roster.taken().len()
        }

        /// Whether there is no item. O(1).
        #[must_use]
        pub fn is_empty(&self) -> bool {
            self.len() == 0
        }

        /// Every item, in no particular order. O(1) each.
        #[must_use]
        pub fn iter(
            &self,
        ) -> impl DoubleEndedIterator<Item = $crate::$entry<'_, T, V>>
        + ExactSizeIterator
        + core::iter::FusedIterator
        + Clone {
            self.into_iter()
        }

        /// Every item's handle, in the order of [`iter`](Self::iter). O(1) each.
        #[must_use]
        pub fn handles(
            &self,
        ) -> impl DoubleEndedIterator<Item = $crate::Handle>
        + ExactSizeIterator
        + core::iter::FusedIterator
        + Clone
        + '_ {
            $crate::collection::Indexed::new(&self.roster, 0..self.len(), |roster, place, _| {
                roster.handle(roster.taken()[place])
            })
        }

        /// Every item with its payload, owned, in the order of [`iter`](Self::iter). O(n).
        pub fn into_items(
            self,
        ) -> impl DoubleEndedIterator<Item = ($crate::$item<T>, V)>
        + ExactSizeIterator
        + core::iter::FusedIterator {
            self.roster.into_items().into_iter().map(Self::owned)
        }

        /// Removes every item and restarts indices at 0. Every handle goes stale. The memory stays,
        /// and so does the time, if there is a clock. At most a [`remove`](Self::remove) for each
        /// item.
        pub fn clear(&mut self) {
            self.roster.clear();
        }

        /// How many items it can hold without an allocation. O(1).
        #[must_use]
        pub fn capacity(&self) -> usize {
            self.roster.capacity()
        }

        /// Makes room for `additional` more items. O(n + `additional`) if it has to grow.
        ///
        /// # Panics
        ///
        /// If that is more than 2^31 items in all.
        #[track_caller]
        pub fn reserve(&mut self, additional: usize) {
            self.roster.reserve(additional);
        }

        /// Frees memory, down to the least power of two that holds the items. Handles stay valid.
        /// O(n log n).
        pub fn shrink_to_fit(&mut self) {
            self.roster.shrink_to_fit();
        }
    };
}
pub(crate) use handle_methods;

/// `IntoIterator` for a reference to the same types.
macro_rules! handle_iterator {
    ($name:ident<T, V $(, $side:ident)?>, $entry:ident) => {
        impl<'a, T: $crate::Scalar, V $(, $side: $crate::Side)?> IntoIterator
            for &'a $name<T, V $(, $side)?>
        {
            type Item = $crate::$entry<'a, T, V>;
            type IntoIter = $crate::collection::Indexed<Self, Self::Item>;

            fn into_iter(self) -> Self::IntoIter {
                $crate::collection::Indexed::new(self, 0..self.len(),
                    |this, place, _| this.entry_in(this.roster.taken()[place]))
            }
        }
    };
}
pub(crate) use handle_iterator;

/// `insert` and `update`, for those of them that take lines. `stored` turns a dual point into the
/// engine's item.
macro_rules! line_updates {
    ($update:literal) => {
        /// Adds an item, the line `slope * x + intercept`, and returns its handle.
        #[doc = $update]
        /// It also grows the arrays, unless [`reserve`](Self::reserve) has made room.
        ///
        /// # Errors
        ///
        /// If a number is not finite or 2^31 items are live. Nothing changes, and the error holds
        /// `data`.
        #[inline]
        pub fn insert(
            &mut self,
            slope: T,
            intercept: T,
            data: V,
        ) -> Result<$crate::Handle, $crate::PushError<T, V>> {
            let (point, data) =
                $crate::collection::ItemKind::Line.accept(slope, intercept, data)?;
            self.roster.insert(Self::stored(point), data)
        }

        /// Gives an item a new line. It keeps its handle, index and payload.
        #[doc = $update]
        ///
        /// # Errors
        ///
        /// If the handle is stale or a number is not finite.
        #[inline]
        pub fn update(
            &mut self,
            handle: $crate::Handle,
            slope: T,
            intercept: T,
        ) -> Result<(), $crate::UpdateError<T>> {
            let point = $crate::Point::new(slope, intercept);
            let item = if point.is_finite() {
                Ok(Self::stored(point))
            } else {
                Err(point.dual())
            };
            self.roster
                .update(handle, item.map_err($crate::UpdateError::NotFinite))
        }
    };
}
pub(crate) use line_updates;
