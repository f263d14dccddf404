import { distance, type Point, plus, toVector, UP, type Vector } from "../geometry/vector.ts";
import type { Place } from "../source/diagnostics.ts";
import { type AnswerSource, type Prompt, Prompter } from "./answers.ts";
import type { Cad, Prompts } from "./cad.ts";
import type { Attributes, Drawing, LineType, Move, PostWord, Shape, Units } from "./drawing.ts";
import { type FileReader, HeldFiles } from "./files.ts";
import { fail, Halt } from "./halt.ts";
import { cosd, round, sind } from "./math.ts";
import { boxBetween, boxOf, enclose, type Handle, Model } from "./model.ts";

export interface Limits {
  /** Statements carried out in one run. */
  readonly maxSteps: number;
  /** Entities made in one run. Tool moves and messages each have the same limit. */
  readonly maxEntities: number;
}

export const DEFAULT_LIMITS: Limits = { maxSteps: 10_000_000, maxEntities: 1_000_000 };
export const DEFAULT_TEXT_HEIGHT = 3.5;
/** Below this length a line or a radius counts as nothing. */
export const NO_LENGTH = 1e-9;

export interface SessionOptions extends Partial<Limits> {
  readonly answers: AnswerSource;
  readonly readFile?: FileReader | undefined;
  readonly now?: Date | undefined;
  /** The units of a program that states none. */
  readonly units?: Units | undefined;
  /** Step over an entity that the dialect's system would stop at, to see what else the program draws. */
  readonly skipsRefused?: boolean | undefined;
}

/** Something that the run stepped over. */
export interface Remark {
  readonly kind: "degenerate" | "unsupported";
  readonly message: string;
  readonly place: Place | undefined;
}

const twoDigits = (value: number): string => String(value % 100).padStart(2, "0");

/** One run of one program. Emitted TypeScript sees it as `Cad`; interpreters also use what it has beyond that. */
export class Session implements Cad {
  readonly ask = this.prompts("untested", () => {
    throw new Halt("cancelled", "cancelled");
  });
  readonly askOrCancel = this.prompts("tested", () => undefined);
  readonly prompter: Prompter;
  readonly files: HeldFiles;
  readonly model: Model;
  readonly limits: Limits;
  /** One for each place and kind, however often a loop passes there. */
  readonly remarks = new Map<string, Remark>();
  readonly messages: string[] = [];
  readonly moves: Move[] = [];
  /** The statement that is running, where that is known. */
  place: Place | undefined;
  steps = 0;
  /** It has looked at the clock or for a file, so the same answers could lead another way on another day. */
  looksOutside = false;
  private units: Units | null;
  private readonly style = { color: 0, layer: 0, lineType: "solid" as LineType };
  private readonly postWords: PostWord[] = [];
  private readonly now: Date;
  private readonly skipsRefused: boolean;

  constructor(options: SessionOptions) {
    const { maxSteps = DEFAULT_LIMITS.maxSteps, maxEntities = DEFAULT_LIMITS.maxEntities } = options;
    this.limits = { maxSteps, maxEntities };
    this.prompter = new Prompter(options.answers);
    this.files = new HeldFiles((name) => {
      this.looksOutside = true;
      return options.readFile?.(name);
    });
    this.model = new Model(maxEntities);
    this.now = options.now ?? new Date();
    this.units = options.units ?? null;
    this.skipsRefused = options.skipsRefused ?? false;
  }

  step(place: Place): void {
    this.place = place;
    if (++this.steps <= this.limits.maxSteps) return;
    throw new Halt(
      "limit",
      `the program has not ended after ${this.limits.maxSteps} steps, which is the limit (--max-steps)`,
    );
  }

  remark(kind: Remark["kind"], message: string): void {
    const key = this.place ? `${kind} ${this.place.file}:${this.place.line}` : message;
    if (!this.remarks.has(key)) this.remarks.set(key, { kind, message, place: this.place });
  }

  /** For degenerate geometry that this dialect's system stops at. */
  refuse(message: string): undefined {
    if (!this.skipsRefused) throw new Halt("degenerate", message);
    this.remark("degenerate", message);
  }

  drawing(): Drawing {
    const { units, moves, messages, postWords } = this;
    const files = this.files.written.size > 0 && { files: Object.fromEntries(this.files.written) };
    return {
      version: 1,
      units,
      entities: this.model.shown(),
      moves,
      messages,
      ...(postWords.length > 0 && { postWords }),
      ...files,
    };
  }

  setUnits(units: Units): void {
    this.units = units;
  }

  setColor(color: number): void {
    this.style.color = this.index("colour", color);
  }

  setLayer(layer: number): void {
    this.style.layer = this.index("layer", layer);
  }

  setLineType(lineType: LineType): void {
    this.style.lineType = lineType;
  }

  newPart(name: string): void {
    this.model.newPart(name);
  }

  point(at: Point): Handle {
    return this.add({ type: "point", at: position(at) });
  }

  line(from: Point, to: Point): Handle | undefined {
    const [start, end] = [position(from), position(to)];
    if (distance(start, end) > NO_LENGTH) return this.add({ type: "line", start, end });
    this.remark("degenerate", `the line at (${start.join(", ")}) has no length`);
    return undefined;
  }

  polyline(points: readonly Point[]): void {
    for (let i = 1; i < points.length; i++) this.line(points[i - 1]!, points[i]!);
  }

  rectangle([x1, y1, z]: Point, [x2, y2]: Point): void {
    const corners: Point[] = [
      [x1, y1, z],
      [x2, y1, z],
      [x2, y2, z],
      [x1, y2, z],
    ];
    this.polyline([...corners, corners[0]!]);
  }

  circle(center: Point, radius: number): Handle | undefined {
    return this.arc(center, radius, 0, 360);
  }

  arc(at: Point, radius: number, startAngle: number, endAngle: number): Handle | undefined {
    const center = position(at);
    if (defined(radius) <= NO_LENGTH) {
      this.remark("degenerate", `the circle at (${center.join(", ")}) has the radius ${radius}`);
      return undefined;
    }
    if (defined(endAngle - startAngle) % 360 === 0) return this.add({ type: "circle", center, radius, normal: UP });
    const rim = (angle: number): Vector => plus(center, [radius * cosd(angle), radius * sind(angle), 0]);
    return this.add({ type: "arc", center, radius, start: rim(startAngle), end: rim(endAngle), normal: UP });
  }

  text(at: Point, text: string, { height = DEFAULT_TEXT_HEIGHT, angle = 0 } = {}): Handle | undefined {
    const shape = { type: "text", at: position(at), text, height: defined(height), angle: defined(angle) + 0 } as const;
    if (height > 0 && text.trim() !== "") return this.model.add({ ...shape, ...this.source() });
    this.remark("degenerate", height > 0 ? "the text is empty" : `the text has the height ${height}`);
    return undefined;
  }

  move(to: Point, { rapid = false, feed = null }: { rapid?: boolean; feed?: number | null } = {}): void {
    this.append(this.moves, { to: position(to), rapid, feed, ...this.source() }, "tool moves");
  }

  postWord(text: string): void {
    this.append(this.postWords, { text, after: this.moves.length, ...this.source() }, "post-processor statements");
  }

  nearestLine(near: Point): [number, number, number, number] {
    return this.model.nearestLine(position(near));
  }

  extents(): [number, number, number, number] {
    return enclose(this.model.shown().map(boxOf));
  }

  copyInside(corner: Point, opposite: Point): void {
    this.model.copyInside(boxBetween(position(corner), position(opposite)));
  }

  movePart(by: Point): void {
    this.model.movePart(position(by));
  }

  eraseLastLine(): [number, number] {
    return this.model.eraseLastLine();
  }

  restoreLine(): [number, number] {
    return this.model.restoreLine();
  }

  clear(): void {
    this.model.clear();
  }

  message(text: string): void {
    this.append(this.messages, text, "messages");
  }

  date(): string {
    this.looksOutside = true;
    return [this.now.getFullYear(), this.now.getMonth() + 1, this.now.getDate()].map(twoDigits).join("-");
  }

  time(): string {
    this.looksOutside = true;
    return [this.now.getHours(), this.now.getMinutes(), this.now.getSeconds()].map(twoDigits).join(":");
  }

  fail(message: string): never {
    fail(message);
  }

  untranslated(reason: string): void {
    this.remark("unsupported", `this statement was never ported: ${reason}`);
  }

  private append<T>(list: T[], item: T, what: string): void {
    if (list.push(item) <= this.limits.maxEntities) return;
    throw new Halt(
      "limit",
      `the program has made ${this.limits.maxEntities} ${what}, which is the limit (--max-entities)`,
    );
  }

  private index(what: string, value: number): number {
    if (defined(value) < 0) this.remark("degenerate", `there is no ${what} ${value}`);
    return value;
  }

  private source(): Attributes {
    return this.place ? { source: { file: this.place.file, line: this.place.line } } : {};
  }

  private add(shape: Shape): Handle {
    const { color, layer, lineType } = this.style;
    const style = {
      ...(color !== 0 && { color }),
      ...(layer !== 0 && { layer }),
      ...(lineType !== "solid" && { lineType }),
    };
    return this.model.add({ ...shape, ...style, ...this.source() });
  }

  private prompts<Cancelled>(cancel: Prompt["cancel"], cancelled: () => Cancelled): Prompts<Cancelled> {
    return {
      number: (label, options) => this.prompter.ask({ kind: "number", label, cancel, ...options }) ?? cancelled(),
      integer: (label, options) => {
        const value = this.prompter.ask({ kind: "integer", label, cancel, ...options });
        return value === undefined ? cancelled() : round(value);
      },
      text: (label, options) => this.prompter.ask({ kind: "text", label, cancel, ...options }) ?? cancelled(),
      yesNo: (label, options) => this.prompter.ask({ kind: "yesNo", label, cancel, ...options }) ?? cancelled(),
      point: (label) => this.prompter.ask({ kind: "point", label, cancel }) ?? cancelled(),
    };
  }
}

function defined(value: number): number {
  return Number.isFinite(value) ? value : fail(`${value} cannot be drawn; a calculation before this had no result`);
}

function position(point: Point): Vector {
  const vector = toVector(point);
  vector.forEach(defined);
  return vector;
}
