// GPL has no text expressions: characters are moved, counted and compared by statements.
import { add, apply, subtract, value } from "../../src/ir/build.ts";
import type { Expression } from "../../src/ir/program.ts";
import { simplify } from "../../src/ir/simplify.ts";
import { argumentsOf, constantOf, sameExpression } from "../../src/ir/walk.ts";
import { SCRATCH, type Writer } from "./writer.ts";

function lengthOf(out: Writer, text: Expression, into = SCRATCH.count): Expression {
  const literal = constantOf(text);
  if (typeof literal === "string") return value(literal.length);
  out.code(`OBTAIN/NUMBER,${out.list(text, into)}`);
  return value(into);
}

/** The manual does not say that a count may be 0. */
function move(
  out: Writer,
  count: Expression,
  ...rest: [from: Expression, at: Expression, to: Expression, place: Expression]
): void {
  if (constantOf(count) === 0 || constantOf(rest[0]) === "") return;
  const statement = `MOVCHR/${out.list(count, ...rest)}`;
  if (count.kind === "constant") out.code(statement);
  else out.ours(`IF (${out.print(count)}.GT.0) ${statement}`);
}

export function assignText(out: Writer, target: Expression, source: Expression): void {
  if (argumentsOf(source, "date")) return out.code(`DATE/${out.print(target)}`);
  if (argumentsOf(source, "time")) return out.code(`TIME/${out.print(target)}`);
  const range = argumentsOf(source, "substring");
  const length = range
    ? copyRange(out, target, range)
    : copyParts(out, target, argumentsOf(source, "join") ?? [source]);
  out.code(`SETCHL/${out.list(target, length)}`);
}

function copyRange(out: Writer, target: Expression, [text, first, last]: readonly Expression[]): Expression {
  const start = simplify(apply("max", 1, first!));
  const end = apply("min", last!, lengthOf(out, text!));
  out.code(`${out.print(SCRATCH.count)}=${out.print(apply("max", 0, simplify(add(subtract(end, start), 1))))}`);
  move(out, value(SCRATCH.count), text!, start, target, value(1));
  return value(SCRATCH.count);
}

function copyParts(out: Writer, target: Expression, parts: readonly Expression[]): Expression {
  let filled = value(0);
  parts.forEach((part, index) => {
    const count = lengthOf(out, part);
    if (index > 0 || !sameExpression(part, target)) move(out, count, part, value(1), target, simplify(add(filled, 1)));
    filled = simplify(add(filled, count));
    if (count.kind === "constant" || parts.slice(index + 1).every(({ kind }) => kind === "constant")) return;
    out.code(`${out.print(SCRATCH.offset)}=${out.print(filled)}`);
    filled = value(SCRATCH.offset);
  });
  return filled;
}

/** Writes what has to come first, and gives the condition. */
export function compareText(out: Writer, { name, args }: Expression & { kind: "apply" }): string {
  const [left, right] = args as [Expression, Expression];
  const [a, b] = [lengthOf(out, left), lengthOf(out, right, SCRATCH.offset)];
  out.code(`${out.status}=${out.print(subtract(a, b))}`);
  if (constantOf(a) !== 0 && constantOf(b) !== 0) {
    const notEmpty = a.kind === "constant" || b.kind === "constant" ? "" : `.AND.${out.print(a)}.GT.0`;
    out.ours(`IF (${out.status}.EQ.0${notEmpty}) CMPCHR/${out.list(a, left, 1, right, 1)},${out.status}`);
  }
  return `${out.status}${name === "=" ? ".EQ." : ".NE."}0`;
}
