//! Which collection a record holds.

use core::fmt::{self, Formatter};

use serde::de::{EnumAccess, Error, SeqAccess, VariantAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use super::fields::KnownName;
use crate::plane::{Order, Side};

/// The type that was saved, less its numbers and payloads.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub enum Kind {
    Envelope(SideName, OrderName),
    KineticHeap(SideName, OrderName),
    SlidingHull,
    LineContainer(SideName),
    IncrementalHull,
    KineticTournament(SideName),
    ParametricHeap(SideName),
    KineticQueue(SideName),
    KineticSegmentTree(SideName),
    ParametricSegmentTree(SideName),
    DynamicHull,
}

impl Kind {
    pub fn has_clock(self) -> bool {
        matches!(
            self,
            Self::KineticHeap(..) | Self::KineticTournament(_) | Self::KineticQueue(_)
        )
    }

    pub fn has_handles(self) -> bool {
        matches!(
            self,
            Self::KineticTournament(_)
                | Self::ParametricHeap(_)
                | Self::KineticQueue(_)
                | Self::DynamicHull
        )
    }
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
    if S::REVERSED {
        SideName::Upper
    } else {
        SideName::Lower
    }
}

pub fn order<O: Order>() -> OrderName {
    if O::REVERSED {
        OrderName::Decreasing
    } else {
        OrderName::Increasing
    }
}

/// The variants of `Kind`, in order.
const KIND_NAMES: &[&str] = &[
    "Envelope",
    "KineticHeap",
    "SlidingHull",
    "LineContainer",
    "IncrementalHull",
    "KineticTournament",
    "ParametricHeap",
    "KineticQueue",
    "KineticSegmentTree",
    "ParametricSegmentTree",
    "DynamicHull",
];

// It is not derived, so that an unknown kind can get its own message.
impl<'de> Deserialize<'de> for Kind {
    fn deserialize<R: Deserializer<'de>>(reader: R) -> Result<Self, R::Error> {
        reader.deserialize_enum("Kind", KIND_NAMES, KindVisitor)
    }
}

struct KindVisitor;

impl<'de> Visitor<'de> for KindVisitor {
    type Value = Kind;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("the kind of a collection")
    }

    fn visit_enum<A: EnumAccess<'de>>(self, data: A) -> Result<Kind, A::Error> {
        let (name, rest) = data.variant_seed(KnownName(KIND_NAMES))?;
        match name.as_deref().map_err(|unknown| &unknown[..]) {
            Ok("Envelope") => rest.tuple_variant(2, SideAndOrder(Kind::Envelope)),
            Ok("KineticHeap") => rest.tuple_variant(2, SideAndOrder(Kind::KineticHeap)),
            Ok("SlidingHull") => rest.unit_variant().and(Ok(Kind::SlidingHull)),
            Ok("LineContainer") => rest.newtype_variant().map(Kind::LineContainer),
            Ok("IncrementalHull") => rest.unit_variant().and(Ok(Kind::IncrementalHull)),
            Ok("KineticTournament") => rest.newtype_variant().map(Kind::KineticTournament),
            Ok("ParametricHeap") => rest.newtype_variant().map(Kind::ParametricHeap),
            Ok("KineticQueue") => rest.newtype_variant().map(Kind::KineticQueue),
            Ok("KineticSegmentTree") => rest.newtype_variant().map(Kind::KineticSegmentTree),
            Ok("ParametricSegmentTree") => rest.newtype_variant().map(Kind::ParametricSegmentTree),
            Ok("DynamicHull") => rest.unit_variant().and(Ok(Kind::DynamicHull)),
            Ok(unknown) | Err(unknown) => Err(A::Error::custom(format_args!(
                "the kind `{unknown}` is unknown; if a later release of line-envelope saved \
                 this, upgrade"
            ))),
        }
    }
}

/// Reads the two fields of the variant that it holds.
struct SideAndOrder(fn(SideName, OrderName) -> Kind);

impl<'de> Visitor<'de> for SideAndOrder {
    type Value = Kind;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a side and an order")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Kind, A::Error> {
        let side = fields
            .next_element()?
            .ok_or_else(|| A::Error::invalid_length(0, &self))?;
        let order = fields
            .next_element()?
            .ok_or_else(|| A::Error::invalid_length(1, &self))?;
        Ok(self.0(side, order))
    }
}
