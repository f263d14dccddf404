// The tool path as it is written: transformed, held back, or copied.
import { composed, determinant, type Frame, isSimilar, MODEL, placed, rotation, turned } from "../../geometry/frame.ts";
import { cross, distance, dot, minus, plus, times, unit, UP, type Vector } from "../../geometry/vector.ts";
import { position } from "../bench.ts";
import type { Move, PostWord } from "../drawing.ts";
import { fault, Halt } from "../halt.ts";

export interface PathHost {
  record(item: Move | Omit<PostWord, "after">): void;
}

/** A move that knows where it starts. */
export type Step = Move & { readonly start: Vector };

type Item = Step | Omit<PostWord, "after">;

/** The points of a circular move that keep within `tolerance` of it, without its start. */
export function chordsOf(
  start: Vector,
  { to, center, normal }: Pick<Move, "to" | "center" | "normal">,
  tolerance: number,
): Vector[] {
  if (!center || !normal) return [to];
  const [a, b] = [minus(start, center), minus(to, center)];
  const sweep = (Math.atan2(dot(cross(a, b), normal), dot(a, b)) + 2 * Math.PI) % (2 * Math.PI);
  const count = Math.min(
    MOST_CHORDS,
    Math.ceil(sweep / (2 * Math.acos(Math.max(0, 1 - tolerance / distance(start, center))))),
  );
  const at = (angle: number): Vector => plus(center, turned(rotation(normal, Math.cos(angle), Math.sin(angle)), a));
  return [...Array.from({ length: Math.max(0, count - 1) }, (_, index) => at((sweep * (index + 1)) / count)), to];
}

const MOST_CHORDS = 3600;
const SAME_PLACE = 1e-9;

function movedStep(step: Step, by: Frame): Step {
  if (by === MODEL) return step;
  const { start, to, center, normal, axis } = step;
  if (center && !isSimilar(by))
    throw new Halt("unsupported", "a circular move needs a matrix that stretches evenly in all directions");
  return {
    ...step,
    start: placed(by, start),
    to: placed(by, to),
    ...(axis && { axis: unit(turned(by, axis)) }),
    ...(center && { center: placed(by, center), normal: times(unit(turned(by, normal!)), Math.sign(determinant(by))) }),
  };
}

export class Output {
  first = MODEL;
  last = MODEL;
  private readonly host: PathHost;
  private readonly items: Item[] = [];
  private readonly marks = new Map<number, { from: number; to?: number }>();
  private at: Vector | undefined;

  constructor(host: PathHost) {
    this.host = host;
  }

  get transform(): Frame {
    return this.last === MODEL ? this.first : composed(this.last, this.first);
  }

  add(item: Item): void {
    this.write("to" in item ? movedStep(item, this.transform) : item);
  }

  mark(number: number, isEnd: boolean): void {
    if (!isEnd) return void this.marks.set(number, { from: this.items.length });
    (this.marks.get(number) ?? fault("noSuchElement", `no INDEX ${number} has been started`)).to = this.items.length;
  }

  /** Each copy is the one before, moved once more. Gives the last move. */
  copy(number: number, by: Frame, count: number): Step | undefined {
    const { from, to } = this.marks.get(number) ?? fault("noSuchElement", `there is no INDEX ${number} to copy`);
    let items = this.items.slice(from, to);
    if (!(count >= 1)) fault("count", `${count} copies cannot be made`);
    for (let left = Math.trunc(count); left > 0 && items.length > 0; left--) {
      items = items.map((item) => ("to" in item ? movedStep(item, by) : item));
      for (const item of items) this.write(item);
    }
    return items.findLast((item) => "to" in item);
  }

  private write(item: Item): void {
    if (!("to" in item)) {
      this.items.push(item);
      return this.host.record(item);
    }
    const { start, center, normal, axis, ...move } = item;
    // After a jump in the output, the tool first has to get to where an arc starts.
    if (center && !(this.at && distance(this.at, start) <= SAME_PLACE))
      this.write({ ...move, ...(axis && { axis }), start, to: start });
    this.items.push(item);
    this.at = move.to;
    this.host.record({
      ...move,
      to: position(move.to),
      ...(axis && distance(axis, UP) > SAME_PLACE && { axis: position(axis) }),
      ...(center && { center: position(center), normal: position(normal!) }),
    });
  }
}
