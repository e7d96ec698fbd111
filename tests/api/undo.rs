//! `pop_newest` on the envelope, the heap and the sliding hull.

use std::collections::VecDeque;
use std::rc::Rc;

use line_envelope::{
    Envelope, KineticHeap, Line, LowerEnvelope, MaxKineticHeap, Order, Point, PushErrorKind, Side,
    SlidingHull,
};

use crate::envelope::check_queries;
use crate::model::{Model, assert_same, every_direction};
use crate::plane::{Spot, exact, wrap};
use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::{Script, Update, run};

impl<T: Number> Model<T> {
    fn pop_newest(&mut self) -> Option<(Line<T>, u64)> {
        let item = self.items.pop_back()?;
        self.pushed -= 1;
        Some((item.line, !item.index))
    }
}

/// Now and then, copies a collection or changes its capacity.
macro_rules! disturb {
    ($collection:ident, $step:ident) => {
        match $step.draws[5] % 32 {
            1..4 => $collection.shrink_to_fit(),
            4 => $collection.reserve($step.action.into()),
            5..8 => $collection = $collection.clone(),
            _ => {}
        }
    };
}

fn check_lines<T: Number, S: Side, O: Order>(script: &Script, upper: bool, falling: bool) {
    let times = script.times::<T>();
    let mut envelope = Envelope::<T, u64, S, O>::default();
    let mut heap = KineticHeap::<T, u64, S, O>::starting_at(times[0].clone());
    let mut model = Model::new(upper);
    let updates = script.updates_with_undo::<T>(falling);
    for (position, (step, update)) in script.steps.iter().zip(updates).enumerate() {
        if step.draws[5] % 64 == 0 {
            envelope.clear();
            heap.clear();
            model = Model::new(upper);
        }
        disturb!(envelope, step);
        disturb!(heap, step);
        match update {
            Update::Push(point) => {
                let data = model.push(point.dual());
                envelope
                    .push_with(point.x.clone(), point.y.clone(), data)
                    .unwrap();
                heap.push_with(point.x, point.y, data).unwrap();
            }
            Update::PopOldest => {
                let popped = model.pop();
                assert_eq!(envelope.pop_oldest(), popped);
                assert_eq!(heap.pop_oldest(), popped);
            }
            Update::PopNewest => {
                let popped = model.pop_newest();
                assert_eq!(envelope.pop_newest(), popped);
                assert_eq!(heap.pop_newest(), popped);
            }
        }
        assert_eq!(envelope.len(), model.items.len());
        assert_same(envelope.oldest(), model.items.front());
        assert_same(envelope.newest(), model.items.back());
        let [_, p, _] = script.points::<T>(step);
        check_queries(
            &mut envelope,
            &model,
            &[p.x, T::small(step.action as i8 % 41 - 20)],
        );

        let now = &times[position];
        assert_eq!(heap.now(), *now);
        assert_same(heap.peek(), model.top(now));
        model.assert_next_change(now, &heap.next_change());
        heap.advance(times[position + 1].clone()).unwrap();
        assert_same(heap.peek(), model.top(&times[position + 1]));
    }
}

for_every_type!(envelope_and_heap_match_brute_force);
fn envelope_and_heap_match_brute_force<T: Number>() {
    run(16, &|script| every_direction!(check_lines::<T>(script)));
}

fn check_hull<T: Number>(script: &Script) {
    let mut hull = SlidingHull::<T, u64>::new();
    let mut live: VecDeque<(Point<T>, u64)> = VecDeque::new();
    let mut next_index = 0;
    for (step, update) in script
        .steps
        .iter()
        .zip(script.updates_with_undo::<T>(false))
    {
        disturb!(hull, step);
        match update {
            Update::Push(point) => {
                hull.push_with(point.x.clone(), point.y.clone(), next_index)
                    .unwrap();
                live.push_back((point, next_index));
                next_index += 1;
            }
            Update::PopOldest => assert_eq!(hull.pop_oldest(), live.pop_front()),
            Update::PopNewest => {
                next_index -= u64::from(!live.is_empty());
                assert_eq!(hull.pop_newest(), live.pop_back());
            }
        }
        let spots: Vec<Spot> = live.iter().map(|(point, _)| exact(point)).collect();
        let wanted: Vec<_> = wrap(&spots).into_iter().map(|i| live[i].clone()).collect();
        let found: Vec<_> = hull
            .vertices()
            .map(|vertex| (vertex.point, vertex.index))
            .collect();
        assert_eq!(found, wanted);
        assert!(hull.vertices().all(|vertex| *vertex.data == vertex.index));
    }
}

for_every_type!(hull_matches_brute_force);
fn hull_matches_brute_force<T: Number>() {
    run(24, &check_hull::<T>);
}

#[test]
fn all_three_match_brute_force_on_many_more_scripts() {
    run(150, &|script| {
        every_direction!(check_lines::<i8>(script));
        check_hull::<i8>(script);
    });
}

#[test]
fn a_push_need_only_be_in_order_with_the_line_that_is_newest_now() {
    let mut envelope = LowerEnvelope::<i64>::from_iter([(3, 0), (9, 0)]);
    assert_eq!(envelope.pop_newest(), Some((Line::new(9, 0), ())));
    assert_eq!(
        envelope.push(2, 0).unwrap_err().kind(),
        PushErrorKind::OutOfOrder
    );
    envelope.push(3, -1).unwrap();
    assert_eq!(envelope.best_at(0).unwrap().index, 1);

    envelope.pop_oldest();
    envelope.pop_newest();
    assert_eq!(envelope.pop_newest(), None);
    envelope.push(-50, 0).unwrap();
    assert_eq!(envelope.newest().unwrap().index, 1);
}

#[test]
fn payloads_leave_with_their_items() {
    let token = Rc::new(());
    let mut envelope = LowerEnvelope::new();
    let mut heap = MaxKineticHeap::new(0);
    let mut hull = SlidingHull::new();
    for x in 0..60 {
        envelope.push_with(x / 2, x % 7, token.clone()).unwrap();
        heap.push_with(x / 2, x % 7, token.clone()).unwrap();
        hull.push_with(x / 2, x % 7, token.clone()).unwrap();
        if x % 3 == 2 {
            envelope.pop_newest();
            heap.pop_newest();
            hull.pop_newest();
        }
        assert_eq!(Rc::strong_count(&token) - 1, 3 * envelope.len());
    }
}
