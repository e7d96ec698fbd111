//! Reads a record. It judges the version and the kind before the items, whose shape depends on
//! both.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{DeserializeSeed, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};

use super::format::{Kind, Record, Version};

const FIELDS: &[&str] = &[
    "version",
    "kind",
    "next_index",
    "now",
    "first_handle",
    "items",
];
const POLYGON_FIELDS: &[&str] = &["version", "vertices"];

pub fn read_record<'de, R: Deserializer<'de>, T: Deserialize<'de>, I: Deserialize<'de>>(
    reader: R,
    wanted: Kind,
) -> Result<Record<T, Vec<I>>, R::Error> {
    reader.deserialize_struct(
        "Record",
        FIELDS,
        RecordVisitor {
            wanted,
            shape: PhantomData,
        },
    )
}

pub fn read_polygon<'de, R: Deserializer<'de>, P: Deserialize<'de>>(
    reader: R,
) -> Result<Vec<P>, R::Error> {
    reader.deserialize_struct("Polygon", POLYGON_FIELDS, PolygonVisitor(PhantomData))
}

/// Hands each field but the version to `read`, by its place in `names`.
///
/// With keys sorted, the version and the kind come after the fault that they explain. So after a
/// fault it reads on to them, which a format that has parsed all its input allows. A stream may
/// not, and then the fault gets the advice to upgrade, in case.
fn read_fields<'de, A: MapAccess<'de>>(
    mut fields: A,
    names: &'static [&'static str],
    mut read: impl FnMut(&str, &mut A) -> Result<(), A::Error>,
) -> Result<(), A::Error> {
    let (mut seen, mut fault) = (Vec::new(), None);
    loop {
        let name = match fields.next_key_seed(FieldName(names)) {
            Ok(Some(name)) => name,
            Ok(None) => break,
            Err(error) => {
                fault.get_or_insert(error);
                break;
            }
        };
        let known = name.as_ref().ok().copied();
        let outcome = match known {
            Some(name) if seen.contains(&name) => {
                return Err(fault.unwrap_or(A::Error::duplicate_field(name)));
            }
            Some("version") => Ok(fields.next_value::<Version>().map(drop)?),
            Some("kind") => read("kind", &mut fields),
            Some(name) if fault.is_none() => read(name, &mut fields),
            _ => {
                fault = fault.or(name.err().map(|name| A::Error::unknown_field(&name, names)));
                match fields.next_value::<IgnoredAny>() {
                    Ok(_) => Ok(()),
                    Err(_) => break,
                }
            }
        };
        seen.extend(known);
        fault = outcome.err().or(fault);
    }
    // A format with no null, such as TOML, leaves out the two optional fields.
    let is_missing = |name: &&&str| !seen.contains(name) && !["now", "first_handle"].contains(name);
    match fault {
        // Version 1 can gain kinds.
        Some(fault)
            if !seen.contains(&"version") || fault.to_string().contains("unknown variant") =>
        {
            Err(A::Error::custom(format_args!(
                "if a later release of line-envelope saved this, upgrade: {fault}"
            )))
        }
        Some(fault) => Err(fault),
        None => names
            .iter()
            .find(is_missing)
            .map_or(Ok(()), |name| Err(A::Error::missing_field(name))),
    }
}

/// Reads one of these names, which a format can write as text, as bytes or as its place. Any other
/// is `Err`.
struct FieldName(&'static [&'static str]);

impl<'de> DeserializeSeed<'de> for FieldName {
    type Value = Result<&'static str, String>;

    fn deserialize<R: Deserializer<'de>>(self, reader: R) -> Result<Self::Value, R::Error> {
        reader.deserialize_identifier(self)
    }
}

impl Visitor<'_> for FieldName {
    type Value = Result<&'static str, String>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("the name of a field")
    }

    fn visit_u64<E: Error>(self, place: u64) -> Result<Self::Value, E> {
        Ok((0..)
            .zip(self.0)
            .find_map(|(i, &name)| (i == place).then_some(name))
            .ok_or_else(|| place.to_string()))
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<Self::Value, E> {
        Ok(self
            .0
            .iter()
            .copied()
            .find(|&name| name == text)
            .ok_or_else(|| text.into()))
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<Self::Value, E> {
        self.visit_str(&String::from_utf8_lossy(bytes))
    }
}

/// A field of a format that goes by order.
fn read_next<'de, A: SeqAccess<'de>, F: Deserialize<'de>>(
    fields: &mut A,
    name: &'static str,
) -> Result<F, A::Error> {
    fields
        .next_element()?
        .ok_or_else(|| A::Error::missing_field(name))
}

struct RecordVisitor<T, I> {
    wanted: Kind,
    shape: PhantomData<(T, I)>,
}

fn check_kind<E: Error>(saved: Kind, wanted: Kind) -> Result<Kind, E> {
    if saved == wanted {
        return Ok(saved);
    }
    Err(E::custom(format_args!(
        "this was saved as {saved:?}, not {wanted:?}; load it as the type that saved it"
    )))
}

impl<'de, T: Deserialize<'de>, I: Deserialize<'de>> Visitor<'de> for RecordVisitor<T, I> {
    type Value = Record<T, Vec<I>>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a saved collection")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        Ok(Record {
            version: read_next(&mut fields, "version")?,
            kind: check_kind(read_next(&mut fields, "kind")?, self.wanted)?,
            next_index: read_next(&mut fields, "next_index")?,
            now: read_next(&mut fields, "now")?,
            first_handle: read_next(&mut fields, "first_handle")?,
            items: read_next(&mut fields, "items").map(|List(items)| items)?,
        })
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<Self::Value, A::Error> {
        let (mut next_index, mut now, mut first_handle, mut items) = (0, None, None, Vec::new());
        read_fields(fields, FIELDS, |name, fields| match name {
            "kind" => check_kind(fields.next_value()?, self.wanted).map(drop),
            "next_index" => fields.next_value().map(|value| next_index = value),
            "now" => fields.next_value().map(|value| now = value),
            "first_handle" => fields.next_value().map(|value| first_handle = value),
            _ => fields.next_value().map(|List(list)| items = list),
        })?;
        Ok(Record {
            version: Version,
            kind: self.wanted,
            next_index,
            now,
            first_handle,
            items,
        })
    }
}

struct PolygonVisitor<P>(PhantomData<P>);

impl<'de, P: Deserialize<'de>> Visitor<'de> for PolygonVisitor<P> {
    type Value = Vec<P>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("a saved polygon")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Vec<P>, A::Error> {
        let Version = read_next(&mut fields, "version")?;
        read_next(&mut fields, "vertices").map(|List(vertices)| vertices)
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<Vec<P>, A::Error> {
        let mut vertices = Vec::new();
        read_fields(fields, POLYGON_FIELDS, |_, fields| {
            fields.next_value().map(|List(list)| vertices = list)
        })?;
        Ok(vertices)
    }
}

/// A list that grows as it is read. A `Vec` would first allocate for the length that the data
/// claims.
struct List<E>(Vec<E>);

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
        core::iter::from_fn(|| elements.next_element().transpose())
            .collect::<Result<_, _>>()
            .map(List)
    }
}
