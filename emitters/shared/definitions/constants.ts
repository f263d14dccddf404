// A formula is general, and most of its uses are not. This takes out what the program's own numbers decide.
import * as ir from "../../../src/ir/build.ts";
import type { Expression, Program, Variable } from "../../../src/ir/program.ts";
import { simplify } from "../../../src/ir/simplify.ts";
import * as walk from "../../../src/ir/walk.ts";
import { atan2d, cosd, sind, withSign } from "../../../src/runtime/math.ts";
import { findZeros } from "../coordinates/zeros.ts";

const WORKED_OUT: Readonly<Record<string, (...args: number[]) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "^": Math.pow,
  negate: (a) => -a,
  abs: Math.abs,
  sqrt: Math.sqrt,
  withSign,
  sind,
  cosd,
  atan2d,
};

function valueOf(node: Expression): number {
  if (node.kind === "constant" && typeof node.value === "number") return node.value;
  const args = node.kind === "apply" && WORKED_OUT[node.name] ? node.args.map(valueOf) : [NaN];
  return args.every(Number.isFinite) ? WORKED_OUT[(node as { name: string }).name]!(...args) : NaN;
}

/** A longer number says less to a reader than the calculation does. */
const MOST_DIGITS = 8;

function folded(node: Expression): Expression {
  if (node.kind !== "apply") return node;
  const [value, [first, second]] = [valueOf(node), node.args.map(valueOf)];
  if (Number.isFinite(value) && Number(value.toPrecision(MOST_DIGITS)) === value) return ir.value(value + 0);
  if (node.name in ir.OPPOSITES && Number.isFinite(first! + second!))
    return simplify(ir.apply(node.name, first!, second!));
  if (node.name === "*" && (first === 0 || second === 0)) return ir.value(0);
  if (node.name === "/" && (first === 0 || second === 1)) return node.args[0]!;
  if (node.name === "withSign" && Number.isFinite(second))
    return simplify(ir.multiply(second! < 0 ? -1 : 1, ir.apply("abs", node.args[0]!)));
  return simplify(node);
}

/** The author's own assignments and tests stay as they were written. */
export function foldConstants(program: Program): void {
  walk.rewriteProgram(program, (each) =>
    each.generated || each.kind === "do"
      ? walk.mapExpressions(each, (node) => walk.rewriteExpression(node, folded))
      : each,
  );
}

/** Most drawings are flat, and then no z needs to be kept. */
export function dropZeros(program: Program, fields: ReadonlySet<Variable>): void {
  const isZero = findZeros(program);
  const zeroed = (node: Expression): Expression => {
    if ("variable" in node && fields.has(node.variable) && isZero(node)) return ir.value(0);
    const inner = walk.mapOperands(node, zeroed);
    return inner === node ? node : folded(inner);
  };
  walk.rewriteProgram(program, (each) => walk.mapExpressions(each, zeroed));
}
