// The trees that grammars/hcgs.peggy builds.
import type { ArithmeticOperator, Relation } from "../../runtime/math.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Site } from "../dialect.ts";
import { nodesIn } from "../shared/tree.ts";

export interface Name {
  readonly kind: "variable";
  readonly type: "number" | "text" | "point" | "line";
  /** As written, without `%` or `$`. */
  readonly spelling: string;
  /** In upper case with its `%` or `$`: the same for every spelling of one variable. */
  readonly key: string;
}

export type NumberExpression = { readonly length?: number } & (
  | Name
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "negate"; readonly operand: NumberExpression }
  | {
      readonly kind: "arithmetic";
      readonly operator: ArithmeticOperator;
      readonly left: NumberExpression;
      readonly right: NumberExpression;
    }
  | { readonly kind: "function"; readonly name: string; readonly operand: NumberExpression }
  | { readonly kind: "ofText"; readonly name: "LEN" | "ASC" | "VAL" | "IDX"; readonly args: readonly TextExpression[] }
);

export interface Literal {
  readonly kind: "literal";
  readonly value: string;
}

export type TextExpression =
  | Name
  | Literal
  | { readonly kind: "join"; readonly parts: readonly TextExpression[] }
  | { readonly kind: "formatted"; readonly operand: Name }
  | { readonly kind: "substring"; readonly of: Name; readonly first: NumberExpression; readonly last: NumberExpression }
  | { readonly kind: "character"; readonly code: NumberExpression }
  | { readonly kind: "recase"; readonly name: "LTU$" | "UTL$"; readonly operand: TextExpression }
  | { readonly kind: "clock"; readonly name: "TIM$" | "DAT$" };

interface Comparison<Kind, Operand> {
  readonly kind: Kind;
  readonly relation: Relation;
  readonly left: Operand;
  readonly right: Operand;
}

export type Condition =
  | Comparison<"compare", NumberExpression>
  | Comparison<"compareText", TextExpression>
  | { readonly kind: "flag"; readonly name: string }
  | { readonly kind: "not"; readonly operand: Condition }
  | { readonly kind: "logic"; readonly operator: "and" | "or"; readonly left: Condition; readonly right: Condition };

/** One for each input command: POINT, DISTANZ, WINKEL, REAL, INTEGER, STRING and ANTWORT. */
export type InputType = "point" | "distance" | "angle" | "real" | "integer" | "text" | "yesNo";

export type Coordinate = NumberExpression | { readonly kind: "ask" };

export type Argument =
  /** `#`, RET, ESC, ZEI, LLL and LLA */
  | { readonly kind: "ask" | "default" | "escape" | "measure" | "eraseLine" | "restoreLine" }
  /** Something that the manual names and never defines. */
  | { readonly kind: "undefined"; readonly what: string }
  | { readonly kind: "number"; readonly value: NumberExpression }
  | { readonly kind: "text"; readonly value: TextExpression }
  | { readonly kind: "yesNo"; readonly value: boolean }
  | { readonly kind: "stored"; readonly variable: Name }
  /** A point whose two values are on the lines that follow. */
  | { readonly kind: "follows"; readonly option: "R" | "P" }
  | {
      readonly kind: "coordinates";
      readonly option: "A" | "K" | "R" | "P";
      readonly first: Coordinate;
      readonly second: Coordinate;
    };

/** OUTPUT takes an expression or plain text, and only the program's variables tell which one a word is. */
export interface NumberOrText {
  readonly kind: "numberOrText";
  readonly value: NumberExpression;
  readonly text: string;
}

export type Command =
  /** `shown`: it stands inside a bracketed form. */
  | { readonly kind: "comment"; readonly text: string; readonly shown?: boolean }
  | { readonly kind: "start"; readonly menu: number }
  | { readonly kind: "end"; readonly restores: boolean }
  /** `action` is there only until the one-line form is spread over an IF block. */
  | { readonly kind: "if"; readonly condition: Condition; readonly action?: Command | undefined }
  | { readonly kind: "while" | "until"; readonly condition: Condition }
  | { readonly kind: "else" | "ifend" | "whend" | "repeat" | "formStart" | "formEnd" }
  | { readonly kind: "for"; readonly counter: Name; readonly from: NumberExpression; readonly to: NumberExpression }
  | { readonly kind: "next"; readonly counter: Name }
  | { readonly kind: "goto"; readonly label: number }
  | { readonly kind: "call"; readonly name: Name | Literal; readonly returns: boolean }
  | { readonly kind: "message"; readonly text: string }
  /** It changes the screen and nothing else, or HiCAD ignores it. */
  | { readonly kind: "display" }
  | { readonly kind: "unsupported"; readonly reason: string }
  /** It could not be read, which has been reported. */
  | { readonly kind: "broken" }
  | { readonly kind: "option"; readonly item: number; readonly menu: number }
  | { readonly kind: "up" }
  | { readonly kind: "ignore" }
  | { readonly kind: "input"; readonly type: InputType; readonly argument: Argument }
  | { readonly kind: "assign"; readonly target: Name; readonly value: NumberExpression }
  | { readonly kind: "assignText"; readonly target: Name; readonly value: TextExpression }
  | {
      readonly kind: "ask";
      readonly target: Name;
      readonly whole: boolean;
      readonly label: string;
      /** For a field of a bracketed form: the form's line, and whether this is its first field. */
      readonly form?: { readonly line: number; readonly first: boolean };
    }
  | { readonly kind: "delete" | "probe"; readonly target: Name }
  | { readonly kind: "read"; readonly target: Name }
  | { readonly kind: "close" }
  | { readonly kind: "open" | "makeFolder"; readonly name: Name | Literal }
  | { readonly kind: "write"; readonly value: TextExpression | NumberOrText }
  | { readonly kind: "copy"; readonly from: Name | Literal; readonly to: Name | Literal }
  | { readonly kind: "path"; readonly group: string };

export type CommandOf<Kind extends Command["kind"]> = Command & { readonly kind: Kind };

export interface Line extends Site {
  readonly label: number | undefined;
  command: Command;
  /** The index of the other end of its block. IF leads to its ELSE if it has one, and ELSE to IFEND. */
  partner: number;
  /** What a CALL or MAKRO leads to. */
  callee?: Macro;
}

export interface Macro {
  readonly source: SourceFile;
  readonly lines: readonly Line[];
  /** The index of each label's line. */
  readonly labels: ReadonlyMap<number, number>;
  /** The lines after the final END, which HiCAD ignores. */
  readonly trailer: readonly Site[];
}

export const namesIn = (tree: object): Name[] =>
  nodesIn<Name | { kind?: undefined }>(tree).filter((node) => node.kind === "variable");
