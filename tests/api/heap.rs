//! The kinetic heap.

use line_envelope::{KineticHeap, KineticMaxHeap, KineticMinHeap, Order, Side, TimeError};

use crate::model::{Model, assert_same, every_direction};
use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::{Script, run};

fn check<T: Number, S: Side, O: Order>(script: &Script, upper: bool, falling: bool) {
    let mut times = script.times::<T>().into_iter();
    let mut now = times.next().unwrap();
    let (mut heap, mut model) = (
        KineticHeap::<T, u64, S, O>::starting_at(now.clone()),
        Model::new(upper),
    );
    for (position, (step, point)) in script
        .steps
        .iter()
        .zip(script.sorted_points::<T>(falling))
        .enumerate()
    {
        if step.pushes(position) {
            let data = model.push(point.dual());
            heap.push_with(point.x, point.y, data).unwrap();
        } else {
            assert_eq!(heap.pop_oldest(), model.pop());
        }
        assert_same(heap.peek(), model.top(&now));
        let (time, change) = (times.next().unwrap(), heap.next_change());
        model.assert_next_change(&now, &change);
        match step.draws[5] % 32 {
            0..14 if time < now => {
                let refusal = TimeError::Backwards {
                    now: now.clone(),
                    requested: time.clone(),
                };
                assert_eq!(heap.advance(time.clone()), Err(refusal.clone()));
                assert_eq!(heap.advance_to_change(time), Err(refusal));
            }
            0..7 => {
                now = time;
                heap.advance(now.clone()).unwrap();
            }
            7..16 if time >= now => {
                let limit = if step.action % 4 == 0 {
                    change.clone().unwrap_or(time)
                } else {
                    time
                };
                let change = change.filter(|change| *change <= limit);
                assert_eq!(heap.advance_to_change(limit.clone()), Ok(change.is_some()));
                now = change.unwrap_or(limit);
            }
            16 => {
                let gone = heap.pop_while(|entry| entry.index % 3 != 0);
                assert!(model.items.drain(..gone).all(|item| item.index % 3 != 0));
                assert!(model.items.front().is_none_or(|item| item.index % 3 == 0));
            }
            17 => heap.shrink_to_fit(),
            18 => heap.reserve(100),
            19 if step.action < 30 => {
                heap.clear();
                model = Model::new(upper);
            }
            _ => {}
        }
        assert_eq!(
            (heap.now(), heap.len(), heap.iter().len()),
            (now.clone(), model.items.len(), heap.envelope().len())
        );
        assert_same(heap.newest(), model.items.back());
        assert_same(heap.peek(), model.top(&now));
        if let Some(value) = model.top_value(&now) {
            assert_eq!(heap.peek_value(), value);
        }
    }
}

for_every_type!(matches_brute_force);
fn matches_brute_force<T: Number>() {
    run(24, &|script| every_direction!(check::<T>(script)));
}

#[test]
fn many_items_crossing_at_one_instant_give_one_change() {
    let mut heap = KineticMaxHeap::new(0);
    for slope in 0..100 {
        heap.push(slope, -7 * slope).unwrap();
    }
    assert_eq!(heap.advance_to_change(100), Ok(true));
    assert_eq!(
        (heap.now(), heap.peek().unwrap().index, heap.next_change()),
        (7, 99, None)
    );
}

#[test]
fn a_float_loop_meets_every_leader_once() {
    let mut heap = KineticMinHeap::decreasing(-1.0);
    for i in 0..1000 {
        let at = f64::from(i) * 0.1;
        heap.push(-2.0 * at, at * at).unwrap();
    }
    for index in 1..1000 {
        heap.advance(heap.next_change().unwrap()).unwrap();
        assert_eq!(heap.peek().unwrap().index, index);
    }
    assert_eq!(heap.advance_to_change(f64::MAX), Ok(false));
}
