//! The tournament's bounds, by counting operations.

use line_envelope::{Handle, MaxTournament};

use crate::counted::{Number, assert_flat, assert_grows_as, cost, counted};

const SIZES: [i64; 3] = [1 << 6, 1 << 10, 1 << 14];

type Tournament = MaxTournament<Number>;

/// At time 0, with the lines in a seeded order.
fn filled(n: i64, line: impl Fn(i64) -> (i64, i64)) -> (Tournament, Vec<Handle>) {
    let mut lines: Vec<_> = (0..n).map(line).collect();
    fastrand::Rng::with_seed(1).shuffle(&mut lines);
    let mut tournament = Tournament::new(counted(0));
    let handles = lines.into_iter().map(|(slope, intercept)| {
        tournament
            .insert(counted(slope), counted(intercept), ())
            .unwrap()
    });
    let handles = handles.collect();
    (tournament, handles)
}

/// Each line leads in its turn.
fn fan(i: i64) -> (i64, i64) {
    (i, -i * i)
}

/// All cross at time 1000.
fn star(i: i64) -> (i64, i64) {
    (i, -1000 * i)
}

/// One far ahead of a busy pack, whose steepest member catches it first.
fn pack(n: i64) -> impl Fn(i64) -> (i64, i64) {
    move |i| {
        if i == 0 {
            (0, 1 << 50)
        } else {
            (i, -i * i * (1 << 20) / n)
        }
    }
}

#[test]
fn updates_are_logarithmic() {
    assert_grows_as("updates", f64::log2, 1.3, &SIZES, |n| {
        cost(n, || {
            let (mut tournament, handles) = filled(n, fan);
            for (i, &handle) in (0..).zip(&handles) {
                tournament
                    .update(handle, counted(n + i), counted(i))
                    .unwrap();
            }
            handles
                .iter()
                .step_by(2)
                .for_each(|&handle| _ = tournament.remove(handle));
            while tournament.pop().is_some() {}
        })
    });
}

#[test]
fn looking_and_advancing_are_constant_while_nothing_changes() {
    assert_flat("quiet", |n| {
        let (mut tournament, _) = filled(n, star);
        cost(1, || {
            (
                tournament.advance(counted(500)),
                tournament.advance_to_change(counted(999)),
                tournament.peek_value(),
            )
        })
    });
    assert_flat("the top is the steepest", |n| {
        let (tournament, _) = filled(n, |i| if i == 0 { (n, 1) } else { fan(i) });
        cost(1, || assert!(tournament.next_change().is_none()))
    });
}

#[test]
fn one_instant_at_which_all_cross_is_one_linear_change() {
    assert_grows_as(
        "star",
        |n| n,
        1.3,
        &SIZES,
        |n| {
            let (mut tournament, _) = filled(n, star);
            cost(1, || {
                assert_eq!(tournament.next_change(), Some(counted(1000)));
                assert_eq!(
                    [(); 2].map(|()| tournament.advance_to_change(counted(2000))),
                    [Ok(true), Ok(false)]
                );
            })
        },
    );
}

#[test]
fn looking_ahead_skips_a_busy_pack_that_is_far_behind() {
    assert_grows_as("pack", f64::log2, 1.5, &SIZES, |n| {
        let (tournament, _) = filled(n, pack(n));
        cost(1, || assert!(tournament.next_change().is_some()))
    });
}

#[test]
fn a_jump_is_linear_at_most() {
    assert_grows_as(
        "jump",
        |n| n,
        1.3,
        &SIZES,
        |n| {
            let (mut tournament, _) = filled(n, fan);
            cost(1, || tournament.advance(counted(1 << 40)))
        },
    );
}

#[test]
fn a_loop_through_every_change_is_polylogarithmic_for_each() {
    assert_grows_as(
        "loop",
        |n| n.log2().powi(2),
        1.0,
        &SIZES,
        |n| {
            let (mut tournament, _) = filled(n, fan);
            cost(n, || {
                let changes = std::iter::from_fn(|| {
                    tournament
                        .next_change()
                        .map(|time| tournament.advance(time))
                });
                assert_eq!(changes.count() as i64, n - 1);
            })
        },
    );
}

#[test]
fn advancing_to_a_change_costs_about_what_advancing_does() {
    for n in SIZES {
        for (mut stepping, _) in [filled(n, fan), filled(n, star), filled(n, pack(n))] {
            let mut jumping = stepping.clone();
            for _ in 0..20 {
                let to_change = cost(1, || stepping.advance_to_change(counted(1 << 60)));
                let advance = cost(1, || jumping.advance(stepping.now()));
                assert!(
                    to_change <= 3.0 * advance + 10.0 * (n as f64).log2(),
                    "{to_change} against {advance} for {n}"
                );
            }
        }
    }
}
