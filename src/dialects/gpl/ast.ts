// The trees that grammars/gpl.peggy builds, and the routines that are made of them.
import type { ArithmeticOperator, Relation } from "../../runtime/math.ts";
import type { Site } from "../dialect.ts";
import type { Match } from "../shared/forms.ts";
import type { GplForm, Standard } from "./forms/parts.ts";

/** A variable, an element, a function or a minor word. */
export interface Reference {
  readonly kind: "name";
  readonly name: string;
  readonly subscripts: readonly Expression[];
}

export type Expression =
  | Reference
  | { readonly kind: "number"; readonly value: number; readonly digits: string }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "negate"; readonly operand: Expression }
  | {
      readonly kind: "arithmetic";
      readonly operator: ArithmeticOperator;
      readonly left: Expression;
      readonly right: Expression;
    };

export interface Condition {
  readonly comparisons: readonly {
    readonly relation: Relation;
    readonly left: Expression;
    readonly right: Expression;
  }[];
  readonly connectives: readonly ("AND" | "OR")[];
}

export type Statement =
  | {
      readonly kind: "head";
      readonly word: "MAIN" | "PROC";
      readonly name: string;
      readonly parameters: readonly string[];
      readonly about?: string;
    }
  | {
      readonly kind: "declare";
      readonly word: "REAL" | "SIZE" | "CHAR" | "ENTITY";
      readonly items: readonly Reference[];
    }
  | {
      readonly kind: "const";
      readonly items: readonly { readonly name: string; readonly value: Expression; readonly text: string }[];
    }
  | {
      readonly kind: "data";
      readonly target: Reference;
      readonly values: readonly { readonly count?: Expression; readonly value: Expression }[];
    }
  | { readonly kind: "common" | "endcom" | "else" | "endif" | "eofi" | "contin" | "return" | "fini" | "broken" }
  /** It only holds the comments at the end of a file. */
  | { readonly kind: "remarks" }
  /** `action` is there only until the one-line form is spread over a block. */
  | { readonly kind: "if" | "elseif"; readonly condition: Condition; readonly action?: Statement | undefined }
  | {
      readonly kind: "for";
      readonly index: Reference;
      readonly from: Expression;
      readonly step?: Expression;
      readonly to: Expression;
    }
  | { readonly kind: "goto"; readonly labels: readonly number[]; readonly locator?: Expression }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] }
  | {
      readonly kind: "save" | "get";
      readonly items: readonly { readonly variable: Reference; readonly key: Expression }[];
    }
  | { readonly kind: "assign"; readonly target: Reference; readonly value: Expression }
  | {
      readonly kind: "command";
      readonly word: string;
      readonly args: readonly Expression[];
      readonly target?: Reference;
    }
  /** Our mark for a statement that was not translated, or a GRAPL statement that GPL lacks. */
  | { readonly kind: "untranslated"; readonly reason: string };

export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

export type GplMatch = Match<string, Expression> & { readonly form: GplForm };

export interface Line extends Site {
  readonly label: number | undefined;
  statement: Statement;
  /** Those above it and beside it. */
  readonly comments: readonly string[];
  /** The last line of the file that it takes up. */
  readonly lastLine: number;
  /** FOR and EOFI lead to each other. IF, ELSEIF and ELSE each lead to the next part of their block. */
  partner: number;
  /** The form of a major-word statement, and the one that holds instead if that needs a point and is given none. */
  match?: GplMatch | undefined;
  otherwise?: GplMatch | undefined;
}

export interface Declaration {
  readonly type: "number" | "text" | "entity";
  readonly sizes: readonly number[];
  /** The most characters that a text holds. */
  readonly capacity: number;
  readonly common: boolean;
  /** The program does not declare it so, but uses it so. */
  readonly inferred?: true;
}

export interface Routine {
  readonly head: StatementOf<"head">;
  readonly lines: readonly Line[];
  readonly labels: ReadonlyMap<number, number>;
  readonly constants: ReadonlyMap<string, number>;
  /** A name that is not here is a simple number. */
  readonly declarations: Map<string, Declaration>;
  /** The names that its conditions look at, which shows whether it tests for a cancel. */
  readonly tested: ReadonlySet<string>;
}

export interface GplProgram {
  readonly main: Routine;
  readonly routines: ReadonlyMap<string, Routine>;
  readonly standard: Standard;
}
