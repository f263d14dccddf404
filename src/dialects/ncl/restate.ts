// NCL as the target of NCL or APT. The program keeps its own lines, with the files that it includes put in place.
import { type Diagnostic, diagnostic } from "../../source/diagnostics.ts";
import type { Restated } from "../dialect.ts";
import { nodesIn } from "../shared/tree.ts";
import type { Command, Expression, Line, Statement } from "./ast.ts";
import { blanketForm, FORMS_BY_WORD, matchArguments, whyNot } from "./forms/index.ts";
import { withGoverned } from "./parse.ts";
import type { NclProgram } from "./program.ts";
import { NCL_WORDS } from "./reader.ts";

/** APT's words that NCL 10.1 lacks. Paths along lines and circles are exact, so they change nothing. */
const APT_ONLY = /^(INTOL|OUTTOL)$/;

/** Why a command cannot be run, where its text alone shows that. */
function reasonAgainst({ word, args }: Command, names: ReadonlySet<string>): string | undefined {
  if (!FORMS_BY_WORD.has(word)) return word === "" || names.has(word) ? undefined : whyNot(word, undefined);
  const isPlain = ({ kind }: Expression): boolean => kind === "word" || kind === "number";
  const asWritten = args.map(
    (written) =>
      ({
        written,
        sort: written.kind === "word" ? "word" : "number",
        word: written.kind === "word" ? written.word : undefined,
      }) as const,
  );
  const form = blanketForm(word) ?? (args[0] && isPlain(args[0]) ? matchArguments(word, asWritten)?.form : undefined);
  return form?.reason && whyNot(word, form);
}

/** A name that only NCL reserves gets a number after it. */
function newNames(names: ReadonlySet<string>, { reader }: NclProgram): Map<string, string> {
  const renamed = new Map<string, string>();
  for (const name of names) {
    if (!NCL_WORDS(name) || reader.vocabulary(name)) continue;
    let count = 1;
    while (names.has(`${name}X${count}`)) count++;
    renamed.set(name, `${name}X${count}`);
  }
  return renamed;
}

export function restate(program: NclProgram): Restated {
  const { lines, reader } = program;
  const all = lines.flatMap(withGoverned);
  const names = new Set(
    all.flatMap(({ statement }) => nodesIn<{ name?: string }>(statement).flatMap(({ name }) => name ?? [])),
  );
  const renamed = newNames(names, program);
  const isApt = reader.vocabulary !== NCL_WORDS;
  const respelt = (word: string): string =>
    renamed.get(word.toUpperCase()) ??
    (NCL_WORDS(word.toUpperCase()) ? word : (reader.vocabulary(word.toUpperCase()) ?? word));
  const rewritten = (text: string, { statement }: Line): string => {
    if (!isApt || /^\s*(PARTNO|PPRINT|INSERT|REMARK|TITLES|\$\$)/i.test(text)) return text;
    if (statement.kind === "command" && APT_ONLY.test(statement.word)) return `$$ ${text}`;
    return text.replace(/^[^$]*/, (code) => code.replace(/\w+/g, respelt));
  };
  const keptAsItIs = (line: Line): Diagnostic[] =>
    nodesIn<Statement>(line.statement)
      .flatMap((each) =>
        each.kind === "unsupported" ? each.reason : each.kind === "command" ? (reasonAgainst(each, names) ?? []) : [],
      )
      .map((reason) => diagnostic("NOT_RUN", line, `this statement is kept as it is, and is not verified: ${reason}`));
  return {
    lines: [
      ...[...renamed].map(([old, name]) => ({ text: `$$ ${name} was ${old}, which NCL reserves` })),
      ...lines.flatMap((line) => {
        const own = line.written.length - 1 - (line.lastLine - line.line);
        return line.written.map((text, at) => ({ text: rewritten(text, line), origin: at >= own ? line : undefined }));
      }),
    ],
    untranslated: [],
    diagnostics: all.flatMap(keptAsItIs),
  };
}
