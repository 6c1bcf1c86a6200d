//! LU factors of a band matrix, with partial pivoting. faer has none for bands.
//!
//! Time and memory are linear in the number of rows. Zeros inside the band cost next to nothing,
//! which matters for a system stacked over years: most of its band is empty.

pub struct Banded {
    size: usize,
    below: usize,
    /// Of a stored row: the band, and room for what pivoting adds above it.
    width: usize,
    /// Row r holds the columns from r - `below` on.
    cells: Vec<f64>,
    /// For each row, the column after its last entry.
    ends: Vec<usize>,
    /// For each column, the row after its last entry on or below the diagonal.
    depths: Vec<usize>,
    /// The row that each step of the elimination swapped with.
    pivots: Vec<usize>,
}

impl Banded {
    /// A zero matrix with so many diagonals below and above the main one.
    pub fn new(size: usize, below: usize, above: usize) -> Self {
        let width = 2 * below + above + 1;
        Self {
            size,
            below,
            width,
            cells: vec![0.0; size * width],
            ends: vec![0; size],
            depths: vec![0; size],
            pivots: vec![0; size],
        }
    }

    pub fn clear(&mut self) {
        self.cells.fill(0.0);
        self.ends.fill(0);
        self.depths.fill(0);
    }

    fn index(&self, row: usize, column: usize) -> usize {
        row * self.width + column + self.below - row
    }

    /// Sets a run of entries in one row. Any outside the band must be zero.
    pub fn set(&mut self, row: usize, first_column: usize, values: &[f64]) {
        for (column, &value) in (first_column..).zip(values) {
            if value == 0.0 {
                continue;
            }
            debug_assert!(column + self.below >= row && column + 2 * self.below < row + self.width);
            let index = self.index(row, column);
            self.cells[index] = value;
            self.ends[row] = self.ends[row].max(column + 1);
            self.depths[column] = self.depths[column].max(row + 1);
        }
    }

    /// Factors in place. A singular matrix shows later, as a solution that is not finite.
    pub fn factor(&mut self) {
        let mut depth = 0;
        for step in 0..self.size {
            // Elimination fills no row below those that it has reached.
            depth = self.depths[step].max(depth).max(step + 1);
            self.depths[step] = depth;
            let rows = step..depth;
            let magnitude = |row: usize| self.cells[self.index(row, step)].abs();
            let pivot = rows
                .clone()
                .fold(step, |best, row| if magnitude(row) > magnitude(best) { row } else { best });
            self.pivots[step] = pivot;
            if pivot != step {
                let length = self.ends[step].max(self.ends[pivot]).saturating_sub(step);
                let (upper, lower) = self.two_rows(step, pivot, step, length);
                upper.swap_with_slice(lower);
                self.ends.swap(step, pivot);
            }

            let end = self.ends[step].max(step + 1);
            let inverse = 1.0 / self.cells[self.index(step, step)];
            for row in rows.skip(1) {
                let index = self.index(row, step);
                if self.cells[index] != 0.0 {
                    self.cells[index] *= inverse;
                    let multiplier = self.cells[index];
                    let (upper, lower) = self.two_rows(step, row, step + 1, end - step - 1);
                    lower
                        .iter_mut()
                        .zip(upper)
                        .for_each(|(cell, above)| *cell -= multiplier * *above);
                    self.ends[row] = self.ends[row].max(end);
                }
            }
        }
    }

    /// The same columns of two rows, the first above the second.
    fn two_rows(
        &mut self,
        upper: usize,
        lower: usize,
        column: usize,
        length: usize,
    ) -> (&mut [f64], &mut [f64]) {
        let first = self.index(upper, column);
        let second = self.index(lower, column);
        let (head, tail) = self.cells.split_at_mut(second);
        (&mut head[first..first + length], &mut tail[..length])
    }

    /// Replaces `vector` with the solution, once factored.
    pub fn solve(&self, vector: &mut [f64]) {
        for step in 0..self.size {
            vector.swap(step, self.pivots[step]);
            let known = vector[step];
            for (row, value) in (step + 1..).zip(&mut vector[step + 1..self.depths[step]]) {
                *value -= self.cells[self.index(row, step)] * known;
            }
        }
        for row in (0..self.size).rev() {
            let diagonal = self.index(row, row);
            let end = self.ends[row].max(row + 1);
            let known: f64 = self.cells[diagonal + 1..]
                .iter()
                .zip(&vector[row + 1..end])
                .map(|(a, x)| a * x)
                .sum();
            vector[row] = (vector[row] - known) / self.cells[diagonal];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_system_with_zeros_on_its_diagonal_is_solved() {
        let (size, below, above) = (40, 3, 2);
        let entry = |row: usize, column: usize| {
            let zero = row == column || column + below < row || column > row + above;
            if zero { 0.0 } else { ((row * row + 3 * column) as f64).sin() }
        };
        let solution: Vec<f64> = (0..size).map(|k| k as f64 - 7.5).collect();
        let mut vector: Vec<f64> =
            (0..size).map(|row| (0..size).map(|c| entry(row, c) * solution[c]).sum()).collect();
        let mut matrix = Banded::new(size, below, above);
        (0..size).for_each(|row| {
            matrix.set(row, 0, &(0..size).map(|c| entry(row, c)).collect::<Vec<_>>())
        });
        matrix.factor();
        matrix.solve(&mut vector);
        assert!(
            vector.iter().zip(solution).all(|(found, expected)| (found - expected).abs() < 1e-8)
        );
    }
}
