//! What the pictures share. They have no background, so their colours are mid-tones that read on
//! light and dark. Their text is the program's own, and is not escaped.

use std::fmt::{self, Write};

pub const GREY: &str = "#768390";
pub const BLUE: &str = "#2f81f7";
pub const ORANGE: &str = "#db6d28";

pub fn begin(svg: &mut String, (width, height): (f64, f64), title: &str) -> fmt::Result {
    let size = format!(r#"width="{width}" height="{height}" viewBox="0 0 {width} {height}""#);
    let style = r#"font-family="sans-serif" font-size="14" stroke-linecap="round""#;
    writeln!(
        svg,
        r#"<svg xmlns="http://www.w3.org/2000/svg" {size} {style}>"#
    )?;
    writeln!(svg, "<title>{title}</title>")
}

pub fn label(
    svg: &mut String,
    (x, y): (f64, f64),
    anchor: &str,
    colour: &str,
    text: impl fmt::Display,
) -> fmt::Result {
    writeln!(
        svg,
        r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}" fill="{colour}">{text}</text>"#
    )
}
