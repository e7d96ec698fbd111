//! The envelope's updates and point queries.

use std::rc::Rc;

use line_envelope::{
    Envelope, Line, LowerEnvelope, Order, Point, PushErrorKind, QueryError, Side, UpperEnvelope,
};

use crate::model::{Model, assert_same, every_direction};
use crate::support::for_every_type;
use crate::support::number::Number;
use crate::support::script::{Script, Step, run};

/// Runs a script on an envelope and its model, and lets `inspect` compare them after each step.
pub fn replay<T: Number, S: Side, O: Order>(
    script: &Script,
    upper: bool,
    falling: bool,
    inspect: impl Fn(&mut Envelope<T, u64, S, O>, &Model<T>, &Step),
) {
    let (mut envelope, mut model) = (Envelope::default(), Model::new(upper));
    for (position, (step, point)) in script
        .steps
        .iter()
        .zip(script.sorted_points::<T>(falling))
        .enumerate()
    {
        match step.draws[5] % 100 {
            0 => {
                envelope.clear();
                model = Model::new(upper);
            }
            1..4 => {
                let keep_from = model.pushed.saturating_sub(3);
                let expired = model
                    .items
                    .iter()
                    .filter(|item| item.index < keep_from)
                    .count();
                assert_eq!(envelope.pop_while(|entry| entry.index < keep_from), expired);
                model.items.drain(..expired);
            }
            4..8 => envelope.shrink_to_fit(),
            8..10 => envelope.reserve(step.action.into()),
            10..12 => envelope = envelope.clone(),
            _ => {}
        }
        if step.pushes(position) {
            let data = model.push(point.dual());
            envelope.push_with(point.x, point.y, data).unwrap();
        } else {
            assert_eq!(envelope.pop_oldest(), model.pop());
        }
        inspect(&mut envelope, &model, step);
    }
}

pub fn check_queries<T: Number, S: Side, O: Order>(
    envelope: &mut Envelope<T, u64, S, O>,
    model: &Model<T>,
    xs: &[T],
) {
    let mut fitting = (Vec::new(), Vec::new());
    for x in xs {
        let best = model.best_at(x);
        assert_same(envelope.best_at(x.clone()), best);
        assert_same(envelope.seek(x.clone()), best);
        let value = best.ok_or(QueryError::Empty);
        let value = value.and_then(|best| {
            T::affine(&best.line.slope, x, &best.line.intercept).ok_or(QueryError::Overflow)
        });
        assert_eq!(envelope.try_value_at(x.clone()), value);
        if value != Err(QueryError::Overflow) {
            assert_eq!(envelope.value_at(x.clone()), value.clone().ok());
            assert_eq!(envelope.seek_value(x.clone()), value.clone().ok());
            fitting.0.push(x.clone());
            fitting.1.extend(value);
        }
    }
    assert_eq!(
        envelope.values_at(&fitting.0),
        (!model.items.is_empty()).then_some(fitting.1)
    );
}

for_every_type!(matches_brute_force);
fn matches_brute_force<T: Number>() {
    fn check<T: Number, S: Side, O: Order>(script: &Script, upper: bool, falling: bool) {
        replay::<T, S, O>(script, upper, falling, |envelope, model, step| {
            let [_, p, q] = script.points::<T>(step);
            let out_of_order = |newest: &T| {
                if falling {
                    p.x > *newest
                } else {
                    p.x < *newest
                }
            };
            if model
                .items
                .back()
                .is_some_and(|newest| out_of_order(&newest.line.slope))
            {
                let error = envelope.push_with(p.x.clone(), p.y, 7).unwrap_err();
                assert_eq!(
                    (error.kind(), error.into_data()),
                    (PushErrorKind::OutOfOrder, 7)
                );
            }
            assert_eq!(
                (envelope.len(), envelope.is_empty()),
                (model.items.len(), model.items.is_empty())
            );
            assert_eq!(envelope.iter().len(), model.items.len());
            envelope
                .iter()
                .zip(&model.items)
                .for_each(|(entry, item)| assert_same(Some(entry), Some(item)));
            assert_same(envelope.oldest(), model.items.front());
            assert_same(envelope.newest(), model.items.back());
            check_queries(
                envelope,
                model,
                &[p.x, q.y, T::small(step.action as i8 % 41 - 20)],
            );
        });
    }
    run(24, &|script| every_direction!(check::<T>(script)));
}

#[test]
fn batches_of_any_length_match_single_queries() {
    let mut envelope = LowerEnvelope::new();
    let mut rng = fastrand::Rng::with_seed(1);
    for slope in 0..1200_i64 {
        envelope
            .push(slope, slope * slope + rng.i64(0..40))
            .unwrap();
        if slope % 3 == 2 {
            envelope.pop_oldest();
        }
        let xs: Vec<i64> = (0..slope % 140).map(|_| rng.i64(-2500..100)).collect();
        assert_eq!(
            envelope.values_at(&xs),
            xs.iter().map(|&x| envelope.value_at(x)).collect()
        );
    }
}

#[test]
fn batches_on_an_envelope_of_several_bands_match_single_queries() {
    fn check<T: Number + From<i32>, S: Side, O: Order>(upper: bool, falling: bool) {
        let sign = |negative: bool| if negative { -1 } else { 1 };
        let mut envelope = Envelope::<T, (), S, O>::default();
        for i in -46_000..46_000 {
            envelope
                .push(T::from(sign(falling) * i), T::from(sign(upper) * (i * i)))
                .unwrap();
        }
        // Every corner is among these, and so is every band's edge.
        let xs: Vec<T> = (-92_100..92_100).map(T::from).collect();
        assert!(
            envelope.values_at(&xs) == xs.iter().map(|x| envelope.value_at(x.clone())).collect()
        );
    }
    every_direction!(check::<i64>());
}

#[test]
fn payloads_drop_exactly_once() {
    let token = Rc::new(());
    let mut envelope = UpperEnvelope::new();
    let owners = || Rc::strong_count(&token) - 1;
    for slope in 0..100 {
        envelope
            .push_with(slope / 2, slope % 7, token.clone())
            .unwrap();
        if slope % 3 == 2 {
            envelope.pop_oldest();
            envelope.shrink_to_fit();
        }
        assert_eq!(owners(), envelope.len());
    }
    let refused = envelope.push_with(0, 0, token.clone()).unwrap_err();
    assert_eq!(owners(), envelope.len() + 1);
    drop(refused);
    envelope.pop_while(|entry| entry.index < 90);
    let copy = envelope.clone();
    assert_eq!(owners(), 20);
    envelope.clear();
    assert_eq!(owners(), 10);
    drop(copy);
    assert_eq!(owners(), 0);
}

#[test]
fn needs_no_annotation_and_no_bound_on_the_payload() {
    fn is_collection(_: &(impl Clone + std::fmt::Debug + Default + Send + Sync)) {}
    let mut envelope = LowerEnvelope::new();
    envelope.push(1, 2).unwrap();
    is_collection(&envelope);
    assert_eq!(
        format!("{envelope:?}"),
        "[Entry { line: Line { slope: 1, intercept: 2 }, index: 0, data: () }]"
    );

    struct Bare;
    let mut envelope = UpperEnvelope::decreasing();
    envelope.push_with(1.0, 2.0, Bare).unwrap();
    let entry = envelope.best_at(0.0).unwrap();
    assert_eq!([entry, entry].map(|entry| entry.index), [0, 0]);
}

#[test]
fn lines_and_points_convert() {
    assert_eq!(Line::from((1, 2)).dual(), Point::from([1, 2]));
    assert_eq!(
        Point::from((1, 2)).dual(),
        Line {
            slope: 1,
            intercept: 2
        }
    );
}
