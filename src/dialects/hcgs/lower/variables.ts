import {
  assign,
  assignAll,
  helper,
  not,
  opaque,
  type Operand,
  perform,
  symbol,
  value,
  when,
} from "../../../ir/build.ts";
import type { Ask, Assign, Block, If, Statement, ValueType, Variable } from "../../../ir/program.ts";
import { constantOf, sameExpression, statementsIn, writesOf } from "../../../ir/walk.ts";
import { type Name, namesIn } from "../ast.ts";
import { type Library, testsCancel } from "../library.ts";
import { FLAGS, isSystem, survivesClearing, SYSTEM_VARIABLES, unknownValue } from "../system.ts";

export const PLAIN_FORMAT = symbol("plain");

const TRUE = value(true);

/** A line variable keeps the line's ends, and then where it was picked. */
const COMPONENTS = { number: [""], text: [""], point: ["X", "Y"], line: ["X1", "Y1", "X2", "Y2", "AtX", "AtY"] };

export type PromptRequest = Pick<Ask, "type" | "label" | "default" | "results" | "form">;

/**
 * The IR variables that stand for HiCAD's store. Every read is guarded and every write is recorded; the rewrite
 * passes then drop nearly all of that bookkeeping.
 */
export class Variables {
  /** What has to be set before the macro starts. */
  readonly setup: Statement[] = [];
  private readonly library: Library;
  private readonly parts = new Map<string, Variable[]>();
  private readonly helpers = new Map<string, Variable>();
  private readonly setFlags = new Map<string, Variable>();
  /** The flags that the straight lines just above have made true. Guards on them would only be work for the passes. */
  private surelyTrue = new Set<Variable>();

  constructor(library: Library) {
    this.library = library;
  }

  /** The one helper of this name. */
  shared(name: string, type: ValueType = "number", initial?: Operand): Variable {
    let variable = this.helpers.get(name);
    if (!variable) {
      this.helpers.set(name, (variable = helper(name, type)));
      if (initial !== undefined) this.setup.push(assign(variable, initial));
    }
    return variable;
  }

  flag(name: string): Variable {
    return this.shared(
      name === "3D" ? "startedIn3D" : name === "TEXT" ? "textsShown" : name.toLowerCase(),
      "flag",
      FLAGS[name],
    );
  }

  get format(): Variable {
    return this.shared("format", "state", PLAIN_FORMAT);
  }

  /** One variable for a number or a text, several for a point or a line. */
  of(key: string): Variable[] {
    let parts = this.parts.get(key);
    if (!parts) this.parts.set(key, (parts = this.create(this.library.names.get(key)!)));
    return parts;
  }

  isSet(key: string): Variable {
    // Making a variable that starts with a value makes its flag too, so that has to come first.
    const parts = this.of(key);
    let flag = this.setFlags.get(key);
    if (!flag) {
      const [first, ...others] = parts as [Variable, ...Variable[]];
      const name = others.length > 0 ? key.toLowerCase() : first.name;
      const isPlain = others.length === 0 && !isSystem({ key });
      this.setFlags.set(key, (flag = { ...helper(`${name}Set`, "flag"), ...(isPlain && { saysSet: first }) }));
    }
    return flag;
  }

  mentions(key: string): boolean {
    return this.library.names.has(key);
  }

  /** Gives a variable its values, if the macro mentions it at all. */
  write(key: string, ...values: Operand[]): Block {
    return this.mentions(key) ? [...assignAll(this.of(key), values), this.written(key)] : [];
  }

  writeAll(keys: readonly string[], values: readonly Operand[]): Block {
    return keys.some((key) => this.mentions(key)) ? keys.flatMap((key, i) => this.write(key, values[i]!)) : [];
  }

  written(key: string): Statement {
    return { kind: "assign", target: this.isSet(key), value: TRUE, generated: true };
  }

  forget(name: Name): Block {
    const zero = isSystem(name) ? [assign(this.of(name.key)[0]!, name.type === "text" ? "" : 0)] : [];
    return [
      assign(this.isSet(name.key), false),
      ...zero,
      ...(name.key === "$@" ? [assign(this.format, PLAIN_FORMAT)] : []),
    ];
  }

  forgetUserVariables(): Block {
    return [...this.library.names.values()]
      .filter((name) => !survivesClearing(name))
      .flatMap((name) => this.forget(name));
  }

  /** Asks for each variable of a tree that is not set, from left to right. */
  guards(tree: object): Block {
    const keys = [...new Set(namesIn(tree).map(({ key }) => key))].filter(
      (key) => !this.surelyTrue.has(this.isSet(key)),
    );
    return keys.map((key) => when(not(this.isSet(key)), this.supply(this.library.names.get(key)!)));
  }

  /** The next line can be reached from elsewhere than the one above. */
  startStretch(): void {
    this.surelyTrue = new Set();
  }

  /** Takes note of what a line has been lowered to. */
  passOver(statements: Block): void {
    for (const statement of statements) {
      if (statement.kind === "assign" && constantOf(statement.value) === true) this.surelyTrue.add(statement.target);
      else if (statement.kind === "assign") this.surelyTrue.delete(statement.target);
      else if (statement.kind !== "do" && statement.kind !== "comment") this.passOverBranching(statement);
    }
  }

  private passOverBranching(statement: Statement): void {
    const inside = statementsIn([statement]);
    if (inside.some(({ kind }) => kind === "call" || kind === "label")) return this.startStretch();
    const raises = (each: Statement | undefined): each is Assign =>
      each?.kind === "assign" && constantOf(each.value) === true;
    for (const each of inside)
      if (!raises(each)) for (const variable of writesOf(each)) this.surelyTrue.delete(variable);
    // A guard leaves its flag true either way.
    const last = statement.kind === "if" && statement.otherwise.length === 0 ? statement.body.at(-1) : undefined;
    if (raises(last) && sameExpression((statement as If).condition, not(last.target))) this.surelyTrue.add(last.target);
  }

  /** A prompt, followed by what depends on whether it was cancelled. */
  ask(request: PromptRequest, isPoint: boolean, answered: Block, cancelled: Block = []): Block {
    const { flags } = this.library;
    if (!testsCancel(this.library, isPoint)) return [{ kind: "ask", ...request }, ...answered];
    const flag = this.flag(flags.has("ESC") ? "ESC" : "PESC");
    const copy = isPoint && flags.has("ESC") ? [assign(this.flag("PESC"), flag)] : [];
    return [{ kind: "ask", ...request, cancelled: flag }, ...copy, when(not(flag), answered, cancelled)];
  }

  /** Picks the line near `x`, `y` into the first four of `line`, and keeps the position in the other two. */
  pickLine(line: readonly Variable[], x: Operand, y: Operand): Block {
    const ends = line.slice(0, 4);
    const near = line.slice(4);
    return [
      ...assignAll(near, [x, y]),
      perform("nearestLine", near, ends),
      ...this.writeAll(["%Z8", "%Z9", "%ZC", "%ZD", "%ZCX", "%ZCY"], line),
    ];
  }

  /** Where a prompt or a file puts its answer for this variable, and what has to follow. */
  receiver(name: Name): { results: Variable[]; after: Block } {
    const parts = this.of(name.key);
    const results = name.type === "line" ? parts.slice(4) : parts;
    const pick = name.type === "line" ? this.pickLine(parts, results[0]!, results[1]!) : [];
    const format = name.key === "$@" ? [opaque("the number format in $@ is not known until the program runs")] : [];
    return { results, after: [...pick, ...format, this.written(name.key)] };
  }

  private supply(name: Name): Block {
    if (isSystem(name)) return [opaque(unknownValue(name.key.replace("%", "")))];
    const { results, after } = this.receiver(name);
    return [{ kind: "ask", type: name.type === "line" ? "point" : name.type, label: name.spelling, results }, ...after];
  }

  private create(name: Name): Variable[] {
    const system = SYSTEM_VARIABLES[name.key];
    const isGeometry = name.type === "point" || name.type === "line";
    const base = system?.name ?? (isGeometry ? name.spelling.toLowerCase() : name.spelling.replace("@", "system"));
    const parts = COMPONENTS[name.type].map((suffix): Variable => ({
      name: base + suffix,
      type: name.type === "text" ? "text" : "number",
      helper: system !== undefined && !system.setting,
      spelling: (name.type === "text" ? "$" : "") + name.spelling + (suffix && ` ${suffix}`),
    }));
    if (system?.initial !== undefined) {
      this.parts.set(name.key, parts);
      this.setup.push(assign(parts[0]!, system.initial), this.written(name.key));
    }
    return parts;
  }
}
