import { type Diagnostic, diagnostic } from "../../source/diagnostics.ts";
import { nodesIn } from "../shared/tree.ts";
import type { Line, NumberExpression, TextExpression } from "./ast.ts";
import { LIMITS, NUMBER_FUNCTIONS } from "./commands.ts";
import { QUESTIONS } from "./dialogues.ts";
import type { Flow } from "./flow.ts";
import type { Library } from "./library.ts";
import { advance, isMenuCommand } from "./machine.ts";
import { ALT_MENU, itemOf } from "./menus.ts";
import { hicadError } from "./parse.ts";
import { isAssignable } from "./system.ts";

const linesOf = ({ macros }: Library): Line[] => macros.flatMap(({ lines }) => lines);

/** What is wrong with single lines, beyond their syntax. */
export function checkLines(library: Library): Diagnostic[] {
  return linesOf(library).flatMap((line) => [...checkTarget(line), ...checkExpressions(line)]);
}

function* checkTarget(line: Line): Generator<Diagnostic> {
  const { command } = line;
  const assigns = ["assign", "assignText", "ask", "read"].includes(command.kind);
  const target = command.kind === "for" ? command.counter : assigns && "target" in command ? command.target : undefined;
  if (target && !isAssignable(target)) {
    const rule = "P0 to P9, L0 to L9 and names in Z, apart from ZA..., belong to HiCAD";
    yield diagnostic(
      "NAME",
      line,
      `${target.spelling} cannot be a variable: ${rule}${hicadError(command.kind === "ask" ? 202 : 205)}`,
    );
  }
  if (command.kind === "option" && command.menu === ALT_MENU && !itemOf(ALT_MENU, command.item)) {
    yield diagnostic("MENU", line, `menu 0 has only the items 21 to 26${hicadError(10)}`);
  }
}

function* checkExpressions(line: Line): Generator<Diagnostic> {
  if (line.command.kind === "write") return;
  for (const node of nodesIn<NumberExpression | TextExpression>(line.command)) {
    if (node.kind === "function" && !Object.hasOwn(NUMBER_FUNCTIONS, node.name)) {
      yield diagnostic("NAME", line, `there is no function ${node.name}${hicadError(206)}`);
    }
    if (node.kind === "ofText" && node.args.length !== (node.name === "IDX" ? 2 : 1)) {
      yield diagnostic(
        "ARGUMENTS",
        line,
        `${node.name} takes ${node.name === "IDX" ? "two texts" : "one text"}${hicadError(206)}`,
      );
    }
    if (node.kind === "join" && (node.parts.length > 2 || node.parts[1]!.kind === "literal")) {
      yield diagnostic("ARGUMENTS", line, `+ joins two texts, and only the first may be in quotes${hicadError(1022)}`);
    }
    if (node.kind && "length" in node && node.length! > LIMITS.expression) {
      const message = `an expression has ${node.length} characters, and HiCAD takes ${LIMITS.expression}`;
      yield diagnostic("DIALECT_LIMIT", line, message + hicadError(206));
    }
  }
}

/** What is wrong with a line in every menu state in which it can be reached. */
export function* checkMenus(library: Library, flow: Flow): Generator<Diagnostic> {
  for (const line of linesOf(library)) {
    const { command } = line;
    const states = flow.statesAt(line);
    if (states.length === 0) continue;
    if (command.kind === "ask" && (command.target.type === "point" || command.target.type === "line")) {
      const questions = states.map(({ question }) => question && QUESTIONS[question]);
      if (questions.every((question) => question?.takes === "point" && !question.resting)) {
        yield diagnostic(
          "MENU",
          line,
          `VAR ${command.target.key} cannot stand where a function is asking for a point${hicadError(201)}`,
        );
      }
    }
    if (!isMenuCommand(command)) continue;
    const faults = states.map((state) => advance(state, command).fault);
    const error = faults.find((fault) => fault?.kind === "error");
    if (faults.every((fault) => fault?.kind === "ignored")) yield diagnostic("IGNORED", line, faults[0]!.message);
    else if (faults.every((fault) => fault?.kind === "error"))
      yield diagnostic("MENU", line, error!.message + hicadError(1));
    else if (error) yield diagnostic("MAY_FAIL", line, `on some paths, ${error.message}`);
  }
}
