//! Piecewise linear paths, and walking along two of them at once.

use std::array::from_fn;

use super::Fraction;

/// Its breakpoints, each with `N` coordinates.
pub type Path<const N: usize> = Vec<[Fraction; N]>;

/// The point that is the share `t` of the way.
pub fn between<const N: usize>(
    from: &[Fraction; N],
    to: &[Fraction; N],
    t: &Fraction,
) -> [Fraction; N] {
    from_fn(|i| {
        if from[i] == to[i] {
            from[i].clone()
        } else {
            &from[i] + &(t * &(&to[i] - &from[i]))
        }
    })
}

/// Pairs of points that are level in the coordinate `key`, one at each breakpoint of either path.
/// So from one pair to the next, both points move in straight lines.
///
/// The paths start level, and neither falls in `key`. Where both can move and stay level, the
/// second goes first. The walk ends when one path does.
pub fn walk<const N: usize>(
    mut paths: [&[[Fraction; N]]; 2],
    key: usize,
) -> impl Iterator<Item = [[Fraction; N]; 2]> {
    std::iter::successors(Some(paths.map(|path| path[0].clone())), move |pair| {
        let nexts = [paths[0].get(1)?, paths[1].get(1)?];
        let (mover, other) = if nexts[1][key] <= nexts[0][key] {
            (1, 0)
        } else {
            (0, 1)
        };
        let level = &nexts[mover][key];
        let mut pair = pair.clone();
        if *level != pair[other][key] {
            let from = &paths[other][0];
            let to = nexts[other];
            if *level == to[key] {
                pair[other] = to.clone();
                paths[other] = &paths[other][1..];
            } else {
                let share = &(level - &from[key]) / &(&to[key] - &from[key]);
                pair[other] = between(from, to, &share);
                // The same number, in a shorter form.
                pair[other][key] = level.clone();
            }
        }
        pair[mover] = nexts[mover].clone();
        paths[mover] = &paths[mover][1..];
        Some(pair)
    })
}
