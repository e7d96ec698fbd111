//! The tournament's invariants, checked after every step, with small nodes and with those that
//! ship.

use std::vec::Vec;

use super::{ROOT, Tournament};
use crate::collection::{SlotEngine, SlotMap};
use crate::engine::small_sizes::{at_both_sizes, at_small_sizes};
use crate::plane::{Lower, Motion, Point, Side, Upper};
use crate::support::for_every_type;
use crate::support::fraction::Fraction;
use crate::support::number::Number;
use crate::support::script::run;

type Subject<T, S> = SlotMap<(), Tournament<T, S>>;

/// An item's key now, its rate, its serial and its slot. Mirrored for the upper side, so the least
/// is the top.
type Rank = (Fraction, Fraction, u64, u32);

fn rank<T: Number, S: Side>(tournament: &Tournament<T, S>, slot: u32) -> Rank {
    let (Motion { rate, key, time }, sign) = (
        tournament.motion(slot),
        Fraction::whole(if S::REVERSED { -1 } else { 1 }),
    );
    let key = &key.exact() + &(&rate.exact() * &(&tournament.now.exact() - &time.exact()));
    (
        &key * &sign,
        &rate.exact() * &sign,
        tournament.serial_in(slot),
        slot,
    )
}

/// When the first of `others` overtakes `leader`.
fn overtaking<'a>(
    now: Fraction,
    leader: &Rank,
    others: impl IntoIterator<Item = &'a Rank>,
) -> Option<Fraction> {
    let chasers = others.into_iter().filter(|other| other.1 < leader.1);
    chasers
        .map(|chaser| &now + &(&(&chaser.0 - &leader.0) / &(&leader.1 - &chaser.1)))
        .min()
}

/// Asserts that `time` is not after the least value of `T` that reaches `wanted`.
fn assert_not_late<T: Number>(time: &Option<T>, wanted: Option<Fraction>) {
    let Some(wanted) = wanted else { return };
    match time {
        Some(time) if T::DENSE => assert!(time.exact() <= wanted),
        Some(time) => assert!(
            time.step(false).unwrap().exact() < wanted,
            "{time:?} is late"
        ),
        None => wanted.assert_rounds_to(time, true),
    }
}

/// Returns the subtree's best item and its best rate.
fn check_node<T: Number, S: Side>(
    tournament: &Tournament<T, S>,
    ranks: &[Option<Rank>],
    node: usize,
) -> Option<(Rank, Fraction)> {
    let lanes: Vec<_> = (0..Tournament::<T, S>::fan_out())
        .map(|lane| match node.checked_sub(tournament.first_leaf) {
            Some(leaf) => ranks
                .get(leaf * Tournament::<T, S>::fan_out() + lane)?
                .clone()
                .map(|rank| (rank.clone(), rank.1)),
            None if Tournament::<T, S>::child_node(node, lane) >= tournament.nodes.len() => None,
            None => check_node(
                tournament,
                ranks,
                Tournament::<T, S>::child_node(node, lane),
            ),
        })
        .collect();
    let (held, failure) = (&tournament.nodes[node], &tournament.failures[node]);
    assert!(
        (0..Tournament::<T, S>::fan_out())
            .all(|lane| (held.occupied >> lane & 1 == 1) == lanes[lane].is_some())
    );
    let steepest = lanes.iter().flatten().map(|lane| &lane.1).min();
    let sign = Fraction::whole(if S::REVERSED { -1 } else { 1 });
    assert_eq!(
        tournament.steepest[node]
            .as_ref()
            .map(|rate| &rate.exact() * &sign)
            .as_ref(),
        steepest
    );
    let winner = lanes.iter().flatten().map(|lane| &lane.0).min()?;
    assert_eq!(
        tournament.slot_in(node, tournament.winning_lane(node)),
        winner.3
    );
    if !tournament.is_certified(node) {
        return None;
    }
    assert_eq!(
        [
            tournament.winners[node],
            tournament.slot_in(node, held.best as usize)
        ],
        [winner.3; 2]
    );

    assert_not_late(
        &held.expiry,
        overtaking(
            tournament.now.exact(),
            winner,
            lanes.iter().flatten().map(|lane| &lane.0),
        ),
    );
    let children = (0..Tournament::<T, S>::fan_out())
        .filter(|_| node < tournament.first_leaf)
        .map(|lane| &tournament.failures[Tournament::<T, S>::child_node(node, lane)]);
    assert!(
        children
            .chain([&held.expiry])
            .flatten()
            .all(|time| failure.as_ref().is_some_and(|first| first <= time))
    );
    // Otherwise it would be rescanned at every step.
    assert!(
        failure
            .as_ref()
            .is_none_or(|time| *time > tournament.now || time.step(true).is_none())
    );
    Some((winner.clone(), steepest?.clone()))
}

fn check<T: Number, S: Side>(subject: &Subject<T, S>) {
    let mut ranks = std::vec![None; subject.capacity()];
    subject
        .taken()
        .iter()
        .for_each(|&slot| ranks[slot as usize] = Some(rank(&subject.engine, slot)));
    let tournament = &subject.engine;
    if !tournament.nodes.is_empty() {
        check_node(tournament, &ranks, ROOT);
    }
    let mut sorted: Vec<Rank> = ranks.into_iter().flatten().collect();
    sorted.sort();
    assert!(
        tournament
            .sorted_slots()
            .eq(sorted.iter().map(|rank| rank.3))
    );
    let change = tournament.next_change();
    assert_eq!(tournament.clone().change_by(None), change);
    match sorted
        .first()
        .and_then(|top| overtaking(tournament.now.exact(), top, &sorted))
    {
        Some(time) => time.assert_rounds_to(&change, true),
        None => assert_eq!(change, None),
    }
}

fn step<T: Number, S: Side>(
    subject: &mut Subject<T, S>,
    action: u8,
    choice: usize,
    motion: Motion<T>,
    time: T,
) {
    match (
        action,
        choice
            .checked_rem(subject.taken().len())
            .map(|place| subject.taken()[place]),
    ) {
        (0..72, _) | (_, None) => _ = subject.insert::<T>(motion, ()).unwrap(),
        (72..84, Some(slot)) => subject.update(slot, motion),
        (84..91, Some(slot)) => _ = subject.remove(slot),
        (91..98, _) => _ = subject.remove(subject.engine.top().unwrap()),
        _ => subject.shrink_to_fit(),
    }
    check(subject);
    let time = if choice.is_multiple_of(7) {
        subject.engine.next_change().unwrap_or(time)
    } else {
        time
    };
    if time > subject.engine.now {
        if choice.is_multiple_of(5) {
            // This moves the epoch.
            subject.engine.epoch_price = -1;
        }
        subject.engine.advance(time);
        check(subject);
    }
}

for_every_type!(invariants_hold);
fn invariants_hold<T: Number>() {
    at_both_sizes(replay_scripts::<T>);
}

fn replay_scripts<T: Number>() {
    run(12, &|script| {
        let mut times: Vec<T> = script
            .sorted_points::<T>(false)
            .into_iter()
            .map(|point| point.x)
            .collect();
        let start = times.first().cloned().unwrap_or(T::zero());
        let mut lower = Subject::<T, Lower>::new(Tournament::new(start.clone()));
        let mut upper = Subject::<T, Upper>::new(Tournament::new(start));
        times.reverse();
        for next in &script.steps {
            let ([_, p, q], time) = (script.points::<T>(next), times.pop().unwrap());
            let motion = Motion {
                rate: p.x,
                key: p.y,
                time: if next.draws[5] % 3 == 0 {
                    time.clone()
                } else {
                    q.x
                },
            };
            step(
                &mut lower,
                next.action,
                next.draws[3] as usize,
                motion.clone(),
                time.clone(),
            );
            step(
                &mut upper,
                next.action,
                next.draws[3] as usize,
                motion,
                time,
            );
        }
    });
}

/// Keys that the filter cannot tell apart, far from the epoch, in trees of two and four levels.
#[test]
fn invariants_hold_on_near_ties_at_late_times() {
    fn churn<T: Number>(number: impl Fn(i64) -> T, clock: impl Fn(i64) -> T) {
        let mut rng = fastrand::Rng::with_seed(1);
        for (rates, keys) in [(1, 1), (3, 40), (1000, 5), (1000, 100_000)] {
            let mut subject = Subject::<T, Lower>::new(Tournament::new(T::zero()));
            subject
                .insert::<T>(
                    Motion {
                        rate: number(rates),
                        key: number(keys),
                        time: T::zero(),
                    },
                    (),
                )
                .unwrap();
            subject.reserve(200);
            for i in 0..160 {
                let motion = Motion {
                    rate: number(rng.i64(-rates..rates)),
                    key: number(rng.i64(0..keys)),
                    time: clock(i / 4),
                };
                step(
                    &mut subject,
                    rng.u8(..98),
                    rng.usize(..),
                    motion,
                    clock(i / 3),
                );
            }
        }
    }
    at_both_sizes(|| {
        churn(|n| n, |tick| 1_800_000_000_000_000_000 + tick);
        churn(|n| n + (1 << 60), |tick| tick);
        churn(
            |n| n as f64 / 10.0,
            |tick| f64::from_bits(1.8e9_f64.to_bits() + tick as u64),
        );
        churn(|n| n as f32, |tick| tick as f32 / 3.0);
    });
}

/// Advances through `times`, and counts those at which anything is repaired. The filter runs on
/// primitives, whose operations cannot be counted.
fn count_repairs<T: Number, S: Side>(
    subject: &mut Subject<T, S>,
    times: impl Iterator<Item = T>,
) -> usize {
    let mut repairs = 0;
    for time in times {
        let failure = subject.engine.failures[ROOT].as_ref();
        repairs += usize::from(failure.is_some_and(|failure| *failure <= time));
        subject.engine.advance(time);
    }
    repairs
}

#[test]
fn a_certificate_fails_early_only_a_few_times() {
    /// All the keys cross at tick 2000, or never.
    fn check_repairs<T: Number>(distinct: i64, rate: fn(i64) -> T, key: T, clock: fn(i64) -> T) {
        let mut subject = Subject::<T, Upper>::new(Tournament::new(T::zero()));
        for i in 0..16 {
            let motion = Motion {
                rate: rate(i % distinct),
                key: key.clone(),
                time: clock(2000),
            };
            subject.insert::<T>(motion, ()).unwrap();
        }
        let repairs = count_repairs(&mut subject, (0..3000).map(clock));
        assert!(
            (usize::from(distinct > 1)..=2 * 16).contains(&repairs),
            "{repairs}"
        );
    }
    const LATE: i64 = 1_800_000_000_000_000_000;
    at_both_sizes(|| {
        for distinct in [1, 16] {
            check_repairs(distinct, |rate| rate, LATE, |tick| LATE + tick);
            check_repairs(
                distinct,
                |rate| rate as f64 / 7.0,
                0.1,
                |tick| f64::from_bits(3_f64.to_bits() + tick as u64),
            );
        }
    });
}

/// Far from the epoch, the filter's time stands still while the clock moves by small steps.
#[test]
fn a_lead_that_the_filter_cannot_measure_is_found_exactly() {
    /// `gap` puts the second key just above the first one's ceiling, at some tick.
    fn repairs<T: Number>(start: T, gap: T, clock: impl Fn(i64) -> T) -> usize {
        let mut subject = Subject::<T, Lower>::new(Tournament::new(start));
        // So many slots that the epoch does not move.
        subject.reserve(1 << 12);
        for point in [Point::new(T::one(), T::zero()), Point::new(T::zero(), gap)] {
            subject.insert::<T>(Motion::of_line(point), ()).unwrap();
        }
        count_repairs(&mut subject, (0..500).map(clock))
    }
    const START: i64 = -1_000_000_000_000_000_000;
    for late in (-6400..-4400).step_by(64) {
        let counts = [
            repairs(START as f64, 1e-4, |tick| {
                late as f64 + tick as f64 / 1000.0
            }),
            repairs(START, 1, |tick| late + tick / 4),
            repairs(i128::from(START) << 20, 1, |tick| {
                i128::from((late << 20) + tick)
            }),
        ];
        assert!(counts.iter().all(|&count| count <= 3), "{late}: {counts:?}");
    }
}

#[test]
fn the_filter_is_sharp_again_soon_after_the_clock_has_jumped() {
    /// One item stays for ever. The others are popped and replaced, by steps that are tiny beside
    /// the jump.
    fn hold<T: Number>(len: usize, number: fn(i64) -> T, clock: fn(i64) -> T) {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut subject = Subject::<T, Upper>::new(Tournament::new(T::zero()));
        subject.reserve(len);
        subject
            .insert::<T>(Motion::of_line(Point::new(number(0), number(-1))), ())
            .unwrap();
        let mut close_calls = 0;
        for tick in 0..3000 {
            subject.engine.advance(clock(tick));
            if subject.taken().len() == len {
                let root = &subject.engine.nodes[ROOT];
                let is_clear = root
                    .enclosures
                    .clear_winner(subject.engine.elapsed)
                    .is_some();
                close_calls += usize::from(tick >= 1000 && !is_clear);
                subject.remove(subject.engine.top().unwrap());
            }
            let motion = Motion {
                rate: number(rng.i64(1..1_000_000)),
                key: T::zero(),
                time: clock(tick),
            };
            subject.insert::<T>(motion, ()).unwrap();
        }
        assert!(close_calls < 20, "{close_calls} with {len} items");
    }
    for len in [16, 256] {
        hold(len, |n| n as f64, |tick| 1.8e9 + tick as f64 * 1e-6);
        hold(len, |n| n, |tick| 1_800_000_000_000_000_000 + tick * 1000);
    }
}

#[test]
fn a_change_is_found_up_to_the_last_value_of_the_type() {
    at_small_sizes(|| {
        for (gap, change) in [(100, Some(i64::MAX)), (101, None)] {
            let now = i64::MAX - 100;
            let mut subject = Subject::<i64, Lower>::new(Tournament::new(now));
            let chasers = (0..40).map(|i| (-1 - i % 3, 1000 + i));
            for (rate, key) in [(0, 0)]
                .into_iter()
                .chain(chasers)
                .chain([(0, 1), (-1, gap)])
            {
                subject
                    .insert::<i64>(
                        Motion {
                            rate,
                            key,
                            time: now,
                        },
                        (),
                    )
                    .unwrap();
            }
            check(&subject);
            assert_eq!(subject.engine.change_by(None), change);
        }
    });
}
