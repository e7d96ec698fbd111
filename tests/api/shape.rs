//! Pieces, crossings, the apex, and where a line would improve the envelope.

use std::ops::{Bound, RangeBounds};

use line_envelope::{Apex, Crossing, Envelope, Line, Order, Piece, Side};

use crate::envelope::{check_queries, replay};
use crate::model::{Item, Model, assert_same, bounds, every_direction};
use crate::support::for_every_type;
use crate::support::fraction::Fraction;
use crate::support::number::Number;
use crate::support::script::{Script, run};

/// An open interval; `None` is no end.
pub type Stretch = [Option<Fraction>; 2];

/// Where `item` is strictly better than all of `others`.
pub fn wins_on<'a, T: 'a>(
    item: &Item<T>,
    others: impl Iterator<Item = &'a Item<T>>,
) -> Option<Stretch> {
    let [mut start, mut end]: Stretch = [None, None];
    for Line { slope, intercept } in others.map(|other| &other.exact) {
        let (run, rise) = (&item.exact.slope - slope, intercept - &item.exact.intercept);
        if run.sign().is_gt() {
            end = end.into_iter().chain([&rise / &run]).min();
        } else if run.sign().is_lt() {
            start = start.max(Some(&rise / &run));
        } else if rise.sign().is_le() {
            return None;
        }
    }
    (end.is_none() || start < end).then_some([start, end])
}

pub fn expected_pieces<T: Number>(model: &Model<T>) -> Vec<(&Item<T>, Stretch)> {
    let rivals = |item: &Item<T>| {
        let (index, line) = (item.index, item.line.clone());
        model
            .items
            .iter()
            .filter(move |other| other.index < index || other.line != line)
    };
    let mut pieces: Vec<_> = model
        .items
        .iter()
        .filter_map(|item| Some((item, wins_on(item, rivals(item))?)))
        .collect();
    pieces.sort_by(|a, b| a.1[0].cmp(&b.1[0]));
    pieces
}

/// Returns the values of `T` on either side of it.
pub fn assert_crossing<T: Number>(
    found: &Option<Crossing<T>>,
    wanted: &Option<Fraction>,
) -> Vec<T> {
    assert_eq!(found.is_some(), wanted.is_some());
    let (Some(found), Some(wanted)) = (found, wanted) else {
        return Vec::new();
    };
    wanted.assert_close(found.to_f64());
    wanted.assert_rounds_to(&found.floor(), false);
    wanted.assert_rounds_to(&found.ceil(), true);
    let near: Vec<T> = [found.floor(), found.ceil()]
        .into_iter()
        .flatten()
        .collect();
    near.iter()
        .for_each(|x| assert_eq!(found.cmp_x(x.clone()), wanted.cmp(&x.exact())));
    near
}

pub fn meets<T: Number>([start, end]: &Stretch, range: &(Bound<T>, Bound<T>)) -> bool {
    let range = (
        range.0.as_ref().map(T::exact),
        range.1.as_ref().map(T::exact),
    );
    // If two intervals meet, they share one of these points.
    let mut marks: Vec<Fraction> = [start, end].into_iter().flatten().cloned().collect();
    marks.extend(
        [&range.0, &range.1]
            .into_iter()
            .filter_map(|bound| match bound {
                Bound::Included(x) | Bound::Excluded(x) => Some(x.clone()),
                Bound::Unbounded => None,
            }),
    );
    marks.push(Fraction::whole(0));
    marks.sort();
    let one = Fraction::whole(1);
    let between: Vec<Fraction> = marks
        .windows(2)
        .map(|pair| &(&pair[0] + &pair[1]) / &Fraction::whole(2))
        .collect();
    let beyond = [&marks[0] - &one, &marks[marks.len() - 1] + &one];
    let in_piece = |x| {
        start.as_ref().is_none_or(|start| start <= x) && end.as_ref().is_none_or(|end| x <= end)
    };
    marks
        .iter()
        .chain(&between)
        .chain(&beyond)
        .any(|x| range.contains(x) && in_piece(x))
}

pub fn check_apex<T: Number>(
    apex: Option<Apex<T, u64>>,
    pieces: &[Piece<T, u64>],
    wanted: &[(&Item<T>, Stretch)],
) {
    let rising = wanted
        .iter()
        .filter(|piece| piece.0.exact.slope.sign().is_gt())
        .count();
    let flat = wanted
        .iter()
        .position(|piece| piece.0.exact.slope.sign().is_eq());
    let wanted = match flat {
        _ if pieces.is_empty() => None,
        Some(place) => Some(Apex::Flat(pieces[place].clone())),
        None if rising == 0 => Some(Apex::UnboundedLeft),
        None if rising == pieces.len() => Some(Apex::UnboundedRight),
        None => {
            let (left, right) = (pieces[rising - 1].clone(), pieces[rising].clone());
            Some(Apex::Corner {
                at: left.end.unwrap(),
                left: left.entry,
                right: right.entry,
            })
        }
    };
    assert_eq!(apex, wanted.clone());
}

fn check<T: Number, S: Side, O: Order>(script: &Script, upper: bool, falling: bool) {
    replay(
        script,
        upper,
        falling,
        |envelope: &mut Envelope<T, u64, S, O>, model, step| {
            let (pieces, wanted): (Vec<_>, _) =
                (envelope.pieces().collect(), expected_pieces(model));
            assert_eq!(
                (pieces.len(), envelope.pieces().len()),
                (wanted.len(), wanted.len())
            );
            assert!(envelope.pieces().rev().eq(pieces.iter().rev().cloned()));
            let mut corners = Vec::new();
            for (place, (piece, (item, [start, end]))) in pieces.iter().zip(&wanted).enumerate() {
                assert_same(Some(piece.entry.clone()), Some(item));
                assert_eq!(
                    piece.start,
                    place
                        .checked_sub(1)
                        .and_then(|left| pieces[left].end.clone())
                );
                assert!(start.is_none() || end.is_none() || piece.start < piece.end);
                corners.extend(assert_crossing(&piece.end, end));
            }
            check_apex(envelope.apex(), &pieces, &wanted);

            let [_, p, q] = script.points::<T>(step);
            let found = envelope.improvement(p.x.clone(), p.y.clone());
            let stretch = wins_on(&model.item(p.dual(), 0), model.items.iter());
            assert_eq!(found.is_some(), stretch.is_some());
            if let (Some(found), Some([start, end])) = (found, stretch) {
                assert_crossing(&found.start, &start);
                assert_crossing(&found.end, &end);
            }

            let slopes = bounds(&p.x, &q.x, step.draws[4] >> 32);
            let in_range = pieces
                .iter()
                .filter(|piece| slopes.contains(&piece.entry.line.slope));
            assert!(
                envelope
                    .pieces_with_slopes(slopes.clone())
                    .eq(in_range.cloned())
            );

            corners.push(p.x);
            let xs = [2, 3]
                .map(|draw| corners[(step.draws[draw] >> 32) as usize % corners.len()].clone());
            let range = bounds(&xs[0], &xs[1], step.draws[5] >> 32);
            let in_range = pieces
                .iter()
                .zip(&wanted)
                .filter(|(_, wanted)| meets(&wanted.1, &range));
            assert!(
                envelope
                    .pieces_in(range.clone())
                    .eq(in_range.map(|(piece, _)| piece.clone())),
                "{range:?}"
            );
            check_queries(envelope, model, &xs);
        },
    );
}

for_every_type!(matches_brute_force);
fn matches_brute_force<T: Number>() {
    run(12, &|script| every_direction!(check::<T>(script)));
}
