// ILISP expressions as TypeScript expressions.
import type { Analysis } from "../../../src/dialects/ilisp/analysis/index.ts";
import type { Expression, Of, Routine, Slot } from "../../../src/dialects/ilisp/analysis/tree.ts";
import { can, NIL, TEXT } from "../../../src/dialects/ilisp/analysis/types.ts";
import { cannotTranslate, UNTRANSLATED } from "../../../src/dialects/shared/markers.ts";
import { NOT_DEFINED } from "../../../src/runtime/ilisp/functions.ts";
import { isNumber, LispSymbol, num } from "../../../src/runtime/ilisp/values.ts";
import { type Diagnostic, diagnostic } from "../../../src/source/diagnostics.ts";
import { describeOrigin, type Untranslated } from "../../shared/emitter.ts";
import { quote } from "../expressions.ts";
import { builtinCode, type Context } from "./builtins.ts";
import { A_BOOLEAN, A_NUMBER, A_STRING, type Code, type Holder, holderFor, Imports, VALUE } from "./code.ts";
import { Variables } from "./variables.ts";

export abstract class ExpressionWriter implements Context {
  readonly imports = new Imports();
  readonly variables: Variables;
  readonly untranslated: Untranslated[] = [];
  readonly diagnostics: Diagnostic[] = [];
  protected readonly analysis: Analysis;
  /** The comments that are to stand above the next statement. */
  protected pending: string[] = [];
  /** The function that is being written. */
  protected home: Routine;
  private readonly noted = new Set<object>();

  constructor(analysis: Analysis, imported?: ReadonlySet<string>) {
    this.analysis = analysis;
    this.variables = new Variables(analysis, this.imports, imported);
    this.home = analysis.main;
  }

  /** A function without a name. `parameters` replaces the list that it would have. */
  protected abstract arrow(routine: Routine, parameters?: (names: string[]) => string): string;

  /** Statements where an expression is needed. */
  protected abstract enclosed(expression: Expression, holder: Holder): string;

  part(name: string): string {
    return this.variables.part(name);
  }

  isExact(thing: Expression | Slot): boolean {
    return this.analysis.exact.has(thing);
  }

  isTested(expression: Expression): boolean {
    return this.analysis.tested.has(expression);
  }

  as(expression: Expression, holder: Holder): string {
    return this.imports.convert(this.code(expression), holder);
  }

  exact(expression: Expression): string {
    const code = this.code(expression);
    return this.isExact(expression) ? code.text : this.imports.marked(code, expression.type);
  }

  refuse(expression: Expression, name: string, reason: string, args: readonly Expression[]): Code {
    const origin = this.analysis.originOf(expression.form)!;
    this.untranslated.push({ file: origin.file, line: origin.line, statement: origin.text, reason });
    this.diagnostics.push(diagnostic("UNTRANSLATED", origin, cannotTranslate(origin.text, reason)));
    this.pending.push(`${UNTRANSLATED} ${describeOrigin(origin)}`);
    return {
      text: `${this.part("system")}.request(${[quote(name), quote(reason), ...args.map((each) => this.code(each).text)].join(", ")})`,
      holder: VALUE,
    };
  }

  code(expression: Expression): Code {
    this.note(expression);
    const code = this.bare(expression);
    this.pending.push(...this.closing(expression));
    return code;
  }

  protected note(expression: Expression): void {
    if (!this.noted.has(expression)) this.pending.push(...expression.comments);
    this.noted.add(expression);
  }

  /** The comments after it, the first time that they are asked for. */
  protected closing({ after }: Expression): readonly string[] {
    return this.noted.has(after) ? [] : (this.noted.add(after), after);
  }

  /** As a slot keeps it. */
  protected stored(expression: Expression, slot: Slot): string {
    return this.isExact(slot) ? this.exact(expression) : this.as(expression, this.variables.holderOf(slot));
  }

  /** A list whose items go into a slot. */
  protected itemsFor(list: Expression, slot: Slot): string {
    const holder: Holder = { base: "list", item: this.variables.holderOf(slot) };
    const given = this.isExact(slot) ? { text: this.exact(list), holder: VALUE } : this.code(list);
    const isText = can(list.type, TEXT);
    const code: Code = isText
      ? { text: this.imports.call("elements", given.text), holder: { base: "list", item: VALUE } }
      : given;
    const text = this.imports.convert(code, holder);
    // The variable takes its type from the list, and may be given more than the list holds.
    return slot.mentions.some(({ kind }) => kind === "set") ? `(${text} as ${this.imports.annotation(holder)})` : text;
  }

  protected holderOf(expression: Expression): Holder {
    return this.isExact(expression) ? VALUE : holderFor(expression.type);
  }

  protected nameOf(routine: Routine): string {
    return this.variables.name(routine, routine.name, this.analysis.main);
  }

  private held(slot: Slot, text: string): Code {
    return { text, holder: this.variables.holderOf(slot), isExact: this.isExact(slot) };
  }

  private bare(expression: Expression): Code {
    const [holder, isExact] = [this.holderOf(expression), this.isExact(expression)];
    const arm = (each: Expression): string => (isExact ? this.exact(each) : this.as(each, holder));
    switch (expression.kind) {
      case "constant":
        return this.constant(expression);
      case "get":
        return {
          ...this.held(expression.slot, this.variables.of(expression.slot, this.home)),
          isSet: !can(expression.type, NIL),
        };
      case "set":
        return this.held(
          expression.slot,
          `(${this.variables.of(expression.slot, this.home)} = ${this.stored(expression.value, expression.slot)})`,
        );
      case "and":
      case "or": {
        const operands = expression.args.map((each) => this.as(each, A_BOOLEAN));
        return {
          text: `(${operands.join(expression.kind === "and" ? " && " : " || ") || String(expression.kind === "and")})`,
          holder: A_BOOLEAN,
        };
      }
      case "builtin":
        return builtinCode(expression, this);
      case "call": {
        const { routine, args } = expression;
        return this.held(
          routine.result,
          `${this.nameOf(routine)}(${args.map((each, at) => this.stored(each, routine.parameters[at]!.slot)).join(", ")})`,
        );
      }
      case "function":
        return {
          text:
            expression.routine.kind === "function"
              ? this.nameOf(expression.routine)
              : `(${this.arrow(expression.routine)})`,
          holder: VALUE,
        };
      case "map":
        return this.mapping(expression);
      case "missing":
        if (!this.analysis.evaluates || expression.name.startsWith("LOAD "))
          return this.refuse(expression, expression.name, NOT_DEFINED, expression.args);
        return this.invocation([
          this.imports.call("symbol", quote(expression.name)),
          ...expression.args.map((each) => this.exact(each)),
        ]);
      case "invoke":
        return this.invocation(expression.args.map((each) => this.exact(each)));
      default:
        if (expression.kind === "progn" && expression.args.length === 1)
          return { text: arm(expression.args[0]!), holder, isExact };
        if (expression.kind !== "if" || !expression.yes)
          return { text: this.enclosed(expression, holder), holder, isExact };
        return {
          text: `(${this.as(expression.test, A_BOOLEAN)} ? ${arm(expression.yes)} : ${arm(expression.no)})`,
          holder,
          isExact,
        };
    }
  }

  private invocation(args: readonly string[]): Code {
    return { text: `lisp.call(${args.join(", ")})`, holder: VALUE, isExact: true };
  }

  private constant({ value, name }: Of<"constant">): Code {
    if (name === "PI") return { text: "Math.PI", holder: A_NUMBER };
    if (isNumber(value)) return { text: num(value) < 0 ? `(${num(value)})` : String(num(value)), holder: A_NUMBER };
    if (typeof value === "string") return { text: quote(value), holder: A_STRING };
    if (value instanceof LispSymbol) return { text: this.imports.call("symbol", quote(value.name)), holder: VALUE };
    return value === true ? { text: "true", holder: A_BOOLEAN } : { text: "null", holder: VALUE };
  }

  private mapping({ routine, args }: Of<"foreach" | "map" | "call">): Code {
    const lists = args.map((each, at) => this.itemsFor(each, routine.parameters[at]!.slot));
    const source = lists.length === 1 ? lists[0] : this.imports.call("zip", ...lists);
    const callback = this.arrow(routine, (names) => (lists.length === 1 ? names[0]! : `[${names.join(", ")}]`));
    if (!this.analysis.used.has(routine.result)) return { text: `${source}.forEach(${callback})`, holder: VALUE };
    const isExact = this.isExact(routine.result);
    return {
      text: `${source}.map(${callback})`,
      holder: isExact ? VALUE : { base: "list", item: this.variables.holderOf(routine.result) },
      isExact,
    };
  }
}
