import type { Table } from "./table.ts";

const RECORD = { done: 0, cut: -1, missing: -2, wrongType: -3 };

/** Values that outlast the routine which saves them. Each run starts with none. */
export class Saved {
  private readonly numbers = new Map<string, number>();
  private readonly records = new Map<string, { readonly type: string; readonly values: readonly unknown[] }>();
  private readonly ask: (label: string) => number;

  constructor(ask: (label: string) => number) {
    this.ask = ask;
  }

  set(name: string, value: number): void {
    this.numbers.set(name.trim().toUpperCase(), value);
  }

  /** A value that this run has not saved came from an earlier one, so it is asked for, once. */
  get(name: string): number {
    const key = name.trim().toUpperCase();
    if (!this.numbers.has(key)) this.numbers.set(key, this.ask(savedPrompt(key)));
    return this.numbers.get(key)!;
  }

  /** Keeps the first elements of a table under a name. A count of 0 deletes the record. Gives 0. */
  store<T>(scope: "local" | "global", name: string, count: number, from: Table<T>): number {
    const key = `${scope} ${name.trim()}`;
    if (count < 1) this.records.delete(key);
    else this.records.set(key, { type: typeof from.blank, values: from.take(count) });
    return RECORD.done;
  }

  /** Gives how many were loaded: -1 if there were more than `count`, -2 for no such record, -3 for another type. */
  load<T>(scope: "local" | "global", name: string, count: number, into: Table<T>): number {
    const record = this.records.get(`${scope} ${name.trim()}`);
    if (!record || count < 1) return record ? RECORD.done : RECORD.missing;
    if (record.type !== typeof into.blank) return RECORD.wrongType;
    into.put(record.values.slice(0, count) as T[]);
    return record.values.length > count ? RECORD.cut : record.values.length;
  }
}

export const savedPrompt = (name: string): string => `Saved variable ${name}`;
