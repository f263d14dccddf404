import { parse } from "../../generated/trutops.ts";
import type { Code } from "../../source/codes.ts";
import type { Report } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { parseStatement } from "../../source/syntax.ts";
import { type ActionName, ACTIONS } from "./actions.ts";
import type { Line, Statement } from "./ast.ts";
import { type ParameterName, PARAMETERS } from "./parameters.ts";
import { CRITERIA, type SelectionName, SELECTIONS } from "./selections.ts";
import { BadValue, index, spelled } from "./values.ts";

interface Token {
  readonly text: string;
  readonly offset: number;
}

class Refusal extends Error {
  readonly code: Code;
  readonly offset: number;

  constructor(code: Code, { offset }: Pick<Token, "offset">, message: string) {
    super(message);
    this.code = code;
    this.offset = offset;
  }
}

/** No text is quoted in a command file. */
const NO_QUOTE = "";

export function parseFile({ name: file, text }: SourceFile, report: Report): Line[] {
  return text.split("\n").flatMap((written, at): Line[] => {
    if (written.trim() === "") return [];
    const place = { file, line: at + 1, column: written.search(/\S/) + 1 };
    try {
      const statement = statementIn(written);
      const inert = statement.kind === "comment" || statement.kind === "parameter";
      const branches = statement.kind === "action" && statement.name === "RetryPlaceText";
      return [{ ...place, text: written.trim(), statement, inert, branches }];
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      report(error.code, { ...place, column: error.offset + 1 }, error.message);
      return [];
    }
  });
}

function statementIn(line: string): Statement {
  if (line.trimStart().startsWith("#")) return { kind: "comment", text: line.trim().replace(/^#\s?/, "") };
  const parsed = parseStatement<{ name: Token; value: Token }>(parse, line, NO_QUOTE);
  if (parsed.fault) throw new Refusal("SYNTAX", parsed.fault, parsed.fault.message);
  const { name, value } = parsed.node;
  if (spelled(name.text, ["Action"])) return action(value);
  const kind = spelled(name.text, Object.keys(SELECTIONS) as SelectionName[]);
  if (kind) return selection(kind, value);
  const parameter = spelled(name.text, Object.keys(PARAMETERS) as ParameterName[]);
  if (!parameter) throw new Refusal("NAME", name, `there is no parameter "${name.text}"`);
  return {
    kind: "parameter",
    name: parameter,
    value: read<number | string | boolean>(parameter, PARAMETERS[parameter], value),
  };
}

function read<T>(name: string, reader: (text: string) => T, token: Token): T {
  try {
    return reader(token.text);
  } catch (error) {
    throw error instanceof BadValue ? new Refusal("ARGUMENTS", token, `${name} ${error.message}`) : error;
  }
}

/** The first word of a value, which must be one of the names, and what follows it. */
function opening<T extends string>(what: string, names: readonly T[], { text, offset }: Token): [T, Token] {
  const [whole, word] = /^([^\s,]*)\s*/.exec(text)!;
  const name = spelled(word!, names);
  if (!name) throw new Refusal("NAME", { offset }, `there is no ${what} "${word}"; there are ${names.join(", ")}`);
  return [name, { text: text.slice(whole.length), offset: offset + whole.length }];
}

function selection(name: SelectionName, value: Token): Statement {
  const [criterion, rest] = opening("criterion", Object.keys(CRITERIA), value);
  const [field, reader] = CRITERIA[criterion] ?? [];
  if (field && reader) return { kind: "selection", name, criteria: { [field]: read(criterion, reader, rest) } };
  if (rest.text) throw new Refusal("ARGUMENTS", rest, `${criterion} takes no value`);
  return { kind: "selection", name, criteria: {} };
}

function action(value: Token): Statement {
  const [name, rest] = opening("action", Object.keys(ACTIONS) as ActionName[], value);
  if (!rest.text) return { kind: "action", name, indices: [] };
  if (name !== "ExtractData") throw new Refusal("ARGUMENTS", rest, `nothing can follow ${name}`);
  const [before, ...given] = rest.text.split(",").map((each) => each.trim());
  if (before || given.length > 2)
    throw new Refusal("ARGUMENTS", rest, `${name} takes one or two indices, each after a comma`);
  return { kind: "action", name, indices: given.map((text) => read(name, index, { ...rest, text })) };
}
