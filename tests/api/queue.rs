//! The kinetic queue, and what came with it to the heap and the tournament.

use std::collections::HashMap;

use line_envelope::{
    Handle, KineticMaxHeap, KineticQueue, Line, Lower, MaxKineticQueue, MaxTournament,
    MinKineticQueue, Motion, PushErrorKind, Side, TimeError, UpdateError, Upper,
};

use crate::counted::{Number as Counted, assert_grows_as, cost, counted};
use crate::model::{Item, Model, assert_panics, assert_says};
use crate::refusals::NOT_FINITE;
use crate::support::for_every_type;
use crate::support::fraction::Fraction;
use crate::support::number::Number;
use crate::support::script::run;

const EPOCH: i64 = 1_800_000_000_000_000_000;

/// A queue beside a model whose lines have the exact intercepts.
struct Checked<T, S> {
    queue: KineticQueue<T, u64, S>,
    model: Model<T>,
    items: HashMap<u64, (Handle, Motion<T>)>,
}

impl<T: Number, S: Side> Checked<T, S> {
    fn new(start: T, upper: bool) -> Self {
        Self {
            queue: KineticQueue::new(start),
            model: Model::new(upper),
            items: HashMap::new(),
        }
    }

    fn note(&mut self, index: u64, handle: Handle, motion: Motion<T>) {
        let mut item = self
            .model
            .item(Line::new(motion.rate.clone(), motion.key.clone()), index);
        item.exact.intercept = &item.exact.intercept - &(&item.exact.slope * &motion.time.exact());
        self.model.items.retain(|item| item.index != index);
        self.model.items.push_back(item);
        self.items.insert(index, (handle, motion));
    }

    fn update(&mut self, action: u8, choice: usize, motion: Motion<T>) {
        let (now, Motion { rate, key, time }) = (self.queue.now(), motion.clone());
        let chosen = choice
            .checked_rem(self.model.items.len())
            .map(|place| self.model.items[place].index);
        match (action, chosen) {
            (0..60, _) | (_, None) => {
                let index = self.model.pushed;
                self.model.pushed += 1;
                let (handle, time) = match action % 2 {
                    0 => (self.queue.insert_now(rate, key, index), now),
                    _ => (self.queue.insert_at(rate, key, time.clone(), index), time),
                };
                self.note(index, handle.unwrap(), Motion { time, ..motion });
            }
            (60..70, Some(index)) => {
                self.queue
                    .update_now(self.items[&index].0, rate, key)
                    .unwrap();
                self.note(
                    index,
                    self.items[&index].0,
                    Motion {
                        time: now,
                        ..motion
                    },
                );
            }
            (70..80, Some(index)) => self.set_rate(index, rate),
            (_, Some(chosen)) => {
                let index = if action < 90 {
                    self.model.top(&now).unwrap().index
                } else {
                    chosen
                };
                let (handle, motion) = self.items.remove(&index).unwrap();
                assert_eq!(
                    if action < 90 {
                        self.queue.pop()
                    } else {
                        self.queue.remove(handle)
                    },
                    Some((motion, index))
                );
                assert_eq!(
                    self.queue.set_rate(handle, rate),
                    Err(UpdateError::StaleHandle)
                );
                self.model.items.retain(|item| item.index != index);
            }
        }
    }

    /// The key that is carried over is exact, or in floats as close as the docs say.
    fn set_rate(&mut self, index: u64, rate: T) {
        let ((handle, old), now) = (self.items[&index].clone(), self.queue.now());
        let change = &old.rate.exact() * &(&now.exact() - &old.time.exact());
        let (wanted, size) = (&old.key.exact() + &change, |value: &Fraction| {
            value.clone().max(&Fraction::whole(0) - value)
        });
        if let Err(error) = self.queue.set_rate(handle, rate.clone()) {
            assert_eq!(error, UpdateError::KeyOverflow(old));
            assert!(
                (0..22).all(|bits| T::extreme(bits).exact() < wanted)
                    || (0..22).all(|bits| T::extreme(bits).exact() > wanted)
            );
            return assert_panics(&["overflow"], || self.queue.key(handle));
        }
        let key = self.queue.key(handle).unwrap();
        let (step, one) = (
            &T::one().step(true).unwrap().exact() - &Fraction::whole(1),
            Fraction::whole(1),
        );
        let allowed = match step < one && !T::DENSE {
            true => {
                &(&(&step + &step) * &(&size(&old.key.exact()) + &size(&change)))
                    + &T::least(1).exact()
            }
            false => Fraction::whole(0),
        };
        assert!(
            size(&(&key.exact() - &wanted)) <= allowed,
            "{old:?} at {now:?} gave {key:?}"
        );
        self.note(
            index,
            handle,
            Motion {
                rate,
                key,
                time: now,
            },
        );
    }

    fn check(&self) {
        let (now, at) = (self.queue.now(), self.queue.now().exact());
        let mut sorted: Vec<&Item<T>> = self.model.items.iter().collect();
        sorted.sort_by_cached_key(|item| (item.at(&at), item.exact.slope.clone(), item.index));
        let listed = self
            .queue
            .iter_sorted()
            .map(|entry| (*entry.data, (entry.handle, entry.motion)));
        assert!(
            listed.eq(sorted
                .iter()
                .map(|item| (item.index, self.items[&item.index].clone())))
        );
        assert_eq!(self.queue.peek(), self.queue.iter_sorted().next());
        assert_eq!(
            (self.queue.peek_handle(), self.queue.len()),
            (self.queue.peek().map(|top| top.handle), sorted.len())
        );
        self.model
            .assert_next_change(&now, &self.queue.next_change());
    }

    fn advance(&mut self, way: u128, time: T) {
        let (now, change) = (self.queue.now(), self.queue.next_change());
        let wanted = match way % 8 {
            0 => {
                assert_eq!(self.queue.advance_to_next_change(), change);
                change.unwrap_or(now)
            }
            _ if time < now => {
                assert!(matches!(
                    self.queue.advance(time),
                    Err(TimeError::Backwards { .. })
                ));
                now
            }
            1..4 => {
                let change = change.filter(|change| *change <= time);
                assert_eq!(
                    self.queue.advance_to_change(time.clone()),
                    Ok(change.is_some())
                );
                change.unwrap_or(time)
            }
            _ => self.queue.advance(time.clone()).map(|()| time).unwrap(),
        };
        assert_eq!(self.queue.now(), wanted);
    }
}

for_every_type!(matches_brute_force);
fn matches_brute_force<T: Number>() {
    fn replay<T: Number, S: Side>(script: &crate::support::script::Script, upper: bool) {
        let times = script.times::<T>();
        let mut checked = Checked::<T, S>::new(times[0].clone(), upper);
        for (step, time) in script.steps.iter().zip(&times[1..]) {
            let [point, other, _] = script.points::<T>(step);
            checked.update(
                step.action,
                step.draws[3] as usize,
                Motion {
                    rate: point.x,
                    key: point.y,
                    time: other.y,
                },
            );
            checked.advance(step.draws[5], time.clone());
            checked.check();
        }
    }
    run(12, &|script| {
        replay::<T, Lower>(script, false);
        replay::<T, Upper>(script, true);
    });
}

/// More than 256 items take three levels. They arrive in batches that tie, on a late or a creeping
/// clock.
#[test]
fn three_levels_match_brute_force_where_a_filter_cannot_decide() {
    fn churn<T: Number>(number: impl Fn(i64) -> T, clock: impl Fn(i64) -> T) {
        let (mut checked, mut rng) = (
            Checked::<T, Upper>::new(T::zero(), true),
            fastrand::Rng::with_seed(1),
        );
        for i in 0..560 {
            let motion = Motion {
                rate: number(rng.i64(1..9)),
                key: number(rng.i64(0..2)),
                time: clock(i / 8),
            };
            checked.update(
                rng.u8(..if i < 400 { 80 } else { 100 }),
                rng.usize(..),
                motion,
            );
            checked.advance(rng.u128(if i < 400 { 4 } else { 0 }..8), clock(i / 8));
            if i % 8 == 0 {
                checked.check();
            }
        }
        assert!(checked.queue.capacity() > 256);
    }
    churn(|n| n, |tick| EPOCH + tick);
    churn(
        |n| n as f64 / 10.0,
        |tick| f64::from_bits(3_f64.to_bits() + tick as u64),
    );
}

#[test]
fn items_that_arrive_together_with_one_key_tie_exactly() {
    let mut queue = MaxKineticQueue::new(3.0);
    [0.1, 0.2]
        .into_iter()
        .for_each(|rate| _ = queue.insert_now(rate, 0.0, ()).unwrap());
    assert_eq!(
        (
            queue.peek().unwrap().motion.rate,
            queue.peek_value(),
            queue.next_change()
        ),
        (0.2, Some(0.0), None)
    );
}

#[test]
fn nanoseconds_since_1970_work_with_any_rate() {
    let mut queue = MaxKineticQueue::new(EPOCH);
    let older = queue.insert_now(1, 0, ()).unwrap();
    queue.advance(EPOCH + 1_000_000_000).unwrap();
    let newer = queue.insert_now(6, 0, ()).unwrap();
    assert_eq!(
        (queue.peek_handle(), queue.peek_value()),
        (Some(older), Some(1_000_000_000))
    );
    assert_eq!(
        (queue.advance_to_next_change(), queue.peek_handle()),
        (Some(EPOCH + 1_200_000_000), Some(newer))
    );

    queue.advance(i64::MAX).unwrap();
    assert_eq!(queue.peek_handle(), Some(newer));
    assert_panics(&["overflow", "i64"], || queue.peek_value());
    assert_says(
        &queue.set_rate(newer, 0).unwrap_err(),
        &["overflow", "update_now"],
    );
}

#[test]
fn a_key_is_right_though_a_step_on_the_way_overflows() {
    assert_eq!(
        Motion {
            rate: 1_i8,
            key: -128,
            time: -128
        }
        .key_at(127),
        127
    );
    assert_eq!(
        Motion {
            rate: -1,
            key: i128::MAX,
            time: i128::MIN
        }
        .key_at(i128::MAX),
        i128::MIN
    );
    assert_eq!(
        Motion {
            rate: 0.5,
            key: 0.0,
            time: f64::MIN
        }
        .key_at(f64::MAX),
        f64::MAX
    );
}

#[test]
fn numbers_that_are_not_finite_change_nothing() {
    let mut queue = MinKineticQueue::new(1.0);
    let handle = queue.insert_now(2.0, 3.0, "kept").unwrap();
    let before = format!("{queue:?}");
    for bad in NOT_FINITE {
        let words = ["finite", &format!("{bad:?}")];
        for [rate, key, time] in [[bad, 0.0, 0.0], [0.0, bad, 0.0], [0.0, 0.0, bad]] {
            let error = queue.insert_at(rate, key, time, "refused").unwrap_err();
            assert_says(&error, &words);
            assert_eq!(
                (error.kind(), error.into_data()),
                (PushErrorKind::NotFinite, "refused")
            );
            assert_panics(&words, || Motion { rate, key, time }.key_at(0.0));
        }
        assert!(matches!(
            queue.update_now(handle, 0.0, bad),
            Err(UpdateError::MotionNotFinite(_))
        ));
        assert_says(&queue.set_rate(handle, bad).unwrap_err(), &words);
        assert!(queue.advance(bad).is_err() && queue.advance_to_change(bad).is_err());
        assert_panics(&words, || MinKineticQueue::<f64>::new(bad));
    }
    assert_eq!(format!("{queue:?}"), before);
}

#[test]
fn the_heap_and_the_tournament_step_from_change_to_change() {
    let (mut heap, mut tournament) = (KineticMaxHeap::new(0), MaxTournament::new(0));
    for slope in 0..40 {
        heap.push(slope, -slope * slope).unwrap();
        tournament.insert(slope, -slope * slope, ()).unwrap();
    }
    for top in 1..40 {
        assert_eq!(
            [
                heap.advance_to_next_change(),
                tournament.advance_to_next_change()
            ],
            [Some(2 * top - 1); 2]
        );
        assert_eq!(
            (heap.peek(), heap.peek().unwrap().line.slope),
            (tournament.peek(), top)
        );
        let mut popped = tournament.clone();
        assert!(
            tournament
                .iter_sorted()
                .map(|entry| entry.line)
                .eq(std::iter::from_fn(|| Some(popped.pop()?.0)))
        );
    }
    assert_eq!(
        (
            heap.advance_to_next_change(),
            tournament.advance_to_next_change()
        ),
        (None, None)
    );
    assert_eq!([heap.now(), tournament.now()], [77; 2]);
}

#[test]
fn the_bounds_hold_on_ties_and_on_lines_through_one_point() {
    type Motions = fn(i64) -> (i64, i64);
    let inputs: [(&str, Motions); 3] = [
        ("ties", |_| (1, 0)),
        ("one point", |i| (i, -500 * i)),
        ("each leads", |i| (i, -i * i)),
    ];
    for (name, motion) in inputs {
        let filled = |n: i64| {
            let mut queue = MaxKineticQueue::<Counted>::new(counted(EPOCH));
            (0..n)
                .map(motion)
                .for_each(|(rate, key)| _ = queue.insert_now(counted(rate), counted(key), ()));
            queue
        };
        assert_grows_as(
            name,
            |n| n.log2().powi(2),
            1.0,
            &[1 << 7, 1 << 12],
            |n| {
                cost(n, || {
                    let mut queue = filled(n);
                    for tick in 1..=n {
                        queue.advance(counted(EPOCH + 8 * tick)).unwrap();
                        let rate = queue.pop().unwrap().0.rate;
                        queue.insert_now(rate, counted(0), ()).unwrap();
                    }
                })
            },
        );
        assert_grows_as(name, f64::log2, 1.3, &[1 << 8, 1 << 12], |n| {
            let queue = filled(n);
            cost(1, || queue.iter_sorted().take(10).count())
        });
    }
}
