import type { Report } from "../../source/diagnostics.ts";
import type { Declaration, Expression, Line, Reference, Routine, StatementOf } from "./ast.ts";
import { LIMITS } from "./vocabulary.ts";

const TYPES = { REAL: "number", SIZE: "number", CHAR: "text", ENTITY: "entity" } as const;

export function readDeclarations(lines: readonly Line[], report: Report): Pick<Routine, "constants" | "declarations"> {
  const constants = new Map<string, number>();
  const declarations = new Map<string, Declaration>();

  const valueOf = (expression: Expression): number => constantValue(expression, constants);
  const declare = (
    line: Line,
    { word }: StatementOf<"declare">,
    { name, subscripts }: Reference,
    common: boolean,
  ): void => {
    const sizes = subscripts.map(valueOf);
    if (declarations.has(name) || constants.has(name)) report("NAME", line, `${name} is declared twice`);
    if (sizes.some((size) => !Number.isInteger(size) || size < 1))
      report("ARGUMENTS", line, `the sizes of ${name} must be whole constants from 1 up`);
    if (sizes.length > LIMITS.dimensions)
      report("DIALECT_LIMIT", line, `${name} has more than ${LIMITS.dimensions} dimensions`);
    const capacity = word === "CHAR" ? sizes.shift() : 0;
    if (capacity === undefined) report("ARGUMENTS", line, `the text variable ${name} needs a length`);
    if (
      Math.max(
        capacity ?? 0,
        sizes.reduce((all, size) => all * size, 1),
      ) > LIMITS.elements
    ) {
      report("DIALECT_LIMIT", line, `${name} has more than ${LIMITS.elements} elements`);
    }
    // SIZE gives the dimensions, and leaves the type to be seen from the use.
    declarations.set(name, {
      type: TYPES[word],
      sizes,
      capacity: capacity ?? 0,
      common,
      ...(word === "SIZE" && { inferred: true }),
    });
  };

  let common = false;
  for (const line of lines) {
    const { statement } = line;
    if (statement.kind === "common" || statement.kind === "endcom") common = statement.kind === "common";
    if (statement.kind === "declare") for (const item of statement.items) declare(line, statement, item, common);
    for (const { name, value, text } of statement.kind === "const" ? statement.items : []) {
      if (text.includes("(") || !runsLeftToRight(value) || !Number.isFinite(valueOf(value))) {
        report(
          "ARGUMENTS",
          line,
          `the value of ${name} must be constants that can be worked out from left to right, without parentheses`,
        );
      }
      constants.set(name, valueOf(value));
    }
  }
  return { constants, declarations };
}

function runsLeftToRight(expression: Expression): boolean {
  return (
    expression.kind !== "arithmetic" || (expression.right.kind !== "arithmetic" && runsLeftToRight(expression.left))
  );
}

/** NaN unless it is made of numbers and CONST names alone. */
export function constantValue(expression: Expression, constants: ReadonlyMap<string, number>): number {
  if (expression.kind === "number") return expression.value;
  if (expression.kind === "negate") return -constantValue(expression.operand, constants);
  if (expression.kind !== "arithmetic")
    return expression.kind === "name" ? (constants.get(expression.name) ?? NaN) : NaN;
  const [a, b] = [constantValue(expression.left, constants), constantValue(expression.right, constants)];
  return { "+": a + b, "-": a - b, "*": a * b, "/": a / b, "^": a ** b }[expression.operator];
}
