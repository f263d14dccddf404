import type { Point } from "../geometry/vector.ts";
import type { CamTools } from "./cam/tools.ts";
import type { Channels } from "./channels.ts";
import type { Circles } from "./construct/circles.ts";
import type { Copies } from "./construct/copies.ts";
import type { Corners } from "./construct/corners.ts";
import type { Curves } from "./construct/curves.ts";
import type { Edit } from "./construct/edit.ts";
import type { Lines } from "./construct/lines.ts";
import type { Planes } from "./construct/planes.ts";
import type { Points } from "./construct/points.ts";
import type { Query } from "./construct/query.ts";
import type { Tags } from "./construct/tags.ts";
import type { Unevaluated } from "./construct/unevaluated.ts";
import type { Vectors } from "./construct/vectors.ts";
import type { Views } from "./construct/views.ts";
import type { Definitions } from "./define/index.ts";
import type { Measures } from "./define/measures.ts";
import type { Reshape } from "./define/reshape.ts";
import type { Selection } from "./define/selection.ts";
import type { Motion } from "./motion/motion.ts";
import type { Dialog } from "./dialog.ts";
import type { Dimensions } from "./drafting/dimensions.ts";
import type { Drafting } from "./drafting/drafting.ts";
import type { Symbols } from "./drafting/symbols.ts";
import type { LineType, Units } from "./drawing.ts";
import type { Ref } from "./items.ts";
import type { Saved } from "./saved.ts";
import type { Sheet } from "./sheet/sheet.ts";

/** `Cancelled` is what a prompt gives when the user escapes from it. */
export interface Prompts<Cancelled = never> {
  /** An answer outside `range` is refused. */
  number(
    label: string,
    options?: { default?: number; range?: readonly [least: number, most: number] },
  ): number | Cancelled;
  /** Rounds the answer to the nearest whole number. */
  integer(label: string, options?: { default?: number }): number | Cancelled;
  text(label: string, options?: { default?: string }): string | Cancelled;
  yesNo(label: string, options?: { default?: boolean }): boolean | Cancelled;
  point(label: string): [x: number, y: number] | Cancelled;
  /** The number of the chosen item, counted from 1. */
  choice(label: string, items: readonly string[]): number | Cancelled;
}

/** A text file that is either read or written, one line at a time. */
export interface DataFile {
  /** Whether the last read gave a value. */
  readonly found: boolean;
  /** The next line, or `undefined` at the end of the file. */
  readText(): string | undefined;
  /** The number that the next line starts with, if it does. */
  readNumber(): number | undefined;
  /** The two numbers that the next line starts with, if it does. */
  readPoint(): [x: number, y: number] | undefined;
  /** The first line written replaces what the file held. */
  writeLine(text: string): void;
  close(): void;
}

export interface Files {
  /** A file that does not exist reads as empty. */
  open(name: string): DataFile;
  exists(name: string): boolean;
  copy(from: string, to: string): void;
  makeFolder(name: string): void;
}

/** All that a program can do to the world. Angles are in degrees. Programs receive it and do not implement it. */
export interface Cad extends CamTools {
  /** Prompts at which a cancel ends the program. */
  readonly ask: Prompts;
  /** Prompts at which a cancel gives `undefined`. */
  readonly askOrCancel: Prompts<undefined>;
  readonly files: Files;
  readonly channels: Channels;
  readonly dialog: Dialog;
  readonly saved: Saved;
  readonly sheet: Sheet;

  readonly points: Points;
  readonly lines: Lines;
  readonly circles: Circles;
  readonly corners: Corners;
  readonly curves: Curves;
  readonly vectors: Vectors;
  readonly planes: Planes;
  readonly unevaluated: Unevaluated;
  readonly copies: Copies;
  readonly edit: Edit;
  readonly query: Query;
  readonly tags: Tags;
  readonly views: Views;
  readonly drafting: Drafting;
  readonly dimensions: Dimensions;
  readonly symbols: Symbols;

  readonly define: Definitions;
  readonly reshape: Reshape;
  readonly entities: Selection;
  readonly measure: Measures;
  readonly motion: Omit<Motion, "settle" | "rebase">;

  /** The z of the positions that follow and give none. */
  setDepth(z: number): void;
  /** Whether the entities that follow are hidden from the start. */
  setHidden(hidden: boolean): void;
  /** Whether a construction that fails gives `undefined` and lets the program go on. See `query.lastError`. */
  setTolerant(tolerant: boolean): void;
  /** The line number that `query.lastError` gives for the constructions that follow. */
  setLineNumber(line: number): void;

  setUnits(units: Units): void;
  /** The colour number of the entities that follow. */
  setColor(color: number): void;
  /** The layer of the entities that follow. */
  setLayer(layer: number): void;
  /** The line type of the points and curves that follow. */
  setLineType(lineType: LineType): void;
  /** Starts a part, which holds all that is drawn from here on. */
  newPart(name: string): void;

  point(at: Point): Ref;
  line(start: Point, end: Point): Ref;
  polyline(points: readonly Point[]): void;
  rectangle(corner: Point, opposite: Point): void;
  circle(center: Point, radius: number): Ref;
  /** Runs counter-clockwise from `startAngle` to `endAngle`. */
  arc(center: Point, radius: number, startAngle: number, endAngle: number): Ref;
  text(at: Point, text: string, options?: { height?: number; angle?: number }): Ref;

  /** Moves the tool in a straight line. The first move is where it starts. */
  move(to: Point, options?: { rapid?: boolean; feed?: number }): void;
  /** Passes a statement such as `COOLNT/ON` to the post-processor. */
  postWord(text: string): void;

  /** The ends of the line that passes nearest to a position. Of lines equally near, the oldest. */
  nearestLine(near: Point): [x1: number, y1: number, x2: number, y2: number];
  /** The box round the drawing, with each text as its anchor. All zeros for an empty drawing. */
  extents(): [left: number, bottom: number, right: number, top: number];
  /** Copies the lines and circles that lie wholly inside a rectangle into the current part. */
  copyInside(corner: Point, opposite: Point): void;
  movePart(by: Point): void;
  /** Erases the newest line and gives its start. */
  eraseLastLine(): [x: number, y: number];
  /** Brings back the line erased last and gives its end. */
  restoreLine(): [x: number, y: number];
  /** Erases the whole drawing. */
  clear(): void;

  message(text: string): void;
  /** The date on which the run began, as `yy-mm-dd`. */
  date(): string;
  /** The time at which the run began, as `hh:mm:ss`. */
  time(): string;
  /** Ends the program normally, from however deep in its functions. */
  stop(): never;
  /** Stops the program with an error. */
  fail(message: string): never;
  /** Marks a statement that still has to be ported. The run goes on, and counts as incomplete. */
  untranslated(reason: string): void;
}
