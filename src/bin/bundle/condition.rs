//! Which `cfg` attributes are off on a judge.

use proc_macro2::TokenTree;

use super::tokens::Words;

pub fn is_off(attribute: &Words) -> bool {
    attribute.at(0) == "cfg" && holds_on_a_judge(&Words::new(attribute.inside(1))) == Some(false)
}

/// A judge builds with optimisation, and sets no feature. `None` for what depends on the judge.
fn holds_on_a_judge(condition: &Words) -> Option<bool> {
    let list: Vec<TokenTree> = condition.inside(1).into_iter().collect();
    let parts = list.split(|token| token.to_string() == ",").filter(|part| !part.is_empty());
    let parts: Vec<_> =
        parts.map(|part| holds_on_a_judge(&Words::new(part.iter().cloned().collect()))).collect();
    let unless_unknown = |value| (!parts.contains(&None)).then_some(value);
    match condition.at(0) {
        "not" => Some(!(*parts.first()?)?),
        "all" if parts.contains(&Some(false)) => Some(false),
        "any" if parts.contains(&Some(true)) => Some(true),
        "all" => unless_unknown(true),
        "any" => unless_unknown(false),
        "true" => Some(true),
        "unix" | "panic" | "ONLINE_JUDGE" | "online_judge" => None,
        name if name.starts_with("target_") => None,
        _ => Some(false),
    }
}
