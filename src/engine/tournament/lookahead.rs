//! Finds when the top is next overtaken, without repairing anything.
//!
//! Until a subtree's failure time its winner is ahead of all its other items, so only the winner
//! can overtake the top before then. The search enters a subtree only if it fails soon enough, and
//! its best rate could close the gap between its winner and the top in the time left.

use alloc::collections::BinaryHeap;
use core::cmp::Ordering;

use super::bounds::filter_time;
use super::{ROOT, Tournament, lanes};
use crate::plane::{Crossing, Motion, Side};
use crate::scalar::{Round, Scalar, ordering};

/// A subtree that is yet to be searched. The one that fails first is the greatest.
#[derive(Clone)]
pub struct Pending<T> {
    failure: T,
    node: usize,
}

impl<T: Scalar> Ord for Pending<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        ordering(self.failure > other.failure, || {
            self.failure < other.failure
        })
    }
}

impl<T: Scalar> PartialOrd for Pending<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T: Scalar> PartialEq for Pending<T> {
    fn eq(&self, other: &Self) -> bool {
        self.failure == other.failure
    }
}

impl<T: Scalar> Eq for Pending<T> {}

impl<T: Scalar, S: Side> Tournament<T, S> {
    /// The next change, found with no allocation. It may enter subtrees that fail after the change.
    #[track_caller]
    pub fn next_change(&self) -> Option<T> {
        let mut search = Lookahead::new(self, None)?;
        search.descend(ROOT);
        search.change()
    }

    /// The next change up to `limit`, found by entering subtrees in the order that they fail. So it
    /// enters only those that an advance to the change repairs.
    #[track_caller]
    pub fn change_by(&mut self, limit: Option<T>) -> Option<T> {
        self.certify_root();
        let mut pending = core::mem::take(&mut self.pending);
        pending.reserve(self.nodes.len());
        let change = match Lookahead::new(self, limit) {
            Some(search) => search.soonest_first(&mut pending),
            None => None,
        };
        self.pending = pending;
        change
    }
}

struct Lookahead<'a, T, S> {
    tournament: &'a Tournament<T, S>,
    top: u32,
    /// How far ahead a change still matters: up to the caller's limit, or once there is a `chaser`,
    /// before the time by which that has overtaken.
    horizon: Option<T>,
    chaser: Option<&'a Motion<T>>,
    /// The horizon in the filter's time, and the top's ceiling then.
    elapsed: f64,
    ceiling: f64,
}

impl<'a, T: Scalar, S: Side> Lookahead<'a, T, S> {
    /// `None` if it is plain that there is no change.
    fn new(tournament: &'a Tournament<T, S>, limit: Option<T>) -> Option<Self> {
        let (top, nan) = (tournament.top()?, f64::NAN);
        let mut search = Self {
            tournament,
            top,
            horizon: None,
            chaser: None,
            elapsed: nan,
            ceiling: nan,
        };
        if let Some(limit) = limit {
            search.set_horizon(Some(limit).filter(|limit| *limit > tournament.now)?);
        }
        search.failure(ROOT)?;
        // For a near horizon from the start: the top's own rivals, from the node that expires
        // first, and then the steepest item, which overtakes if any does.
        let parent =
            |&node: &usize| (node != ROOT).then(|| Tournament::<T, S>::parent_node(node).0);
        let path = core::iter::successors(Some(tournament.leaf_of(top).0), parent);
        let expiries = path
            .clone()
            .filter_map(|node| Some((tournament.nodes[node].expiry.as_ref()?, node)));
        let first = expiries
            .reduce(|a, b| if b.0 < a.0 { b } else { a })
            .map(|(_, node)| node);
        first
            .into_iter()
            .chain(path.filter(|&node| Some(node) != first))
            .for_each(|node| search.try_losers(node));
        if search.failure(ROOT).is_some() {
            search.try_item(search.steepest_slot());
        }
        Some(search)
    }

    fn steepest_slot(&self) -> u32 {
        let (tournament, mut node) = (self.tournament, ROOT);
        let (steepest, is_leaf) = (&tournament.steepest, |node| node >= tournament.first_leaf);
        loop {
            let rate = |lane| match is_leaf(node) {
                true => Some(&tournament.motion(tournament.slot_in(node, lane)).rate),
                false => steepest[Tournament::<T, S>::child_node(node, lane)].as_ref(),
            };
            let lane = lanes(tournament.nodes[node].occupied)
                .find(|&lane| rate(lane) == steepest[ROOT].as_ref());
            let lane = lane.expect("a lane has the subtree's best rate");
            if is_leaf(node) {
                return tournament.slot_in(node, lane);
            }
            node = Tournament::<T, S>::child_node(node, lane);
        }
    }

    #[track_caller]
    fn soonest_first(mut self, pending: &mut BinaryHeap<Pending<T>>) -> Option<T> {
        let wait = |search: &Self, node| {
            Some(Pending {
                failure: search.failure(node)?.clone(),
                node,
            })
        };
        pending.extend(wait(&self, ROOT));
        while let Some(Pending { node, .. }) =
            pending.pop().filter(|first| self.covers(&first.failure))
        {
            let children = self.open(node);
            pending.extend(
                lanes(children)
                    .filter_map(|lane| wait(&self, Tournament::<T, S>::child_node(node, lane))),
            );
        }
        pending.clear();
        self.change()
    }

    fn descend(&mut self, node: usize) {
        if self.failure(node).is_some() {
            // The winner's subtree goes first, because the items nearest to overtaking tend to have
            // lost there.
            let (children, best) = (self.open(node), 1 << self.tournament.nodes[node].best);
            lanes(children & best)
                .chain(lanes(children & !best))
                .for_each(|lane| self.descend(Tournament::<T, S>::child_node(node, lane)));
        }
    }

    #[track_caller]
    fn change(self) -> Option<T> {
        let chaser = self.chaser?;
        // A decimal's rounded time is only near the change.
        if self.tournament.is_discrete {
            self.horizon
        } else {
            self.crossing_of(chaser).ceil()
        }
    }

    fn crossing_of(&self, chaser: &Motion<T>) -> Crossing<T> {
        chaser
            .crossing(self.tournament.motion(self.top))
            .expect("a type with fractions holds every intercept")
    }

    fn set_horizon(&mut self, time: T) {
        self.elapsed = filter_time(&time, &self.tournament.epoch);
        (self.ceiling, self.horizon) = (
            self.tournament.enclosure(self.top).ceiling_at(self.elapsed),
            Some(time),
        );
    }

    fn covers(&self, time: &T) -> bool {
        self.horizon.iter().all(|end| {
            if self.chaser.is_some() {
                time < end
            } else {
                time <= end
            }
        })
    }

    /// A subtree's failure time, if that is within the horizon and the subtree has a better rate
    /// than the top.
    fn failure(&self, node: usize) -> Option<&'a T> {
        let Tournament {
            failures,
            steepest,
            now,
            ..
        } = self.tournament;
        let failure = if self.tournament.is_certified(node) {
            failures[node].as_ref()
        } else {
            Some(now)
        };
        let failure = failure.filter(|failure| self.covers(failure))?;
        S::precedes(
            steepest[node].as_ref()?,
            &self.tournament.motion(self.top).rate,
        )
        .then_some(failure)
    }

    /// Tries a node's losers, unless none of its items can reach the top in time. Returns the lanes
    /// to search.
    fn open(&mut self, node: usize) -> u32 {
        let (tournament, winner) = (self.tournament, self.tournament.winners[node]);
        // The top's own rivals have been tried already.
        if node != ROOT && winner != self.top {
            if let (Some(end), Some(rate)) = (&self.horizon, &tournament.steepest[node]) {
                let top = tournament.motion(self.top);
                if !tournament
                    .motion(winner)
                    .could_overtake::<S>(rate, top, &tournament.now, end)
                {
                    return 0;
                }
            }
            self.try_losers(node);
        }
        if node < tournament.first_leaf {
            tournament.nodes[node].occupied
        } else {
            0
        }
    }

    /// Tries the lanes that could pass a node's winner within the horizon.
    fn try_losers(&mut self, node: usize) {
        let held = &self.tournament.nodes[node];
        let losers = match self.tournament.is_certified(node) {
            true if !held
                .expiry
                .as_ref()
                .is_some_and(|expiry| self.covers(expiry)) =>
            {
                return;
            }
            true => held.occupied & !(1 << held.best),
            false => held.occupied,
        };
        for lane in lanes(losers) {
            let stays_behind = held.enclosures.lane(lane).floor_at(self.elapsed) > self.ceiling;
            if !stays_behind {
                self.try_item(self.tournament.slot_in(node, lane));
            }
        }
    }

    /// Brings the horizon forward if this item overtakes the top by then.
    fn try_item(&mut self, slot: u32) {
        let Tournament {
            now, is_discrete, ..
        } = self.tournament;
        let (chaser, top) = (
            self.tournament.motion(slot),
            self.tournament.motion(self.top),
        );
        if !S::precedes(&chaser.rate, &top.rate)
            || !self
                .horizon
                .iter()
                .all(|end| chaser.has_overtaken::<S>(top, end))
        {
            return;
        }
        let is_sooner =
            |rival| *is_discrete || self.crossing_of(chaser).is_before(&self.crossing_of(rival));
        if !self.chaser.into_iter().all(is_sooner) {
            return;
        }
        if let Some(time) = chaser.overtaking_time::<S>(top, now, Round::Up) {
            self.chaser = Some(chaser);
            self.set_horizon(time);
        }
    }
}
