//! The whole structures that `--module` can print.

/// Each structure's name, and its public items that none of its methods mentions.
const STRUCTURES: &[(&str, &[&str])] = &[
    (
        "envelope",
        &[
            "LowerEnvelope",
            "UpperEnvelope",
            "MinEnvelope",
            "MaxEnvelope",
        ],
    ),
    ("container", &["MinLineContainer", "MaxLineContainer"]),
    ("li-chao", &["MinLiChaoTree", "MaxLiChaoTree"]),
    (
        "parametric",
        &[
            "MinParametricHeap",
            "MaxParametricHeap",
            "ParametricMinHeap",
            "ParametricMaxHeap",
        ],
    ),
    (
        "heap",
        &[
            "MinKineticHeap",
            "MaxKineticHeap",
            "KineticMinHeap",
            "KineticMaxHeap",
        ],
    ),
    (
        "tournament",
        &[
            "MinKineticTournament",
            "MaxKineticTournament",
            "MinTournament",
            "MaxTournament",
        ],
    ),
    (
        "hull",
        &[
            "SlidingHull",
            "ConvexPolygon",
            "orientation",
            "compare_slopes",
        ],
    ),
    (
        "incremental",
        &["IncrementalHull", "orientation", "compare_slopes"],
    ),
    (
        "polygon",
        &["ConvexPolygon", "orientation", "compare_slopes"],
    ),
    ("queue", &["MinKineticQueue", "MaxKineticQueue"]),
    (
        "kinetic-segment-tree",
        &["MinKineticSegmentTree", "MaxKineticSegmentTree"],
    ),
    (
        "parametric-segment-tree",
        &["MinParametricSegmentTree", "MaxParametricSegmentTree"],
    ),
    (
        "dynamic-hull",
        &["DynamicHull", "orientation", "compare_slopes"],
    ),
];

pub fn structure_names() -> String {
    let names: Vec<&str> = STRUCTURES.iter().map(|(name, _)| *name).collect();
    names.join(", ")
}

/// The public items from which a structure's module is made.
pub fn roots_of(structure: &str) -> Result<&'static [&'static str], String> {
    match STRUCTURES.iter().find(|(name, _)| *name == structure) {
        Some((_, roots)) => Ok(roots),
        None => Err(format!("{structure:?} is not one of {}", structure_names())),
    }
}
