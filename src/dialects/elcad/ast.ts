import type { LineType } from "../../runtime/drawing.ts";
import type { Diagnostic } from "../../source/diagnostics.ts";
import type { Site } from "../dialect.ts";

export type XY = readonly [x: number, y: number];

/** Mirrors, then scales, then turns, then shifts. */
export interface Pose {
  readonly at: XY;
  readonly angle: number;
  readonly scale: number;
  /** What x and y are multiplied by: 1 or -1. */
  readonly mirror: XY;
}

export const AS_IT_IS: Pose = { at: [0, 0], angle: 0, scale: 1, mirror: [1, 1] };

export interface Pen {
  readonly number: number;
  readonly lineType: LineType;
}

export const PLAIN_PEN: Pen = { number: 1, lineType: "solid" };

export interface Fill {
  readonly pen: Pen;
  readonly angle: number;
  readonly spacing: number;
}

export interface Lettering {
  readonly at: XY;
  readonly height: number;
  readonly slanted: boolean;
  /** The shares of the text's width and height that lie to the left of `at` and below it. */
  readonly align: XY;
  readonly angle: number;
}

export interface Dialog {
  readonly site: Site;
  readonly number: number;
  readonly code: number;
  readonly meaning: string;
  readonly preset: string;
}

/** A `TEXT`, or with `lettering` a `TEXT_EXT`. */
export interface Entry {
  readonly site: Site;
  readonly code: number;
  readonly text: string;
  readonly hidden: boolean;
  readonly lettering?: Lettering;
}

interface Outlined {
  readonly pen: Pen;
  readonly fills: readonly Fill[];
}

export interface Polyline extends Outlined {
  readonly kind: "polyline";
  readonly points: readonly XY[];
  /** The ends of a wire that have a round junction. */
  readonly junctions?: readonly XY[];
}

export interface Rectangle extends Outlined {
  readonly kind: "rectangle";
  readonly corners: readonly [XY, XY];
}

export interface Circle extends Outlined {
  readonly kind: "circle";
  readonly center: XY;
  readonly radius: number | { readonly dialog: number };
  /** Counter-clockwise, by less than a whole turn. Absent for a whole circle. */
  readonly sweep?: readonly [from: number, to: number] | undefined;
}

export interface Text {
  readonly kind: "text";
  readonly lettering: Lettering;
  /** Fixed texts, and the running numbers of dialogs. */
  readonly parts: readonly (string | number)[];
}

export interface Placement {
  readonly kind: "placement";
  readonly name: string;
  readonly pose: Pose;
  readonly isTitleBlock: boolean;
  readonly entries: Entry[];
}

export interface Macro {
  readonly kind: "macro";
  readonly dialog: number;
  readonly pose: Pose;
}

export interface Group {
  readonly kind: "group";
  readonly pose: Pose;
  readonly fills: readonly Fill[];
  readonly members: Element[];
}

export interface Dimension {
  readonly kind: "dimension";
  /** Four numbers for a circle, six for a level or upright length, and ten for an oblique one. */
  readonly position: readonly number[];
  readonly pen: Pen;
  readonly witnessReach: number;
  readonly arrowLength: number;
  readonly lettering: Lettering;
  readonly decimals: number;
  readonly text: string;
}

/** It draws nothing, and is kept as a comment. */
export interface Remark {
  readonly kind: "remark";
  readonly text: string;
  readonly isConnection?: true;
  readonly dialog?: number | undefined;
}

export type Content = Polyline | Rectangle | Circle | Text | Placement | Macro | Group | Dimension | Remark;

export type Element<Kind extends Content = Content> = Kind & { readonly site: Site; readonly layer: number };

/** A symbol or a drawing: all from `NAME` or `ZEICHNUNG` to its `ENDE`. */
export interface Definition {
  readonly kind: "symbol" | "drawing";
  readonly site: Site;
  readonly name: string;
  /** What the file says about it, for people to read. */
  readonly heading: string[];
  readonly dialogs: Dialog[];
  readonly elements: Element[];
  readonly diagnostics: Diagnostic[];
}

/** The members of groups too. */
export const elementsOf = ({ elements }: Definition): Element[] =>
  elements.flatMap((each) => (each.kind === "group" ? [each, ...each.members] : each));
