//! The boxes and their two rectangles as an SVG.

use std::collections::BTreeSet;
use std::fmt::{self, Write};

use crate::cover::{Rect, area};
use crate::svg::{BLUE, GREY, ORANGE, begin, label};

/// In pixels. An axis that would be shorter than `LEAST_SIDE` is stretched, which keeps the ratios of areas.
const SIDE: f64 = 480.0;
const LEAST_SIDE: f64 = 120.0;
const MARGIN: f64 = 16.0;
const LINE_HEIGHT: f64 = 20.0;
const LETTER_WIDTH: f64 = 9.0;

pub fn draw(boxes: &[Rect], pair: [Rect; 2]) -> Result<String, fmt::Error> {
    let frame = pair[0].join(pair[1]);
    let longest = frame.width().max(frame.height()).max(1) as f64;
    let [width, height] =
        [frame.width(), frame.height()].map(|side| (SIDE * side as f64 / longest).round().max(LEAST_SIDE));
    let pixel = |offset: i64, whole: i128, side: f64| {
        MARGIN + side * if whole == 0 { 0.5 } else { offset as f64 / whole as f64 }
    };
    let outline = |rect: &Rect| {
        let [left, right] = [rect.x1, rect.x2].map(|x| pixel(x - frame.x1, frame.width(), width));
        let [top, bottom] = [rect.y2, rect.y1].map(|y| pixel(frame.y2 - y, frame.height(), height));
        if right - left < 1.0 && bottom - top < 1.0 {
            format!(r#"<circle cx="{left:.0}" cy="{top:.0}" r="2" fill-opacity="1"/>"#)
        } else {
            format!(r#"<path d="M{left:.0} {top:.0}H{right:.0}V{bottom:.0}H{left:.0}Z"/>"#)
        }
    };
    let captions = [
        (GREY, format!("boxes: {}, least total area: {}", boxes.len(), area(pair))),
        (BLUE, format!("({}, {}) to ({}, {})", pair[0].x1, pair[0].y1, pair[0].x2, pair[0].y2)),
        (ORANGE, format!("({}, {}) to ({}, {})", pair[1].x1, pair[1].y1, pair[1].x2, pair[1].y2)),
    ];
    let widest = captions.iter().map(|(_, text)| LETTER_WIDTH * text.len() as f64).fold(width, f64::max);

    let mut picture = String::new();
    let svg = &mut picture;
    let size = (widest + 2.0 * MARGIN, height + 2.0 * MARGIN + 3.0 * LINE_HEIGHT);
    begin(svg, size, "Boxes, and the two rectangles of least total area that cover them")?;
    // Boxes that fall on the same pixels are drawn once.
    let shapes: BTreeSet<String> = boxes.iter().map(outline).collect();
    writeln!(svg, r#"<g fill="{GREY}" fill-opacity="0.3" stroke="{GREY}">"#)?;
    shapes.iter().try_for_each(|shape| writeln!(svg, "{shape}"))?;
    writeln!(svg, "</g>")?;
    for (rect, colour) in pair.iter().zip([BLUE, ORANGE]) {
        let style = format!(r#"fill="{colour}" fill-opacity="0.12" stroke="{colour}" stroke-width="2.5""#);
        writeln!(svg, "<g {style}>{}</g>", outline(rect))?;
    }
    for (row, (colour, text)) in (1..).zip(captions) {
        label(svg, (MARGIN, MARGIN + height + 4.0 + f64::from(row) * LINE_HEIGHT), "start", colour, text)?;
    }
    writeln!(svg, "</svg>")?;
    Ok(picture)
}
