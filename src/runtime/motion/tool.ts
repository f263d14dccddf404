// Where the tool is and how it is set, and its moves from point to point.
import { type Frame, MODEL, placed, shift, turned } from "../../geometry/frame.ts";
import {
  cross,
  dot,
  minus,
  moved,
  norm,
  NOTHING,
  ORIGIN,
  plus,
  type Point,
  unit,
  UP,
  type Vector,
} from "../../geometry/vector.ts";
import { defined, described, position, type Position } from "../bench.ts";
import { spanOf } from "../construct/sides.ts";
import { type Board, frameOf, kindOf, type Way } from "../define/board.ts";
import { stepOf } from "../define/lines.ts";
import { inverseOf, turnAbout } from "../define/matrices.ts";
import { firstOf } from "../define/measures.ts";
import { stationsOf } from "../define/patterns.ts";
import { piercing } from "../define/wires.ts";
import type { Move, Shape } from "../drawing.ts";
import { fault } from "../halt.ts";
import type { Ref } from "../items.ts";
import { sind } from "../math.ts";
import { numberText } from "../text.ts";
import { cutterOf } from "./cutter.ts";
import { Output, type PathHost } from "./output.ts";
import { evaluable } from "./walls.ts";

/** Point numbers, counted from 1. A pair is a range. */
type Numbers = readonly (number | readonly [first: number, last: number])[];

export interface Route {
  readonly backwards?: boolean;
  /** Whether the numbers count as the pattern was defined, even when it is taken backwards. */
  readonly keepNumbers?: boolean;
  readonly only?: Numbers;
  readonly without?: Numbers;
  /** The tool is lifted by `lift` on its way from each of these points to the next. */
  readonly avoid?: Numbers;
  readonly lift?: number;
}

export type Setting =
  "cutter" | "thickness" | "feed" | "units" | "tolerance" | "stepLimit" | "pointLimit" | "angleLimit" | "contact";

/** What a move is made with. */
export type Pace = Pick<Move, "rapid" | "feed" | "perRevolution" | "source">;

const THICKNESSES = 7;

const includes = (numbers: Numbers | undefined, number: number): boolean =>
  numbers?.some((each) =>
    typeof each === "number" ? each === number : Math.min(...each) <= number && number <= Math.max(...each),
  ) ?? false;

/** Positions are in the model system in force, whatever the reference system. */
export abstract class Tool {
  protected readonly board: Board;
  protected readonly output: Output;
  protected at = ORIGIN;
  protected axis = UP;
  protected heading: Vector | undefined;
  /** The heading was given, and the tool has not moved since. */
  protected isAimed = false;
  protected cutter = cutterOf([]);
  /** For the part surface, the drive surface and each check surface. */
  protected thickness: readonly number[] = Array<number>(THICKNESSES).fill(0);
  private speed: Pick<Move, "feed" | "perRevolution"> = { feed: null };
  private isRapid = false;
  private cuts = true;
  private writesAxis = false;
  private readonly limits = new Map<Setting, readonly number[]>();

  constructor(board: Board, host: PathHost) {
    this.board = board;
    this.output = new Output(host);
  }

  /** Diameter, corner radius, height and side angle; a barrel cutter's five or six numbers; or APT's seven. */
  setCutter(numbers: readonly number[]): void {
    this.cutter = cutterOf(numbers);
    this.post("CUTTER", numbers);
  }

  setFeed(feed: number, per: "minute" | "revolution" = "minute"): void {
    this.speed = { feed: defined(feed), ...(per === "revolution" && { perRevolution: true }) };
  }

  /** The next move is rapid. */
  rapid(): void {
    this.isRapid = true;
  }

  setAxis(axis: Way): void {
    this.axis = unit(this.way(axis));
  }

  /** Whether the tool path gives the tool axis with each move. */
  setMultiAxis(on: boolean): void {
    this.writesAxis = on;
    this.post("MULTAX", [on ? "ON" : "OFF"]);
  }

  /** Stock to leave on the part surface, the drive surface and the check surfaces. What is left out follows the one before. */
  setThickness(given: readonly number[]): void {
    const [part = 0, drive = part, check = drive] = given.map(defined);
    this.thickness = this.thickness.map((_, at) => given[at] ?? [part, drive][at] ?? check);
  }

  /** The tolerance decides how finely a path is divided where it is no line or arc. The others can only be read back. */
  setLimit(setting: Setting, values: readonly number[]): void {
    if (setting === "tolerance" && !(values[0]! > 0)) fault("notPositive", `the tolerance cannot be ${values[0]}`);
    this.limits.set(setting, setting === "tolerance" ? [values[0]!, values[1] ?? values[0]!] : values);
  }

  setting(setting: Setting, count: number): number[] {
    const isMetric = this.board.bench.units === "mm";
    const usual: Record<Setting, readonly number[]> = {
      cutter: [0, 1, 2, 3, 4, 5].map((at) => this.cutter.numbers[at] ?? (at === 2 ? this.cutter.height : 0)),
      thickness: this.thickness,
      feed: [this.speed.feed ?? 0],
      units: [isMetric ? 2 : 1],
      tolerance: isMetric ? [0.025, 0.025] : [0.001, 0.001],
      stepLimit: [isMetric ? 100 : 4],
      pointLimit: [100],
      angleLimit: [],
      contact: [-1],
    };
    return firstOf(this.limits.get(setting) ?? usual[setting], count);
  }

  /** One value of a setting, counted from 1. */
  settingAt(setting: Setting, number: number): number {
    return this.setting(setting, Math.trunc(number)).at(-1)!;
  }

  /** x, y and z of the tip, then of the axis. */
  position(count: number): number[] {
    return firstOf([...this.at, ...this.axis], count);
  }

  /** An entity at the tip, or along the way that the tool is going or up its axis. */
  mark(kind: "point" | "line" | "vector" | "pointVector", way: "forward" | "axis" = "forward"): Ref {
    const { board } = this;
    const into = (point: Vector): Vector => placed(board.bench.into(board.bench.view), placed(board.base, point));
    const at = into(this.at);
    if (kind === "point") return board.point(at);
    const along =
      way === "axis"
        ? this.axis
        : (this.heading ?? fault("noSolution", "the tool has not moved, so it has no forward direction"));
    const span = unit(minus(into(plus(this.at, along)), at));
    return kind === "line"
      ? board.segment(at, moved(at, span, board.inch))
      : kind === "vector"
        ? board.vector(span)
        : board.pointVector(at, span);
  }

  /** Where the tool starts. Without a z, it keeps its height. A point-vector sets its axis too. */
  from(to: Position): void {
    this.moveTo(this.target(to), { from: true });
    this.heading = undefined;
  }

  goTo(to: Position): void {
    this.moveTo(this.target(to));
  }

  /** A number is a length up the tool axis. */
  goBy(step: number | Way): void {
    const by =
      typeof step === "number"
        ? moved(ORIGIN, this.axis, step)
        : Array.isArray(step)
          ? stepOf(step as number[])
          : this.way(step);
    this.moveTo(plus(this.at, by));
  }

  /** Along the tool axis, until the tip is on the plane. */
  goToPlane(plane: Ref): void {
    const shape = this.seen(plane, "plane");
    if (Math.abs(dot(shape.normal, this.axis)) < sind(5))
      fault("parallelToAxis", "the tool axis is within 5 degrees of the plane");
    this.moveTo(piercing(this.at, this.axis, shape));
  }

  goThrough(pattern: Ref, { backwards, keepNumbers, only, without, avoid, lift = 0 }: Route = {}): void {
    const all = stationsOf(this.seen(pattern, "pointPattern"));
    const stray = [only, without, avoid]
      .flat(2)
      .find((each) => each !== undefined && !(each >= 1 && each <= all.length));
    if (stray !== undefined) fault("noSuchElement", `the pattern has ${all.length} points, and no number ${stray}`);
    const route = (backwards ? all.toReversed() : all)
      .map((station, at) => ({ ...station, number: backwards && keepNumbers ? all.length - at : at + 1 }))
      .filter(({ number }) => (only ? includes(only, number) : !includes(without, number)));
    route.forEach(({ at, way }, index) => {
      const isLifted = includes(avoid, route[index - 1]?.number ?? 0);
      if (isLifted) this.goBy(lift);
      if (way) this.axis = unit(way);
      if (isLifted) this.moveTo(moved(at, this.axis, lift));
      this.moveTo(at);
    });
  }

  /** The moves that follow are worked out but not written. */
  suspend(): void {
    this.settle();
    this.cuts = false;
  }

  /** With `arrive`, the tool path goes straight to where the tool now is. */
  resume(arrive: boolean): void {
    this.settle();
    this.cuts = true;
    if (arrive) this.write(this.at, {}, this.pace());
  }

  /** What the tool path is moved by as it is written. A `last` one acts after the other. Without a matrix, it ends. */
  transform(which: "first" | "last", ...matrix: [matrix?: Ref]): void {
    this.settle();
    this.output[which] = matrix.length > 0 ? frameOf(matrix[0]) : MODEL;
  }

  startSection(number: number): void {
    this.settle();
    this.output.mark(number, false);
  }

  endSection(number: number): void {
    this.settle();
    this.output.mark(number, true);
  }

  /** Writes a section again, each time moved once more by a matrix, a step or a turn. The tool stays where the last ends. */
  copySection(
    number: number,
    count = 1,
    by?: Ref | readonly number[] | { about: "x" | "y" | "z"; angle: number },
  ): void {
    this.settle();
    const frame = !by
      ? MODEL
      : Array.isArray(by)
        ? shift(stepOf(by as number[]))
        : "about" in by
          ? turnAbout(by.about, by.angle)
          : frameOf(by as Ref);
    const last = this.output.copy(number, frame, count);
    if (last) this.at = placed(inverseOf(this.output.transform), last.to);
  }

  /** Passes a statement such as `COOLNT/ON` to the post-processor. */
  post(word: string, values: readonly (number | string)[] = []): void {
    const list = values.map((each) => (typeof each === "number" ? numberText(defined(each)) : each)).join();
    this.send({ text: list ? `${word}/${list}` : word });
  }

  /** Text for the machine, which INSERT and LETTER pass on as it is. */
  insert(word: string, text: string): void {
    this.send({ text: `${word} ${text}` });
  }

  /** A message that also stands in the tool path, and that is never compared. */
  remark(word: string, text: string): void {
    this.board.bench.host.message(text);
    this.send({ text: `${word} ${text}`, remark: true });
  }

  /** For a change of the model system, which leaves the tool where it is. */
  rebase(change: Frame): void {
    [this.at, this.heading] = [placed(change, this.at), this.heading && unit(turned(change, this.heading))];
    if (change !== MODEL) this.axis = unit(turned(change, this.axis));
  }

  /** Fails if a move is still waiting for the surface that ends it. */
  abstract settle(): void;

  protected send(word: { text: string; remark?: true }): void {
    this.output.add({ ...word, ...this.board.bench.host.source() });
  }

  protected seen<Type extends Shape["type"]>(ref: Ref, ...types: readonly Type[]): Shape & { type: Type } {
    const shape = evaluable(this.board.seen(ref, this.board.base));
    const fits = types.length === 0 || (types as readonly string[]).includes(shape.type);
    return fits
      ? (shape as Shape & { type: Type })
      : fault("wrongType", `${described(shape)} is given where a ${types.join(" or ")} is needed`);
  }

  protected way(given: Way): Vector {
    return this.board.way(Array.isArray(given) ? given : spanOf(this.seen(given as Ref, "vector")));
  }

  protected pointOf(given: Position): Vector {
    if (Array.isArray(given)) return position([given[0], given[1], given[2] ?? this.at[2]] as Point);
    const shape = this.seen(given as Ref, "point", "vector");
    return shape.type === "point" ? shape.at : shape.start;
  }

  /** A rapid is used up by the first move that is written. */
  protected pace(): Pace {
    const rapid = this.isRapid;
    if (this.cuts) this.isRapid = false;
    return { rapid, ...this.speed, ...this.board.bench.host.source() };
  }

  /** A move straight up or down leaves the heading as it was. */
  protected moveTo(to: Vector, more: Partial<Move> = {}): void {
    this.settle();
    const step = minus(to, this.at);
    if (norm(cross(step, this.axis)) > NOTHING || (!this.heading && norm(step) > NOTHING)) this.heading = unit(step);
    this.write(to, more, this.pace());
  }

  protected write(to: Vector, more: Partial<Move>, pace: Pace): void {
    if (this.cuts)
      this.output.add({ start: this.at, to, ...pace, ...more, ...(this.writesAxis && { axis: this.axis }) });
    [this.at, this.isAimed] = [position(to), false];
  }

  private target(to: Position): Vector {
    if (!Array.isArray(to) && kindOf(to as Ref) === "pointVector") this.setAxis(to);
    return this.pointOf(to);
  }
}
