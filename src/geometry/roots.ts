// Searches for the curves that have no closed formulas. Each samples first, so that it finds every root that is
// not closer to another than one step.

export type Range = readonly [from: number, to: number];

const STEPS = 256;
const GRID = 48;
const SAME = 1e-7;

const sample = ([from, to]: Range, step: number, steps: number): number => from + ((to - from) * step) / steps;

export function rootsOf(f: (t: number) => number, range: Range): number[] {
  const values = Array.from({ length: STEPS + 1 }, (_, step) => f(sample(range, step, STEPS)));
  // A root at the very end of the range changes no sign.
  const negligible = 1e-13 * Math.max(...values.map(Math.abs));
  const signs = values.map((value) => (Math.abs(value) <= negligible ? 0 : Math.sign(value)));
  return signs.flatMap((sign, step) => {
    let [low, high] = [sample(range, step, STEPS), sample(range, step + 1, STEPS)];
    if (sign === 0) return signs[step - 1] === 0 ? [] : [low];
    if (signs[step + 1] !== -sign) return [];
    for (let halving = 0; halving < 60; halving++) {
      const middle = (low + high) / 2;
      if (Math.sign(f(middle)) === sign) low = middle;
      else high = middle;
    }
    return [low];
  });
}

type Pair = [number, number];

/** Where both of two functions of two parameters are zero. */
export function commonRoots(f: (s: number, t: number) => Pair, first: Range, second: Range): Pair[] {
  const steps = Array.from({ length: GRID + 1 }, (_, step) => step);
  const grid = steps.map((i) => steps.map((j) => f(sample(first, i, GRID), sample(second, j, GRID))));
  const within = (value: number, [from, to]: Range): boolean => value >= from - SAME && value <= to + SAME;
  const found: Pair[] = [];
  for (const i of steps.slice(1)) {
    for (const j of steps.slice(1)) {
      const corners = [grid[i]![j]!, grid[i - 1]![j]!, grid[i]![j - 1]!, grid[i - 1]![j - 1]!];
      const straddles = (k: 0 | 1): boolean => corners.some((at) => at[k] <= 0) && corners.some((at) => at[k] >= 0);
      const root =
        straddles(0) && straddles(1) && newton(f, sample(first, i - 0.5, GRID), sample(second, j - 0.5, GRID));
      if (!root || !within(root[0], first) || !within(root[1], second)) continue;
      if (found.every(([s, t]) => Math.hypot(s - root[0], t - root[1]) > SAME)) found.push(root);
    }
  }
  return found;
}

function newton(f: (s: number, t: number) => Pair, s: number, t: number): Pair | undefined {
  const h = 1e-7;
  for (let round = 0; round < 40; round++) {
    const [[u, v], [us, vs], [ut, vt]] = [f(s, t), f(s + h, t), f(s, t + h)];
    const jacobian = ((us - u) * (vt - v) - (ut - u) * (vs - v)) / h;
    const [ds, dt] = [(u * (vt - v) - v * (ut - u)) / jacobian, (v * (us - u) - u * (vs - v)) / jacobian];
    if (!Number.isFinite(ds + dt)) return undefined;
    [s, t] = [s - ds, t - dt];
    if (Math.hypot(ds, dt) < 1e-11) return [s, t];
  }
  return undefined;
}
