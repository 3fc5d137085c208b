/// What makes an "8" no "0": how many pieces and holes a shape has.
#[derive(Clone, Copy)]
pub struct Topology {
    pieces: usize,
    holes: usize,
}

impl Topology {
    /// Dots that touch at a corner are joined. Regions below `least` dots are specks.
    pub fn of(
        width: usize,
        height: usize,
        least: usize,
        is_lit: impl Fn(usize, usize) -> bool,
    ) -> Self {
        // An unlit frame joins all the paper that is no hole.
        let stride = width + 2;
        let mut lit = vec![false; stride * (height + 2)];
        for y in 0..height {
            (0..width).for_each(|x| lit[(y + 1) * stride + x + 1] = is_lit(x, y));
        }
        let steps = [1, stride, stride - 1, stride + 1];
        let mut seen = vec![false; lit.len()];
        let mut topology = Self { pieces: 0, holes: 0 };
        for start in 0..lit.len() {
            if std::mem::replace(&mut seen[start], true) {
                continue;
            }
            let (mut open, mut area) = (vec![start], 0);
            while let Some(at) = open.pop() {
                area += 1;
                for &step in &steps[..if lit[start] { 4 } else { 2 }] {
                    for next in [at + step, at.wrapping_sub(step)] {
                        if next < lit.len() && !seen[next] && lit[next] == lit[start] {
                            seen[next] = true;
                            open.push(next);
                        }
                    }
                }
            }
            if start > 0 && area >= least {
                *(if lit[start] { &mut topology.pieces } else { &mut topology.holes }) += 1;
            }
        }
        topology
    }

    /// Pieces that have run together count thrice: two dots that touch are a bar.
    pub fn distance(self, original: Self) -> usize {
        let merged = original.pieces.saturating_sub(self.pieces);
        2 * merged + self.pieces.abs_diff(original.pieces) + self.holes.abs_diff(original.holes)
    }
}
