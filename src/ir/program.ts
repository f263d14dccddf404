// The neutral program. It has one meaning, whichever dialect it came from; docs/architecture.md states the rules.
import type { Units } from "../runtime/drawing.ts";
import type { Code } from "../source/codes.ts";
import type { Place } from "../source/diagnostics.ts";
import type { FunctionName, OperationName } from "./catalogue.ts";

/** A `state` holds one of a few named symbols. An `entity` is a handle on something drawn. A `list` is only ever an argument. */
export type ValueType = "number" | "text" | "flag" | "state" | "file" | "entity" | "list";

/** Variables are told apart by identity, are shared by all routines, and start as 0, empty text or false. */
export interface Variable {
  /** A wish: each emitter makes it legal and unique. */
  readonly name: string;
  readonly type: ValueType;
  /** Made by us and not by the program's author, so passes may inline or drop it. */
  readonly helper: boolean;
  /** How the source wrote it, for the comment that maps old names to new. */
  readonly spelling?: string;
  /** For a flag that says whether another variable has been given a value: that variable. */
  readonly saysSet?: Variable;
  /** The number of elements, for an array. Elements count from 1. */
  readonly size?: number;
  /** The dimensions of an array that has several. An index is then a list, whose first item runs fastest. */
  readonly sizes?: readonly number[];
  /** The most characters that each element of an array of texts holds. They start as so many blanks. */
  readonly capacity?: number;
  /** The author has declared it as shared between routines. */
  readonly common?: boolean;
}

/** The size of an array that its author never gave one. */
export const UNBOUNDED = 1_000_000;

export type Expression =
  | { readonly kind: "constant"; readonly value: number | string | boolean }
  | { readonly kind: "symbol"; readonly name: string }
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "element"; readonly variable: Variable; readonly index: Expression }
  | { readonly kind: "apply"; readonly name: FunctionName; readonly args: readonly Expression[] };

export interface Label {
  /** Digits where the source numbered it; otherwise a word that says what it is for. */
  readonly name: string;
}

export interface Origin extends Place {
  readonly text: string;
}

export type Block = readonly Statement[];

interface Common {
  readonly origin?: Origin | undefined;
  /** Bookkeeping of ours, with no counterpart in the source. */
  readonly generated?: boolean | undefined;
}

export interface Assign extends Common {
  readonly kind: "assign";
  readonly target: Variable;
  readonly index?: Expression;
  readonly value: Expression;
  /** It only gives the variable the value that it has before the author sets it, and can go if nothing reads that. */
  readonly initial?: true;
}

export interface Operation extends Common {
  readonly kind: "do";
  readonly name: OperationName;
  readonly args: readonly Expression[];
  /** `undefined` for a result that nothing needs. */
  readonly results: readonly (Variable | undefined)[];
  /** The element that takes the first result, where that is an array. */
  readonly index?: Expression;
}

export interface Ask extends Common {
  readonly kind: "ask";
  readonly type: "number" | "integer" | "text" | "yesNo" | "point" | "choice";
  readonly label: string;
  /** The items of a choice, which gives the number of one. */
  readonly choices?: readonly string[];
  /** The element that takes the answer, where the result is an array. */
  readonly index?: Expression;
  readonly default?: Expression | undefined;
  /** The least and the most that a number may be. */
  readonly range?: readonly [Expression, Expression];
  /** x and y for a point, otherwise one. A cancel leaves them as they were. */
  readonly results: readonly Variable[];
  /** Says whether the user cancelled. Without it, a cancel ends the program. */
  readonly cancelled?: Variable | undefined;
  /** The same for all fields of one form. */
  readonly form?: number | undefined;
}

export interface If extends Common {
  readonly kind: "if";
  readonly condition: Expression;
  readonly body: Block;
  readonly otherwise: Block;
}

/** Repeats while the condition holds. */
export interface Loop extends Common {
  readonly kind: "loop";
  readonly test: "before" | "after";
  /** It is the source's own counted loop, whose counter starts whole. */
  readonly counts?: true;
  readonly condition: Expression;
  readonly body: Block;
  readonly label?: Label | undefined;
}

/**
 * Counts from a whole `from` until the counter has passed `to`, which may mean no pass at all.
 * The body changes neither counter nor limit, and nothing reads the counter after the last pass.
 */
export interface For extends Common {
  readonly kind: "for";
  readonly counter: Variable;
  readonly from: Expression;
  readonly to: Expression;
  /** Absent for 1. */
  readonly step?: number;
  readonly body: Block;
  readonly label?: Label | undefined;
}

export interface Call extends Common {
  readonly kind: "call";
  readonly routine: Routine;
  /** One for each of the routine's parameters. An array is shared with the routine, and anything else copied. */
  readonly args?: readonly Expression[];
  /** One for each of its results. */
  readonly results?: readonly (Variable | undefined)[];
}

/** Stands for a statement that cannot be translated. */
export interface Opaque extends Common {
  readonly kind: "opaque";
  readonly reason: string;
}

export interface Comment extends Common {
  readonly kind: "comment";
  readonly text: string;
  /** It is ours, and not the author's. */
  readonly note?: boolean;
  /** The comment stands in for a statement that no run can reach. */
  readonly dead?: boolean;
  /** Something about this place that the user is told as well. */
  readonly warning?: { readonly code: Code; readonly message: string };
}

export type Statement =
  | Assign
  | Operation
  | Ask
  | If
  | Loop
  | For
  | Opaque
  | Comment
  | (Common & { readonly kind: "label"; readonly label: Label })
  | (Common & { readonly kind: "goto"; readonly label: Label })
  | (Common & { readonly kind: "block"; readonly label: Label; readonly body: Block })
  | (Common & { readonly kind: "break"; readonly label: Label })
  | (Common & { readonly kind: "continue"; readonly label: Label })
  | Call
  | (Common & { readonly kind: "return" })
  | (Common & {
      readonly kind: "fail";
      readonly message: string;
      /** A target that cannot end the program from here may raise an error of its own instead. */
      readonly raises?: true;
    });

export interface Routine {
  readonly name: string;
  /** The comments above its first statement. */
  readonly heading: readonly string[];
  /** Written by us, to stand in for something that the target lacks. */
  readonly helper: boolean;
  /** Variables of its own, which a call sets as it starts, and reads as it ends. Such a routine never recurses. */
  parameters?: readonly Variable[];
  results?: readonly Variable[];
  /** Passes replace the body. They never change a statement in place. */
  body: Block;
}

export interface Program {
  readonly units: Units | null;
  readonly main: Routine;
  /** All but `main`. */
  routines: Routine[];
}

export const allRoutines = ({ main, routines }: Program): Routine[] => [main, ...routines];
