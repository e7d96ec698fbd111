//! Drives contenders through workloads.

use std::cell::LazyCell;
use std::hint::black_box;
use std::rc::Rc;
use std::time::{Duration, Instant};

use super::streams::{Query, Step, Workload};

/// `i64` or `f64`.
pub trait Real:
    line_envelope::Primitive + num_traits::Signed + num_traits::AsPrimitive<i64>
{
    fn whole(n: i64) -> Self;

    /// `n`, with a random fraction if the type has them.
    fn near(n: i64, rng: &mut fastrand::Rng) -> Self;
}

impl Real for i64 {
    fn whole(n: i64) -> Self {
        n
    }

    fn near(n: i64, rng: &mut fastrand::Rng) -> Self {
        n + rng.f64() as i64
    }
}

impl Real for f64 {
    fn whole(n: i64) -> Self {
        n as f64
    }

    fn near(n: i64, rng: &mut fastrand::Rng) -> Self {
        n as f64 + rng.f64()
    }
}

/// A structure for the minimum of a window of lines.
pub trait Contender<T> {
    fn new(window: usize) -> Self;
    fn push(&mut self, slope: T, intercept: T);
    fn pop(&mut self);
    fn query(&mut self, x: T) -> i64;

    /// A query in a monotone series.
    #[inline(always)]
    fn sweep(&mut self, x: T) -> i64 {
        self.query(x)
    }
}

/// A structure for the minimum of lines that never leave.
pub trait Grower: Default {
    fn push(&mut self, slope: i64, intercept: i64);
    fn query(&mut self, x: i64) -> i64;

    /// A query in a monotone series.
    #[inline(always)]
    fn sweep(&mut self, x: i64) -> i64 {
        self.query(x)
    }
}

/// One timed pass.
#[derive(Clone, Copy)]
pub struct Pass {
    pub time: Duration,
    pub steps: usize,
    /// The wrapping sum of the answers.
    pub checksum: i64,
}

impl Pass {
    #[inline(always)]
    pub fn time(steps: usize, work: impl FnOnce() -> i64) -> Self {
        let start = Instant::now();
        let checksum = black_box(work());
        Self {
            time: start.elapsed(),
            steps,
            checksum,
        }
    }
}

/// Fills the window, then times the steps: push, pop, query.
pub fn slide<T: Copy, C: Contender<T>>(workload: &Workload<T>) -> Pass {
    match workload.query {
        Query::None => slide_with(workload, |_: &mut C, _| 0),
        Query::Sweep => slide_with(workload, C::sweep),
        Query::Random => slide_with(workload, C::query),
    }
}

/// Times only the first steps, for a contender that takes O(n) each, and checks it against `Right`.
pub fn slide_briefly<C: Contender<i64>, Right: Contender<i64>>(workload: &Workload<i64>) -> Pass {
    let steps = workload.steps[..workload.window + (1 << 22) / workload.window].to_vec();
    let start = Workload { steps, ..*workload };
    let pass = slide::<_, C>(&start);
    assert_eq!(
        pass.checksum,
        slide::<_, Right>(&start).checksum,
        "answers differ"
    );
    pass
}

#[inline(never)]
fn slide_with<T: Copy, C: Contender<T>>(
    workload: &Workload<T>,
    query: impl Fn(&mut C, T) -> i64,
) -> Pass {
    let mut contender = C::new(workload.window);
    let (fill, timed) = workload.steps.split_at(workload.window);
    for step in fill {
        contender.push(step.slope, step.intercept);
    }
    Pass::time(timed.len(), || {
        let mut sum = 0_i64;
        for step in timed {
            contender.push(step.slope, step.intercept);
            contender.pop();
            sum = sum.wrapping_add(query(&mut contender, step.x));
        }
        // Otherwise updates that no query reads could be optimised away.
        black_box(contender);
        sum
    })
}

/// The same as `slide`, with construction and filling timed too.
pub fn fill_and_slide<C: Contender<i64>>(workload: &Workload<i64>) -> Pass {
    Pass::time(workload.steps.len() - workload.window, || {
        slide::<_, C>(workload).checksum
    })
}

/// Gives each `window` steps a new structure, and times all of it: construction, then push and
/// query.
pub fn grow<G: Grower>(workload: &Workload<i64>) -> Pass {
    if workload.query == Query::Sweep {
        grow_with(
            workload,
            |_| G::default(),
            |grower, step| grower.push(step.slope, step.intercept),
            G::sweep,
        )
    } else {
        grow_with(
            workload,
            |_| G::default(),
            |grower, step| grower.push(step.slope, step.intercept),
            G::query,
        )
    }
}

#[inline(never)]
pub fn grow_with<G>(
    workload: &Workload<i64>,
    new: impl Fn(&[Step<i64>]) -> G,
    mut push: impl FnMut(&mut G, Step<i64>),
    query: impl Fn(&mut G, i64) -> i64,
) -> Pass {
    Pass::time(workload.steps.len(), || {
        let mut sum = 0_i64;
        for steps in workload.steps.chunks(workload.window) {
            let mut grower = new(steps);
            for &step in steps {
                push(&mut grower, step);
                sum = sum.wrapping_add(query(&mut grower, step.x));
            }
        }
        sum
    })
}

/// One contender on one input.
pub struct Entrant {
    pub name: &'static str,
    /// Whether its checksum must equal the first entrant's.
    pub agrees: bool,
    pub run: Box<dyn Fn() -> Pass>,
}

impl Entrant {
    /// One that is known to be wrong, or that runs other steps.
    pub fn differing(self) -> Self {
        Self {
            agrees: false,
            ..self
        }
    }
}

/// Input that is made on first use, so that a filtered run does not pay for the rest.
pub struct Input<W>(Rc<LazyCell<W, Box<dyn FnOnce() -> W>>>);

impl<W: 'static> Input<W> {
    pub fn new(make: impl FnOnce() -> W + 'static) -> Self {
        Self(Rc::new(LazyCell::new(Box::new(make))))
    }

    pub fn entrant(&self, name: &'static str, run: impl Fn(&W) -> Pass + 'static) -> Entrant {
        let input = self.0.clone();
        Entrant {
            name,
            agrees: true,
            run: Box::new(move || run(&input)),
        }
    }
}

/// Contenders to compare. The first is the subject, and the rest are its yardsticks.
pub struct Cell {
    pub input: String,
    pub size: usize,
    pub entrants: Vec<Entrant>,
}

/// Cells with the same contenders.
pub struct Group {
    pub name: &'static str,
    pub cells: Vec<Cell>,
}

impl Group {
    /// A cell for each input at each size.
    pub fn new<I: Copy + ToString>(
        name: &'static str,
        inputs: &[I],
        sizes: &[usize],
        entrants: impl Fn(I, usize) -> Vec<Entrant>,
    ) -> Self {
        let cell = |input: I, size| Cell {
            input: input.to_string(),
            size,
            entrants: entrants(input, size),
        };
        Self {
            name,
            cells: sizes
                .iter()
                .flat_map(|&size| inputs.iter().map(move |&input| cell(input, size)))
                .collect(),
        }
    }
}
