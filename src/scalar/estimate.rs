//! A number of any size to the precision of `f64`, and exact sums that end in one.

use super::Diff;

/// `mantissa * 2^exponent`. The sign is exact, and the mantissa is zero or a normal float.
#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    pub(super) mantissa: f64,
    pub(super) exponent: i32,
}

/// The bits of each place in a long sum. A place has room for every product that lands on it.
const PLACE: i32 = 16;

/// Products of three floats span fewer bits than this many places hold.
const PLACES: usize = 420;

impl Estimate {
    /// `self / den`, infinite or zero outside the range of `f64`. `den` is not zero.
    pub fn over(self, den: Self) -> f64 {
        if self.mantissa == 0.0 {
            return 0.0;
        }
        let power = |exponent: i32| f64::from_bits(((exponent + 1023) as u64) << 52);
        let [(num, high), (den, low)] = [self, den].map(|Self { mantissa, exponent }| {
            let own = (mantissa.to_bits() >> 52 & 0x7ff) as i32 - 1023;
            (mantissa / power(own), exponent + own)
        });
        let exponent = (high - low).clamp(-2000, 2000);
        num / den * power(exponent / 2) * power(exponent - exponent / 2)
    }

    /// For primitive numbers, each of which `split` writes as `n * 2^exponent`.
    pub(super) fn of_sum<T>(terms: &[[Diff<T>; 3]], split: impl Fn(&T) -> (i128, i32)) -> Self {
        // The digits of a difference, 32 bits each, with their exponents.
        let digits = |(a, b): Diff<T>| {
            let (mut digits, mut len) = ([(0, 0); 8], 0);
            for ((n, mut exponent), sign) in [(split(a), 1), (split(b), -1)] {
                let mut rest = n.unsigned_abs();
                while rest != 0 {
                    digits[len] = (i128::from(rest as u32) * n.signum() * sign, exponent);
                    (rest, exponent, len) = (rest >> 32, exponent + 32, len + 1);
                }
            }
            (digits, len)
        };
        let (mut places, offset) = ([0_i128; PLACES], 3 * 1074);
        let (mut low, mut high) = (PLACES, 0);
        for term in terms {
            let [a, b, c] = term.map(digits);
            for &(m, e) in &a.0[..a.1] {
                for &(n, f) in &b.0[..b.1] {
                    for &(p, g) in &c.0[..c.1] {
                        let shift = e + f + g + offset;
                        let place = (shift / PLACE) as usize;
                        places[place] += (m * n * p) << (shift % PLACE);
                        (low, high) = (low.min(place), high.max(place));
                    }
                }
            }
        }
        // After the carries only the highest place has a sign, so the rest cannot change it.
        for place in low..high {
            places[place + 1] += places[place] >> PLACE;
            places[place] &= (1 << PLACE) - 1;
        }
        let mut sum = places[high];
        while high > low && sum.unsigned_abs() < 1 << 100 {
            high -= 1;
            sum = (sum << PLACE) + places[high];
        }
        Self {
            mantissa: sum as f64,
            exponent: high as i32 * PLACE - offset,
        }
    }
}
