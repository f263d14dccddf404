// NCL's limits on the names, numbers and expressions of one statement.
import type { Report } from "../../source/diagnostics.ts";
import { nodesIn } from "../shared/tree.ts";
import type { Expression, Line, Statement } from "./ast.ts";
import type { Vocabulary } from "./reader.ts";
import { isLegalConstant, LIMITS, NUMBER_FUNCTIONS, OTHER_FUNCTIONS } from "./vocabulary.ts";

export function checkLine(line: Line, wordFor: Vocabulary, report: Report): void {
  for (const node of nodesIn<Expression | Statement | { kind?: undefined; name?: string }>(line.statement)) {
    const name = "name" in node ? node.name : undefined;
    if (name && wordFor(name))
      report("NAME", line, `${name} is an NCL vocabulary word or synonym and cannot be a name`);
    if (name && name.length > LIMITS.name) report("NAME", line, `${name} is longer than ${LIMITS.name} characters`);
    if (node.kind === "number" && !isLegalConstant(node.digits)) {
      report(
        "DIALECT_LIMIT",
        line,
        `${node.digits} is too long: a number has at most ${LIMITS.wholeDigits} digits before the point and ${LIMITS.numberLength} characters`,
      );
    }
    if (node.kind === "string" && node.value.length > LIMITS.literal)
      report("DIALECT_LIMIT", line, `a string has at most ${LIMITS.literal} characters`);
    if (node.kind === "arithmetic" && operatorsIn(node) > LIMITS.operators)
      report("DIALECT_LIMIT", line, `an expression has at most ${LIMITS.operators} operators`);
    if (node.kind === "function") {
      const arity = NUMBER_FUNCTIONS[node.word]?.[1] ?? OTHER_FUNCTIONS[node.word] ?? "many";
      if (arity !== "many" && arity !== node.args.length)
        report("ARGUMENTS", line, `${node.word} takes ${arity} arguments, not ${node.args.length}`);
    }
  }
}

const operatorsIn = (expression: Expression): number =>
  nodesIn<Expression>(expression).filter(({ kind }) => kind === "arithmetic" || kind === "negate").length;
