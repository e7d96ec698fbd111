use line_envelope::{MaxKineticSegmentTree, MinParametricSegmentTree};

pub fn solve(pairs: &[(i64, i64)]) -> String {
    let mut kinetic =
        MaxKineticSegmentTree::from_items(pairs.iter().map(|&(a, b)| (b, a))).unwrap();
    let mut parametric = MinParametricSegmentTree::from_items(pairs.iter().copied()).unwrap();
    let mut output = String::new();
    for &(a, b) in pairs {
        let range = a as usize..(a + b) as usize;
        kinetic.elapse(range.clone(), b).unwrap();
        kinetic.add(..range.end, -a).unwrap();
        parametric.elapse(range.clone(), b - 30).unwrap();
        output += &format!(
            "{:?} {:?}\n",
            kinetic.best_in(range.clone()),
            parametric.best_in_at(range.start.., -b)
        );
    }
    output
}
