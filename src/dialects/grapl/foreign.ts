// Nobody knows which statements GRAPL had that GPL lacks, so whatever GPL would refuse is taken to be one of them.
import { type Diagnostic, diagnostic } from "../../source/diagnostics.ts";
import type { Expression, GplProgram, Line, Routine } from "../gpl/ast.ts";
import { isVariable } from "../gpl/matching.ts";
import { cannotTranslate } from "../shared/markers.ts";
import { nodesIn } from "../shared/tree.ts";

const CAN_BE_LEFT_OUT = ["command", "assign", "call", "save", "get", "data"];

/** `X=WORD/2` reads as a division, unless nothing ever gives WORD a value. */
function unknownWord(routine: Routine, { statement }: Line): string | undefined {
  let first = statement.kind === "assign" ? statement.value : undefined;
  while (first?.kind === "arithmetic" && first.left.kind === "arithmetic") first = first.left;
  const word = first?.kind === "arithmetic" && first.operator === "/" ? first.left : undefined;
  if (!word || !isVariable(routine, word) || routine.declarations.has(word.name)) return undefined;
  const elsewhere = routine.lines.flatMap(({ statement: each }) =>
    each.kind === "assign" ? [each.target] : nodesIn<Expression>(each),
  );
  return elsewhere.some((node) => node.kind === "name" && node.name === word.name)
    ? undefined
    : `${word.name} is not a GPL statement`;
}

/** Marks such statements as untranslated, and gives a diagnostic for each, and the faults that are left. */
export function flagForeignStatements({ routines }: GplProgram, check: () => Diagnostic[]): Diagnostic[] {
  const faults = check().filter((fault) => {
    const candidates = [...routines.values()].flatMap(({ lines }) =>
      lines.filter(({ file, line }) => file === fault.file && line === fault.line),
    );
    const line = candidates.find(({ statement }) => CAN_BE_LEFT_OUT.includes(statement.kind));
    if (!line || fault.code === "MISSING_FILE") return true;
    Object.assign(line, {
      statement: { kind: "untranslated", reason: fault.message },
      match: undefined,
      otherwise: undefined,
    });
    return false;
  });
  const flagged = [...routines.values()].flatMap((routine) =>
    routine.lines.flatMap((line) => {
      const word = unknownWord(routine, line);
      if (word) line.statement = { kind: "untranslated", reason: word };
      return line.statement.kind === "untranslated"
        ? [diagnostic("UNTRANSLATED", line, cannotTranslate(line.text, line.statement.reason))]
        : [];
    }),
  );
  // A statement may have had several faults, and the IF before it may have one of its own.
  return [...(faults.length > 0 ? check() : []), ...flagged];
}
