//! A set of lines, answered by brute force in exact arithmetic.

use std::cmp::Ordering;
use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};

use line_envelope::{Entry, Line};

use crate::support::fraction::Fraction;
use crate::support::number::Number;

/// A stored line. Its payload is `!index`.
#[derive(Clone, Debug)]
pub struct Item<T> {
    pub line: Line<T>,
    pub index: u64,
    /// Negated for an upper envelope, so that the least is always the best.
    pub exact: Line<Fraction>,
}

impl<T> Item<T> {
    pub fn at(&self, x: &Fraction) -> Fraction {
        &(&self.exact.slope * x) + &self.exact.intercept
    }
}

pub struct Model<T> {
    pub items: VecDeque<Item<T>>,
    pub pushed: u64,
    pub upper: bool,
}

impl<T: Number> Model<T> {
    pub fn new(upper: bool) -> Self {
        Self { items: VecDeque::new(), pushed: 0, upper }
    }

    pub fn item(&self, line: Line<T>, index: u64) -> Item<T> {
        let sign = Fraction::whole(if self.upper { -1 } else { 1 });
        Item { exact: Line::new(&line.slope.exact() * &sign, &line.intercept.exact() * &sign), line, index }
    }

    /// Returns the payload to store.
    pub fn push(&mut self, line: Line<T>) -> u64 {
        self.items.push_back(self.item(line, self.pushed));
        self.pushed += 1;
        !(self.pushed - 1)
    }

    pub fn pop(&mut self) -> Option<(Line<T>, u64)> {
        self.items.pop_front().map(|item| (item.line, !item.index))
    }

    /// The best at `x`; of those tied, the first in `tie` order, then the oldest.
    pub fn best_by(&self, x: &Fraction, tie: impl Fn(&Item<T>, &Item<T>) -> Ordering) -> Option<&Item<T>> {
        let valued = self.items.iter().map(|item| (item.at(x), item));
        let best =
            valued.min_by(|(a, i), (b, j)| a.cmp(b).then_with(|| tie(i, j)).then(i.index.cmp(&j.index)));
        best.map(|(_, item)| item)
    }

    pub fn best_at(&self, x: &T) -> Option<&Item<T>> {
        self.best_by(&x.exact(), |_, _| Ordering::Equal)
    }
}

#[track_caller]
pub fn assert_same<T: Number>(entry: Option<Entry<T, u64>>, item: Option<&Item<T>>) {
    let found = entry.map(|entry| (entry.line, entry.index, *entry.data));
    assert_eq!(found, item.map(|item| (item.line.clone(), item.index, !item.index)));
}

/// Asserts that `call` panics with a message that has all of `words`.
#[track_caller]
pub fn assert_panics<R>(words: &[&str], call: impl FnOnce() -> R) {
    let panic = catch_unwind(AssertUnwindSafe(call)).err().expect("no panic");
    let message =
        panic.downcast_ref::<String>().map_or_else(|| *panic.downcast_ref::<&str>().unwrap(), String::as_str);
    assert_says(&message, words);
}

#[track_caller]
pub fn assert_says(text: &impl ToString, words: &[&str]) {
    let text = text.to_string();
    assert!(words.iter().all(|word| text.contains(word)), "{text:?} lacks one of {words:?}");
}

/// Calls a function that is generic over number type, side and order with each side and order. It
/// also gets whether the side is upper and whether slopes fall.
macro_rules! every_direction {
    ($function:ident::<$number:ty>($($argument:expr),*)) => {{
        use line_envelope::{Decreasing, Increasing, Lower, Upper};
        $function::<$number, Lower, Increasing>($($argument,)* false, false);
        $function::<$number, Lower, Decreasing>($($argument,)* false, true);
        $function::<$number, Upper, Increasing>($($argument,)* true, false);
        $function::<$number, Upper, Decreasing>($($argument,)* true, true);
    }};
}
pub(crate) use every_direction;
