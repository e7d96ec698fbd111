//! Tables, and their places in docs/performance.md.

pub const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/performance.md");

pub fn markdown(head: &[impl AsRef<str>], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let top = [
        head.iter().map(|title| title.as_ref().into()).collect(),
        vec!["---".into(); head.len()],
    ];
    top.into_iter()
        .chain(rows)
        .map(|cells: Vec<String>| format!("| {} |\n", cells.join(" | ")))
        .collect()
}

/// Replaces what stands between `<!-- name -->` and the next `<!-- end -->`.
pub fn fill(page: &mut String, name: &str, text: &str) -> Result<(), String> {
    let marker = format!("<!-- {name} -->\n");
    let start = page
        .find(&marker)
        .ok_or(format!("the page lacks {marker}"))?
        + marker.len();
    let len = page[start..]
        .find("<!-- end -->")
        .ok_or(format!("nothing ends {marker}"))?;
    page.replace_range(start..start + len, &format!("\n{text}\n"));
    Ok(())
}
