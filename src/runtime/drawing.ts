import type { Vector } from "../geometry/vector.ts";

export type Units = "mm" | "inch";

export type LineType = "solid" | "dashed" | "dotted" | "centre" | "phantom";

/** From one line of a text to the next, in text heights. */
export const LINE_SPACING = 1.6;

export interface Attributes {
  /** The old system's own colour or pen number. Absent for 0, the default. */
  readonly color?: number;
  /** Absent for 0, the default. */
  readonly layer?: number;
  /** Absent for a solid line. */
  readonly lineType?: LineType;
  /** The name of the part that holds the entity. */
  readonly part?: string;
  /** The statement that made the entity. */
  readonly source?: { readonly file: string; readonly line: number };
}

export type Shape =
  | { readonly type: "point"; readonly at: Vector }
  | { readonly type: "line"; readonly start: Vector; readonly end: Vector }
  | { readonly type: "circle"; readonly center: Vector; readonly radius: number; readonly normal: Vector }
  | {
      readonly type: "arc";
      readonly center: Vector;
      readonly radius: number;
      readonly start: Vector;
      readonly end: Vector;
      readonly normal: Vector;
    }
  | {
      readonly type: "text";
      readonly at: Vector;
      readonly text: string;
      readonly height: number;
      readonly angle: number;
    };

export type Entity = Shape & Attributes;

export interface Move {
  readonly to: Vector;
  readonly rapid: boolean;
  readonly feed: number | null;
  readonly source?: Attributes["source"];
}

/** A statement for the post-processor, such as `COOLNT/ON`. */
export interface PostWord {
  readonly text: string;
  /** How many moves come before it. */
  readonly after: number;
  readonly source?: Attributes["source"];
}

/** What a program leaves behind. docs/formats.md describes it as JSON. */
export interface Drawing {
  readonly version: 1;
  readonly units: Units | null;
  readonly entities: readonly Entity[];
  readonly moves: readonly Move[];
  readonly messages: readonly string[];
  /** Absent if there is none. */
  readonly postWords?: readonly PostWord[];
  /** The text of each file that the program wrote, by name. Absent if there is none. */
  readonly files?: Readonly<Record<string, string>>;
}
