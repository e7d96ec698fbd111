//! Filling from an iterator, taking the items back out, and committing.

use line_envelope::*;

use crate::model::assert_panics;

#[test]
fn into_items_gives_what_iter_shows() {
    macro_rules! check {
        ($new:expr, $add:ident, $item:ident, |$it:ident| $remove:expr) => {
            for (len, bend) in [(0, 0), (1, 0), (5, 0), (9, 1), (300, 1), (300, -1)] {
                let mut $it = $new;
                for i in 0..len {
                    $it.$add(i / 2, bend * i * i * (1 - i % 2 * 2) + i % 2, i.to_string())
                        .unwrap();
                    if i % 5 == 4 {
                        _ = $remove;
                    }
                }
                let shown: Vec<_> = $it
                    .iter()
                    .map(|item| (item.$item, item.data.clone()))
                    .collect();
                assert!(
                    $it.clone()
                        .into_items()
                        .rev()
                        .eq(shown.iter().rev().cloned())
                );
                assert_eq!($it.into_items().collect::<Vec<_>>(), shown);
            }
        };
    }
    check!(LowerEnvelope::new(), push_with, line, |it| it.pop_oldest());
    check!(KineticMinHeap::new(0), push_with, line, |it| it
        .pop_oldest());
    check!(SlidingHull::new(), push_with, point, |it| it.pop_oldest());
    check!(MinLineContainer::new(), push_with, line, |it| ());
    check!(IncrementalHull::new(), push_with, point, |it| ());
    check!(MinLiChaoTree::over(..), push_with, line, |it| ());
    check!(ParametricMinHeap::new(), insert, line, |it| it
        .remove(it.handle_at(0).unwrap()));
    check!(DynamicHull::new(), insert, point, |it| it
        .remove(it.handles().last().unwrap()));
    check!(MinTournament::new(0), insert, line, |it| it.pop());
    check!(MinKineticQueue::new(0), insert_now, motion, |it| it.pop());
}

#[test]
fn collections_fill_from_iterators_and_panic_where_a_push_is_refused() {
    let pairs = [(1, 5), (2, 0), (4, 1)];
    let mut envelope: LowerEnvelope<i64> = pairs.into_iter().collect();
    let falling: UpperEnvelope<i64, u8, Decreasing> = pairs
        .into_iter()
        .rev()
        .map(|pair| (Line::from(pair), 7))
        .collect();
    let (mut hull, mut heap) = (
        SlidingHull::from_iter(pairs),
        ParametricMinHeap::from_iter(pairs),
    );
    heap.extend([(0, 3)]);
    assert_eq!(
        [envelope.value_at(2), falling.value_at(2), heap.value_at(2)],
        [Some(4), Some(9), Some(3)]
    );
    assert_panics(&["out of order"], || envelope.extend([(5, 0), (0, 0)]));
    assert_panics(&["out of order"], || hull.extend([(0, 0)]));
    assert_panics(&["finite"], || {
        ParametricMinHeap::from_iter([(0.0, f64::NAN)])
    });
    assert_panics(&["limit"], || {
        MinLineContainer::<i8>::with_capacity(usize::MAX)
    });
    assert_panics(&["limit"], || {
        IncrementalHull::<i8>::with_capacity(usize::MAX)
    });
    assert_eq!([envelope.len(), hull.len()], [4, 3]);
}

#[test]
fn a_commit_keeps_its_pushes_until_an_older_checkpoint_takes_them_back() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..60 {
        let (mut tree, mut segments, mut marks) =
            (MinLiChaoTree::over(0..32), Vec::new(), Vec::new());
        for _ in 0..60 {
            match rng.u8(..10) {
                0..3 => _ = (tree.checkpoint(), marks.push(segments.len())),
                3 => assert_eq!(tree.commit(), marks.pop().is_some()),
                4 => assert_eq!(
                    tree.rollback(),
                    marks.pop().map(|len| segments.truncate(len)).is_some()
                ),
                _ => {
                    let (line, range) = (
                        Line::new(rng.i64(-9..9), rng.i64(-99..99)),
                        rng.i64(-9..25)..rng.i64(9..45),
                    );
                    tree.push_segment(line.slope, line.intercept, range.clone())
                        .unwrap();
                    segments.push((line, range));
                }
            }
            for x in 0..32 {
                let covering = (0..)
                    .zip(&segments)
                    .filter(|(_, (_, range))| range.contains(&x));
                let best = covering
                    .min_by_key(|(_, (line, _))| line.at(x))
                    .map(|(index, _)| index);
                assert_eq!(tree.best_at(x).map(|best| best.index), best);
            }
        }
    }
}

#[test]
fn a_large_hull_lists_its_vertices_from_either_end() {
    let points = (0..4001_i64)
        .map(|i| i * 37 % 4001 - 2000)
        .map(|x| (x, (4_000_000 - x * x) * (1 - x.abs() % 2 * 2)));
    let (hull, polygon) = (
        IncrementalHull::from_iter(points.clone()),
        ConvexPolygon::hull_of(points).unwrap(),
    );
    assert!(
        hull.iter()
            .map(|vertex| vertex.point)
            .eq(polygon.vertices().iter().copied())
    );
    assert!(
        (&hull)
            .into_iter()
            .rev()
            .step_by(3)
            .map(|vertex| vertex.point)
            .eq(polygon.vertices().iter().rev().step_by(3).copied())
    );
    assert!(
        hull.vertices().rev().map(|vertex| vertex.point).eq(polygon
            .vertices()
            .iter()
            .rev()
            .copied())
    );
}

#[test]
fn a_bulk_build_answers_as_inserts_do() {
    let mut rng = fastrand::Rng::with_seed(1);
    for len in (0..40).chain([500]) {
        let pairs = Vec::from_iter(
            (0..len)
                .map(|_| rng.i64(-9..9))
                .map(|a| (a, a * a + a % 2 * len % 3)),
        );
        let (mut built, mut inserted) = (
            ParametricMinHeap::from_iter(pairs.clone()),
            ParametricMinHeap::new(),
        );
        pairs
            .iter()
            .for_each(|&(slope, intercept)| _ = inserted.insert(slope, intercept, ()));
        while let Some(handle) = inserted.handle_at(len % 7) {
            assert!(built.pieces().eq(inserted.pieces()));
            assert_eq!(built.remove(handle), inserted.remove(handle));
        }
        assert!(built.is_empty());
    }
}

#[test]
fn the_added_collections_are_good_citizens() {
    fn check<'a, C: Clone + std::fmt::Debug + Send + Sync, I>(collection: &'a C)
    where
        &'a C: IntoIterator<IntoIter = I>,
        I: std::iter::FusedIterator + ExactSizeIterator + DoubleEndedIterator + Clone,
    {
        assert_eq!(collection.into_iter().count(), 0);
    }
    check::<MinKineticQueue<i8>, _>(&KineticQueue::new(0));
    check::<DynamicHull<i8>, _>(&DynamicHull::default());
    check::<MinKineticSegmentTree<i8>, _>(&KineticSegmentTree::new(5));
    check::<MinParametricSegmentTree<f32>, _>(&ParametricSegmentTree::new([]).unwrap());
}

#[test]
fn clear_restarts_indices_whatever_the_payload() {
    let (mut lines, mut hull) = (MinLineContainer::new(), IncrementalHull::new());
    for _ in 0..2 {
        _ = (lines.clear(), hull.clear());
        assert!(lines.push_with(1, 2, String::new()).is_ok() && hull.push(1, 2).is_ok());
        assert_eq!(
            [
                lines.best_at(0).unwrap().index,
                hull.extreme(0, 1).unwrap().index
            ],
            [0, 0]
        );
    }
}

#[test]
fn a_hull_too_long_for_the_cache_is_searched_right() {
    let hull = IncrementalHull::from_iter((0..20_000_i64).map(|x| (x, x * x)));
    assert!(
        (0..20_000)
            .step_by(7)
            .all(|x| hull.extreme(2 * x, -1).unwrap().point.x == x)
    );
}

#[test]
fn a_heap_lands_on_its_top_after_a_jump_of_any_length() {
    for jump in 0..9 {
        let mut heap = KineticMaxHeap::new(0);
        (0..9).for_each(|i| heap.push(i, -i * i).unwrap());
        heap.advance(2 * jump).unwrap();
        assert_eq!(heap.peek().unwrap().line.slope, jump);
    }
}

#[test]
fn the_least_domain_and_the_least_polygon_are_ordinary() {
    assert_panics(&["5..=5"], || MinLiChaoTree::<i8>::over(5..6).value_at(6));
    assert_eq!(
        ConvexPolygon::hull_of([(1, 2); 3]).unwrap().vertices(),
        [Point::new(1, 2)]
    );
}
