// The trees that grammars/ncl.peggy builds.
import type { ArithmeticOperator, Relation } from "../../runtime/math.ts";
import type { Site } from "../dialect.ts";

export interface Reference {
  readonly kind: "name";
  readonly name: string;
  readonly subscript?: Expression | undefined;
}

export interface Command {
  readonly kind: "command";
  /** In full, with any synonym resolved. A star command keeps its star. */
  readonly word: string;
  readonly args: readonly Expression[];
  readonly target?: Reference | undefined;
  /** Words such as TLLFT that stand before it, with a comma. */
  readonly before?: readonly string[];
}

interface Binary<Kind> {
  readonly kind: Kind;
  readonly left: Expression;
  readonly right: Expression;
}

export type Expression =
  | Reference
  | { readonly kind: "number"; readonly value: number; readonly digits: string }
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "word"; readonly word: string }
  | { readonly kind: "empty" }
  | { readonly kind: "wildcard"; readonly prefix: string }
  /** Several elements of an array. Without `to`, up to the highest that has been set. */
  | {
      readonly kind: "slice";
      readonly name: string;
      readonly from?: Expression | undefined;
      readonly to?: Expression | undefined;
      readonly step?: Expression | undefined;
    }
  /** One item of a DATA statement. */
  | { readonly kind: "item"; readonly of: Expression; readonly first: Expression }
  | { readonly kind: "negate" | "not"; readonly operand: Expression }
  | (Binary<"arithmetic"> & { readonly operator: ArithmeticOperator })
  | (Binary<"compare"> & { readonly relation: Relation })
  | (Binary<"logic"> & { readonly operator: "AND" | "OR" })
  | { readonly kind: "join"; readonly parts: readonly Expression[] }
  | {
      readonly kind: "substring";
      readonly of: Expression;
      readonly first: Expression;
      readonly last?: Expression | undefined;
    }
  | { readonly kind: "function"; readonly word: string; readonly args: readonly Expression[] }
  | { readonly kind: "nest"; readonly definition: Command };

export interface Binding {
  readonly name: string;
  readonly value?: Expression | undefined;
}

export type Statement =
  | Command
  | { readonly kind: "assign"; readonly target: Reference; readonly value: Expression }
  | { readonly kind: "if" | "elseif"; readonly condition: Expression; readonly action?: Statement | undefined }
  | { readonly kind: "bySign"; readonly value: Expression; readonly labels: readonly string[] }
  | { readonly kind: "jump"; readonly label: string }
  | {
      readonly kind: "do";
      readonly label: string;
      readonly counter: Reference;
      readonly from: Expression;
      readonly to: Expression;
      readonly step?: Expression | undefined;
    }
  | { readonly kind: "macro"; readonly name: string; readonly parameters: readonly Binding[] }
  | { readonly kind: "call"; readonly name: string; readonly bindings: readonly Binding[] }
  | { readonly kind: "else" | "endif" | "loopst" | "loopnd" | "termac" | "contin" | "undo" | "fini" | "broken" }
  /** Only comments, or an INCLUD whose lines follow. */
  | { readonly kind: "remarks" }
  /** The label may also be CONTIN or STOP. */
  | { readonly kind: "onError"; readonly label: string; readonly warns: boolean }
  /** A statement with braces in it, which is read each time that it runs. */
  | { readonly kind: "braces"; readonly text: string }
  /** PARTNO, PPRINT, INSERT or LETTER, whose text runs to the end of the line. */
  | { readonly kind: "fixed"; readonly word: string; readonly text: string }
  | { readonly kind: "unsupported"; readonly reason: string };

export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

export interface Line extends Site {
  readonly label: string | undefined;
  readonly statement: Statement;
  readonly lastLine: number;
  /** Those above it and beside it. */
  readonly comments: readonly string[];
  /** Its own lines of text, and those since the statement before. */
  readonly written: readonly string[];
  /** The statements that a one-line IF governs. */
  readonly governed: Line[];
  /** The index of the line that ends a DO, a macro or a LOOPST, or of the next part of an IF block. */
  partner: number;
  /** The index of the line that a label leads to from here, or why it leads nowhere. */
  reach: (label: string) => number | string;
}
