import type { Vector } from "./vector.ts";

/** Finds what lies near a position, as seen from above, without looking at everything. */
export class PointIndex<T> {
  private readonly cells = new Map<string, { at: Vector; item: T }[]>();
  private readonly reach: number;

  constructor(reach: number) {
    this.reach = reach;
  }

  add(at: Vector, item: T): void {
    const key = `${this.cellOf(at[0])} ${this.cellOf(at[1])}`;
    const cell = this.cells.get(key);
    if (cell) cell.push({ at, item });
    else this.cells.set(key, [{ at, item }]);
  }

  /** All within reach, the nearest first. */
  near([x, y]: Vector): T[] {
    const found: { item: T; away: number }[] = [];
    for (const across of [-1, 0, 1]) {
      for (const up of [-1, 0, 1]) {
        for (const { at, item } of this.cells.get(`${this.cellOf(x) + across} ${this.cellOf(y) + up}`) ?? []) {
          const away = Math.hypot(at[0] - x, at[1] - y);
          if (away <= this.reach) found.push({ item, away });
        }
      }
    }
    return found.sort((a, b) => a.away - b.away).map(({ item }) => item);
  }

  private cellOf(coordinate: number): number {
    return Math.floor(coordinate / this.reach);
  }
}
