//! The public methods of the collections whose items come and go by handle.

/// For a type with a `roster`. `$update` is the cost of one insert, removal or update.
macro_rules! handle_methods {
    ($update:literal) => {
        /// Adds an item, the line `slope * x + intercept`, and returns its handle.
        #[doc = $update]
        /// It also grows the arrays, unless [`reserve`](Self::reserve) has made room.
        ///
        /// # Errors
        ///
        /// If a number is not finite or 2^31 items are live. Nothing changes, and the error holds `data`.
        #[inline]
        pub fn insert(&mut self, slope: T, intercept: T, data: V) -> Result<Handle, PushError<T, V>> {
            self.roster.insert(Point::new(slope, intercept), data)
        }

        /// Removes an item, or returns `None` if the handle is stale.
        #[doc = $update]
        #[inline]
        pub fn remove(&mut self, handle: Handle) -> Option<(Line<T>, V)> {
            Some(self.roster.remove(self.roster.find(handle)?))
        }

        /// Gives an item a new line. It keeps its handle, index and payload.
        #[doc = $update]
        ///
        /// # Errors
        ///
        /// If the handle is stale or a number is not finite.
        #[inline]
        pub fn update(&mut self, handle: Handle, slope: T, intercept: T) -> Result<(), UpdateError<T>> {
            self.roster.update(handle, Point::new(slope, intercept))
        }

        /// Removes each item for which `keep` is false. It sees every item once, in no particular
        /// order. O(1) for each that stays, and a [`remove`](Self::remove) for each that goes.
        pub fn retain(&mut self, mut keep: impl FnMut(Entry<'_, T, V>) -> bool) {
            for place in (0..self.len()).rev() {
                let slot = self.roster.taken()[place];
                if !keep(self.roster.entry_in(slot)) {
                    self.roster.remove(slot);
                }
            }
        }

        /// An item, or `None` if the handle is stale. O(1).
        #[must_use]
        pub fn get(&self, handle: Handle) -> Option<Entry<'_, T, V>> {
            Some(self.roster.entry_in(self.roster.find(handle)?))
        }

        /// An item's payload, to change, or `None` if the handle is stale. O(1).
        #[must_use]
        pub fn data_mut(&mut self, handle: Handle) -> Option<&mut V> {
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
        ) -> impl DoubleEndedIterator<Item = Entry<'_, T, V>> + ExactSizeIterator + FusedIterator + Clone {
            self.into_iter()
        }

        /// Every item's handle, in the order of [`iter`](Self::iter). O(1) each.
        #[must_use]
        pub fn handles(
            &self,
        ) -> impl DoubleEndedIterator<Item = Handle> + ExactSizeIterator + FusedIterator + Clone + '_ {
            Indexed::new(&self.roster, 0..self.len(), |roster, place| roster.handle(roster.taken()[place]))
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
    };
}
pub(crate) use handle_methods;
