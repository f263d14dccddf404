import { fail } from "./halt.ts";
import type { Ref } from "./items.ts";
import { nonZero } from "./math.ts";
import { fitted } from "./text.ts";

/** One subscript counts through all elements. With several, the first runs fastest. */
type Subscripts = number | readonly number[];

/** What a table shares with those that are cut from it. */
export interface Store<T> {
  readonly values: (T | undefined)[];
  readonly end: number;
  /** What an element holds until it is set. */
  readonly blank: T;
  /** For texts: the most characters that one can hold. */
  readonly capacity?: number;
}

const product = (sizes: readonly number[]): number => sizes.reduce((all, size) => all * size, 1);

/** An array as the old systems have them: of fixed size, counted from 1, and an error to overstep. */
export class Table<T> {
  private readonly store: Store<T>;
  private readonly offset: number;
  private readonly sizes: readonly number[];

  /** Programs use `numbers`, `texts` and `entities`. */
  constructor(store: Store<T>, offset: number, sizes: readonly number[]) {
    this.store = store;
    this.offset = offset;
    this.sizes = sizes;
  }

  static numbers(...sizes: number[]): Table<number> {
    return new Table({ values: [], end: product(sizes), blank: 0 }, 0, sizes);
  }

  /** Each starts as `capacity` blanks. */
  static texts(capacity: number, ...sizes: number[]): Table<string> {
    return new Table({ values: [], end: product(sizes), blank: " ".repeat(capacity), capacity }, 0, sizes);
  }

  /** Texts of any length, which start empty. */
  static strings(...sizes: number[]): Table<string> {
    return new Table({ values: [], end: product(sizes), blank: "" }, 0, sizes);
  }

  static entities(...sizes: number[]): Table<Ref> {
    return new Table<Ref>({ values: [], end: product(sizes), blank: undefined }, 0, sizes);
  }

  /** What an element holds until it is set. */
  get blank(): T {
    return this.store.blank;
  }

  get(at: Subscripts): T {
    return this.given(at) ?? this.store.blank;
  }

  /** `undefined` for an element that was never set. */
  given(at: Subscripts): T | undefined {
    return this.store.values[this.indexOf(at)];
  }

  set(at: Subscripts, value: T): void {
    const { values, capacity } = this.store;
    if (capacity !== undefined) fitted(value as string, capacity);
    values[this.indexOf(at)] = value;
  }

  /** The elements from this one on, as a table that shares them. */
  from(at: Subscripts, ...sizes: number[]): Table<T> {
    const offset = this.indexOf(at);
    return new Table(this.store, offset, sizes.length > 0 ? sizes : [this.store.end - offset]);
  }

  /** The first so many elements. */
  take(count: number): T[] {
    if (count >= 1) this.indexOf(count);
    return Array.from({ length: count }, (_, index) => this.get(index + 1));
  }

  /** The elements from one to another, upwards or downwards. */
  through(first: number, last: number, step = 1): T[] {
    const [from, to] = [Math.trunc(first), Math.trunc(last)];
    [from, to].forEach((each) => this.indexOf(each));
    const length = Math.floor(Math.abs((to - from) / nonZero(step))) + 1;
    return Array.from({ length }, (_, at) => this.get(from + at * Math.abs(step) * Math.sign(to - from)));
  }

  /** Sets the first elements. */
  put(values: readonly T[]): this {
    values.forEach((value, index) => this.set(index + 1, value));
    return this;
  }

  private indexOf(at: Subscripts): number {
    const step = typeof at === "number" ? Math.trunc(at) - 1 : this.stepTo(at);
    if (step >= 0 && this.offset + step < this.store.end) return this.offset + step;
    const size = typeof at === "number" ? this.store.end - this.offset : this.sizes.join(" by ");
    return fail(`the subscript (${String(at)}) is outside an array of ${size} elements`);
  }

  private stepTo(at: readonly number[]): number {
    if (at.some((each) => each < 1)) return -1;
    return at.reduceRight((inner, each, axis) => inner * (this.sizes[axis] ?? 1) + Math.trunc(each) - 1, 0);
  }
}

/** Positions from a list of x and y. */
export const pairs = (numbers: readonly number[]): [x: number, y: number][] =>
  Array.from({ length: numbers.length / 2 }, (_, at) => [numbers[2 * at]!, numbers[2 * at + 1]!]);
