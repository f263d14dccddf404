// What a program can hold on to: an entity, an assembly of entities, or a view.
import { type Frame, MODEL } from "../geometry/frame.ts";
import type { Vector } from "../geometry/vector.ts";
import type { Annotation, Attributes, Entity } from "./drawing.ts";

/** Something that the program has made, to be given to later calls. `undefined` where nothing was made. */
export type Ref = { readonly serial: number } | undefined;

export interface View {
  readonly kind: "view";
  readonly serial: number;
  readonly frame: Frame;
}

export const TOP_VIEW: View = { kind: "view", serial: 0, frame: MODEL };

interface Made {
  /** Counts all that the run has made, from 1. */
  readonly serial: number;
  state: "shown" | "hidden" | "erased";
  /** The work view when it was made. */
  view: View;
  marks: Pick<Attributes, "name" | "tags">;
}

/** What can be changed about an annotation after it is made. */
export interface Wording {
  readonly at: Vector;
  readonly text: string;
  readonly boxed?: boolean;
}

export interface Handle extends Made {
  readonly kind: "entity";
  entity: Entity;
  readonly part: number;
  /** For a vector that has no place. */
  isFree?: boolean;
  /** It only serves to define another entity. */
  isConcealed?: boolean;
  /** For an entity in a magnified detail, whose dimensions show the true size. */
  magnification?: number;
  /** For an annotation with a text: what it says now, and how to draw it anew, in its own view. */
  wording?: Wording;
  redraw?: (wording: Wording) => Annotation;
  /** For a linear dimension: a point of its dimension line, in its own view. */
  level?: Vector;
}

export interface Assembly extends Made {
  readonly kind: "group" | "composite curve" | "string" | "rectangular array" | "circular array";
  readonly members: readonly Thing[];
  /** For a circular array, in model space: its centre, and where its copies stand. */
  readonly circle?: { readonly center: Vector; readonly stations: readonly Vector[] };
}

export type Thing = Handle | Assembly;

export const leavesOf = (thing: Thing): Handle[] =>
  thing.state === "erased" ? [] : thing.kind === "entity" ? [thing] : thing.members.flatMap(leavesOf);

/** A string or an array is one entity to the old system. A group only gathers entities that stand on their own. */
export const isLoose = ({ kind }: Assembly): boolean => kind === "group" || kind === "composite curve";
