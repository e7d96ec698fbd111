/// The minimum of lines that arrive in any order and never leave. It needs no range for x.
///
/// `value_at` takes O(log n). So does `push`, amortized, but it can also move about 128 pieces and
/// n / 64 blocks. It is right if each slope, intercept, x and `slope * x` is at most 4 * 10^18 in
/// size. For the maximum, negate each slope, intercept and answer.
#[derive(Default)]
pub struct MinLineContainer {
    /// The pieces of the envelope by rising slope, which is from right to left. They are cut into
    /// blocks so that an insert moves few of them. No block is empty.
    blocks: Vec<Vec<ContainerPiece>>,
}

#[derive(Clone, Copy)]
struct ContainerPiece {
    slope: i64,
    intercept: i64,
    /// The line beats the next piece at each x above this.
    bound: i64,
}

impl ContainerPiece {
    /// Where it crosses a steeper line, rounded down.
    fn crossing(&self, next: &Self) -> i64 {
        (self.intercept - next.intercept).div_euclid(next.slope - self.slope)
    }
}

impl MinLineContainer {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn push(&mut self, slope: i64, intercept: i64) {
        let piece = ContainerPiece {
            slope,
            intercept,
            bound: i64::MIN,
        };
        if self.blocks.is_empty() {
            self.blocks.push(vec![piece]);
            return;
        }
        let block = Self::count(&self.blocks[1..], |pieces| pieces[0].slope < slope);
        let block = self.insert(block, piece);
        let len = self.blocks[block].len();
        if len > 128 {
            let second_half = self.blocks[block].split_off(len / 2);
            self.blocks.insert(block + 1, second_half);
        }
    }

    pub fn value_at(&self, x: i64) -> Option<i64> {
        let is_passed = |piece: &ContainerPiece| piece.bound >= x;
        let block = self
            .blocks
            .partition_point(|pieces| is_passed(&pieces[pieces.len() - 1]));
        let pieces = self.blocks.get(block)?;
        let best = pieces[pieces.partition_point(is_passed)];
        Some(best.slope * x + best.intercept)
    }

    /// Puts `new` in place of the pieces that it covers, unless it is nowhere the best. A walk that
    /// reaches an end of `block` merges it with its neighbour. Returns the block's new place.
    fn insert(&mut self, mut block: usize, mut new: ContainerPiece) -> usize {
        let mut first = Self::count(&self.blocks[block], |piece| piece.slope < new.slope);
        let mut covered = 0;
        // Walk forward, over the steeper lines.
        loop {
            if first + covered == self.blocks[block].len() && block + 1 < self.blocks.len() {
                self.merge_with_next(block);
            }
            let Some(next) = self.blocks[block].get(first + covered) else {
                break;
            };
            if next.slope > new.slope {
                new.bound = new.crossing(next);
                if new.bound > next.bound {
                    break;
                }
            } else if next.intercept <= new.intercept {
                return block;
            }
            covered += 1;
        }
        // Walk back, over the others.
        while first > 0 {
            if first == 1 && block > 0 {
                block -= 1;
                first += self.blocks[block].len();
                self.merge_with_next(block);
            }
            let pieces = &mut self.blocks[block];
            let bound = pieces[first - 1].crossing(&new);
            if bound <= new.bound {
                return block;
            }
            if first == 1 || pieces[first - 2].bound > bound {
                pieces[first - 1].bound = bound;
                break;
            }
            first -= 1;
            covered += 1;
        }
        if covered == 0 {
            self.blocks[block].insert(first, new);
        } else {
            self.blocks[block][first] = new;
            self.blocks[block].drain(first + 1..first + covered);
        }
        block
    }

    fn merge_with_next(&mut self, block: usize) {
        let next = self.blocks.remove(block + 1);
        self.blocks[block].extend(next);
    }

    /// A binary search that tries the end first, because slopes often arrive sorted.
    fn count<T>(items: &[T], is_before: impl Fn(&T) -> bool) -> usize {
        if items.last().is_some_and(&is_before) {
            return items.len();
        }
        items.partition_point(is_before)
    }
}
