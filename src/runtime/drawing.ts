import type { Curve } from "../geometry/curves.ts";
import type { Frame } from "../geometry/frame.ts";
import type { Vector } from "../geometry/vector.ts";
import type { Bend, PartData, Processing } from "./sheet/properties.ts";

export type Units = "mm" | "inch";

export type LineType = "solid" | "dashed" | "dotted" | "centre" | "phantom";

/** From one line of a text to the next, in text heights. */
export const LINE_SPACING = 1.6;

/** A named list of values that a program has attached to an entity. */
export interface Tag {
  readonly name: string;
  readonly values: readonly { readonly name?: string; readonly number?: number }[];
}

export interface Attributes {
  /** The old system's own colour or pen number. Absent for 0, the default. */
  readonly color?: number;
  /** Absent for 0, the default. */
  readonly layer?: number;
  /** For a layer that is known by a name and not by a number. */
  readonly layerName?: string;
  /** Absent where the colour decides. */
  readonly processing?: Processing;
  readonly bend?: Bend;
  /** Absent for a solid line. */
  readonly lineType?: LineType;
  /** The name of the part that holds the entity. */
  readonly part?: string;
  /** The name under which the old system's data base knows it. */
  readonly name?: string;
  readonly tags?: readonly Tag[];
  /** In a system that has both pens and colours, `color` is the pen and this the colour. */
  readonly screenColor?: number;
  /** A line that the old system shows without ends. */
  readonly endless?: true;
  /** How its text is set, where that is not the usual way. */
  readonly lettering?: Readonly<Record<string, number | string | boolean>>;
  /** Absent for the first. */
  readonly workgroup?: number;
  /** An open side of a pocket, which the tool may cross. */
  readonly air?: true;
  /** The statement that made the entity. */
  readonly source?: { readonly file: string; readonly line: number };
}

export interface Dot {
  readonly type: "point";
  readonly at: Vector;
}

/** Which point of a text lies at its position. Without one, the start of the first line does. */
export type Anchor = "bottom left" | "middle" | "top right" | "bottom right";

export interface Text {
  readonly type: "text";
  readonly at: Vector;
  readonly text: string;
  readonly height: number;
  readonly angle: number;
  readonly anchor?: Anchor;
  /** In place of an anchor: the shares of its width and height that lie to the left of its position and below it. */
  readonly align?: readonly [across: number, up: number];
  /** It curves round this point. */
  readonly around?: Vector;
  /** Absent where it lies level. */
  readonly normal?: Vector;
}

/** What the figure of an annotation, and every picture, is made of. */
export type Stroke = Dot | Curve | Text;

export interface Annotation {
  readonly type: "dimension" | "label" | "symbol" | "centreLine";
  readonly kind: string;
  /** Where its text stands, or else where it starts. */
  readonly at: Vector;
  readonly text?: string;
  /** What a dimension measures. */
  readonly value?: number;
  readonly figure: readonly Stroke[];
}

export interface Hatch {
  readonly type: "hatch";
  readonly outline: readonly Curve[];
  /** One of its lines passes through this point. */
  readonly at: Vector;
  readonly along: Vector;
  readonly spacing: number;
  readonly material: string;
}

export interface Arrow {
  readonly type: "vector";
  readonly start: Vector;
  readonly end: Vector;
}

/** The points whose dot product with the unit `normal` is `offset`. */
export interface Plane {
  readonly type: "plane";
  readonly normal: Vector;
  readonly offset: number;
  /** The corners of the part that is shown. */
  readonly extent?: readonly Vector[];
}

/** Points in order, for a tool to visit. With `directions`, they are point-vectors. */
export interface PointPattern {
  readonly type: "pointPattern";
  readonly points: readonly Vector[];
  readonly directions?: readonly Vector[];
}

export type Defining = number | string | boolean | Shape | readonly Defining[];

/** Something that Macroport does not evaluate, kept as what defines it. */
export interface Kept {
  readonly type: "surface" | "solid" | "curve" | "pattern";
  readonly form: string;
  readonly definition: Readonly<Record<string, Defining>>;
  /** The system in which the definition holds. Absent for the model's own. */
  readonly frame?: Frame;
}

export type Shape = Stroke | Annotation | Hatch | Arrow | Plane | PointPattern | Kept;

export type Entity = Shape & Attributes;

export interface Move {
  readonly to: Vector;
  readonly rapid: boolean;
  readonly feed: number | null;
  /** Absent for a feed by the minute. */
  readonly perRevolution?: true;
  /** It places the tool, which does not travel there. */
  readonly from?: true;
  /** For a circular move, which runs counter-clockwise about `normal`, by half a turn at most. */
  readonly center?: Vector;
  readonly normal?: Vector;
  /** The tool axis, where the program writes it and it is not straight up. */
  readonly axis?: Vector;
  readonly source?: Attributes["source"];
}

/** A statement for the post-processor, such as `COOLNT/ON`. */
export interface PostWord {
  readonly text: string;
  /** How many moves come before it. */
  readonly after: number;
  /** It is for people to read, and is not compared. */
  readonly remark?: true;
  readonly source?: Attributes["source"];
}

/** The settings of a CAM part, each under a name such as `tool 3.mtool_radius`. */
export type Records = Record<string, number | string>;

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
  /** Absent if nothing is known. */
  readonly partData?: PartData;
  /** Absent if there is none. */
  readonly records?: Readonly<Records>;
}
