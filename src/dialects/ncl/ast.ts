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
  /** PARTNO, PPRINT, INSERT or LETTER, whose text runs to the end of the line. */
  | { readonly kind: "fixed"; readonly word: string; readonly text: string }
  | { readonly kind: "unsupported"; readonly reason: string };

export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };

export interface Line extends Site {
  readonly label: string | undefined;
  readonly statement: Statement;
  /** The statement that a one-line IF governs. */
  readonly governed?: Line | undefined;
  /** The index of the line that ends a DO, a macro or a LOOPST, or of the next part of an IF block. */
  partner: number;
  /** The index of the line that each label of a jump leads to. */
  targets: number[];
}
