//! What is written. Binary formats go by the order of fields and variants, and text by their names.

use alloc::vec::Vec;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::plane::{Order, Point, Side};

const VERSION: u32 = 1;

/// Any collection. `L` is a list of [`Item`]s.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Record<T, L> {
    pub version: Version,
    pub kind: Kind,
    pub next_index: u64,
    pub now: Option<T>,
    pub first_handle: Option<u64>,
    pub items: L,
}

/// The index, the slope or x, the intercept or y, and the payload.
pub type Item<T, V> = (u64, T, T, V);

pub type Loaded<T, V> = Record<T, List<Item<T, V>>>;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Polygon<L> {
    pub version: Version,
    pub vertices: L,
}

pub type LoadedPolygon<T> = Polygon<List<Point<T>>>;

/// The type that was saved, less its numbers and payloads.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Kind {
    Envelope(SideName, OrderName),
    KineticHeap(SideName, OrderName),
    SlidingHull,
    LineContainer(SideName),
    IncrementalHull,
    KineticTournament(SideName),
    ParametricHeap(SideName),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum SideName {
    Lower,
    Upper,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum OrderName {
    Increasing,
    Decreasing,
}

pub fn side<S: Side>() -> SideName {
    if S::REVERSED { SideName::Upper } else { SideName::Lower }
}

pub fn order<O: Order>() -> OrderName {
    if O::REVERSED { OrderName::Decreasing } else { OrderName::Increasing }
}

/// It comes first and checks itself, so that nothing of another version is read.
pub struct Version;

impl Serialize for Version {
    fn serialize<W: Serializer>(&self, writer: W) -> Result<W::Ok, W::Error> {
        writer.serialize_u32(VERSION)
    }
}

impl<'de> Deserialize<'de> for Version {
    fn deserialize<R: Deserializer<'de>>(reader: R) -> Result<Self, R::Error> {
        match u32::deserialize(reader)? {
            VERSION => Ok(Self),
            other => Err(R::Error::custom(format_args!(
                "format version {other} is unknown: this release of line-envelope reads version {VERSION}; \
                 if a later one saved it, upgrade"
            ))),
        }
    }
}

/// A list to write, straight from an iterator.
pub struct Listing<I>(pub I);

impl<I: Iterator<Item: Serialize> + Clone> Serialize for Listing<I> {
    fn serialize<W: Serializer>(&self, writer: W) -> Result<W::Ok, W::Error> {
        writer.collect_seq(self.0.clone())
    }
}

/// A list that grows as it is read. A `Vec` would first allocate for the length that the data claims.
pub struct List<E>(pub Vec<E>);

impl<'de, E: Deserialize<'de>> Deserialize<'de> for List<E> {
    fn deserialize<R: Deserializer<'de>>(reader: R) -> Result<Self, R::Error> {
        reader.deserialize_seq(ListVisitor(PhantomData))
    }
}

struct ListVisitor<E>(PhantomData<E>);

impl<'de, E: Deserialize<'de>> Visitor<'de> for ListVisitor<E> {
    type Value = List<E>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<List<E>, A::Error> {
        core::iter::from_fn(|| elements.next_element().transpose()).collect::<Result<_, _>>().map(List)
    }
}
