//! Files of format version 1, which every later release must open. Never write them again.
//!
//! Each is the same value as JSON and as postcard. What it must hold is spelled out here.

use line_envelope::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::subjects::{bytes, text};

/// From both files. While 1 is the version that is written, saving must give them back too.
fn open<C: Serialize + DeserializeOwned>(name: &str) -> [C; 2] {
    let read = |format| {
        std::fs::read(format!(
            "{}/tests/saved/v1/{name}.{format}",
            env!("CARGO_MANIFEST_DIR")
        ))
    };
    let (json, postcard) = (
        String::from_utf8(read("json").unwrap()).unwrap(),
        read("postcard").unwrap(),
    );
    let copies: [C; 2] = [
        serde_json::from_str(&json).unwrap(),
        postcard::from_bytes(&postcard).unwrap(),
    ];
    assert_eq!(
        (text(&copies[1]).as_str(), bytes(&copies[0])),
        (json.trim_end(), postcard)
    );
    copies
}

fn lines<'a>(
    entries: impl IntoIterator<Item = Entry<'a, i64, char>>,
) -> Vec<(u64, i64, i64, char)> {
    entries
        .into_iter()
        .map(|entry| {
            (
                entry.index,
                entry.line.slope,
                entry.line.intercept,
                *entry.data,
            )
        })
        .collect()
}

fn points<'a>(vertices: impl IntoIterator<Item = Vertex<'a, f64>>) -> Vec<(u64, f64, f64)> {
    vertices
        .into_iter()
        .map(|vertex| (vertex.index, vertex.point.x, vertex.point.y))
        .collect()
}

#[test]
fn windows() {
    for mut envelope in open::<LowerEnvelope<i64, char>>("envelope") {
        envelope.push_with(3, 0, 'z').unwrap();
        assert_eq!(
            lines(&envelope),
            [
                (5, -1, 0, 'a'),
                (6, 0, 9, 'b'),
                (7, 1, 0, 'c'),
                (8, 3, 0, 'z')
            ]
        );
    }
    for heap in open::<KineticMaxHeap<i64, char, Decreasing>>("heap") {
        assert_eq!(lines(&heap), [(1, 4, 0, 'a'), (2, 1, 10, 'b')]);
        assert_eq!(
            (heap.now(), heap.peek_value(), heap.next_change()),
            (2, Some(12), Some(4))
        );
    }
    for hull in open::<SlidingHull<f64>>("hull") {
        assert_eq!(
            points(&hull),
            [(2, 0.0, 0.1), (3, 1.0, -2.5), (4, 1.0, 3.0)]
        );
    }
}

#[test]
fn collections_that_only_grow() {
    for mut container in open::<MaxLineContainer<i64, char>>("container") {
        container.push_with(5, -90, 'z').unwrap();
        assert_eq!(
            lines(&container),
            [(3, -1, 8, 'a'), (0, 3, 0, 'b'), (6, 5, -90, 'z')]
        );
    }
    for hull in open::<IncrementalHull<f64>>("incremental") {
        assert_eq!(points(&hull), [(4, 0.0, 0.0), (0, 6.0, 0.5), (2, 3.0, 5.0)]);
    }
}

#[test]
fn collections_with_handles() {
    for (mut tournament, handle) in open::<(MinTournament<i64, char>, Handle)>("tournament") {
        assert_eq!(
            (tournament.now(), tournament.peek_handle()),
            (-3, Some(handle))
        );
        tournament.insert(0, 0, 'z').unwrap();
        assert_eq!(
            lines(&tournament),
            [(3, 2, 1, 'a'), (1, 2, 1, 'b'), (5, 0, 0, 'z')]
        );
    }
    for (heap, handle) in open::<(ParametricMaxHeap<i64, char>, Handle)>("parametric") {
        assert_eq!(
            (lines(&heap), heap.handle_at(9)),
            (vec![(2, 0, 4, 'a'), (0, 2, 0, 'b')], Some(handle))
        );
    }
}

#[test]
fn plain_values() {
    for (line, point, exact, polygon) in
        open::<(Line<i8>, Point<f32>, Exact<i32>, ConvexPolygon<i128>)>("values")
    {
        assert_eq!(
            (line, point, exact),
            (Line::new(1, -2), Point::new(0.5, 3.0), Exact(7))
        );
        assert_eq!(
            polygon.vertices(),
            [(0, 0), (i128::MAX, 0), (0, 4)].map(Point::from)
        );
    }
}
