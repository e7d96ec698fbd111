//! The public methods that the queue and the tournament share.

/// For a `ByHandle` type whose field `$map` is a `SlotMap` on a `Tournament`.
macro_rules! tournament_methods {
    ($map:ident, $entry:ident, $item:ident) => {
        /// Removes the top. O(log n).
        #[inline]
        pub fn pop(&mut self) -> Option<($crate::$item<T>, V)> {
            let top = self.$map.engine.top()?;
            let (item, data) = self.$map.remove(top);
            Some((Self::to_owned_item(item), data))
        }

        /// The item on top now. O(1).
        #[inline]
        #[must_use]
        pub fn peek(&self) -> Option<$crate::$entry<'_, T, V>> {
            Some(self.entry_in(self.$map.engine.top()?))
        }

        /// The top's handle. O(1).
        #[must_use]
        pub fn peek_handle(&self) -> Option<$crate::Handle> {
            Some(self.$map.handle(self.$map.engine.top()?))
        }

        /// Every item, in the order in which pops would return them now. It is lazy, and takes
        /// O(log n) time and space for each item that it yields.
        pub fn iter_sorted(
            &self,
        ) -> impl core::iter::FusedIterator<Item = $crate::$entry<'_, T, V>> + Clone {
            let slots = self.$map.engine.sorted_slots();
            slots.fuse().map(|slot| self.entry_in(slot))
        }

        /// The current time. O(1).
        #[inline]
        #[must_use]
        pub fn now(&self) -> T {
            self.$map.engine.now.clone()
        }

        /// Moves time forward to `time`.
        ///
        /// It is O(1) amortized while no certificate fails, and O(n) at most however long the jump.
        /// Over a whole run it is O(α(n) log² n) for each insert, removal or update, where α is the
        /// inverse Ackermann function. It is as fast late in a run as at the start.
        ///
        /// # Errors
        ///
        /// If `time` is before [`now`](Self::now) or not finite.
        #[inline]
        pub fn advance(&mut self, time: T) -> Result<(), $crate::TimeError<T>> {
            let engine = &mut self.$map.engine;
            let time = $crate::kinetic::check_time(&engine.now, time)?;
            engine.advance(time);
            Ok(())
        }

        /// Advances to the [`next_change`](Self::next_change) and returns `true` if that is at or
        /// before `limit`; otherwise advances to `limit` and returns `false`.
        ///
        /// This is the call for event loops. After O(log n) steps it looks only at the nodes that
        /// [`advance`](Self::advance) visits over the same span, at most once each, from a binary
        /// heap ordered by time.
        ///
        /// # Errors
        ///
        /// If `limit` is before [`now`](Self::now) or not finite.
        ///
        /// # Panics
        ///
        /// If `T` is an [`Exact`](crate::Exact) decimal that cannot write the time of the change.
        #[track_caller]
        pub fn advance_to_change(&mut self, limit: T) -> Result<bool, $crate::TimeError<T>> {
            let engine = &mut self.$map.engine;
            let limit = $crate::kinetic::check_time(&engine.now, limit)?;
            let change = engine.change_by(Some(limit.clone()));
            let changes = change.is_some();
            engine.advance(change.unwrap_or(limit));
            Ok(changes)
        }

        /// Advances to the [`next_change`](Self::next_change) and returns its time. With no change
        /// ahead it returns `None`, and the clock stays.
        ///
        /// A call that finds a change costs what [`advance_to_change`](Self::advance_to_change)
        /// does. One that finds none is O(1) if the top has the best rate. If others would overtake
        /// it only after the greatest value of `T`, it costs what `next_change` does, each time.
        ///
        /// # Panics
        ///
        /// If `T` is an [`Exact`](crate::Exact) decimal that cannot write the time of the change.
        #[track_caller]
        pub fn advance_to_next_change(&mut self) -> Option<T> {
            let change = self.$map.engine.change_by(None)?;
            self.$map.engine.advance(change.clone());
            Some(change)
        }

        /// The least value of `T` at which [`peek`](Self::peek) would name another item, were there
        /// no update. It is always later than now.
        ///
        /// It skips each subtree that stays as it is until the earliest overtaking found so far, or
        /// that is too far behind to catch up by then. It is O(n) at worst, and O(1) if the top has
        /// the best rate. It remembers nothing, so in a loop use
        /// [`advance_to_next_change`](Self::advance_to_next_change).
        ///
        /// # Panics
        ///
        /// If `T` is an [`Exact`](crate::Exact) decimal that cannot write the time of the change.
        #[track_caller]
        #[must_use]
        pub fn next_change(&self) -> Option<T> {
            self.$map.engine.next_change()
        }
    };
}
pub(crate) use tournament_methods;
