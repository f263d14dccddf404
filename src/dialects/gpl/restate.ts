// GPL as the target of GPL or GRAPL. The program keeps its own lines, so that a diff shows only what had to change.
import { diagnostic } from "../../source/diagnostics.ts";
import type { Restated, RestateOptions } from "../dialect.ts";
import { UNTRANSLATED } from "../shared/markers.ts";
import type { Declaration, GplProgram, Line, Routine } from "./ast.ts";
import type { ParsedFile } from "./parse.ts";
import { STAGE_OF } from "./structure.ts";
import { LIMITS } from "./vocabulary.ts";

type Written = Restated["lines"][number];

const CAUTION = '$$CAUTION- IF PROGRAM, CHANGE "PROC" TO "MAIN"';
const WORDS = { number: "REAL", text: "CHAR", entity: "ENTITY" } as const;
const NAMES_A_LINE = 4;

const remark = (text: string): string[] =>
  (text.replace(/\p{Cc}/gu, " ").match(new RegExp(`.{1,${LIMITS.columns - 3}}`, "g")) ?? []).map((each) =>
    `$$ ${each}`.trimEnd(),
  );

function declare(entries: readonly (readonly [string, Declaration])[]): string[] {
  return Object.entries(WORDS).flatMap(([type, word]) => {
    const items = entries.flatMap(([name, each]) => {
      const sizes = [...(type === "text" ? [each.capacity] : []), ...each.sizes];
      return each.type === type ? [name + (sizes.length > 0 ? `(${sizes.join(",")})` : "")] : [];
    });
    const rows = Array.from({ length: Math.ceil(items.length / NAMES_A_LINE) }, (_, at) =>
      items.slice(at * NAMES_A_LINE, (at + 1) * NAMES_A_LINE).join(),
    );
    return rows
      .flatMap((row) => (word.length + row.length < LIMITS.columns ? [row] : row.split(/(?<=\)),/)))
      .map((row) => `${word}/${row}`);
  });
}

/** `isLoose`: the source is GRAPL, whose heads, declarations and ends have to be supplied. */
export function restate(
  program: GplProgram,
  files: readonly ParsedFile[],
  isLoose: boolean,
  { gtgt }: RestateOptions,
): Restated {
  const routines = [...program.routines.values()];
  const all = routines.flatMap(({ lines }) => lines);
  const called = new Set(all.map(({ statement }) => statement.kind === "call" && statement.name));
  const lines = routines.flatMap((routine) => {
    const file = files.find(({ source }) => source.name === routine.lines[0]!.file)!;
    const isMain = !gtgt && (routine === program.main || !called.has(routine.head.name));
    return new RoutineText(routine, file, isLoose ? (isMain ? "MAIN" : "PROC") : undefined, gtgt === true).lines();
  });
  return {
    lines,
    untranslated: all.flatMap((line) =>
      line.statement.kind === "untranslated" ? [{ origin: line, reason: line.statement.reason }] : [],
    ),
    diagnostics: all.flatMap((line) =>
      line.match?.form.reason
        ? [
            diagnostic(
              "NOT_RUN",
              line,
              `${line.match.form.word} is kept as it is, but cannot be run or verified: ${line.match.form.reason}`,
            ),
          ]
        : [],
    ),
  };
}

class RoutineText {
  private readonly routine: Routine;
  private readonly file: ParsedFile;
  /** For a GRAPL record: what it becomes. */
  private readonly word: "MAIN" | "PROC" | undefined;
  private readonly gtgt: boolean;

  constructor(routine: Routine, file: ParsedFile, word: RoutineText["word"], gtgt: boolean) {
    this.routine = routine;
    this.file = file;
    this.word = word;
    this.gtgt = gtgt;
  }

  lines(): Written[] {
    const { lines, head, declarations } = this.routine;
    // A one-line IF is several lines to us, and one statement to the file.
    const statements = new Map<number, Line[]>();
    for (const line of lines) statements.set(line.line, [...(statements.get(line.line) ?? []), line]);
    let next = this.file.lines[this.file.lines.indexOf(lines[0]!) - 1]?.lastLine ?? 0;
    const parts = [...statements.values()].map((own) => {
      const first = own[0]!;
      const above = this.file.folded.slice(next, first.line - 1).map((text): Written => ({ text }));
      next = first.lastLine;
      return { first, above, own: this.statement(own) };
    });
    if (!this.word) return parts.flatMap(({ above, own }) => [...above, ...own]);

    const isDeclaration = ({ first }: (typeof parts)[number]): boolean =>
      first.statement.kind in STAGE_OF && first.statement.kind !== "head";
    const sized = new Set(
      lines.flatMap(({ statement }) => (statement.kind === "declare" ? statement.items.map(({ name }) => name) : [])),
    );
    const inferred = declare([...declarations].filter(([name]) => !sized.has(name))).map((text) => ({
      text,
      ours: true,
    }));
    const stageOf = ({ statement }: Line): number =>
      statement.kind === "declare" && declarations.get(statement.items[0]!.name)?.common
        ? STAGE_OF.common!
        : STAGE_OF[statement.kind]!;
    const stated = parts.filter(isDeclaration).sort((a, b) => stageOf(a.first) - stageOf(b.first));
    const [start, opening, ...rest] = parts;
    const isData = ({ first }: (typeof parts)[number]): boolean => first.statement.kind === "data";
    return [
      { text: `${this.word}/${head.name}`, origin: start!.first },
      ...(this.gtgt ? [{ text: CAUTION }] : []),
      ...(opening?.above ?? []),
      ...stated.filter((each) => !isData(each)).flatMap(({ own }) => own),
      ...inferred,
      ...stated.filter(isData).flatMap(({ own }) => own),
      ...[...(opening ? [{ ...opening, above: [] }] : []), ...rest].flatMap((part) => [
        ...part.above,
        ...(isDeclaration(part) ? [] : part.own),
      ]),
    ];
  }

  private statement(own: readonly Line[]): Written[] {
    const origin = own[0]!;
    const { statement, label } = origin;
    const texts = this.file.folded.slice(origin.line - 1, origin.lastLine);
    const written = (lines: readonly string[]): Written[] => lines.map((text) => ({ text, origin }));
    const gap = own.map((each) => each.statement).find((each) => each.kind === "untranslated");
    if (gap && !origin.text.startsWith("$$")) {
      const marked = [...remark(`${UNTRANSLATED} line ${origin.line}: ${origin.text}`), ...remark(`  (${gap.reason})`)];
      return written([...(label === undefined ? [] : [`${label} CONTIN`]), ...marked]);
    }
    if (statement.kind === "remarks") return written(texts.filter((text) => text !== ""));
    if (statement.kind === "fini" && !/FINI/.test(origin.text)) return written(["FINI"]);
    if (statement.kind === "declare" && statement.word === "SIZE") {
      const beside = texts.flatMap((text) => /\$\$.*/.exec(text) ?? []);
      return written([
        ...beside,
        ...declare(statement.items.map(({ name }) => [name, this.routine.declarations.get(name)!])),
      ]);
    }
    // A program has no caller to return to.
    const returns = this.word === "MAIN" && own.some((each) => each.statement.kind === "return");
    return written(returns ? texts.map((text) => text.replace(/^([^$]*)\bRETURN\b/, "$1STOP")) : texts);
  }
}
