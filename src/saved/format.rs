//! What is written. Binary formats go by the order of fields and variants, and text by their names.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::kind::Kind;

const VERSION: u32 = 1;

/// Any collection. `L` is a list of its items, each a tuple.
#[derive(Serialize)]
pub struct Record<T, L> {
    pub version: Version,
    pub kind: Kind,
    pub next_index: u64,
    pub now: Option<T>,
    pub first_handle: Option<u64>,
    pub items: L,
}

#[derive(Serialize)]
pub struct Polygon<L> {
    pub version: Version,
    pub vertices: L,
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
                "format version {other} is unknown: this release of line-envelope reads version \
                 {VERSION}; if a later one saved it, upgrade"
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
