// ILISP expressions as TypeScript statements, and functions with their scopes.
import {
  type Expression,
  isPure,
  type Name,
  type Of,
  partsOf,
  type Routine,
  type Slot,
} from "../../../src/dialects/ilisp/analysis/tree.ts";
import { INTEGER, isOnly } from "../../../src/dialects/ilisp/analysis/types.ts";
import { screenOnly } from "../../../src/ir/build.ts";
import { Listing } from "../../shared/emitter.ts";
import { quote } from "../expressions.ts";
import { harmless } from "../statements.ts";
import { A_BOOLEAN, A_NUMBER, type Holder, negated, nilIn, VALUE } from "./code.ts";
import { ExpressionWriter } from "./expressions.ts";

/** Where the value of a statement goes. Without one, it is dropped. */
interface Destination {
  /** Such as `return `. */
  readonly prefix: string;
  readonly holder: Holder;
  readonly isExact: boolean;
}

const isEmpty = (expression: Expression): boolean =>
  expression.kind === "constant" && expression.comments.length + expression.after.length === 0;

const isSimple = (expression: Expression): boolean =>
  ["constant", "get", "builtin", "call", "and", "or"].includes(expression.kind) &&
  expression.comments.length === 0 &&
  partsOf(expression).every(isSimple);

const ownOf = ({ parameters, locals }: Routine): Slot[] =>
  [...parameters, ...locals].map(({ slot }) => slot).filter(({ storage }) => storage === "plain");

export const documentation = (lines: readonly string[]): string[] => {
  const safe = lines.map((line) => harmless(line).replaceAll("*/", "*\\/"));
  return safe.length > 1 ? ["/**", ...safe.map((line) => ` * ${line}`), " */"] : safe.map((line) => `/** ${line} */`);
};

export class StatementWriter extends ExpressionWriter {
  private out = new Listing();
  private depth = 0;

  /** What `write` adds, as a listing of its own. */
  aside(write: () => void): Listing {
    const [out, pending] = [this.out, this.pending];
    [this.out, this.pending] = [Object.assign(new Listing(), { source: out.source }), []];
    write();
    this.add();
    const written = this.out;
    [this.out, this.pending] = [out, pending];
    return written;
  }

  block(body: readonly Expression[], to?: Destination, whole = body): void {
    if (body.length === 0 && to) this.ours(`${to.prefix}${nilIn(to.holder)};`);
    body.forEach((each, at) => this.statement(each, at === body.length - 1 ? to : undefined, whole));
  }

  protected override arrow(routine: Routine, parameters?: (names: string[]) => string): string {
    const outer = this.home;
    if (routine.kind !== "inline") this.home = routine;
    const { names, typed, result, body } = this.variables.inBlock(ownOf(routine), this.home, () =>
      this.function(routine),
    );
    this.home = outer;
    const [, only] = (body.lines.length === 1 && /^(?:return |(?=[\w.]+\())(.*);$/.exec(body.lines[0]!)) || [];
    const isEvident = parameters && !/\[\]|Point|Value/.test(result.replace("Point", ""));
    return `(${parameters?.(names) ?? typed})${isEvident ? "" : `: ${result}`} => ${only && (result !== "void" || parameters) ? `(${only})` : `{\n${body.lines.join("\n")}\n}`}`;
  }

  protected override enclosed(expression: Expression, holder: Holder): string {
    const { lines } = this.aside(() =>
      this.nested([expression], { prefix: "return ", holder, isExact: this.isExact(expression) }),
    );
    return `((): ${this.imports.annotation(holder)} => {\n${lines.join("\n")}\n})()`;
  }

  private add(...lines: readonly string[]): void {
    this.out.add(
      ...this.pending.splice(0).map((text) => `// ${harmless(text)}`),
      ...lines.flatMap((line) => line.split("\n")),
    );
  }

  private ours(...lines: readonly string[]): void {
    const { source } = this.out;
    this.out.source = { origin: source?.origin, ours: true };
    this.add(...lines);
    this.out.source = source;
  }

  private nested(body: readonly Expression[], to?: Destination): void {
    this.depth++;
    this.block(body, to);
    this.depth--;
  }

  private into(slot: Slot, prefix: string): Destination {
    return { prefix, holder: this.variables.holderOf(slot), isExact: this.isExact(slot) };
  }

  private deliver(expression: Expression, { prefix, holder, isExact }: Destination): void {
    this.add(`${prefix}${isExact ? this.exact(expression) : this.as(expression, holder)};`);
  }

  private statement(expression: Expression, to: Destination | undefined, block: readonly Expression[]): void {
    const outer = this.out.source;
    this.out.source = {
      origin: this.analysis.originOf(expression.form),
      ours: expression.implied === true && expression.kind === "constant",
    };
    const after = this.closing(expression);
    if (expression.kind !== "define") this.note(expression);
    this.write(expression, to, block);
    this.pending.push(...after);
    this.add();
    this.out.source = outer;
  }

  private write(expression: Expression, to: Destination | undefined, block: readonly Expression[]): void {
    switch (expression.kind) {
      case "progn":
        return this.block(expression.args, to, block);
      case "define":
        return this.definition(expression);
      case "if":
        return this.branch(expression, to);
      case "while":
      case "repeat":
      case "foreach":
        return this.variables.inBlock(
          "routine" in expression ? ownOf(expression.routine) : [expression.test],
          this.home,
          () => this.loop(expression, to),
        );
      case "set":
        this.assignment(expression, block);
        return to && this.deliver({ ...expression, kind: "get", comments: [] }, to);
      default:
        if (expression.kind === "builtin" && expression.builtin.isScreenOnly && expression.args.every(isPure)) {
          expression.args.forEach((each) => this.skip(each));
          this.pending.push(screenOnly(expression.builtin.name).text);
          return to && this.add(`${to.prefix}${nilIn(to.holder)};`);
        }
        if (to && expression.type.kinds !== 0) return this.deliver(expression, to);
        if (!to && ["constant", "get"].includes(expression.kind)) return;
        // What gives no value does not come back, which TypeScript cannot know.
        this.add(
          to ? `${to.prefix}(${this.code(expression).text}, ${nilIn(to.holder)});` : `${this.code(expression).text};`,
        );
    }
  }

  /** Keeps the comments of what is left out. */
  private skip(expression: Expression): void {
    this.pending.push(...expression.comments, ...expression.after);
    for (const each of partsOf(expression)) this.skip(each);
  }

  private assignment(set: Of<"set">, block: readonly Expression[]): void {
    const { slot, value } = set;
    const name = this.variables.of(slot, this.home);
    const target = this.variables.declarationAt(set, block, this.depth === 0) ?? name;
    const text = this.stored(value, slot);
    const operator =
      value.kind === "builtin" &&
      value.args.length <= 2 &&
      target === name &&
      /^(1?[-+]|\*)$/.test(value.builtin.name) &&
      value.builtin.name.at(-1);
    const start = `(${name} ${operator} `;
    this.add(
      operator && text.startsWith(start) && this.variables.holderOf(slot).orNull !== true
        ? `${name} ${operator}= (${text.slice(start.length)};`
        : `${target} = ${text};`,
    );
  }

  private branch(expression: Of<"if">, to: Destination | undefined, opening = ""): void {
    const { test, yes, no } = expression;
    if (to && yes && opening === "" && isSimple(yes) && isSimple(no) && yes.type.kinds * no.type.kinds !== 0)
      return this.deliver(expression, to);
    if (to && !yes) {
      const name = this.variables.name(expression, "found", this.home);
      const held = { text: name, holder: to.isExact ? VALUE : this.holderOf(test) };
      this.add(`const ${name} = ${to.isExact ? this.exact(test) : this.as(test, held.holder)};`);
      this.add(
        `if (${this.imports.convert(held, A_BOOLEAN)}) {`,
        `${to.prefix}${this.imports.convert(held, to.holder)};`,
        "} else {",
      );
      this.nested([no], to);
      return this.add("}");
    }
    const isInverted = !to && (!yes || isEmpty(yes)) && !isEmpty(no) && no.kind !== "if";
    const condition = this.as(test, A_BOOLEAN);
    const comments = opening === "" ? [] : this.pending.splice(0);
    this.add(`${opening}if (${isInverted ? negated(condition) : condition}) {`);
    this.pending.push(...comments);
    this.nested(isInverted ? [no] : yes ? [yes] : [], to);
    if (isInverted || (!to && isEmpty(no))) return this.add("}");
    if (no.kind === "if" && (no.yes || !to)) {
      this.add();
      this.out.source = { origin: this.analysis.originOf(no.form), ours: false };
      this.note(no);
      this.branch(no, to, "} else ");
      return void this.pending.push(...this.closing(no));
    }
    this.add("} else {");
    this.nested([no], to);
    this.add("}");
  }

  private loop(loop: Expression, to: Destination | undefined): void {
    const last = to && this.variables.name(loop, "outcome", this.home);
    if (to) this.add(`let ${last}: ${this.imports.annotation(to.holder)} = ${nilIn(to.holder)};`);
    const inner = to && { ...to, prefix: `${last} = ` };
    if (loop.kind === "foreach") this.foreach(loop, inner);
    else if (loop.kind === "while" || loop.kind === "repeat") {
      const left = loop.kind === "repeat" && this.variables.name(loop.test, "left", this.home);
      const isWhole = isOnly(loop.test.type, INTEGER);
      this.add(
        left
          ? `for (let ${left} = ${this.as(loop.test, A_NUMBER)}; ${left} ${isWhole ? "> 0" : ">= 1"}; ${left}--) {`
          : `while (${this.as(loop.test, A_BOOLEAN)}) {`,
      );
      this.nested([loop.body], inner);
      this.add("}");
    }
    if (to) this.add(`${to.prefix}${last};`);
  }

  private foreach({ routine, args: [list] }: Of<"foreach" | "map" | "call">, to: Destination | undefined): void {
    const [parameter] = routine.parameters as [Name];
    const { slot } = parameter;
    const items = this.itemsFor(list!, slot);
    const name = this.parameterName(parameter);
    this.scoped(routine, false, () => {
      this.add(
        `for (${slot.storage === "plain" && slot.mentions.some(({ kind }) => kind === "set") ? "let" : "const"} ${name} of ${items}) {`,
      );
      this.receive(routine);
      this.nested(routine.body, to);
      this.add("}");
    });
  }

  private parameterName(parameter: Name): string {
    const { slot } = parameter;
    if (slot.storage !== "plain") return this.variables.name(parameter, `given ${parameter.spelling}`, this.home);
    this.variables.markDeclared(slot);
    return this.variables.of(slot, this.home);
  }

  /** Hands on the arguments that other functions see. */
  private receive({ parameters }: Routine): void {
    for (const each of parameters)
      if (each.slot.storage !== "plain")
        this.add(`${this.variables.of(each.slot, this.home)} = ${this.parameterName(each)};`);
  }

  /** Saves the variables that the routine declares and other functions see, and restores them after `write`. */
  private scoped(routine: Routine, returns: boolean, write: () => void): void {
    const slots = [...new Set([...routine.parameters, ...routine.locals].map(({ slot }) => slot))];
    const named = slots.filter(({ storage }) => storage === "named").map(({ name }) => quote(name.toLowerCase()));
    const shared = slots
      .filter(({ storage }) => storage === "shared")
      .map((slot) => this.variables.of(slot, this.home))
      .join(", ");
    const outer = shared && this.variables.name(routine.result, "outer", this.home);
    if (shared) this.add(`const ${outer} = { ${shared} };`, ...(returns ? ["try {"] : []));
    if (named.length > 0) this.add(`${returns ? "return " : ""}lisp.local([${named.join(", ")}], () => {`);
    write();
    if (named.length > 0) this.add("});");
    if (shared) this.add(...(returns ? ["} finally {"] : []), `({ ${shared} } = ${outer});`, ...(returns ? ["}"] : []));
  }

  private function(routine: Routine): { names: string[]; typed: string; result: string; body: Listing } {
    const { imports, variables } = this;
    variables.reserve(routine, this.home);
    const names = routine.parameters.map((each) => this.parameterName(each));
    const typed = routine.parameters
      .map(({ slot }, at) => `${names[at]}: ${imports.annotation(variables.holderOf(slot))}`)
      .join(", ");
    const to = this.analysis.used.has(routine.result) ? this.into(routine.result, "return ") : undefined;
    const statements = this.aside(() =>
      this.scoped(routine, to !== undefined, () => {
        this.receive(routine);
        this.nested(routine.body, to);
      }),
    );
    const locals = routine.locals.map(({ slot }) => slot).filter(({ storage }) => storage === "plain");
    const body = this.aside(() => this.add(...variables.remainingDeclarations(locals, this.home)));
    body.append(statements);
    return { names, typed, result: to ? imports.annotation(to.holder) : "void", body };
  }

  private definition({ routine, comments }: Of<"define" | "function">): void {
    this.add("", ...documentation(comments));
    this.home = routine;
    const { typed, result, body } = this.function(routine);
    this.home = this.analysis.main;
    this.add(`function ${this.nameOf(routine)}(${typed}): ${result} {`);
    this.out.append(body);
    this.add("}", "");
  }
}
