import type { Point } from "../geometry/vector.ts";
import type { Place } from "../source/diagnostics.ts";
import { limitsInForce } from "../source/limits.ts";
import { type AnswerSource, type Prompt, Prompter } from "./answers.ts";
import { Bench, defined, position } from "./bench.ts";
import type { Cad, Prompts } from "./cad.ts";
import type { CamHost } from "./cam/part.ts";
import { Channels } from "./channels.ts";
import { Dialog } from "./dialog.ts";
import type { Attributes, Drawing, LineType, Move, PostWord, Records, Units } from "./drawing.ts";
import { type FileReader, HeldFiles } from "./files.ts";
import { fail, Halt, pastLimit } from "./halt.ts";
import { PlacedInput } from "./input.ts";
import type { Handle, Thing } from "./items.ts";
import { round } from "./math.ts";
import { Model } from "./model.ts";
import { Saved } from "./saved.ts";
import { boxBetween, boxOf, enclose } from "./shapes.ts";
import type { SheetOptions } from "./sheet/desk.ts";
import type { PartData } from "./sheet/properties.ts";
import { Sheet } from "./sheet/sheet.ts";
import { Toolbox } from "./toolbox.ts";

export interface Limits {
  /** Statements carried out in one run. */
  readonly maxSteps: number;
  /** Entities made in one run. Tool moves and messages each have the same limit. */
  readonly maxEntities: number;
}

export const DEFAULT_LIMITS: Limits = { maxSteps: 10_000_000, maxEntities: 1_000_000 };
export const DEFAULT_TEXT_HEIGHT = 3.5;

export interface SessionOptions extends Partial<Limits>, SheetOptions {
  readonly answers: AnswerSource;
  readonly readFile?: FileReader | undefined;
  /** For a file that is not text. */
  readonly readBytes?: ((name: string) => Uint8Array | undefined) | undefined;
  readonly now?: Date | undefined;
  /** The units of a program that states none. */
  readonly units?: Units | undefined;
  /** Step over an entity that the dialect's system would stop at, to see what else the program draws. */
  readonly skipsRefused?: boolean | undefined;
  /** The old system's library holds none of the patterns that the program asks for. */
  readonly lacksPatterns?: boolean | undefined;
  /** Which of the made-up jobs a post-processor is run on, counted from 0. */
  readonly job?: number | undefined;
  /** The names of the data files that match. */
  readonly filesLike?: ((pattern: RegExp) => string[]) | undefined;
}

export type Outside = "clock" | "files" | "patterns" | "drawing" | "sheet" | "job";

/** Something that the run stepped over. */
export interface Remark {
  readonly kind: "degenerate" | "unsupported";
  readonly message: string;
  readonly place: Place | undefined;
}

const twoDigits = (value: number): string => String(value % 100).padStart(2, "0");

/** One run of one program. Emitted TypeScript sees it as `Cad`; interpreters also use what it has beyond that. */
export class Session extends Toolbox implements Cad {
  readonly ask = this.prompts("untested", () => this.stop());
  readonly askOrCancel = this.prompts("tested", () => undefined);
  readonly prompter: Prompter;
  readonly files: HeldFiles;
  readonly model: Model;
  readonly bench: Bench;
  readonly channels: Channels;
  readonly dialog: Dialog;
  readonly saved = new Saved((label) => this.ask.number(label));
  readonly limits: Limits;
  /** One for each place and kind, however often a loop passes there. */
  readonly remarks = new Map<string, Remark>();
  readonly messages: string[] = [];
  readonly moves: Move[] = [];
  readonly records: Records = {};
  /** What has a lower number belongs to the given drawing. */
  readonly firstSerial: number;
  readonly readBytes: CamHost["readBytes"];
  /** The statement that is running, where that is known. */
  place: Place | undefined;
  steps = 0;
  partData: PartData;
  /** What it has looked at beside its answers, so that the same answers could lead another way on another day. */
  readonly lookedAt = new Set<Outside>();
  readonly job: number;
  private output = 0;
  private readonly sizeLimits = limitsInForce();
  private readonly options: SessionOptions;
  private readonly input: PlacedInput | undefined;
  private readonly sheetTools: Sheet;
  private readonly lacksPatterns: boolean;
  private readonly postWords: PostWord[] = [];
  private readonly now: Date;
  private readonly skipsRefused: boolean;

  constructor(options: SessionOptions) {
    super();
    const { maxSteps = DEFAULT_LIMITS.maxSteps, maxEntities = DEFAULT_LIMITS.maxEntities } = options;
    this.limits = { maxSteps, maxEntities };
    this.prompter = new Prompter(options.answers);
    this.files = new HeldFiles(
      (name) => {
        this.lookedAt.add("files");
        return options.readFile?.(name);
      },
      (count) => this.countOutput(count),
    );
    this.readBytes = (name) => {
      this.lookedAt.add("files");
      return options.readBytes?.(name);
    };
    this.model = new Model(maxEntities, (count) => this.countOutput(count));
    this.now = options.now ?? new Date();
    this.input = options.input && new PlacedInput(this.model, options.input);
    this.partData = options.input?.partData ?? {};
    this.firstSerial = this.model.nextSerial;
    this.bench = new Bench(this, options.input?.units ?? null);
    if (options.units) this.setUnits(options.units);
    this.channels = new Channels(this.files);
    this.dialog = new Dialog(this.bench, this.prompter, (text) => this.message(text));
    this.sheetTools = new Sheet(this, options);
    this.lacksPatterns = options.lacksPatterns ?? false;
    this.job = options.job ?? 0;
    this.options = options;
    this.skipsRefused = options.skipsRefused ?? false;
  }

  get sheet(): Sheet {
    this.lookedAt.add("sheet");
    return this.sheetTools;
  }

  protected camHost(): CamHost {
    return this;
  }

  step(place: Place): void {
    this.place = place;
    if (++this.steps <= this.limits.maxSteps) return;
    throw pastLimit(`the program has not ended after ${this.limits.maxSteps} steps`, "maxSteps");
  }

  /** `depth` counts the calls that have not returned, this one included. */
  checkCallDepth(depth: number): void {
    const { maxCallDepth } = this.sizeLimits;
    if (depth > maxCallDepth) throw pastLimit(`calls nest more than ${maxCallDepth} deep`, "maxCallDepth");
  }

  countOutput(characters: number): void {
    const { maxOutput } = this.sizeLimits;
    if (this.output + characters > maxOutput)
      throw pastLimit(`the program has written more than ${maxOutput} characters`, "maxOutput");
    this.output += characters;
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
    const { moves, messages, postWords, partData, records } = this;
    const files = this.files.written.size > 0 && { files: Object.fromEntries(this.files.written) };
    return {
      version: 1,
      units: this.bench.units,
      entities: this.model.shown(),
      moves,
      messages,
      ...(postWords.length > 0 && { postWords }),
      ...files,
      ...(Object.keys(partData).length > 0 && { partData }),
      ...(Object.keys(records).length > 0 && { records }),
    };
  }

  setUnits(units: Units): void {
    this.input?.showIn(units);
    this.bench.units = units;
  }

  setColor(color: number): void {
    this.bench.style.color = this.index("colour", color);
  }

  setLayer(layer: number): void {
    this.bench.style.layer = this.index("layer", layer);
  }

  setLineType(lineType: LineType): void {
    this.bench.style.lineType = lineType;
  }

  setDepth(z: number): void {
    this.bench.depth = defined(z);
  }

  setHidden(hidden: boolean): void {
    this.bench.hides = hidden;
  }

  setTolerant(tolerant: boolean): void {
    this.bench.tolerates = tolerant;
  }

  setLineNumber(line: number): void {
    this.bench.lineNumber = line;
  }

  newPart(name: string): void {
    this.model.newPart(name);
  }

  point(at: Point): Handle {
    return this.bench.point(this.bench.position(at));
  }

  line(from: Point, to: Point): Handle | undefined {
    return this.bench.line(this.bench.position(from), this.bench.position(to));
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

  arc(center: Point, radius: number, from: number, to: number): Handle | undefined {
    return this.bench.arc(this.bench.position(center), radius, { from, to });
  }

  text(at: Point, text: string, { height = DEFAULT_TEXT_HEIGHT, angle = 0 } = {}): Handle | undefined {
    return this.bench.text({ type: "text", at: this.bench.position(at), text, height, angle });
  }

  move(to: Point, { rapid = false, feed = null }: { rapid?: boolean; feed?: number | null } = {}): void {
    this.record({ to: position(to), rapid, feed, ...(this.moves.length === 0 && { from: true }), ...this.source() });
  }

  postWord(text: string): void {
    this.record({ text, ...this.source() });
  }

  record(item: Move | Omit<PostWord, "after">): void {
    if ("to" in item) return this.append(this.moves, item, "tool moves");
    this.countOutput(item.text.length);
    this.append(this.postWords, { ...item, after: this.moves.length }, "post-processor statements");
  }

  hasMadeAnything(): boolean {
    return this.moves.length > 0 || this.model.nextSerial > this.firstSerial;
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
    this.countOutput(text.length);
    this.append(this.messages, text, "messages");
  }

  date(): string {
    this.lookedAt.add("clock");
    return [this.now.getFullYear(), this.now.getMonth() + 1, this.now.getDate()].map(twoDigits).join("-");
  }

  time(): string {
    this.lookedAt.add("clock");
    return [this.now.getHours(), this.now.getMinutes(), this.now.getSeconds()].map(twoDigits).join(":");
  }

  everything(): Thing[] {
    this.lookedAt.add("drawing");
    return this.model.things();
  }

  filesLike(pattern: RegExp): string[] {
    this.lookedAt.add("files");
    return this.options.filesLike?.(pattern).filter((name) => pattern.test(name)) ?? [];
  }

  readDrawing(name: string): ReturnType<NonNullable<SheetOptions["readDrawing"]>> {
    return this.options.readDrawing?.(name);
  }

  hasPatterns(): boolean {
    this.lookedAt.add("patterns");
    return !this.lacksPatterns;
  }

  stop(): never {
    throw new Halt("cancelled", "the program has stopped");
  }

  fail(message: string): never {
    fail(message);
  }

  untranslated(reason: string): void {
    this.remark("unsupported", `this statement was never ported: ${reason}`);
  }

  private append<T>(list: T[], item: T, what: string): void {
    if (list.push(item) <= this.limits.maxEntities) return;
    throw pastLimit(`the program has made ${this.limits.maxEntities} ${what}`, "maxEntities");
  }

  private index(what: string, value: number): number {
    if (!Number.isInteger(value)) fail(`there is no ${what} ${value}`);
    if (value < 0) this.remark("degenerate", `there is no ${what} ${value}`);
    return value;
  }

  source(): Attributes {
    return this.place ? { source: { file: this.place.file, line: this.place.line } } : {};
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
      choice: (label, choices) =>
        this.prompter.ask({ kind: "choice", label, choices, range: [1, choices.length], cancel }) ?? cancelled(),
    };
  }
}
