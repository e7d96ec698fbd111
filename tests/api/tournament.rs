//! The kinetic tournament.

use std::collections::HashMap;
use std::rc::Rc;

use line_envelope::{
    Handle, KineticMaxHeap, KineticTournament, Line, Lower, MaxTournament, MinTournament, Side,
    UpdateError, Upper,
};

use crate::model::{Model, assert_same};
use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::{Script, run};

fn check<T: Number, S: Side>(script: &Script, upper: bool) {
    let mut times = script.times::<T>().into_iter();
    let mut now = times.next().unwrap();
    let (mut tournament, mut model) = (
        KineticTournament::<T, u64, S>::new(now.clone()),
        Model::new(upper),
    );
    let (mut handles, mut stale): (HashMap<u64, Handle>, Vec<Handle>) = Default::default();
    for step in &script.steps {
        let [point, ..] = script.points::<T>(step);
        let chosen = (step.draws[3] as usize).checked_rem(model.items.len());
        match (step.action, chosen) {
            (0..60, _) | (_, None) => {
                let (index, data) = (model.pushed, model.push(point.dual()));
                handles.insert(index, tournament.insert(point.x, point.y, data).unwrap());
            }
            (60..75, Some(place)) => {
                let index = model.items[place].index;
                model.items[place] = model.item(point.dual(), index);
                tournament
                    .update(handles[&index], point.x, point.y)
                    .unwrap();
            }
            (75..99, Some(place)) => {
                let pops = step.action < 85;
                let index = if pops {
                    model.top(&now).unwrap().index
                } else {
                    model.items[place].index
                };
                let item = model
                    .items
                    .remove(
                        model
                            .items
                            .iter()
                            .position(|item| item.index == index)
                            .unwrap(),
                    )
                    .unwrap();
                let removed = if pops {
                    tournament.pop()
                } else {
                    tournament.remove(handles[&index])
                };
                assert_eq!(removed, Some((item.line, !index)));
                stale.extend(handles.remove(&index));
            }
            _ => {
                tournament.clear();
                model = Model::new(upper);
                stale.extend(handles.drain().map(|(_, handle)| handle));
            }
        }
        assert_same(tournament.peek(), model.top(&now));
        let (time, change) = (times.next().unwrap(), tournament.next_change());
        model.assert_next_change(&now, &change);
        match step.draws[5] % 32 {
            0..18 if time < now => {
                assert!(
                    tournament.advance(time.clone()).is_err()
                        && tournament.advance_to_change(time).is_err()
                );
            }
            0..7 => {
                now = time;
                tournament.advance(now.clone()).unwrap();
            }
            7..18 => {
                let limit = if step.action % 4 == 0 {
                    change.clone().unwrap_or(time)
                } else {
                    time
                };
                let change = change.filter(|change| *change <= limit);
                assert_eq!(
                    tournament.advance_to_change(limit.clone()),
                    Ok(change.is_some())
                );
                now = change.unwrap_or(limit);
            }
            18..24 => tournament.shrink_to_fit(),
            24..27 => tournament.reserve(step.action.into()),
            27 => tournament = tournament.clone(),
            _ => {}
        }
        for &handle in &stale {
            assert_eq!(tournament.remove(handle), None);
            assert_eq!(
                tournament.update(handle, T::zero(), T::zero()),
                Err(UpdateError::StaleHandle)
            );
        }
        model
            .items
            .iter()
            .for_each(|item| assert_same(tournament.get(handles[&item.index]), Some(item)));
        let mut indices: Vec<u64> = tournament.iter().map(|entry| entry.index).collect();
        indices.sort_unstable();
        assert!(
            indices
                .iter()
                .eq(model.items.iter().map(|item| &item.index))
        );
        assert_eq!(
            (tournament.now(), tournament.len(), tournament.is_empty()),
            (now.clone(), indices.len(), indices.is_empty())
        );
        assert_eq!(
            tournament.peek_handle(),
            model.top(&now).map(|top| handles[&top.index])
        );
        if let Some(value) = model.top_value(&now) {
            assert_eq!(tournament.peek_value(), value);
        }
    }
}

for_every_type!(matches_brute_force);
fn matches_brute_force<T: Number>() {
    run(24, &|script| {
        check::<T, Lower>(script, false);
        check::<T, Upper>(script, true);
    });
}

#[test]
fn looking_ahead_among_many_items_matches_brute_force() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (slopes, intercepts) in [(3, 40), (20, 300), (100, 100_000), (100_000, 100_000)] {
        let (mut tournament, mut model) = (MinTournament::new(-30), Model::new(false));
        for _ in 0..300 {
            let line = Line::new(rng.i64(-slopes..slopes), rng.i64(-intercepts..intercepts));
            tournament
                .insert(line.slope, line.intercept, model.push(line))
                .unwrap();
        }
        while let Some((_, data)) = tournament.pop() {
            model.items.retain(|item| item.index != !data);
            let change = tournament.next_change();
            model.assert_next_change(&tournament.now(), &change);
            let mut ahead = tournament.clone();
            assert_eq!(
                ahead
                    .advance_to_change(1 << 40)
                    .unwrap()
                    .then(|| ahead.now()),
                change
            );
            tournament
                .advance(tournament.now() + rng.i64(0..5) / 4)
                .unwrap();
        }
    }
}

#[test]
fn agrees_with_the_heap_on_windowed_input() {
    let mut rng = fastrand::Rng::with_seed(1);
    for (window, noise) in [(3, 3), (40, 5), (200, 3000)] {
        let (mut heap, mut tournament) = (KineticMaxHeap::new(-900), MaxTournament::new(-900));
        let (mut handles, mut slope) = (Vec::new(), -300_i64);
        for step in 0..3000_usize {
            slope += rng.i64(0..3);
            let intercept = rng.i64(0..noise) - slope * slope;
            heap.push(slope, intercept).unwrap();
            handles.push(tournament.insert(slope, intercept, ()).unwrap());
            if let Some(oldest) = step.checked_sub(window) {
                assert_eq!(heap.pop_oldest(), tournament.remove(handles[oldest]));
            }
            let limit = heap.now().max(2 * slope - window as i64);
            loop {
                assert_eq!(
                    (heap.now(), heap.peek(), heap.next_change()),
                    (
                        tournament.now(),
                        tournament.peek(),
                        tournament.next_change()
                    )
                );
                let changed = heap.advance_to_change(limit);
                assert_eq!(changed, tournament.advance_to_change(limit));
                if changed == Ok(false) {
                    break;
                }
            }
        }
    }
}

#[test]
fn payloads_drop_exactly_once() {
    let (token, mut tournament) = (Rc::new(()), MinTournament::new(0));
    let handles: Vec<Handle> = (0..40)
        .map(|i| tournament.insert(i % 7, i % 5, token.clone()).unwrap())
        .collect();
    handles[..30]
        .iter()
        .for_each(|&handle| _ = tournament.remove(handle));
    tournament.shrink_to_fit();
    tournament.pop();
    assert_eq!(Rc::strong_count(&token), 10);
    tournament.clear();
    assert_eq!(Rc::strong_count(&token), 1);
}
