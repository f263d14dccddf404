import * as ir from "../../../ir/build.ts";
import type { Expression as Code } from "../../../ir/program.ts";
import type { Fact } from "./facts.ts";
import type { Place } from "./names.ts";

/** A value: what it may be, and for a scalar, a text or an entity the code that gives it. */
export interface Known {
  readonly fact: Fact;
  readonly code?: Code | undefined;
  readonly place?: Place;
}

export const aNumber = (code: ir.Operand, value?: number): Known => ({
  code: ir.value(code),
  fact: [{ sort: "number", value: typeof code === "number" ? code : value }],
});

export const aText = (code: ir.Operand, value?: string, template?: string): Known => ({
  code: ir.value(code),
  fact: [{ sort: "text", value: typeof code === "string" ? code : value, template }],
});

export const valueIn = <T extends number | string>(fact: Fact): T | undefined =>
  fact.length === 1 ? (fact[0]!.value as T) : undefined;

export function joinTexts(parts: readonly Known[]): Known {
  const [values, templates] = [
    parts.map(({ fact }) => valueIn<string>(fact)),
    parts.map(({ fact }) => valueIn<string>(fact) ?? (fact.length === 1 ? fact[0]!.template : undefined)),
  ];
  const code = parts.length === 1 ? parts[0]!.code! : ir.apply("join", ...parts.map((part) => part.code!));
  if (!values.includes(undefined)) return aText(code, values.join(""));
  return aText(code, undefined, templates.includes(undefined) ? undefined : templates.join(""));
}
