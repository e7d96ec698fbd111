//! The shapes and their two rectangles as an SVG.

use std::collections::BTreeSet;
use std::fmt::{self, Display, Write};

use common::svg::{BLUE, GREY, ORANGE, begin, label};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::cover::{Rect, area};
use crate::polygons::Polygon;

/// In pixels. An axis that would be shorter than `LEAST_SIDE` is stretched, which keeps the ratios
/// of areas.
const SIDE: f64 = 480.0;
const LEAST_SIDE: f64 = 120.0;
const MARGIN: f64 = 16.0;
const LINE_HEIGHT: f64 = 20.0;
const LETTER_WIDTH: f64 = 9.0;

pub fn of_boxes(boxes: &[Rect], pair: [Rect; 2]) -> Result<String, fmt::Error> {
    let canvas = Canvas::new(pair[0].join(pair[1]));
    let outline = |rect: &Rect| {
        rectangle([(rect.x1, rect.y2), (rect.x2, rect.y1)].map(|corner| canvas.pixel(corner)))
    };
    let pair = (area(pair), pair.map(|rect| (outline(&rect), rect)));
    canvas.draw(["Boxes", "boxes"], boxes.iter().map(outline), pair)
}

pub fn of_polygons(
    polygons: &[Polygon],
    area: &BigRational,
    pair: &[Rect<BigRational>; 2],
) -> Result<String, fmt::Error> {
    let points = polygons
        .iter()
        .flatten()
        .map(|&point| Rect::spanning(point, point));
    let canvas = Canvas::new(points.reduce(Rect::join).expect("there is a vertex"));
    let outlines = polygons.iter().map(|polygon| canvas.outline(polygon));
    let pair = pair.each_ref().map(|rect| {
        let top_left = canvas.exact_pixel(&rect.x1, &rect.y2);
        let bottom_right = canvas.exact_pixel(&rect.x2, &rect.y1);
        (
            rectangle([top_left, bottom_right]),
            rect.clone().map(|value| short(&value)),
        )
    });
    canvas.draw(["Polygons", "polygons"], outlines, (short(area), pair))
}

fn float(value: &BigRational) -> f64 {
    value.to_f64().expect("a rational is no NaN")
}

/// For a caption.
fn short(value: &BigRational) -> String {
    if value.is_integer() {
        value.to_string()
    } else {
        format!("{:.4}", float(value))
    }
}

struct Canvas {
    frame: Rect,
    /// Of the frame, in pixels.
    size: [f64; 2],
}

impl Canvas {
    fn new(frame: Rect) -> Self {
        let longest = frame.width().max(frame.height()).max(1) as f64;
        let scale = |side| (SIDE * side as f64 / longest).round().max(LEAST_SIDE);
        Self {
            frame,
            size: [frame.width(), frame.height()].map(scale),
        }
    }

    /// The pixel at an offset from the frame's top left corner.
    fn scaled(&self, offset: [f64; 2]) -> [f64; 2] {
        let whole = [self.frame.width(), self.frame.height()];
        [0, 1].map(|axis| {
            // A frame with no width or no height stands in the middle.
            let share = if whole[axis] == 0 {
                0.5
            } else {
                offset[axis] / whole[axis] as f64
            };
            MARGIN + self.size[axis] * share
        })
    }

    fn pixel(&self, (x, y): (i64, i64)) -> [f64; 2] {
        self.scaled([(x - self.frame.x1) as f64, (self.frame.y2 - y) as f64])
    }

    fn exact_pixel(&self, x: &BigRational, y: &BigRational) -> [f64; 2] {
        let right = x - BigInt::from(self.frame.x1);
        let up = y - BigInt::from(self.frame.y2);
        self.scaled([float(&right), -float(&up)])
    }

    /// A polygon's SVG element.
    fn outline(&self, polygon: &Polygon) -> String {
        let rounded = |&point| self.pixel(point).map(f64::round);
        let mut pixels: Vec<_> = polygon.iter().map(rounded).collect();
        pixels.dedup();
        if let [only] = pixels[..] {
            return rectangle([only; 2]);
        }
        let points: Vec<_> = pixels.iter().map(|[x, y]| format!("{x} {y}")).collect();
        format!(r#"<path d="M{}Z"/>"#, points.join("L"))
    }

    /// Each of the `pair` is its SVG element, and its coordinates for the caption.
    fn draw(
        &self,
        [title, noun]: [&str; 2],
        shapes: impl ExactSizeIterator<Item = String>,
        (area, pair): (impl Display, [(String, Rect<impl Display>); 2]),
    ) -> Result<String, fmt::Error> {
        let corners = |i: usize| {
            let Rect { x1, y1, x2, y2 } = &pair[i].1;
            format!("({x1}, {y1}) to ({x2}, {y2})")
        };
        let captions = [
            (
                GREY,
                format!("{noun}: {}, least total area: {area}", shapes.len()),
            ),
            (BLUE, corners(0)),
            (ORANGE, corners(1)),
        ];
        let [width, height] = self.size;
        let widest = captions
            .iter()
            .map(|(_, text)| LETTER_WIDTH * text.len() as f64)
            .fold(width, f64::max);

        let mut picture = String::new();
        let svg = &mut picture;
        let size = (
            widest + 2.0 * MARGIN,
            height + 2.0 * MARGIN + 3.0 * LINE_HEIGHT,
        );
        begin(
            svg,
            size,
            &format!("{title}, and the two rectangles of least total area that cover them"),
        )?;
        writeln!(
            svg,
            r#"<g fill="{GREY}" fill-opacity="0.3" stroke="{GREY}">"#
        )?;
        // Shapes that fall on the same pixels are drawn once.
        for shape in shapes.collect::<BTreeSet<_>>() {
            writeln!(svg, "{shape}")?;
        }
        writeln!(svg, "</g>")?;
        for ((element, _), colour) in pair.iter().zip([BLUE, ORANGE]) {
            let style = format!(
                r#"fill="{colour}" fill-opacity="0.12" stroke="{colour}" stroke-width="2.5""#
            );
            writeln!(svg, "<g {style}>{element}</g>")?;
        }
        for (row, (colour, text)) in (1..).zip(captions) {
            label(
                svg,
                (MARGIN, MARGIN + height + 4.0 + f64::from(row) * LINE_HEIGHT),
                "start",
                colour,
                text,
            )?;
        }
        writeln!(svg, "</svg>")?;
        Ok(picture)
    }
}

fn rectangle([[left, top], [right, bottom]]: [[f64; 2]; 2]) -> String {
    if right - left < 1.0 && bottom - top < 1.0 {
        format!(r#"<circle cx="{left:.0}" cy="{top:.0}" r="2" fill-opacity="1"/>"#)
    } else {
        format!(r#"<path d="M{left:.0} {top:.0}H{right:.0}V{bottom:.0}H{left:.0}Z"/>"#)
    }
}
