import type { Site, Tracer } from "../dialects/dialect.ts";

/** How one comparison came out over a whole run, as left minus right. */
export interface Distances {
  least: number;
  most: number;
  /** The one closest to zero. */
  nearest: number;
  /** Pairs of operands. Where one is an answer, the other is worth trying in its place. */
  readonly operands: [number | string, number | string][];
}

const MAX_OPERANDS = 300;

/** What one scenario made two programs do. */
export class Trace implements Tracer {
  readonly sites = new Set<Site>();
  /** Bit 1 for taken, bit 2 for not taken. */
  readonly branches = new Map<Site, number>();
  readonly comparisons = new Map<object, Distances>();

  reached(site: Site): void {
    this.sites.add(site);
  }

  branched(site: Site, taken: boolean): void {
    this.branches.set(site, (this.branches.get(site) ?? 0) | (taken ? 1 : 2));
  }

  compared(comparison: object, left: number | string, right: number | string): void {
    const gap =
      typeof left === "number" ? left - (right as number) : left === right ? 0 : left < (right as string) ? -1 : 1;
    let seen = this.comparisons.get(comparison);
    if (!seen) this.comparisons.set(comparison, (seen = { least: gap, most: gap, nearest: gap, operands: [] }));
    seen.least = Math.min(seen.least, gap);
    seen.most = Math.max(seen.most, gap);
    if (Math.abs(gap) < Math.abs(seen.nearest)) seen.nearest = gap;
    if (seen.operands.length < MAX_OPERANDS) seen.operands.push([left, right]);
  }
}
