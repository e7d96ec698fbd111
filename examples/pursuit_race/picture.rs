//! The race as an SVG.

use std::fmt::{self, Write};

use common::svg::{BLUE, GREY, ORANGE, begin, label};

use crate::{Cause, Lead, RUNNERS, Runner};

/// The plot's edges, in pixels.
const LEFT: f64 = 30.0;
const RIGHT: f64 = 690.0;
const TOP: f64 = 12.0;
const BOTTOM: f64 = 262.0;

/// Later than this, one runner is left and nothing changes.
const LAST_TIME: f64 = 112.0;

fn pixel(runner: &Runner, time: f64) -> (f64, f64) {
    let farthest = RUNNERS
        .iter()
        .map(|runner| runner.position(runner.end().min(LAST_TIME)))
        .fold(0.0, f64::max);
    (
        LEFT + (RIGHT - LEFT) * time / LAST_TIME,
        BOTTOM - (BOTTOM - TOP) * runner.position(time) / farthest,
    )
}

fn stroke(
    svg: &mut String,
    from: (f64, f64),
    to: (f64, f64),
    colour: &str,
    width: f64,
) -> fmt::Result {
    let path = format!("M{:.1} {:.1}L{:.1} {:.1}", from.0, from.1, to.0, to.1);
    writeln!(
        svg,
        r#"<path d="{path}" stroke="{colour}" stroke-width="{width}"/>"#
    )
}

fn explain_comeback(svg: &mut String, gone: &Runner, lead: &Lead) -> fmt::Result {
    let (x, y) = pixel(gone, lead.from);
    let back = lead.runner.name;
    stroke(svg, (x, y), pixel(lead.runner, lead.from), ORANGE, 1.3)?;
    let first_line = format!("{} expires, and {back} comes back:", gone.name);
    let second_line = format!("a textbook deque has thrown {back} away");
    label(svg, (x + 20.0, y - 36.0), "end", ORANGE, first_line)?;
    label(svg, (x + 20.0, y - 18.0), "end", ORANGE, second_line)
}

pub fn draw(leads: &[Lead]) -> Result<String, fmt::Error> {
    let mut picture = String::new();
    let svg = &mut picture;
    begin(
        svg,
        (720.0, 290.0),
        "Five lines that expire in turn, and their upper envelope",
    )?;
    stroke(svg, (LEFT, TOP), (LEFT, BOTTOM), GREY, 0.6)?;
    stroke(svg, (LEFT, BOTTOM), (RIGHT, BOTTOM), GREY, 0.6)?;
    label(svg, (RIGHT, BOTTOM + 20.0), "end", GREY, "time")?;
    label(svg, (LEFT + 8.0, TOP + 10.0), "start", GREY, "distance")?;

    for runner in &RUNNERS {
        let start = pixel(runner, runner.start);
        let end = pixel(runner, runner.end().min(LAST_TIME));
        stroke(svg, start, end, GREY, 1.3)?;
        label(svg, (start.0, BOTTOM + 20.0), "middle", GREY, runner.name)?;
    }
    for (place, lead) in leads.iter().enumerate() {
        let until = leads.get(place + 1).map_or(LAST_TIME, |next| next.from);
        let is_comeback = lead.cause == Cause::Comeback;
        let colour = if is_comeback { ORANGE } else { BLUE };
        stroke(
            svg,
            pixel(lead.runner, lead.from),
            pixel(lead.runner, until),
            colour,
            4.5,
        )?;
        if is_comeback {
            explain_comeback(svg, leads[place - 1].runner, lead)?;
        }
    }
    for runner in RUNNERS.iter().filter(|runner| runner.end() <= LAST_TIME) {
        let (x, y) = pixel(runner, runner.end());
        writeln!(
            svg,
            r#"<circle cx="{x:.1}" cy="{y:.1}" r="4.5" fill="{GREY}"/>"#
        )?;
    }

    stroke(svg, (60.0, 130.0), (84.0, 130.0), BLUE, 4.5)?;
    label(svg, (94.0, 135.0), "start", BLUE, "the envelope")?;
    writeln!(svg, r#"<circle cx="72" cy="152" r="4.5" fill="{GREY}"/>"#)?;
    label(svg, (94.0, 157.0), "start", GREY, "a line expires")?;
    writeln!(svg, "</svg>")?;
    Ok(picture)
}
