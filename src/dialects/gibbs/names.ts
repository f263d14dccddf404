// Binds names to variables, and checks that numbers and texts stand where each belongs.
import type { Code } from "../../source/codes.ts";
import type { Report } from "../../source/diagnostics.ts";
import { type Binding, constant, type Line, type Macro, type Place, type Value } from "./ast.ts";
import type { Literal, Reference, Term } from "./syntax.ts";
import { CURSORS, functionNamed, FUNCTIONS, LIMITS, SYSTEM_VARIABLES } from "./vocabulary.ts";

const SYSTEM = new Set([...SYSTEM_VARIABLES, "file caption$"].map((name) => name.toLowerCase()));

export function isText(term: Term): boolean {
  if (term.kind === "binary") return term.operator === "+" && isText(term.left);
  if (term.kind === "index" && functionNamed(term.key) === "format$") return true;
  return term.kind === "string" || ("key" in term && term.key.endsWith("$"));
}

/** The variables of a whole program. */
export class Names {
  readonly bindings: Binding[] = [];
  readonly globals = new Map<string, Binding>();
  /** The line that declares each local variable. */
  readonly declaredAt = new Map<Binding, number>();
  /** Variables that stand for a number if nothing sets them, such as the column `c`. */
  readonly doubtful: [value: Place, meaning: number][] = [];
  readonly report: Report;
  /** The first macro has ARGS, so its arrays and its contour may be those of a caller that is not here. */
  lacksCaller = false;

  constructor(report: Report) {
    this.report = report;
  }

  add(spelling: string, more: Partial<Binding> = {}): Binding {
    const isSystem = !more.owner && SYSTEM.has(spelling.toLowerCase());
    const binding = { spelling, isText: spelling.endsWith("$"), slot: this.bindings.length, isSystem, ...more };
    this.bindings.push(binding);
    return binding;
  }

  global(spelling: string, size?: number): Binding {
    const key = spelling.toLowerCase();
    return this.globals.get(key) ?? this.globals.set(key, this.add(spelling, { size })).get(key)!;
  }

  /** Call it for every macro before any name is looked up, since one may use an array that another declares. */
  declare(macro: Macro): void {
    macro.lines.forEach((line, at) => {
      if (line.syntax.kind !== "declare") return;
      const { scope, names } = line.syntax;
      for (const name of names) {
        const { key, spelling } = name;
        const complain = (message: string): void => this.report("NAME", { ...line, column: name.offset + 1 }, message);
        const size = sizeOf(name, complain);
        if (scope === "global") {
          if (this.global(spelling, size).size !== size) complain(`${spelling} is declared with another size as well`);
        } else if (macro.locals.has(key)) complain(`${spelling} is declared twice`);
        else {
          const binding = this.add(spelling, { owner: macro, size });
          macro.locals.set(key, binding);
          this.declaredAt.set(binding, at);
          if (scope === "args") macro.parameters.push(binding);
          if (scope === "args" && size) complain("an array cannot be an argument; make it GLOBAL");
        }
      }
    });
  }
}

function sizeOf(name: Reference, complain: (message: string) => void): number | undefined {
  if (name.kind === "name") return undefined;
  const [size] = name.args as [Term];
  if (functionNamed(name.key)) complain(`${name.spelling} is a function`);
  if (name.args.length > 1) complain("an array has one dimension");
  if (size.kind !== "number") return LIMITS.sizedAtRunTime;
  if (size.value < 1 || size.value > LIMITS.elements) complain(`an array has 1 to ${LIMITS.elements} elements`);
  return Math.max(1, Math.trunc(size.value));
}

/** The names as one line sees them. */
export class Scope {
  readonly names: Names;
  readonly macro: Macro;
  readonly line: Line;
  private readonly at: number;

  /** `at` is the index in the macro of the line, or of the DIALOG that leads to it. */
  constructor(names: Names, macro: Macro, line: Line, at: number) {
    this.names = names;
    this.macro = macro;
    this.line = line;
    this.at = at;
  }

  on(line: Line): Scope {
    return new Scope(this.names, this.macro, line, this.at);
  }

  complain(code: Code, message: string, where?: Term): void {
    const column = where && "offset" in where ? where.offset + 1 : this.line.column;
    this.names.report(code, { ...this.line, column }, message);
  }

  system(name: string): Place {
    return { kind: "variable", binding: this.names.global(name) };
  }

  place(reference: Reference): Place {
    const { key, spelling } = reference;
    const size = this.names.lacksCaller && reference.kind === "index" ? LIMITS.sizedAtRunTime : undefined;
    const binding = this.macro.locals.get(key) ?? this.names.global(spelling, size);
    if ((this.names.declaredAt.get(binding) ?? -1) > this.at)
      this.complain("NAME", `${spelling} is used before it is declared`, reference);
    if (reference.kind === "name") {
      if (binding.size) this.complain("NAME", `${spelling} is an array, and needs a subscript`, reference);
      return { kind: "variable", binding };
    }
    if (!binding.size) this.complain("NAME", `${spelling} is neither a function nor a declared array`, reference);
    else if (reference.args.length > 1) this.complain("ARGUMENTS", "an array takes one subscript", reference);
    return { kind: "element", binding, index: this.number(reference.args[0]!) };
  }

  number(term: Term): Value {
    return this.typed(term, false);
  }

  typed(term: Term, wantsText: boolean, isPath = false): Value {
    if (isText(term) !== wantsText)
      this.complain("ARGUMENTS", `a ${wantsText ? "text" : "number"} is needed here`, term);
    return this.value(term, isPath);
  }

  /** In a path, a backslash before n is no line break. */
  value(term: Term, isPath = false): Value {
    switch (term.kind) {
      case "number":
        return constant(term.value);
      case "string":
        return this.literal(term, isPath);
      case "negate":
        return term.operand.kind === "number"
          ? constant(0 - term.operand.value)
          : { kind: "negate", operand: this.number(term.operand) };
      case "binary": {
        const [left, right] = [term.left, term.right].map((side) => this.typed(side, isText(term), isPath));
        if (!isText(term)) return { kind: "arithmetic", operator: term.operator, left: left!, right: right! };
        return { kind: "join", parts: [left!, right!].flatMap((side) => (side.kind === "join" ? side.parts : [side])) };
      }
      case "name": {
        const [operation, ...args] = CURSORS.get(term.key) ?? [];
        return operation ? { kind: "cursor", operation, args } : this.place(term);
      }
      case "index": {
        const name = functionNamed(term.key);
        if (!name) return this.place(term);
        const wanted = FUNCTIONS.get(name)!.slice(0, -1);
        if (wanted.length !== term.args.length)
          this.complain(
            "ARGUMENTS",
            `${term.spelling} takes ${wanted.length}, not ${term.args.length} arguments`,
            term,
          );
        return { kind: "function", name, args: term.args.map((each, at) => this.typed(each, wanted[at] === "t")) };
      }
    }
  }

  private literal(term: Literal, isPath: boolean): Value {
    const keepsBackslashes = isPath || /^([a-z]:|\.{1,2}|\\)\\/i.test(term.raw);
    const parts = term.raw.split(/%([a-z_]\w*\$?)/i).flatMap((part, at): Value[] => {
      if (at % 2 === 1)
        return [this.value({ kind: "name", key: part.toLowerCase(), spelling: part, offset: term.offset })];
      if (part.includes("%"))
        this.complain("SYNTAX", "a percent sign in a text needs a variable's name after it", term);
      return part === "" ? [] : [constant(keepsBackslashes ? part : part.replaceAll("\\n", "\n"))];
    });
    return parts.every(({ kind }) => kind === "constant") ? (parts[0] ?? constant("")) : { kind: "join", parts };
  }
}
