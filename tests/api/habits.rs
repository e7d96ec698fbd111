//! What every collection does as one of `std`'s would.

use std::fmt::Debug;
use std::iter::FusedIterator;

use line_envelope::{
    Envelope, IncrementalHull, KineticMinHeap, LowerEnvelope, MinLiChaoTree, MinLineContainer,
    MinTournament, Order, ParametricMinHeap, Side, SlidingHull,
};

use crate::any_order::AtX;
use crate::counted::{assert_flat, cost, counted};
use crate::envelope::replay;
use crate::envelope_costs::filled;
use crate::model::{assert_says, every_direction};
use crate::support::script::{Script, run};

#[test]
fn every_collection_is_a_good_citizen() {
    fn check<'a, C: Clone + Debug + Send + Sync, I>(collection: &'a C)
    where
        &'a C: IntoIterator<IntoIter = I>,
        I: FusedIterator + ExactSizeIterator + DoubleEndedIterator + Clone,
    {
        assert_eq!(collection.into_iter().count(), 0);
    }
    check::<LowerEnvelope<i8>, _>(&LowerEnvelope::default());
    check::<KineticMinHeap<i8>, _>(&KineticMinHeap::new(0));
    check::<SlidingHull<i8>, _>(&SlidingHull::default());
    check::<MinTournament<i8>, _>(&MinTournament::new(0));
    check::<MinLineContainer<i8>, _>(&MinLineContainer::default());
    check::<IncrementalHull<i8>, _>(&IncrementalHull::default());
    check::<MinLiChaoTree<i8>, _>(&MinLiChaoTree::over(..));
    check::<ParametricMinHeap<i8>, _>(&ParametricMinHeap::default());
}

#[test]
fn windows_find_and_change_live_items_by_index() {
    macro_rules! check {
        ($window:expr) => {
            let mut window = $window;
            (0..5).for_each(|i| window.push_with(i, 0, i).unwrap());
            window.pop_while(|item| item.index < 2);
            *window.data_mut(3).unwrap() = 30;
            assert!(
                [0, 1, 5, u64::MAX]
                    .iter()
                    .all(|&gone| window.get(gone).is_none() && window.data_mut(gone).is_none())
            );
            assert!((2..5).map(|index| window.get(index).unwrap()).eq(&window));
            assert_eq!(
                window.iter().map(|item| *item.data).collect::<Vec<_>>(),
                [2, 30, 4]
            );
            window.reserve(100);
            assert_eq!((window.capacity(), window.clone().capacity()), (128, 128));
        };
    }
    check!(LowerEnvelope::new());
    check!(KineticMinHeap::new(0));
    check!(SlidingHull::new());
    assert_eq!(
        [
            LowerEnvelope::<i8>::with_capacity(9).capacity(),
            SlidingHull::<i8>::with_capacity(9).capacity()
        ],
        [16; 2]
    );
}

#[test]
fn a_tournament_lists_changes_and_filters_its_items() {
    let mut tournament = MinTournament::new(0);
    let mut handles: Vec<_> = (0..20)
        .map(|i| tournament.insert(0, i, i).unwrap())
        .collect();
    *tournament.data_mut(handles[1]).unwrap() = 100;
    let mut seen = 0;
    tournament.retain(|entry| {
        seen += 1;
        entry.index % 2 == 1
    });
    assert_eq!(
        (seen, tournament.len(), tournament.capacity()),
        (20, 10, 32)
    );
    assert_eq!(
        (
            tournament.peek().map(|top| *top.data),
            tournament.data_mut(handles[0]).is_none()
        ),
        (Some(100), true)
    );
    let mut listed: Vec<_> = tournament.handles().collect();
    listed.sort();
    handles.retain(|&handle| tournament.get(handle).is_some());
    assert_eq!(listed, handles);
    // A handle that a copy was made with serves both.
    assert_eq!(
        tournament.clone().remove(handles[3]),
        tournament.remove(handles[3])
    );
}

#[test]
fn piece_at_starts_at_or_before_x_and_ends_after_it() {
    fn check<T: crate::support::number::Number, S: Side, O: Order>(
        script: &Script,
        upper: bool,
        falling: bool,
    ) {
        replay(
            script,
            upper,
            falling,
            |envelope: &mut Envelope<T, u64, S, O>, _, _| {
                let pieces: Vec<_> = envelope.pieces().collect();
                for x in pieces
                    .iter()
                    .filter_map(|piece| piece.end.as_ref()?.floor())
                    .chain([T::zero()])
                {
                    assert_eq!(envelope.piece_at(x.clone()), AtX::new(&pieces, &x).piece);
                }
            },
        );
    }
    run(60, &|script| every_direction!(check::<i16>(script)));
}

#[test]
fn iterators_skip_what_they_pass() {
    fn skip(mut items: impl DoubleEndedIterator + ExactSizeIterator + Clone) {
        let len = items.len();
        assert!(items.clone().last().is_some() && items.clone().count() == len);
        assert!(items.nth(len / 3).is_some() && items.nth_back(len / 3).is_some());
        assert_eq!(items.len(), len - 2 * (len / 3) - 2);
        assert!(items.nth(len).is_none() && items.next().is_none() && items.next_back().is_none());
    }
    assert_flat("skipping", |n| {
        let (envelope, mut hull, mut tournament) = (
            filled(n, |i| i * i),
            SlidingHull::new(),
            MinTournament::new(counted(0)),
        );
        for i in 0..n {
            hull.push(counted(i), counted(i * i)).unwrap();
            tournament.insert(counted(0), counted(0), ()).unwrap();
        }
        let (slopes, between) = (
            envelope.pieces_with_slopes(counted(1)..),
            hull.vertices_between(counted(1)..),
        );
        cost(1, || {
            _ = (
                skip(envelope.pieces()),
                skip(envelope.iter()),
                skip(slopes),
                skip(tournament.iter()),
            );
            (
                skip(hull.iter()),
                skip(hull.vertices()),
                skip(hull.lower_chain()),
                skip(between),
            )
        })
    });
}

#[test]
fn an_error_can_leave_its_borrowed_payload_behind_and_points_to_the_right_type() {
    fn push_twice(name: &str) -> Result<(), Box<dyn std::error::Error>> {
        let mut envelope = LowerEnvelope::new();
        envelope
            .push_with(2, 0, name)
            .map_err(|error| error.without_data())?;
        Ok(envelope
            .push_with(1, 0, name)
            .map_err(|error| error.without_data())?)
    }
    assert_says(
        &push_twice("borrowed").unwrap_err(),
        &["out of order", "LineContainer", "ParametricHeap"],
    );
    let mut hull = SlidingHull::new();
    hull.push(2, 0).unwrap();
    assert_says(&hull.push(1, 0).unwrap_err(), &["IncrementalHull"]);
}
