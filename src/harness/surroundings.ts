// What a program meets beside its answers. Its error handling, and all that it does to an existing drawing, can be
// reached only by changing these.
import type { Entity } from "../runtime/drawing.ts";
import type { Outside, SessionOptions } from "../runtime/session.ts";

export interface Surroundings extends Pick<SessionOptions, "input" | "interests" | "lacksPatterns" | "job"> {
  /** It follows "where" or "as if". */
  readonly where: string;
  /** It stands for `where` in the notes, where many surroundings are of one kind. */
  readonly summary?: string;
  /** What a data file holds in place of its real text. */
  readonly fileText?: (text: string) => string | undefined;
  /** Only a program that looks at this can notice them. */
  readonly changes: Outside;
}

const UP = [0, 0, 1] as const;

/** A plate with a rounded corner and two holes, spread over the range in which positions are made up. */
const PLATE: readonly Entity[] = [
  { type: "line", start: [0, 0, 0], end: [160, 0, 0] },
  { type: "line", start: [160, 0, 0], end: [160, 90, 0] },
  { type: "arc", center: [130, 90, 0], radius: 30, start: [160, 90, 0], end: [130, 120, 0], normal: UP },
  { type: "line", start: [130, 120, 0], end: [0, 120, 0] },
  { type: "line", start: [0, 120, 0], end: [0, 0, 0] },
  { type: "circle", center: [40, 60, 0], radius: 12, normal: UP, layer: 1 },
  { type: "circle", center: [110, 50, 0], radius: 20, normal: UP, color: 1 },
  { type: "point", at: [-60, -60, 0] },
  { type: "point", at: [-60, 170, 0] },
  { type: "text", at: [150, -70, 0], text: "PLATE", height: 5, angle: 0 },
];

export const SURROUNDINGS: readonly Surroundings[] = [
  {
    where: "the drawing already holds a plate with two holes",
    input: { units: null, entities: PLATE },
    changes: "drawing",
  },
  { where: "the data files are missing", fileText: () => undefined, changes: "files" },
  {
    where: "the data files hold only their first line",
    fileText: (text) => text.split("\n")[0],
    changes: "files",
  },
  {
    where: "the data files hold letters for numbers",
    fileText: (text) => text.replace(/\d/g, "X"),
    changes: "files",
  },
  { where: "the pattern library is empty", lacksPatterns: true, changes: "patterns" },
  { where: "the job is in inches, incremental and without abrasive", job: 1, changes: "job" },
  { where: "the machine has every option", job: 2, changes: "job" },
];
