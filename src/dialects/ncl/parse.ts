// The statements of a program and of the files that it includes, as one list.
import type { Place, Report } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Card } from "../shared/card.ts";
import type { Line, Statement } from "./ast.ts";
import { gather } from "./cards.ts";
import type { Reader } from "./reader.ts";
import { LIMITS } from "./vocabulary.ts";

const INERT = new Set(["else", "endif", "loopst", "loopnd", "termac", "contin", "macro", "remarks"]);
const BRANCHING = new Set(["if", "elseif", "do"]);

export const withGoverned = (line: Line): Line[] => [line, ...line.governed.flatMap(withGoverned)];

export class Parser {
  readonly sources: SourceFile[] = [];
  private readonly open: string[] = [];
  private inclusions = 0;
  private readonly reader: Reader;
  private readonly find: (name: string) => SourceFile | undefined;
  private readonly report: Report;

  constructor(reader: Reader, find: Parser["find"], report: Report) {
    this.reader = reader;
    this.find = find;
    this.report = report;
  }

  /** A macro that is called but not defined is looked for in a file of its name. */
  program(source: SourceFile): Line[] {
    let lines = this.file(source);
    const sought = new Set<string>();
    for (let index = 0; index < lines.length; index++) {
      const call = withGoverned(lines[index]!).find(({ statement }) => statement.kind === "call")?.statement;
      if (call?.kind !== "call" || sought.has(call.name)) continue;
      sought.add(call.name);
      const isDefined = lines.some(({ statement }) => statement.kind === "macro" && statement.name === call.name);
      const file = isDefined ? undefined : this.find(`${call.name}.mac`);
      if (!file || this.sources.some(({ name }) => name === file.name)) continue;
      const start = outermostAt(lines, index);
      lines = [...lines.slice(0, start), ...this.file(file), ...lines.slice(start)];
      index = start - 1;
    }
    return lines;
  }

  private file(source: SourceFile): Line[] {
    if (!this.sources.some(({ name }) => name === source.name)) this.sources.push(source);
    const texts = source.text.split("\n");
    const lineAt = (place: Place & { lastLine: number }, statement: Statement, label?: string): Line => ({
      ...place,
      text: texts[place.line - 1]!.trim(),
      inert: INERT.has(statement.kind) || (statement.kind === "fixed" && /^P/.test(statement.word)),
      branches: BRANCHING.has(statement.kind),
      label,
      statement,
      governed: statement.kind === "if" && statement.action ? [lineAt(place, statement.action)] : [],
      partner: -1,
      comments: [],
      written: [],
      reach: (name) => `there is no label ${name} here`,
    });
    this.open.push(source.name);
    const lines = [...gather(source, this.report)].flatMap(({ cards, statement: given, includes, ...rest }) => {
      const own = cards.map((card) => {
        const { label, statement } = given ? { label: undefined, statement: given } : this.read(card);
        return lineAt({ ...card.placeOf(0), lastLine: cards.at(-1)!.placeOf(Infinity).line }, statement, label);
      });
      const written = includes ? rest.written.with(-1, `$$ ${rest.written.at(-1)}`) : rest.written;
      Object.assign(own[0]!, { comments: rest.comments, written });
      // A one-line IF governs the rest of its line.
      for (let at = own.length - 2; at >= 0; at--)
        if (own[at]!.governed.length > 0) own[at]!.governed.push(...own.splice(at + 1));
      return includes === undefined ? own : [...own, ...this.included(includes, own[0]!)];
    });
    this.open.pop();
    return lines;
  }

  private included(name: string, place: Place): Line[] {
    const file = this.find(name);
    if (!file) this.report("MISSING_FILE", place, `the file ${name} was not found`);
    else if (this.open.includes(file.name)) this.report("STRUCTURE", place, `the file ${name} includes itself`);
    else if (++this.inclusions > LIMITS.inclusions)
      this.report("DIALECT_LIMIT", place, `a program may include ${LIMITS.inclusions} files at most`);
    else return this.file(file);
    return [];
  }

  private read(card: Card): { label?: string; statement: Statement } {
    const { reader, report } = this;
    const place = card.placeOf(0);
    if (card.lineCount > LIMITS.lines || card.text.length > LIMITS.characters)
      report(
        "DIALECT_LIMIT",
        place,
        `a statement may have ${LIMITS.lines} lines and ${LIMITS.characters} characters at most`,
      );
    const parsed = reader.read(card.text);
    if (parsed.fault) report("SYNTAX", card.placeOf(parsed.fault.offset), parsed.fault.message);
    if (parsed.fault) return { statement: { kind: "broken" } };
    const { statement } = parsed.node;
    if (statement.kind !== "command" || statement.word !== "SYN") return parsed.node;
    if (!reader.declare(statement)) report("ARGUMENTS", place, "SYN takes pairs of a new name and a vocabulary word");
    return { ...parsed.node, statement: { kind: "contin" } };
  }
}

/** Where the outermost macro or loop round a line starts. */
function outermostAt(lines: readonly Line[], index: number): number {
  let [start, closer] = [0, undefined as ((line: Line) => boolean) | undefined];
  for (const [at, line] of lines.slice(0, index + 1).entries()) {
    const { statement } = line;
    if (closer) closer = closer(line) ? undefined : closer;
    else {
      start = at;
      if (statement.kind === "do") closer = ({ label }) => label === statement.label;
      if (statement.kind === "macro" || statement.kind === "loopst")
        closer = (each) => each.statement.kind === "termac" || each.statement.kind === "loopnd";
    }
  }
  return start;
}
