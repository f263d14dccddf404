import { defined } from "../bench.ts";
import type { Records } from "../drawing.ts";
import { fail } from "../halt.ts";
import type { Part } from "./part.ts";

export type TileKind = "tool" | "process" | "operation";

/** A record's name, or the parts of it: `"part"`, or `["tool", 3]`. */
type Owner = string | readonly (string | number)[];

const nameOf = (owner: Owner): string => (typeof owner === "string" ? owner : owner.join(" "));

export const needsTheSystem = (what: string): string => `${what} needs GibbsCAM itself, so it is only recorded`;

/** Part, tool, process, operation and post data, as records that are set, read back and compared. The lists start empty. */
export class Setup {
  private readonly part: Part;
  private readonly records: Records;
  private readonly chosen = new Set<string>();
  private readonly listed = new Map<TileKind, number[]>();
  private requests = 0;

  constructor(part: Part) {
    this.part = part;
    this.records = part.host.records;
  }

  /** The part's `units` are 1 for inches and 0 for millimetres. */
  set(owner: Owner, parameter: string, value: number | string): void {
    if (owner === "part" && parameter === "units") this.part.bench.host.setUnits(value === 0 ? "mm" : "inch");
    else this.records[`${nameOf(owner)}.${parameter}`] = typeof value === "number" ? defined(value) : value;
  }

  /** What the program has not set is not known, and leaves the run incomplete. */
  number(owner: Owner, parameter: string): number {
    const { units } = this.part.bench;
    if (owner === "part" && parameter === "units" && units) return Number(units === "inch");
    const value = this.read(owner, parameter) ?? 0;
    return typeof value === "number" ? value : fail(`${parameter} is a text, and no number`);
  }

  text(owner: Owner, parameter: string): string {
    const value = this.read(owner, parameter) ?? "";
    return typeof value === "string" ? value : fail(`${parameter} is a number, and no text`);
  }

  /** Erases the drawing and the records of the part. */
  newPart(file?: string): void {
    for (const each of this.part.all()) each.state = "erased";
    for (const key of Object.keys(this.records)) if (!/^(request|file) /.test(key)) delete this.records[key];
    this.part.selection.replace([]);
    this.part.selectedSolids.replace([]);
    this.chosen.clear();
    if (file !== undefined) this.set("part", "part_file", file);
  }

  create(kind: TileKind, tile: number, made: string): void {
    if (!Number.isInteger(tile) || tile < 1) fail(`there is no place ${tile} in the ${kind} list`);
    this.erase(kind, tile);
    this.set([kind, tile], "created", made);
  }

  /** Without `tile`, this and the two that follow act on the whole list. */
  erase(kind: TileKind, tile?: number): void {
    this.deselect(kind, tile);
    const prefix = tile === undefined ? `${kind} ` : `${kind} ${tile}.`;
    for (const key of Object.keys(this.records)) if (key.startsWith(prefix)) delete this.records[key];
  }

  select(kind: TileKind, tile?: number): void {
    for (const each of this.tiles(kind, tile)) this.chosen.add(`${kind} ${each}`);
  }

  deselect(kind: TileKind, tile?: number): void {
    for (const each of this.tiles(kind, tile)) this.chosen.delete(`${kind} ${each}`);
  }

  isSelected(kind: TileKind, tile: number): number {
    return Number(this.chosen.has(`${kind} ${tile}`));
  }

  /** 1 if the place is in use, and else 0. */
  status(kind: TileKind, tile: number): number {
    return this.tiles(kind, tile).length;
  }

  /** Starts `next` afresh, on all tiles or on the selected ones. */
  list(kind: TileKind, selectedOnly = 0): [count: number, first: number, last: number, firstFree: number] {
    const all = this.tiles(kind);
    const tiles = all.filter((each) => selectedOnly === 0 || this.isSelected(kind, each));
    this.listed.set(kind, tiles);
    const gap = all.findIndex((each, at) => each !== at + 1);
    return [tiles.length, tiles[0] ?? 0, tiles.at(-1) ?? 0, (gap < 0 ? all.length : gap) + 1];
  }

  /** 0 after the last. */
  next(kind: TileKind): number {
    return this.listed.get(kind)?.shift() ?? 0;
  }

  setMarkers(markers: Readonly<Record<string, number>>): void {
    for (const [name, value] of Object.entries({ direction: 1, single: 0, ...markers }))
      this.set("markers", name, value);
  }

  /** Records what only the old system can do, with the settings and the selection of the moment. The run is incomplete. */
  request(what: string, ...details: string[]): void {
    const name = `request ${++this.requests}`;
    for (const [key, value] of Object.entries(this.records))
      if (/^(markers|post)\./.test(key)) this.set(name, key, value);
    const selection = this.part.selection.all().map(({ serial }) => serial);
    this.set(name, "what", [what, ...details].join(" "));
    this.set(name, "selection", selection.join(" "));
    this.part.host.remark("unsupported", needsTheSystem(what));
  }

  private read(owner: Owner, parameter: string): number | string | undefined {
    const value = this.records[`${nameOf(owner)}.${parameter}`];
    const why = `${parameter} of ${nameOf(owner)} is read before the program sets it, and only GibbsCAM knows it`;
    if (value === undefined) this.part.host.remark("unsupported", why);
    return value;
  }

  private tiles(kind: TileKind, only?: number): number[] {
    const numbers = Object.keys(this.records).flatMap((key) =>
      key.startsWith(`${kind} `) ? [Number.parseInt(key.slice(kind.length))] : [],
    );
    return [...new Set(numbers)].filter((each) => only === undefined || each === only).sort((a, b) => a - b);
  }
}
