// A macro with its names bound and its commands looked up. The interpreter and the lowering both start here.
import type { ArithmeticOperator } from "../../runtime/math.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Site } from "../dialect.ts";
import type { Comparison, Syntax } from "./syntax.ts";

export interface Binding {
  readonly spelling: string;
  readonly isText: boolean;
  /** Counts all the variables of a program. */
  readonly slot: number;
  /** Absent for a global one. */
  readonly owner?: Macro | undefined;
  /** For an array. */
  readonly size?: number | undefined;
  /** Commands set it, as they do ContourRef, or it is ours. */
  readonly isSystem: boolean;
}

export type Place =
  | { readonly kind: "variable"; readonly binding: Binding }
  | { readonly kind: "element"; readonly binding: Binding; readonly index: Value };

export type Value =
  | Place
  | { readonly kind: "constant"; readonly value: number | string | boolean }
  | { readonly kind: "negate"; readonly operand: Value }
  | { readonly kind: "arithmetic"; readonly operator: ArithmeticOperator; readonly left: Value; readonly right: Value }
  /** Numbers among the parts become text. */
  | { readonly kind: "join"; readonly parts: readonly Value[] }
  | { readonly kind: "function"; readonly name: string; readonly args: readonly Value[] }
  /** A name such as NEXT_TOOL_NUMBER, which moves on each time that it is read. */
  | { readonly kind: "cursor"; readonly operation: string; readonly args: readonly string[] }
  | { readonly kind: "list"; readonly items: readonly Value[] }
  | { readonly kind: "options"; readonly entries: readonly (readonly [string, Value])[] };

/** A call of the runtime. */
export interface Action {
  readonly kind: "action";
  readonly operation: string;
  readonly args: readonly Value[];
  readonly results: readonly (Place | undefined)[];
}

export interface Loop {
  readonly kind: "for";
  readonly counter: Place & { kind: "variable" };
  readonly from: Value;
  readonly to: Value;
  readonly step: Value;
}

export type Step =
  | Action
  | Loop
  | { readonly kind: "assign"; readonly target: Place; readonly value: Value }
  | { readonly kind: "if"; readonly condition: Comparison<Value>; readonly body: readonly Step[] }
  | { readonly kind: "next" | "continue" | "stop" }
  | { readonly kind: "goto"; readonly label: string }
  | { readonly kind: "call"; readonly callee: Macro; readonly args: readonly Value[] }
  | { readonly kind: "mode"; readonly degrees: boolean }
  /** The size that an array is declared with, where that is worked out. */
  | { readonly kind: "size"; readonly size: Value }
  | { readonly kind: "dialog"; readonly lines: readonly Line[] }
  | { readonly kind: "passes" | "reported"; readonly reason: string };

export type StepOf<Kind> = Step & { readonly kind: Kind };

export interface Line extends Site {
  readonly syntax: Syntax;
  readonly comment: string | undefined;
  steps: readonly Step[];
  inert: boolean;
  /** For FOR, the index of its NEXT, and the other way round. For CONTINUE, that of the NEXT. */
  partner: number;
  /** The brackets that it stands in or closes. */
  block?: "contour" | "points" | undefined;
}

export interface Macro {
  readonly source: SourceFile;
  /** With included files in their places. */
  readonly lines: readonly Line[];
  readonly labels: ReadonlyMap<string, number>;
  /** Its ARGS as well. */
  readonly locals: Map<string, Binding>;
  readonly parameters: Binding[];
}

export interface Library {
  /** The main macro first. */
  readonly macros: readonly Macro[];
  readonly bindings: readonly Binding[];
  readonly sources: readonly SourceFile[];
}

export const constant = (value: number | string | boolean): Value => ({ kind: "constant", value });

export const isPlace = (value: Value): value is Place => value.kind === "variable" || value.kind === "element";

export const act = (operation: string, args: readonly Value[] = [], results: Action["results"] = []): Action => ({
  kind: "action",
  operation,
  args,
  results,
});

/** Those inside an IF or a dialog as well. */
export const stepsIn = (lines: readonly Line[]): Step[] => lines.flatMap(({ steps }) => steps.flatMap(unfolded));

const unfolded = (step: Step): Step[] => [
  step,
  ...(step.kind === "if" ? step.body.flatMap(unfolded) : step.kind === "dialog" ? stepsIn(step.lines) : []),
];

/** What the step itself may set. A call counts with all the variables that it passes. */
export function placesSetBy(step: Step): Place[] {
  if (step.kind === "assign") return [step.target];
  if (step.kind === "for") return [step.counter];
  if (step.kind === "call") return step.args.filter(isPlace);
  return step.kind === "action" ? step.results.filter((each) => each !== undefined) : [];
}
