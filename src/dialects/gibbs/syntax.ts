// What grammars/gibbs.peggy gives for one line.
import type { ArithmeticOperator } from "../../runtime/math.ts";

export interface Name {
  readonly kind: "name";
  /** In lower case, with its `$`. */
  readonly key: string;
  readonly spelling: string;
  readonly offset: number;
}

/** An element of an array, or a call of a function. */
export interface Indexed extends Omit<Name, "kind"> {
  readonly kind: "index";
  readonly args: readonly Term[];
}

export interface Literal {
  readonly kind: "string";
  readonly raw: string;
  readonly offset: number;
}

export type Reference = Name | Indexed;

export type Term =
  | Reference
  | Literal
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "negate"; readonly operand: Term }
  | { readonly kind: "binary"; readonly operator: ArithmeticOperator; readonly left: Term; readonly right: Term };

export interface Comparison<Side> {
  readonly left: Side;
  readonly relation: "=" | "<>" | "<" | ">";
  readonly right: Side;
}

export type Syntax =
  | { readonly kind: "blank" | "continue" | "bracket" | "close" }
  | { readonly kind: "untranslated"; readonly reason: string }
  | { readonly kind: "label"; readonly name: string }
  | { readonly kind: "include"; readonly file: string }
  | { readonly kind: "if"; readonly condition: Comparison<Term>; readonly body: Syntax }
  | { readonly kind: "for"; readonly counter: Name; readonly from: Term; readonly to: Term; readonly step?: Term }
  | { readonly kind: "next"; readonly counter?: Name }
  | { readonly kind: "goto"; readonly label: string }
  | { readonly kind: "call"; readonly file: Literal | Name; readonly args: readonly Term[] }
  | { readonly kind: "declare"; readonly scope: "global" | "local" | "args"; readonly names: readonly Reference[] }
  | { readonly kind: "assign"; readonly target: Reference; readonly value: Term }
  | { readonly kind: "open"; readonly block: "contour" | "points"; readonly isWhole: boolean }
  | { readonly kind: "command"; readonly word: string; readonly args: readonly Term[] };

export type SyntaxOf<Kind> = Syntax & { readonly kind: Kind };

/** The statement that a line comes to, after any IFs. */
export const innermost = (syntax: Syntax): Syntax => (syntax.kind === "if" ? innermost(syntax.body) : syntax);

export const isReference = (term: Term): term is Reference => term.kind === "name" || term.kind === "index";
