//! `Serialize` and `Deserialize` for each collection.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::format::{Item, Kind, Listing, Loaded, LoadedPolygon, Polygon, Record, Version, order, side};
use super::refill::Outcome;
use crate::engine::roster::Roster;
use crate::scalar::Scalar;
use crate::{
    ConvexPolygon, Entry, Envelope, IncrementalHull, KineticHeap, KineticTournament, LineContainer, Order,
    ParametricHeap, Side, SlidingHull, Vertex,
};

/// What a collection is beside its items.
struct Counters<T> {
    next_index: u64,
    now: Option<T>,
    first_handle: Option<u64>,
}

impl<T> Counters<T> {
    fn new(next_index: u64) -> Self {
        Self { next_index, now: None, first_handle: None }
    }

    fn of<V, E>(roster: &Roster<V, E>) -> Self {
        Self {
            first_handle: Some(roster.first_serial),
            ..Self::new(roster.next_serial - roster.first_serial)
        }
    }

    fn at(self, now: T) -> Self {
        Self { now: Some(now), ..self }
    }
}

trait Saved<T, V>: Sized {
    fn counters(&self) -> Counters<T>;

    /// The record has passed `check`.
    fn load(record: Loaded<T, V>) -> Outcome<T, Self>;
}

fn line_item<T, V>(Entry { line, index, data }: Entry<'_, T, V>) -> Item<T, &V> {
    (index, line.slope, line.intercept, data)
}

fn point_item<T, V>(Vertex { point, index, data }: Vertex<'_, T, V>) -> Item<T, &V> {
    (index, point.x, point.y, data)
}

macro_rules! saved {
    ($($name:ident<$($marker:ident: $role:ident),*> as $kind:expr, by $item:ident;)*) => {$(
        impl<T: Scalar + Serialize, V: Serialize, $($marker: $role),*> Serialize for $name<T, V, $($marker),*> {
            fn serialize<W: Serializer>(&self, writer: W) -> Result<W::Ok, W::Error> {
                let Counters { next_index, now, first_handle } = self.counters();
                let items = Listing(self.iter().map($item));
                Record { version: Version, kind: $kind, next_index, now, first_handle, items }.serialize(writer)
            }
        }

        impl<'de, T: Scalar + Deserialize<'de>, V: Deserialize<'de>, $($marker: $role),*> Deserialize<'de>
            for $name<T, V, $($marker),*>
        {
            fn deserialize<R: Deserializer<'de>>(reader: R) -> Result<Self, R::Error> {
                let record = Loaded::<T, V>::deserialize(reader)?;
                record.check($kind).and_then(|()| Self::load(record)).map_err(R::Error::custom)
            }
        }
    )*};
}

saved! {
    Envelope<S: Side, O: Order> as Kind::Envelope(side::<S>(), order::<O>()), by line_item;
    KineticHeap<S: Side, O: Order> as Kind::KineticHeap(side::<S>(), order::<O>()), by line_item;
    SlidingHull<> as Kind::SlidingHull, by point_item;
    LineContainer<S: Side> as Kind::LineContainer(side::<S>()), by line_item;
    IncrementalHull<> as Kind::IncrementalHull, by point_item;
    KineticTournament<S: Side> as Kind::KineticTournament(side::<S>()), by line_item;
    ParametricHeap<S: Side> as Kind::ParametricHeap(side::<S>()), by line_item;
}

impl<T: Scalar, V, S: Side, O: Order> Saved<T, V> for Envelope<T, V, S, O> {
    fn counters(&self) -> Counters<T> {
        Counters::new(self.window.live().end)
    }

    fn load(record: Loaded<T, V>) -> Outcome<T, Self> {
        let mut envelope = Self::default();
        envelope.window.clear(record.window_start()?);
        record.push_each(|(_, slope, intercept, data)| envelope.push_with(slope, intercept, data))?;
        Ok(envelope)
    }
}

impl<T: Scalar, V, S: Side, O: Order> Saved<T, V> for KineticHeap<T, V, S, O> {
    fn counters(&self) -> Counters<T> {
        self.envelope.counters().at(self.now())
    }

    fn load(mut record: Loaded<T, V>) -> Outcome<T, Self> {
        let mut heap = Self::starting_at(record.time()?);
        heap.envelope.window.clear(record.window_start()?);
        record.push_each(|(_, slope, intercept, data)| heap.push_with(slope, intercept, data))?;
        Ok(heap)
    }
}

impl<T: Scalar, V> Saved<T, V> for SlidingHull<T, V> {
    fn counters(&self) -> Counters<T> {
        Counters::new(self.window.live().end)
    }

    fn load(record: Loaded<T, V>) -> Outcome<T, Self> {
        let mut hull = Self::new();
        hull.window.clear(record.window_start()?);
        record.push_each(|(_, x, y, data)| hull.push_with(x, y, data))?;
        Ok(hull)
    }
}

impl<T: Scalar, V, S: Side> Saved<T, V> for LineContainer<T, V, S> {
    fn counters(&self) -> Counters<T> {
        Counters::new(self.next_index)
    }

    fn load(record: Loaded<T, V>) -> Outcome<T, Self> {
        record.regrow(|lines: &mut Self| &mut lines.next_index, Self::push_with, Self::len)
    }
}

impl<T: Scalar, V> Saved<T, V> for IncrementalHull<T, V> {
    fn counters(&self) -> Counters<T> {
        Counters::new(self.next_index)
    }

    fn load(record: Loaded<T, V>) -> Outcome<T, Self> {
        record.regrow(|hull: &mut Self| &mut hull.next_index, Self::push_with, Self::len)
    }
}

impl<T: Scalar, V, S: Side> Saved<T, V> for KineticTournament<T, V, S> {
    fn counters(&self) -> Counters<T> {
        Counters::of(&self.roster).at(self.now())
    }

    fn load(mut record: Loaded<T, V>) -> Outcome<T, Self> {
        let mut tournament = Self::new(record.time()?);
        record.enrol(&mut tournament.roster)?;
        Ok(tournament)
    }
}

impl<T: Scalar, V, S: Side> Saved<T, V> for ParametricHeap<T, V, S> {
    fn counters(&self) -> Counters<T> {
        Counters::of(&self.roster)
    }

    fn load(record: Loaded<T, V>) -> Outcome<T, Self> {
        let mut heap = Self::new();
        record.enrol(&mut heap.roster)?;
        Ok(heap)
    }
}

impl<T: Scalar + Serialize> Serialize for ConvexPolygon<T> {
    fn serialize<W: Serializer>(&self, writer: W) -> Result<W::Ok, W::Error> {
        Polygon { version: Version, vertices: self.vertices() }.serialize(writer)
    }
}

impl<'de, T: Scalar + Deserialize<'de>> Deserialize<'de> for ConvexPolygon<T> {
    fn deserialize<R: Deserializer<'de>>(reader: R) -> Result<Self, R::Error> {
        Self::new(LoadedPolygon::deserialize(reader)?.vertices.0).map_err(R::Error::custom)
    }
}
