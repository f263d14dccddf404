// Reads a program with the files that it loads, and knows the place of every form.
import type { Origin } from "../../ir/program.ts";
import { fileToLoad, isAssembly } from "../../runtime/ilisp/lisp.ts";
import { type Form, headOf, itemsOf, readForms } from "../../runtime/ilisp/syntax.ts";
import type { Report } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";

export interface Unit {
  readonly source: SourceFile;
  readonly forms: Form[];
  /** The comments that head the file. */
  readonly comments: readonly string[];
}

export const textIn = (form: Form | undefined): string | undefined =>
  form?.kind === "atom" && typeof form.value === "string" ? form.value : undefined;

/** A file's name, where the text alone gives it. The folders of IGEMS count as the program's own. */
export function fixedName(form: Form | undefined): string | undefined {
  const args = itemsOf(form).slice(1);
  if (headOf(form) === "GETVAR")
    return /^path(data|shared|bin|root|script)$/i.test(textIn(args[0]) ?? "") ? "" : undefined;
  if (headOf(form) !== "STRCAT") return textIn(form);
  const parts = args.map(fixedName);
  return parts.includes(undefined) ? undefined : parts.join("");
}

const MAX_QUOTED = 100;

export class Library {
  /** The main file first. */
  readonly units: Unit[] = [];
  /** By the names that LOAD gives them. */
  readonly loaded = new Map<string, Unit>();
  /** Every form of every file, at any depth. */
  readonly origins = new Map<Form, Origin>();
  /** The call that `--entry` has added. */
  entry: Origin | undefined;
  private readonly workspace: Workspace;
  private readonly report: Report;

  constructor(main: SourceFile, workspace: Workspace, report: Report) {
    this.workspace = workspace;
    this.report = report;
    this.read(main);
  }

  /** The file that a form loads, if it is a LOAD and that is known. */
  unitFor(form: Form): Unit | undefined {
    const name = headOf(form) === "LOAD" ? fixedName(itemsOf(form)[1]) : undefined;
    return name === undefined ? undefined : this.loaded.get(fileToLoad(name));
  }

  /** Adds a call of a function to the end of the main file. */
  callAtEnd(name: string, origin: Origin): void {
    const [call] = readForms(`(${name})`).forms as [Form];
    for (const each of [call, ...itemsOf(call)]) this.origins.set(each, { ...origin, text: `(${name})` });
    this.units[0]!.forms.push(call);
    this.entry = this.origins.get(call);
  }

  private read(source: SourceFile): Unit {
    const { name: file, text } = source;
    const { forms, faults, comments } = readForms(text);
    const unit = { source, forms, comments };
    this.units.push(unit);
    // Forms are visited in the order of the text, so the lines are counted once.
    let [line, lineStart] = [1, 0];
    const placeOf = (offset: number): Omit<Origin, "text"> => {
      if (offset < lineStart) [line, lineStart] = [1, 0];
      for (let end; (end = text.indexOf("\n", lineStart)) >= 0 && end < offset; line++) lineStart = end + 1;
      return { file, line, column: offset - lineStart + 1 };
    };
    for (const { offset, message } of faults) this.report("SYNTAX", placeOf(offset), message);
    const loads: Form[] = [];
    const visit = (form: Form, end: number): void => {
      const quoted = text.slice(form.start, Math.min(end, form.start + MAX_QUOTED)).split("\n")[0]!;
      this.origins.set(form, { ...placeOf(form.start), text: quoted.trim() });
      if (headOf(form) === "LOAD") loads.push(form);
      // A name in a SETQ stands for its assignment.
      itemsOf(form).forEach((item, at, all) =>
        visit(item, (headOf(form) === "SETQ" && at % 2 === 1 ? (all[at + 1] ?? item) : item).end),
      );
    };
    for (const form of forms) visit(form, form.end);
    for (const form of loads) this.follow(form);
    return unit;
  }

  private follow(load: Form): void {
    const [, argument, onFailure] = itemsOf(load);
    const name = fixedName(argument);
    if (name === undefined || isAssembly(name)) return;
    const file = fileToLoad(name);
    const source = this.workspace.read(file);
    if (source) this.loaded.set(file, this.units.find((each) => each.source.text === source.text) ?? this.read(source));
    else if (!onFailure)
      this.report(
        "MISSING_FILE",
        this.origins.get(load)!,
        `there is no file "${file}" to load; name its folder with --include`,
      );
  }
}
