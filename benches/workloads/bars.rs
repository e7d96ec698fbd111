//! Price bars whose newest is revised, and the line of least error.

use line_envelope::{DynamicHull, Point, SlidingHull};

use super::envelope::{PIECES, ask_each};
use super::run::{Group, Input, Pass, Real};

/// A bar opens, and is then revised four times.
const TICKS_PER_BAR: usize = 5;
const WINDOWS: [usize; 2] = [200, 100_000];

#[derive(Clone, Copy)]
struct Tick<T> {
    price: T,
    /// The query asks for the lowest point under a line with this slope.
    slope: T,
}

type Bar<T> = [Tick<T>; TICKS_PER_BAR];

/// Prices take a *random walk*, or lie on a *parabola*, so that every bar is a vertex. In *spikes*,
/// every other tick also falls so far below the parabola that it covers half the window.
fn bars<T: Real>(shape: &str, window: usize) -> Vec<Bar<T>> {
    let mut rng = fastrand::Rng::with_seed(1);
    let width = window as i64;
    let mut walk = 1_000_000;
    let mut tick = |bar: i64, number: usize| {
        walk += rng.i64(-50..=50);
        let (price, slope) = match shape {
            "random walk" => (walk, rng.i64(-20..=20)),
            _ => (
                8 * bar * bar + rng.i64(0..4),
                16 * (bar - rng.i64(0..width)),
            ),
        };
        let is_spike = shape == "spikes" && number % 2 == 1;
        let depth = if is_spike { 2 * width * width } else { 0 };
        Tick {
            price: T::near(price - depth, &mut rng),
            slope: T::whole(slope),
        }
    };
    (0..width + 200_000)
        .map(|bar| std::array::from_fn(|number| tick(bar, number)))
        .collect()
}

fn filled<T: Real>(bars: &[Bar<T>]) -> SlidingHull<T> {
    let mut hull = SlidingHull::with_capacity(bars.len() + 1);
    for (time, bar) in (0..).zip(bars) {
        hull.push(T::whole(time), bar[TICKS_PER_BAR - 1].price)
            .unwrap();
    }
    hull
}

#[inline(never)]
fn revise<T: Real>(bars: &[Bar<T>], window: usize) -> Pass {
    let (first, rest) = bars.split_at(window);
    let mut hull = filled(first);
    Pass::time(rest.len() * TICKS_PER_BAR, || {
        let mut sum = 0;
        for (time, bar) in (window as i64..).zip(rest) {
            for (number, tick) in bar.iter().enumerate() {
                if number == 0 {
                    hull.pop_oldest();
                } else {
                    hull.pop_newest();
                }
                hull.push(T::whole(time), tick.price).unwrap();
                sum += hull.extreme(tick.slope, -T::one()).unwrap().point.x.as_();
            }
        }
        sum
    })
}

/// The same bars, with no revision.
#[inline(never)]
fn slide<T: Real>(bars: &[Bar<T>], window: usize) -> Pass {
    let (first, rest) = bars.split_at(window);
    let mut hull = filled(first);
    Pass::time(rest.len(), || {
        let mut sum = 0;
        for (time, bar) in (window as i64..).zip(rest) {
            let tick = bar[TICKS_PER_BAR - 1];
            hull.pop_oldest();
            hull.push(T::whole(time), tick.price).unwrap();
            sum += hull.extreme(tick.slope, -T::one()).unwrap().point.x.as_();
        }
        sum
    })
}

/// It times only the first bars, because each is slow.
#[inline(never)]
fn revise_by_handle<T: Real>(bars: &[Bar<T>], window: usize) -> Pass {
    const BARS: usize = 10_000;
    let mut hull = DynamicHull::from_iter(
        (0..)
            .zip(&bars[..window])
            .map(|(time, bar)| (T::whole(time), bar[TICKS_PER_BAR - 1].price)),
    );
    Pass::time(BARS * TICKS_PER_BAR, || {
        let mut sum = 0;
        for (time, bar) in (window as i64..).zip(&bars[window..][..BARS]) {
            hull.remove(hull.handle_of(time as u64 - window as u64).unwrap());
            let newest = hull.insert(T::whole(time), bar[0].price, ()).unwrap();
            for (number, tick) in bar.iter().enumerate() {
                if number > 0 {
                    hull.update(newest, T::whole(time), tick.price).unwrap();
                }
                sum += hull.extreme(tick.slope, -T::one()).unwrap().point.x.as_();
            }
        }
        sum
    })
}

fn revised_bars<T: Real>(name: &'static str, shapes: &[&'static str]) -> Group {
    Group::new(name, shapes, &WINDOWS, |shape, window| {
        let input = Input::new(move || bars::<T>(shape, window));
        vec![
            input.entrant("tick", move |bars| revise(bars, window)),
            input
                .entrant("a step with no undo", move |bars| slide(bars, window))
                .differing(),
            input
                .entrant("`DynamicHull`", move |bars| revise_by_handle(bars, window))
                .differing(),
        ]
    })
}

/// Walks both chains to their widest place, in rounded arithmetic, as a caller would.
fn error_by_walking(hull: &SlidingHull<i64>) -> f64 {
    let mut lower = hull.lower_chain().map(|vertex| vertex.point);
    let mut upper = hull.upper_chain().map(|vertex| vertex.point);
    let mut below = [lower.next().unwrap(), lower.next().unwrap()];
    let mut above = [upper.next().unwrap(), upper.next().unwrap()];
    let slope = |[from, to]: [Point<i64>; 2]| (to.y - from.y) as f64 / (to.x - from.x) as f64;
    let mut x = below[0].x;
    while slope(above) > slope(below) {
        x = below[1].x.min(above[1].x);
        if x == below[1].x {
            let Some(next) = lower.next() else { break };
            below = [below[1], next];
        }
        if x == above[1].x {
            above = [above[1], upper.next().unwrap()];
        }
    }
    let height = |edge: [Point<i64>; 2]| edge[0].y as f64 + slope(edge) * (x - edge[0].x) as f64;
    (height(above) - height(below)) / 2.0
}

/// Many hulls of two arcs each, taken in a random order, so that no search can be learned.
fn minimax() -> Group {
    Group::new("minimax", &["two arcs"], &PIECES[..2], |_, vertices| {
        let input = Input::new(move || {
            let mut rng = fastrand::Rng::with_seed(1);
            let len = vertices as i64;
            let mut lens = || {
                let bend = rng.i64(1..=64);
                let bottom = rng.i64(0..len);
                let height = move |x: i64| match x % 2 {
                    0 => bend * (x - bottom).pow(2),
                    _ => 16 * (8 * len * len - (x - len / 2).pow(2)),
                };
                SlidingHull::from_iter((0..len).map(|x| (x, height(x))))
            };
            let hulls: Vec<SlidingHull<i64>> = (0..32).map(|_| lens()).collect();
            for hull in &hulls {
                let ratio = hull.minimax_line().unwrap().error_f64() / error_by_walking(hull);
                assert!((ratio - 1.0).abs() < 1e-9, "answers differ");
            }
            let picks: Vec<i64> = (0..1 << 14).map(|_| rng.i64(0..32 * 32 * len)).collect();
            (hulls, picks)
        });
        vec![
            input.entrant("minimax_line", |(hulls, picks)| {
                ask_each(picks, |pick| {
                    let fit = hulls[pick as usize % 32].minimax_line().unwrap();
                    fit.edge().unwrap().from.point.x
                })
            }),
            input
                .entrant("`extreme`", move |(hulls, picks)| {
                    ask_each(picks, |pick| {
                        let slope = pick / 32 - 16 * vertices as i64;
                        hulls[pick as usize % 32].extreme(slope, 1).unwrap().point.x
                    })
                })
                .differing(),
            input
                .entrant("a walk of both chains", |(hulls, picks)| {
                    ask_each(&picks[..1 << 10], |pick| {
                        error_by_walking(&hulls[pick as usize % 32]) as i64
                    })
                })
                .differing(),
        ]
    })
}

pub fn groups() -> Vec<Group> {
    vec![
        revised_bars::<i64>("bars", &["random walk", "parabola"]),
        revised_bars::<f64>("bars-f64", &["random walk", "parabola"]),
        revised_bars::<i64>("bars-spikes", &["spikes"]),
        minimax(),
    ]
}
